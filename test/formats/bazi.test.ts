import { describe, expect, test } from 'vitest';
import { resolveRules } from '../../src/election/check/rules.js';
import { writeElection } from '../../src/formats/index.js';
import { allocate } from '../../src/law/allocate.js';
import { CASES, fixture } from '../support/fixtures.js';
import { noticesOf, read, refusal, sample } from './support.js';

const bazi = ({
  method = 'DivStd',
  option = 'biprop',
  input = '---',
  data = '"A" 620\n"B" 700',
  end = '=ENDE=',
} = {}) =>
  `=TITEL= Wahl\n=METHODE= ${method}\n=EINGABE= Liste, Stimmen, ${input}\n=DISTRIKTOPTION= ${option}\n=DISTRIKT= Nord\n=MANDATE= 4\n=DATEN=\n${data}\n${end}\n`;
const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');

describe('reading BAZI', () => {
  test('Zurich 2023, in Latin-1', async () => {
    const reading = await read(sample('zurich-2023.bazi'));
    expect(reading).toMatchObject({
      format: 'bazi',
      notices: [],
      election: { title: 'Kantonsratswahl Zürich 2023', rules: { voterNumbers: 'rounded' } },
    });
    expect(allocate(reading.election).seats).toEqual(fixture('elections/zurich-2023.expected').seats);
  });

  test('any pair of methods, for the parties and for the lists', async () => {
    const { rules } = (await read(bazi({ method: 'HaQgrR + divgeo' }).replace('METHODE', 'METHODEN')))
      .election;
    expect(rules.rounding).toEqual({ parties: 'largest-remainder', lists: 'geometric' });
    expect((await read(bazi({ method: 'DivStd+DivAbr' }))).election.rules.rounding.lists).toBe('down');
    for (const impossible of [
      { method: 'DivStd+HaQgrR' },
      { method: 'DivAbr+DivStd', option: 'separat' },
      { method: 'DivAbr+DivStd+DivAuf' },
    ])
      expect((await refusal(bazi(impossible))).message).toContain(impossible.method);
  });

  test('a column to compare with, which is no side condition', async () => {
    const data = '"A" 620 3\n"B" 700 1';
    const reading = await read(bazi({ input: 'Diff', data }));
    expect(reading.election).toEqual((await read(bazi())).election);
    expect(noticesOf(reading)).toMatch(/Left out: the column "Diff"/);
    expect((await refusal(bazi({ input: 'Min', data }))).code).toBe('unsupported-rule');
  });

  test('English tags in any case, UTF-8, and names without quotes', async () => {
    const text =
      '=title= Vote\n=Encoding= utf8\n=Method= divstd\n=OUTPUT= vertical\n=INPUT= Party, Votes\n=DistrictOption= nzz\n=District= "Łódź"\n=Seats= 4\n=Data= Die Mitte 620\nB,700\n\nListe 3\t5 0\n=Info=\n=DISTRICT= is a tag\n=End=';
    expect((await read(text)).election.districts).toEqual([
      { name: 'Łódź', seats: 4, votes: { 'Die Mitte': 620, B: 700, 'Liste 3': 5 } },
    ]);
  });

  test.each([
    ['DivStd', 'standard'],
    ['DivAbr', 'down'],
    ['DivDwn', 'down'],
    ['DivAuf', 'up'],
    ['DivUpw', 'up'],
    ['DivGeo', 'geometric'],
    ['DivHar', 'harmonic'],
    ['HaQgrR', 'largest-remainder'],
  ])('%s', async (method, rounding) => {
    const rules = async (option) => resolveRules((await read(bazi({ method, option }))).election.rules);
    expect(await rules('separat')).toMatchObject({ system: 'separate', rounding: { lists: rounding } });
    const lists = method === 'HaQgrR' ? 'standard' : rounding;
    expect(await rules('biprop')).toMatchObject({
      system: 'biproportional',
      voterNumbers: 'votes',
      rounding: { parties: rounding, lists },
    });
  });

  test('a leading + makes an alliance of the old system', async () => {
    const { election } = await read(
      bazi({ method: 'DivAbr', option: 'separat', data: 'A 500\n"B" 90\n+"C" 80\n+ D 70\nE 1' }),
    );
    expect(election).toMatchObject({
      rules: 'hagenbach-bischoff',
      districts: [{ alliances: [['B', 'C', 'D']] }],
    });
    expect(allocate(election).seats).toEqual({ Nord: { A: 3, B: 1 } });
  });

  test('a point starts decimals', async () => {
    expect((await read(bazi({ data: 'A 1.234\nB .5' }))).election.districts[0].votes).toEqual({
      A: 1.234,
      B: 0.5,
    });
  });

  test('a file without districts is one district', async () => {
    const reading = await read(
      '=TITEL= Rat\n=METHODE= DivAbr, DivStd\n=MANDATE= 10\n=DATEN=\nA 651\nB 349\nC 60\n=ENDE=',
    );
    expect(allocate(reading.election).seats).toEqual({ Rat: { A: 7, B: 3 } });
    expect(noticesOf(reading)).toMatch(/DivAbr is used and not DivStd/);
  });

  test.each([
    [{ method: 'DrQgrR' }, /line 2: The method "DrQgrR" is not supported/],
    [{ method: 'DivStd, r=0.4' }, /"r=0.4"/],
    [{ option: 'mixed' }, /line 4: The district option "mixed"/],
    [{ input: 'min' }, /line 3: The side condition "min"/],
    [{ data: '"A" 620 1' }, /line 8: "1" after the count is a side condition/],
    [{ data: '"A" 12 000' }, /"000" after the count/],
    [{ data: '"A" 12,345' }, /not a name and a count/],
    [{ data: '"A" -5' }, /line 8/],
    [{ data: '"A" 620\n+"B" 7' }, /line 9: Alliances/],
    [{ data: '+"A" 620' }, /there is none/],
    [{ data: '"A" 620\n"A" 7' }, /line 9: "A" appears twice/],
    [{ data: '"A" 6.2', option: 'NZZ' }, /whole numbers/],
    [{ end: '=HUERDE= 5\n=ENDE=' }, /"=HUERDE=" is not supported/],
    [{ end: '=DISTRIKT= Nord\n=ENDE=' }, /"Nord" appears twice/],
    [{ end: '=DISTRIKT= Süd\n=MANDATE= 3-5\n=ENDE=' }, /"3-5" is not a number of seats.*no =DATEN=/s],
    [{ end: '' }, /cut off/],
  ])('refuses %j', async (parts, message) => {
    expect((await refusal(bazi(parts))).message).toMatch(message);
  });
});

describe('writing BAZI', () => {
  test('leaves out the parties below the quorum, and says so', async () => {
    const written = await writeElection(fixture('elections/zurich-2023'), 'bazi');
    expect(noticesOf(written)).toMatch(
      /no quorum.*"AuFL", "PdA".*\n.*rounds them. For this election that moves no seat/,
    );
    const data = (bytes) =>
      latin1(bytes)
        .replaceAll('\r', '')
        .replace(/^.*\n|=INFO=[\s\S]*/g, '');
    expect(data(written.bytes)).toBe(data(sample('zurich-2023.bazi')));
    expect(latin1(written.bytes)).toContain('"Bezirk Dietikon" "Stopp"\t779');
  });

  test('is silent about a quorum that all parties reach', async () => {
    const written = await writeElection(
      { rules: 'zurich-2006', districts: [{ name: 'N', seats: 3, votes: { A: 620, B: 700 } }] },
      'bazi',
    );
    expect(written.notices).toEqual([]);
  });

  test.each(CASES.filter((name) => fixture(`${name}.expected`).status === 'complete'))(
    '%s keeps its seats, or the notice says not',
    async (name) => {
      const election = fixture(name);
      const written = await writeElection(election, 'bazi');
      const again = allocate((await read(written.bytes)).election).seats;
      if (/MOVES|DIFFER/.test(noticesOf(written))) expect(again).not.toEqual(allocate(election).seats);
      else expect(again).toEqual(allocate(election).seats);
    },
  );

  test('uses UTF-8 where Latin-1 will not do, and says where a name changes', async () => {
    const written = await writeElection(
      { districts: [{ name: 'Łódź', seats: 3, votes: { 'Die "Freien"': 620 } }] },
      'bazi',
    );
    expect(latin1(written.bytes)).toMatch(/^=KODIERUNG= utf8/);
    expect(noticesOf(written)).toMatch(/comes back as "Die 'Freien'"/);
  });

  test('writes two roundings as a pair', async () => {
    const election = {
      rules: { rounding: { parties: 'down' } },
      districts: [{ name: 'N', seats: 3, votes: { A: 1 } }],
    };
    expect(latin1((await writeElection(election, 'bazi')).bytes)).toContain('=METHODE= DivAbr+DivStd');
  });
});
