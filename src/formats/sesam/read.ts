import { groupBy } from '../../election/records.js';
import { sumOf } from '../../exact/sum.js';
import { say } from '../../language/language.js';
import { exportWords } from '../../language/words.js';
import type { Count, Figure, ListFigure, Tally } from '../count/count.js';
import {
  byCandidates,
  checkRoster,
  checkSums,
  enterFigures,
  enterLists,
  inListOrder,
  membership,
  noteRenamed,
  sharedTitle,
} from '../count/lists.js';
import { sourcesIn } from '../count/panachage.js';
import { type Export, isExport, numberKey, type Row, readRows } from '../count/rows.js';
import { type Grid, gridPlace } from '../table/grid.js';
import { truthOf } from '../table/vocabulary.js';
import { yearIn } from '../texts.js';
import type { ReadOptions } from '../types.js';
import { usualHeader } from './headers.js';

const NAMED = ['Kandidatenstimmen unveränderte Wahlzettel', 'Kandidatenstimmen veränderte Wahlzettel'];
const ADDITIONAL = ['Zusatzstimmen unveränderte Wahlzettel', 'Zusatzstimmen veränderte Wahlzettel'];
const VOTES = 'Stimmen Total aus Wahlzettel';

const SESAM: Export = {
  system: 'SESAM',
  marks: ['Wahlkreis-Nr', 'Kandidaten-Nr', VOTES],
  required: ['Anzahl Sitze', 'Wahlkreisbezeichnung', 'Listen-Nr', 'Name', ...NAMED, ...ADDITIONAL],
  votes: [...NAMED, ...ADDITIONAL, VOTES, 'Stimmberechtigte', 'Wahlzettel'],
  reworded: usualHeader,
};

const FIGURE_COLUMNS: [Figure, string][] = [
  ['eligibleVoters', 'Stimmberechtigte'],
  ['ballotsReceived', 'Wahlzettel'],
  ['blankBallots', 'Leere Wahlzettel'],
  ['invalidBallots', 'Ungültige Wahlzettel'],
  ['validBallots', 'Total der gültigen Wahlzettel'],
  ['unchangedBallots', 'Unveränderte Wahlzettel'],
  ['ballotsWithoutList', 'Veränderte Wahlzettel ohne Bezeichnung'],
  ['blankVotes', 'Leere Stimmen'],
];
const LIST_COLUMNS: [ListFigure, string][] = [
  ['unchangedBallots', 'Unveränderte Wahlzettel Liste'],
  ['changedBallots', 'Veränderte Wahlzettel Liste'],
];
/** The panachage has a column for each list, as "01 FDP" or "00 OHNE". */
const SOURCE_COLUMNS = /^(\d{1,3}[a-z]?)[\s_.]+\S/i;

export const isSesam = (grid: Grid): boolean => isExport(grid, SESAM);

const nameOf = (row: Row): string => `${row.text('Name')} ${row.text('Vorname')}`.trim();
const listOf = (row: Row): string => numberKey(row.text('Listen-Nr'));
const circleOf = (row: Row): string => `${row.text('Wahlkreis-Nr')}\n${row.text('Wahlkreisbezeichnung')}`;

/** Reads exports of SESAM Wahlen: a row for each candidate in each "Wahlkreis", which is a counting circle. */
export function readSesam(grids: Grid[], count: Count, options: ReadOptions): void {
  const { findings } = count;
  const rows = grids.flatMap((grid) => readRows(grid, SESAM, options, findings));
  for (const row of rows) for (const column of [...SESAM.marks, ...SESAM.required]) row.require(column);
  findings.finish();
  const first = rows[0]!;
  const dayOf = (row: Row): string => row.date('Wahltermin').date ?? row.text('Wahltermin');
  const later = rows.find((row) => dayOf(row) !== dayOf(first));
  if (later)
    findings.stop(
      'conflicting-files',
      later.at('Wahltermin'),
      say(exportWords).twoDays(dayOf(first), dayOf(later)),
    );

  const circles = groupBy(rows, (row) => `${row.text('Wahlbezeichnung')}\n${circleOf(row)}`);
  const districts = byCandidates(
    circles.values(),
    (row) => `${row.text('Wahlbezeichnung')}\n${numberKey(row.text('Kandidaten-Nr'))}\n${nameOf(row)}`,
  );
  const titles = districts.map(([row]) => row!.text('Wahlbezeichnung'));
  count.head = { ...sharedTitle(titles), ...first.date('Wahltermin'), ...count.head };
  const namesakes = groupBy(titles, (title) => title);
  for (const [index, district] of districts.entries()) {
    const [row, title] = [district[0]!, titles[index]!];
    const several = district.some((other) => circleOf(other) !== circleOf(row));
    const titled = several && title !== '' && namesakes.get(title)!.length === 1;
    readDistrict(district, titled ? title : row.text('Wahlkreisbezeichnung'), count);
  }
  noteRenamed(count, gridPlace(grids[0]!));
}

function readDistrict(rows: Row[], name: string, count: Count): void {
  const place = rows[0]!.at('Wahlkreisbezeichnung');
  const district = count.district(name, place);
  // Two elections in one place, as of a canton's and a town's parliament.
  if (district.circles.size > 0) count.twice(name, place, district.place);
  const firsts = [...groupBy(rows, listOf).values()].map(([row]) => row!);
  const lists = firsts.map((row) => ({
    number: row.text('Listen-Nr'),
    names: [row.text('Parteikurzbezeichnung'), row.text('Parteibezeichnung')],
    seats: row.count('Anzahl Sitze Liste', 'seats'),
    place: row.at('Listen-Nr'),
    ...membership(row.text('HLV-Nr'), row.text('ULV-Nr')),
  }));
  const parties = new Map(
    enterLists(lists, district, count).map((party, index) => [listOf(firsts[index]!), party]),
  );
  const circles = new Map<string, Tally>();
  for (const [key, [row]] of groupBy(rows, circleOf)) circles.set(key, readCircle(row!));

  for (const row of inListOrder(rows, (each) => each.text('Kandidaten-Nr'))) {
    const [circle, party] = [circles.get(circleOf(row))!, parties.get(listOf(row))!];
    const seats = row.count('Anzahl Sitze', 'seats');
    if (seats !== undefined) count.setSeats(district, seats, row.at('Anzahl Sitze'));
    const sum = (columns: string[]): number => sumOf(columns, (column) => row.count(column, 'votes') ?? 0);
    const additional = sum(ADDITIONAL);
    count.repeatVotes(circle, party, sum(NAMED) + additional, row.at(NAMED[0]));
    count.setListFigure(circle, 'additionalVotes', party, additional, row.at(ADDITIONAL[1]));
    for (const [figure, column] of LIST_COLUMNS) {
      const value = row.count(column);
      if (value !== undefined) count.setListFigure(circle, figure, party, value, row.at(column));
    }
    const id = row.text('Kandidaten-Nr');
    count.setCandidate(circle, party, numberKey(id), {
      name: nameOf(row),
      votes: sum([VOTES]),
      sources: sourcesIn(row, SOURCE_COLUMNS, parties),
      unchangedVotes: row.count('Stimmen unveränderte Wahlzettel', 'votes'),
      id,
      birthYear: yearIn(row.text('Jahrgang')),
      incumbent: row.has('Bisher')
        ? /^bisher/i.test(row.text('Bisher')) || truthOf(row.text('Bisher'))
        : undefined,
      place: row.at('Kandidaten-Nr'),
    });
    if (truthOf(row.text('Gewählt'))) count.setElected(district, party, numberKey(id));
  }
  checkRoster([...circles.values()], count);
  count.findings.finish();
  for (const circle of circles.values()) checkSums(circle, district.seats?.value, count);

  function readCircle(row: Row): Tally {
    const at = row.at('Wahlkreisbezeichnung');
    const circle = count.tally(district, row.text('Wahlkreisbezeichnung'), at, row.text('Wahlkreis-Nr'));
    circle.counted = true;
    enterFigures(row, FIGURE_COLUMNS, circle, count);
    const headed = row.count('Veränderte Wahlzettel mit Bezeichnung');
    const others = circle.figures.get('ballotsWithoutList');
    if (headed !== undefined && others)
      count.setFigure(circle, 'changedBallots', headed + others.value, others.place);
    // As "7 von 11": the others are still counting, and have no rows.
    const [done, all] = row.text('Anzahl Gemeinden').match(/\d+/g) ?? [];
    if (all !== undefined && done !== all) count.provisional ??= row.at('Anzahl Gemeinden');
    return circle;
  }
}
