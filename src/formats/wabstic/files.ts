import { say } from '../../language/language.js';
import { wabstiWords } from '../../language/words.js';
import { type Export, isExport, type Row, readRows } from '../count/rows.js';
import type { Findings } from '../findings.js';
import { type Grid, gridPlace } from '../table/grid.js';
import type { ReadOptions } from '../types.js';

const kind = (marks: string[], required: string[] = [], votes: string[] = []): Export => ({
  system: 'WabstiC',
  marks,
  required,
  votes,
});

/** Files are told apart by their columns. The first that fits decides. */
const FILES = {
  WP_Wahl: kind(['SortGeschaeft', 'AnzPendentGde']),
  WPStatic_Gemeinden: kind(['SortGeschaeft', 'SortWahlkreis', 'Gemeinde']),
  WP_Gemeinden: kind(['Sperrung', 'StmAbgegeben'], [], ['Stimmberechtigte', 'StmAbgegeben']),
  WP_Listen: kind(
    ['SortGeschaeft', 'ListNr', 'ListCode'],
    ['StimmenTotal', 'ListVerb', 'ListUntVerb'],
    ['StimmenTotal'],
  ),
  WP_ListenGde: kind(['ListNr', 'StimmenTotal'], [], ['StimmenTotal']),
  WPStatic_Kandidaten: kind(['SortGeschaeft', 'KNR', 'Nachname']),
  WP_Kandidaten: kind(['SortGeschaeft', 'KNR', 'Gewaehlt'], ['Stimmen'], ['Stimmen']),
  WP_KandidatenGde: kind(['KNR', 'Stimmen'], [], ['Stimmen']),
};
type Name = keyof typeof FILES;
export type Files = Partial<Record<Name, Row[]>>;

/** A file means nothing without these. */
const NEEDS: Record<Name, Name[]> = {
  WP_Wahl: ['WP_Listen'],
  WPStatic_Gemeinden: ['WP_Listen'],
  WP_Gemeinden: ['WPStatic_Gemeinden', 'WP_ListenGde'],
  WP_Listen: [],
  WP_ListenGde: ['WPStatic_Gemeinden', 'WP_Gemeinden'],
  WPStatic_Kandidaten: ['WP_Listen'],
  WP_Kandidaten: ['WPStatic_Kandidaten'],
  WP_KandidatenGde: ['WPStatic_Kandidaten', 'WP_ListenGde'],
};

const KEYS = ['SortGeschaeft', 'SortGemeinde', 'BfsNrGemeinde'].map((column) => kind([column]));
/** The files of majority elections (WM) and of popular votes (SG) have some of the same columns. */
const OTHER_BUSINESS = /(?:^|[\\/])(?:WM|SG)(?:Static)?_[^\\/]*$/i;

const nameOf = (grid: Grid): Name | undefined =>
  (Object.keys(FILES) as Name[]).find((name) => isExport(grid, FILES[name]));

export const isWabstic = (grid: Grid): boolean =>
  isExport(grid, KEYS[0]!) ||
  isExport(grid, KEYS[1]!) ||
  (isExport(grid, KEYS[2]!) && nameOf(grid) !== undefined);

export function sortFiles(grids: Grid[], options: ReadOptions, findings: Findings): Files {
  const files: Files = {};
  const sources = new Map<Name, Grid>();
  for (const grid of grids) {
    const name = OTHER_BUSINESS.test(grid.sheet ?? grid.file) ? undefined : nameOf(grid);
    const first = name && sources.get(name);
    if (!name) findings.notice(gridPlace(grid), say(wabstiWords).passedOver);
    else if (first)
      findings.stop(
        'conflicting-files',
        gridPlace(grid),
        say(wabstiWords).fileTwice(name, first.sheet ?? first.file),
      );
    else {
      sources.set(name, grid);
      files[name] = readRows(grid, FILES[name], options, findings, name.endsWith('Gde'));
    }
  }
  const needed = new Set<Name>(['WP_Listen', ...sources.keys()]);
  for (const name of needed) for (const other of NEEDS[name]) needed.add(other);
  if (files.WPStatic_Kandidaten && !files.WP_KandidatenGde) needed.add('WP_Kandidaten');
  const missing = [...needed].filter((name) => !files[name]).map((name) => `${name}.csv`);
  if (missing.length > 0)
    findings.stop('missing-delivery', gridPlace(grids[0]!), say(wabstiWords).missingFiles(missing));
  return files;
}
