import { describe, expect, test } from 'vitest';
import { findErrors } from '../../src/election/protocol/checks.js';
import { writeDeliveries } from '../../src/formats/ech/write.js';
import { protocolsOf } from '../../src/formats/protocols.js';
import { allocate } from '../../src/law/allocate.js';
import { HAS_THIRD_PARTY } from '../support/fixtures.js';
import { csv } from './export-samples.js';
import { oneGovCsv, oneGovRows } from './onegov-export.js';
import { noticesOf, read, thirdParty } from './support.js';

const OPTIONS = { rules: 'hagenbach-bischoff', panachage: true };
const protocols = ({ election, counts }) => protocolsOf(election, counts);

// Two seats. A has 10 unchanged ballots and the changed "a1 b1" and "a1"; B has 3 unchanged; "a2" has no list.
const sesam = (change = {}) =>
  csv(
    [
      ['01', 'A', 'a1', 10, 2, 20, 3, 1, 12, { '01 A': 2, '02 B': '', '00 OHNE': 0 }],
      ['01', 'A', 'a2', 10, 2, 20, 3, 1, 11, { '01 A': 0, '02 B': '', '00 OHNE': 1 }],
      ['02', 'B', 'b1', 3, 0, 6, 1, 0, 7, { '01 A': 1, '02 B': 0, '00 OHNE': 0 }],
    ].map(([list, party, name, unchanged, changed, printed, written, additional, votes, sources], at) => ({
      Wahltermin: '2024-10-20',
      'Anzahl Sitze': 2,
      'Wahlkreis-Nr': 2701,
      Wahlkreisbezeichnung: 'Hill',
      Stimmberechtigte: 40,
      Wahlzettel: 16,
      'Leere Wahlzettel': 0,
      'Ungültige Wahlzettel': 0,
      'Veränderte Wahlzettel ohne Bezeichnung': 1,
      'Leere Stimmen': 1,
      'Listen-Nr': list,
      Parteikurzbezeichnung: party,
      'Unveränderte Wahlzettel Liste': unchanged,
      'Veränderte Wahlzettel Liste': changed,
      'Kandidatenstimmen unveränderte Wahlzettel': printed,
      'Zusatzstimmen unveränderte Wahlzettel': 0,
      'Kandidatenstimmen veränderte Wahlzettel': written,
      'Zusatzstimmen veränderte Wahlzettel': additional,
      'Kandidaten-Nr': `${list}0${at + 1}`,
      Name: name,
      'Stimmen Total aus Wahlzettel': votes,
      ...sources,
      ...change[name],
    })),
  );
const SOURCES = [[{ A: 2 }, { '': 1 }], [{ A: 1 }]];

describe('panachage', () => {
  test('is read from SESAM, and comes back from eCH-0252', async () => {
    const reading = await read(sesam(), OPTIONS);
    const [circle] = protocols(reading);
    expect([circle.lists.map(({ sources }) => sources), reading.notices]).toEqual([SOURCES, []]);
    const { election } = reading;
    const { information, results } = writeDeliveries(
      { election, result: allocate(election), circles: [circle], canton: 'BS' },
      { language: 'de', version: '1' },
    );
    const [back] = protocols(await read({ information, results }, OPTIONS));
    expect(back.lists.map(({ sources }) => sources)).toEqual(SOURCES);
    expect(back.lists[1].unchangedVotes).toEqual([6]);
  });

  test.each([
    [{ a1: { '01 A': 3 } }, /"a1" has 3 votes from changed ballots/],
    [{ a1: { '01 A': 1, '02 B': 1 } }, /ballots of "A" give 23 votes, but 12 ballots × 2 make 24/],
    [{ a2: { '00 OHNE': 11 } }, /the ballots of "A" give 14 votes/],
  ])('that does not add up is left out with a notice: %o', async (change, message) => {
    const reading = await read(sesam(change), OPTIONS);
    expect(noticesOf(reading)).toMatch(message);
    expect(noticesOf(reading)).toMatch(/The panachage of "Hill" is left out/);
    expect(reading.circles[0].sources).toBeUndefined();
  });

  test.each([
    [
      (circle) => ({ ...circle, ballotsWithoutList: 2, changedBallots: undefined }),
      /without a list have 2 lines/,
    ],
    [
      (circle) => ({ ...circle, lists: circle.lists.with(1, { ...circle.lists[1], sources: [] }) }),
      /lacks candidates/,
    ],
    [
      (circle) => ({ ...circle, lists: circle.lists.with(1, { ...circle.lists[1], sources: [{ C: 1 }] }) }),
      /from "C", which has no list/,
    ],
  ])('is among the checks of a protocol (%#)', async (spoil, message) => {
    const reading = await read(sesam(), OPTIONS);
    const lists = Object.entries(reading.election.districts[0].candidates).map(([party, candidates]) => ({
      party,
      candidates,
    }));
    const errors = (circle) => findErrors(circle, { votesPerBallot: 2, lists }).map(({ text }) => text.en);
    const [circle] = protocols(reading);
    expect(errors(circle)).toEqual([]);
    expect(errors(spoil(circle)).join()).toMatch(message);
  });

  test('is read from OneGov by candidate, and from list to list for the whole district', async () => {
    const rows = oneGovRows().map((row) => ({
      ...row,
      list_panachage_votes_from_list_2: row.list_id === 1 ? 9 : 'NA',
      list_panachage_votes_from_list_999: 4,
      candidate_panachage_votes_from_list_2: row.candidate_id === '12' ? row.entity_id : '',
      candidate_panachage_votes_from_list_999: 1,
    }));
    const [, birch] = protocols(await read(oneGovCsv(rows), OPTIONS));
    expect(birch.lists[0]).toMatchObject({
      sources: [{ B: 2, '': 1 }, { '': 1 }],
      districtSources: { B: 9, '': 4 },
    });
    const over = await read(
      oneGovCsv(rows.map((row) => ({ ...row, list_panachage_votes_from_list_999: 99 }))),
      OPTIONS,
    );
    expect(noticesOf(over)).toMatch(/"C" has 99 votes from changed ballots, more than its 90/);
  });
});

test.skipIf(!HAS_THIRD_PARTY).each([
  [['sesam/basel-2024.csv'], 'sources', 46],
  [['ech-0252/grisons-2023-information.xml', 'ech-0252/grisons-2023-results.xml.gz'], 'sources', 2525],
  [['onegov/zug-2018.csv'], 'districtSources', 64],
])(
  'the panachage of %s adds up (needs ../shared/third-party)',
  { tags: 'slow' },
  async (paths, key, lists) => {
    const all = protocols(await read(thirdParty(...paths), { ...OPTIONS, rules: { system: 'separate' } }));
    expect(all.flatMap((circle) => circle.lists).map((list) => key in list)).toEqual(Array(lists).fill(true));
  },
);
