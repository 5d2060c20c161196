// The changes of a term, from JSON or from a table with a row for each.
import { distance } from 'fastest-levenshtein';
import { InputError, type Place } from '../election/input-error.js';
import { EVENTS, type TermChange, type TermChanges } from '../election/term.js';
import { LANGUAGES, type Localized, say } from '../language/language.js';
import { nearest } from '../language/nearest.js';
import { plainName } from '../language/spelling.js';
import { termWords } from '../language/words.js';
import { Findings } from './findings.js';
import { gather } from './gather.js';
import { type Cell, cellPlace, filled, type Grid, gridPlace } from './table/grid.js';
import { truthOf } from './table/vocabulary.js';
import { dayIn, yearIn } from './texts.js';
import type { InputFile } from './types.js';

type Field = keyof TermChange;
const FIELDS = Object.keys(termWords.en.fields) as Field[];
const LABELS = [...FIELDS, ...LANGUAGES.flatMap((language) => Object.values(termWords[language].fields))];
const REQUIRED: Field[] = ['date', 'event', 'district', 'candidate'];

/** A key, and its label in each language, to that key. */
function byLabel<Key extends string>(keys: readonly Key[], labels: Record<Key, Localized>): Map<string, Key> {
  const spellings = (key: Key): string[] => [key, ...LANGUAGES.map((language) => labels[key][language])];
  return new Map(keys.flatMap((key) => spellings(key).map((label) => [plainName(label), key] as const)));
}

export interface ChangesReading {
  /** Not yet checked: `members` does that. */
  changes: TermChanges;
  notices: Localized[];
  /** The same error, at the cells of a table in place of the paths of a document. */
  locate(error: InputError): InputError;
}

export async function readChanges(file: InputFile): Promise<ChangesReading> {
  const findings = new Findings();
  const { document, grids } = await gather([file], {}, findings);
  const rows = grids.flatMap((grid) => rowsOf(grid, findings));
  if (!document && !grids.some((grid) => headerOf(grid) >= 0))
    findings.stop('missing-column', { file: file.name }, say(termWords).noHeader);
  findings.finish();
  const placeOf = (place: Place): Place => {
    const [, index, field] = /^changes\[(\d+)\]\.?(\w*)/.exec(place.path ?? '') ?? [];
    return rows[Number(index)]?.placeOf(field as Field) ?? { file: file.name, ...place };
  };
  return {
    changes: (document?.content ?? { changes: rows.map(({ change }) => change) }) as TermChanges,
    notices: findings.notices,
    locate: ({ problems }) =>
      new InputError(problems.map((each) => ({ ...each, place: placeOf(each.place) }))),
  };
}

const HEADERS = byLabel(FIELDS, say(termWords).fields);
const fieldOf = (header: Cell): Field | undefined => HEADERS.get(plainName(String(header)));

/** Titles may stand above it. */
const headerOf = ({ rows }: Grid): number =>
  rows
    .slice(0, 20)
    .findIndex((cells) => REQUIRED.every((field) => cells.some((cell) => fieldOf(cell) === field)));

function rowsOf(grid: Grid, findings: Findings): { change: object; placeOf(field: Field): Place }[] {
  const m = say(termWords);
  const top = headerOf(grid);
  if (top < 0) {
    if (grid.rows.some(filled)) findings.notice(gridPlace(grid), m.passedOver);
    return [];
  }
  const header = grid.rows[top]!;
  const fields = header.map(fieldOf);
  const events = byLabel(EVENTS, m.events);
  // Remarks are passed over, but not a misspelt "forGood": that decides who sits.
  for (const [column, cell] of header.entries()) {
    const place = cellPlace(grid, top, column, cell);
    if (fields[column] && fields.indexOf(fields[column]) < column)
      findings.report('duplicate-name', place, m.columnTwice);
    if (cell === '' || fields[column]) continue;
    const near = nearest(String(cell), LABELS);
    if (near && distance(plainName(near), plainName(String(cell))) <= 2)
      findings.report('unknown-column', place, m.unknownColumn(near));
    else findings.notice(place, m.columnLeftOut);
  }

  return [...grid.rows.entries()].flatMap(([row, cells]) => {
    if (row <= top || filled(cells) === 0 || cells.every((cell, at) => cell === header[at])) return [];
    const at = (column: number): Place => cellPlace(grid, row, column, header[column]);
    // A footnote has one cell and no date. Any other row is a change, and must be whole.
    if (filled(cells) === 1 && !cells.some((cell) => dayIn(String(cell)))) {
      findings.notice({ ...gridPlace(grid), row: row + 1 }, m.footnote);
      return [];
    }
    const change: Record<string, unknown> = {};
    for (const [column, cell] of cells.entries()) {
      const [field, text] = [fields[column], String(cell)];
      if (text === '') continue;
      if (!field) {
        if ((header[column] ?? '') === '') findings.report('unknown-column', at(column), m.noColumn);
      } else if (field === 'date') change.date = dayIn(text) ?? text;
      else if (field === 'event') change.event = events.get(plainName(text)) ?? text;
      else if (field === 'forGood') change.forGood = truthOf(text) ?? text;
      else if (field === 'birthYear') change.birthYear = yearIn(text) ?? text;
      else change[field] = field === 'position' && /^\d+$/.test(text) ? Number(text) : text;
    }
    const placeOf = (field: Field): Place =>
      fields.includes(field) ? at(fields.indexOf(field)) : { ...gridPlace(grid), row: row + 1 };
    return [{ change, placeOf }];
  });
}
