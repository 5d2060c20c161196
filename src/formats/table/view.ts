// A table under its map, for people to look at.
import type { Meaning, UnderstoodLine, UnderstoodTable } from '../types.js';
import { DETAIL_ROLES, isAmong, type MapRole, type MapSlot } from './map/map.js';
import type { Notes } from './propose/emit.js';
import type { Described, Line } from './strict/lines.js';

const PLAIN_ROWS = 12;
const MOST_ROWS = 300;
const MOST_COLUMNS = 600;

const MEANINGS: Partial<Record<MapRole, Meaning>> = {
  ...{
    districts: 'district',
    municipalities: 'municipality',
    parties: 'list',
    candidates: 'candidate',
    firstName: 'candidate',
  },
  ...{
    votes: 'votes',
    personalVotes: 'votes',
    candidateVotes: 'votes',
    seats: 'seats',
    population: 'population',
  },
  ...{
    districtPopulation: 'population',
    region: 'region',
    alliance: 'alliance',
    subAlliance: 'alliance',
    labels: 'detail',
  },
  ...{ ignore: 'nothing', '?': 'unread' },
};

/** `notes` are those of a proposed map. Only that can be changed by `ignore` and `keep`. */
export function view(block: Described, notes: Notes | undefined, oneOfSeveral: boolean): UnderstoodTable {
  const { grid, table, index } = block;
  const unused = table.role === 'ignore';
  const turned = block.columns.some((column) => column.district ?? column.municipality);
  const meaningOf = (line: Line, across: boolean): Meaning => {
    const role = line.role ?? (line.total ? undefined : line.figure);
    if (role)
      return role === 'parties' && turned
        ? 'party'
        : (MEANINGS[role] ?? (isAmong(DETAIL_ROLES, role) ? 'detail' : 'figure'));
    if (line.total) return 'total';
    if (line.party !== undefined) return line.candidate ? 'candidate' : across || turned ? 'party' : 'list';
    return line.municipality === undefined ? 'district' : 'municipality';
  };
  const understood = (keys: object[], label: string, meaning: Meaning, free: boolean): UnderstoodLine => {
    const all = keys.flatMap((key) => notes?.get(key as never) ?? []);
    const note = all.find(({ chosen }) => chosen) ?? all.at(-1);
    const takenFor = unused && !note?.reason ? 'nothing' : meaning;
    const switched = note?.label && (note.chosen ? note.reason || !note.weight : free && !unused);
    return {
      label: note?.label ?? label,
      takenFor,
      ...(note?.reason && { reason: note.reason }),
      ...(note?.weight === 'doubt' && note.reason && { doubtful: true }),
      ...(switched && { switch: takenFor === 'nothing' ? 'keep' : 'ignore' }),
    };
  };
  const ofLine = (line: Line, across: boolean): UnderstoodLine => {
    const meaning = meaningOf(line, across);
    // Switching off one list's row would take the party out of every district.
    const free =
      line.role !== 'districts' &&
      line.role !== 'municipalities' &&
      line.role !== 'parties' &&
      /^(?:party|total|region|district|municipality)$/.test(meaning);
    return understood(
      line.slots.map((slot) => slot.meaning),
      line.label,
      meaning,
      free,
    );
  };

  const columns = block.columns.slice(0, MOST_COLUMNS);
  const seen = new Set<MapSlot>();
  const rows = block.rows.filter(({ slots }, at) => {
    // Each label that the map knows by name is shown once.
    const fresh = slots.filter((slot) => !seen.has(slot) && slot.meaning.role !== 'candidate');
    const urgent = fresh.some(
      ({ meaning }) => meaning.role === '?' || notes?.get(meaning)?.weight === 'doubt',
    );
    for (const slot of fresh) seen.add(slot);
    return (
      at < PLAIN_ROWS ||
      at >= block.rows.length - 2 ||
      (fresh.length > 0 && seen.size <= MOST_ROWS * (urgent ? 2 : 1))
    );
  });
  const titled = notes?.has(block.block) || block.title !== undefined;
  const label = block.title ?? grid.sheet ?? grid.file;
  return {
    file: grid.file,
    ...(grid.sheet !== undefined && { sheet: grid.sheet }),
    ...(titled && { title: understood([block.block], label, unused ? 'nothing' : 'votes', oneOfSeveral) }),
    columns: columns.map((column) => ofLine(column, true)),
    rows: rows.map((row) => ({
      ...ofLine(row, false),
      number: row.index + 1,
      cells: columns.map((column) => String(grid.rows[row.index]![column.index] ?? '').slice(0, 60)),
    })),
    moreRows: block.rows.length - rows.length,
    slots: {
      table: { kind: 'table', table: index, label, meaning: { role: table.role ?? 'read' } },
      lines: block.whole.slots,
      columns: columns.map(({ slots }) => slots[0]),
      rows: rows.map(({ slots }) => slots),
    },
  };
}
