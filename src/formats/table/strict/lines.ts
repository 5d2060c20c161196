// What the map says of each row and column of one block. A cell means what its row and its column say together.
import type { Place, Problem } from '../../../election/input-error.js';
import { entry, own } from '../../../election/records.js';
import { type Localized, say } from '../../../language/language.js';
import { nearest } from '../../../language/nearest.js';
import { nameKey } from '../../../language/spelling.js';
import { mapWords } from '../../../language/words.js';
import { type Cell, cellPlace, textOf } from '../grid.js';
import {
  columnKeys,
  Entries,
  fillDown,
  hasCounts,
  isHeaded,
  numbering,
  rowKey,
  textsOf,
  titleOf,
  widthOf,
} from '../map/keys.js';
import {
  DETAIL_ROLES,
  isAmong,
  LIST_FIGURES,
  type MapMeaning,
  type MapRole,
  type MapSlot,
  NAMED_ROLES,
  NAMING_ROLES,
  PLACE_FIGURES,
  roleUnder,
} from '../map/map.js';
import type { Located } from './locate.js';

export type Counted = (typeof LIST_FIGURES)[number] | (typeof PLACE_FIGURES)[number];
export type Whose = Partial<Record<(typeof NAMED_ROLES)[number], string>>;

/** A row or a column. */
export interface Line extends Whose, Pick<MapMeaning, 'seats' | 'listNumber' | 'fill'> {
  index: number;
  label: string;
  slots: MapSlot[];
  /** It has no figures: it is left out, or its cells are names or details. */
  role?: MapRole;
  figure?: Counted;
  /** It sums what it does not name. A total among `lists` still has its place's own seats and voters. */
  total?: 'lists' | 'any';
}

export interface Described extends Located {
  rows: Line[];
  columns: Line[];
  /** What holds for the whole block, with the slots of the lines around it. */
  whole: Line;
  title?: string;
  /** Figures in those lines. */
  stated: { figure: Counted; cell: Cell; place: Place }[];
  problems: Problem[];
  /** The header is row -1. Without a column, that of the row's first label. */
  at(row: number, column?: number): Place;
}

const words = say(mapWords);
const MOST_PROBLEMS = 20;
const UNDECIDED: MapMeaning = { role: '?' };

/** Never throws, so that a block that does not fit can still be shown. */
export function describe(located: Located): Described {
  const { index: table, block, grid, head, body } = located;
  const keys = columnKeys(grid, head, widthOf(grid, [...head, ...body]));
  const problems: Problem[] = [];
  const told = new Set<MapSlot>();
  const report = (place: Place, text: () => Localized): void => {
    if (problems.length < MOST_PROBLEMS) problems.push({ code: 'map-mismatch', place, text: text() });
  };
  const at = (row: number, column = naming[0]?.index ?? 0): Place =>
    row < 0
      ? cellPlace(grid, head[0] ?? 0, column)
      : cellPlace(grid, row, column, isHeaded(keys[column] ?? '#0') ? keys[column] : '');

  /** Adds to a line what one of its labels says. */
  const apply = (line: Line, slot: MapSlot, label: string, place: () => Place, among?: Entries): void => {
    const { role, name = label, seats, listNumber, fill } = slot.meaning;
    const call = (kind: keyof Whose, text: string | undefined): void => {
      const earlier = line[kind];
      if (!text) return;
      if (earlier === undefined) line[kind] = text;
      else if (kind === 'candidate' || (kind === role && kind === 'municipality'))
        line[kind] = `${earlier} ${text}`;
      else if (nameKey(earlier) !== nameKey(text)) report(place(), () => words.clash(earlier, text));
    };
    if (role === '?' && !told.has(slot))
      report(place(), () =>
        slot.meaning !== UNDECIDED
          ? words.undecided(label)
          : words[slot.kind === 'column' ? 'unknownColumn' : 'unknownRow'](
              label,
              nearest(label, among?.labels ?? []),
            ),
      );
    if (role === '?') told.add(slot);
    if (isAmong(NAMED_ROLES, role)) call(role, name);
    else if (isAmong(LIST_FIGURES, role) || isAmong(PLACE_FIGURES, role)) line.figure = role;
    else if (role === 'total') line.total ??= 'any';
    else if (role !== 'read') line.role = role;
    for (const kind of ['district', 'municipality', 'party'] as const) call(kind, slot.meaning[kind]);
    if (seats !== undefined) line.seats = seats;
    if (listNumber !== undefined) line.listNumber = listNumber;
    if (fill) line.fill = true;
  };

  const headers = new Entries(located.table.columns);
  const columns = keys.flatMap((key, index): Line[] => {
    const [label = key, meaning = UNDECIDED] = headers.find(key) ?? [];
    const empty = (row: number): boolean => (grid.rows[row]![index] ?? '') === '';
    if (meaning === UNDECIDED && !isHeaded(key) && body.every(empty)) return [];
    const line: Line = {
      index,
      label: isHeaded(key) ? key : '',
      slots: [{ kind: 'column', table, label, meaning }],
    };
    apply(
      line,
      line.slots[0]!,
      key.replace(/ #\d+$/, ''),
      () => cellPlace(grid, head[0] ?? 0, index),
      headers,
    );
    return [line];
  });

  const naming = columns.filter(({ role }) => isAmong(NAMING_ROLES, role));
  const labels = body.map((row) => naming.map(({ index }) => textOf(grid.rows[row]![index])));
  const outermost = naming.findIndex(({ role }) => role === 'districts');
  fillDown(
    labels,
    naming.map(({ fill }) => fill === true),
    outermost,
  );
  const lookups = naming.map(({ role, slots: [slot] }) => {
    const listed = own(located.table.rows, slot!.label);
    const entries = new Entries(listed);
    const others = listed ? (entries.others ?? UNDECIDED) : { role: roleUnder(role!) };
    const slots = new Map<string, MapSlot>();
    const slotOf = (text: string): MapSlot =>
      entry(slots, text, () => {
        const [label = text, meaning = text === '' ? { role: 'read' as const } : others] =
          entries.find(text) ?? [];
        return { kind: 'row', table, column: slot!.label, label, meaning };
      });
    return { entries, slotOf };
  });
  const [exceptions, once] = [new Entries(located.table.except), numbering()];
  let heading: Partial<Line> = {};
  const rows = body.map((index, position): Line => {
    const texts = labels[position]!;
    const line: Line = { index, label: rowKey(texts), slots: [] };
    const [label, meaning] = (exceptions.labels.length > 0 && exceptions.find(once(line.label))) || [];
    line.slots = meaning
      ? [{ kind: 'row', table, label: label!, meaning }]
      : texts.map((text, level) => lookups[level]!.slotOf(text));
    // The other labels of a row that is left out need no role.
    if (line.slots.some((slot) => slot.meaning.role === 'ignore')) line.role = 'ignore';
    else if (meaning) apply(line, line.slots[0]!, line.label, () => at(index));
    else
      for (const [level, slot] of line.slots.entries()) {
        const { role, index: column } = naming[level]!;
        if (slot.meaning.role === 'total' && (role === 'parties' || role === 'candidates'))
          line.total ??= 'lists';
        else if (slot.meaning.role === 'total') line.total = 'any';
        apply(line, slot, texts[level]!, () => at(index, column), lookups[level]!.entries);
      }
    if (line.fill && !isAmong(DETAIL_ROLES, line.role)) {
      const { district, municipality, party, total } = line;
      // A list's heading stays within its district's.
      const outer = party === undefined && (district !== undefined || !municipality) ? {} : heading;
      heading = {
        district: district ?? outer.district,
        municipality: municipality ?? outer.municipality,
        party,
        total: (district ?? municipality ?? party) === undefined ? total : undefined,
      };
    }
    line.district ??= heading.district;
    line.municipality ??= heading.municipality;
    line.party ??= line.total ? undefined : heading.party;
    line.total ??= heading.total;
    return line;
  });

  const { district, municipality, party, seats } = block;
  const whole: Line = { index: -1, label: '', slots: [], district, municipality, party, seats };
  const stated: Described['stated'] = [];
  const telling = new Set<number>();
  const around = new Entries(located.table.lines);
  for (const row of [...located.above, ...located.below]) {
    const cells = grid.rows[row]!;
    const slots = cells.flatMap((cell, column): MapSlot[] => {
      const [label, meaning] = (cell !== '' && around.find(String(cell))) || [];
      if (!meaning) return [];
      const slot: MapSlot = { kind: 'line', table, label: label!, meaning };
      const next = cells.findIndex((other, after) => after > column && other !== '');
      const [value = '', place] = [cells[next], cellPlace(grid, row, Math.max(column, next))];
      if (isAmong(PLACE_FIGURES, meaning.role)) stated.push({ figure: meaning.role, cell: value, place });
      else if (isAmong(NAMING_ROLES, meaning.role))
        apply(
          whole,
          { ...slot, meaning: { ...meaning, role: roleUnder(meaning.role) } },
          String(value),
          () => place,
        );
      else apply(whole, slot, String(cell), () => place);
      return [slot];
    });
    if (slots.some(({ meaning }) => meaning.role !== 'ignore' && meaning.role !== 'read')) telling.add(row);
    const label = textsOf(cells)[0]!;
    if (slots.length === 0 && hasCounts(cells))
      report(cellPlace(grid, row, 0), () => words.unknownRow(label));
    const meaning = hasCounts(cells) ? UNDECIDED : { role: 'ignore' as const };
    whole.slots.push(...(slots.length > 0 ? slots : [{ kind: 'line' as const, table, label, meaning }]));
  }
  const title = titleOf(grid, located.above, telling);
  return { ...located, title, rows, columns, whole, stated, problems, at };
}
