import { formatPath, type Path } from '../election/check/checker.js';
import { brokenDraw, drawMembers, visitOutcomes } from '../election/draws.js';
import { InputError } from '../election/input-error.js';
import type { Draw, DrawnLot, TiedEntry } from '../election/result.js';
import type { Entry, Lot, Step } from '../election/types.js';
import { localize } from '../language/language.js';
import { type LawWords, lawWords } from '../language/words.js';

/** What a step leaves to the lot. `tied` is empty where it leaves nothing. */
export interface Tie {
  step: Step;
  tied: TiedEntry[];
  draws: Draw[];
  /** Where `draws` cannot say it all: whether these winners leave an allocation, and some that do. */
  allows?(winners: readonly number[]): boolean;
  example?: number[];
}

/** Decides a tie: the places in `tied` that win, or undefined where the lot is yet to be drawn. */
export type Drawer = (tie: Tie) => number[] | undefined;

export function fail(code: string, path: Path, sentence: (m: LawWords) => string): never {
  throw new InputError({ code, place: { path: formatPath(path) }, text: localize(lawWords, sentence) });
}

/** Draws by the lots that are recorded. Several lots of one step count together. */
export function byRecord(lots: readonly Lot[] = []): Drawer {
  return (tie) => {
    const { step, tied, draws } = tie;
    const winners = recordedWinners(tie, lots);
    if (!winners || tied.length === 0) return winners;
    const path = ['lots', lots.findIndex((lot) => lot.step === step), 'winners'];
    const won = new Set(winners);
    const broken = brokenDraw(tied, draws, (place) => won.has(place));
    if (broken && (broken.found < broken.draw.min || broken.found > broken.draw.max)) {
      const { region, district, party, parties, min, max } = broken.draw;
      const group = { district: district ?? region, party: party ?? parties?.join(' + ') };
      fail('invalid-lot', path, (m) => m.wrongCount(group, min, max, broken.found));
    }
    if (broken || tie.allows?.(winners) === false) fail('invalid-lot', path, (m) => m.noAllocation);
    return winners;
  };
}

/** For what-ifs: reuses the lots of the real election, each only where the very same entries are tied. */
export function bySameTie(drawn: readonly DrawnLot[] = []): Drawer {
  return (tie) => {
    const same = drawn.filter(
      ({ step, tied }) => step === tie.step && JSON.stringify(tied) === JSON.stringify(tie.tied),
    );
    try {
      return byRecord(same)(tie);
    } catch (error) {
      // The same entries are tied, but for another number of seats.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
}

/** For projections, never for a legal result. `random` gives numbers from 0 to 1. */
export function atRandom(random: () => number): Drawer {
  return (tie) => {
    if (tie.tied.length === 0) return [];
    const keys = tie.tied.map(random);
    let found: number[] | undefined;
    const order = [...keys.keys()].sort((a, b) => keys[a]! - keys[b]!);
    visitOutcomes(tie, order, (winners) => {
      found = winners;
      return false;
    });
    if (found && tie.allows?.(found) !== false) return found;
    return tie.step === 'guarantee' ? tie.example : undefined;
  };
}

/** The places in `tied` that a step's lots name, in their order. Undefined where there is a tie and no lot. */
export function recordedWinners(
  { step, tied }: Pick<Tie, 'step' | 'tied'>,
  lots: readonly Lot[],
): number[] | undefined {
  const first = lots.findIndex((lot) => lot.step === step);
  if (first < 0) return tied.length === 0 ? [] : undefined;
  if (tied.length === 0) fail('lot-without-tie', ['lots', first], (m) => m.noTie(step));

  const candidatesOf = drawMembers(
    tied,
    lots
      .flatMap((lot) => (lot.step === step ? lot.winners : []))
      .map(({ region, district, party }) => ({ region, district, party, min: 0, max: 0 })),
  );
  const winners = new Set<number>();
  for (const [number, lot] of lots.entries()) {
    for (const [index, winner] of lot.step === step ? lot.winners.entries() : []) {
      const path = ['lots', number, 'winners', index];
      const [place, another] = identify(winner, candidatesOf[winners.size]!, tied);
      if (place === undefined) fail('invalid-lot', path, (m) => m.notTied(winner));
      if (another !== undefined)
        fail('invalid-lot', path, (m) => (step === 'parties' ? m.whichRegion : m.ambiguous)(winner));
      if (winners.has(place)) fail('invalid-lot', path, (m) => m.winsTwice(winner));
      winners.add(place);
    }
  }
  return [...winners];
}

/** Of the places with the winner's district and party, those that are the winner. */
function identify(
  { candidate, id, position }: Entry,
  places: number[],
  tied: readonly TiedEntry[],
): number[] {
  if (candidate === undefined) return places;
  const fitting = places.filter((place) => {
    const entry = tied[place]!;
    return (
      (id === undefined || String(id) === String(entry.id)) &&
      (position === undefined || position === entry.position)
    );
  });
  const named = fitting.filter((place) => tied[place]!.candidate === candidate);
  return named.length > 0 ? named : fitting.filter((place) => tied[place]!.id?.toString() === candidate);
}
