import { expect, test } from 'vitest';
import { InputError } from '../../../src/election/input-error.js';
import { allocate } from '../../../src/law/allocate.js';
import { seeded } from '../../support/random.js';
import { read } from '../support.js';
import { cleanElection, dress } from './dress.js';
import { wonSeats } from './field-cases.js';

const SEED = Number(process.env.SEED ?? 1) * 100_000;
const RUNS = Number(process.env.RUNS ?? 1) * 150;

test('a dressed election gives its clean seats, or a question that names the cause', {
  timeout: RUNS * 500,
}, async () => {
  let [plainly, asked] = [0, 0];
  for (let seed = SEED; seed < SEED + RUNS; seed++) {
    const random = seeded(seed);
    const election = cleanElection(random);
    const { seats } = allocate(election);
    const { bytes, habits, labels } = dress(election, seats, random);
    const about = `seed ${seed}: ${habits.join(', ')}`;
    let outcome = await read(bytes, { rules: 'zurich' }).catch((error) => error);
    if (outcome instanceof InputError) {
      asked++;
      // Following the advice settles it.
      const ignore = [];
      for (let round = 0; round < 3 && outcome instanceof InputError; round++) {
        const named = labels.filter((label) => outcome.message.includes(`--ignore "${label}"`));
        expect(named, `${about}\n${outcome.message}`).not.toEqual([]);
        ignore.push(...named);
        outcome = await read(bytes, { rules: 'zurich', ignore }).catch((error) => error);
      }
    } else plainly++;
    if (outcome instanceof Error) throw outcome;
    expect(wonSeats(allocate(outcome.election).seats), about).toEqual(wonSeats(seats));
  }
  if (process.env.RUNS) console.info(`${plainly} read, ${asked} asked`);
  expect(plainly / RUNS).toBeGreaterThan(0.9);
});

test('a clean table of parties that nobody knows is read without a word', async () => {
  for (let seed = SEED; seed < SEED + RUNS; seed++) {
    const { parties, districts } = cleanElection(seeded(seed), 3);
    const rows = districts.map(({ name, seats, votes }) => [name, seats, ...Object.values(votes)]);
    const { election, notices } = await read([['District', 'Seats', ...parties], ...rows].join('\n'));
    expect([election.parties, notices], `seed ${seed}`).toEqual([parties, []]);
  }
});
