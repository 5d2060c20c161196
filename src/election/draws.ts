import type { Draw } from './result.js';
import type { Entry } from './types.js';

/** For each condition of a lot, the places in `tied` that it counts. */
export function drawMembers(tied: readonly Entry[], draws: readonly Draw[]): number[][] {
  const groups = new Map<string, number[]>();
  const key = (district?: string, party?: string): string => JSON.stringify([district, party]);
  for (const [place, { district, party }] of tied.entries()) {
    for (const group of new Set([key(), key(district), key(undefined, party), key(district, party)])) {
      if (!groups.get(group)?.push(place)) groups.set(group, [place]);
    }
  }
  return draws.map(({ region, districts, district, party, parties }) => {
    const within = districts && new Set<string | undefined>(districts);
    return (parties ?? [party])
      .flatMap((each) => groups.get(key(district, each)) ?? [])
      .filter((place) =>
        within ? within.has(tied[place]!.district) : !region || tied[place]!.region === region,
      );
  });
}

/** The first condition that a choice of winners breaks, with the number of winners that it counts. */
export function brokenDraw(
  tied: readonly Entry[],
  draws: readonly Draw[],
  won: (place: number) => boolean,
): { draw: Draw; found: number } | undefined {
  for (const [index, members] of drawMembers(tied, draws).entries()) {
    const [draw, found] = [draws[index]!, members.filter(won).length];
    if (found < draw.min || found > draw.max) return { draw, found };
    const chosen = draw.only && String([...members.keys()].filter((at) => won(members[at]!)));
    if (draw.only?.every((places) => String(places) !== chosen)) return { draw, found };
    const further = draw.cases?.find(({ winners }) => winners === found);
    const broken = further && brokenDraw(tied, further.draws, won);
    if (broken) return broken;
  }
  return undefined;
}

const MOST_ENTRIES = 2_000;
const MOST_TRIES = 200_000;

interface Tied<Each> {
  tied: readonly Each[];
  draws: readonly Draw[];
}

/** The winners of each legal outcome of a lot; undefined where there are too many to list. */
export function lotOutcomes<Each extends Entry>(tie: Tied<Each>, most = 12): Each[][] | undefined {
  const outcomes: Each[][] = [];
  const visit = (places: number[]): boolean => outcomes.push(places.map((place) => tie.tied[place]!)) <= most;
  return visitOutcomes(tie, [...tie.tied.keys()], visit) ? outcomes : undefined;
}

/**
 * Visits the places of each outcome's winners for as long as `visit` returns true, and says whether it saw all.
 * Entries early in `order` win first.
 */
export function visitOutcomes(
  { tied, draws }: Tied<Entry>,
  order: readonly number[],
  visit: (places: number[]) => boolean,
): boolean {
  if (tied.length > MOST_ENTRIES) return false;
  const members = drawMembers(tied, draws);
  // How many more entries of each condition may win, and may lose.
  const room = draws.map(({ min, max }, index) => ({ win: max, lose: members[index]!.length - min }));
  const roomsOf = tied.map((): typeof room => []);
  for (const [index, places] of members.entries())
    for (const place of places) roomsOf[place]!.push(room[index]!);

  const simple = draws.every(({ cases, only }) => !cases && !only);
  const isLegal = (winners: number[]): boolean =>
    simple || !brokenDraw(tied, draws, (place) => winners.includes(place));
  let tries = 0;
  const extend = (depth: number, winners: number[]): boolean => {
    const place = order[depth];
    if (place === undefined) return !isLegal(winners) || visit(winners);
    for (const fate of ['win', 'lose'] as const) {
      if (roomsOf[place]!.some((left) => left[fate] === 0)) continue;
      for (const left of roomsOf[place]!) left[fate]--;
      if (++tries > MOST_TRIES || !extend(depth + 1, fate === 'win' ? [...winners, place] : winners))
        return false;
      for (const left of roomsOf[place]!) left[fate]++;
    }
    return true;
  };
  return extend(0, []);
}
