import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { command, scratchFolder } from '../support/cli.js';
import { figuresOf, noticesOf, read, refusal, table } from './support.js';

const nominations = {
  rules: 'zurich',
  names: { fr: { parties: { SVP: 'UDC' } } },
  districts: [
    { name: 'Nordheim', seats: 3, votes: { SVP: 0, Mitte: 0 }, listNumbers: { SVP: '01', Mitte: '02' } },
    { name: 'Südwil', seats: 2, votes: { SVP: 0, Mitte: 0, Grüne: 0 } },
  ],
};
const VOTES = table(`
  District,Seats,SVP,Mitte,Grüne
  Nordheim,3,5100,3400,
  Südwil,2,2300,1700,900`);
const RIGHT = [
  { name: 'Nordheim', seats: 3, votes: { SVP: 5100, Mitte: 3400 } },
  { name: 'Südwil', seats: 2, votes: { SVP: 2300, Mitte: 1700, Grüne: 900 } },
];
const problemsOf = async (content) =>
  (await refusal(content, { nominations })).problems.map(({ code, text }) => `${code}: ${text.en}`);

describe('input beside the nominations', () => {
  test('takes their rules, and their seats where it has none', async () => {
    const reading = await read(VOTES.replace(/,(Seats|3|2),/g, ','), { nominations });
    expect([figuresOf(reading.election), reading.election.rules]).toEqual([RIGHT, 'zurich']);
    expect(noticesOf(reading)).toMatch(/rules are those of.*seats are those of/s);
    expect((await read(VOTES, { nominations, rules: 'plain' })).election.rules).toBe('plain');
  });

  test('may have a 0 for no list, and a translated name', async () => {
    expect(figuresOf((await read(VOTES.replace('3400,', '3400,0'), { nominations })).election)).toEqual(
      RIGHT,
    );
    expect((await read(VOTES.replace('SVP', 'UDC'), { nominations })).election.parties).toContain('UDC');
  });

  test.each([
    [
      'Südwil',
      'Sudwill',
      'unknown-district: The nominations have no district "Sudwill". Did you mean "Südwil"?',
    ],
    [
      'Grüne',
      'Grüne Südwil',
      'unknown-party: No list "Grüne Südwil" was nominated in this district. Did you mean "Grüne"?',
    ],
    ['3400,', '3400,70', 'unknown-party: No list "Grüne" was nominated in this district.'],
    [',900', ',', 'missing-list: The nominated list "Grüne" is missing. If it has no votes, write 0.'],
    ['Nordheim,3', 'Nordheim,4', 'seats-mismatch: It has 4 seats here, but 3 in the nominations.'],
    [
      'Nordheim,3,5100,3400,\n',
      '',
      'missing-district: The district "Nordheim" of the nominations is missing.',
    ],
  ])('is refused with %j as %j', async (right, wrong, problem) => {
    expect(await problemsOf(VOTES.replace(right, wrong))).toEqual([problem]);
  });

  test('cannot split a party by calling it two things', async () => {
    const [north, south] = RIGHT;
    const split = { districts: [{ ...north, votes: { UDC: 5100, Mitte: 3400 } }, south] };
    expect(await problemsOf(JSON.stringify(split))).toEqual([
      expect.stringMatching(/^duplicate-name: "SVP" and "UDC"/),
    ]);
  });

  test('is compared with the seats that populations give', async () => {
    const districts = nominations.districts.map(({ seats, ...rest }, at) => ({
      ...rest,
      population: [200, 300][at],
    }));
    const { problems } = await refusal(VOTES, { nominations: { seats: 5, districts } });
    expect(problems.map(({ code }) => code)).toEqual(['seats-mismatch', 'seats-mismatch']);
  });
});

test('--nominations takes any format, and names the cell', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'lists.csv'), VOTES);
  writeFileSync(join(cwd, 'votes.csv'), VOTES.replace('Mitte', 'Mite'));
  const { status, stderr } = await command(['allocate', 'votes.csv', '--nominations', 'lists.csv'], { cwd });
  expect(status).toBe(2);
  expect(stderr).toMatch(/votes.csv, row 2, column "Mite".*Did you mean "Mitte"/s);
});
