import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { compareWithOfficial, readCircles, readElection } from '../../src/formats/index.js';
import { allocate } from '../../src/law/allocate.js';
import { fixture, HAS_THIRD_PARTY } from '../support/fixtures.js';
import { delivery, deliveryParts } from './ech-delivery.js';
import { validate } from './ech-schema.js';
import { bytesOf, figuresOf, filesOf, noticesOf, read, refusal, thirdParty } from './support.js';

const zurich = fixture('elections/zurich-2023');
const expected = fixture('elections/zurich-2023.expected');
const parts = deliveryParts(zurich, { result: expected, panachage: 1 });
const [information, results] = [delivery(parts.information), delivery(parts.results)];

const small = {
  title: 'Kantonsrat',
  districts: [
    {
      name: 'Zürich',
      seats: 2,
      votes: { A: 620, B: 700 },
      candidates: {
        A: [
          { name: 'Egli', votes: 291 },
          { name: 'Arn', votes: 305 },
        ],
      },
    },
    { name: 'Uster', seats: 1, votes: { B: 33, A: 41 } },
  ],
};
const combined = (election = small, options = {}) =>
  delivery(Object.values(deliveryParts(election, options)));

describe('a delivery written from Zurich 2023', () => {
  test.each([
    ['apart', { information, results }],
    ['results first, gzipped', { results: gzipSync(results), information: gzipSync(information) }],
    ['combined', { both: delivery(parts.information, parts.results) }],
  ])('%s', async (_, files) => {
    const { election, official, format, circles } = await read(files, { rules: 'zurich' });
    expect(figuresOf(election)).toEqual(figuresOf(zurich));
    expect(election).toMatchObject({ title: zurich.title, date: '2023-02-12', parties: zurich.parties });
    expect([format, circles.length]).toEqual(['ech-0252', 36]);
    expect(compareWithOfficial(official, allocate(election))).toMatchObject({ agrees: true });
    expect(compareWithOfficial(official, allocate({ ...election, rules: 'plain' })).text.en).toMatch(
      /DIFFER.*0 there, 1 here/,
    );
  });

  test.skipIf(!HAS_THIRD_PARTY)(
    'is valid by the schema (needs ../shared/third-party)',
    { tags: 'slow' },
    async () => {
      const allied = delivery(deliveryParts(fixture('edge-cases/alliances')).information);
      expect((await validate(information, results, allied)).errors).toEqual([]);
      expect((await validate(results.replace('<isFullyCounted>true', '<isFullyCounted>yes'))).valid).toBe(
        false,
      );
    },
  );
});

describe('what a delivery gives', () => {
  test('candidates and circles, also from chunks that split a letter', async () => {
    async function* bytes() {
      for (const byte of bytesOf(combined())) yield Uint8Array.of(byte);
    }
    const { election, circles } = await readElection([{ name: 'stream', bytes: bytes() }]);
    expect(election.districts[0]).toMatchObject(small.districts[0]);
    expect(circles[1]).toMatchObject({
      name: 'Gemeinde 0-1',
      id: '0-1',
      district: 'Zürich',
      counted: true,
      eligibleVoters: 9000,
      ballotsReceived: 3005,
      blankBallots: 2,
      invalidBallots: 3,
      validBallots: 3000,
      blankVotes: 17,
      votes: { A: 310, B: 350 },
      candidates: { A: [{ votes: 145 }, { votes: 152 }] },
    });
  });

  test.each([
    ['UTF-16', Buffer.from(`\ufeff${combined().replace('UTF-8', 'UTF-16')}`, 'utf16le')],
    ['Latin-1', Buffer.from(combined().replace('UTF-8', 'ISO-8859-1'), 'latin1')],
    ['a byte-order mark and an empty line', `\ufeff\r\n${combined()}`],
    ['comments and CDATA', combined().replace('>Zürich<', '> Z<!-- -->&#252;<![CDATA[rich]]> <')],
    [
      'a comment that starts in the panachage',
      combined(small, { panachage: 1 }).replace(
        '<candidateListResultsInfo>',
        '$&<!-- </candidateListResultsInfo> -->',
      ),
    ],
    [
      "the draft's names",
      combined()
        .replace(/<\/?resultData>/g, '')
        .replaceAll('isFullyCounted', 'fullyCountedTrue'),
    ],
  ])('the same with %s', async (_, content) => {
    expect(figuresOf((await read(content)).election)).toEqual(figuresOf(small));
  });

  test('alliances and sub-alliances', async () => {
    const allied = fixture('edge-cases/alliances');
    const { election } = await read(combined(allied), { rules: 'hagenbach-bischoff' });
    expect(allocate(election).seats).toEqual(allocate(allied).seats);
    expect(election.districts.map(({ alliances }) => alliances)).toEqual(
      allied.districts.map(({ alliances }) => alliances),
    );
    expect(noticesOf(await read(combined(allied)))).toMatch(/alliances have no effect/);
  });

  test('parties by number, not by name', async () => {
    const renamed = await read(
      combined()
        .replace('<b:listDescription>A<', '<b:listDescription>A Stadt<')
        .replace('Number>01<', 'Number>1<'),
    );
    expect(renamed.election.parties).toHaveLength(2);
    expect(noticesOf(renamed)).toMatch(/form one party/);
    const alike = await read(combined().replaceAll('<b:listDescription>B<', '<b:listDescription>A<'));
    expect(alike.election.parties).toEqual(['A (01)', 'A (02)']);
  });

  describe('parties, where districts number their lists in their own ways', () => {
    // The lists of the first district come first.
    const first = (name) => combined().replace('<b:listDescription>A<', `<b:listDescription>${name}<`);
    const both = (one, other) => first(one).replace('<b:listDescription>A<', `<b:listDescription>${other}<`);

    test.each([
      ['FDP', 'EVP'],
      ['Junge SVP', 'Junge Grüne'],
      ['Liste Nord', 'Liste Süd'],
    ])('%s and %s stay apart under one number', async (one, other) => {
      const reading = await read(both(one, other));
      expect(reading.election.parties).toEqual([one, other, 'B']);
      expect(noticesOf(reading)).toContain(`"01" stands for "${one}" and "${other}"`);
    });

    test.each([
      ['SP', 'PS'],
      ['Die Mitte', 'Le Centre'],
      ['SVP Nord', 'SVP Süd'],
    ])('%s and %s are one under one number', async (one, other) => {
      expect((await read(both(one, other))).election.parties).toEqual([one, 'B']);
    });

    test('swapped numbers change no vote', async () => {
      const swapped = combined().replace('Number>01<', 'Number>xx<').replace('Number>02<', 'Number>01<');
      const { election } = await read(swapped.replace('Number>xx<', 'Number>02<'));
      expect(figuresOf(election)).toEqual(figuresOf((await read(combined())).election));
      expect(election.districts[0].listNumbers).toEqual({ A: '02', B: '01' });
    });
  });

  test('the candidates of lists without positions', async () => {
    const bare = (text) => text.replace(/<b:candidatePosition>.*?<\/b:candidatePosition>/gs, '');
    const reading = await read(bare(combined()));
    expect(reading.election).toEqual((await read(combined())).election);
    expect(noticesOf(reading)).toMatch(/no <candidatePosition>/);
    const alone = await read(bare(delivery(deliveryParts(small).information)), { needs: 'structure' });
    expect(noticesOf(alone)).toMatch(/nothing else says who its candidates are/);
  });

  test.each([
    ['day', '2023-02-12', '2019-03-24', /polling day 2019-03-24, but the rest is of 2023-02-12/],
    ['canton', '<cantonId>1<', '<cantonId>9<', /canton ZG, but the information delivery is of ZH/],
  ])('no results of another %s', async (_, ours, other, message) => {
    const { information, results } = deliveryParts(small);
    const files = { a: delivery(information), b: delivery(results.replace(ours, other)) };
    expect((await refusal(files)).message).toMatch(message);
  });

  test('the set-up, from the information alone', async () => {
    const { election, circles } = await read(delivery(deliveryParts(small).information), {
      needs: 'structure',
    });
    expect(election.districts[0]).toMatchObject({
      seats: 2,
      votes: { A: 0, B: 0 },
      candidates: { A: [{ name: 'Egli', votes: 0 }, { name: 'Arn' }] },
    });
    expect(circles.map(({ counted }) => counted)).toEqual([false, false, false, false]);
  });

  test('a choice of parliaments', async () => {
    const town = { title: 'Gemeinderat', districts: [{ name: 'Ash', seats: 9, votes: { C: 5 } }] };
    const files = { canton: combined(), town: combined(town, { id: 'GR' }) };
    expect((await refusal(files)).message).toMatch(
      /: 1 for "Kantonsrat" \(2 districts\); 2 for "Gemeinderat" \(1 district\). .*--election/,
    );
    for (const election of ['2', 'GR', 'gemeinde'])
      expect((await read(files, { election })).election.parties).toEqual(['C']);
    expect((await refusal(files, { election: 'rat' })).code).toBe('choose-election');
  });

  test('no final result while a circle is open', async () => {
    const open = combined().replace('Counted>true', 'Counted>false');
    expect((await refusal(open)).message).toMatch(
      /3 of 4 counting circles counted, still open: "Gemeinde 0-0"/,
    );
    expect((await readCircles(filesOf(open))).circles[0].counted).toBe(false);
  });
});

describe('refused', () => {
  const { information, results } = deliveryParts(small);
  const without = (name) => combined().replace(new RegExp(`<${name}>.*?</${name}>`, 's'), '');
  test.each([
    ['results alone', delivery(results), 'missing-delivery'],
    ['information alone', delivery(information), 'no-votes'],
    ['results twice', delivery(information, results, results), 'duplicate-name'],
    ['information twice', delivery(information, information, results), 'duplicate-name'],
    ['a district without results', without('electionGroupResult'), 'not-counted'],
    ['a district without information', without('electionGroupInfo'), 'missing-delivery'],
    ['a circle without results', without('countingCircleResult'), 'not-counted'],
    ['a list without results', without('listResults'), 'missing-value'],
    ['a candidate without results', without('candidateResults'), 'missing-value'],
    ['results without a list', without('list'), 'unknown-party'],
    ['no additional votes', without('countOfAdditionalVotes'), 'missing-value'],
    [
      'a count that is none',
      combined().replace(/AdditionalVotes>\d+/, 'AdditionalVotes>-1'),
      'invalid-count',
    ],
    ['two lists of one number', combined().replace('Number>02<', 'Number>01<'), 'duplicate-name'],
    [
      'majority elections alone',
      combined().replaceAll('typeOfElection>1', 'typeOfElection>2'),
      'empty-election',
    ],
    ['a file that is cut off', combined().slice(0, -400), 'invalid-xml'],
    ['an archive that is cut off', gzipSync(combined()).subarray(0, 600), 'damaged-archive'],
    ['version 1', combined().replace('0252/2', '0252/1'), 'unknown-format'],
    ['a web page', '<html><table></table></html>', 'unknown-format'],
    ['an undeclared entity', combined().replace('Zürich', '&town;'), 'invalid-xml'],
    ['endless nesting', delivery('<x>'.repeat(100)), 'limit-exceeded'],
  ])('%s', async (_, content, code) => {
    expect(await refusal({ 'delivery.xml': content })).toMatchObject({
      code,
      place: { file: 'delivery.xml' },
    });
  });

  test('a fault after panachage figures, at its line', async () => {
    const text = delivery(parts.information, parts.results);
    const at = text.lastIndexOf('<countOfAdditionalVotes>') + '<countOfAdditionalVotes>'.length;
    const { place } = await refusal(`${text.slice(0, at)}x${text.slice(at)}`);
    expect(place.line).toBe(text.slice(0, at).split('\n').length);
  });

  test('a document type, with which an entity could read another file', async () => {
    const text = combined()
      .replace('<delivery', '<!DOCTYPE delivery [<!ENTITY town SYSTEM "town.txt">]><delivery')
      .replace('Zürich', '&town;');
    expect((await refusal(text)).message).toMatch(/line 2: The XML has a document type/);
  });
});

describe.skipIf(!HAS_THIRD_PARTY)('deliveries of other software (need ../shared/third-party)', () => {
  test('Grisons 2023, by VeWork', { tags: 'slow' }, async () => {
    const files = thirdParty('ech-0252/grisons-2023-information.xml', 'ech-0252/grisons-2023-results.xml.gz');
    const reading = await read(files, { rules: 'hagenbach-bischoff' });
    const result = allocate(reading.election);
    const seats = Object.entries(result.seats.Graubünden).map(([party, won]) => [
      reading.election.parties.indexOf(party) + 1,
      won,
    ]);
    expect(seats).toEqual([
      [1, 2],
      [12, 1],
      [13, 1],
      [15, 1],
    ]);
    const elected = Object.values(result.elected.Graubünden)
      .flat()
      .map(({ name }) => name.split(' ')[0]);
    expect(elected.sort()).toEqual(['Name1', 'Name4', 'Name56', 'Name60', 'Name70']);
    expect(compareWithOfficial(reading.official, result).text.en).toMatch(/agrees: 5 seats and 5 elected/);
    expect(noticesOf(reading)).toMatch(/majority election/);
    for (const { votes, blankVotes, validBallots } of reading.circles)
      expect(Object.values(votes).reduce((sum, count) => sum + count, blankVotes)).toBe(5 * validBallots);
  });

  test('trial data, by VOTING Ausmittlung', async () => {
    const files = thirdParty('ech-0252/trial-combined.xml');
    const reading = await read(files, { interim: true });
    expect(reading.summary.en).toMatch(
      /^1 district, 2 parties, 2 seats, .* 76 counting circles, 2 candidates$/,
    );
    expect(noticesOf(reading)).toMatch(/marked this delivery as a test.*3 of 76/s);
    expect((await refusal(files)).code).toBe('not-counted');
  });
});

test.skipIf(!HAS_THIRD_PARTY)(
  "Grisons' delivery has its names in Italian and Romansh too (needs ../shared/third-party)",
  async () => {
    const { election } = await read(thirdParty('ech-0252/grisons-2023-information.xml'), {
      needs: 'structure',
    });
    expect(election.names).toMatchObject({
      it: {
        title: 'Elezioni del Consiglio nazionale 2023',
        districts: { Graubünden: 'Grigioni' },
        parties: { EVP: 'PEV' },
      },
      rm: { parties: { 'SVP POWER': 'PPS POWER' } },
    });
    expect(Object.keys(election.names).sort()).toEqual(['it', 'rm']);
  },
);
