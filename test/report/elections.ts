// Elections that exercise what the fixtures lack: candidates, drawn lots and awkward names.
import { lotOutcomes } from '../../src/election/draws.js';
import { ROUNDINGS, SYSTEMS, VOTER_NUMBERS } from '../../src/election/rules.js';
import { allocate } from '../../src/law/allocate.js';
import { viewResult } from '../../src/report/view.js';
import { CASES, fixture } from '../support/fixtures.js';
import { seeded } from '../support/random.js';

/** The result, with the first legal outcome drawn for every tie on the way. */
export function settle(election) {
  const result = allocate(election);
  if (result.status !== 'lot-required') return result;
  const outcomes = lotOutcomes(result, 100_000);
  if (!outcomes) return result;
  const lot = { step: result.step, winners: outcomes[0], drawnBy: 'The chair', drawnAt: '2024-03-03' };
  return settle({ ...election, lots: [...(election.lots ?? []), lot] });
}

const FIRST =
  'Anna Beat Céline Dario Esther Flurin Gülşen Hans-Ueli Irène Jürg Ladina Miloš Noëmi Reto'.split(' ');
const LAST =
  'Ammann Bühler Caduff Đorđević Egli Frei Graf Huber Imhof Keller Lüthi Nguyễn Rossi Wyss Zünd'.split(' ');

/** Gives every list as many made-up candidates as its district has seats, no two with equal votes. */
export function withCandidates(election, seed = 1) {
  const random = seeded(seed);
  const pick = (names) => names[Math.floor(random() * names.length)];
  const list = (seats, votes) =>
    Array.from({ length: seats }, (_, place) => ({
      name: `${pick(FIRST)} ${pick(LAST)}`,
      votes: Math.floor(((0.6 + 0.4 * random()) * votes) / seats / seats) * seats + place,
    }));
  const districts = election.districts.map((district) => ({
    ...district,
    candidates: Object.fromEntries(
      Object.entries(district.votes).map(([party, votes]) => [party, list(district.seats, votes)]),
    ),
  }));
  return { ...election, districts };
}

/** A lot between lists, a lot between two candidates of A in District 2, and a vacant seat of C in District 1. */
export function electionWithLots() {
  const election = withCandidates({ ...fixture('edge-cases/lot-lists-partial'), date: '2024-03-03' });
  election.districts[0].candidates.C.length = 1;
  election.districts[1].candidates.A = ['Zoë Müller', 'Ǧorǧe Ṣahin', 'Łucja Ștefan'].map((name) => ({
    name,
    votes: 90,
  }));
  return settle(election).election;
}

export const AWKWARD = {
  title: '</title><script>window.ran = 1</script>',
  parties: [
    '<img src=x onerror="window.ran=1">',
    '=HYPERLINK("x")',
    '__proto__',
    'OK',
    '$& _x0041_ \'"&amp;',
  ],
  districts: ['</svg></td><b>North', '@SUM(1)', '10'],
  candidate: '</script><!-- 李',
};

export function awkwardElection() {
  const { title, parties, districts, candidate } = AWKWARD;
  return {
    title,
    rules: 'zug',
    parties,
    districts: districts.map((name, row) => ({
      name,
      seats: 5,
      votes: Object.fromEntries(
        parties.map((party, column) => [party, 1000 + 317 * column + 71 * row * (7 - column)]),
      ),
      candidates: Object.fromEntries(parties.map((party) => [party, [{ name: candidate, votes: 100 }]])),
    })),
  };
}

/** Small elections with few votes, so that ties, bounds and guarantees are common, under every kind of rule. */
export function* variedResults(seed, rounds) {
  const random = seeded(seed);
  const upTo = (most) => Math.floor(random() * (most + 1));
  const pick = (items) => items[upTo(items.length - 1)];
  for (let round = 0; round < rounds; round++) {
    for (const system of SYSTEMS) {
      for (const rounding of ROUNDINGS) {
        const old = system === 'hagenbach-bischoff';
        const scale = pick([4, 6, 900]);
        const districts = ['North', 'South', 'West'].slice(upTo(2)).map((name) => ({
          name,
          population: 10 * (1 + upTo(scale)),
          votes: Object.fromEntries(['A', 'B', 'C', 'D'].map((party) => [party, 6 * upTo(scale)])),
          alliances: old
            ? pick([
                undefined,
                [['A', 'B']],
                [['A', ['B', 'C']]],
                [
                  [
                    ['A', 'B'],
                    ['C', 'D'],
                  ],
                ],
              ])
            : undefined,
        }));
        const rules = {
          system,
          rounding: old ? { districts: rounding } : rounding,
          quorum: pick([{}, { district: 25 }, { total: 20, voters: 12.5 }]),
          voterNumbers: pick(VOTER_NUMBERS),
          winnerGuarantee: !old && random() < 0.5,
          minimumDistrictSeats: pick([1, 4]),
          maximumDistrictSeats: districts.length === 3 ? pick([null, 6]) : null,
        };
        const result = settle(JSON.parse(JSON.stringify({ rules, seats: 12 + upTo(5), districts })));
        if (result.status === 'complete') yield result;
      }
    }
  }
}

/** Every fixture that has a complete result once its lots are drawn. */
export const FIXTURE_RESULTS = CASES.map((name) => [name, settle(fixture(name))]).filter(
  ([, result]) => result.status === 'complete',
);

export function publicationOf(result, more = {}) {
  return {
    view: viewResult(result),
    language: 'en',
    fingerprint: 'f'.repeat(64),
    generator: 'doppelproporz',
    ...more,
  };
}
