// After the count: allocating, lots and publishing.

import { InputError } from '../../election/input-error.js';
import { groupBy } from '../../election/records.js';
import type { CompleteResult, LotRequiredResult, Result, TiedEntry } from '../../election/result.js';
import type { Election, Entry, Lot } from '../../election/types.js';
import { say } from '../../language/language.js';
import { versionWords, workflowWords } from '../../language/words.js';
import { allocate, FOR_PEOPLE } from '../../law/allocate.js';
import { byRecord, recordedWinners } from '../../law/lot.js';
import { verify } from '../../verify/verify.js';
import { earlierLots } from './earlier-lots.js';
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
    const next = afterLots(votes, result, all, fresh);
    if (!next) break;
    result = next;
  }
  const ordered = result.status === 'complete' ? lotsFor(result.tiedSubstitutes ?? [], all) : [];
  if (ordered.length > 0)
    result = allocate({ ...votes, lots: [...(result.election.lots ?? []), ...ordered] }, FOR_PEOPLE);
  return verified(result);
}

/** The allocation one step further, if the recorded lots settle all of this step's ties. */
function afterLots(
  votes: Election,
  tie: LotRequiredResult,
  recorded: readonly RecordedLot[],
  fresh?: RecordedLot,
): Result | undefined {
  const { drawn, open } = earlierLots(tie, recorded);
  if (open.tied.length > 0) return undefined;
  const used = groupBy(drawn, ({ lot }) => lot);
  const lots = [...used].map(([lot, ties]): Lot => {
    const { step, drawnBy, drawnAt } = lot;
    const tied = ties.flatMap((each) => each.tied);
    const winners = isSameTie(tied, lot.tied)
      ? lot.winners
      : ties.flatMap((each) => each.winners.map(asWinner));
    return { step, winners, drawnBy, drawnAt };
  });
  try {
    return allocate({ ...votes, lots: [...(tie.election.lots ?? []), ...lots] }, FOR_PEOPLE);
  } catch (error) {
    if (!(error instanceof InputError) || (fresh && used.has(fresh))) throw error;
    // Under the winner guarantee, winners that meet every condition may still leave no allocation.
    return afterLots(
      votes,
      tie,
      recorded.filter((lot) => !used.has(lot)),
      fresh,
    );
  }
}

/** A lot as it is recorded: for the ties at which the result stands, or else for substitutes that it leaves tied. */
export function lotFor(
  result: Result,
  recorded: readonly RecordedLot[],
  { winners, ...drawn }: Omit<RecordedLot, 'step' | 'tied'>,
): RecordedLot {
  if (result.status === 'lot-required') return { ...drawAmongOpen(result, recorded, winners), ...drawn };
  const [step, open] = ['substitutes', (result as CompleteResult).tiedSubstitutes] as const;
  if (!open) throw refusal('wrong-state', (m) => m.noTie);
  const order = recordedWinners({ step, tied: open }, [{ step, winners }])!.map((place) => open[place]!);
  if (order.length === 0) throw refusal('bad-input', (m) => m.noOrder);
  const tied = groupsOf(open)
    .filter((group) => group.some((entry) => order.includes(entry)))
    .flat();
  return { step, tied, winners: order.map(asWinner), ...drawn };
}

/** The winners of a tie that was drawn before may be named again or left out, but not changed. */
function drawAmongOpen(
  result: LotRequiredResult,
  recorded: readonly RecordedLot[],
  winners: Entry[],
): Pick<RecordedLot, 'step' | 'tied' | 'winners'> {
  const { step } = result;
  const { drawn, open } = earlierLots(result, recorded);
  if (drawn.length === 0 || open.tied.length === 0) {
    byRecord([{ step, winners }])(result);
    return { step, tied: result.tied, winners };
  }
  const named = recordedWinners(result, [{ step, winners }])!.map((place) => result.tied[place]!);
  if (drawn.some((tie) => named.some((entry) => tie.tied.includes(entry) && !tie.winners.includes(entry))))
    throw new Refusal('wrong-state', say(versionWords).drawnBefore);
  const lot = { step, winners: named.filter((entry) => open.tied.includes(entry)).map(asWinner) };
  byRecord([lot])(open);
  return { ...lot, tied: open.tied };
}

function asWinner({ min, max, ...entry }: TiedEntry): Entry {
  return entry;
}

/** In any order, which a corrected name may change. */
function isSameTie(...ties: [TiedEntry[], TiedEntry[]]): boolean {
  const [first, second] = ties.map((tied) =>
    tied
      .map((entry) => JSON.stringify(entry))
      .sort()
      .join(),
  );
  return first === second;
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
  turn.move('election', [id], { publications: number, corrections: [], recounts: undefined });
  turn.put('publication', [id, number], { number, ...turn.stamp, corrections, lots: lots.length, ...site });
}
