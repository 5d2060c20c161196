import { getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { allocate } from '../../../src/law/allocate.js';
import { packageFile } from '../../../src/package-files.js';
import { renderProtocol } from '../../../src/report/protocol/protocol.js';
import { fixture } from '../../support/fixtures.js';
import { realisticElection } from '../../support/random.js';
import { AWKWARD, awkwardElection, electionWithLots, publicationOf, variedResults } from '../elections.js';

const font = (weight) => packageFile(`dist/assets/fonts/NotoSans-${weight}.ttf`);
const squeeze = (text) => text.replace(/\s+/g, '');
const grouped = (number) => String(number).replace(/^\d+/, (whole) => Number(whole).toLocaleString('en'));

/** Each page's text without its spaces, and what reaches into its right margin. */
async function pagesOf(result, more) {
  const fonts = { normal: font('Regular'), bold: font('SemiBold') };
  const pdf = await getDocumentProxy(await renderProtocol(publicationOf(result, more), fonts));
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const items = (await page.getTextContent()).items.filter(({ str }) => str.trim() !== '');
    const outside = items.filter(
      ({ transform, width }) => transform[1] === 0 && transform[4] + width > page.view[2] - 45,
    );
    pages.push({
      text: squeeze(items.map(({ str }) => str).join('')),
      outside: outside.map(({ str }) => str),
    });
  }
  return Object.assign(pages, {
    text: pages.map(({ text }) => text).join(''),
    outside: pages.flatMap(({ outside }) => outside),
  });
}

test('it holds the inputs, rules, steps, lots, elected, hashes and lines for signatures', {
  tags: 'slow',
}, async () => {
  const chainHead = '0123456789abcdef'.repeat(4);
  const pages = await pagesOf(allocate(electionWithLots()), { version: 2, chainHead, rehearsal: true });
  for (const part of [
    '3 March 2024 · Version 2 · Rehearsal',
    'District 1 5 210 800 530 1,540',
    'No quorum.',
    'Step 2 · Seats to parties',
    'It fell to A in District 2 and B in District 3. Drawn by: The chair.',
    'Zoë Müller* (90) Ǧorǧe Ṣahin* (90) Łucja Ștefan* (90)',
    '1 seat vacant',
  ]) {
    expect(pages.text).toContain(squeeze(part));
  }
  for (const { text } of pages) expect(text).toMatch(/SHA-256f{64}.*REHEARSAL|REHEARSAL.*SHA-256f{64}/);
  expect(pages.at(-1).text).toMatch(
    new RegExp(`result.jsonf{64}.*${chainHead}Placeanddate.*Chair:nameandsignature`),
  );
});

test.each(['grisons-2022', 'zurich-2023'])(
  '%s: each row of step 3 is printed whole, with its divisor',
  { tags: 'slow' },
  async (name) => {
    const result = allocate(fixture(`elections/${name}`));
    const pages = await pagesOf(result);
    const expected = fixture(`elections/${name}.expected`).seats;
    for (const { name, seats, votes } of result.election.districts) {
      const cells = result.qualified.map((party) =>
        party in votes ? `${grouped(votes[party])} ${expected[name][party] ?? 0}` : '–',
      );
      const row = [name, seats, ...cells, grouped(result.divisors.districts[name])].join(' ');
      expect(pages.text.replaceAll('†', '')).toContain(squeeze(row));
    }
    expect(pages.outside).toEqual([]);
  },
);

test('a table too wide and too long for a page is split, and every piece names its rows and columns', {
  tags: 'slow',
}, async () => {
  const election = realisticElection(34, 16, 2);
  const pages = await pagesOf(allocate(election));
  expect(pages.outside).toEqual([]);
  const pieces = pages.filter(({ text }) => /Seatstolists,part\dof\d/.test(text));
  expect(pieces.length).toBeGreaterThan(2);
  for (const { text } of pieces) expect(text).toMatch(/part\dof\dDistrict(Seats)?Party\d+/);
  const printed = pieces.map(({ text }) => text).join('');
  const counts = election.districts.flatMap(({ votes }) => Object.values(votes));
  expect(counts.filter((count) => !printed.includes(grouped(count)))).toEqual([]);
});

test('every Latin letter prints, also when typed as a letter and an accent', { tags: 'slow' }, async () => {
  const letters = [
    [0xc0, 0x24f],
    [0x1e00, 0x1eff],
  ]
    .flatMap(([from, to]) =>
      Array.from({ length: to - from + 1 }, (_, step) => String.fromCodePoint(from + step)),
    )
    .filter((letter) => letter.normalize('NFKC') === letter);
  const names = [...letters.join('').match(/.{1,16}/gu), 'Zoe\u0308 Stauffiger'];
  const candidates = { A: names.map((name, place) => ({ name, votes: 500 - place })) };
  const { text } = await pagesOf(
    allocate({ districts: [{ name: 'North', seats: 20, votes: { A: 50_000 }, candidates }] }),
  );
  expect(letters.filter((letter) => !text.normalize('NFC').includes(letter))).toEqual([]);
  expect(text).toContain('ZoëStauffiger');
  expect(text).toContain('Theelectedandtheirsubstitutes');
  expect(text).not.toContain('[U+');
});

test('names stay text, and a letter that the font lacks is given by its code', { tags: 'slow' }, async () => {
  const { text, outside } = await pagesOf(allocate(awkwardElection()), { language: 'de' });
  for (const name of [AWKWARD.title, ...AWKWARD.parties, ...AWKWARD.districts, '</script><!-- [U+674E]']) {
    expect(text).toContain(squeeze(name));
  }
  expect(outside).toEqual([]);
});

test('every system and rounding prints its divisors', { tags: 'slow' }, async () => {
  for (const result of variedResults(9, 1)) {
    const { text } = await pagesOf(result);
    const { allocation, electionKey, districts, parties, alliances = {} } = result.divisors;
    const allied = Object.values(alliances).flatMap((each) => each.map(({ divisor }) => divisor));
    for (const divisor of [
      allocation,
      electionKey,
      ...Object.values(districts),
      ...Object.values(parties),
      ...allied,
    ]) {
      expect(text.replaceAll(',', '')).toContain(divisor ?? '');
    }
    expect(text).not.toMatch(/undefined|NaN/);
  }
});

test('a large protocol has each row whole and on its page', {
  tags: 'slow',
}, async () => {
  const election = realisticElection(170, 6, 1);
  const long = 'A district with a name so long that it takes more than one line of its column';
  election.districts[0].name = long;
  const result = allocate(election);
  const pages = await pagesOf(result);
  expect(pages.outside).toEqual([]);
  for (const { name, seats, votes } of election.districts) {
    const lists = election.parties.map((party) =>
      party in votes ? grouped(votes[party]) + (result.seats[name][party] ?? 0) : '–',
    );
    const row = `${seats}${lists.join('')}${grouped(result.divisors.districts[name])}`;
    const page = pages.find(({ text }) => text.includes(name === long ? row : squeeze(name) + row));
    expect(page?.text, name).toContain('Seatstolists');
    expect(page.text).toContain(squeeze(name));
  }
});

test("it has the candidates' numbers, occupations, origins and residences where given", async () => {
  const details = {
    number: '01.01',
    birthYear: 1975,
    occupation: 'farmer',
    origin: 'Sent',
    residence: 'Chur',
  };
  const candidates = {
    A: [
      { name: 'Arn', votes: 9, incumbent: true, ...details },
      { name: 'Egli', votes: 3, residence: 'Ems' },
    ],
  };
  const { text } = await pagesOf(
    allocate({ districts: [{ name: 'North', seats: 1, votes: { A: 12 }, candidates }] }),
  );
  expect(text).toContain(squeeze('01.01 Arn, 1975, farmer, of Sent, Chur, incumbent (9) Egli, Ems (3)'));
});
