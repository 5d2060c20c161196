// Finds the municipalities whose figures cannot be, or are far from what is expected, by the office's checks and
// warnings. One slip would otherwise move the estimate of all the others.
import { findErrors, findOddities } from '../../election/protocol/checks.js';
import { balance } from '../../election/protocol/sums.js';
import { groupBy } from '../../election/records.js';
import { sumOf } from '../../exact/sum.js';
import { type Localized, say } from '../../language/language.js';
import { projectionWords } from '../../language/words.js';
import type { CheckedCount, Place } from './count.js';
import { matchPlaces } from './match.js';
import { byDistrict, type Expected, type Night } from './night.js';
import { type Judge, judgeOf, type Surprise, shareTexts } from './surprises.js';

/** A sum that is off by less than this part moves no projection. */
const SMALL_GAP = 0.01;
/** A list with no figure, or with 0, is a slip where it should have at least so many voters. */
const LEAST_VOTERS = { absent: 5, zero: 50 };
/** A first look, without a model: so far from the median change in the logarithm of voters, or in a root share. */
const SUSPECT = { voters: 0.35, share: 0.1 };
/** With more suspects than this, an odd share is named, but counts. */
const CALM = { places: 2, part: 0.05 };
/** A clerk can look at the paper again, but here a true result would be lost. So an exchange must be this odd. */
const LEAST_SWAP = 2.5;
/**
 * Without a past to compare with, strongholds and the voters abroad are odd too. Then only a share of
 * this oddness counts, and a turnout that is too high or under this part of the usual one.
 */
const ALONE = { share: 2, turnout: 1 / 3 };

export interface Doubt {
  /** Among the places of its count. */
  index: number;
  reasons: Localized[];
  /** The projection does without its figures. */
  setAside: boolean;
}

/** The count as if these municipalities had not counted yet. */
export function without<Count extends CheckedCount>(
  count: Count,
  doubts: readonly Omit<Doubt, 'reasons'>[],
): Count {
  const gone = new Set(doubts.filter(({ setAside }) => setAside).map(({ index }) => index));
  return {
    ...count,
    places: count.places.map((place, index) => (gone.has(index) ? uncounted(place) : place)),
  };
}

/** Where a set-aside municipality's eligible voters are themselves the slip, the previous ones size its estimate. */
export function withFormerSizes(
  count: CheckedCount,
  previous: CheckedCount,
  doubts: readonly Doubt[],
): CheckedCount | undefined {
  const aside = doubts.filter(({ setAside }) => setAside);
  if (aside.length === 0) return undefined;
  const matches = matchPlaces(count, previous);
  const isFar = (now: number, then: number): boolean => Math.abs(Math.log(now / then)) > SUSPECT.voters;
  const slips = aside.flatMap(({ index }): [number, Place][] => {
    const place = count.places[index]!;
    const { eligible, voters = 0 } = matches.get(place) ?? {};
    // After a merger, its voters would have grown too.
    const isSlip =
      place.eligible && eligible && isFar(place.eligible, eligible) && !isFar(place.voters, voters);
    return isSlip ? [[index, { ...place, eligible }]] : [];
  });
  const places = [...count.places];
  for (const [index, place] of slips) places[index] = place;
  return slips.length > 0 ? { ...count, places } : undefined;
}

const uncounted = <Kind extends Place>(place: Kind): Kind => ({
  ...place,
  counted: false,
  votes: place.votes.map(() => 0),
  voters: 0,
});

export function screen(night: Night): Doubt[] {
  const voted = [...night.places.entries()].filter(([, { voters }]) => voters > 0);
  const districts = byDistrict(night).map((places) => places.filter(({ voters }) => voters > 0));
  const totals = districts.map((places) =>
    night.election.parties.map((_, party) => sumOf(places, ({ votes }) => votes[party]!)),
  );
  const faulty = voted
    .map(([index, place]) => ({ index, ...faultsOf(place, night, totals[place.district]!) }))
    .filter(({ reasons }) => reasons.length > 0);
  // What most of them share is no slip: the figures may be in other units than the rules assume.
  if (faulty.filter(({ setAside }) => setAside).length > Math.max(2, voted.length / 2))
    return faulty.map((doubt) => ({ ...doubt, setAside: false }));

  // A gross slip hides in a model that was fitted to it, so the suspects are judged by one without them.
  const sound = without(night, faulty);
  const suspects = suspectsIn(sound).map((index) => ({ index, setAside: true }));
  if (suspects.length === 0) return faulty;
  const judge = judgeOf(without(sound, suspects));
  // Where people vote for persons, many true shares are odd, and without them the model would be too sure.
  const isCalm = suspects.length <= Math.max(CALM.places, CALM.part * voted.length);
  const odd = suspects.flatMap(({ index }) => {
    const found = surprisesOf(night.places[index]!, night, judge);
    const setAside = isCalm || found.some(({ kind }) => kind === 'turnout');
    return found.length > 0 ? [{ index, reasons: found.map(({ text }) => text), setAside }] : [];
  });
  // Where much of a district surprises, it is the district that has moved.
  for (const [district, some] of groupBy(odd, ({ index }) => night.places[index]!.district))
    if (some.length > Math.max(2, districts[district]!.length / 3))
      for (const each of some) each.setAside = false;
  return [...groupBy([...faulty, ...odd], ({ index }) => index)]
    .map(([index, both]) => ({
      index,
      reasons: both.flatMap(({ reasons }) => reasons),
      setAside: both.some(({ setAside }) => setAside),
    }))
    .sort((a, b) => a.index - b.index);
}

/** What needs no model. `totals` are the parties' votes in its district so far. */
function faultsOf(place: Expected, night: Night, totals: readonly number[]): Omit<Doubt, 'index'> {
  const { protocol, district, votes, baseline, voters } = place;
  const ballot = { votesPerBallot: night.votesEach[district]!, lists: [] };
  const errors = findErrors(protocol, ballot);
  const { due, entered } = balance(protocol, ballot);
  const isNear = Math.abs(Number(entered - due)) <= SMALL_GAP * Number(due);
  const missing = night.election.parties.filter((name, party) => {
    if (votes[party]! > 0 || !night.stands[district]![party]) return false;
    if (!protocol.lists.some((list) => list.party === name))
      return baseline[party]! * voters >= LEAST_VOTERS.absent;
    // A party may have collapsed, and many a table has zeros where one does not stand.
    return Math.min(baseline[party]!, totals[party]! / sumOf(totals)) * voters >= LEAST_VOTERS.zero;
  });
  return {
    reasons: [
      ...[...errors, ...findOddities(protocol, ballot)].map(({ text }) => text),
      ...missing.map((party) => say(projectionWords).doubts.noVotes(party)),
    ],
    setAside: missing.length > 0 || errors.some(({ code }) => code !== 'votes-do-not-add-up' || !isNear),
  };
}

/** The places that have moved most unlike the others, and never more than a third of them. */
function suspectsIn({ places, stands, election }: Night): number[] {
  const voted = [...places.entries()].filter(([, { voters }]) => voters > 0);
  const scores = new Map<number, number>();
  const compare = (some: typeof voted, change: (place: Expected) => number, unit: number): void => {
    const changes = some.map(([, place]) => change(place));
    // Among one or two, nobody can say which is usual, and so the usual is no change.
    const median = some.length > 2 ? changes.toSorted((a, b) => a - b)[some.length >> 1]! : 0;
    for (const [at, [index]] of some.entries())
      scores.set(index, Math.max(scores.get(index) ?? 0, Math.abs(changes[at]! - median) / unit));
  };
  compare(voted, ({ voters, size }) => Math.log(voters / size), SUSPECT.voters);
  for (const party of election.parties.keys())
    compare(
      voted.filter(([, { district }]) => stands[district]![party]),
      ({ votes, baseline }) => Math.sqrt(votes[party]! / sumOf(votes)) - Math.sqrt(baseline[party]!),
      SUSPECT.share,
    );
  return [...scores]
    .filter(([, score]) => score > 1)
    .sort(([, a], [, b]) => b - a)
    .slice(0, Math.ceil(voted.length / 3))
    .map(([index]) => index);
}

function surprisesOf(
  place: Expected,
  night: Night,
  judge: Judge,
): { kind: Surprise['kind']; text: Localized }[] {
  const { past, election } = night;
  // Without eligible voters, only its past tells a municipality's size, and not if it may have merged since.
  const hasSize =
    past &&
    place.matched &&
    !past.gone.some(
      ({ district }) => past.count.election.districts[district] === election.districts[place.district],
    );
  const eligible = place.eligible || (hasSize ? place.electorate : undefined);
  return judge({ ...uncounted(place), eligible })(place.votes)
    .filter((surprise) =>
      past && place.matched ? surprise.kind !== 'swap' || surprise.oddness > LEAST_SWAP : isGross(surprise),
    )
    .map((surprise) => ({
      kind: surprise.kind,
      text:
        surprise.kind === 'turnout'
          ? say(projectionWords).doubts.voters(
              Math.round(place.voters),
              Math.round(surprise.expected * eligible!),
            )
          : shareTexts(surprise, night)[0]!.text,
    }));
}

function isGross(surprise: Surprise): boolean {
  if (surprise.kind !== 'turnout') return surprise.kind === 'share' && surprise.oddness > ALONE.share;
  return surprise.found > surprise.expected || surprise.found < ALONE.turnout * surprise.expected;
}
