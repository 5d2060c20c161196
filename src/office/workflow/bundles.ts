// Counting by ballots: what each action does to a bundle and its ballots. guards.ts says who may, and when.
import { randomInt } from 'node:crypto';
import type { Paper } from '../../election/paper.js';
import { say } from '../../language/language.js';
import { bundleWords } from '../../language/words.js';
import { evaluate } from '../../law/ballot.js';
import type { Bundle, TypedBallot } from './bundle-model.js';
import { ballotIn, type CircleRequest, withName } from './count.js';
import { emptyFigures, fieldsOf } from './figures.js';
import { found, Refusal } from './refusal.js';
import { DEFAULT_SAMPLE } from './sorting.js';
import { isClerkOf, type Turn } from './turn.js';
import { asCast, ballotsIn, markOf, paperIn } from './whole.js';

export interface OfBundle {
  election: string;
  circle: string;
  bundle: number;
}
type BundleRequest = OfBundle & { version: number };

/** The figures start empty either way, so that none is left over from the other form. */
export function chooseMethod(
  turn: Turn,
  { election, byBallots, ...request }: CircleRequest & { byBallots: boolean },
): void {
  const { records } = turn;
  const circle = found(records.get('circle', election, request.circle));
  turn.admit(circle, request.version);
  if (byBallots) paperIn(records, election, circle.district);
  else if (records.all('bundle', election, circle.id).some(({ state }) => state !== 'discarded'))
    throw new Refusal('wrong-state', say(bundleWords).hasBundles);
  const checks = { additionalVotes: false, unchangedBallots: byBallots, secondEntry: false };
  const clerks = records.all('account').filter((account) => isClerkOf(account, election, circle.id));
  // While a circle is counted by ballots, all of its clerks can read what is typed.
  const seen = circle.byBallots && fieldsOf(circle.figures).some(([, value]) => value !== null);
  turn.put('circle', [election, circle.id], {
    ...circle,
    version: circle.version + 1,
    changed: turn.stamp,
    byBallots: byBallots || undefined,
    figures: emptyFigures(ballotIn(records, election, circle.district), checks),
    enteredBy: withName(circle.enteredBy, turn),
    typed: undefined,
    second: undefined,
    ...(seen && { seenBy: [...new Set([...(circle.seenBy ?? []), ...clerks.map(({ name }) => name)])] }),
  });
}

/** The sender names the number, so that a request sent twice opens one bundle. */
export function openBundle(
  turn: Turn,
  { election, circle, bundle: number, list }: OfBundle & { list?: string },
): void {
  const paper = paperFor(turn, election, circle);
  const next = turn.records.all('bundle', election, circle).length + 1;
  if (number !== next) throw new Refusal('stale', say(bundleWords).notNext(next));
  requireList(paper, list);
  const typist = turn.stamp.by;
  turn.put('bundle', [election, circle, number], {
    number,
    version: 1,
    state: 'typing',
    list,
    typist,
    enteredBy: [typist],
  });
}

/** A request that was held up on its way has a lower version than its correction, and so cannot undo it. */
export function typeBallot(
  turn: Turn,
  { election, circle, bundle, ...ballot }: OfBundle & TypedBallot,
): void {
  const paper = paperFor(turn, election, circle);
  const { place, version, list } = ballot;
  if (version <= (turn.records.get('ballot', election, circle, bundle, place)?.version ?? 0))
    throw new Refusal('stale', say(bundleWords).typedElsewhere(place));
  requireList(paper, list);
  evaluate(paper, asCast(paper, ballot));
  turn.put('ballot', [election, circle, bundle, place], ballot);
}

/** `size` is what the typist has counted. A ballot that was found wrong before is in the sample again. */
export function closeBundle(turn: Turn, request: BundleRequest & { size: number }): void {
  const { election, circle, size } = request;
  const bundle = seenBundle(turn, request);
  const paper = paperFor(turn, election, circle);
  const ballots = ballotsIn(turn.records, election, circle, bundle.number);
  if (ballots.length !== size || ballots.some(({ place }) => place > size))
    throw new Refusal('bad-input', say(bundleWords).otherSize(size));
  // The lists may have been amended since a ballot was typed.
  for (const ballot of ballots) evaluate(paper, asCast(paper, ballot));
  const again = bundle.returned?.wrong.filter((place) => place <= size) ?? [];
  const others = ballots.map(({ place }) => place).filter((place) => !again.includes(place));
  const wanted = turn.records.get('setup', election)!.checks?.sample ?? DEFAULT_SAMPLE;
  const drawn = Array.from(
    { length: Math.min(wanted, others.length) },
    () => others.splice(randomInt(others.length), 1)[0]!,
  );
  change(turn, request, {
    state: 'sampled',
    sample: [...again, ...drawn].sort((a, b) => a - b),
    paper: markOf(paper),
  });
}

/** `wrong`: the places in the sample that differ from the paper. */
export function checkBundle(turn: Turn, request: BundleRequest & { wrong: number[] }): void {
  const { sample } = seenBundle(turn, request);
  const { wrong } = request;
  const stray = wrong.find((place) => !sample!.includes(place));
  if (stray !== undefined) throw new Refusal('bad-input', say(bundleWords).notInSample(stray));
  if (wrong.length > 0) change(turn, request, { ...OPEN, returned: { ...turn.stamp, wrong } });
  else change(turn, request, { state: 'checked', checked: turn.stamp, returned: undefined });
}

export function takeBundle(turn: Turn, request: BundleRequest): void {
  const { enteredBy } = seenBundle(turn, request);
  change(turn, request, { ...OPEN, typist: turn.stamp.by, enteredBy: withName(enteredBy, turn) });
}

export function discardBundle(turn: Turn, request: BundleRequest): void {
  seenBundle(turn, request);
  change(turn, request, { ...OPEN, state: 'discarded' });
}

const OPEN = { state: 'typing', sample: undefined, paper: undefined, checked: undefined } as const;

function seenBundle(turn: Turn, { election, circle, bundle: number, version }: BundleRequest): Bundle {
  found(turn.records.get('circle', election, circle));
  const bundle = found(turn.records.get('bundle', election, circle, number));
  turn.admit(bundle, version);
  return bundle;
}

function change(
  turn: Turn,
  { election, circle, bundle, version }: BundleRequest,
  fields: Partial<Bundle>,
): void {
  const ids = [election, circle, bundle];
  turn.put('bundle', ids, { ...turn.records.get('bundle', ...ids)!, ...fields, version: version + 1 });
}

function paperFor(turn: Turn, election: string, circle: string): Paper {
  const { district } = found(turn.records.get('circle', election, circle));
  turn.admit();
  return paperIn(turn.records, election, district);
}

function requireList({ lists }: Paper, list: string | undefined): void {
  if (list !== undefined && !lists.some(({ number }) => number === list))
    throw new Refusal('bad-input', say(bundleWords).faults.list(list));
}
