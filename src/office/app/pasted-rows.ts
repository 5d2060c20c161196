// Rows from a spreadsheet, pasted into the set-up. Each column's meaning is only proposed: the person sees and decides it.
import { parse } from 'csv-parse/browser/esm/sync';
import type { Nominee } from '../../election/nominations.js';
import { LABELS } from '../../formats/table/headers.js';
import { truthOf } from '../../formats/table/vocabulary.js';
import { LANGUAGES, say } from '../../language/language.js';
import { cleanName, plainName } from '../../language/spelling.js';
import { type SetupWords, setupWords } from '../../language/words.js';
import { Trouble } from './client.js';

export type Column = keyof SetupWords['columns'];
/** Empty leaves a column out. With `?`, the person has yet to say. */
export type Meaning = Column | '' | '?';
export type PastedRow = Partial<Record<Column, string>> & { name: string };

export const COLUMNS = {
  parties: ['name'],
  districts: ['name', 'size'],
  circles: ['name', 'municipality'],
  candidates: [
    'name',
    'firstName',
    'number',
    'birthYear',
    'incumbent',
    'printed',
    'occupation',
    'residence',
    'origin',
  ],
} as const satisfies Record<string, readonly Column[]>;

/** Headers besides the form's own labels, with commas between them. */
const HEADERS: Partial<Record<Column, string[]>> = {
  name: [LABELS.name, LABELS.lastName, LABELS.candidate, LABELS.municipality, LABELS.district],
  firstName: [LABELS.firstName],
  number: [LABELS.candidateId, 'nr, no, n'],
  municipality: [LABELS.municipalityId, 'nr, no, n'],
  size: ['seats, sitze, sièges, seggi, population, einwohner, bevölkerung, popolazione'],
  birthYear: [LABELS.birthYear, 'date of birth'],
  incumbent: [LABELS.incumbent],
  residence: ['wohngemeinde, ort, lieu de domicile'],
  origin: ['bürgerort, origine, origin'],
};

const YEAR = /(?<!\d)(?:19|20)\d\d(?!\d)/;
const isBirth = (cell: string): boolean => /^(?:\d\d?[./]\d\d?[./])?(?:19|20)\d\d(?:-\d\d-\d\d)?$/.test(cell);

export interface Pasted {
  header?: string[];
  rows: string[][];
  meanings: Meaning[];
}

export function readPasted(text: string, columns: readonly Column[]): Pasted {
  const isHeader = (cells: string[]): boolean =>
    cells.filter((cell) => columnCalled(cell, columns)).length > 1;
  // Spreadsheets give tabs. A comma is usually part of a name, and parts columns only beneath a header.
  const lines = text.split(/[\r\n]+/).filter(Boolean);
  const others = text.includes('\t') || columns.length === 1 ? [] : [';', ','];
  const delimiter = others.find(
    (mark) =>
      lines.some((line) => isHeader(line.split(mark))) ||
      (mark === ';' && lines.every((line) => line.includes(mark))),
  );
  const filled = cellsOf(text, delimiter ?? '\t').filter((cells) => cells.some(Boolean));
  // A title above the header is no row.
  const first = filled.findIndex((cells) => cells.filter(Boolean).length > 1);
  const all = first > 0 && isHeader(filled[first]!) ? filled.slice(first) : filled;
  const places = Array.from({ length: Math.max(0, ...all.map(({ length }) => length)) }, (_, at) => at);
  const headed = places.map((at) => columnCalled(all[0]![at] ?? '', columns));
  // Beside "Cognome", "Nome" is the first name.
  const [given, family] = ['nome', 'cognome'].map(
    (word) => all[0]?.findIndex((cell) => plainName(cell) === word) ?? -1,
  );
  if (given! >= 0 && family! >= 0 && columns.includes('firstName')) headed[given!] = 'firstName';
  // A single line is a name, whatever it says. And "Gemeinde" beside "Name" is no second name.
  if (all.length > 1 && places.length > 1 && headed.includes('name')) {
    const meanings = headed.map((column, at): Meaning => {
      if (column === undefined) return '';
      return headed.indexOf(column) === headed.lastIndexOf(column) ? headed[at]! : '?';
    });
    return { header: all[0], rows: all.slice(1), meanings };
  }
  const meanings: Meaning[] = [];
  for (const at of places) {
    const cells = all.flatMap((row) => row[at] || []);
    const guess = places.length === 1 ? 'name' : guessColumn(cells, columns);
    meanings.push(cells.length === 0 ? '' : guess && !meanings.includes(guess) ? guess : '?');
  }
  return { rows: all, meanings };
}

/** A spreadsheet quotes a cell that has a line break. A quote that is never closed is only a letter. */
function cellsOf(text: string, delimiter: string): string[][] {
  const read = (quote: string | false): string[][] =>
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      quote,
      relax_quotes: true,
      relax_column_count: true,
    });
  try {
    return read('"').map((cells) => cells.map(cleanName));
  } catch {
    return read(false).map((cells) => cells.map(cleanName));
  }
}

function columnCalled(header: string, columns: readonly Column[]): Column | undefined {
  return columns.find((column) =>
    [...LANGUAGES.map((language) => setupWords[language].columns[column]), ...(HEADERS[column] ?? [])]
      .flatMap((labels) => labels.split(','))
      .some((label) => plainName(label) === plainName(header)),
  );
}

function guessColumn(cells: string[], columns: readonly Column[]): Column | undefined {
  if (columns.includes('birthYear') && cells.every(isBirth)) return 'birthYear';
  if (cells.every((cell) => /^\d[\d.'’ ]*$/.test(cell)))
    return columns.find((column) => ['number', 'municipality', 'size'].includes(column));
  return cells.every((cell) => columnCalled(cell, columns) === 'incumbent') ? 'incumbent' : 'name';
}

/** Columns of one meaning are joined. */
export function rowsOf({ rows, meanings }: Pasted): PastedRow[] {
  return rows.map((cells, index) => {
    const row: Partial<PastedRow> = {};
    for (const [at, meaning] of meanings.entries())
      if (meaning !== '' && meaning !== '?' && cells[at])
        row[meaning] = row[meaning] ? `${row[meaning]} ${cells[at]}` : cells[at];
    if (!row.name) throw new Trouble('bad-input', say(setupWords).noNameInRow(index + 1));
    return row as PastedRow;
  });
}

/** A row that repeats the one above in every detail is a name that the list prints twice. Of a birthday, only the year is kept. */
export function candidatesOf(rows: PastedRow[]): Omit<Nominee<string>, 'key'>[] {
  const people: Omit<Nominee<string>, 'key'>[] = [];
  for (const [index, row] of rows.entries()) {
    const { name, firstName, number, birthYear, incumbent, printed, occupation, residence, origin } = row;
    const repeats = Object.keys(row).length > 1 && JSON.stringify(row) === JSON.stringify(rows[index - 1]);
    if (repeats) {
      people.at(-1)!.printed = printed ?? Number(people.at(-1)!.printed ?? 1) + 1;
      continue;
    }
    const sits =
      incumbent &&
      (columnCalled(incumbent, ['incumbent'])
        ? true
        : /^(?:neu|new|nouve\w+|nuov\w)$/i.test(incumbent)
          ? false
          : truthOf(incumbent));
    if (incumbent && sits === undefined)
      throw new Trouble('bad-input', say(setupWords).notYesOrNo(index + 1, incumbent));
    people.push({
      name: firstName ? `${name} ${firstName}` : name,
      votes: 0,
      birthYear: birthYear && (YEAR.exec(birthYear)?.[0] ?? birthYear),
      incumbent: sits || undefined,
      number,
      printed,
      occupation,
      residence,
      origin,
    });
  }
  return people;
}
