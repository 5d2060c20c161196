import { describe, expect, test } from 'vitest';
import { writeDeliveries } from '../../src/formats/ech/write.js';
import { compareWithOfficial } from '../../src/formats/index.js';
import { protocolsOf } from '../../src/formats/protocols.js';
import { allocate } from '../../src/law/allocate.js';
import { fixture, HAS_THIRD_PARTY } from '../support/fixtures.js';
import { validate } from './ech-schema.js';
import { asFiles, csv, sesamRows, wabsticRows } from './export-samples.js';
import { noticesOf, read, thirdParty } from './support.js';

function write({ election, counts, canton }, more = {}) {
  const input = {
    election,
    result: allocate(election),
    circles: protocolsOf(election, counts),
    canton,
    ...more,
  };
  const { information, results, notices } = writeDeliveries(input, { language: 'de', version: '1.0.0' });
  return { files: { information, results }, notices, result: input.result };
}
const text = (bytes) => new TextDecoder().decode(bytes);
const outcomeOf = ({ election, ...outcome }) => outcome;
const lacking = (...input) => {
  try {
    return write(...input);
  } catch (error) {
    return error.problems.map(({ text }) => text.en).join('\n');
  }
};

/** Two namesakes without ids tie for a seat, and the lot falls on the second. */
const awkward = {
  title: 'Rat <A & B>',
  date: '2027-03-07',
  rules: { extends: 'grisons', candidateTies: 'lot' },
  parties: ['__proto__', 'grün', 'Grün'],
  colors: { grün: '#0a0' },
  districts: ['Nord ]]>', 'Süd'].map((name, index) => ({
    name,
    seats: 3,
    votes: JSON.parse('{"Grün": 100, "grün": 110, "__proto__": 90}'),
    candidates: Object.fromEntries([
      ['Grün', [40, 40 - index].map((votes) => ({ name: 'Meier "Max"', votes }))],
      [
        'grün',
        [{ name: 'Ünal 😀', votes: 50, id: 7, person: `p${index}`, birthYear: 1990, incumbent: true }],
      ],
      ['__proto__', [{ name: 'X', votes: 0, id: 7 }]],
    ]),
  })),
  lots: [
    {
      step: 'candidates',
      winners: [{ district: 'Nord ]]>', party: 'Grün', candidate: 'Meier "Max"', position: 2 }],
    },
  ],
};
const ballots = { eligibleVoters: 200, ballotsReceived: 104, blankBallots: 1, invalidBallots: 2 };
const countsOf = ({ districts }, figures = ballots) =>
  districts.map(({ name, votes, candidates }) => ({
    name,
    district: name,
    counted: true,
    votes,
    candidates,
    ...figures,
  }));

describe('eCH-0252 that we write', () => {
  test('reads back to the same result, with its rules, its lot and its names', async () => {
    const { files, result } = write({ election: awkward, counts: countsOf(awkward) });
    const { election, official } = await read(files);
    expect(election).toMatchObject({ title: awkward.title, date: awkward.date, colors: awkward.colors });
    expect(outcomeOf(allocate(election))).toEqual(outcomeOf(result));
    expect(compareWithOfficial(official, result).text.en).toMatch(/agrees: 6 seats/);
    expect(text(files.results)).toMatch(/<cantonId>18</);
    expect(text(files.results)).toMatch(/candidate-2<\/candidateIdentification>\s*<isElectedByDraw>true/);
  });

  test('keeps every figure of the circles', async () => {
    const reading = await read(csv(sesamRows()), { rules: 'hagenbach-bischoff' });
    const { files, notices } = write(reading, { canton: 'BS' });
    const back = await read(files);
    expect([back.circles, back.canton, notices]).toEqual([reading.circles, 'BS', []]);
    expect(back.election.districts[0].alliances).toEqual([['B', ['Grün', 'D']]]);
  });

  test('marks figures by kind of ballot that it does not know, and does not read them back as 0', async () => {
    const written = write(await read(asFiles(wabsticRows()), { rules: 'hagenbach-bischoff' }));
    expect(noticesOf(written)).toMatch(/does not tell changed from unchanged/);
    const [circle] = (await read(written.files)).circles;
    expect(circle).toMatchObject({ validBallots: 500, blankVotes: 100, additionalVotes: { A: 50 } });
    expect(Object.keys(circle).filter((key) => /changed|Without/.test(key))).toEqual(['ballotsWithoutList']);
  });

  test('has no elected while a lot is open, and no figures for a circle that is counting', async () => {
    const election = { ...awkward, lots: undefined };
    const counts = countsOf(election).map((circle, index) => ({ ...circle, counted: index === 0 }));
    const written = write({ election, counts });
    expect(noticesOf(written)).toMatch(/no complete result/);
    const back = await read(written.files, { interim: true });
    expect([back.official, back.circles.map(({ counted }) => counted)]).toEqual([undefined, [true, false]]);
  });

  test('says all that the input lacks at once', () => {
    const lacks = lacking({ election: { ...fixture('elections/worked-example'), date: undefined } });
    expect(lacks.split('\n')).toEqual(
      [/--canton/, /--date/, /candidates of every list/, /eligible voters/].map((part) =>
        expect.stringMatching(part),
      ),
    );
  });

  test.each([
    [{ candidates: undefined }, /candidates' votes in each counting circle/],
    [{ ballotsReceived: 50 }, /figures that add up/],
    [{ eligibleVoters: 1e7 }, /seven digits/],
    [{ name: 'n'.repeat(101) }, /Shorten "nnn/],
  ])('is refused for a circle with %o', (fault, message) => {
    expect(lacking({ election: awkward, counts: countsOf(awkward, { ...ballots, ...fault }) })).toMatch(
      message,
    );
  });
});

describe.skipIf(!HAS_THIRD_PARTY)('eCH-0252 that we write is valid (needs ../shared/third-party)', () => {
  test('with awkward names', { tags: 'slow' }, async () => {
    const { files } = write({ election: awkward, counts: countsOf(awkward) });
    expect((await validate(...Object.values(files).map(text))).errors).toEqual([]);
  });

  test.each([
    [['onegov/grisons-2022.csv'], 'grisons'],
    [['onegov/zug-2018.csv'], 'zug'],
    [['sesam/basel-2024.csv'], { system: 'separate' }, 'BS'],
    [Object.keys(wabsticRows()).map((name) => `wabstic/st-gallen-2016/${name}`), 'hagenbach-bischoff'],
  ])('and gives the same result for %s', { tags: 'slow' }, async (paths, rules, canton = undefined) => {
    const reading = await read(thirdParty(...paths), { rules });
    const { files, result } = write({ canton, ...reading });
    expect((await validate(...Object.values(files).map(text))).errors).toEqual([]);
    const { election, official } = await read(files);
    expect(outcomeOf(allocate(election))).toEqual(outcomeOf(result));
    expect(compareWithOfficial(official, result).text.en).toMatch(/agrees: (\d+) seats and \1 elected/);
  });
});

describe('names in several languages', () => {
  const names = {
    fr: {
      title: 'Conseil',
      districts: { Süd: 'Sud' },
      parties: { grün: 'Verts' },
      regions: { Tal: 'Vallée' },
    },
    de: { parties: { grün: 'Grüne' } },
    rm: { districts: { Süd: 'Sid' } },
  };
  const election = {
    ...awkward,
    names,
    districts: awkward.districts.map((each) => ({ ...each, region: 'Tal' })),
  };
  const written = () => write({ election, counts: countsOf(election) });
  /** As another program would deliver it. */
  const foreign = (change = (xml) => xml) => {
    const { information, results } = written().files;
    return { results, information: change(text(information).replace(/<extension>.*<\/extension>/s, '')) };
  };

  test('are written, and read back with the same keys', { tags: 'slow' }, async () => {
    const { files, result } = written();
    const back = (await read(files, { names: 'fr' })).election;
    expect([back.title, back.names]).toEqual([election.title, names]);
    expect(outcomeOf(allocate(back))).toEqual(outcomeOf(result));
    if (HAS_THIRD_PARTY) expect((await validate(files.information)).errors).toEqual([]);
  });

  test('of other programs give the keys in one language, and `names` for the others', async () => {
    const files = foreign((xml) => xml.replaceAll('>Grün<', '>Blau<'));
    const { regions, ...french } = names.fr;
    expect((await read(files)).election.names).toEqual({
      fr: { ...french, parties: { Grüne: 'Verts' } },
      rm: { ...names.rm, parties: { Grüne: 'grün' } },
    });
    const { election: other } = await read(files, { names: 'fr' });
    expect(other).toMatchObject({
      title: 'Conseil',
      names: { de: { title: election.title, parties: { Verts: 'Grüne' } } },
    });
  });

  test('that clash stop no count', async () => {
    const reading = await read(foreign((xml) => xml.replaceAll('>Verts<', '>__proto__<')));
    expect(reading.election.names.fr.parties).toBeUndefined();
    expect(reading.notices.map(({ en }) => en).join()).toContain(
      '"fr", the names of "Grüne" could not be told',
    );
  });

  test('say in every language that a count is unfinished', async () => {
    const counts = countsOf(election).with(1, { ...countsOf(election)[1], counted: false });
    const { election: interim } = await read(write({ election, counts }).files, { interim: true });
    expect(interim.names.fr.title).toBe(interim.title.replace(election.title, 'Conseil'));
    expect(interim.names.fr.title).toContain('1/2');
  });
});
