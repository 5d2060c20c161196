// Corrections of one divisor at a time.
import Queue from 'tinyqueue';
import { roughShortestDecimal } from '../../apportion/divisors/decimal.js';
import { across } from '../../apportion/network.js';
import { decimalText } from './rounding.js';
import { type Changes, offLines, type Sheet, type Table } from './sheet.js';

/** The first keeps each rounding evident on a pocket calculator; the second is all that doubles allow. */
const MARGINS = [1e-6, 1e-12];
/** One divisor at a time counts as stalled where this many corrections in a row bring no sum closer. */
const LONGEST_CHAIN = 6;
/** With more lines off than this, nobody would follow them one by one. */
export const MOST_SINGLE_LINES = 40;

/** The fewest single corrections, at least one, that leave the table less wrong. */
export function singleCorrections(sheet: Sheet, table: Table): Table[] | undefined {
  const lines = offLines(table).slice(0, MOST_SINGLE_LINES);
  let best = table;
  for (const node of lines) {
    const next = corrected(sheet, table, node, 'near');
    if (next && next.flaw < best.flaw) best = next;
  }
  if (best !== table) return [best];

  // Each correction now only hands its surplus to a crossing line. Follow it, to see if it settles.
  let chains = lines.map((node) => ({ node, tables: [table] }));
  for (let length = 1; length <= LONGEST_CHAIN; length++) {
    const longer: typeof chains = [];
    for (const { node, tables } of chains) {
      const last = tables.at(-1)!;
      const near = corrected(sheet, last, node, 'near');
      if (near && near.flaw < table.flaw) return [...tables.slice(1), near];
      // A divisor that only just moves the seat lets the crossing line move it straight back.
      const far = corrected(sheet, last, node, 'far');
      const next = far?.excess.findIndex((excess, at) => Math.abs(excess) > Math.abs(last.excess[at]!)) ?? -1;
      if (next >= 0) longer.push({ node: next, tables: [...tables, far!] });
    }
    chains = longer;
  }
  return undefined;
}

/** Corrects every district, or every party. They share no list, so each is a correction by itself. */
export function eachCorrected(sheet: Sheet, table: Table, side: 'rows' | 'columns'): Table {
  const changes: Changes = new Map();
  for (const node of offLines(table)) {
    if (node < sheet.network.rows !== (side === 'rows')) continue;
    const divisor = fittingDivisor(sheet, table, node, 'far');
    if (divisor !== undefined) changes.set(node, divisor);
  }
  return sheet.change(table, changes);
}

function corrected(sheet: Sheet, table: Table, node: number, reach: 'near' | 'far'): Table | undefined {
  const divisor = fittingDivisor(sheet, table, node, reach);
  return divisor === undefined ? undefined : sheet.change(table, new Map([[node, divisor]]));
}

/** A short divisor that gives a line its seats or, where equal claims forbid that, comes closer. */
function fittingDivisor(sheet: Sheet, table: Table, node: number, reach: 'near' | 'far'): string | undefined {
  const raises = table.excess[node]! > 0;
  const turns = turningPoints(sheet, table, node);
  for (let moved = turns.length - 1; moved > 0; moved--) {
    const [first, second] = [turns[moved - 1]!, turns[moved]!];
    const bounded = second < Number.POSITIVE_INFINITY;
    const from = reach === 'far' && bounded ? Math.sqrt(first * second) : first;
    for (const margin of MARGINS) {
      const [low, high] = raises ? [from, second] : [second, from];
      if (!(low * (1 + margin) < high * (1 - margin))) continue;
      const found = roughShortestDecimal(low * (1 + margin), high * (1 - margin), from);
      if (found) return decimalText(found.digits, found.exponent);
    }
  }
  return undefined;
}

/** The divisors at which a line's seats change, in order: one for each seat that it is off, and the next. */
function turningPoints(sheet: Sheet, { excess, seats, values }: Table, node: number): number[] {
  const raises = excess[node]! > 0;
  const claim = (cell: number, seat: number): { cell: number; seat: number; divisor: number } => ({
    cell,
    seat,
    divisor: sheet.limit(cell, seat) / values[across(sheet.network, cell, node)]!,
  });
  const claims = new Queue(
    sheet.network.cellsOf[node]!.map((cell) => claim(cell, seats[cell]! + (raises ? 0 : 1))),
    (a, b) => (a.divisor === b.divisor ? 0 : a.divisor < b.divisor === raises ? -1 : 1),
  );
  return Array.from({ length: Math.abs(excess[node]!) + 1 }, () => {
    const { cell, seat, divisor } = claims.pop()!;
    claims.push(claim(cell, seat + (raises ? -1 : 1)));
    return divisor;
  });
}
