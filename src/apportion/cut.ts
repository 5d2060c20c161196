import { sumOf } from '../exact/sum.js';
import { across, type Network } from './network.js';

/** Rows and columns whose totals cannot all be met: `needed` is more than `available`. */
export interface Cut {
  /** `rows`: the rows need more than their columns can take; `row-minimums`: its cells' minimums exceed the row. */
  kind: 'rows' | 'columns' | 'row-minimums' | 'column-minimums';
  rows: number[];
  columns: number[];
  needed: number;
  available: number;
  /** The minimums of cells outside the group, already taken off `available`. */
  reserved: number;
}

/** A dead end that one line shows by itself. The search relies on there being none. */
export function simpleCut(network: Network): Cut | undefined {
  const { rows, totals, cellsOf, least } = network;
  for (let node = totals.length - 1; node >= 0; node--) {
    // Not `sumOf`, which is slower: this runs over every cell of every allocation.
    let needed = 0;
    for (const cell of cellsOf[node]!) needed += least[cell]!;
    if (needed <= totals[node]!) continue;
    const others = cellsOf[node]!.filter((cell) => least[cell]! > 0).map((cell) =>
      across(network, cell, node),
    );
    const kind = node < rows ? 'row-minimums' : 'column-minimums';
    return { kind, ...lines(network, [node, ...others]), needed, available: totals[node]!, reserved: 0 };
  }
  const stranded = totals.findIndex((total, node) => total > 0 && cellsOf[node]!.length === 0);
  return stranded < 0 ? undefined : shortest(network, [[stranded]], [...totals.keys()].slice(rows));
}

/** The shortest proof at hand, given the nodes from which the search found no way out. */
export function describeCut(network: Network, trapped: readonly number[]): Cut {
  const inside = new Set(trapped);
  const nodes = [...network.totals.keys()].filter((node) => network.totals[node]! > 0);
  const groups = [
    nodes.filter((node) => node >= network.rows && !inside.has(node)),
    nodes.filter((node) => node < network.rows && inside.has(node)),
  ];
  return shortest(network, groups, groups.flat());
}

/** Of the groups and single nodes that need more than they can get, the one with the fewest lines. */
function shortest(network: Network, groups: number[][], singles: number[]): Cut {
  const size = (cut: Cut): number => cut.rows.length + cut.columns.length;
  const idle = network.totals.map((): number[] => []);
  for (const [row, column] of network.idle) {
    idle[row]!.push(column);
    idle[column]!.push(row);
  }
  const offered = (node: number): number =>
    sumOf(network.cellsOf[node]!, (cell) => network.totals[across(network, cell, node)]!);
  const suspects = singles.filter((node) => network.totals[node]! > offered(node));
  return [...suspects.map((node) => [node]), ...groups]
    .map((group) => demandOf(network, group, idle))
    .filter((cut) => cut.needed > cut.available)
    .reduce((best, cut) => (size(cut) < size(best) ? cut : best));
}

/** What some rows (or some columns) need, against what all lines that cross them can offer. */
function demandOf(network: Network, group: readonly number[], idle: readonly number[][]): Cut {
  const { totals, cellsOf, least } = network;
  const members = new Set(group);
  const crossing = new Set(
    group.flatMap((node) => cellsOf[node]!.map((cell) => across(network, cell, node))),
  );
  let [offered, reserved] = [0, 0];
  for (const node of crossing) {
    offered += totals[node]!;
    for (const cell of cellsOf[node]!)
      if (!members.has(across(network, cell, node))) reserved += least[cell]!;
  }
  return {
    kind: group[0]! < network.rows ? 'rows' : 'columns',
    ...lines(network, [...new Set([...group, ...crossing, ...group.flatMap((node) => idle[node]!)])]),
    needed: sumOf(group, (node) => totals[node]!),
    available: offered - reserved,
    reserved,
  };
}

function lines({ rows }: Network, nodes: number[]): Pick<Cut, 'rows' | 'columns'> {
  nodes.sort((a, b) => a - b);
  return {
    rows: nodes.filter((node) => node < rows),
    columns: nodes.filter((node) => node >= rows).map((node) => node - rows),
  };
}
