// `allocate` against the cost of merely reading the election, and against HiGHS on step 3 alone.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { highs, listsProgram } from '../test/support/highs.js';
import { realisticElection } from '../test/support/random.js';
import { medians, report } from './measure.js';

// The built library, since that is what users run.
const library = new URL('../dist/index.js', import.meta.url).href;
const { allocate } = await import(library);

const ZURICH = 'examples/zurich-2023.json';
const largest = realisticElection(1000, 50, 1);
const cases = [
  { name: 'Zurich 2023', elections: [JSON.parse(readFileSync(ZURICH, 'utf8'))], atMost: 11 },
  { name: '100 × 20', elections: [1, 2, 3].map((seed) => realisticElection(100, 20, seed)), atMost: 10 },
  {
    name: '1,000 × 50',
    elections: [largest, realisticElection(1000, 50, 2), realisticElection(1000, 50, 3)],
    atMost: 20,
  },
];

for (const { name, elections, atMost } of cases) {
  let worst = { parse: 1, allocate: 0 };
  for (const election of elections) {
    if (allocate(election).status !== 'complete') throw new Error(`${name} is not complete`);
    const text = JSON.stringify(election);
    const times = await medians({ parse: () => JSON.parse(text), allocate: () => allocate(election) });
    if (times.allocate / times.parse > worst.allocate / worst.parse) worst = times;
  }
  report(
    `${name}: allocate / JSON.parse`,
    worst.allocate / worst.parse,
    '×',
    atMost,
    `${worst.allocate.toFixed(2)} ms`,
  );

  const [election] = elections;
  const [text, program] = [JSON.stringify(election), listsProgram(election, allocate(election).partySeats)];
  let status = '';
  const solve = (): void => {
    status = highs.solve(program, { time_limit: 30 }).Status;
  };
  const times = await medians(
    { parse: () => JSON.parse(text), solve },
    { rounds: election === largest ? 1 : 5 },
  );
  if (status === 'Optimal')
    report(
      `${name}: HiGHS, step 3 alone / JSON.parse`,
      times.solve / times.parse,
      '×',
      undefined,
      `${times.solve.toFixed(0)} ms`,
    );
  else console.log(`${name}: HiGHS did not finish in 30 s`);
}

const alone = `const { allocate } = await import(${JSON.stringify(library)});
const { readFileSync } = await import('node:fs');
allocate(JSON.parse(readFileSync(0, 'utf8')));
console.log(process.resourceUsage().maxRSS / 1024);`;
// Through a shell of its own: a direct child would inherit this process's peak.
const peak = execFileSync('sh', ['-c', '"$0" --input-type=module -e "$1"; true', process.execPath, alone], {
  input: JSON.stringify(largest),
});
report('1,000 × 50: peak memory of the process', Number(peak), 'MB', 200);
