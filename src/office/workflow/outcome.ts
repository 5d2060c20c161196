// After the count: allocating, lots and publishing.

import { InputError } from '../../election/input-error.js';
import type { CompleteResult, Result } from '../../election/result.js';
import type { Election, Lot } from '../../election/types.js';
import { say } from '../../language/language.js';
import { workflowWords } from '../../language/words.js';
import { allocate, FOR_PEOPLE } from '../../law/allocate.js';
import { recordedWinners } from '../../law/lot.js';
import { verify } from '../../verify/verify.js';
import type { Proceeding, Publication, RecordedLot } from './model.js';
import { publishedLots } from './published-lots.js';
import { found, Refusal, refusal } from './refusal.js';
import { groupsOf, lotsFor } from './substitutes.js';
import { pendingConflict } from './term.js';
import type { Turn } from './turn.js';

export interface ElectionRequest {
  election: string;
  version: number;
}

export function seenElection(turn: Turn, { election, version }: ElectionRequest): Proceeding {
  const proceeding = found(turn.records.get('election', election));
  turn.expect('election', proceeding, version);
  return proceeding;
}

/**
 * Allocates as far as the recorded lots allow, and has the seats verified. A lot counts for the very tie
 * that it was drawn for, so a correction elsewhere is no way to a second draw. `fresh` must fit its tie.
 */
export function settle(votes: Election, recorded: readonly RecordedLot[], fresh?: RecordedLot): Result {
  const all = [...recorded, ...(fresh ? [fresh] : [])];
  let result = allocate(votes, FOR_PEOPLE);
  while (result.status === 'lot-required') {
    const tie = tieOf(result);
    const fitting = all.filter((lot) => tieOf(lot) === tie);
    const next = withFirstLot(votes, result.election.lots ?? [], fitting, fresh);
    if (!next) break;
    result = next;
  }
  const ordered = result.status === 'complete' ? lotsFor(result.tiedSubstitutes ?? [], all) : [];
  if (ordered.length > 0)
    result = allocate({ ...votes, lots: [...(result.election.lots ?? []), ...ordered] }, FOR_PEOPLE);
  return verified(result);
}

/** The same entries can be tied again for another number of seats. The earliest lot that settles the tie counts. */
function withFirstLot(
  votes: Election,
  drawn: readonly Lot[],
  fitting: readonly RecordedLot[],
  fresh?: RecordedLot,
): Result | undefined {
  for (const lot of fitting) {
    const { step, winners, drawnBy, drawnAt } = lot;
    try {
      return allocate({ ...votes, lots: [...drawn, { step, winners, drawnBy, drawnAt }] }, FOR_PEOPLE);
    } catch (error) {
      if (lot === fresh || !(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}

/** A lot as it is recorded: for the tie at which the result stands, or else for substitutes that it leaves tied. */
export function lotFor(
  result: Result,
  { winners, ...drawn }: Omit<RecordedLot, 'step' | 'tied'>,
): RecordedLot {
  if (result.status === 'lot-required') return { step: result.step, tied: result.tied, winners, ...drawn };
  const [step, open] = ['substitutes', (result as CompleteResult).tiedSubstitutes] as const;
  if (!open) throw refusal('wrong-state', (m) => m.noTie);
  const order = recordedWinners({ step, tied: open }, [{ step, winners }])!.map((place) => open[place]!);
  if (order.length === 0) throw refusal('bad-input', (m) => m.noOrder);
  const tied = groupsOf(open)
    .filter((group) => group.some((entry) => order.includes(entry)))
    .flat();
  return { step, tied, winners: order.map(({ min, max, ...entry }) => entry), ...drawn };
}

/** In any order, which a corrected name may change. */
function tieOf({ step, tied }: Pick<RecordedLot, 'step' | 'tied'>): string {
  return [step, ...tied.map((entry) => JSON.stringify(entry)).sort()].join();
}

export function verified(result: Result): Result {
  const faults = result.status === 'complete' ? verify(result).faults : [];
  if (faults.length === 0) return result;
  const problems = faults.map(({ code, text }) => ({ code, field: '', text }));
  throw new Refusal('not-verified', say(workflowWords).notVerified, problems);
}

export function recordResult(turn: Turn, request: ElectionRequest, result: Result, lot?: RecordedLot): void {
  const { id, lots } = seenElection(turn, request);
  const state = result.status === 'complete' ? 'allocated' : result.status;
  turn.move('election', [id], { state, lots: lot ? [...lots, lot] : lots });
  turn.put('result', [id], result);
}

/** For a lot that was recorded wrongly, and is not yet published. The log keeps it. */
export function annulLots(turn: Turn, request: ElectionRequest): void {
  const { id, lots } = seenElection(turn, request);
  turn.move('election', [id], {
    lots: lots.slice(0, publishedLots(lots, turn.records.all('publication', id))),
  });
  turn.put('result', [id], null);
}

export function publish(
  turn: Turn,
  request: ElectionRequest,
  site: Pick<Publication, 'chainHead' | 'files' | 'comparison' | 'revision'>,
): void {
  const { id, publications, corrections, lots } = seenElection(turn, request);
  const conflict = pendingConflict(turn.records, id);
  if (conflict) throw new Refusal('wrong-state', conflict);
  const number = publications + 1;
  turn.move('election', [id], { publications: number, corrections: [] });
  turn.put('publication', [id, number], { number, ...turn.stamp, corrections, lots: lots.length, ...site });
}
