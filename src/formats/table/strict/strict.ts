// Reads tables by a map. Nothing here guesses: what the map does not say is an error.
import { own } from '../../../election/records.js';
import { sumOf } from '../../../exact/sum.js';
import { say } from '../../../language/language.js';
import { nameKey } from '../../../language/spelling.js';
import { mapWords, tableWords } from '../../../language/words.js';
import type { Count } from '../../count/count.js';
import { gridPlace } from '../grid.js';
import { isHeaded } from '../map/keys.js';
import { ANY_LABEL, isAmong, type MappedTable, meaningOf, NAMED_ROLES } from '../map/map.js';
import { checkEnding } from './cut-off.js';
import { enterBlock, type Options, type SeatsWon } from './enter.js';
import type { Described } from './lines.js';

export function readBlocks(all: Described[], count: Count, options: Options): void {
  const { findings } = count;
  const blocks = all.filter(({ table }) => table.role !== 'ignore');
  for (const block of blocks) {
    const { table, grid, problems } = block;
    if (table.role === '?')
      findings.report('map-mismatch', block.at(-1), say(mapWords).undecided(grid.sheet ?? grid.file));
    checkEnding(block, findings);
    for (const { code, place, text } of problems) findings.report(code, place, text);
  }
  findings.finish();
  for (const table of new Set(blocks.map((block) => block.table)))
    checkPresence(
      table,
      blocks.filter((block) => block.table === table),
      count,
      options,
    );
  findings.finish();

  const won: SeatsWon = new Map();
  for (const block of blocks) {
    const notes = [...block.above, ...block.below].map((row) => row + 1);
    if (notes.length > 0 && block.whole.slots.every(({ meaning }) => meaning.role === 'ignore'))
      findings.notice(gridPlace(block.grid), say(tableWords).notesLeftOut(notes));
    enterBlock(block, count, won, options);
  }
  const unseated = [...won].filter(([{ seats }]) => !seats);
  for (const [district, lists] of unseated) {
    const { place } = [...lists.values()][0]!;
    const seats = sumOf(lists.values(), ({ value }) => value);
    if (seats > 0) count.setSeats(district, seats, place);
    district.officialSeats ??= new Map([...lists].map(([party, { value }]) => [party, value]));
    findings.notice({ file: place.file }, say(tableWords).seatsFromWon);
  }
}

/** A column or a name that the map has and the files lack would go missing from the result in silence. */
function checkPresence(
  table: MappedTable,
  blocks: Described[],
  { findings }: Count,
  { interim, needs }: Options,
): void {
  const place = gridPlace(blocks[0]!.grid);
  for (const { columns, grid } of blocks) {
    const present = new Set(columns.map(({ slots }) => slots[0]!.label));
    const absent = Object.keys(table.columns).filter(
      (key) => isHeaded(key) && !present.has(key) && meaningOf(own(table.columns, key)!).role !== 'ignore',
    );
    if (absent.length > 0) findings.report('map-mismatch', gridPlace(grid), say(mapWords).absent(absent));
  }
  const names = new Set(
    blocks.flatMap(({ rows, whole }) =>
      [whole, ...rows].flatMap((line) => NAMED_ROLES.flatMap((kind) => line[kind] ?? [])),
    ),
  );
  const present = new Set([...names].map(nameKey));
  const absent = [table.lines ?? {}, ...Object.values(table.rows ?? {})].flatMap((entries) =>
    Object.entries(entries).flatMap(([label, given]) => {
      const { role, name = label } = meaningOf(given);
      const named = isAmong(NAMED_ROLES, role) && role !== 'candidate' && label !== ANY_LABEL;
      return named && !present.has(nameKey(name)) ? [name] : [];
    }),
  );
  if (absent.length > 0 && (interim || needs === 'structure'))
    findings.notice(place, say(mapWords).absentSoFar(absent));
  else if (absent.length > 0) findings.report('map-mismatch', place, say(mapWords).absent(absent));
}
