import { solveVector, type VectorProblem } from '../apportion/vector.js';
import { type CheckedElection, checkElection } from '../election/check.js';
import { isProportional, type PartResult, splitResult } from '../election/parts.js';
import { byName, own } from '../election/records.js';
import type { ByList, Result } from '../election/result.js';
import { partyVoters } from '../election/totals.js';
import type { Election } from '../election/types.js';
import { toExactString } from '../exact/decimal.js';
import { sum } from '../exact/fraction.js';
import { sumOf } from '../exact/sum.js';
import { allocateChecked } from '../law/allocate.js';
import { districtProblem } from '../law/districts.js';
import { baselineOf, namedSeats, seatTable, upperOf } from './compare/baseline.js';
import { runRules } from './compare/other-rules.js';
import { findList, listStory } from './explain/list-story.js';
import { districtRounds } from './explain/rounds.js';
import type { Correction, Explanation, HandStep, Trial, Trials } from './explain/types.js';
import { correctDistricts } from './hand-procedure/districts.js';
import { firstTrial } from './hand-procedure/rounding.js';
import { Steps } from './hand-procedure/steps.js';
import { correctTable } from './hand-procedure.js';

export interface ExplainOptions {
  /** The list whose story to tell. */
  list?: { district: string; party: string };
  /** Called after each step, with the seats mended so far and those that were off at the start. */
  onProgress?: (done: number, total: number) => void;
}

/** The hand procedure, from the first try to the legal result. Only bad input throws, as in `allocate`. */
export function explain(election: Election, options: ExplainOptions = {}): Explanation {
  const checked = checkElection(election);
  const place = options.list && findList(checked, options.list);
  const result = allocateChecked(checked);
  const rounds = districtRounds(checked, result);
  const seatsToDistricts =
    checked.districtSeats || checked.rules.districtProcedure !== 'divisor'
      ? undefined
      : trialsOf(checked.districts, districtProblem(checked), result.districtSeats);

  const split = splitResult(checked, result);
  // While any list waits for a lot, the result has no seats, so those that are sure are worked out again.
  const waiting =
    result.status === 'lot-required' && result.step === 'lists' && runRules(checked, result.lots ?? []);
  const sure = waiting && 'sure' in waiting ? namedSeats(checked, waiting.sure) : undefined;
  const parts = split.map((part) => explainPart(part, sure, options));
  const [whole] = split[0]?.election === checked ? parts : [];
  const steps = whole?.steps ?? joinSteps(split, parts);
  const settled = baselineOf(checked, result);
  const list = place && settled && listStory(checked, settled, steps, place);
  for (const [at, part] of list && !whole ? split.entries() : []) {
    if (!part.part.districts.includes(list!.district)) continue;
    const alone = findList(part.election, list!);
    parts[at]!.list = listStory(
      part.election,
      baselineOf(part.election, part.result)!,
      parts[at]!.steps,
      alone,
    );
  }
  return {
    format: 1,
    status: result.status,
    ...(seatsToDistricts && { seatsToDistricts }),
    ...(rounds && { districtRounds: rounds }),
    ...(whole?.seatsToParties && { seatsToParties: whole.seatsToParties }),
    steps,
    ...(!whole && parts.length > 0 && { parts }),
    ...(list && { list }),
    result,
  };
}

function explainPart(
  { part, election, result }: PartResult,
  sure: ByList<number> | undefined,
  options: ExplainOptions,
): Explanation {
  const biproportional = part.procedure === 'biproportional';
  const seatsToParties = biproportional ? partyTrials(election, result) : undefined;
  const upper = isProportional(part.procedure) ? upperOf(election, result) : undefined;
  const seats = result.seats ?? (biproportional ? sure : undefined);
  const law = upper && seats && { ...upper, seats: seatTable(election, seats) };
  const steps = law && new Steps(election, law, options.onProgress);
  if (steps) (biproportional ? correctTable : correctDistricts)(election, law, result, steps);
  return {
    format: 1,
    status: result.status,
    ...(seatsToParties && { seatsToParties }),
    steps: steps?.all ?? [],
    result,
  };
}

/** All parts at their start, then their corrections in turn. */
function joinSteps(split: readonly PartResult[], parts: readonly Explanation[]): HandStep[] {
  if (parts.every(({ steps, result }) => steps.length === 0 && !result.seats)) return [];
  const reached = parts.map(() => 0);
  const joined = (correction?: Correction): HandStep => {
    const now = parts.map(({ steps }, at) => steps[reached[at]!]);
    const all = <Value>(
      pick: (step: HandStep | undefined, at: number) => Record<string, Value> | undefined,
    ): Record<string, Value> =>
      Object.fromEntries(now.flatMap((step, at) => Object.entries(pick(step, at) ?? {})));
    const regionOf = (at: number): string | undefined => split[at]!.part.region;
    const alliances = all((step) => step?.divisors.alliances);
    const regions = all((step, at) =>
      step && regionOf(at) !== undefined
        ? byName([regionOf(at)!], () => ({ parties: step.divisors.parties }))
        : undefined,
    );
    return {
      divisors: {
        districts: all((step) => step?.divisors.districts),
        parties: all((step, at) => (regionOf(at) === undefined ? step?.divisors.parties : undefined)),
        ...(Object.keys(alliances).length > 0 && { alliances }),
        ...(Object.keys(regions).length > 0 && { regions }),
      },
      seats: all((step, at) => step?.seats ?? parts[at]!.result.seats),
      off: now.flatMap((step) => step?.off ?? []),
      ...(correction && { correction }),
    };
  };
  const steps = [joined()];
  for (const [at, part] of parts.entries()) {
    for (const { correction } of part.steps.slice(1)) {
      reached[at]!++;
      steps.push(joined(correction));
    }
  }
  return steps;
}

function partyTrials(election: CheckedElection, result: Result): Trials | undefined {
  if (!result.districtSeats) return undefined;
  const voters = partyVoters(
    election,
    election.districts.map((name) => own(result.districtSeats, name)!),
  );
  const qualified = result.qualified!;
  const weights = qualified.map((name) => voters[election.parties.indexOf(name)]!);
  const problem = { weights, total: election.size, rounding: election.rules.rounding.parties };
  return trialsOf(qualified, problem, result.partySeats);
}

/** Steps 1 and 2. `legal` is absent while a lot is to be drawn. */
function trialsOf(
  names: string[],
  problem: VectorProblem,
  legal?: Record<string, number>,
): Trials | undefined {
  const solution = solveVector(problem);
  const whole = sum(problem.weights);
  if (solution.status !== 'solved' || whole.n === 0n) return undefined;
  const trial = (divisor: string, seats: number[], tied: number[]): Trial => ({
    divisor,
    seats: byName(names, (at) => seats[at]),
    sum: sumOf(seats),
    tied: tied.toSorted((a, b) => a - b).map((at) => names[at]!),
  });
  const first = firstTrial(problem);
  const trials = [trial(first.divisor, first.seats, [])];
  if (sumOf(first.seats) !== problem.total || solution.tied.length > 0) {
    const seats = legal ? names.map((name) => own(legal, name)!) : solution.seats;
    trials.push(trial(solution.divisor ?? first.divisor, seats, solution.tied));
  }
  return {
    entries: names.map((name, at) => ({ name, amount: toExactString(problem.weights[at]!) })),
    total: toExactString(whole),
    due: problem.total,
    rounding: problem.rounding,
    trials,
  };
}
