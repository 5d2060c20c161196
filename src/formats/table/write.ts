import type { CheckedElection } from '../../election/check.js';
import { own } from '../../election/records.js';
import type { Election } from '../../election/types.js';
import { fromNumber, toExactString } from '../../exact/decimal.js';
import type { Language } from '../../language/language.js';
import { headerWords } from '../../language/words.js';
import { allianceMarks } from '../count/alliances.js';
import { add } from '../count/count.js';
import { guardCell } from '../csv/cell.js';
import { roleOf, splitLabel } from './vocabulary.js';

type Rows = (string | number | undefined)[][];

const NO_LIST = '–';
const DETAILS = ['number', 'printed', 'occupation', 'residence', 'origin'] as const;

export interface TableStyle {
  heading?: string;
  language: Language;
  /** Real totals show that a row or column which happens to be the sum of the others is none. */
  totals: boolean;
}

/** A row for each district. With alliances or list numbers, or where a party's name would pass for a header, a row for each list. */
function voteRows(
  { document, parties, districtSeats, size }: CheckedElection,
  { language, totals }: TableStyle,
): Rows {
  const words = headerWords[language];
  const { districts } = document;
  const sum = (counts: (number | undefined)[]): number =>
    counts.reduce<number>((all, count = 0) => add(all, count), 0);
  const populated = districts.some(({ population }) => population !== undefined);
  const regional = districts.some(({ region }) => region !== undefined);
  const lead = (...cells: Rows[number]): Rows[number] =>
    cells.filter((_, at) => [true, true, populated, regional][at]);
  const head = lead(words.district, words.seats, words.population, words.region);
  const figures = districts.map(({ name, seats, population, region }) =>
    lead(name, districtSeats && seats, population, region),
  );
  const counts = districts.map(({ votes }) => parties.map((party) => own(votes, party)));
  // The parliament's size is the total of the seats, also while no district has any.
  const foot = (...cells: Rows[number]): Rows =>
    totals || !districtSeats
      ? [[...lead('Total', size, undefined, undefined), ...(totals ? cells : [])]]
      : [];
  const pad = (rows: Rows): Rows => rows.map((row) => Array.from(rows[0]!, (_, column) => row[column]));
  // A row without any figure would mean that the district has not been counted.
  const listless = (index: number): boolean =>
    districts[index]!.votes !== undefined && counts[index]!.every((count) => count === undefined);

  const ofLists = districts.some(
    ({ alliances, listNumbers = {} }) => alliances?.length || Object.keys(listNumbers).length,
  );
  if (ofLists || parties.some((party) => roleOf(party) || splitLabel(party).qualifier)) {
    const lists = counts.flatMap((row, index) => {
      const district = districts[index]!;
      const marks = allianceMarks(district);
      const standing = parties.flatMap((party, at) =>
        row[at] === undefined
          ? []
          : [[party, row[at], own(district.listNumbers, party), ...(marks.get(party) ?? [])]],
      );
      return (standing.length > 0 ? standing : [[parties[0], NO_LIST]]).map((cells) => [
        ...figures[index]!,
        ...cells,
      ]);
    });
    const columns = [...head, words.party, words.votes, words.listNumber, words.alliance, words.subAlliance];
    return withoutUnused(pad([columns, ...lists, ...foot('Total', sum(counts.map(sum)))]), head.length + 2);
  }
  const rows = counts.map((row, index) => [
    ...figures[index]!,
    ...(listless(index) ? row.map(() => NO_LIST) : row),
    sum(row),
  ]);
  const partySums = parties.map((_, party) => sum(counts.map((row) => row[party])));
  return pad([
    [...head, ...parties, ...(totals ? ['Total'] : [])],
    ...rows,
    ...foot(...partySums, sum(partySums)),
  ]);
}

/** Of the columns after the first `fixed`, only those with something under their header. */
function withoutUnused(rows: Rows, fixed: number): Rows {
  const used = rows[0]!.map(
    (_, column) => column < fixed || rows.some((row, at) => at > 0 && row[column] !== undefined),
  );
  return rows.map((row) => row.filter((_, column) => used[column]));
}

function candidateRows({ districts }: Election, language: Language): Rows {
  const words = headerWords[language];
  const rows = districts.flatMap(({ name: district, candidates = {} }) =>
    Object.entries(candidates).flatMap(([party, list]) => {
      // Without an id, the second of two like rows would be taken for a slip.
      const twins =
        new Set(list.map(({ name }) => name)).size < list.length && list.every(({ id }) => id === undefined);
      return list.map(({ name, votes, id, person, birthYear, incumbent, ...more }, index) => [
        district,
        party,
        name,
        votes,
        twins ? index + 1 : id,
        person,
        birthYear?.toString(),
        incumbent === undefined ? undefined : words[incumbent ? 'yes' : 'no'],
        ...DETAILS.map((key) => more[key]?.toString()),
      ]);
    }),
  );
  const head = [
    words.district,
    words.party,
    words.candidate,
    words.votes,
    words.id,
    words.person,
    words.birthYear,
    words.incumbent,
    ...DETAILS.map((key) => words[key]),
  ];
  return rows.length === 0 ? [] : withoutUnused([head, ...rows], 4);
}

export async function writeCsv(election: CheckedElection, style: TableStyle): Promise<Uint8Array> {
  const { formatCsv } = await import('../csv/write.js');
  // A fourth place keeps 1.234 from being read as thousands.
  const decimal = (value: number): string => toExactString(fromNumber(value)).replace(/\.\d{3}$/, '$&0');
  const rows = voteRows(election, style).map((row) =>
    row.map((cell) => (typeof cell === 'number' ? decimal(cell) : cell)),
  );
  return new TextEncoder().encode(formatCsv(style.heading ? [[style.heading], ...rows] : rows));
}

function workbookText(text: string): string {
  // The library mistakes "constructor" for a text that it already has. A space at the end is not read.
  if (text in {}) return `${text} `;
  const spell = (letter: string): string => `_x${letter.charCodeAt(0).toString(16).padStart(4, '0')}_`;
  // A workbook spells control characters as "_x001b_", and reads "_x0041_" as "A".
  return (text.startsWith("'") ? guardCell(text) : text).replace(/_(?=x[\da-f]{4}_)|[^\P{Cc}\s]/giu, spell);
}

export async function writeWorkbook(election: CheckedElection, style: TableStyle): Promise<Uint8Array> {
  const { default: write } = await import('write-excel-file/universal');
  const tables = [voteRows(election, style), candidateRows(election.document, style.language)];
  const sheets = tables
    .filter(({ length }) => length > 0)
    .map((rows, index) => ({
      sheet: headerWords[style.language].sheets[index]!,
      stickyRowsCount: 1,
      stickyColumnsCount: 1,
      columns: rows[0]!.map((_, column) => ({
        width: Math.min(
          50,
          rows.reduce((most, row) => Math.max(most, String(row[column] ?? '').length), 6) + 3,
        ),
      })),
      data: rows.map((row, number) =>
        row.map((value, column) => {
          if (value === undefined) return null;
          if (typeof value === 'number')
            return { value, type: Number, ...(Number.isInteger(value) && { format: '#,##0' }) };
          const overNumbers = number === 0 && rows.some((cells) => typeof cells[column] === 'number');
          // The format "@" keeps "=A" text, also after someone has edited the cell.
          return {
            value: workbookText(value),
            type: String,
            format: '@',
            ...(number === 0 && { fontWeight: 'bold' as const }),
            ...(overNumbers && { align: 'right' as const }),
          };
        }),
      ),
    }));
  if (style.heading) {
    sheets[0]!.data.unshift([{ value: workbookText(style.heading), type: String, format: '@' }]);
    sheets[0]!.stickyRowsCount++;
  }
  return new Uint8Array(await (await write(sheets).toBlob()).arrayBuffer());
}
