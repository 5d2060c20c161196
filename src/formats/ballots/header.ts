// How a file of ballots is told from others. It is small, since every reading loads it.
import { plainName } from '../../language/spelling.js';
import type { Grid } from '../table/grid.js';

export type Column = 'district' | 'circle' | 'list' | 'count' | 'lines';

/** What each spelling means, whatever its case and accents. */
export function vocabulary<Meaning extends string>(
  spellings: Record<Meaning, string>,
): (text: string) => Meaning | undefined {
  const entries = Object.entries<string>(spellings).flatMap(([meaning, all]) =>
    all.split(', ').map((spelling) => [plainName(spelling), meaning as Meaning] as const),
  );
  const meanings = new Map(entries);
  return (text) => meanings.get(plainName(text));
}

export const columnOf = vocabulary<Column>({
  district: 'district, Wahlkreis, circonscription, circondario, circondario elettorale',
  circle: 'municipality, circle, counting circle, Gemeinde, Auszählkreis, commune, comune',
  list: 'list, Liste, lista',
  count: 'count, Anzahl, nombre, numero',
  lines: 'lines, Linien, Zeilen, lignes, righe',
});

export function isBallotHeader(cells: readonly (string | number)[]): boolean {
  const columns = cells.slice(0, 50).map((cell) => columnOf(String(cell)));
  return columns.includes('lines') && (columns.includes('list') || columns.includes('count'));
}

/** A sheet of ballots, or a text file with a title above its header. */
export const hasBallots = ({ rows }: Grid): boolean => rows.slice(0, 10).some(isBallotHeader);

/** Excel's first line, which names the delimiter. */
export const DECLARATION = /^"?sep=."?[^\r\n]*/i;

/** The delimiter, if this is how a table of ballots begins. */
export function ballotDelimiter(start: string): string | undefined {
  const [header = ''] = start
    .replace(DECLARATION, '')
    .trimStart()
    .split(/[\r\n]/, 1);
  if (/^[{[<]/.test(header)) return undefined;
  return ['\t', ';', ',', '|'].find((delimiter) => isBallotHeader(header.split(delimiter)));
}

/** Whether the root of this XML is in the namespace of eCH-0222, version 1 or 3. */
export function isRawData(start: string): boolean {
  const [tag = '', prefix] = /<(?:([\w.-]+):)?delivery\s[^>]*/.exec(start) ?? [];
  const declared = tag.matchAll(/xmlns(?::([\w.-]+))?\s*=\s*["'][^"']*\/eCH-0222\/[13]["']/g);
  return [...declared].some(([, name]) => name === prefix);
}
