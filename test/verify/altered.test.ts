import { describe, expect, test } from 'vitest';
import { formatPath } from '../../src/election/check/checker.js';
import { FIRST_RULE_SETS } from '../../src/election/history.js';
import { allocate, InputError, verify } from '../../src/index.js';
import { verdictText } from '../../src/report/text/verdict.js';
import { CANTONS, cantonResults, withLot } from '../support/cantons.js';
import { fixture } from '../support/fixtures.js';

test.each([
  ['lot-left-out', '"lots" leaves out the lot that decided the step "parties"'],
  ['tie-shortened', '"lots" does not say exactly who was in the lot'],
  ['substitute-rank', '"tiedSubstitutes" does not name exactly'],
])('rejects %s', (name, cause) => {
  expect(verify(fixture(`edge-cases/altered/${name}`)).faults.map(({ text }) => text.en)).toEqual([
    expect.stringContaining(cause),
  ]);
});

describe('a claim by an earlier meaning of its rule set', () => {
  test("is superseded where today's gives other seats, and that is said first", () => {
    const verdict = verify(fixture('edge-cases/altered/superseded-rules'));
    expect(verdict).toMatchObject({ valid: true, superseded: true });
    const text = verdictText(verdict, 'en');
    expect(text).toMatch(/^Superseded: today's rules give other seats/);
    expect(text).toContain('Party "C"');
    expect(text).not.toContain('no other allocation');
  });

  test('is superseded just where `allocate` gives other seats today', () => {
    const found = new Set();
    for (const name of ['zug', 'grisons']) {
      const rules = FIRST_RULE_SETS[name];
      for (const then of cantonResults(rules, 60, { populations: true })) {
        const election = { ...then.election, rules: name, lots: undefined };
        const today = allocate(election);
        if (today.status === 'lot-required') continue;
        const differs = JSON.stringify(today.seats) !== JSON.stringify(then.seats);
        const { valid, superseded = false } = verify({ ...then, election });
        expect([valid, superseded], JSON.stringify(election)).toEqual([true, differs]);
        found.add(differs);
      }
    }
    expect(found.size).toBe(2);
  });
});

/** Every place in a value, with what stands there. */
function* placesIn(value, path = []) {
  yield [path, value];
  if (typeof value !== 'object' || value === null) return;
  for (const [key, each] of Object.entries(value))
    yield* placesIn(each, [...path, Array.isArray(value) ? Number(key) : key]);
}

function changed(result, path, value) {
  const copy = { result: structuredClone(result) };
  const keys = ['result', ...path];
  keys.slice(0, -1).reduce((inner, key) => inner[key], copy)[keys.at(-1)] = value;
  return copy.result;
}

/** Whether the verifier refuses the claim, rejects it, or says that it did not check the place. */
function isNoticed(claim, path) {
  try {
    const { valid, unchecked } = verify(claim);
    return !valid || unchecked.some((place) => formatPath(path).startsWith(place));
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

const WORDS = [
  ['A', 'B'],
  ['D1', 'D2'],
  ['Upper', 'Lower'],
  ['lists', 'parties'],
  ['biproportional', 'separate'],
  ['qualified', 'strongest'],
  ['printed-first', 'last'],
];

/** Other values for a place, if possible such as pass the check of the document's shape. */
function othersFor(value) {
  if (Array.isArray(value)) return value.map((_, at) => value.toSpliced(at, 1));
  if (typeof value === 'number') return [value + 1, value - 1];
  if (typeof value === 'string')
    return [...WORDS.flatMap((pair) => (pair.includes(value) ? pair : [])), 'C', `${value}x`].filter(
      (each) => each !== value,
    );
  return value === null ? [9] : typeof value === 'boolean' ? [!value] : [];
}

function withOrderedSubstitutes(result) {
  return result.tiedSubstitutes
    ? [
        result,
        allocate(withLot(result.election, { step: 'substitutes' }, result.tiedSubstitutes.toReversed())),
      ]
    : [result];
}

const statuteCase = (name) => allocate(fixture(`statute-cases/${name}`));
const RESULTS = {
  ...Object.fromEntries(
    CANTONS.map((rules) => [
      rules,
      () => [
        ...cantonResults(rules, 2 * Number(process.env.RUNS ?? 1), { populations: true }),
        ...cantonResults(rules, 2 * Number(process.env.RUNS ?? 1), { candidates: true }).flatMap(
          withOrderedSubstitutes,
        ),
      ],
    ]),
  ),
  'rare procedures': () => [
    ...['zug-fallback', 'guarantee-yields', 'valais-one-list', 'one-seat-canton'].map(statuteCase),
    ...['silent-beside-biproportional', 'valais-short-list', 'schwyz-no-qualified-list'].map(statuteCase),
    allocate(fixture('edge-cases/alliances')),
    ...['up', 'largest-remainder'].flatMap((rounding) => cantonResults({ system: 'separate', rounding }, 2)),
    ...cantonResults({ extends: 'zug', rounding: 'up' }, 4 * Number(process.env.RUNS ?? 1)),
  ],
};

test.each(Object.keys(RESULTS))(
  '%s: no leaf of a result can be altered unnoticed',
  { tags: 'slow' },
  (name) => {
    for (const result of RESULTS[name]()) {
      expect(verify(result), JSON.stringify(result)).toMatchObject({ valid: true, unchecked: [] });
      const missed = [];
      // The election is what the claim is checked against.
      for (const [path, value] of placesIn({ ...result, election: undefined })) {
        const notices = (other, at = path) => isNoticed(changed(result, at, other), at);
        const isLeaf = typeof value !== 'object';
        // A divisor or a weight of the proof has a range of right values, which may be open to one side.
        if (typeof value === 'string' && path[0] === 'divisors' && typeof path.at(-1) === 'string') {
          if (!['0.000001', '1000000'].some((other) => notices(other))) missed.push(path);
        } else if (isLeaf && path.includes('guaranteeProof')) {
          if (![-999, 999].some((other) => notices(other))) missed.push(path);
        } else if (path[0] === 'divisors' && path.length === 3 && Array.isArray(value)) {
          // An alliance's divisor may be left out, as any single one.
        } else if (!othersFor(value).every((other) => notices(other))) missed.push(path);
        if (value?.constructor === Object && !notices(1, [...path, 'surplus']))
          missed.push([...path, 'surplus']);
      }
      expect(missed.map(formatPath), JSON.stringify(result)).toEqual([]);
    }
  },
);

test('lists the divisors and proofs that nothing in the claim rests on', () => {
  const result = allocate(fixture('edge-cases/alliances'));
  const { divisors, parts } = result;
  const party = result.qualified[0];
  const padded = {
    ...result,
    parts: [{ ...parts[0], guaranteeProof: { districts: {}, parties: {} }, abandoned: { partySeats: {} } }],
    divisors: { ...divisors, allocation: '7', electionKey: '7', parties: { [party]: '7' } },
  };
  expect(verify(padded).unchecked.toSorted()).toEqual([
    'divisors.allocation',
    'divisors.electionKey',
    'divisors.parties',
    'parts[0].abandoned',
    'parts[0].guaranteeProof',
  ]);
});
