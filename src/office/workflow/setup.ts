// Before the day: an election's districts, circles, lists and candidates.
import { resolveRules } from '../../election/check/rules.js';
import { checkElection } from '../../election/check.js';
import { byName, own } from '../../election/records.js';
import { findRegions, regionsOf } from '../../election/regions.js';
import type { DistrictsResult } from '../../election/result.js';
import type { District, Election } from '../../election/types.js';
import type { Language } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { allocateDistricts } from '../../law/allocate.js';
import { type WayOut, withoutPoll } from '../../law/outside.js';
import { requireShortNames, SITE_LIMITS } from '../../publish/limits.js';
import { languagesOf } from '../../report/edition.js';
import { ballotOf, emptyFigures } from './figures.js';
import { findOverlongLists } from './list-checks.js';
import type { Checks, PlannedCircle, Setup } from './model.js';
import { slug } from './names.js';
import { found, refusal } from './refusal.js';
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
  turn.put('setup', [id], checkSetup(plan, []));
}

export function editSetup(turn: Turn, { election, version, setup }: Request & { setup: Plan }): void {
  turn.expect('election', found(turn.records.get('election', election)), version);
  turn.move('election', [election]);
  const { circles, checks, languages } = turn.records.get('setup', election)!;
  turn.put('setup', [election], checkSetup({ checks, languages, ...setup }, circles));
}

export function discard(turn: Turn, { election, version }: Request): void {
  turn.expect('election', found(turn.records.get('election', election)), version);
  turn.move('election', [election]);
}

/** Freezes the set-up and what its rules mean, and makes a record for each district and circle that is counted. */
export function openCounting(turn: Turn, { election, version }: Request): void {
  turn.expect('election', found(turn.records.get('election', election)), version);
  const setup = turn.records.get('setup', election)!;
  const seated = seatDistricts(setup.election);
  if (seated.status !== 'complete') throw refusal('bad-input', (m) => m.seatsUnsettled);
  const rules = resolveRules(setup.election.rules);
  // This refuses a district whose region is unknown, before anything is counted.
  regionsOf(setup.election.districts, rules);
  turn.move('election', [election], { rules });
  const uncounted = uncountedDistricts(setup.election, seated.districtSeats);
  if (uncounted.size === setup.election.districts.length) throw refusal('bad-input', (m) => m.nothingToCount);

  const ids = new Set<string>();
  for (const { name, votes = {} } of setup.election.districts) {
    if (uncounted.has(name)) continue;
    const circles = setup.circles.filter(({ district }) => district === name);
    if (circles.length === 0) throw refusal('bad-input', (m) => m.noCircles(name));
    if (Object.keys(votes).length === 0) throw refusal('bad-input', (m) => m.noLists(name));
    const district = slug(name, 'district', (id) => ids.has(id));
    ids.add(district);
    const seats = own(seated.districtSeats, name)!;
    turn.put('district', [election, district], { id: district, name, seats, state: 'counting', version: 1 });
    const figures = emptyFigures(ballotOf(setup.election, { name, seats }));
    for (const { id, name } of circles) {
      turn.put('circle', [election, id], {
        id,
        name,
        district,
        state: 'open',
        version: 1,
        figures,
        enteredBy: [],
      });
    }
  }
}

/** The districts' seats, as given or by GPR § 88. The form needs them before the first vote is counted. */
export function seatDistricts(election: Election): DistrictsResult {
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
  if (!districtSeats) return new Map();
  const election = checkElection(document, { needs: 'structure' });
  return new Map(
    election.districts.flatMap((name, at) => {
      const way = withoutPoll(election, at, own(districtSeats, name)!);
      return way ? [[name, way]] : [];
    }),
  );
}

function checkSetup(plan: Plan, earlier: readonly PlannedCircle[]): Setup {
  const { parties, districts, rules } = checkElection(plan.election, { needs: 'structure' });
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
