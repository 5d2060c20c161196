import { solveVector, type VectorProblem } from '../apportion/vector.js';
import { type CheckedElection, checkElection } from '../election/check.js';
import { byName, own } from '../election/records.js';
import type { Result } from '../election/result.js';
import { partyVoters } from '../election/totals.js';
import type { Election } from '../election/types.js';
import { toExactString } from '../exact/decimal.js';
import { sum } from '../exact/fraction.js';
import { allocateChecked } from '../law/allocate.js';
import { districtProblem } from '../law/districts.js';
import { type Baseline, baselineOf, total, upperOf } from './compare/baseline.js';
import { runRules } from './compare/other-rules.js';
import { findList, listStory } from './explain/list-story.js';
import type { Explanation, Trial, Trials } from './explain/types.js';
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
  const biproportional = checked.rules.system === 'biproportional';

  const seatsToDistricts = checked.districtSeats
    ? undefined
    : trialsOf(checked.districts, districtProblem(checked), result.districtSeats);
  const seatsToParties = biproportional ? partyTrials(checked, result) : undefined;

  const settled = baselineOf(checked, result);
  const law = settled ?? (biproportional ? sureSeats(checked, result) : undefined);
  const steps = law && new Steps(checked, law, options.onProgress);
  if (steps) (biproportional ? correctTable : correctDistricts)(checked, law, result, steps);
  return {
    format: 1,
    status: result.status,
    ...(seatsToDistricts && { seatsToDistricts }),
    ...(seatsToParties && { seatsToParties }),
    steps: steps?.all ?? [],
    ...(place && settled && { list: listStory(checked, settled, steps!.all, place) }),
    result,
  };
}

/** Where the lists wait for a lot: the seats that they get however it falls. */
function sureSeats(election: CheckedElection, result: Result): Baseline | undefined {
  if (result.status !== 'lot-required' || result.step !== 'lists') return undefined;
  const run = runRules(election, result.lots ?? []);
  return 'sure' in run ? { ...upperOf(election, result)!, seats: run.sure } : undefined;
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
    sum: total(seats),
    tied: tied.toSorted((a, b) => a - b).map((at) => names[at]!),
  });
  const first = firstTrial(problem);
  const trials = [trial(first.divisor, first.seats, [])];
  if (total(first.seats) !== problem.total || solution.tied.length > 0) {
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
