// The three steps as integer programs. They are for comparison, and never give the legal result.

import type { MatrixProblem } from '../apportion/network.js';
import { solveVector } from '../apportion/vector.js';
import { type CheckedElection, checkElection } from '../election/check.js';
import { isProportional, splitResult } from '../election/parts.js';
import { byName, own, put } from '../election/records.js';
import type { ByList, Draw, Result, TiedEntry } from '../election/result.js';
import { partyVoters, sumOfCounts } from '../election/totals.js';
import type { Election } from '../election/types.js';
import { fromNumber } from '../exact/decimal.js';
import {
  divide,
  type Fraction,
  fraction,
  multiply,
  subtract,
  sum,
  toNumber,
  ZERO,
} from '../exact/fraction.js';
import { sumOf } from '../exact/sum.js';
import { allocateChecked } from '../law/allocate.js';
import { districtProblem } from '../law/districts.js';
import { listProblem, openSeats, type UpperApportionment } from '../law/lists.js';
import { type Baseline, baselineOf, namedSeats, seatTable } from './compare/baseline.js';
import { solveSquares } from './least-squares/search.js';

/** The optimum of one step's model. */
export interface SquaresModel<Seats> {
  /** The seats that all optimal allocations give: tied entries have their `min`. */
  seats: Seats;
  /** Exactly the entries that differ between optimal allocations. */
  tied: TiedEntry[];
  /** The least sum of (seats − ideal seats)². */
  objective: number;
  /** The same sum for the law's seats. */
  lawObjective: number;
  /** Whether the law's seats are among the optimal allocations. */
  agrees: boolean;
}

/** Each model takes the law's results of the earlier steps as given. */
export interface SquaresModels {
  /** Where the districts' seats come from their populations. */
  districts?: SquaresModel<Record<string, number>>;
  parties: SquaresModel<Record<string, number>>;
  lists: SquaresModel<ByList<number>>;
}

export interface LeastSquares {
  format: 1;
  /** That of the legal result. */
  status: Result['status'];
  /** Absent where the law leaves the lists' seats open. */
  models?: SquaresModels;
  result: Result;
}

/** Solves the least-squares model of each step exactly. Only bad input throws, as in `allocate`. */
export function leastSquares(election: Election): LeastSquares {
  const checked = checkElection(election);
  const result = allocateChecked(checked);
  const law = baselineOf(checked, result);
  return {
    format: 1,
    status: result.status,
    ...(law && { models: solveModels(checked, law, result).models }),
    result,
  };
}

/** With the sure seats of step 3 by number, and the conditions that its tied lists must meet. */
interface Solved {
  models: SquaresModels;
  sure: number[][];
  draws: Draw[];
}

/** Each part of the parliament has its own models, and these are their sums. Districts outside keep their seats. */
export function solveModels(election: CheckedElection, law: Baseline, result: Result): Solved {
  const parts = splitResult(election, result);
  const districts = !election.districtSeats && {
    districts: vectorModel(
      'district',
      election.districts,
      districtProblem(election).weights,
      law.districtSeats,
    ),
  };
  const seats = namedSeats(election, law.seats);
  const partySeats = byName(election.parties, (party) => law.partySeats[party]);
  const none = { objective: 0, lawObjective: 0, agrees: true };
  const models: SquaresModels = {
    ...districts,
    parties: { seats: partySeats, tied: [], ...none },
    lists: { seats, tied: [], ...none },
  };
  let draws: Draw[] = [];
  for (const { part, election: alone, result: legal } of parts.filter((each) =>
    isProportional(each.part.procedure),
  )) {
    const solved = solvePart(alone, baselineOf(alone, legal)!);
    for (const district of alone.districts) put(seats, district, own(solved.lists.seats, district)!);
    for (const party of alone.parties)
      put(
        partySeats,
        party,
        own(partySeats, party)! - own(legal.partySeats, party)! + own(solved.parties.seats, party)!,
      );
    const { region } = part;
    for (const step of ['parties', 'lists'] as const) {
      const [all, { tied, objective, lawObjective, agrees }] = [models[step], solved[step]];
      all.tied = all.tied.concat(
        region !== undefined && step === 'parties' ? tied.map((entry) => ({ region, ...entry })) : tied,
      );
      all.objective += objective;
      all.lawObjective += lawObjective;
      all.agrees &&= agrees;
    }
    draws = draws.concat(
      solved.draws.map((draw) =>
        region === undefined || draw.district ? draw : { districts: part.districts, ...draw },
      ),
    );
  }
  return { models, sure: seatTable(election, seats), draws };
}

function solvePart(election: CheckedElection, law: Baseline): SquaresModels & { draws: Draw[] } {
  const { districts, parties } = election;
  const { problem, ideals } = listModel(election, law);
  const { best, tied } = solveSquares(problem, ideals);
  const sure = best.map((row) => [...row]);
  const most = best.map((row) => [...row]);
  for (const { row, column, min } of tied) [sure[row]![column], most[row]![column]] = [min, min + 1];
  const objective = (seats: number[][]): number =>
    sumOf(seats.map((row, district) => squares(row, ideals[district]!)));
  const agrees = law.seats.every((row, district) => isBetween(row, sure[district]!, most[district]!));

  const voters = partyVoters(election, law.districtSeats);
  return {
    parties: vectorModel(
      'party',
      parties,
      voters.map((amount, party) => (law.qualified[party] ? amount : ZERO)),
      law.partySeats,
    ),
    lists: {
      seats: namedSeats(election, sure),
      tied: tied.map(({ row, column, min }) => ({
        district: districts[row]!,
        party: parties[column]!,
        min,
        max: min + 1,
      })),
      objective: objective(agrees ? law.seats : best),
      lawObjective: objective(law.seats),
      agrees,
    },
    draws: openSeats(election, law, sure),
  };
}

/** Step 3: a list's ideal is the district's seats × its share of the qualified party votes there. */
export function listModel(
  election: CheckedElection,
  upper: UpperApportionment,
): { problem: MatrixProblem; ideals: Fraction[][] } {
  // The model has the law's sums, and not its winner guarantee.
  const { minimum: _minimum, ...problem } = listProblem(election, upper);
  const ideals = problem.weights.map((row, district) =>
    idealSeats(
      row.map((votes) => (votes > 0 ? fromNumber(votes) : ZERO)),
      upper.districtSeats[district]!,
      sumOfCounts(row),
    ),
  );
  return { problem, ideals };
}

/** In steps 1 and 2, least squares is the method of largest remainders. */
function vectorModel(
  entry: 'district' | 'party',
  names: readonly string[],
  weights: readonly Fraction[],
  law: readonly number[],
): SquaresModel<Record<string, number>> {
  const size = sumOf(law);
  // Minimums can seat districts without people, and rounded voter numbers can all be zero.
  const shares = weights.some(({ n }) => n > 0n) ? weights : law.map((seats) => fraction(seats));
  const solution = solveVector({ weights: shares, total: size, rounding: 'largest-remainder' });
  if (solution.status !== 'solved') throw new Error('The least-squares model has no bounds to miss');
  const { seats, open } = solution;
  const tied = solution.tied.toSorted((a, b) => a - b);
  const raised = (places: number[]): number[] => {
    const more = [...seats];
    for (const place of places) more[place]!++;
    return more;
  };
  const ideals = idealSeats(shares, size, sum(shares));
  const agrees = isBetween(law, seats, raised(tied));
  return {
    seats: byName(names, (place) => seats[place]),
    tied: tied.map((place) => ({ [entry]: names[place]!, min: seats[place]!, max: seats[place]! + 1 })),
    objective: squares(agrees ? law : raised(tied.slice(0, open)), ideals),
    lawObjective: squares(law, ideals),
    agrees,
  };
}

function idealSeats(weights: readonly Fraction[], seats: number, whole: Fraction): Fraction[] {
  return weights.map((weight) => (weight.n > 0n ? divide(multiply(weight, fraction(seats)), whole) : ZERO));
}

function squares(seats: readonly number[], ideals: readonly Fraction[]): number {
  return sumOf(
    ideals.map(
      (ideal, place) => toNumber(seats[place] ? subtract(fraction(seats[place]), ideal) : ideal) ** 2,
    ),
  );
}

function isBetween(seats: readonly number[], least: readonly number[], most: readonly number[]): boolean {
  return seats.every((count, place) => count >= least[place]! && count <= most[place]!);
}
