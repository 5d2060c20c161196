import { describe, expect, test } from 'vitest';
import { FIRST_RULE_SETS } from '../../src/election/history.js';
import { allocate, resolveRules, verify } from '../../src/index.js';
import { viewResult } from '../../src/report/view.js';
import { fixture } from '../support/fixtures.js';

// These files stand for what users have stored. Never write them again.
test.each(['every-key', 'old-system'])(
  'the result %s of format 1 verifies, and its election gives it again',
  (name) => {
    const { divisors, ...stored } = fixture(`format-1/${name}`);
    expect(verify({ ...stored, divisors })).toMatchObject({ valid: true, unchecked: [] });
    expect(allocate(stored.election)).toMatchObject(stored);
  },
);

describe('a result of the first release, which names only its rule set', () => {
  test.each(['zug-quorum', 'zurich-candidate-lot', 'grisons-populations'])(
    '%s verifies by what that meant then, with a notice',
    (name) => {
      const stored = fixture(`format-1/${name}`);
      const verdict = verify(stored);
      expect(verdict.valid).toBe(true);
      expect(verdict.notices.map(({ en }) => en)).toEqual([expect.stringContaining('in the first release')]);
      // Today's law gives other seats, so the same figures typed in are wrong.
      const { election, seats, divisors, elected } = stored;
      expect(verify({ election, seats, divisors, elected }).valid).toBe(false);
      expect(verify(allocate(election)).valid).toBe(true);
      expect(viewResult(stored).rules).toEqual(FIRST_RULE_SETS[election.rules]);
    },
  );

  test("needs no notice where today's rules give the same", () => {
    expect(verify(fixture('format-1/zug-2018'))).toEqual(verify(allocate(fixture('elections/zug-2018'))));
  });
});

describe('a result that records its rules', () => {
  const stored = fixture('format-1/zug-quorum');

  test('verifies by them after its rule set is amended', () => {
    const verdict = verify({ ...stored, rules: FIRST_RULE_SETS.zug });
    expect([verdict.valid, verdict.notices[0].en]).toEqual([
      true,
      expect.stringContaining('has since been amended'),
    ]);
  });

  test('cannot choose rules that its rule set never had, nor fall back on earlier ones', () => {
    const verdict = verify({ ...stored, rules: { ...FIRST_RULE_SETS.zug, quorum: { total: 4 } } });
    expect([verdict.valid, verdict.notices[0].en]).toEqual([false, expect.stringContaining('never had')]);
    expect(verify({ ...stored, rules: resolveRules('zug') }).valid).toBe(false);
  });
});
