// A table with a column for each language says what the title, the districts, parties and regions are called in it.
import { type Bearer, gatherNames, translationsOf } from '../../election/names.js';
import { groupBy } from '../../election/records.js';
import type { NameLanguage } from '../../election/types.js';
import { say } from '../../language/language.js';
import { nameKey, wordsOf } from '../../language/spelling.js';
import { countWords, tableWords } from '../../language/words.js';
import type { Count } from '../count/count.js';
import { type Cell, cellPlace, filled, type Grid, gridPlace, isDash } from './grid.js';

/** As `wordsOf` gives them. */
const HEADERS: Record<NameLanguage, RegExp> = {
  de: /^(?:de|deutsch|allemand|tedesco|german)$/,
  fr: /^(?:fr|francais|franzosisch|francese|french)$/,
  it: /^(?:it|italiano|italienisch|italien|italian)$/,
  rm: /^(?:rm|rumantsch|(?:rato)?romanisch|romanche|romancio|romansh)$/,
  en: /^(?:en|english|englisch|anglais|inglese)$/,
};

export function languageOf(cell: Cell): NameLanguage | undefined {
  const label = wordsOf(String(cell)).join(' ');
  return (Object.keys(HEADERS) as NameLanguage[]).find((code) => HEADERS[code].test(label));
}

/** The header stands below any titles. Other columns, as of remarks, are passed over. */
function headOf({ rows }: Grid): { row: number; columns: [NameLanguage, number][] } {
  const row = rows.findIndex((cells) => filled(cells) > 1);
  const columns = (rows[row] ?? []).flatMap((cell, column): [NameLanguage, number][] => {
    const language = languageOf(cell);
    return language ? [[language, column]] : [];
  });
  return { row, columns };
}

/** "FR" and "DE" may as well head the votes of two parties, so figures below them rule it out. */
export function isTranslations(grid: Grid): boolean {
  const { row, columns } = headOf(grid);
  const hasWords = ([, column]: (typeof columns)[number]): boolean =>
    grid.rows.some((cells, at) => at > row && /\p{L}/u.test(String(cells[column] ?? '')));
  const hasFigures = ([, column]: (typeof columns)[number]): boolean =>
    grid.rows.some((cells) => /^\d[\d ’'.,]*$/.test(String(cells[column])));
  return columns.length > 1 && columns.filter(hasWords).length > 1 && !columns.every(hasFigures);
}

/** After all other tables. The column that has most of their names leads to the other languages. */
export function readTranslations(grids: Grid[], count: Count): void {
  if (grids.length === 0) return;
  const { findings, head } = count;
  const districts = [...count.districts.values()];
  const known = [
    ...(head.title ? [['title', head.title] as const] : []),
    ...districts.map(({ name }) => ['district', name] as const),
    ...[...count.parties.values()].map((name) => ['party', name] as const),
    ...[...new Set(districts.flatMap(({ region }) => region ?? []))].map((name) => ['region', name] as const),
  ];
  const byKey = groupBy(known, ([, name]) => nameKey(name));
  const bearers: Bearer[] = known.map(([kind, name]) => [kind, name, translationsOf(head, kind, name)]);

  for (const grid of grids) {
    const { row: headRow, columns } = headOf(grid);
    const header = grid.rows[headRow]!;
    const rows = grid.rows.map((cells) => header.map((_, column) => String(cells[column] ?? '')));
    const twins = [...groupBy(columns, ([language]) => language).values()].find(({ length }) => length > 1);
    if (twins)
      findings.stop(
        'ambiguous-table',
        cellPlace(grid, headRow, twins[1]![1]),
        say(countWords).twice(
          rows[headRow]![twins[1]![1]]!,
          cellPlace(grid, headRow, twins[0]![1]),
          gridPlace(grid),
        ),
      );
    const matches = columns.map(
      ([, column]) => rows.filter((row) => byKey.has(nameKey(row[column]!))).length,
    );
    const [, lead] = columns[matches.indexOf(Math.max(...matches))]!;
    const seen = new Map<string, { index: number; texts: string }>();
    const unknown: string[] = [];
    for (const [index, row] of rows.entries()) {
      const given = columns.filter(([, column]) => row[column] !== '' && !isDash(row[column]!));
      if (index <= headRow || given.length === 0) continue;
      const key = nameKey(row[lead]!);
      const texts = given.map(([language, column]) => [language, row[column]!] as const);
      // A district and its region often share a name, and then a row may well stand twice.
      const first = seen.get(key) ?? { index, texts: String(texts) };
      seen.set(key, first);
      if (!byKey.has(key)) unknown.push(row[lead] || texts[0]![1]);
      else if (first.texts !== String(texts)) {
        const [place, earlier] = [index, first.index].map((at) => cellPlace(grid, at, lead, header[lead]));
        const text = say(countWords).twice(row[lead]!, earlier!, place!);
        findings.report('duplicate-name', place!, text);
      }
      for (const [kind, name] of byKey.get(key) ?? [])
        bearers.push([kind, name, Object.fromEntries(texts.filter(([, text]) => nameKey(text) !== key))]);
    }
    if (unknown.length > 0) findings.notice(gridPlace(grid), say(tableWords).unknownNames(unknown));
  }
  const names = gatherNames(bearers);
  if (names) head.names = names;
}
