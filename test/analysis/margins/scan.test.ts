import { describe, expect, it } from 'vitest';
import { margins } from '../../../src/analysis/margins.js';
import { SYSTEMS } from '../../../src/election/rules.js';
import { expectScanAgrees } from './agreement.js';
import { smallResult } from './small-elections.js';

/** For a long run: MARGINS_SEEDS=5000 npx vitest run test/analysis/margins/scan --testTimeout 0 */
const SEEDS = Number(process.env.MARGINS_SEEDS ?? 60);

describe('margins against a scan vote by vote', { tags: 'slow' }, () => {
  it.each(SYSTEMS)('agree on small elections under the system %s', (system) => {
    const met = new Set();
    for (let seed = 1; seed <= SEEDS; seed++) {
      const real = smallResult(system, seed);
      const found = margins(real.election);
      expectScanAgrees(real, found, 80);
      if (real.lots) met.add('recorded lot');
      for (const list of found.lists) {
        for (const undecided of [list.gainUndecided, list.lossUndecided]) met.add(undecided?.status);
        if (list.gainMoves?.quorum.length > 0) met.add('quorum');
      }
    }
    expect([...met]).toEqual(
      expect.arrayContaining(['recorded lot', 'lot-required', 'no-solution', 'quorum']),
    );
  });
});
