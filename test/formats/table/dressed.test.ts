import { expect, test } from 'vitest';
import { InputError } from '../../../src/election/input-error.js';
import { allocate } from '../../../src/law/allocate.js';
import { seeded } from '../../support/random.js';
import { read } from '../support.js';
import { cleanElection, dress, LIKE_FIGURES } from './dress.js';
import { wonSeats } from './field-cases.js';

const SEED = Number(process.env.SEED ?? 1) * 100_000;
const RUNS = Number(process.env.RUNS ?? 1) * 150;

test('a dressed election gives its clean seats, or a question that names the cause', {
  tags: 'slow',
  timeout: RUNS * 500,
}, async () => {
  let [plainly, asked, blind] = [0, 0, 0];
  for (let seed = SEED; seed < SEED + RUNS; seed++) {
    const random = seeded(seed);
    const election = cleanElection(random, 6, 0.3);
    const { seats } = allocate(election);
    const { bytes, habits, labels } = dress(election, seats, random);
    const about = `seed ${seed}: ${habits.join(', ')}`;
    // Where all districts have about the same seats, nothing tells voters under an unknown label from a party.
    const sizes = election.districts.map((district) => district.seats);
    if (habits.includes('eligible') && Math.max(...sizes) < 1.5 * Math.min(...sizes)) {
      blind++;
      continue;
    }
    let outcome = await read(bytes, { rules: 'zurich' }).catch((error) => error);
    if (outcome instanceof InputError) {
      asked++;
      // Following the advice settles it.
      const choices = { ignore: [], keep: [] };
      for (let round = 0; round < 3 && outcome instanceof InputError; round++) {
        const named = (option, all) =>
          all.filter((label) => outcome.message.includes(`--${option} "${label}"`));
        const [ignore, keep] = [named('ignore', labels), named('keep', election.parties)];
        expect([...ignore, ...keep], `${about}\n${outcome.message}`).not.toEqual([]);
        choices.ignore.push(...ignore);
        choices.keep.push(...keep);
        outcome = await read(bytes, { rules: 'zurich', ...choices }).catch((error) => error);
      }
    } else plainly++;
    if (outcome instanceof Error) throw outcome;
    expect(wonSeats(allocate(outcome.election).seats), about).toEqual(wonSeats(seats));
  }
  if (process.env.RUNS) console.info(`${plainly} read, ${asked} asked, ${blind} not tried`);
  expect(plainly / RUNS).toBeGreaterThan(0.75);
});

test.each(LIKE_FIGURES)('a list called %s is never lost in silence', async (name) => {
  const { parties, districts } = cleanElection(seeded(SEED + name.length), 3);
  const strongest = parties.toSorted((one, other) => districts[0].votes[other] - districts[0].votes[one])[0];
  const header = ['District', 'Seats', ...parties.map((party) => (party === strongest ? name : party))];
  const rows = districts.map((district) => [district.name, district.seats, ...Object.values(district.votes)]);
  const outcome = await read([header, ...rows, ''].join('\n')).catch((error) => error);
  if (outcome instanceof InputError) expect(outcome.message).toContain(`--keep "${name}"`);
  else expect(outcome.election.parties).toContain(name);
});

test('a clean table of parties that nobody knows loses none, and is hardly ever doubted', {
  tags: 'slow',
}, async () => {
  let doubted = 0;
  for (let seed = SEED; seed < SEED + RUNS; seed++) {
    const { parties, districts } = cleanElection(seeded(seed), 3);
    const rows = districts.map(({ name, seats, votes }) => [name, seats, ...Object.values(votes)]);
    const outcome = await read([['District', 'Seats', ...parties], ...rows].join('\n')).catch(
      (error) => error,
    );
    if (outcome instanceof InputError || outcome.notices.length > 0) doubted++;
    if (!(outcome instanceof InputError)) expect(outcome.election.parties, `seed ${seed}`).toEqual(parties);
  }
  if (process.env.RUNS) console.info(`${doubted} clean tables doubted`);
  expect(doubted / RUNS).toBeLessThan(0.01);
});
