// A set-up that turns out wrong after the count has opened: it is amended, or the election is withdrawn.
import { isDeepStrictEqual } from 'node:util';
import { resolveRules } from '../../election/check/rules.js';
import { underRecordedRules } from '../../election/history.js';
import { InputError } from '../../election/input-error.js';
import { toElection, toNominations } from '../../election/nominations/document.js';
import { LIST_FIELDS } from '../../election/protocol.js';
import { copyOf, own } from '../../election/records.js';
import type { Election, Lot } from '../../election/types.js';
import { type Localized, say } from '../../language/language.js';
import { setupWords } from '../../language/words.js';
import { catchmentOf, identificationsOf, requireNumbersKept } from './amend-ballots.js';
import { ballotIn, circlesIn, handBack } from './count.js';
import { ballotOf, emptyFigures, fieldsOf } from './figures.js';
import type { Ballot, Circle, District, Figures, Proceeding, Setup } from './model.js';
import { slug } from './names.js';
import { type ElectionRequest, seenElection } from './outcome.js';
import { displacements, followLots, formerPlaces } from './people.js';
import { plannedElection } from './planned.js';
import { Refusal } from './refusal.js';
import { checkSetup, countedDistricts, newCircle, type Plan, seatDistricts } from './setup.js';
import type { Turn } from './turn.js';
import { isCombined, markOf, paperFrom, paperIn } from './whole.js';

const m = say(setupWords);
const refuse = (text: Localized): Refusal => new Refusal('bad-input', text);

type Amendment = ElectionRequest & { setup: Plan; reason: string };

/**
 * Replaces the set-up. Where a district's ballot changes, its circles go back to their clerks with the figures
 * that they have. An amendment that would leave any figure without its place is refused. Gives the circles that go back.
 */
export function amend(turn: Turn, request: Amendment): string[] {
  const { records } = turn;
  const { election: id, reason } = request;
  const proceeding = seenElection(turn, request);
  const { publications, corrections, rules: recorded } = proceeding;
  const before = records.get('setup', id)!;
  const setup = amendedSetup(turn, before, request.setup, proceeding);
  const rules = isDeepStrictEqual(setup.election.rules, before.election.rules)
    ? recorded
    : resolveRules(setup.election.rules);
  const [was, now] = [plannedElection(records, id), underRecordedRules(setup.election, rules)];
  const counted = countedDistricts(now, setup.circles);
  // First, as the machine asks. What follows from the districts is added below.
  turn.move('election', [id]);
  turn.put('setup', [id], setup);
  if (records.get('result', id)) turn.put('result', [id], null);

  const districts = new Map(records.all('district', id).map((district) => [district.name, district]));
  const ids = new Set([...districts.values()].map((district) => district.id));
  const placed = new Set<string>();
  const returned: string[] = [];
  let isApproved = true;
  for (const { name, seats, circles } of counted) {
    const old = districts.get(name);
    districts.delete(name);
    const district = old?.id ?? slug(name, 'district', (each) => ids.has(each));
    ids.add(district);
    const ballot = ballotOf(now, { name, seats });
    const differs = old !== undefined && paperOf(was, old) !== paperOf(now, { name, seats });
    let isReady = true;
    for (const planned of circles) {
      const circle = records.get('circle', id, planned.id);
      placed.add(planned.id);
      if (circle && (circle.district !== district || circle.name !== planned.name))
        throw refuse(m.circleStays(circle.name));
      let goesBack = differs;
      if (circle && isCombined(records, id, circle)) {
        const earlier = { election: was, paper: paperIn(records, id, district) };
        const amended = { election: now, paper: paperFrom(now, { name, seats }) };
        requireNumbersKept(records, id, circle, earlier, amended);
        // Where the program tallies the ballots, it is also the one to strike their surplus names.
        goesBack ||= markOf(earlier.paper) !== markOf(amended.paper);
        const subtotal = records.get('subtotal', id, circle.id);
        const isReadOtherwise =
          identificationsOf(earlier) !== identificationsOf(amended) ||
          catchmentOf(before, circle.id) !== catchmentOf(setup, circle.id);
        if (subtotal && (goesBack || isReadOtherwise)) {
          turn.put('subtotal', [id, circle.id], { ...subtotal, paper: '' });
          goesBack = true;
        }
      }
      if (!circle) turn.put('circle', [id, planned.id], newCircle(planned, district, ballot));
      else if (goesBack) {
        const refitted = { ...circle, figures: refit(circle, ballotIn(records, id, district), ballot) };
        const typed =
          circle.typed &&
          refit({ ...circle, figures: circle.typed }, ballotIn(records, id, district), ballot);
        handBack(turn, refitted, request, { figures: refitted.figures, typed, second: undefined });
        returned.push(circle.name);
      }
      isReady &&= circle?.state === 'approved' && !goesBack;
    }
    const isSame =
      !differs && old?.seats === seats && circlesIn(records, id, district).length === circles.length;
    const state = isReady ? 'ready' : 'counting';
    if (!old)
      turn.put('district', [id, district], { id: district, name, seats, state: 'counting', version: 1 });
    else if (!isSame || (!isReady && old.state !== 'counting'))
      turn.move('district', [id, district], { seats, state });
    isApproved &&= isSame && isReady && old.state === 'approved';
  }
  for (const circle of records.all('circle', id).filter((each) => !placed.has(each.id))) {
    if (countsIn(circle.figures).length > 0 || isCombined(records, id, circle))
      throw refuse(m.circleHasFigures(circle.name));
    turn.put('circle', [id, circle.id], null);
  }
  for (const district of districts.values()) turn.put('district', [id, district.id], null);

  const corrected = (returned.length > 0 ? returned : [setup.election.title!]).map((circle) => ({
    ...turn.stamp,
    circle,
    reason,
  }));
  const drawn = before.election.lots;
  const isReplaced =
    publications > 0 && drawn !== undefined && !isDeepStrictEqual(drawn, setup.election.lots);
  const displaced = displacements(before.election, setup.election);
  // No change of the term can name a candidate by an id that they have only now.
  const people = displaced.filter(
    ({ was, now }) => !isDeepStrictEqual({ ...was, id: was.id ?? now.id }, now),
  );
  const step = { publications, correctedNames: proceeding.correctedNames?.length ?? 0, people };
  turn.move('election', [id], {
    ...(isReplaced && { formerDistrictLots: [...(proceeding.formerDistrictLots ?? []), drawn] }),
    lots: followLots(proceeding.lots, displaced),
    ...(publications > 0 && people.length > 0 && { displaced: [...(proceeding.displaced ?? []), step] }),
    state: isApproved ? 'ready' : 'counting',
    rules,
    corrections: publications > 0 ? [...corrections, ...corrected] : [],
  });
  return returned;
}

function amendedSetup(turn: Turn, before: Setup, plan: Plan, proceeding: Proceeding): Setup {
  const { checks, language, languages } = before;
  const unchecked = { additionalVotes: false, unchangedBallots: false, secondEntry: false };
  const isKept =
    isDeepStrictEqual(plan.checks ?? checks ?? unchecked, checks ?? unchecked) &&
    isDeepStrictEqual([plan.language, plan.languages ?? languages], [language, languages]);
  if (!isKept) throw refuse(m.checksStay);
  const undrawn = { ...plan.election, lots: undefined };
  // A lot lapses with its tie.
  const election =
    plan.election.lots && seatDistricts(undrawn).status === 'complete' ? undrawn : plan.election;
  const setup = copyOf(checkSetup(turn, { ...plan, election, checks, languages }, before));
  if (isDeepStrictEqual(factsOf(setup), factsOf(before))) throw refuse(m.nothingAmended);
  if (proceeding.publications === 0) return setup;
  // Either would be a way to draw a published lot again.
  const standing = new Set(namesIn(setup.election));
  const gone = namesIn(before.election).find((name) => !standing.has(name));
  if (gone) throw refuse(m.publishedStays(gone));
  const { lots } = setup.election;
  const drawn = [...(proceeding.formerDistrictLots ?? []), before.election.lots];
  const earliest = drawn.find((each) => each && settles(each, setup.election));
  const seatsBy = (lots?: Lot[]): unknown => seatDistricts({ ...setup.election, lots }).districtSeats;
  if (lots && earliest && !isDeepStrictEqual(seatsBy(lots), seatsBy(earliest))) throw refuse(m.lotStays);
  return setup;
}

/** Whether these lots fit the election's tie among districts. */
function settles(lots: Lot[], election: Election): boolean {
  try {
    return seatDistricts({ ...election, lots }).status === 'complete';
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A document can say the same in several ways. */
function factsOf({ election, circles }: Setup): unknown {
  return copyOf([
    toElection(toNominations(election)),
    election.lots ?? [],
    circles.toSorted((a, b) => (a.id < b.id ? -1 : 1)),
  ]);
}

function namesIn({ districts }: Election): string[] {
  return districts.flatMap(({ name: district, votes = {}, candidates }) =>
    Object.keys(votes).flatMap((party) => [
      `${party}, ${district}`,
      ...(own(candidates, party) ?? []).map(({ name }) => `${name}, ${party}, ${district}`),
    ]),
  );
}

/** All that a circle's figures depend on. */
function paperOf(election: Election, district: Pick<District, 'name' | 'seats'>): string {
  const { votesPerBallot, cumulation, lists } = ballotOf(election, district);
  const { candidates } = election.districts.find(({ name }) => name === district.name)!;
  const people = (party: string): unknown[] =>
    (own(candidates, party) ?? []).map(({ name, number, printed = 1, id, birthYear }, _, all) => {
      const hasNamesake = all.filter((other) => other.name === name).length > 1;
      return [name, number, printed, hasNamesake && [id, birthYear]];
    });
  return JSON.stringify([
    votesPerBallot,
    cumulation,
    lists.map(({ party, number }) => [party, number, people(party)]),
  ]);
}

/** The figures on another ballot, where each goes with its list and its candidate. What is new is empty. */
function refit({ name: circle, figures }: Circle, was: Ballot, now: Ballot): Figures {
  const lists = emptyFigures(now).lists.map((empty, index) => {
    const at = was.lists.findIndex(({ party }) => party === empty.party);
    if (at < 0) return empty;
    const places = formerPlaces(was.lists[at]!.candidates, now.lists[index]!.candidates);
    // Panachage adds up only with the figures that it came with.
    const { sources, districtSources, ...list } = figures.lists[at]!;
    for (const field of LIST_FIELDS) {
      if (field.level !== 'candidate' || !list[field.key]) continue;
      const counts = list[field.key]!;
      list[field.key] = places.map((place) => (place === undefined ? null : counts[place]!));
    }
    return list;
  });
  const refitted = { ...figures, lists };
  if (!keepsCounts(figures, refitted)) throw refuse(m.votesWouldGo(circle));
  return refitted;
}

/** Those that say something: neither empty nor 0. */
function countsIn(figures: Figures | undefined): number[] {
  return (figures ? fieldsOf(figures) : []).flatMap(([, count]) => count || []).sort((a, b) => a - b);
}

function keepsCounts(before: Figures | undefined, after: Figures | undefined): boolean {
  return isDeepStrictEqual(countsIn(before), countsIn(after));
}

/** For the audit: no figure comes or goes, and a circle that is touched is its clerks' again. */
export function isRefitted(before: Circle | null, after: Circle | null): boolean {
  return keepsCounts(before?.figures, after?.figures) && (!before || !after || after.state === 'returned');
}

/** For an election that was opened by mistake. Its districts and circles stay only in the log. */
export function withdrawElection(turn: Turn, request: ElectionRequest): void {
  const { id } = seenElection(turn, request);
  turn.move('election', [id]);
  for (const kind of ['district', 'circle'] as const)
    for (const record of turn.records.all(kind, id)) turn.put(kind, [id, record.id], null);
  if (turn.records.get('result', id)) turn.put('result', [id], null);
}
