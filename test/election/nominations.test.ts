import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { carryLot, toCircles, toElection, toNominations } from '../../src/election/nominations/document.js';
import { changeList, placeInRegion, remove, rename } from '../../src/election/nominations/edits.js';
import { named } from '../../src/election/nominations.js';
import { allocate } from '../../src/index.js';

const EXAMPLES = readdirSync('examples')
  .filter((file) => file.endsWith('.json'))
  .map((file) => [file, JSON.parse(readFileSync(`examples/${file}`, 'utf8'))])
  .filter(([, document]) => document.districts?.[0].votes);

const ELECTION = {
  title: 'Rat',
  parties: ['A', '__proto__', '7'],
  colors: { A: '#f00' },
  names: {
    fr: { title: 'Conseil', districts: { Nord: 'Le Nord' }, parties: { A: 'À' }, regions: { R: 'Ré' } },
  },
  districts: ['Nord', 'Süd'].map((name) => ({
    name,
    region: 'R',
    seats: 2,
    votes: JSON.parse('{"A": 9, "__proto__": 5, "7": 0}'),
    candidates: { A: ['Eva', 'Eve'].map((name) => ({ name, votes: 4, birthYear: 1970 })) },
    listNumbers: { A: '01' },
    alliances: [['A', ['__proto__', '7']]],
  })),
};
const CIRCLES = [
  { id: 'b', name: 'Berg', district: 'Süd', number: '12' },
  { id: 't', name: 'Tal', district: 'Nord' },
];
const nominations = toNominations(ELECTION, CIRCLES);
const keyOf = (kind, name) => named(nominations[kind], name).key;

test('a document and its circles come back as they were', () => {
  expect(toElection(nominations)).toEqual(ELECTION);
  expect(toCircles(nominations)).toStrictEqual(CIRCLES);
});

test.each(EXAMPLES)('%s comes back with the same result', (_, { lots, ...document }) => {
  const back = toElection(JSON.parse(JSON.stringify(toNominations(document))));
  expect(back).toEqual({ parties: back.parties, ...document });
  expect({ ...allocate(back), election: 0 }).toEqual({ ...allocate(document), election: 0 });
});

test.each([
  ['parties', 'A'],
  ['districts', 'Nord'],
  ['regions', 'R'],
  ['circles', 'Tal'],
])('one field renames one of the %s everywhere', (kind, name) => {
  const renamed = rename(nominations, keyOf(kind, name), 'New');
  const expected = JSON.stringify([ELECTION, CIRCLES]).replaceAll(`"${name}"`, '"New"');
  expect([toElection(renamed), toCircles(renamed)]).toEqual(JSON.parse(expected));
});

test('a list that is withdrawn leaves its alliance, and comes back with its candidates', () => {
  const list = [keyOf('districts', 'Nord'), keyOf('parties', 'A')];
  const without = changeList(nominations, ...list, { votes: undefined });
  const { votes, candidates, alliances } = toElection(without).districts[0];
  expect([Object.keys(votes), candidates, alliances]).toEqual([
    ['7', '__proto__'],
    undefined,
    [['__proto__', '7']],
  ]);
  expect(toElection(changeList(without, ...list, { votes: 9 }))).toEqual(ELECTION);
});

test('a district takes its circles and its translations with it', () => {
  const rest = remove(nominations, 'districts', keyOf('districts', 'Nord'));
  expect(toCircles(rest)).toEqual([CIRCLES[0]]);
  expect(toElection(rest).names.fr.districts).toBeUndefined();
});

test('a region that is retyped in each district keeps its translations', () => {
  let typed = nominations;
  for (const { key } of nominations.districts)
    for (const text of ['R', 'Ro', 'Rot']) typed = placeInRegion(typed, key, text);
  expect(toElection(typed).names.fr.regions).toEqual({ Rot: 'Ré' });
});

test('a lot still names its winner when a new name makes namesakes, and when it parts them', () => {
  const { key } = nominations.districts[0].lists[keyOf('parties', 'A')].candidates[1];
  const entry = { district: 'Nord', party: 'A', candidate: 'Eve', max: 1 };
  const alike = rename(nominations, key, 'Eva');
  const carried = carryLot({ winners: [entry] }, nominations, alike);
  expect(carried).toEqual({ winners: [{ ...entry, candidate: 'Eva', position: 2 }] });
  expect(carryLot(carried, alike, nominations)).toStrictEqual({ winners: [entry] });
});
