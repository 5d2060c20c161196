// Before the day: an election's districts, circles, lists and candidates.
import { resolveRules } from '../../election/check/rules.js';
import { type CheckedElection, checkElection } from '../../election/check.js';
import { byName, own } from '../../election/records.js';
import { findRegions, regionsOf } from '../../election/regions.js';
import type { DistrictsResult } from '../../election/result.js';
import { isDate } from '../../election/schema/values.js';
import type { District, Election, Step } from '../../election/types.js';
import { type Language, say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { setupWords } from '../../language/words.js';
import { allocateDistricts } from '../../law/allocate.js';
import { type WayOut, withoutPoll } from '../../law/outside.js';
import { requireShortNames, SITE_LIMITS } from '../../publish/limits.js';
import { languagesOf } from '../../report/edition.js';
import { ballotOf, emptyFigures } from './figures.js';
import { findOverlongLists } from './list-checks.js';
import type { Ballot, Checks, Circle, PlannedCircle, Setup } from './model.js';
import { slug } from './names.js';
import type { Records } from './records.js';
import { found, Refusal, refusal } from './refusal.js';
import type { Turn } from './turn.js';

/** A set-up as it comes in: unchecked, and a new circle has no id yet. */
export interface Plan {
  election: Election;
  language: Language;
  /** Default: as they were. */
  languages?: Language[];
  circles: (Omit<PlannedCircle, 'id'> & { id?: string })[];
  /** Default: as they were. */
  checks?: Checks;
}

interface Request {
  election: string;
  version: number;
}

export function createElection(turn: Turn, id: string, plan: Plan): void {
  turn.put('election', [id], { id, state: 'setup', version: 1, lots: [], corrections: [], publications: 0 });
  turn.put('setup', [id], checkSetup(turn, plan));
}

export function editSetup(turn: Turn, { election, version, setup }: Request & { setup: Plan }): void {
  turn.expect('election', found(turn.records.get('election', election)), version);
  const before = turn.records.get('setup', election)!;
  const after = checkSetup(turn, { checks: before.checks, languages: before.languages, ...setup }, before);
  const { title } = after.election;
  const address = slug(title!, 'election', (name) => isAddressTaken(turn.records, name, election));
  turn.move('election', [election], title === before.election.title ? {} : { address });
  turn.put('setup', [election], after);
}

/** An election is found by its id too, so neither that nor its address can be another's. */
export function isAddressTaken(records: Records, name: string, except?: string): boolean {
  return records.all('election').some(({ id, address }) => id !== except && [id, address].includes(name));
}

/** For a lot that was recorded wrongly. The log keeps it. */
export function annulDistrictLot(turn: Turn, { election, version }: Request): void {
  turn.expect('election', found(turn.records.get('election', election)), version);
  const setup = turn.records.get('setup', election)!;
  if (!setup.election.lots?.length) throw refusal('wrong-state', (m) => m.noLots);
  turn.move('election', [election]);
  turn.put('setup', [election], { ...setup, election: { ...setup.election, lots: undefined } });
}

export function discard(turn: Turn, { election, version }: Request): void {
  turn.expect('election', found(turn.records.get('election', election)), version);
  turn.move('election', [election]);
}

/** Freezes the set-up and what its rules mean, and makes a record for each district and circle that is counted. */
export function openCounting(turn: Turn, { election, version }: Request): void {
  turn.expect('election', found(turn.records.get('election', election)), version);
  const setup = turn.records.get('setup', election)!;
  const counted = countedDistricts(setup.election, setup.circles);
  turn.move('election', [election], { rules: resolveRules(setup.election.rules) });
  const ids = new Set<string>();
  for (const { name, seats, circles } of counted) {
    const id = slug(name, 'district', (id) => ids.has(id));
    ids.add(id);
    turn.put('district', [election, id], { id, name, seats, state: 'counting', version: 1 });
    const ballot = ballotOf(setup.election, { name, seats });
    for (const circle of circles) turn.put('circle', [election, circle.id], newCircle(circle, id, ballot));
  }
}

export function newCircle({ id, name }: PlannedCircle, district: string, ballot: Ballot): Circle {
  return { id, name, district, state: 'open', version: 1, figures: emptyFigures(ballot), enteredBy: [] };
}

/** Refuses a set-up that cannot be counted. */
export function countedDistricts(
  election: Election,
  planned: readonly PlannedCircle[],
): { name: string; seats: number; circles: PlannedCircle[] }[] {
  if (isBlank(election)) throw new Refusal('bad-input', say(setupWords).noDistricts);
  const seated = seatDistricts(election);
  if (seated.status !== 'complete') throw refusal('bad-input', (m) => m.seatsUnsettled);
  // This refuses a district whose region is unknown, before anything is counted.
  regionsOf(election.districts, resolveRules(election.rules));
  const uncounted = uncountedDistricts(election, seated.districtSeats);
  if (uncounted.size === election.districts.length) throw refusal('bad-input', (m) => m.nothingToCount);
  return election.districts.flatMap(({ name, votes = {} }) => {
    if (uncounted.has(name)) return [];
    const circles = planned.filter(({ district }) => district === name);
    if (circles.length === 0) throw refusal('bad-input', (m) => m.noCircles(name));
    if (Object.keys(votes).length === 0) throw refusal('bad-input', (m) => m.noLists(name));
    return [{ name, seats: own(seated.districtSeats, name)!, circles }];
  });
}

/** The districts' seats, as given or by GPR § 88. The form needs them before the first vote is counted. */
export function seatDistricts(election: Election): DistrictsResult {
  if (isBlank(election)) return { format: 1, status: 'complete', election, districtSeats: {} };
  const { districts, districtSeats } = checkElection(election, { needs: 'structure' });
  if (!districtSeats) return allocateDistricts(election);
  const given = byName(districts, (index) => districtSeats[index]);
  return { format: 1, status: 'complete', election, districtSeats: given };
}

/** Those that elect silently, or whose seats go by an election of persons. The office has nothing to count there. */
export function uncountedDistricts(
  document: Election,
  districtSeats: Record<string, number> | undefined,
): Map<string, WayOut> {
  if (!districtSeats || isBlank(document)) return new Map();
  const election = checkElection(document, { needs: 'structure' });
  return new Map(
    election.districts.flatMap((name, at) => {
      const way = withoutPoll(election, at, own(districtSeats, name)!);
      return way ? [[name, way]] : [];
    }),
  );
}

/** A set-up may have no district yet. A document needs one, so a stand-in lets the rest be checked. */
function checkPlanned(election: Election): Pick<CheckedElection, 'parties' | 'districts' | 'rules'> {
  if (!isBlank(election)) return checkElection(election, { needs: 'structure' });
  const standIn = { ...election, districts: [{ name: '–', seats: election.seats ?? 1 }] };
  return { ...checkElection(standIn, { needs: 'structure' }), districts: [] };
}

function isBlank({ districts }: Election): boolean {
  return Array.isArray(districts) && districts.length === 0;
}

/** How far ahead of the server's clock a commissioner's may be. */
const CLOCK_SLACK = 10 * 60_000;
const DAY = 24 * 3_600_000;

/**
 * A lot is drawn in the past. One among districts follows the population figures, so it comes at most a term
 * before election day; all others follow the count. A rehearsal comes before that day, and is not held to it.
 */
export function checkLotDate({ stamp }: Turn, step: Step, drawnAt: string, electionDay?: string): void {
  const [drawn, now] = [Date.parse(drawnAt), Date.parse(stamp.at)];
  if (!isDate(drawnAt.slice(0, 10)) || !(drawn > 0))
    throw new Refusal('bad-input', say(setupWords).noLotDate(drawnAt));
  if (drawn > now + CLOCK_SLACK) throw refusal('bad-input', (m) => m.lotInFuture);
  const day = Date.parse(electionDay ?? '');
  if (step === 'districts' ? drawn < day - 6 * 365 * DAY : day < now && drawn < day - DAY)
    throw new Refusal('bad-input', say(setupWords).lotTooEarly(drawnAt.slice(0, 10), electionDay!));
}

export function checkSetup(turn: Turn, plan: Plan, before?: Setup): Setup {
  const earlier = before?.circles ?? [];
  const { parties, districts, rules } = checkPlanned(plan.election);
  for (const { step, drawnAt } of plan.election.lots ?? []) {
    // A file may give the day in words.
    const fresh = before ? before.election.lots?.[0]?.drawnAt !== drawnAt : isDate(drawnAt?.slice(0, 10));
    if (fresh && drawnAt !== undefined && step === 'districts')
      checkLotDate(turn, step, drawnAt, plan.election.date);
  }
  if (parties.length * districts.length > SITE_LIMITS.cells)
    throw refusal('bad-input', (m) => m.unpublishable(SITE_LIMITS.cells));
  requireShortNames([plan.election, plan.circles]);
  if (!plan.election.title?.trim()) throw refusal('bad-input', (m) => m.noTitle);
  if (plan.election.lots?.some(({ step }) => step !== 'districts'))
    throw refusal('bad-input', (m) => m.laterLot);
  // Regions that follow from the names are written in, so that correcting a name later moves no seat.
  const { regions, byName: named } = findRegions(plan.election.districts, rules);
  const placed = plan.election.districts.map((district, at) =>
    named ? { ...district, region: regions[at] } : district,
  );
  const election = { ...plan.election, parties, districts: placed.map(withoutVotes) };
  const overlong = findOverlongLists(election, seatDistricts(election).districtSeats);
  if (plan.checks && overlong.length > 0) throw refusal('bad-input', (m) => m.badInput, overlong);

  // Accounts refer to circles by id, so a circle keeps its own, and a new one never takes over another's.
  const placeOf = (circle: Plan['circles'][number]): string =>
    JSON.stringify([circle.district, nameKey(circle.name)]);
  const known = new Map(earlier.map((circle) => [placeOf(circle), circle.id]));
  const kept = new Set(plan.circles.map((circle) => circle.id ?? known.get(placeOf(circle))));
  const dropped = earlier.filter(({ id }) => !kept.has(id));
  /** A circle that comes without its id is known by its number or its name, if its district is renamed too. */
  const formerId = ({ name, number }: Plan['circles'][number]): string | undefined => {
    const numbered = dropped.filter((old) => number !== undefined && old.number === number);
    const same =
      numbered.length === 1 ? numbered : dropped.filter((old) => nameKey(old.name) === nameKey(name));
    return same.length === 1 && !ids.has(same[0]!.id) ? same[0]!.id : undefined;
  };
  const reserved = new Set([...earlier, ...plan.circles].map(({ id }) => id));
  const [places, ids] = [new Set<string>(), new Set<string>()];
  const circles = plan.circles.map((circle) => {
    const { name, district } = circle;
    if (!districts.includes(district)) throw refusal('bad-input', (m) => m.noDistrict(name, district));
    const id =
      circle.id ??
      known.get(placeOf(circle)) ??
      formerId(circle) ??
      slug(name, 'circle', (id) => reserved.has(id) || ids.has(id));
    if (places.has(placeOf(circle)) || ids.has(id)) throw refusal('bad-input', (m) => m.circleTwice(name));
    places.add(placeOf(circle));
    ids.add(id);
    return { ...circle, id };
  });
  const languages = plan.languages && languagesOf(plan);
  return { election, language: plan.language, languages, circles, checks: plan.checks };
}

function withoutVotes({ votes = {}, candidates, ...district }: District): District {
  const parties = Object.keys(votes);
  const standing = byName(parties, (index) =>
    own(candidates, parties[index]!)?.map((candidate) => ({ ...candidate, votes: 0 })),
  );
  return { ...district, votes: byName(parties, () => 0), ...(candidates && { candidates: standing }) };
}
