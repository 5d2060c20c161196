import type { Cut } from '../apportion/cut.js';
import { type MatrixSolution, solveMatrix } from '../apportion/matrix.js';
import type { MatrixProblem } from '../apportion/network.js';
import type { RoundingName } from '../apportion/rounding.js';
import type { CheckedElection } from '../election/check.js';
import { byName } from '../election/records.js';
import type { DeadEnd, Draw } from '../election/result.js';
import { type Allotment, openLists } from './allotment.js';
import type { Outcome } from './step.js';

/** What step 3 starts from. */
export interface UpperApportionment {
  districtSeats: readonly number[];
  qualified: readonly boolean[];
  partySeats: readonly number[];
  /** For each district, the parties that hold the winner guarantee. */
  holders?: readonly (readonly number[])[];
}

/** Step 3, GPR § 104: seats = round(party votes / (district divisor × party divisor)). */
export function seatsToLists(allotment: Allotment): Outcome<Allotment> {
  const { election } = allotment;
  const solution = allotment.solution ?? solveLists(allotment);
  if ('deadEnd' in solution) return { sure: allotment, ...solution };
  const divisors = {
    electionKey: allotment.divisors?.electionKey,
    districts: byName(election.districts, (district) => solution.rowDivisors[district]),
    parties: byName(election.parties, (party) => solution.columnDivisors[party]),
  };
  const { seats } = solution;
  const tied = solution.tied.map(({ row, column }) => ({ district: row, party: column }));
  const draws = tied.length > 0 ? openSeats(election, allotment as UpperApportionment, seats) : [];
  return openLists({ ...allotment, seats, divisors }, tied, draws);
}

export function solveLists(allotment: Allotment): MatrixSolution | { deadEnd: DeadEnd } {
  const { election } = allotment;
  // Solved in the order of the names, so that not even the divisors depend on the order of the input.
  const [rows, columns] = [sortedPlaces(election.districts), sortedPlaces(election.parties)];
  const solution = solveMatrix(
    listProblem(election, allotment as UpperApportionment, rows, columns),
    election.rules.rounding.lists as RoundingName,
    allotment.search,
  );
  if (solution.status === 'cut') return { deadEnd: deadEndOf(election, solution.cut, rows, columns) };
  const [rowOf, columnOf] = [inverse(rows), inverse(columns)];
  return {
    status: 'solved',
    seats: rowOf.map((row) => columnOf.map((column) => solution.seats[row]![column]!)),
    tied: solution.tied.map(({ row, column }) => ({ row: rows[row]!, column: columns[column]! })),
    rowDivisors: rowOf.map((row) => solution.rowDivisors[row]),
    columnDivisors: columnOf.map((column) => solution.columnDivisors[column]),
  };
}

/** Step 3 as a matrix, with the districts and parties in the given order. */
export function listProblem(
  { votes, districts, parties }: CheckedElection,
  { districtSeats, qualified, partySeats, holders }: UpperApportionment,
  rows: readonly number[] = [...districts.keys()],
  columns: readonly number[] = [...parties.keys()],
): MatrixProblem {
  return {
    weights: rows.map((district) =>
      columns.map((party) => (qualified[party] ? votes[district]![party]! : 0)),
    ),
    rowTotals: rows.map((district) => districtSeats[district]!),
    columnTotals: columns.map((party) => partySeats[party]!),
    minimum: holders && ((row, column) => Number(holders[rows[row]!]!.includes(columns[column]!))),
  };
}

/** A cut of `listProblem`, with names. */
export function deadEndOf(
  { districts, parties }: CheckedElection,
  cut: Cut,
  rows?: readonly number[],
  columns?: readonly number[],
): DeadEnd {
  const kinds = {
    rows: 'districts-exceed-parties',
    columns: 'parties-exceed-districts',
    'row-minimums': 'district-minimums',
    'column-minimums': 'party-minimums',
  } as const;
  const named = (lines: number[], order: readonly number[] | undefined, names: string[]): string[] =>
    lines
      .map((line) => order?.[line] ?? line)
      .sort((a, b) => a - b)
      .map((place) => names[place]!);
  const { needed, available, reserved } = cut;
  return {
    kind: kinds[cut.kind],
    parties: named(cut.columns, columns, parties),
    districts: named(cut.rows, rows, districts),
    needed,
    available,
    reserved,
  };
}

/** What the sure seats leave open in each district and party. */
export function openSeats(
  { districts, parties }: CheckedElection,
  upper: UpperApportionment,
  seats: number[][],
): Draw[] {
  const draw = (group: Partial<Draw>, open: number): Draw[] =>
    open > 0 ? [{ ...group, min: open, max: open }] : [];
  return [
    ...districts.flatMap((district, index) =>
      draw(
        { district },
        seats[index]!.reduce((open, sure) => open - sure, upper.districtSeats[index]!),
      ),
    ),
    ...parties.flatMap((party, index) =>
      draw(
        { party },
        seats.reduce((open, row) => open - row[index]!, upper.partySeats[index]!),
      ),
    ),
  ];
}

function sortedPlaces(names: readonly string[]): number[] {
  return names.map((_, place) => place).sort((a, b) => (names[a]! < names[b]! ? -1 : 1));
}

function inverse(order: readonly number[]): number[] {
  const places = [...order];
  for (const [place, index] of order.entries()) places[index] = place;
  return places;
}
