import { say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { tableWords } from '../../language/words.js';
import { type Cell, isDash } from './grid.js';
import type { Labels } from './labels.js';
import type { Columns, Context } from './layout.js';
import { isStatistic, isWholeArea, totalOf } from './vocabulary.js';

/** Whom a row is about. A name is empty where the table has no such column. */
export interface Row {
  index: number;
  district: string;
  municipality: string;
  /** The label in the column of parties. */
  party: string;
  /** The row sums its district's municipalities, or several districts. */
  sums?: 'district' | 'all';
  /** Only its having no name suggests that it is a total. */
  nameless?: boolean;
  /** It has no figures, but says this of each party. */
  attribute?: 'alliance' | 'subAlliance' | 'listNumber';
  /** A name that stood alone on the row above. */
  heading?: string;
}

const ATTRIBUTES = ['alliance', 'subAlliance', 'listNumber'] as const;

/** Reads the labels of each row: fills in those of merged cells, marks totals and leaves out the rest. */
export function readRows(columns: Columns, { labels, findings }: Context): Row[] {
  const { table, candidate } = columns;
  const isTotal = (label: string): boolean => ['total', 'votes', 'partyVotes'].includes(labels.role(label)!);
  // Alle is a place in the Jura. Where it is a total, its figures will show that.
  const sumsPlaces = (label: string): boolean => isTotal(label) && !/^alle$/i.test(label);
  const levels = [columns.district, columns.municipality, columns.party, candidate?.names[0]];
  const written = table.rows.map((cells) =>
    levels.map((column = -1) => (isDash(cells[column] ?? '') ? '' : String(cells[column] ?? ''))),
  );
  fillDown(written, sumsPlaces);

  const sizes = columns.figures
    .filter(([, item]) => item === 'seats' || item === 'population')
    .map(([column]) => column);
  const counts = [...columns.figures, ...columns.parties]
    .map(([column]) => column)
    .concat(columns.votes, columns.totals);
  // Where a row needs no more than its district's name, a name alone is a district yet to be counted.
  const hasHeadings = sizes.length > 0 || levels.slice(1).some((column) => column !== undefined);
  const isForeign = (name: string, cells: Cell[]): boolean => {
    const role = labels.role(name);
    if (role === 'seats' || labels.option(name) === 'ignore') return true;
    // A district may be called "Platz" or "Area 2000". Its seats show that it is one.
    const seated = sizes.some((column) => /^[1-9][\d'’ ]*$/.test(String(cells[column])));
    return (
      (role === 'other' || role === 'birthYear' || role === 'municipalityId') &&
      (isStatistic(name) || !seated)
    );
  };

  const rows: Row[] = [];
  const leftOut = new Set<string>();
  let heading: string | undefined;
  for (const [index, [district = '', municipality = '', party = '', person = '']] of written.entries()) {
    const cells = table.rows[index]!;
    const bare =
      municipality + party + person === '' && counts.every((column) => (cells[column] ?? '') === '');
    const attribute = ATTRIBUTES.find((role) => role === labels.role(district || municipality));
    if (attribute && columns.party === undefined) {
      rows.push({ index, district, municipality, party, attribute });
      continue;
    }
    const foreign = [district, municipality].find((name) => isForeign(name, cells));
    if (foreign !== undefined || (bare && (hasHeadings || district === ''))) {
      leftOut.add(foreign ?? (district || String(cells.find((cell) => cell !== ''))));
      heading = foreign === undefined ? district : undefined;
      continue;
    }
    const row: Row = { index, district, municipality, party, heading };
    heading = undefined;
    const placeless =
      district === '' &&
      (columns.district !== undefined || (columns.municipality !== undefined && municipality === ''));
    if (sumsPlaces(district)) row.sums = 'all';
    else if (sumsPlaces(municipality)) row.sums = district === '' ? 'all' : 'district';
    else if (placeless && municipality !== '')
      findings.report('missing-value', table.at(index, columns.district!), say(tableWords).noName);
    else {
      if (placeless) row.sums = 'all';
      row.nameless = placeless ? !isTotal(party) : columns.party !== undefined && party + person === '';
    }
    rows.push(row);
  }
  if (leftOut.size > 0) findings.notice(table.place, say(tableWords).leftOut([...leftOut]));
  markSubtotals(rows, columns, labels);
  return rows;
}

/** Merged cells leave a name on the first of its rows only. A table that repeats names has merely lost one. */
function fillDown(written: string[][], isTotal: (label: string) => boolean): void {
  const plain = written.filter((row) => !row.some(isTotal));
  for (const level of [0, 1, 2]) {
    const path = (row: string[] = [], length = level): string => row.slice(0, length).join('\n');
    const named = plain.filter((row) => row[level] !== '');
    if (named.length === 0) continue;
    if (new Set(named.map((row) => path(row, level + 1))).size < named.length) continue;
    for (const [index, row] of written.entries()) {
      const above = written[index - 1];
      if (
        above &&
        row[level] === '' &&
        row.slice(level + 1).some((name) => name !== '') &&
        path(row) === path(above)
      )
        row[level] = above[level]!;
    }
  }
}

/** Totals that do not say "Total" alone: "Total Uster", a district above its municipalities, "Kanton Zürich". */
function markSubtotals(rows: Row[], columns: Columns, labels: Labels): void {
  const plain = rows.filter(({ sums, attribute }) => !sums && !attribute);
  const districts = new Map(
    [...new Set(plain.map(({ district }) => district))].map((name) => [nameKey(name), name]),
  );
  const divided = new Set(
    plain.filter(({ municipality }) => municipality !== '').map(({ district }) => district),
  );
  const level = columns.district === undefined ? 'municipality' : 'district';
  const units = new Set(plain.map((row) => row[level]));
  const areas = [...units].filter((name) => isWholeArea(name) && !labels.option(name));
  for (const row of rows) {
    const summed = row.sums === 'all' ? districts.get(nameKey(totalOf(row.district) ?? '')) : undefined;
    if (summed) Object.assign(row, { sums: 'district', district: summed });
    else if (!row.sums && areas.length === 1 && units.size > 2 && row[level] === areas[0]) row.sums = 'all';
    else if (!row.sums && row.municipality === '' && divided.has(row.district)) row.sums = 'district';
  }
}
