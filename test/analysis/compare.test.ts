import { describe, expect, test } from 'vitest';
import { compare } from '../../src/analysis/compare.js';
import { lotOutcomes } from '../../src/election/draws.js';
import { allocate } from '../../src/law/allocate.js';
import { CASES, fixture } from '../support/fixtures.js';
import { get, smallElection, withLotsDrawn } from './small-elections.js';

const zurich = fixture('elections/zurich-2023');
const example = fixture('elections/worked-example');
const one = (seats, votes, more = {}) => ({ districts: [{ name: 'N', seats, votes, ...more }] });

test('Zurich 2023 gives the known comparison', () => {
  const { methods, naturalThresholds } = compare(zurich);
  const known = fixture('elections/zurich-2023.comparison').methods;
  expect(Object.keys(methods)).toEqual(Object.keys(known));
  for (const [name, { seats, lostShare }] of Object.entries(known)) {
    if (seats) expect(methods[name].seats).toEqual(seats);
    if (lostShare) expect(methods[name].lostShare).toBeCloseTo(lostShare, 4);
  }
  expect(methods['hagenbach-bischoff'].movedBetweenParties).toBe(19);
  expect(methods['least-squares']).toMatchObject({ movedBetweenParties: 0, movedBetweenLists: 4 });
  expect(naturalThresholds['Bezirk Andelfingen']).toBe(1 / 5);
});

test.each(CASES)('%s: the law is what allocate gives, as plain JSON', (name) => {
  const comparison = compare(fixture(name), { with: ['up', 'separate', 'zug'] });
  const result = allocate(fixture(name));
  expect(comparison).toMatchObject({ status: result.status, result });
  expect(comparison.methods.law?.seats).toEqual(result.seats);
  expect(JSON.parse(JSON.stringify(comparison))).toStrictEqual(comparison);
});

describe('figures', () => {
  test('follow their definitions', () => {
    const { methods, voterShares } = compare(one(4, { A: 60, B: 25, C: 15 }));
    expect(voterShares).toEqual({ A: 0.6, B: 0.25, C: 0.15 });
    const old = methods['hagenbach-bischoff'];
    expect(old).toMatchObject({ partySeats: { A: 3, B: 1, C: 0 }, differences: { N: { A: 1, C: -1 } } });
    for (const figure of [old.lostShare, old.gallagher, old.loosemoreHanby, old.lostShareByDistrict.N])
      expect(figure).toBeCloseTo(0.15, 12);
    expect(methods.law.lostShare).toBe(0);
    expect(methods.law.gallagher).toBeCloseTo(0.1, 12);
  });

  test('an ally of a list with a seat is not lost, but only in the old system', () => {
    const election = one(2, { A: 50, B: 35, C: 10, D: 5 }, { alliances: [['B', 'C']] });
    const { methods } = compare(election, { with: ['separate'] });
    expect(methods['hagenbach-bischoff'].lostShare).toBeCloseTo(0.05, 12);
    expect(methods.separate.lostShare).toBeCloseTo(0.15, 12);
  });

  test('figures that count voters do so under every method', () => {
    const { methods } = compare(
      {
        rules: { voterNumbers: 'votes' },
        districts: [
          { name: 'N', seats: 1, votes: { A: 7.5, B: 2.5 } },
          { name: 'S', seats: 4, votes: { A: 19.5, B: 20.5 } },
        ],
      },
      { with: ['zurich'] },
    );
    expect(methods['hagenbach-bischoff'].lostShare).toBeCloseTo(0.05, 12);
    expect(methods.zurich.seats).toEqual(methods.law.seats);
  });
});

describe('ties and dead ends of other methods', () => {
  test('each method is what allocate gives, and a tie spans its outcomes', { tags: 'slow' }, () => {
    const words = {
      'hagenbach-bischoff': 'hagenbach-bischoff',
      zug: 'zug',
      down: { rounding: 'down' },
      up: { rounding: 'up' },
      separate: { system: 'separate' },
    };
    const seen = new Set();
    for (let seed = 0; seed < 250; seed++) {
      const election = smallElection(seed);
      const { methods, status } = compare(election, { with: Object.keys(words) });
      for (const [word, rules] of status === 'complete' ? Object.entries(words) : []) {
        const [method, result] = [methods[word], allocate({ ...election, rules })];
        seen.add(`${result.status} ${result.step}`);
        expect([method.status, method.tied, method.reason]).toEqual([
          result.status,
          result.tied,
          result.reason,
        ]);
        if (result.status === 'complete') expect(method.seats).toEqual(result.seats);
        if (!method.atMost) continue;
        const outcomes = lotOutcomes(result, 5000).map(
          (winners) => compare({ ...election, rules, lots: [{ step: 'lists', winners }] }).methods.law,
        );
        for (const key of ['lostShare', 'gallagher', 'loosemoreHanby']) {
          expect(method[key]).toBeCloseTo(Math.min(...outcomes.map((each) => each[key])), 12);
          expect(method.atMost[key]).toBeCloseTo(Math.max(...outcomes.map((each) => each[key])), 12);
        }
        for (const party of election.parties) {
          const seats = outcomes.map((each) => get(each.partySeats, party));
          expect(get(method.partySeats, party)).toBe(Math.min(...seats));
          expect(get(method.atMost.partySeats, party)).toBe(Math.max(...seats));
        }
      }
    }
    for (const kind of ['lot-required lists', 'lot-required parties', 'no-solution lists'])
      expect(seen).toContain(kind);
  });

  test('a lot with too many outcomes to list still bounds the figures', () => {
    const districts = Array.from({ length: 20 }, (_, at) => ({
      name: `D${at}`,
      seats: 1,
      votes: { A: 5, B: 5, C: 1 },
    }));
    const winners = districts.map(({ name }, at) => ({ district: name, party: 'AB'[at % 2] }));
    const { methods } = compare({
      rules: { quorum: { total: 20 } },
      districts,
      lots: [{ step: 'lists', winners }],
    });
    expect(methods['hagenbach-bischoff']).toMatchObject({
      status: 'lot-required',
      movedBetweenParties: 0,
      atMost: { partySeats: { A: 20, B: 20, C: 0 } },
    });
    expect(methods['hagenbach-bischoff'].lostShare).toBeLessThanOrEqual(6 / 11);
    expect(methods['hagenbach-bischoff'].atMost.lostShare).toBeGreaterThanOrEqual(6 / 11);
    expect(methods['least-squares']).toMatchObject({
      partySeats: { A: 10 },
      atMost: { partySeats: { A: 10 } },
    });
  });

  test("the file's lot decides another method only where it is the very same tie", { tags: 'slow' }, () => {
    const election = withLotsDrawn(fixture('edge-cases/lot-lists'));
    const { methods } = compare(election, { with: ['zurich'] });
    expect(methods.zurich).toMatchObject({ status: 'complete', seats: methods.law.seats });
    expect(methods['least-squares'].status).toBe('lot-required');
    for (let seed = 0; seed < 300; seed++) {
      const drawn = withLotsDrawn(smallElection(seed));
      const others = compare(drawn, { with: ['down', 'zug', 'plain'] }).methods;
      expect(others.plain?.seats).toEqual(others.law?.seats);
    }
  });

  test('a lot among candidates leaves the comparison whole', () => {
    const candidates = { A: ['X', 'Y'].map((name) => ({ name, votes: 5 })) };
    const { status, methods } = compare(one(1, { A: 9, B: 2 }, { candidates }));
    expect(status).toBe('lot-required');
    expect(methods['hagenbach-bischoff']).toMatchObject({ status: 'complete', seats: { N: { A: 1 } } });
  });
});

describe('further methods', () => {
  test('an election under the old system is set beside the biproportional method', () => {
    const election = fixture('elections/zug-national-2015');
    const { methods } = compare(election, { with: ['standard'] });
    expect(methods['hagenbach-bischoff']).toEqual(methods.law);
    expect(methods.plain.seats).toEqual(allocate({ ...election, rules: 'plain' }).seats);
    expect(methods.standard.rules.system).toBe('separate');
  });

  test("a rounding keeps the election's quorum", () => {
    expect(compare(zurich, { with: ['down'] }).methods.down.seats).toEqual(
      allocate({ ...zurich, rules: { extends: 'zurich', rounding: 'down' } }).seats,
    );
  });

  test('districts keep their seats, unless the rules speak of step 1', () => {
    const rules = { minimumDistrictSeats: 4 };
    const { methods } = compare(example, { with: [{ name: '__proto__', rules }] });
    expect(get(methods, '__proto__').seats).toEqual(allocate({ ...example, rules }).seats);
    const old = compare({ ...example, rules }).methods['hagenbach-bischoff'];
    for (const row of Object.values(old.seats)) expect(Object.values(row).reduce((a, b) => a + b)).toBe(4);
  });

  test.each([
    [['zurch'], /Did you mean "zurich"/],
    [[{ name: 'law', rules: 'zug' }], /"law"/],
    [[{ name: 'mine', rules: { quorom: {} } }], /Did you mean "quorum"/],
    [[{ name: 'mine' }], /rules/],
    [[null], /with\[0\]/],
    ['zug', /with/],
  ])('%j is bad input', (wanted, message) => {
    expect(() => compare(example, { with: wanted })).toThrow(
      expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) }),
    );
  });
});
