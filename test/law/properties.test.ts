import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ROUNDINGS } from '../../src/election/rules.js';
import { allocate, allocateDistricts, lotOutcomes, resolveRules, verify } from '../../src/index.js';
import { anyRules, runs, smallElections } from '../support/arbitraries.js';
import { bestVectors, bruteForce, tiedEntries, total } from '../support/brute-force.js';
import { seatsByHighs } from '../support/highs.js';
import { realisticElection } from '../support/random.js';

const seatsOf = (result, { district, party }) =>
  district ? (result.seats[district][party] ?? 0) : result.partySeats[party];
const larger = smallElections(anyRules, { mostDistricts: 9, mostParties: 7, mostSeats: 12 });

/** The numbers of a dead end must follow from the election, and must not fit. */
function expectProof({ election, reason, step, qualified, partySeats }) {
  expect(reason.needed).toBeGreaterThan(reason.available);
  if (step !== 'lists' || !partySeats || !reason.kind.includes('-exceed-')) return;
  const stands = (district, party) => qualified.includes(party) && district.votes[party] > 0;
  const named = election.districts.filter(({ name }) => reason.districts.includes(name));
  const [ofDistricts, ofParties] = [
    total(named.map(({ seats }) => seats)),
    total(reason.parties.map((party) => partySeats[party])),
  ];
  if (reason.kind === 'parties-exceed-districts') {
    expect(named).toEqual(
      election.districts.filter((district) => reason.parties.some((party) => stands(district, party))),
    );
    expect([reason.needed, reason.available + reason.reserved]).toEqual([ofParties, ofDistricts]);
  } else {
    expect(reason.parties).toEqual(
      election.parties.filter((party) => named.some((district) => stands(district, party))),
    );
    expect([reason.needed, reason.available + reason.reserved]).toEqual([ofDistricts, ofParties]);
  }
}

test('agrees with brute force on small elections full of ties and gaps', { tags: 'slow' }, () => {
  const seen = new Set();
  fc.assert(
    fc.property(smallElections(), (election) => {
      const { step, entries, outcomes } = bruteForce(election, resolveRules(election.rules));
      const result = allocate(election);
      seen.add(`${result.status} ${step}`);
      if (outcomes.length === 0) {
        expect(result).toMatchObject({ status: 'no-solution', step });
        expectProof(result);
      } else if (outcomes.length === 1) {
        expect(result.status).toBe('complete');
        expect(entries.map((entry) => seatsOf(result, entry))).toEqual(outcomes[0]);
        expect(verify(result)).toMatchObject({ faults: [], ties: [] });
      } else {
        expect(result).toMatchObject({ status: 'lot-required', step, tied: tiedEntries(entries, outcomes) });
        expect(lotOutcomes(result, 2000)).toHaveLength(outcomes.length);
      }
    }),
    runs(4000),
  );
  expect([...seen].sort()).toEqual([
    'complete lists',
    'lot-required lists',
    'lot-required parties',
    'no-solution lists',
    'no-solution parties',
  ]);
});

test('seats to districts agree with brute force, with minimums and maximums', { tags: 'slow' }, () => {
  const populations = fc.array(fc.constantFrom(0, 10, 10, 20, 30, 50, 61), { minLength: 1, maxLength: 5 });
  const bound = fc.integer({ min: 1, max: 2 });
  fc.assert(
    fc.property(
      populations,
      fc.integer({ min: 1, max: 14 }),
      fc.constantFrom(...ROUNDINGS),
      bound,
      fc.nat(6),
      (people, seats, rounding, least, more) => {
        const districts = people.map((population, index) => ({ name: `D${index}`, population }));
        const rules = { rounding, minimumDistrictSeats: least, maximumDistrictSeats: least + more };
        const outcomes = bestVectors(
          people.map(BigInt),
          seats,
          rounding,
          people.map(() => least),
          least + more,
        );
        const result = allocateDistricts({ rules, seats, districts });
        expect(result.status).toBe(['no-solution', 'complete'][outcomes.length] ?? 'lot-required');
        if (outcomes.length > 1)
          expect(result.tied).toEqual(
            tiedEntries(
              districts.map(({ name }) => ({ district: name })),
              outcomes,
            ),
          );
        if (outcomes.length !== 1) return;
        expect(Object.values(result.districtSeats)).toEqual(outcomes[0]);
        expect(
          verify(
            allocate({ rules, seats, districts: districts.map((each) => ({ ...each, votes: { A: 9 } })) }),
          ).faults,
        ).toEqual([]);
      },
    ),
    runs(1500),
  );
});

test.each([
  [10, 6],
  [25, 12],
  [60, 15],
])('agrees with HiGHS on %i districts and %i parties', { tags: 'slow' }, (districts, parties) => {
  for (let seed = 1; seed <= 6; seed++) {
    const election = realisticElection(districts, parties, seed);
    const result = allocate(election);
    expect(result.seats).toEqual(seatsByHighs(election, result.partySeats));
  }
});

test('reordering parties or districts changes nothing, not even a divisor', { tags: 'slow' }, () => {
  const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });
  const essence = ({ status, step, partySeats, seats, divisors, tied = [], reason }) => ({
    ...{ status, step, partySeats, seats, divisors },
    tied: tied.map((entry) => JSON.stringify(entry)).sort(),
    solvable: !reason,
  });
  fc.assert(
    fc.property(
      larger.chain((election) =>
        fc.tuple(fc.constant(election), shuffled(election.parties), shuffled(election.districts)),
      ),
      ([election, parties, districts]) => {
        expect(essence(allocate({ ...election, parties, districts }))).toEqual(essence(allocate(election)));
      },
    ),
    runs(500),
  );
});

test('every drawn lot leads on, to a result that verifies and names the same ties', { tags: 'slow' }, () => {
  let lotsDrawn = 0;
  fc.assert(
    fc.property(larger, fc.nat(), (start, pick) => {
      const election = { ...start, lots: [] };
      let result = allocate(election);
      while (result.status === 'lot-required') {
        const outcomes = lotOutcomes(result, 3000);
        if (!outcomes) return;
        election.lots.push({ step: result.step, winners: outcomes[pick % outcomes.length] });
        result = allocate(election);
        lotsDrawn++;
      }
      if (result.status === 'no-solution') return expectProof(result);
      const verdict = verify(result);
      expect(verdict).toMatchObject({ faults: [], undrawn: [] });
      expect(verdict.ties).toHaveLength(total((result.lots ?? []).map(({ tied }) => tied.length)));
      for (const winner of election.lots.flatMap(({ winners }) => winners))
        expect(seatsOf(result, winner)).toBe(winner.max);
    }),
    runs(1500),
  );
  expect(lotsDrawn).toBeGreaterThan(200);
});

test('a complete result fails verify once a seat is moved, or two are swapped so that all sums hold', {
  tags: 'slow',
}, () => {
  let forged = 0;
  fc.assert(
    fc.property(larger, fc.nat(), fc.nat(), fc.boolean(), (election, first, second, swap) => {
      const { status, seats, divisors } = allocate(election);
      if (status !== 'complete') return;
      const held = Object.entries(seats).flatMap(([district, row]) =>
        Object.keys(row).map((party) => [district, party]),
      );
      const [[here, one], [there, other]] = [held[first % held.length], held[second % held.length]];
      if (one === other || (swap && here === there)) return;
      const move = (district, from, to) => {
        seats[district][from]--;
        seats[district][to] = (seats[district][to] ?? 0) + 1;
      };
      move(here, one, other);
      if (swap) move(there, other, one);
      expect(verify({ election, seats, divisors }).valid).toBe(false);
      forged++;
    }),
    runs(1500),
  );
  expect(forged).toBeGreaterThan(100);
});
