// How every step of the law ends: with its value, at a lot that is yet to be drawn, or in a dead end.
import type {
  DeadEnd,
  Draw,
  DrawnLot,
  LotRequiredResult,
  NoSolutionResult,
  TiedEntry,
} from '../election/result.js';
import type { Step } from '../election/types.js';
import type { Drawer, Tie } from './lot.js';

/** What the votes settle, and what they leave to the lot: nothing, where `tied` is empty. */
export interface Open<Value> extends Omit<Tie, 'step'> {
  sure: Value;
  /** The step's value if these places in `tied` win. */
  after(winners: readonly number[]): Value;
}

export type Outcome<Value> = Open<Value> | { sure: Value; deadEnd: DeadEnd };

export type Stop =
  | Pick<LotRequiredResult, 'status' | 'step' | 'tied' | 'draws'>
  | Pick<NoSolutionResult, 'status' | 'step' | 'reason'>;

/** The end of a step. At a stop, `value` is what is sure so far. */
export interface Ruling<Value> {
  value: Value;
  stop?: Stop;
  lot?: DrawnLot;
}

export function withoutTie<Value>(value: Value): Open<Value> {
  return { sure: value, tied: [], draws: [], after: () => value };
}

export function decide<Value>(step: Step, outcome: Outcome<Value>, draw: Drawer): Ruling<Value> {
  if ('deadEnd' in outcome) {
    const at = step as NoSolutionResult['step'];
    return { value: outcome.sure, stop: { status: 'no-solution', step: at, reason: outcome.deadEnd } };
  }
  const { sure, tied, draws, allows, example } = outcome;
  // The drawer is asked even where nothing is tied, so that it can refuse a lot for no tie.
  const winners = draw({ step, tied, draws, allows, example })?.toSorted((a, b) => a - b);
  if (!winners) return { value: sure, stop: { status: 'lot-required', step, tied, draws } };
  return { value: outcome.after(winners), lot: drawnLot(step, tied, winners) };
}

/** The record of a lot. None where nobody won. */
export function drawnLot(step: Step, tied: TiedEntry[], places: readonly number[]): DrawnLot | undefined {
  const winners = places.map((place) => tied[place]!).map(({ min: _min, max: _max, ...entry }) => entry);
  return winners.length > 0 ? { step, tied, winners } : undefined;
}

/** One step in all parts of the parliament. One lot serves all their ties, and any dead end stops them all. */
export function inAllParts<Value extends { part: { districts: string[] } }>(
  parts: readonly Value[],
  take: (part: Value) => Outcome<Value>,
): Outcome<Value[]> {
  const outcomes = parts.map(take);
  const sure = outcomes.map((outcome) => outcome.sure);
  const opens: Open<Value>[] = [];
  for (const outcome of outcomes) {
    if ('deadEnd' in outcome) return { sure, deadEnd: outcome.deadEnd };
    opens.push(outcome);
  }
  if (opens.every(({ tied }) => tied.length === 0))
    return { sure, tied: [], draws: [], after: () => opens.map((open) => open.after([])) };

  // The lot numbers the tied entries of all parts in a row.
  const starts = [0];
  for (const { tied } of opens) starts.push(starts.at(-1)! + tied.length);
  const ownWinners = (at: number, winners: readonly number[]): number[] =>
    winners
      .filter((place) => place >= starts[at]! && place < starts[at + 1]!)
      .map((place) => place - starts[at]!);
  // A condition on a party counts only its lists in that part.
  const several = opens.filter(({ tied }) => tied.length > 0).length > 1;
  const confined = (draw: Draw, { part }: Value): Draw =>
    several && !draw.district && !draw.region ? { districts: part.districts, ...draw } : draw;
  return {
    sure,
    tied: opens.flatMap(({ tied }) => tied),
    draws: opens.flatMap((open) => open.draws.map((draw) => confined(draw, open.sure))),
    allows: (winners) => opens.every((open, at) => open.allows?.(ownWinners(at, winners)) ?? true),
    example: opens.flatMap(({ example = [] }, at) => example.map((place) => place + starts[at]!)),
    after: (winners) => opens.map((open, at) => open.after(ownWinners(at, winners))),
  };
}
