import { describe, expect, test } from 'vitest';
import { writeDeliveries } from '../../src/formats/ech/write.js';
import { compareWithOfficial } from '../../src/formats/index.js';
import { protocolsOf } from '../../src/formats/protocols.js';
import { allocate } from '../../src/law/allocate.js';
import { fixture, HAS_THIRD_PARTY } from '../support/fixtures.js';
import { delivery, deliveryParts } from './ech-delivery.js';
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
    expect(text(files.results)).toMatch(/-1-3-2<\/candidateIdentification>\s*<isElectedByDraw>true/);
  });

  test('keeps every figure of the circles', async () => {
    const reading = await read(csv(sesamRows()), { rules: 'hagenbach-bischoff' });
    const { files, notices } = write(reading, { canton: 'BS' });
    const back = await read(files);
    expect([back.circles, back.canton, notices.length]).toEqual([reading.circles, 'BS', 1]);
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

describe('eCH-0252 for a receiver', () => {
  const all = (bytes, name) =>
    [...text(bytes).matchAll(new RegExp(`[<:]${name}>([^<\n]+)<`, 'g'))].map(([, v]) => v);
  const ofAwkward = (change = {}, more = {}) => {
    const election = { ...awkward, ...change };
    return write({ election, counts: countsOf(election) }, more);
  };
  const idsOf = ({ files }) =>
    [
      'electionAssociationId',
      'electionIdentification',
      'listIdentification',
      'candidateIdentification',
    ].flatMap((name) => all(files.information, name));

  test('has identifications of its own, which an interim count shares', () => {
    const own = idsOf(ofAwkward());
    for (const other of [{ title: 'Gemeinderat' }, { date: '2031-03-09' }])
      expect(idsOf(ofAwkward(other)).filter((id) => own.includes(id))).toEqual([]);
    expect(idsOf(ofAwkward({ title: `${awkward.title} (Zwischenstand / interim: 1/2)` }))).toEqual(own);
    expect(idsOf(ofAwkward({ title: 'Corrected' }, { key: 'rat' }))).toEqual(
      idsOf(ofAwkward({}, { key: 'rat' })),
    );
  });

  test('keeps those of a delivery, also through one of ours', async () => {
    const districts = [{ name: 'Nord', seats: 2, votes: { A: 800, B: 400 } }];
    const theirs = await read(delivery(...Object.values(deliveryParts({ districts }))));
    const ours = write(await read(write(theirs).files));
    expect(new Set(idsOf(ours))).toEqual(
      new Set([
        'KR',
        'KR-0',
        ...[1, 2].flatMap((list) => [`KR-0-list-${list}`, `KR-0-list-${list}-candidate-0`]),
      ]),
    );
  });

  test("has the names in the canton's language, whatever the user's", () => {
    const languages = (canton, language) => {
      const circles = protocolsOf(awkward, countsOf(awkward));
      const input = { election: awkward, result: allocate(awkward), circles, canton };
      return [...new Set(all(writeDeliveries(input, { language, version: '1' }).information, 'language'))];
    };
    expect([
      languages('ZH', 'en'),
      languages('ZH', 'fr'),
      languages('TI', 'en'),
      languages('VS', 'de'),
    ]).toEqual([['de'], ['de'], ['it'], ['de']]);
  });

  test('has the dates of birth and the sex that the input has, and names who lacks them', async () => {
    const rows = sesamRows().map((row) => ({
      ...row,
      Geschlecht: row.Jahrgang === 1981 ? 'M' : 'F',
      Geburtsdatum: row['Kandidaten-Nr'] === '0101' ? '' : `24.12.${row.Jahrgang}`,
    }));
    const reading = await read(csv(rows), { rules: 'hagenbach-bischoff', people: true });
    const written = write(reading, { canton: 'BS', people: reading.people });
    const [born, everyone] = ['dateOfBirth', 'sex'].map((name) => all(written.files.information, name));
    expect([born[0], everyone.slice(0, 2)]).toEqual(['1982-12-24', ['1', '2']]);
    expect(noticesOf(written)).toContain(
      `or the sex of "${reading.election.districts[0].candidates.A[0].name}"`,
    );
    expect(JSON.stringify([reading.election, written.result])).not.toMatch(/12-24|female/);
    const back = await read(written.files, { people: true });
    expect(back.people[1]).toMatchObject({ dateOfBirth: '1982-12-24', sex: 'female' });
  });

  test('guesses nothing between namesakes', () => {
    const people = [
      { name: 'Max Meier', dateOfBirth: '1970-01-01' },
      { name: 'X', district: 'Süd', party: '__proto__', sex: 'female' },
    ];
    const { information } = ofAwkward({}, { people }).files;
    expect([all(information, 'dateOfBirth'), all(information, 'sex')]).toEqual([[], ['2']]);
  });

  test('has one result for the parts of a municipality, and names those without a number', async () => {
    const [north, south] = countsOf(awkward);
    const parts = ['Chur Ost', 'Chur West'].map((name) => ({ ...north, name, id: '3901' }));
    const written = write({ election: awkward, counts: [...parts, south] });
    const { circles } = await read(written.files, { needs: 'structure' });
    expect(circles[0]).toMatchObject({ id: '3901', name: 'Chur', ballotsReceived: 208 });
    expect(noticesOf(written)).toMatch(/federal number for "Süd"\./);
  });

  test('has the unchanged ballots where only those are known', async () => {
    const unchangedListBallots = JSON.parse('{"Grün": 7, "grün": 5, "__proto__": 0}');
    const written = write({
      election: awkward,
      counts: countsOf(awkward, { ...ballots, unchangedListBallots }),
    });
    const [circle] = (await read(written.files)).circles;
    expect([circle.unchangedListBallots, circle.unchangedVotes.Grün, circle.changedListBallots]).toEqual([
      unchangedListBallots,
      [7, 7],
      undefined,
    ]);
  });

  test('declares a majority district as one, and still reads back to the same result', async () => {
    const districts = [{ name: 'Tal', seats: 1, votes: {} }, ...awkward.districts];
    const election = { ...awkward, rules: { extends: 'uri', majorityBelow: 2 }, districts, lots: undefined };
    const written = write({ election, counts: countsOf(awkward) });
    expect(all(written.files.information, 'typeOfElection')).toEqual(['2', '1', '1']);
    expect(all(written.files.results, 'isElectionResultComplete')).toEqual(['true', 'true']);
    expect(noticesOf(written)).toMatch(/"Tal" stands as one by majority/);
    const back = await read(written.files);
    expect([allocate(back.election).parts, back.notices]).toEqual([written.result.parts, []]);
    if (HAS_THIRD_PARTY)
      expect((await validate(...Object.values(written.files).map(text))).errors).toEqual([]);
  });
});
