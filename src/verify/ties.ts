// A quotient right on a threshold may be rounded either way. It is a tie only if other seats can then move too.
import type { Step } from '../election/types.js';
import type { Findings, Leaning, Share } from './findings.js';

/** With one divisor, a seat can move from any share that was rounded up to any that was rounded down. */
export function noteTies(
  step: Step,
  shares: readonly Share[],
  leanings: readonly Leaning[],
  findings: Findings,
): void {
  if (!leanings.includes('up') || !leanings.includes('down')) return;
  for (const [at, { entry, seats }] of shares.entries())
    if (leanings[at]) findings.tie(step, entry, seats, leanings[at] === 'up');
}

/** Between lists, seats can move only in a cycle, which keeps the sums of all districts and parties. */
export function noteListTies(
  lists: readonly Share[][],
  leanings: readonly Leaning[][],
  findings: Findings,
): void {
  const moves = [...lists, ...lists[0]!].map((): number[] => []);
  const onThreshold: { list: Share; district: number; party: number; won: boolean }[] = [];
  for (const [district, row] of leanings.entries()) {
    for (const [column, leaning] of row.entries()) {
      if (!leaning) continue;
      const [party, won] = [lists.length + column, leaning === 'up'];
      moves[won ? party : district]!.push(won ? district : party);
      onThreshold.push({ list: lists[district]![column]!, district, party, won });
    }
  }
  const cycleOf = cycles(moves, lists.length);
  for (const { list, district, party, won } of onThreshold)
    if (cycleOf.get(district) === cycleOf.get(party)) findings.tie('lists', list.entry, list.seats, won);
}

/** For each node on a cycle of moves, a name that all on its cycles share. The parties' nodes follow the districts'. */
export function cycles(moves: readonly number[][], districts: number): Map<number, number> {
  const backwards = moves.map((): number[] => []);
  for (const [from, ends] of moves.entries()) for (const to of ends) backwards[to]!.push(from);
  const cycleOf = new Map<number, number>();
  for (let node = districts; node < moves.length; node++) {
    if (cycleOf.has(node)) continue;
    const before = reachable(node, backwards);
    for (const other of reachable(node, moves)) if (before.has(other)) cycleOf.set(other, node);
  }
  return cycleOf;
}

function reachable(start: number, moves: readonly number[][]): Set<number> {
  const reached = new Set([start]);
  for (const node of reached) for (const next of moves[node]!) reached.add(next);
  return reached;
}
