// Turns what the proposer has found into a map.
import { entry, groupBy, put } from '../../../election/records.js';
import { nameKey } from '../../../language/spelling.js';
import { baseName, filled, isNumeric } from '../grid.js';
import { columnKeys, isHeaded, numbering, rowKey, textsOf } from '../map/keys.js';
import { ANY_LABEL, type MapBlock, type MapMeaning, type MappedTable } from '../map/map.js';
import type { Draft } from './draft.js';
import { doubtfulCaption } from './judge/whole.js';
import { type Labelled, merged, type Told, tell, UNSAID } from './meanings.js';
import { HIDDEN, type Judgement, type Proposal } from './proposal.js';
import type { Table } from './table.js';

/** Why an entry or a block of a proposed map is as it is, under the label by which `ignore` and `keep` know it. */
export type Notes = Map<MapMeaning | MapBlock, Partial<Judgement> & { label: string; chosen: boolean }>;

/** A party's other name, and the number that its label has. */
export type Renamed = Map<string, Pick<MapMeaning, 'name' | 'listNumber'>>;

/** Makes the entry for a label. `names` are those under which it may have been judged. */
type Write = (label: string, meaning: MapMeaning, names: string[]) => MapMeaning;

export function emit(draft: Draft, proposal: Proposal, renamed: Renamed, notes: Notes): MappedTable {
  const table = draft.table.turned?.from ?? draft.table;
  const { grid, head, empty } = table;
  const note = <Key extends MapMeaning | MapBlock>(key: Key, names: string[]): Key => {
    const decided = names.find(
      (name) => draft.judgements.has(nameKey(name)) || /ignore|keep/.test(proposal.option(name) ?? ''),
    );
    const judgement = draft.judgements.get(nameKey(decided ?? ''));
    notes.set(key, { label: decided ?? names[0] ?? '', chosen: decided !== undefined, ...judgement });
    return key;
  };
  const write: Write = (label, meaning, names) => {
    const own = { ...meaning, ...(meaning.role === 'party' && renamed.get(meaning.name ?? label)) };
    if (own.party) own.party = renamed.get(own.party)?.name ?? own.party;
    if (own.name === label) own.name = undefined;
    return note(JSON.parse(JSON.stringify(own)), names);
  };

  const told = tell(draft);
  const keys = columnKeys(grid, head, table.header.length);
  const columns = told.columns.flatMap(({ meaning, names }, at): Labelled[] => {
    const unused = !isHeaded(keys[at]!) && table.rows.every((cells) => (cells[at] ?? '') === '');
    return unused ? [] : [[keys[at]!, write(keys[at]!, meaning, names)]];
  });
  const { listed, except } = listRows(told, write);
  const rows = listed.flatMap((labels, level) => {
    const column = told.naming[level]!;
    // Candidates are too many to be listed.
    const own = labels.filter(
      ([label, { role }]) => role !== 'candidate' && (label !== '' || role !== 'read'),
    );
    const others = told.columns[column]!.meaning.role === 'candidates' ? { [ANY_LABEL]: 'candidate' } : {};
    return own.length > 0 ? [[keys[column], { ...Object.fromEntries(own), ...others }]] : [];
  });
  const lines = linesOf(table, draft.seatsLine);
  const titles = [grid.hidden?.sheet && grid.sheet, doubtfulCaption(table), table.title].flatMap(
    (title) => title || [],
  );
  const block = blockOf(table, [...lines.values()], proposal.severalFiles);
  return {
    at: [titles.length > 0 ? note(block, [...titles, grid.sheet ?? '']) : block],
    role: draft.role,
    lines: lines.size > 0 ? Object.fromEntries(lines) : undefined,
    columns: Object.fromEntries(columns),
    rows: rows.length > 0 ? Object.fromEntries(rows) : undefined,
    except: except.length > 0 ? Object.fromEntries(except) : undefined,
    empty: empty.length > 0 ? empty : undefined,
  };
}

const isSame = (one: MapMeaning, other: MapMeaning): boolean =>
  ([...Object.keys(one), ...Object.keys(other)] as (keyof MapMeaning)[]).every(
    (key) => one[key] === other[key],
  );

/** A label gets the meaning that it has in most rows, and is not left out for some. The other rows are exceptions. */
function listRows({ naming, rows }: Told, write: Write): { listed: Labelled[][]; except: Labelled[] } {
  const usual = naming.map(() => new Map<string, MapMeaning>());
  const listed = naming.map((_, level) => {
    const said = rows.flatMap(({ labels, names }) => {
      const [label, meaning] = labels[level]!;
      return meaning === UNSAID ? [] : [{ label, meaning, names }];
    });
    return [...groupBy(said, ({ label }) => label)].map(([label, all]): Labelled => {
      const kinds = all.every(({ meaning }) => isSame(meaning, all[0]!.meaning))
        ? [all]
        : [...groupBy(all, ({ meaning }) => JSON.stringify(meaning)).values()];
      const weight = (own: typeof all): number => (own[0]!.meaning.role === 'ignore' ? 0 : own.length);
      const { meaning, names } = kinds.reduce((most, kind) =>
        weight(kind) > weight(most) ? kind : most,
      )[0]!;
      usual[level]!.set(label, meaning);
      return [
        label,
        write(label, meaning, [label, ...names.filter((name) => name === HIDDEN || name === meaning.name)]),
      ];
    });
  });
  const once = numbering();
  const except = rows.flatMap(({ labels, names }): Labelled[] => {
    const key = once(rowKey(labels.map(([label]) => label)));
    const fits = labels.map(
      ([label, meaning], level) => meaning === UNSAID || isSame(meaning, usual[level]!.get(label)!),
    );
    return fits.every(Boolean) ? [] : [[key, write(key, merged(labels), names)]];
  });
  return { listed, except };
}

/** The reader passes over a line of text by itself, unless it could be a row of the table above. */
function linesOf({ grid, above, below, about }: Table, seatsLine?: number): Map<string, MapMeaning> {
  const lines = new Map(about?.lines);
  const follows = grid.rows.slice(0, above[0] ?? 0).some((cells) => filled(cells) > 1);
  for (const row of [...above, ...below]) {
    const cells = grid.rows[row]!;
    if (filled(cells) > 1 || cells.some(isNumeric) || (follows && above.includes(row)))
      entry(lines, textsOf(cells)[0]!, (): MapMeaning => ({ role: row === seatsLine ? 'read' : 'ignore' }));
  }
  return lines;
}

/** The block says what its `lines` do not. */
function blockOf({ grid, head, across, about }: Table, lines: MapMeaning[], withFile: boolean): MapBlock {
  const unsaid = (...roles: string[]): boolean => !lines.some(({ role }) => roles.includes(role));
  return {
    file: withFile ? baseName(grid.file) : undefined,
    sheet: grid.sheet,
    header: head.length > 1 ? [head[0]! + 1, head.at(-1)! + 1] : head[0]! + 1,
    across,
    district: unsaid('district', 'districts') ? about?.district : undefined,
    party: unsaid('party', 'parties') ? about?.party : undefined,
    seats: unsaid('seats') && !lines.some(({ seats }) => seats) ? about?.seats : undefined,
  };
}

/** Neighbouring tables of one layout, as a sheet for each district has, share one entry. */
export function share(tables: MappedTable[], notes: Notes): MappedTable[] {
  const shared: MappedTable[] = [];
  const text = JSON.stringify;
  const layout = ({ role, columns, empty, rows = {} }: MappedTable): string =>
    text([role, columns, empty, Object.keys(rows)]);
  const isPlain = ({ at, except }: MappedTable): boolean => !except && !notes.get(at[0]!)?.weight;
  const agree = (one: Record<string, unknown> = {}, other: typeof one = {}): boolean =>
    Object.keys(one).every((key) => !Object.hasOwn(other, key) || text(one[key]) === text(other[key]));
  for (const table of tables) {
    const [last, rows] = [shared.at(-1), Object.entries(table.rows ?? {})];
    const alike = last && isPlain(last) && isPlain(table) && layout(last) === layout(table);
    if (
      alike &&
      agree(table.lines, last.lines) &&
      rows.every(([key, labels]) => agree(labels, last.rows![key]))
    ) {
      last.at.push(...table.at);
      if (table.lines) last.lines = { ...last.lines, ...table.lines };
      for (const [key, labels] of rows) put(last.rows!, key, { ...last.rows![key], ...labels });
    } else shared.push(table);
  }
  return shared;
}
