import { expect, test } from 'vitest';
import { allocate } from '../../src/index.js';
import { noticesOf, read, refusal, table, workbook } from './support.js';

const A = [{ name: 'Anna Müller', occupation: 'Ärztin' }, { name: 'Beat Roth' }, { name: 'Cla Derungs' }];
const document = (people = A, votes = { A: 200, B: 100 }) =>
  JSON.stringify({
    rules: 'zurich',
    districts: [
      {
        name: 'Nord',
        seats: 3,
        ...(votes && { votes }),
        candidates: { A: people, B: [{ name: 'Dora Frei' }] },
      },
    ],
  });
const lists = 'District,List,Votes\nNord,A,200\nNord,B,100';
// Sorted by votes, with the family name first. Müller has the earlier place on the list, and so the second seat.
const votes = table(`
  District,List,Candidate,Votes
  Nord,A,Derungs Cla,90
  Nord,A,Roth Beat,50
  Nord,A,Mueller Anna,50
  Nord,B,Frei Dora,70`);
const elected = ({ election }) => allocate(election).elected.Nord.A.map(({ name }) => name);
const zeros = A.map((person) => ({ ...person, votes: 0 }));
const inTable =
  'District,List,Candidate\nNord,A,Anna Müller\nNord,A,Beat Roth\nNord,A,Cla Derungs\nNord,B,Dora Frei';
const byTown = table(`
  District,Municipality,List,Candidate,Votes
  Nord,Hill,A,Derungs Cla,90
  Nord,Hill,A,Roth Beat,20
  Nord,Hill,A,Mueller Anna,50
  Nord,Hill,B,Frei Dora,70
  Nord,Lake,A,Roth Beat,30`);

test.each([
  ['an election', { document: document(), votes }],
  ['an election with zeros', { votes, document: document(zeros).replace('Frei"', 'Frei","votes":0') }],
  ['nominations', { document: document(A, null), lists, votes }],
  ['an election, by municipality', { document: document(), byTown }],
])('the candidates of %s get their votes from a table', async (_, files) => {
  const reading = await read(files);
  expect(reading.election.districts[0].candidates.A).toEqual([
    { name: 'Anna Müller', occupation: 'Ärztin', votes: 50 },
    { name: 'Beat Roth', votes: 50 },
    { name: 'Cla Derungs', votes: 90 },
  ]);
  expect(elected(reading)).toEqual(['Cla Derungs', 'Anna Müller']);
});

test('a table of nominations gives the order, wherever it stands', async () => {
  const listed = inTable.replace('Candidate', 'Candidate,Votes').replace(/(?<=Nord.*)$/gm, ',0');
  const reading = await read({ lists, votes, listed }, { rules: 'zurich', seats: 3 });
  expect(elected(reading)).toEqual(['Cla Derungs', 'Anna Müller']);
});

test('the option nominations gives the order too, and tells of other candidates', async () => {
  const { election: nominations } = await read(document(A, null), { needs: 'structure' });
  expect(elected(await read({ lists, votes }, { nominations }))).toEqual(['Derungs Cla', 'Mueller Anna']);
  const other = await read({ lists, votes: votes.replace('Roth Beat', 'Zeller Urs') }, { nominations });
  expect(noticesOf(other)).toContain('not those of the nominations');
});

test.each([
  [votes.replace('Roth Beat', 'B. Roth'), 'unknown-candidate', 'Did you mean "Beat Roth"?'],
  [`${votes}Nord,A,Urs Zeller,3`, 'unknown-candidate', 'Urs Zeller'],
  [votes.replace('Nord,A,Roth Beat,50\n', ''), 'missing-value', 'Beat Roth'],
  [votes.replace('Nord,B,Frei Dora,70\n', ''), 'missing-value', 'Dora Frei'],
])('who cannot be matched is an error: %#', async (changed, code, words) => {
  const error = await refusal({ document: document(), changed });
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(words)]);
});

test('two files must agree on the votes', async () => {
  const counted = JSON.stringify((await read({ document: document(), votes })).election);
  expect((await read({ counted, votes })).election).toEqual(JSON.parse(counted));
  expect((await refusal({ counted, votes: votes.replace('90', '91') })).code).toBe('conflicting-values');
});

test('namesakes are matched by what tells them apart, and never by a guess', async () => {
  const twins = document([1, 2].map((id) => ({ name: 'Hans Meier', id })));
  const rows = (...ids) =>
    `District,List,Candidate,Votes,Candidate ID\nNord,A,Hans Meier,90,${ids[0]}\nNord,A,Hans Meier,50,${ids[1]}\nNord,B,Dora Frei,70,`;
  expect((await read({ twins, rows: rows(2, 1) })).election.districts[0].candidates.A).toMatchObject([
    { id: 1, votes: 50 },
    { id: 2, votes: 90 },
  ]);
  expect((await refusal({ twins, rows: rows('', '') })).code).toBe('unknown-candidate');
});

test('a list may go on in the next sheet', async () => {
  const [header, ...rows] = votes
    .trim()
    .split('\n')
    .map((row) => row.split(','));
  const book = await workbook({ One: [header, ...rows.slice(0, 2)], Two: [header, ...rows.slice(2)] });
  const { election } = await read({ lists, book }, { seats: 3 });
  expect(election.districts[0].candidates.A.map(({ votes }) => votes)).toEqual([90, 50, 50]);
});

test("nominations beside the lists' votes alone elect nobody, and each list needs its votes", async () => {
  const nominations = document(A, null);
  const reading = await read({ nominations, lists });
  expect(allocate(reading.election).seats.Nord).toEqual({ A: 2, B: 1 });
  expect(reading.election.districts[0].candidates).toBeUndefined();
  expect(noticesOf(reading)).toContain('nobody is named as elected');
  expect((await refusal({ nominations, lists: lists.replace('\nNord,B,100', '') })).code).toBe(
    'missing-list',
  );
  expect((await refusal({ nominations, lists: lists.replace(',B,', ',C,') })).code).toBe('unknown-party');
});

test.each(['0', ''])(
  'a silent election with the votes "%s" has the names of the nominations',
  async (cell) => {
    const quiet = { name: 'Süd', seats: 3, candidates: { A: [{ name: 'Arn' }], B: [{ name: 'Egli' }] } };
    const districts = [...JSON.parse(document(A, null)).districts, quiet];
    const nominations = { rules: 'national-council', districts };
    const { election } = await read(`${lists}\nSüd,A,${cell}\nSüd,B,${cell}`, { nominations });
    expect(allocate(election).seats.Süd).toEqual({ A: 1, B: 1 });
  },
);

test('a lone list in Valais keeps its names, which limit its seats', async () => {
  const districts = [{ name: 'Sierre', seats: 3, candidates: { A: [{ name: 'Arn' }] } }];
  const files = {
    document: JSON.stringify({ rules: 'valais', districts }),
    lists: 'District,List,Votes\nSierre,A,90',
  };
  expect(allocate((await read(files)).election).seats.Sierre).toEqual({ A: 1 });
});

test('a name that one municipality spells otherwise is no second person', async () => {
  const spelt = (name) => [
    { lists, rows: byTown.replace('Lake,A,Roth Beat', `Lake,A,${name}`) },
    { seats: 3 },
  ];
  const { election } = await read(...spelt('Müller Anna'));
  expect(election.districts[0].candidates.A.map(({ votes }) => votes)).toEqual([90, 20, 80]);
  expect((await refusal(...spelt('Rot Beat'))).message).toContain('Did you mean "Roth Beat"?');
});
