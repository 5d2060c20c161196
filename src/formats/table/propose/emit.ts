// Turns what the proposer has found into a map.
import { entry, groupBy, put } from '../../../election/records.js';
import { nameKey } from '../../../language/spelling.js';
import { baseName, filled, isNumeric } from '../grid.js';
import { columnKeys, isHeaded, numbering, rowKey, textsOf } from '../map/keys.js';
import {
  ANY_LABEL,
  isAmong,
  type MapBlock,
  type MapMeaning,
  type MappedTable,
  NAMED_ROLES,
  NAMING_ROLES,
} from '../map/map.js';
import { totalOf } from '../vocabulary.js';
import type { Draft, Row } from './draft.js';
import { doubtfulCaption } from './judge/whole.js';
import { HIDDEN, type Judgement, type Proposal } from './proposal.js';
import { isHidden, textAt } from './table.js';

/** Why an entry or a block of a proposed map is as it is, under the label by which `ignore` and `keep` know it. */
export type Notes = Map<MapMeaning | MapBlock, Partial<Judgement> & { label: string; chosen: boolean }>;

/** A party's other name, and the number that its label has. */
export type Renamed = Map<string, Pick<MapMeaning, 'name' | 'listNumber'>>;

type Labelled = [label: string, meaning: MapMeaning];

export function emit(
  draft: Draft,
  proposal: Proposal,
  renamed: Renamed,
  notes: Notes,
  withFile: boolean,
): MappedTable {
  const { table, naming, side } = draft;
  const source = table.turned?.from ?? table;
  const { grid, head, about } = source;
  const keys = columnKeys(grid, head, source.header.length);
  const note = <Key extends MapMeaning | MapBlock>(key: Key, ...labels: (string | undefined)[]): Key => {
    const decided = (label = ''): boolean =>
      draft.judgements.has(nameKey(label)) || /ignore|keep/.test(proposal.option(label) ?? '');
    const label = labels.find(decided);
    notes.set(key, {
      label: label ?? labels[0] ?? '',
      chosen: label !== undefined,
      ...draft.judgements.get(nameKey(label ?? '')),
    });
    return key;
  };
  /** Without what the label says by itself. */
  const plain = (meaning: MapMeaning, label: string): MapMeaning => {
    const { role, name, party } = meaning;
    const own = {
      ...meaning,
      ...(role === 'party' && renamed.get(name ?? label)),
      party: party && (renamed.get(party)?.name ?? party),
    };
    const fields = Object.entries(own).filter(
      ([key, value]) => value !== undefined && !(key === 'name' && value === label),
    );
    return Object.fromEntries(fields) as unknown as MapMeaning;
  };
  const ofColumn = (column: number): MapMeaning =>
    draft.meanings.get(column) ?? { role: draft.stuck && !draft.words[column] ? '?' : 'ignore' };
  const rowNames = (row: Row): string[] => [
    ...row.labels.toReversed().filter(Boolean),
    row.district,
    ...(isHidden(table, 'row', row.index) ? [HIDDEN] : []),
  ];

  const columns: MappedTable['columns'] = {};
  let rows: { labels: Labelled[]; names: string[] }[];
  let labelColumns = naming;
  if (table.turned) {
    const { labels, columns: units } = table.turned;
    const places = new Map(draft.rows.map((row) => [units[row.index]!, row]));
    const seated = new Set(draft.rows.map(({ district }) => district));
    labelColumns = [labels, ...(side ? [side.column] : [])].sort((one, other) => one - other);
    for (const [column, key] of keys.entries()) {
      const [row, won] = [places.get(column), source.aside.get(column)];
      let meaning: MapMeaning = row ? merged(meaningsOf(row, draft)) : { role: 'ignore' };
      if (labelColumns.includes(column)) meaning = { role: column === labels ? 'parties' : 'labels' };
      else if (won && seated.has(won) && draft.unseated) meaning = { role: 'seatsWon', district: won };
      if (isHeaded(key) || meaning.role !== 'ignore' || source.rows.some((cells) => cells[column]))
        put(columns, key, note(plain(meaning, key), ...(row ? rowNames(row) : [source.header[column]])));
    }
    rows = source.rows.map((_, row) => {
      const own = ofColumn(row + 1);
      const meaning = isAmong(NAMING_ROLES, own.role) ? { role: 'ignore' as const } : own;
      const labelled = labelColumns.map((column): Labelled => {
        const label = textAt(source, row, column);
        return [
          label,
          column === labels
            ? meaning
            : { role: side!.roleOf(label) === 'read' || side!.roleOf(label) === 'votes' ? 'read' : 'ignore' },
        ];
      });
      const off = labelled.some(([, { role }], at) => role === 'ignore' && labelColumns[at] !== labels);
      return {
        labels: off
          ? labelled.map(([label, own], at) => [label, labelColumns[at] === labels ? UNSAID : own])
          : labelled,
        names: [table.header[row + 1]!],
      };
    });
  } else {
    for (const [column, key] of keys.entries())
      if (isHeaded(key) || draft.meanings.has(column) || draft.free.has(column))
        put(columns, key, note(plain(ofColumn(column), key), table.header[column]));
    rows = draft.rows.map((row) => ({ labels: meaningsOf(row, draft), names: rowNames(row) }));
  }

  // A label has the meaning that it has in most rows. The others are exceptions.
  const idOf = (meaning: MapMeaning): string => JSON.stringify(meaning);
  const listed = labelColumns.map((_, level) => {
    const given = rows.filter(({ labels }) => labels[level]![1] !== UNSAID);
    const groups = [...groupBy(given, ({ labels }) => labels[level]![0])];
    return new Map(
      groups.map(([label, own]) => {
        const kinds = [...groupBy(own, ({ labels }) => idOf(labels[level]![1])).values()];
        const [first] = kinds.reduce((most, kind) =>
          kind.length > most.length || most[0]!.labels[level]![1].role === 'ignore' ? kind : most,
        );
        const meaning = first!.labels[level]![1];
        return [
          label,
          {
            id: idOf(meaning),
            meaning: note(
              plain(meaning, label),
              label,
              ...(meaning.role === 'ignore' || isAmong(NAMED_ROLES, meaning.role)
                ? first!.names.filter((name) => name === HIDDEN || name === meaning.name)
                : []),
            ),
          },
        ];
      }),
    );
  });
  const except: Record<string, MapMeaning> = {};
  const once = numbering();
  for (const { labels, names } of rows) {
    const key = once(rowKey(labels.map(([label]) => label)));
    const out = labels.some(([, { role }]) => role === 'ignore');
    const fits = ([label, meaning]: Labelled, level: number): boolean =>
      listed[level]!.get(label)?.id === idOf(meaning);
    if (
      out ? labels.some((each, level) => each[1].role === 'ignore' && fits(each, level)) : labels.every(fits)
    )
      continue;
    put(except, key, note(plain(merged(labels), key), ...names));
  }
  const byColumn = labelColumns.flatMap((column, level) => {
    const people = draft.meanings.get(column)?.role === 'candidates' && !table.turned;
    const entries = [...listed[level]!].flatMap(([label, { meaning }]): Labelled[] =>
      meaning.role === 'candidate' || (label === '' && meaning.role === 'read') ? [] : [[label, meaning]],
    );
    if (entries.length === 0) return [];
    return [[keys[column]!, Object.fromEntries([...entries, ...(people ? [[ANY_LABEL, 'candidate']] : [])])]];
  });

  // The reader passes over a line of text by itself, unless it could be a row of the table above.
  const lines = new Map(about?.lines);
  const follows = grid.rows.slice(0, source.above[0]).some((cells) => filled(cells) > 1);
  for (const row of [...source.above, ...source.below]) {
    const cells = grid.rows[row]!;
    if (filled(cells) > 1 || cells.some(isNumeric) || (follows && source.above.includes(row)))
      entry(lines, textsOf(cells)[0]!, (): MapMeaning => ({ role: 'ignore' }));
  }
  const said = (kind: 'district' | 'municipality' | 'party'): boolean =>
    [...lines.values()].some(({ role }) => role.startsWith(kind.slice(0, -1)));
  const block: MapBlock = {
    ...(withFile && { file: baseName(grid.file) }),
    ...(grid.sheet !== undefined && { sheet: grid.sheet }),
    header: head.length > 1 ? [head[0]! + 1, head.at(-1)! + 1] : (head[0] ?? -1) + 1,
    ...(source.across && { across: source.across }),
    ...Object.fromEntries(
      (['district', 'municipality', 'party'] as const).flatMap((kind) =>
        about?.[kind] && !said(kind) ? [[kind, about[kind]]] : [],
      ),
    ),
    ...(about?.seats &&
      ![...lines.values()].some(({ role, seats }) => seats || role === 'seats') && { seats: about.seats }),
  };
  const hidden = grid.hidden?.sheet ? grid.sheet : undefined;
  const titles = [hidden, doubtfulCaption(source), source.title].filter((title) => title !== undefined);
  return {
    at: [titles.length > 0 ? note(block, ...titles, grid.sheet) : block],
    ...(draft.role && { role: draft.role }),
    ...(lines.size > 0 && { lines: Object.fromEntries(lines) }),
    columns,
    ...(byColumn.length > 0 && { rows: Object.fromEntries(byColumn) }),
    ...(Object.keys(except).length > 0 && { except }),
    ...(source.empty.length > 0 && { empty: source.empty }),
  };
}

/** For the other labels of a row that is left out. */
const UNSAID: MapMeaning = { role: 'read' };

/** What each of a row's labels must say for the reader to take the row as the proposer does. */
function meaningsOf(row: Row, draft: Draft): Labelled[] {
  const { district, municipality, sums, seats } = row;
  const roles = draft.naming.map((column) => draft.meanings.get(column)!.role);
  const districtLabel = row.labels[roles.indexOf('districts')];
  const both = districtLabel !== undefined && roles.includes('municipalities');
  const told = draft.table.about?.district === district || (both && districtLabel !== '');
  return row.labels.map((label, level): Labelled => {
    const [role, said] = [roles[level]!, row.said.get(draft.naming[level]!)];
    const party = role === 'parties' ? draft.parties.get(label) : undefined;
    if (row.kind === 'ignore') return [label, said?.role === 'ignore' ? said : UNSAID];
    if (said) return [label, said.role === 'party' ? { ...said, name: party } : said];
    if (role === 'parties' || role === 'candidates' || role === 'labels')
      return [
        label,
        label === '' || role === 'labels'
          ? { role: 'read' }
          : party
            ? { role: 'party', name: party }
            : { role: 'candidate' },
      ];
    const named = both && role === 'districts' && label !== '' && totalOf(label) === undefined;
    if (sums === 'all' || (sums && !named)) {
      const unsaid =
        sums === 'district' &&
        (role === 'districts' ? label !== '' || !both : !told) &&
        draft.table.about?.district !== district;
      return [label, { role: 'total', ...(unsaid && { district, seats }) }];
    }
    if (label === '') return [label, { role: 'read' }];
    if (municipality === '' || (both && role === 'districts'))
      return [label, { role: 'district', name: district, seats }];
    return [
      label,
      {
        role: 'municipality',
        name: municipality,
        ...(!told && district !== '' && { district }),
        ...(district === '' && { seats }),
      },
    ];
  });
}

/** All of a row's labels in one entry. */
function merged(labels: Labelled[]): MapMeaning {
  const all: MapMeaning = { role: 'read' };
  for (const [label, { role, name = label, ...fields }] of labels) {
    if (role === 'ignore') return { role };
    for (const [key, value] of Object.entries(fields))
      if (value !== undefined) Object.assign(all, { [key]: value });
    if (role === 'candidate') Object.assign(all, { role, name });
    else if (isAmong(NAMED_ROLES, role)) Object.assign(all, { [role]: name });
    else if (role !== 'read' && all.role !== 'total') all.role = role;
  }
  const kind =
    all.role === 'read'
      ? (['party', 'municipality', 'district'] as const).find((each) => all[each])
      : undefined;
  return kind ? { ...all, role: kind, name: all[kind], [kind]: undefined } : all;
}

/** Neighbouring tables of one layout, as a sheet for each district has, share one entry. */
export function share(tables: MappedTable[], notes: Notes): MappedTable[] {
  const shared: MappedTable[] = [];
  const agree = (one: object = {}, other: object = {}): boolean =>
    Object.entries(one).every(
      ([key, value]) =>
        !Object.hasOwn(other, key) || JSON.stringify(value) === JSON.stringify(other[key as never]),
    );
  const layout = ({ role, columns, empty, rows = {} }: MappedTable): string =>
    JSON.stringify([role, columns, empty, Object.keys(rows)]);
  for (const table of tables) {
    const last = shared.at(-1);
    const rows = Object.entries(table.rows ?? {});
    const alone = ({ at, except }: MappedTable): unknown => except ?? notes.get(at[0]!)?.weight;
    const fits = last && !alone(last) && !alone(table) && layout(last) === layout(table);
    if (
      !fits ||
      !agree(table.lines, last.lines) ||
      !rows.every(([key, labels]) => agree(labels, last.rows![key]))
    ) {
      shared.push(table);
      continue;
    }
    last.at.push(...table.at);
    if (table.lines) last.lines = { ...last.lines, ...table.lines };
    for (const [key, labels] of rows) put(last.rows!, key, { ...last.rows![key], ...labels });
  }
  return shared;
}
