// All margins of an election, as a multiple of the time of one `allocate` of the same election.
import { readFileSync } from 'node:fs';
import { margins } from '../src/analysis/margins.js';
import type { Election } from '../src/election/types.js';
import { allocate } from '../src/law/allocate.js';
import { realisticElection } from '../test/support/random.js';
import { medians, report } from './measure.js';

const example = (name: string): Election => JSON.parse(readFileSync(`examples/${name}.json`, 'utf8'));

const cases: [name: string, election: Election, atMost?: number][] = [
  ['Zurich 2023', example('zurich-2023'), 500],
  ['Zurich 2023 by the old system', { ...example('zurich-2023'), rules: 'hagenbach-bischoff' }],
  ['Grisons 2022', example('grisons-2022')],
  ['50 districts, 20 parties', realisticElection(50, 20, 1)],
];

for (const [name, election, atMost] of cases) {
  const times = await medians(
    { allocate: () => allocate(election), margins: () => margins(election) },
    { rounds: 5, millisecondsEach: 300 },
  );
  const note = `${times.margins.toFixed(0)} ms against ${times.allocate.toFixed(2)} ms`;
  report(`margins / allocate, ${name}`, times.margins / times.allocate, '×', atMost, note);
}
