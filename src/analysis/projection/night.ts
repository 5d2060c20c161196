// What the previous election says about each municipality, on tonight's lists.
import { NO_LIST } from '../../election/check.js';
import { InputError } from '../../election/input-error.js';
import { sumOf } from '../../exact/sum.js';
import { say } from '../../language/language.js';
import { projectionWords } from '../../language/words.js';
import type { CheckedCount, Place } from './count.js';
import { matchPlaces } from './match.js';
import { heirsIn, successorsOf } from './succession.js';

/** The starting share of a party that did not stand in the previous election. */
const NEWCOMER = 0.01;
/** In a district where a party stands for the first time, it is expected to get this part of its share elsewhere. */
const NEW_GROUND = 0.5;
/** Of the municipalities or their voters: with fewer matches, it is another canton's election. */
const LEAST_MATCHED = 0.2;
const USUAL_TURNOUT = 0.45;

export interface Expected extends Place {
  /** By party: its share if nothing had changed but the lists. */
  baseline: number[];
  /** By party: its share as it was. */
  before: number[];
  /** Its voters at the previous turnout. */
  size: number;
  /** Its eligible voters, as given or as far as they can be told. */
  electorate: number;
  /** False where it has no counterpart, and others stand in. */
  matched: boolean;
}

export interface Night extends CheckedCount {
  places: Expected[];
  /** `stands[district][party]`. */
  stands: boolean[][];
  /** By party: it had no votes in the previous election. */
  newcomer: boolean[];
  /** Undefined where there is no previous election. */
  past?: Past;
}

export interface Past {
  count: CheckedCount;
  /** Its municipalities that have no counterpart tonight. */
  gone: Place[];
  /** Its parties whose votes nobody inherits. */
  ended: string[];
  joint: { district: number; party: number; old: string }[];
  /** The districts whose lists are not known, and were guessed. */
  guessed: number[];
}

export function nightOf(
  current: CheckedCount,
  previous: CheckedCount,
  given?: Record<string, string>,
): Night {
  const [now, before] = [current.election.parties, previous.election.parties];
  const successors = successorsOf(before, now, given);
  const matches = matchPlaces(current, previous);
  const taken = new Set(matches.values());
  const voted = previous.places.filter(({ voters }) => voters > 0);
  const gone = voted.filter((place) => !taken.has(place));
  if (matches.size < LEAST_MATCHED * Math.min(current.places.length, voted.length) || matches.size === 0)
    throw new InputError({
      code: 'previous-does-not-match',
      place: {},
      text: say(projectionWords).noMatch(matches.size, current.places.length),
    });

  const whole = pool(voted);
  const usual = usualShares(previous, successors, now.length);
  const turnout = turnoutOf(voted) ?? USUAL_TURNOUT;
  const past: Past = { count: previous, gone, ended: [], joint: [], guessed: [] };
  const inherited = new Set<number>();
  const expected = new Map<Place, Expected>();
  const groups = byDistrict(current);
  const oldGroups = byDistrict(previous);
  const listed = current.election.votes.filter((row) => row.some((votes) => votes !== NO_LIST));

  const stands = groups.map((places, district) => {
    const found = places.flatMap((place) => matches.get(place) ?? []);
    const namesake = previous.election.districts.indexOf(current.election.districts[district]!);
    const homes = new Set([namesake, ...found.map((old) => old.district)]);
    const lost = [...homes]
      .flatMap((home) => oldGroups[home] ?? [])
      .filter((old) => old.voters > 0 && !taken.has(old));
    const area = found.length + lost.length > 0 ? pool([...found, ...lost]) : whole;
    const stood = area.shares.map((share) => share > 0);

    let standing = current.election.votes[district]!.map((votes) => votes !== NO_LIST);
    if (!standing.includes(true) && places.some(({ counted }) => !counted)) {
      past.guessed.push(district);
      standing = now.map(
        (_, party) =>
          successors.some((heir, old) => heir === party && stood[old]) ||
          2 * listed.filter((row) => row[party] !== NO_LIST).length > listed.length,
      );
    }
    const heirs = heirsIn(before, now, successors, standing, stood);
    const carry = (shares: number[]): number[] => {
      const carried = now.map(() => 0);
      for (const [old, heir] of heirs.entries()) if (heir !== undefined) carried[heir]! += shares[old]!;
      return carried;
    };
    for (const [old, heir] of heirs.entries()) {
      if (heir === undefined || !stood[old]) continue;
      inherited.add(old);
      if (heir !== successors[old] && now[heir] !== before[old])
        past.joint.push({ district, party: heir, old: before[old]! });
    }

    const carried = carry(area.shares);
    // A merged or renamed municipality is most like those that are gone from its district.
    const standIn = lost.length > 0 ? pool(lost) : area;
    const strangers = places.length - found.length;
    for (const place of places) {
      const old = matches.get(place);
      const source = old ? pool([old]) : standIn;
      const shares = carry(source.shares);
      const filled = shares.map((share, party) =>
        standing[party] && carried[party] === 0 ? NEW_GROUND * usual[party]! || NEWCOMER : share,
      );
      const total = sumOf(filled);
      const voters = old ? old.voters : source.voters / (source === area ? source.places : strangers);
      const rate = source.turnout ?? turnout;
      const size = Math.max(1, place.eligible === undefined ? voters : place.eligible * rate);
      expected.set(place, {
        ...place,
        baseline: total > 0 ? filled.map((share) => share / total) : evenShares(standing),
        before: shares,
        size,
        electorate: place.eligible ?? size / rate,
        matched: old !== undefined,
      });
    }
    return standing;
  });
  past.ended = before.filter((_, old) => !inherited.has(old) && whole.shares[old]! > 0);
  const places = current.places.map((place) => expected.get(place)!);
  const newcomer = now.map((_, party) => places.every((place) => place.before[party] === 0));
  return { ...current, places, stands, newcomer, past };
}

/** With no previous election, every municipality starts from the average of the counted ones. */
export function nightAlone(current: CheckedCount): Night {
  const { parties, votes } = current.election;
  const stands = votes.map((row) => row.map((count) => count !== NO_LIST));
  const usual = usualShares(current, [...parties.keys()], parties.length);
  const counted = current.places.filter((place) => place.counted);
  const turnout = turnoutOf(counted) ?? USUAL_TURNOUT;
  const usualVoters = sumOf(counted.map(({ voters }) => voters)) / (counted.length || 1);
  const places = current.places.map((place): Expected => {
    const before = usual.map((share, party) => (stands[place.district]![party] ? share || NEWCOMER : 0));
    const total = sumOf(before) || 1;
    const voters = place.counted ? place.voters : usualVoters;
    const size = Math.max(1, place.eligible === undefined ? voters : place.eligible * turnout);
    const baseline = before.map((share) => share / total);
    return { ...place, baseline, before, size, electorate: size / turnout, matched: true };
  });
  return { ...current, places, stands, newcomer: usual.map((share) => share === 0) };
}

/** A municipality whose eligible voters have become known since the night was laid out. */
export function withEligible(place: Expected, eligible: number): Expected {
  const size = Math.max(1, (eligible * place.size) / place.electorate);
  return { ...place, eligible, electorate: eligible, size };
}

export function byDistrict<Each extends Place>(count: { seats: number[]; places: Each[] }): Each[][] {
  const groups = count.seats.map((): Each[] => []);
  for (const place of count.places) groups[place.district]!.push(place);
  return groups;
}

const evenShares = (stands: boolean[]): number[] =>
  stands.map((each) => Number(each) / (sumOf(stands.map(Number)) || 1));

function turnoutOf(places: readonly Place[]): number | undefined {
  const known = places.filter(({ eligible, voters }) => eligible && voters > 0);
  return known.length > 0
    ? sumOf(known.map(({ voters }) => voters)) / sumOf(known.map(({ eligible }) => eligible!))
    : undefined;
}

/** Municipalities that have votes, as one. */
function pool(places: readonly Place[]): {
  shares: number[];
  voters: number;
  places: number;
  turnout?: number;
} {
  const voters = sumOf(places.map((place) => place.voters));
  const shares = places[0]!.votes.map(() => 0);
  for (const place of places) {
    const weight = place.voters / voters / sumOf(place.votes);
    for (const [party, votes] of place.votes.entries()) shares[party]! += weight * votes;
  }
  return { shares, voters, places: places.length, turnout: turnoutOf(places) };
}

/** The share of each of tonight's parties in the districts where it had votes. */
function usualShares(
  count: CheckedCount,
  successors: readonly (number | undefined)[],
  parties: number,
): number[] {
  const totals = Array.from({ length: parties }, () => ({ won: 0, of: 0 }));
  for (const places of byDistrict(count)) {
    const voted = places.filter(({ voters }) => voters > 0);
    if (voted.length === 0) continue;
    const { shares, voters } = pool(voted);
    const present = new Set<number>();
    for (const [old, party] of successors.entries()) {
      if (party === undefined || shares[old] === 0) continue;
      totals[party]!.won += shares[old]! * voters;
      present.add(party);
    }
    for (const party of present) totals[party]!.of += voters;
  }
  return totals.map(({ won, of }) => (of > 0 ? won / of : 0));
}
