// What each header and label must say for the reader to take a table as the proposer does.
import { isAmong, type MapMeaning, NAMED_ROLES, NAMING_ROLES } from '../map/map.js';
import { totalOf } from '../vocabulary.js';
import type { Draft, Row } from './draft.js';
import { HIDDEN } from './proposal.js';
import { isHidden, textAt } from './table.js';

export type Labelled = [label: string, meaning: MapMeaning];

/** With rows and columns as the file has them. `names` are those under which each may have been judged. */
export interface Told {
  columns: { meaning: MapMeaning; names: string[] }[];
  /** The columns that have the rows' labels. */
  naming: number[];
  rows: { labels: Labelled[]; names: string[] }[];
}

/** For the other labels of a row that is left out. */
export const UNSAID: MapMeaning = { role: 'read' };
const IGNORED: MapMeaning = { role: 'ignore' };

export function tell(draft: Draft): Told {
  const { table, side } = draft;
  const columns = table.header.map((label, column) => ({
    meaning:
      draft.meanings.get(column) ?? (draft.stuck && !draft.words[column] ? { role: '?' as const } : IGNORED),
    names: [label],
  }));
  const rows = draft.rows.map((row) => ({
    labels: labelsOf(row, draft),
    names: [
      ...row.labels.toReversed().filter(Boolean),
      row.district,
      ...(isHidden(table, 'row', row.index) ? [HIDDEN] : []),
    ],
  }));
  if (!table.turned) return { columns, naming: draft.naming, rows };

  const { from, labels, columns: units } = table.turned;
  const naming = [labels, ...(side ? [side.column] : [])].sort((one, other) => one - other);
  const byColumn = new Map(rows.map((row, at) => [units[at], row]));
  return {
    naming,
    columns: from.header.map((label, column) => {
      const [row, district] = [byColumn.get(column), from.aside.get(column)];
      const won = draft.unseated && draft.rows.some((each) => each.district === district);
      if (row) return { meaning: merged(row.labels), names: row.names };
      if (naming.includes(column))
        return { meaning: { role: column === labels ? 'parties' : 'labels' }, names: [label] };
      return { meaning: won ? { role: 'seatsWon', district } : IGNORED, names: [label] };
    }),
    rows: columns.slice(1).map(({ meaning, names }, row) => {
      // A row that gives each column's district has done so by now.
      const own = isAmong(NAMING_ROLES, meaning.role) ? IGNORED : meaning;
      const [party, kind] = table.aside.has(row + 1) ? [UNSAID, IGNORED] : [own, { role: 'read' as const }];
      return {
        names,
        labels: naming.map((column) => [textAt(from, row, column), column === labels ? party : kind]),
      };
    }),
  };
}

function labelsOf(row: Row, draft: Draft): Labelled[] {
  const roles = draft.naming.map((column) => draft.meanings.get(column)!.role);
  const meaningAt = (label: string, level: number): MapMeaning => {
    const [role, said] = [roles[level]!, row.said.get(draft.naming[level]!)];
    if (row.kind === 'ignore') return said?.role === 'ignore' ? said : UNSAID;
    if (role === 'parties' && (said?.role ?? 'party') === 'party' && label !== '')
      return { role: 'party', ...said, name: draft.parties.get(label) };
    if (said) return said;
    if (role === 'districts' || role === 'municipalities') return placeIn(label, role);
    return { role: role === 'candidates' && label !== '' ? 'candidate' : 'read' };
  };
  const placeIn = (label: string, role: 'districts' | 'municipalities'): MapMeaning => {
    const { district, municipality, sums, seats } = row;
    const both = roles.includes('districts') && roles.includes('municipalities');
    const elsewhere =
      district === (draft.table.about?.district ?? '') ||
      (both && role === 'municipalities' && row.labels[roles.indexOf('districts')] !== '');
    const whose = elsewhere || sums === 'all' ? {} : { district };
    const ofDistrict = both && role === 'districts' && label !== '' && totalOf(label) === undefined;
    if (sums === 'all' || (sums && !ofDistrict))
      return { role: 'total', ...whose, ...(whose.district && { seats }) };
    if (label === '') return { role: 'read' };
    if (municipality === '' || ofDistrict) return { role: 'district', name: district, seats };
    return { role: 'municipality', name: municipality, ...whose, ...(district === '' && { seats }) };
  };
  return row.labels.map((label, level) => [label, meaningAt(label, level)]);
}

/** All of a row's labels in one entry. */
export function merged(labels: Labelled[]): MapMeaning {
  const all: MapMeaning = { role: 'read' };
  for (const [label, { role, name = label, ...fields }] of labels) {
    if (role === 'ignore') return IGNORED;
    for (const [key, value] of Object.entries(fields))
      if (value !== undefined) Object.assign(all, { [key]: value });
    if (role === 'candidate') Object.assign(all, { role, name });
    else if (isAmong(NAMED_ROLES, role)) Object.assign(all, { [role]: name });
    else if (role !== 'read' && all.role !== 'total') all.role = role;
  }
  const kind = (['party', 'municipality', 'district'] as const).find(
    (each) => all.role === 'read' && all[each],
  );
  return kind ? { ...all, role: kind, name: all[kind], [kind]: undefined } : all;
}
