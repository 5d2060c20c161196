// Entering, checking and approving: what each action does to a circle and its district.
import { byName, own } from '../../election/records.js';
import type { Election } from '../../election/types.js';
import { FIRST_LANGUAGES } from '../../language/language.js';
import { languagesOf } from '../../report/edition.js';
import { addFigures, type Ballot, ballotOf } from './figures.js';
import type { Circle, Figures, Proceeding, StoredText } from './model.js';
import { plannedElection } from './planned.js';
import type { Records } from './records.js';
import { found, refusal } from './refusal.js';
import type { Turn } from './turn.js';
import { findWarnings } from './warnings.js';
import { isCombined, typedOf, wholeOf } from './whole.js';

export interface CircleRequest {
  election: string;
  circle: string;
  version: number;
}

export interface Submission extends CircleRequest {
  /** Default: the draft. */
  figures?: Figures;
  acknowledgement?: { warnings: string[]; note: string };
}

export function ballotIn(records: Records, election: string, district: string): Ballot {
  const { checks } = records.get('setup', election)!;
  return ballotOf(plannedElection(records, election), records.get('district', election, district)!, checks);
}

/** A circle's figures for those who read them: with its bundles and electronic ballots, as soon as they add up. */
export function shownFigures(records: Records, election: string, circle: Circle): Figures {
  if (circle.state === 'approved') return circle.figures;
  if (!isCombined(records, election, circle)) return typedOf(circle);
  return wholeOf(records, election, circle, ballotIn(records, election, circle.district)).figures;
}

export function circlesIn(records: Records, election: string, district: string): Circle[] {
  return records.all('circle', election).filter((circle) => circle.district === district);
}

export function save(turn: Turn, request: CircleRequest & { figures: Figures }): void {
  const { election } = request;
  const circle = seenCircle(turn, request);
  turn.move('circle', [election, circle.id], {
    figures: arrange(request.figures, ballotIn(turn.records, election, circle.district)),
    typed: undefined,
    enteredBy: withName(circle.enteredBy, turn),
  });
}

export function submit(turn: Turn, request: Submission): void {
  const { election, acknowledgement } = request;
  const circle = seenCircle(turn, request);
  const ballot = ballotIn(turn.records, election, circle.district);
  const figures = arrange(request.figures ?? typedOf(circle), ballot);
  const { figures: whole, errors } = wholeOf(turn.records, election, circle, ballot, figures);
  if (errors.length > 0) throw refusal('figures-wrong', (m) => m.figuresWrong, errors);
  const warnings = findWarnings(turn.records, election, { ...circle, figures: whole }, ballot, turn.rushed);
  if (warnings.some(({ id }) => !acknowledgement?.warnings.includes(id)))
    throw refusal('warnings-unacknowledged', (m) => m.unacknowledged, warnings);
  const languages = [...FIRST_LANGUAGES, ...languagesOf(turn.records.get('setup', election)!)];
  const stored = warnings.map(({ text, ...warning }) => ({
    ...warning,
    text: Object.fromEntries(languages.map((each) => [each, text[each]])) as StoredText,
  }));
  // Bundles have their samples in place of a second entry.
  const twice = ballot.checks?.secondEntry && !circle.byBallots;
  const typists = turn.records.all('bundle', election, circle.id).flatMap(({ enteredBy }) => enteredBy);
  turn.move('circle', [election, circle.id], {
    state: twice ? 'second-entry' : 'submitted',
    // Earlier releases counted no rounds, but left the second entry standing.
    round: twice ? (circle.round ?? (circle.second ? 1 : 0)) + 1 : circle.round,
    second: undefined,
    figures,
    typed: undefined,
    enteredBy: withName([...circle.enteredBy, ...typists], turn),
    acknowledgement: acknowledgement && { note: acknowledgement.note, warnings: stored },
  });
}

export function withdraw(turn: Turn, request: CircleRequest): void {
  const { id } = seenCircle(turn, request);
  turn.move('circle', [request.election, id], { acknowledgement: undefined, comparison: undefined });
}

export function returnCircle(turn: Turn, request: CircleRequest & { reason: string }): void {
  const circle = seenCircle(turn, request);
  handBack(turn, { ...circle, figures: shownFigures(turn.records, request.election, circle) }, request);
}

export function approve(turn: Turn, request: CircleRequest): void {
  const { election } = request;
  const circle = seenCircle(turn, request);
  let whole = {};
  if (isCombined(turn.records, election, circle)) {
    const { figures, errors } = wholeOf(
      turn.records,
      election,
      circle,
      ballotIn(turn.records, election, circle.district),
    );
    if (errors.length > 0) throw refusal('figures-wrong', (m) => m.figuresWrong, errors);
    whole = { figures, typed: circle.figures };
  }
  turn.move('circle', [election, circle.id], { ...whole, returned: undefined });
  const circles = circlesIn(turn.records, election, circle.district);
  if (circles.every((other) => other === circle || other.state === 'approved'))
    turn.move('district', [election, circle.district]);
}

/** A ready district's version stands for its figures: none can change but by reopening, which moves it. */
export function approveDistrict(
  turn: Turn,
  { election, district: id, version }: { election: string; district: string; version: number },
): void {
  const district = found(turn.records.get('district', election, id));
  turn.expect('district', district, version);
  turn.move('district', [election, id]);
  if (
    turn.records.all('district', election).every((other) => other === district || other.state === 'approved')
  )
    turn.move('election', [election]);
}

export function reopen(turn: Turn, request: CircleRequest & { reason: string }): void {
  reopenAll(turn, [seenCircle(turn, request)], request);
}

/** `after` is the log's newest entry, at which the next version finds the figures as they were. */
export function recount(
  turn: Turn,
  request: { election: string; version: number; circles: string[]; reason: string },
  after: number,
): void {
  const { election, circles } = request;
  const proceeding = found(turn.records.get('election', election));
  turn.expect('election', proceeding, request.version);
  // The record whose version the request names is changed first.
  turn.move('election', [election]);
  const chosen = circles.map((id) => {
    const circle = turn.records.get('circle', election, id);
    if (!circle) throw refusal('bad-input', (m) => m.unknownCircle(id));
    return circle;
  });
  reopenAll(turn, chosen, request, { recounts: [...(proceeding.recounts ?? []), { circles, after }] });
}

/** Takes back the approvals that rest on the circles, and the seats. What is published stays. */
function reopenAll(
  turn: Turn,
  circles: readonly Circle[],
  { election, reason }: { election: string; reason: string },
  fields?: Partial<Proceeding>,
): void {
  for (const circle of circles) {
    handBack(turn, circle, { election, reason });
    if (turn.records.get('district', election, circle.district)!.state !== 'counting')
      turn.move('district', [election, circle.district]);
  }
  const { publications, corrections } = turn.records.get('election', election)!;
  const more = circles.map(({ name }) => ({ ...turn.stamp, circle: name, reason }));
  turn.move('election', [election], {
    ...fields,
    corrections: publications > 0 ? [...corrections, ...more] : [],
  });
  if (turn.records.get('result', election)) turn.put('result', [election], null);
}

/** The election document of the approved circles' votes. */
export function tally(records: Records, election: string): Election {
  const planned = plannedElection(records, election);
  const counted = new Map(records.all('district', election).map((district) => [district.name, district]));
  const districts = planned.districts.map((plan) => {
    const district = counted.get(plan.name);
    if (!district) return plan;
    const approved = circlesIn(records, election, district.id).filter(({ state }) => state === 'approved');
    const { lists } = addFigures(
      ballotOf(planned, district),
      approved.map(({ figures }) => figures),
    );
    const parties = lists.map(({ party }) => party);
    const { candidates: standing, ...rest } = plan;
    const candidates = byName(parties, (list) => {
      const people = own(standing, parties[list]!) ?? [];
      const votes = lists[list]!.candidates;
      return people.length > 0
        ? people.map((person, place) => ({ ...person, votes: votes[place]! }))
        : undefined;
    });
    return {
      ...rest,
      votes: byName(parties, (list) => lists[list]!.votes!),
      ...(standing && { candidates }),
    };
  });
  return { ...planned, districts };
}

export function seenCircle(turn: Turn, request: CircleRequest): Circle {
  const circle = found(turn.records.get('circle', request.election, request.circle));
  turn.expect('circle', circle, request.version);
  return circle;
}

export function withName(names: readonly string[], { stamp }: Turn): string[] {
  return [...new Set([...names, stamp.by])];
}

/** The figures as they were go with the reason, so that the reviewer can see what the clerk changed. */
export function handBack(
  turn: Turn,
  circle: Circle,
  request: { election: string; reason: string },
  fields?: Partial<Circle>,
): void {
  turn.move('circle', [request.election, circle.id], {
    ...fields,
    returned: { ...turn.stamp, reason: request.reason, figures: circle.figures },
    acknowledgement: undefined,
    comparison: undefined,
  });
}

/** The same figures with the lists in the ballot's order. They must be the ballot's lists. */
export function arrange(figures: Figures, ballot: Ballot): Figures {
  const stray = figures.lists.find(({ party }) => !ballot.lists.some((list) => list.party === party));
  if (stray) throw refusal('bad-input', (m) => m.noList(stray.party));
  const lists = ballot.lists.map(({ party, candidates }) => {
    const given = figures.lists.filter((list) => list.party === party);
    if (given.length !== 1) throw refusal('bad-input', (m) => m.listOnce(party));
    if (given[0]!.candidates.length !== candidates.length)
      throw refusal('bad-input', (m) => m.candidateCount(party, candidates.length));
    return given[0]!;
  });
  return { ...figures, lists };
}
