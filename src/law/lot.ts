import { formatPath, type Path } from '../election/check/checker.js';
import { brokenDraw, drawMembers } from '../election/draws.js';
import { InputError } from '../election/input-error.js';
import type { Draw, TiedEntry } from '../election/result.js';
import type { Entry, Lot, Step } from '../election/types.js';
import { localize } from '../language/language.js';
import { type LawWords, lawWords } from '../language/words.js';

/** What a step leaves to the lot. `tied` is empty where it leaves nothing. */
export interface Tie {
  step: Step;
  tied: TiedEntry[];
  draws: Draw[];
}

function fail(code: string, path: Path, sentence: (m: LawWords) => string): never {
  throw new InputError({ code, place: { path: formatPath(path) }, text: localize(lawWords, sentence) });
}

/**
 * The places in `tied` that won, or undefined where the lot is yet to be drawn.
 * Several lots of one step count together.
 */
export function winnersOf({ step, tied, draws }: Tie, lots: readonly Lot[] = []): Set<number> | undefined {
  const first = lots.findIndex((lot) => lot.step === step);
  if (first < 0) return tied.length === 0 ? new Set() : undefined;
  if (tied.length === 0) fail('lot-without-tie', ['lots', first], (m) => m.noTie(step));

  const candidatesOf = drawMembers(
    tied,
    lots
      .flatMap((lot) => (lot.step === step ? lot.winners : []))
      .map(({ district, party }) => ({ district, party, min: 0, max: 0 })),
  );
  const winners = new Set<number>();
  for (const [number, lot] of lots.entries()) {
    for (const [index, winner] of lot.step === step ? lot.winners.entries() : []) {
      const path = ['lots', number, 'winners', index];
      const [place, another] = identify(winner, candidatesOf[winners.size]!, tied);
      if (place === undefined) fail('invalid-lot', path, (m) => m.notTied(winner));
      if (another !== undefined) fail('invalid-lot', path, (m) => m.ambiguous(winner));
      if (winners.has(place)) fail('invalid-lot', path, (m) => m.winsTwice(winner));
      winners.add(place);
    }
  }
  const broken = brokenDraw(tied, draws, (place) => winners.has(place));
  if (!broken) return winners;
  const { district, party, parties, min, max } = broken.draw;
  const group = { district, party: party ?? parties?.join(' + ') };
  fail('invalid-lot', ['lots', first, 'winners'], (m) => m.wrongCount(group, min, max, broken.found));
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
