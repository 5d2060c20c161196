import { Checker } from '../election/check/checker.js';
import { type CheckedElection, checkElection } from '../election/check.js';
import { drawMembers, lotOutcomes } from '../election/draws.js';
import { isProportional } from '../election/parts.js';
import { byName, put } from '../election/records.js';
import type { ByList, Draw, NoSolutionResult, Part, Result, TiedEntry } from '../election/result.js';
import type { Rules, RulesInput } from '../election/rules.js';
import type { Election, Step } from '../election/types.js';
import { allocateChecked } from '../law/allocate.js';
import type { Tie } from '../law/lot.js';
import { type Baseline, baselineOf, columnSums, namedSeats } from './compare/baseline.js';
import { type Figures, type Tally, Yardstick } from './compare/figures.js';
import { type Run, runRules, underRules } from './compare/other-rules.js';
import { type SquaresModels, solveModels } from './least-squares.js';

export interface CompareOptions {
  /**
   * Further methods: a rule set's name; a rounding or `separate`, which change only that in the
   * election's own rules; or rules under a name of your choice.
   */
  with?: readonly (string | { name: string; rules: string | RulesInput })[];
  /** Called after each method. */
  onProgress?: (done: number, total: number) => void;
}

/** A method that gets as far as the lists. Under a tie, each figure is the least that the lot can give. */
export interface MethodWithSeats extends Figures {
  status: 'complete' | 'lot-required';
  /** Least squares has none. */
  rules?: Rules;
  /** Lists without a seat are left out. Under a tie these are the sure seats: tied lists have their `min`. */
  seats: ByList<number>;
  /** Every party, with its sure seats. */
  partySeats: Record<string, number>;
  /** For each district, the share of its voters that is sure to bear on no seat. */
  lostShareByDistrict: Record<string, number>;
  /** The lists whose sure seats are not the law's, by how many more they have. */
  differences: ByList<number>;
  /** These four are there only under a tie. */
  step?: 'lists';
  tied?: TiedEntry[];
  draws?: Draw[];
  /** The most that the lot can give. Where its outcomes are too many to list, both ends are only bounds. */
  atMost?: Figures & { partySeats: Record<string, number> };
}

/** A method that ties before the lists, or has no solution. */
export type MethodWithoutSeats = { rules: Rules; seats: null; lostShare: null } & (
  | { status: 'lot-required'; step: Step; tied: TiedEntry[]; draws: Draw[] }
  | Pick<NoSolutionResult, 'status' | 'step' | 'reason'>
);

export type Method = MethodWithSeats | MethodWithoutSeats;

export interface Comparison {
  format: 1;
  /** That of the legal result. Ties and dead ends of other methods are in their own `status`. */
  status: Result['status'];
  /**
   * `law` (the election's own rules), `hagenbach-bischoff`, `least-squares`, `plain` where the law is
   * not biproportional, and those asked for. Empty, as are the next two, where the law leaves the
   * lists' seats open.
   */
  methods: Record<string, Method>;
  /** Each party's share of all exact voter numbers. */
  voterShares: Record<string, number>;
  /** For each district, 1 / (seats + 1). */
  naturalThresholds: Record<string, number>;
  leastSquares?: SquaresModels;
  /** The legal result, as `allocate` gives it. */
  result: Result;
}

/** The lot's outcomes are measured one by one up to this many, and this many lists in all. */
const MOST_OUTCOMES = 256;
const MOST_LISTS = 2_000_000;

/** The law beside the old system, least squares and other methods. Only bad input throws. */
export function compare(election: Election, options: CompareOptions = {}): Comparison {
  return compareChecked(checkElection(election), options);
}

export function compareChecked(checked: CheckedElection, options: CompareOptions = {}): Comparison {
  const result = allocateChecked(checked);
  const law = baselineOf(checked, result);
  const others = otherMethods(checked, law, options);
  const head = { format: 1, status: result.status } as const;
  if (!law) return { ...head, methods: {}, voterShares: {}, naturalThresholds: {}, result };

  const yardstick = new Yardstick(checked, law);
  const methods: Comparison['methods'] = {};
  const enter = (name: string, run: Run, rules?: Rules): void => {
    put(methods, name, describe(checked, law, yardstick, run, rules));
    options.onProgress?.(Object.keys(methods).length, others.size + 2);
  };
  const enterRules = ([name, other]: [string, CheckedElection]): void => {
    // A lot between lists under one system says nothing about another.
    const drawn =
      other.rules.system === checked.rules.system
        ? result.lots
        : result.lots?.filter(({ step }) => step !== 'lists');
    enter(name, runRules(other, drawn ?? []), other.rules);
  };
  const [old, ...rest] = others;
  enter('law', { sure: law.seats, parts: result.parts! }, checked.rules);
  enterRules(old!);
  const { models, sure, draws } = solveModels(checked, law, result);
  // Least squares keeps the parties' seats in each part, as the biproportional method does.
  const parts = result.parts!.map(
    (part): Part => (isProportional(part.procedure) ? { ...part, procedure: 'biproportional' } : part),
  );
  const { tied } = models.lists;
  enter('least-squares', { sure, parts, tie: tied.length > 0 ? { step: 'lists', tied, draws } : undefined });
  rest.forEach(enterRules);

  return {
    ...head,
    methods,
    voterShares: byName(checked.parties, (party) => yardstick.partyShares[party]),
    naturalThresholds: byName(checked.districts, (district) => 1 / (law.districtSeats[district]! + 1)),
    leastSquares: models,
    result,
  };
}

/** The old system first. */
function otherMethods(
  election: CheckedElection,
  law: Baseline | undefined,
  options: CompareOptions,
): Map<string, CheckedElection> {
  const check = new Checker();
  if (options.with !== undefined) check.array(options.with, ['with']);
  check.finish();
  const given =
    election.rules.system === 'biproportional' ? ['hagenbach-bischoff'] : ['hagenbach-bischoff', 'plain'];
  const others = new Map(given.map((word) => [word, underRules(election, law?.districtSeats, word)]));
  const words = new Set(['law', 'least-squares', ...given]);
  const names = new Map([...words].map((word) => [word, word]));
  for (const [index, method] of (options.with ?? []).entries()) {
    if (typeof method === 'string') {
      if (words.has(method)) continue;
      words.add(method);
    } else check.object(method, ['with', index], ['name', 'rules']);
    check.finish();
    const { name, rules } = typeof method === 'string' ? { name: method, rules: method } : method;
    if (check.name(name, ['with', index])) check.distinct(name, ['with', index], names);
    if (typeof rules !== 'string') check.object(rules, ['with', index, 'rules']);
    check.finish();
    others.set(name, underRules(election, law?.districtSeats, rules));
  }
  return others;
}

function describe(
  election: CheckedElection,
  law: Baseline,
  yardstick: Yardstick,
  run: Run,
  rules?: Rules,
): Method {
  if ('stop' in run) {
    const { stop } = run;
    const none = { rules: rules!, seats: null, lostShare: null };
    return stop.status === 'no-solution'
      ? { status: stop.status, ...none, step: stop.step, reason: stop.reason }
      : { status: stop.status, ...none, step: stop.step, tied: stop.tied, draws: stop.draws };
  }
  const { districts, parties } = election;
  const { sure, parts, tie } = run;
  const { least, most, outcomes } = spread(election, sure, tie);
  const measured = outcomes?.map((each) => yardstick.measure(parts, each, each)[0]);
  const [low, high] = measured
    ? [extreme(measured, Math.min), extreme(measured, Math.max)]
    : yardstick.measure(parts, least, most);
  const lost = yardstick.lostByDistrict(parts, most);
  return {
    status: tie ? 'lot-required' : 'complete',
    ...(rules && { rules }),
    seats: namedSeats(election, sure),
    partySeats: byName(parties, (party) => least.parties[party]),
    ...low,
    lostShareByDistrict: byName(districts, (district) => lost[district]),
    differences: byName(districts, (district) => {
      const row = byName(
        parties,
        (party) => sure[district]![party]! - law.seats[district]![party]! || undefined,
      );
      return Object.keys(row).length > 0 ? row : undefined;
    }),
    ...(tie && {
      step: 'lists',
      tied: tie.tied,
      draws: tie.draws,
      atMost: { ...high, partySeats: byName(parties, (party) => most.parties[party]) },
    }),
  };
}

/** The fewest and the most seats that a lot can give, and all its outcomes where they are few. */
function spread(
  { districts, parties }: CheckedElection,
  sure: number[][],
  tie: Tie | undefined,
): { least: Tally; most: Tally; outcomes?: Tally[] } {
  const [rowOf, columnOf] = [districts, parties].map((names) => new Map(names.map((name, at) => [name, at])));
  const withWinners = (winners: readonly TiedEntry[]): Tally => {
    const lists = sure.map((row) => [...row]);
    for (const { district, party } of winners) lists[rowOf!.get(district!)!]![columnOf!.get(party!)!]!++;
    return { lists, parties: columnSums(lists) };
  };
  const least = withWinners([]);
  if (!tie) return { least, most: least, outcomes: [least] };
  const most = withWinners(tie.tied);
  const room = Math.min(MOST_OUTCOMES, MOST_LISTS / (districts.length * parties.length));
  const outcomes = lotOutcomes(tie, room)?.map(withWinners);
  // Where step 2 has fixed a party's seats, it has them wherever the lot puts them.
  const [low, high] = [[...least.parties], [...most.parties]];
  for (const [at, members] of drawMembers(tie.tied, tie.draws).entries()) {
    const { district, party, min } = tie.draws[at]!;
    if (district !== undefined) continue;
    low[columnOf!.get(party!)!]! += min;
    high[columnOf!.get(party!)!]! -= members.length - min;
  }
  return { least: { ...least, parties: low }, most: { ...most, parties: high }, outcomes };
}

function extreme(all: Figures[], pick: (a: number, b: number) => number): Figures {
  const found = { ...all[0]! };
  for (const figures of all) {
    for (const key of Object.keys(found) as (keyof Figures)[]) found[key] = pick(found[key], figures[key]);
  }
  return found;
}
