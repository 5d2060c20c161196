// Seats that the statutes fill otherwise.
import { describe, expect, test } from 'vitest';
import { seatsWithoutList } from '../../src/election/parts.js';
import { readElection } from '../../src/formats/index.js';
import {
  allocate,
  compare,
  explain,
  margins,
  notices,
  project,
  resolveRules,
  verify,
} from '../../src/index.js';
import { resultText } from '../../src/report/text/result.js';
import { runs } from '../support/arbitraries.js';
import { total } from '../support/brute-force.js';
import { drawAll, smallCanton } from '../support/cantons.js';
import { errorOf } from '../support/errors.js';
import { fixture } from '../support/fixtures.js';
import { seeded } from '../support/random.js';

const statuteCase = (name) => fixture(`statute-cases/${name}`);
const people = (...names) => names.map((name) => ({ name, votes: 0 }));
const codes = (result) => notices(result).map(({ code }) => code);
const ZUG = { name: 'Zug', seats: 3, votes: { SVP: 1000, SP: 900 } };
const beside = (jura, rules = 'national-council') =>
  allocate({ rules, districts: [{ name: 'Jura', ...jura }, ZUG] });

describe('a silent election', () => {
  test('gives each list its names, and the spare seats to none', () => {
    const result = beside({
      seats: 4,
      votes: { SVP: 0, SP: 0 },
      candidates: { SVP: people('Al', 'Ann'), SP: people('Bea') },
    });
    expect([result.seats.Jura, result.vacant]).toEqual([{ SVP: 2, SP: 1 }, {}]);
    expect(seatsWithoutList(result)).toEqual([{ district: 'Jura', seats: 1, reason: 'silent' }]);
    expect(resultText(result, 'en').replace(/\s+/g, ' ')).toContain(
      'Jura: SVP 2, SP 1. This result does not fill the 1 seat',
    );
    expect(verify({ ...result, seats: { ...result.seats, Jura: { SVP: 3, SP: 1 } } }).valid).toBe(false);
  });

  test.each([
    ['one list each', { seats: 2, votes: { SVP: 0, SP: 0 } }, { SVP: 1, SP: 1 }],
    ['a lone list', { seats: 2, votes: { SP: 0 } }, { SP: 2 }],
  ])('needs no names for %s', (_, jura, seats) => {
    expect(beside(jura).seats.Jura).toEqual(seats);
  });

  test.each([
    [
      'more names than seats',
      { seats: 2, votes: { SVP: 0, SP: 0 }, candidates: { SVP: people('Al', 'Ann'), SP: people('Bea') } },
    ],
    [
      'a list whose names are missing',
      { seats: 2, votes: { SVP: 0, SP: 0 }, candidates: { SP: people('Bea') } },
    ],
    ['an unknown number of names', { seats: 3, votes: { SVP: 0, SP: 0 } }],
  ])('is not assumed for zeros with %s', (_, jura) => {
    expect(beside(jura).status).toBe('no-solution');
  });

  test('is none where votes were cast, or the rules have none', () => {
    const jura = {
      seats: 2,
      votes: { SVP: 90, SP: 10 },
      candidates: { SVP: people('Al'), SP: people('Bea') },
    };
    expect(beside(jura)).toMatchObject({ seats: { Jura: { SVP: 2 } }, vacant: { Jura: { SVP: 1 } } });
    expect(beside({ ...jura, votes: { SVP: 0, SP: 0 } }, 'zurich').status).toBe('no-solution');
  });

  test.each([
    [[1], null],
    [[1, 1], 0],
    [[2, 1, 1], null],
  ])("is read from the Federal Statistical Office's file: %j elected, votes %j", async (elected, votes) => {
    const list = (canton, name, number, anzahl_gewaehlte, stimmen_liste) => ({
      kanton_nummer: canton.length,
      kanton_bezeichnung: canton,
      liste_nummer_kanton: String(number),
      liste_bezeichnung: name,
      liste_verbindung: ' ',
      liste_unterlistenverbindung: ' ',
      anzahl_gewaehlte,
      stimmen_liste,
    });
    const silent = elected.map((won, at) => list('Jura', 'ABC'[at], at + 1, won, votes));
    const level_kantone = [...silent, list('Zug', 'A', 1, 2, 1000), list('Zug', 'B', 2, 1, 900)];
    const { election, notices: said } = await readElection([
      { name: 'lists.json', bytes: Buffer.from(JSON.stringify({ level_kantone })) },
    ]);
    expect(said.map(({ en }) => en).join()).not.toContain('only zeros');
    const { seats } = allocate(election);
    expect([Object.values(seats.Jura), seats.Zug]).toEqual([elected, { A: 2, B: 1 }]);
  });

  test('keeps no projection waiting', () => {
    const election = statuteCase('silent-beside-biproportional');
    const circles = (counted) =>
      ['Dorf', 'Stadt'].map((name, at) => ({
        name,
        district: 'Liestal',
        counted: at === 0 || counted,
        votes: { SVP: 500, SP: 450 },
      }));
    const { lists, counted } = project(
      { election, circles: circles(false) },
      { election, circles: circles(true) },
    );
    expect(counted).toMatchObject({ municipalities: 2, of: 3 });
    expect(lists.filter(({ district }) => district === 'Waldenburg').map(({ chances }) => chances)).toEqual([
      { 1: 1 },
      { 1: 1 },
    ]);
  });
});

describe('Valais', () => {
  const election = statuteCase('valais-regions-by-name');
  const { seats } = statuteCase('valais-regions-by-name.expected');
  const renamed = (names) => ({
    ...election,
    districts: election.districts.map((each) => ({ ...each, name: names[each.name] ?? each.name })),
  });

  test.each([
    {
      Sierre: 'Siders',
      Sion: 'Bezirk Sitten',
      Hérens: 'Ering',
      Conthey: 'Gundis',
      Martigny: 'Martinach',
      'Östlich Raron': 'OESTLICH RARON',
      'Saint-Maurice': 'St-Maurice',
    },
    {
      Goms: 'Conches',
      'Östlich Raron': 'Rarogne oriental',
      Brig: 'Brigue',
      Visp: 'Viège',
      'Westlich Raron': 'Rarogne occidental',
      Leuk: 'Loèche',
      Hérens: "District d'Hérens",
      Sion: 'Sion / Sitten',
    },
  ])('has its regions in either language, and says so', (names) => {
    const result = allocate(renamed(names));
    expect(Object.values(result.seats)).toEqual(Object.values(seats));
    expect(codes(result)).toEqual(['regions-by-name']);
    expect(verify({ election: result.election, seats: result.seats, divisors: result.divisors }).valid).toBe(
      true,
    );
  });

  test('refuses one name that the statute lacks, rather than allocate the canton as one', () => {
    expect(errorOf(() => allocate(renamed({ Leuk: 'Leuck' })))).toMatchObject({
      code: 'missing-value',
      place: { district: 'Leuck' },
    });
  });

  test.each([
    ['as one', election],
    ['as one, with a misspelt district', renamed({ Leuk: 'Leuck' })],
    ['with all seats for a short list', statuteCase('valais-short-list')],
  ])('a stored result that allocates it %s is superseded', (_, stored) => {
    const rules = resolveRules({ extends: 'valais', spareSeats: 'list', regionsByName: 'none' });
    const then = { ...allocate({ ...stored, rules }), election: stored };
    expect(verify(then)).toMatchObject({ valid: true, superseded: true });
  });
});

describe('Schwyz', () => {
  const election = statuteCase('schwyz-no-qualified-list');
  const [village, town] = election.districts;

  test('says where it matters that the quorum is measured again', () => {
    // "Klein" has 0.99 % with the village's voters, and 1 % without.
    const districts = [village, { name: 'Schwyz', seats: 99, votes: { SVP: 495_000, Klein: 5_000 } }];
    const result = allocate({ ...election, districts });
    expect(result.seats.Schwyz).toEqual({ SVP: 98, Klein: 1 });
    expect(notices(result)).toMatchObject([
      { code: 'reading', text: { en: expect.stringContaining('in place of Klein') } },
    ]);
    expect(codes(allocate(election))).toEqual([]);
  });

  test('names the article at a dead end that it does not settle', () => {
    const result = allocate({ ...election, districts: [{ ...village, votes: { Parteilos: 0 } }, town] });
    expect([result.status, notices(result)[0].text.en]).toEqual([
      'no-solution',
      expect.stringContaining('§ 20'),
    ]);
  });
});

test.each(['national-council', 'basel-landschaft', 'schaffhausen', 'valais', 'schwyz'])(
  '%s: a district that stays out changes no other seat, and every seat is accounted for',
  { tags: 'slow' },
  (rules) => {
    const { seed, numRuns } = runs(30);
    const random = seeded(seed);
    let complete = 0;
    for (let run = 0; run < numRuns; run++) {
      const rest = drawAll(smallCanton(rules, random, { candidates: run % 2 === 0 }), random);
      if (rest?.status !== 'complete' || (rest.parts.length > 1 && rules === 'schwyz')) continue;
      const scaled = rules === 'schwyz' ? 1000 : 1;
      const districts = rest.election.districts.map((each) => ({
        ...each,
        votes: Object.fromEntries(
          Object.entries(each.votes).map(([party, count]) => [party, count * scaled]),
        ),
      }));
      const out = {
        name: 'Out',
        region: districts[0].region,
        seats: 1 + (run % 3),
        votes: { Z: rules === 'schwyz' ? 1 : 0 },
        candidates: { Z: people('Zoe') },
      };
      const election = {
        ...rest.election,
        parties: [...rest.election.parties, 'Z'],
        districts: [out, ...districts],
      };
      const result = allocate(election);
      const { Out, ...others } = result.seats;
      expect([Out, others], JSON.stringify(election)).toEqual([
        rules === 'schwyz' ? undefined : { Z: 1 },
        rest.seats,
      ]);
      expect(
        total([...Object.values(result.partySeats), ...seatsWithoutList(result).map(({ seats }) => seats)]),
      ).toBe(total(Object.values(result.districtSeats)));
      expect(verify(result)).toMatchObject({ valid: true, unchecked: [] });
      expect(JSON.stringify([explain(election), compare(election), margins(election)])).not.toMatch(
        /NaN|Infinity/,
      );
      complete++;
    }
    expect(complete).toBeGreaterThan(5);
  },
);

test('a typed table need not state the seats of a district that has spare ones', () => {
  const election = statuteCase('valais-short-list');
  const districts = election.districts.map(({ seats, ...district }) => ({
    ...district,
    population: seats * 1000,
  }));
  const { seats, divisors, ...result } = allocate({ ...election, seats: 5, districts });
  expect(verify({ election: result.election, seats, divisors }).faults).toEqual([]);
});
