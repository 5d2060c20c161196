// Our own result.csv and result.xlsx. Their layout is known, so nothing about them is judged.
import type { Place } from '../../election/input-error.js';
import { entry, groupBy } from '../../election/records.js';
import { LANGUAGES, type Language, say } from '../../language/language.js';
import { partWords, stepWords, tableWords, workbookWords } from '../../language/words.js';
import { asAlliances, type Membership } from '../count/alliances.js';
import type { Count, CountedDistrict } from '../count/count.js';
import type { ReadOptions } from '../types.js';
import { type Cell, cellPlace, type Grid } from './grid.js';
import { NumberReader } from './numbers.js';
import { readNames } from './published-names.js';

const CSV_HEAD = 'district,party,votes,seats,district_seats,party_seats,qualified,voter_number';

/** A row under its header. */
interface Line {
  text(column: string | number): string;
  count(column: string | number, quantity?: 'votes' | 'seats' | 'population'): number | undefined;
  place: Place;
}

const isResultCsv = ({ rows }: Grid): boolean => rows[0]?.slice(0, 8).join() === CSV_HEAD;

const languageOf = (sheets: Grid[]): Language | undefined =>
  LANGUAGES.find((language) => {
    const { overview, about } = workbookWords[language];
    return sheets[0]?.sheet === overview && String(sheets[0].rows[1]?.[0]).includes(about.slice(0, 40));
  });

/** Reads the published results among the grids, and gives back the others. */
export function readPublished(grids: Grid[], count: Count, options: ReadOptions): Grid[] {
  if (options.layout || Object.keys(options.columns ?? {}).length + (options.ignore?.length ?? 0) > 0)
    return grids;
  return [...groupBy(grids, ({ file }) => file).values()].flatMap((sheets) => {
    const language = languageOf(sheets);
    if (language) readWorkbook(sheets, language, count);
    else if (sheets.length === 1 && isResultCsv(sheets[0]!)) readCsv(sheets[0]!, count, options);
    else return sheets;
    return [];
  });
}

function linesOf(grid: Grid, headRow: number, count: Count, decimal?: '.' | ','): Line[] {
  const header = grid.rows[headRow] ?? [];
  const body = grid.rows.slice(headRow + 1);
  const numbers = new NumberReader([], { whole: false, decimal: decimal ?? '.' }, count.findings);
  const indexOf = (column: string | number): number =>
    typeof column === 'number' ? column : header.indexOf(column);
  return body.flatMap((cells, index): Line[] => {
    const at = (column: number): Place => cellPlace(grid, headRow + 1 + index, column, header[column]);
    const cell = (column: string | number): Cell => cells[indexOf(column)] ?? '';
    const line: Line = {
      text: (column) => String(cell(column)),
      count: (column, quantity = 'votes') => numbers.read(cell(column), quantity, () => at(indexOf(column))),
      place: at(0),
    };
    return cell(0) === '' ? [] : [line];
  });
}

function enterList(
  count: Count,
  district: CountedDistrict,
  party: string,
  votes: number | undefined,
  { place }: Line,
): void {
  if (votes !== undefined) count.setVotes(district.whole, count.party(party, place), votes, place);
}

function noteSeats(
  count: Count,
  district: CountedDistrict,
  party: string,
  seats: number | undefined,
  { place }: Line,
): void {
  district.officialSeats ??= new Map();
  if (seats !== undefined) district.officialSeats.set(count.party(party, place), seats);
}

function readCsv(grid: Grid, count: Count, { decimal }: ReadOptions): void {
  const memberships = new Map<CountedDistrict, Map<string, Membership>>();
  for (const line of linesOf(grid, 0, count, decimal)) {
    const district = count.district(line.text('district'), line.place);
    const [party, seats] = [line.text('party'), line.count('district_seats', 'seats')];
    district.whole.counted = true;
    district.region ??= line.text('region') || undefined;
    if (seats !== undefined) count.setSeats(district, seats, line.place);
    if (party === '' && line.text('votes') === '') continue;
    if (party === '') count.findings.stop('missing-value', line.place, say(tableWords).noName);
    enterList(count, district, party, line.count('votes'), line);
    noteSeats(count, district, party, line.count('seats', 'seats'), line);
    const membership = { alliance: line.text('alliance'), subAlliance: line.text('sub_alliance') };
    entry(memberships, district, () => new Map()).set(count.party(party, line.place), membership);
  }
  for (const [district, lists] of memberships) district.alliances = asAlliances(lists);
}

function readWorkbook(sheets: Grid[], language: Language, count: Count): void {
  const [t, w] = [stepWords[language], workbookWords[language]];
  /** A region's sheets have its number after their names. The header stands below a title and some settings. */
  const tables = (key: keyof typeof w.sheets): { header: Cell[]; lines: Line[] }[] =>
    sheets
      .filter(({ sheet }) => sheet!.replace(/ \d+$/, '') === w.sheets[key].name)
      .map((grid) => {
        const headRow = grid.rows.findIndex((row, at) => at > 1 && row[0] === t.district);
        return { header: grid.rows[headRow] ?? [], lines: linesOf(grid, headRow, count) };
      });
  const lines = (key: keyof typeof w.sheets): Line[] => tables(key).flatMap((table) => table.lines);
  const { keyOf, title, namesIn } = readNames(sheets, language);
  const hasHead = Object.keys(count.head).length > 0;
  count.head.title ??= title;
  const districtOf = (line: Line): CountedDistrict =>
    count.district(keyOf('district', line.text(0)), line.place);
  const partyOf = (name: string): string => keyOf('party', name);

  const { region, reasons } = partWords[language];
  // Step 1 by quotas has further rows below the total.
  const seated = lines('districts');
  for (const line of seated.slice(
    0,
    seated.findLastIndex((each) => each.text(0) === t.total),
  )) {
    const district = districtOf(line);
    const seats = line.count(line.text(w.published) === '' ? t.seats : w.published, 'seats');
    const population = line.count(t.population, 'population');
    district.whole.counted = true;
    if (seats !== undefined) count.setSeats(district, seats, line.place);
    if (population !== undefined) count.setFigure(district.whole, 'population', population, line.place);
    const filled = Object.values(reasons).reduce(
      (text, reason) => text.replace(`. ${reason}`, ''),
      line.text(w.filled),
    );
    if (filled.startsWith(region(''))) district.region = keyOf('region', filled.slice(region('').length));
  }
  for (const { header, lines } of tables('votes'))
    for (const line of lines.slice(0, -1))
      for (let column = 1; column < header.length - 1; column++)
        enterList(count, districtOf(line), partyOf(String(header[column])), line.count(column), line);
  for (const line of lines('others'))
    enterList(count, districtOf(line), partyOf(line.text(1)), line.count(2), line);
  for (const line of [...lines('lists'), ...lines('others')])
    noteSeats(count, districtOf(line), partyOf(line.text(1)), line.count(w.published, 'seats'), line);
  for (const [index, line] of lines('candidates').entries()) {
    const candidate = { name: line.text(2), votes: line.count(3) ?? 0, place: line.place };
    count.setCandidate(
      districtOf(line).whole,
      count.party(partyOf(line.text(1)), line.place),
      `#${index}`,
      candidate,
    );
  }

  // Each alliance is named by its members, and is followed by its sub-alliances.
  for (const [district, rows] of groupBy(lines('alliances'), districtOf)) {
    const lists = new Map<string, Membership>();
    for (const line of rows)
      for (const party of membersOf(line.text(1), district, partyOf)) {
        const membership = lists.get(party);
        if (membership) membership.subAlliance = line.text(1);
        else lists.set(party, { alliance: line.text(1), subAlliance: '' });
      }
    district.alliances = asAlliances(lists);
  }
  const names = hasHead ? undefined : namesIn(count);
  if (names) count.head.names = names;
}

/** "A + B". A party's own name may have a plus in it. */
function membersOf(name: string, { whole }: CountedDistrict, partyOf: (name: string) => string): string[] {
  const parts = name.split(' + ');
  const members: string[] = [];
  while (parts.length > 0) {
    const length =
      parts.findLastIndex((_, last) => whole.votes.has(partyOf(parts.slice(0, last + 1).join(' + ')))) + 1;
    members.push(partyOf(parts.splice(0, Math.max(1, length)).join(' + ')));
  }
  return members;
}
