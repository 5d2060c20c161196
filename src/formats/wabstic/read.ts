import { groupBy } from '../../election/records.js';
import { sumOf } from '../../exact/sum.js';
import { say } from '../../language/language.js';
import { exportWords, wabstiWords } from '../../language/words.js';
import type { Count, CountedDistrict, Figure, Tally } from '../count/count.js';
import {
  checkSums,
  enterFigures,
  enterLists,
  inListOrder,
  membership,
  noteRenamed,
  sharedTitle,
} from '../count/lists.js';
import { numberKey, type Row } from '../count/rows.js';
import { type Grid, gridPlace } from '../table/grid.js';
import { truthOf } from '../table/vocabulary.js';
import { yearIn } from '../texts.js';
import type { ReadOptions } from '../types.js';
import { type Files, sortFiles } from './files.js';

/** The ballots without a list's name. Their unused lines are the empty votes. */
const NO_LIST = '99';

const FIGURE_COLUMNS: [Figure, string][] = [
  ['eligibleVoters', 'Stimmberechtigte'],
  ['ballotsReceived', 'StmAbgegeben'],
  ['blankBallots', 'StmLeer'],
  ['invalidBallots', 'StmUngueltig'],
  ['validBallots', 'StmGueltig'],
  ['unchangedBallots', 'AnzWZUnveraendert'],
  ['ballotsWithoutList', 'AnzWZAmtlLeer'],
];

/** One "Geschäft" of the export. */
interface Business {
  district: CountedDistrict;
  /** By the lists' numbers. */
  parties: Map<string, string>;
}

const keyIn = (row: Row, column: string): string => numberKey(row.require(column).text(column));
const businessOf = (row: Row): string => keyIn(row, 'SortGeschaeft');

/** A candidate's number is the list's and two digits of the position, as "0112" or "01.12". */
function candidateIn(row: Row): { list: string; key: string } {
  const number = row.require('KNR').text('KNR');
  // A spreadsheet makes 1.1 of "01.10".
  const [list, position] = number.includes('.') ? number.split('.') : [number.slice(0, -2), number.slice(-2)];
  return { list: numberKey(list!), key: `${numberKey(list!)} ${position!.padEnd(2, '0')}` };
}

/** Reads the files of a WabstiC export of proportional elections, each of which is a district. */
export function readWabstic(grids: Grid[], count: Count, options: ReadOptions): void {
  const files = sortFiles(grids, options, count.findings);
  const businesses = readLists(files, count);
  const known = <Value>(
    all: Map<string, Value>,
    key: string,
    row: Row,
    column: string,
    file: string,
  ): Value =>
    all.get(key) ??
    count.findings.stop(
      'unknown-name',
      row.at(column),
      say(wabstiWords).unknown(row.text(column), `${file}.csv`),
    );
  const business = (row: Row): Business =>
    known(businesses, businessOf(row), row, 'SortGeschaeft', 'WP_Listen');
  for (const row of [...(files.WP_Wahl ?? []), ...(files.WPStatic_Gemeinden ?? [])]) business(row);

  const totals = groupBy(files.WP_Kandidaten ?? [], (row) => `${businessOf(row)} ${candidateIn(row).key}`);
  for (const row of inListOrder(files.WPStatic_Kandidaten ?? [], (each) => candidateIn(each).key)) {
    const [{ district, parties }, { list, key }] = [business(row), candidateIn(row)];
    const party = known(parties, list, row, 'KNR', 'WP_Listen');
    const [total, again] = files.WP_Kandidaten
      ? known(totals, `${businessOf(row)} ${key}`, row, 'KNR', 'WP_Kandidaten')
      : [];
    const name = `${row.require('Nachname').text('Nachname')} ${row.text('Vorname')}`.trim();
    if (again) count.twice(name, again.at('KNR'), total!.at('KNR'));
    count.setCandidate(district.whole, party, key, {
      name,
      votes: total?.count('Stimmen', 'votes') ?? 0,
      id: row.text('KNR'),
      birthYear: yearIn(row.text('Jahrgang')),
      incumbent: row.has('Bisher') ? truthOf(row.text('Bisher')) : undefined,
      place: total?.at('Stimmen') ?? row.at('KNR'),
    });
    if (total && truthOf(total.text('Gewaehlt'))) count.setElected(district, party, key);
  }
  const candidate = ({ district, parties }: Business, row: Row) => {
    const { list, key } = candidateIn(row);
    const party = known(parties, list, row, 'KNR', 'WP_Listen');
    const roster = district.whole.candidates.get(party) ?? new Map<string, never>();
    return { party, key, person: known(roster, key, row, 'KNR', 'WPStatic_Kandidaten') };
  };
  for (const row of files.WP_Kandidaten ?? []) candidate(business(row), row);

  const { circles, municipalityOf } = readCircles(files, business, count);
  const circleOf = (row: Row) =>
    known(circles, municipalityOf(row), row, municipalityColumn(row), 'WPStatic_Gemeinden');
  for (const row of files.WP_Gemeinden ?? []) readBallots(row, circleOf(row).circle, count);
  for (const row of files.WP_ListenGde ?? []) {
    const [{ circle, parties }, list] = [circleOf(row), keyIn(row, 'ListNr')];
    const votes = (circle.counted ? row.require('StimmenTotal') : row).count('StimmenTotal', 'votes') ?? 0;
    const place = row.at('StimmenTotal');
    if (list === NO_LIST) count.setFigure(circle, 'blankVotes', votes, place);
    else {
      const party = known(parties, list, row, 'ListNr', 'WP_Listen');
      count.setVotes(circle, party, votes, place);
      const additional = row.count('StimmenZusatz', 'votes');
      if (additional !== undefined) count.setListFigure(circle, 'additionalVotes', party, additional, place);
    }
  }
  for (const row of inListOrder(files.WP_KandidatenGde ?? [], (each) => candidateIn(each).key)) {
    const home = circleOf(row);
    const { party, key, person } = candidate(home, row);
    const votes = (home.circle.counted ? row.require('Stimmen') : row).count('Stimmen', 'votes') ?? 0;
    count.setCandidate(home.circle, party, key, { ...person, votes, place: row.at('Stimmen') });
  }
  count.findings.finish();
  for (const { circle, district, parties } of circles.values()) {
    if (!circle.counted) continue;
    const missing = [...parties.values()].find((party) => !circle.votes.has(party));
    if (missing)
      count.findings.report(
        'missing-value',
        circle.place,
        say(exportWords).noListResult(missing, circle.name),
      );
    else checkSums(circle, district.seats?.value, count);
  }
  noteRenamed(count, gridPlace(files.WP_Listen![0]!.grid));
}

/** The districts, with their lists and the lists' totals. A district's seats are those that its lists won. */
function readLists(files: Files, count: Count): Map<string, Business> {
  const { findings } = count;
  const elections = groupBy(files.WP_Wahl ?? [], businessOf);
  const municipalities = groupBy(files.WPStatic_Gemeinden ?? [], businessOf);
  const lists = groupBy(files.WP_Listen!, businessOf);
  findings.finish();
  const first = files.WP_Wahl?.[0];
  if (first) {
    const titles = files.WP_Wahl!.map((row) => row.text('GeBezOffiziell'));
    count.head = { ...sharedTitle(titles), ...first.date('Sonntag'), ...count.head };
    count.canton ??= first.text('Kanton') || undefined;
  } else if (!files.WP_Gemeinden)
    findings.notice(gridPlace(files.WP_Listen![0]!.grid), say(wabstiWords).noState);

  const keys = [...lists.keys()];
  const names = [
    (key: string) => municipalities.get(key)?.[0]?.text('Wahlkreis'),
    (key: string) => /\(([^()]+)\)$/.exec(elections.get(key)?.[0]?.text('GeBezOffiziell') ?? '')?.[1],
    (key: string) => elections.get(key)?.[0]?.text('GeBezOffiziell'),
  ]
    .map((nameOf) => keys.map(nameOf))
    .find((all) => all.every(Boolean) && new Set(all).size === keys.length);
  return new Map(
    keys.map((key, index) => {
      const place = lists.get(key)![0]!.at('SortGeschaeft');
      const rows = lists.get(key)!.filter((row) => keyIn(row, 'ListNr') !== NO_LIST);
      const district = count.district(names?.[index] ?? key, place);
      const entries = rows.map((row) => ({
        number: row.text('ListNr'),
        names: [row.text('ListCode'), row.text('ListBez')],
        seats: row.count('Sitze', 'seats'),
        place: row.at('ListNr'),
        ...membership(row.text('ListVerb'), row.text('ListUntVerb')),
      }));
      const parties = enterLists(entries, district, count);
      const election = elections.get(key)?.[0];
      const pending = Boolean(election?.count('AnzPendentGde'));
      if (pending) count.provisional ??= election!.at('AnzPendentGde');
      const seats = sumOf(entries, ({ seats = 0 }) => seats);
      if (seats > 0) count.setSeats(district, seats, place);
      for (const [at, row] of rows.entries()) {
        const votes = (pending ? row : row.require('StimmenTotal')).count('StimmenTotal', 'votes') ?? 0;
        count.setVotes(district.whole, parties[at]!, votes, row.at('StimmenTotal'));
      }
      district.whole.counted = true;
      return [
        key,
        { district, parties: new Map(rows.map((row, at) => [keyIn(row, 'ListNr'), parties[at]!])) },
      ];
    }),
  );
}

const municipalityColumn = (row: Row): string => (row.has('SortGemeinde') ? 'SortGemeinde' : 'BfsNrGemeinde');

/** The files by municipality name no election, so a municipality can be in only one. */
function readCircles(files: Files, business: (row: Row) => Business, count: Count) {
  const firsts = [files.WPStatic_Gemeinden, files.WP_Gemeinden, files.WP_ListenGde, files.WP_KandidatenGde];
  const sorted = firsts.every((rows) => rows?.[0]?.has('SortGemeinde') ?? true);
  const municipalityOf = (row: Row): string =>
    sorted ? `${keyIn(row, 'SortGemeinde')} ${row.text('SortGemeindeSub')}` : keyIn(row, 'BfsNrGemeinde');
  const circles = new Map<string, Business & { circle: Tally }>();
  for (const row of files.WP_Gemeinden ? files.WPStatic_Gemeinden! : []) {
    const [home, name] = [business(row), row.require('Gemeinde').text('Gemeinde')];
    const other = circles.get(municipalityOf(row));
    if (other)
      count.findings.stop(
        'duplicate-name',
        row.at('Gemeinde'),
        say(wabstiWords).municipalityTwice(name, other.district.name),
      );
    // The parts of one municipality share its number.
    const number = row.text('BfsNrGemeinde');
    const id = number === '' || home.district.circles.has(number) ? undefined : number;
    const circle = count.tally(home.district, name, row.at('Gemeinde'), id);
    circle.counted = false;
    circles.set(municipalityOf(row), { ...home, circle });
  }
  return { circles, municipalityOf };
}

function readBallots(row: Row, circle: Tally, count: Count): void {
  // The time at which the canton locked the municipality's figures.
  circle.counted = /[1-9]/.test(row.text('Sperrung'));
  enterFigures(row, FIGURE_COLUMNS, circle, count);
  const [headed, others] = [row.count('AnzWZVeraendert'), circle.figures.get('ballotsWithoutList')];
  if (headed !== undefined && others)
    count.setFigure(circle, 'changedBallots', headed + others.value, others.place);
}
