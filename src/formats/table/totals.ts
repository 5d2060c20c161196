import { entry } from '../../election/records.js';
import { say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { tableWords } from '../../language/words.js';
import { add } from '../count/count.js';
import type { Findings } from '../findings.js';
import { type Fact, isFigure } from './facts.js';
import type { Columns } from './layout.js';
import type { Row } from './rows.js';

export const isTotal = ({ row, item }: Fact): boolean =>
  row.sums !== undefined || item === 'total' || item === 'candidateTotal';

/** Sums by area and by what is counted. */
class Sums {
  private readonly areas = new Map<string, Map<string, number>>();

  add(area: string, what: string, value: number): void {
    const sums = entry(this.areas, area, () => new Map());
    sums.set(what, add(sums.get(what) ?? 0, value));
  }

  get(area: string, what: string): number | undefined {
    return this.areas.get(area)?.get(what);
  }
}

/** A total is a checksum. It may cover its own row's area, the whole table, or the rows since the last total. */
export function checkTotals(facts: Fact[], columns: Columns, findings: Findings): void {
  const { table, candidate } = columns;
  const totalRows = [...new Set(facts.filter((fact) => fact.row.sums).map(({ row }) => row))];
  const totals = facts.filter(isTotal);
  if (totals.length === 0) return;
  const keys = new Map<string, string>();
  const key = (name: string): string => entry(keys, name, () => nameKey(name));
  const districtOf = (row: Row): string => `district ${key(row.district)}`;
  const unitOf = (row: Row): string => `unit ${key(row.district)} ${key(row.municipality)}`;
  // Each unbroken series of total rows ends a run.
  const runs = new Map<Row, string>();
  const ends = new Set(totalRows);
  let [run, ended] = [0, false];
  for (const { row } of facts) {
    if (ended && !ends.has(row)) run++;
    ended = ends.has(row);
    runs.set(row, `run ${run}`);
  }

  const sums = new Sums();
  const repeated = new Set<string>();
  for (const fact of facts) {
    const { row, item, party, value } = fact;
    if (isTotal(fact) || value === undefined) continue;
    if (isFigure(item) || (item === 'votes' && candidate)) {
      const once = `${item === 'seats' && row.district !== '' ? districtOf(row) : unitOf(row)} ${item} ${key(party)}`;
      // A spreadsheet's sum under such a column counts each repetition.
      sums.add('all', `repeated ${item} `, value);
      if (repeated.has(once)) continue;
      repeated.add(once);
    }
    for (const area of ['all', runs.get(row)!, districtOf(row), unitOf(row)]) {
      sums.add(area, `${item} `, value);
      if (party !== '') sums.add(area, `${item} ${key(party)}`, value);
    }
  }

  const labelOf = ({ row, column }: Fact): string => {
    const written = [columns.district, columns.municipality, columns.party, candidate?.names[0]].map(
      (at = -1) => String(table.rows[row.index]![at] ?? ''),
    );
    return !row.sums && columns.totals.includes(column)
      ? table.header[column]!
      : written.filter(Boolean).join(' ');
  };
  const last = facts.at(-1)!.row;
  const faulty = new Set<Row>();
  for (const { row, column, item, party, value } of totals) {
    const areas = row.sums === 'district' ? [districtOf(row)] : row.sums === 'all' ? ['all'] : [unitOf(row)];
    // A subtotal has no name to go by, and a grand total under merged cells has inherited the last district's.
    if (row.sums === 'all' && runs.get(row) !== runs.get(last)) areas.unshift(runs.get(row)!);
    else if (row.sums === 'all' && totalRows.length > 1 && run > 0 && row !== last)
      areas.push(runs.get(row)!);
    else if (row === last && (row.sums || item !== 'total' || row.party !== '')) areas.push('all');
    const what = `${item === 'total' ? 'votes' : item === 'candidateTotal' ? 'candidate' : item} ${key(party)}`;
    // A total of seats or voters may be all that the table says about them.
    if (value === undefined || (isFigure(item) && sums.get(areas[0]!, what) === undefined && !row.nameless))
      continue;
    const fits = areas.some((area) => {
      const [sum = 0, blank = 0, invalid = 0, either = 0] = [
        what,
        'blankVotes ',
        'invalidVotes ',
        'void ',
      ].map((part) => sums.get(area, part));
      const extras = item === 'total' ? [0, blank, blank + invalid, blank + invalid + either] : [0];
      return extras.some((extra) => add(sum, extra) === value);
    });
    if (
      fits ||
      (row === last && sums.get('all', `repeated ${what}`) === value) ||
      (row.nameless && faulty.has(row))
    )
      continue;
    faulty.add(row);
    const place = table.at(row.index, column);
    const sum = sums.get(areas[0]!, what) ?? 0;
    if (row.nameless) findings.report('missing-value', place, say(tableWords).namelessRow);
    else if (table.header[column] === '')
      findings.stop('missing-value', place, say(tableWords).namelessColumn);
    else findings.report('checksum', place, say(tableWords).notTheSum(value, sum));
  }
  findings.notice(
    table.place,
    say(tableWords).totalsChecked([...new Set(totals.map(labelOf))].filter(Boolean)),
  );
}
