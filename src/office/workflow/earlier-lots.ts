// A step can have several ties that have nothing to do with each other, as on two lists. Each keeps its lot, also
// where a correction adds or removes another.
import { brokenDraw, drawMembers } from '../../election/draws.js';
import type { Draw, LotRequiredResult, TiedEntry } from '../../election/result.js';
import { recordedWinners } from '../../law/lot.js';
import type { RecordedLot } from './model.js';

interface Tie {
  tied: TiedEntry[];
  draws: Draw[];
}

export interface Standing {
  /** The ties that were drawn before, each with the earliest lot that settles it. */
  drawn: (Tie & { lot: RecordedLot; winners: TiedEntry[] })[];
  /** The result with only the others. */
  open: LotRequiredResult;
}

export function earlierLots(result: LotRequiredResult, recorded: readonly RecordedLot[]): Standing {
  const lots = recorded.filter(({ step }) => step === result.step);
  const drawn = separateTies(result).flatMap((tie) =>
    lots
      .flatMap((lot) => {
        const winners = winnersBy(lot, tie);
        return winners ? [{ ...tie, lot, winners }] : [];
      })
      .slice(0, 1),
  );
  const settled = new Set(drawn.flatMap(({ tied, draws }) => [...tied, ...draws]));
  const isOpen = (each: TiedEntry | Draw): boolean => !settled.has(each);
  return { drawn, open: { ...result, tied: result.tied.filter(isOpen), draws: result.draws.filter(isOpen) } };
}

/** Entries belong to one tie where a condition of the lot counts them together. */
function separateTies({ tied, draws }: Tie): Tie[] {
  const members = drawMembers(tied, draws);
  let tieOf = [...tied.keys()];
  for (const places of members) {
    const joined = new Set(places.map((place) => tieOf[place]));
    tieOf = tieOf.map((tie) => (joined.has(tie) ? places[0]! : tie));
  }
  return [...new Set(tieOf)].map((tie) => ({
    tied: tied.filter((_, place) => tieOf[place] === tie),
    draws: draws.filter((_, index) => tieOf[members[index]![0]!] === tie),
  }));
}

/** None unless the lot was drawn among exactly these entries, and for as many seats. */
function winnersBy(lot: RecordedLot, { tied, draws }: Tie): TiedEntry[] | undefined {
  const places = tied.map((entry) => lot.tied.findIndex((old) => isSame(old, entry)));
  const rivals = drawMembers(lot.tied, draws).flat();
  if (
    places.includes(-1) ||
    new Set(places).size < places.length ||
    rivals.some((place) => !places.includes(place))
  )
    return undefined;
  const won = recordedWinners(lot, [lot])!;
  const hasWon = (place: number): boolean => won.includes(places[place]!);
  return brokenDraw(tied, draws, hasWon) ? undefined : tied.filter((_, place) => hasWon(place));
}

/** Earlier releases gave no id or place. */
function isSame(old: TiedEntry, entry: TiedEntry): boolean {
  const equal = (...keys: (keyof TiedEntry)[]): boolean => keys.every((key) => old[key] === entry[key]);
  const isMarked = (old.id ?? old.position) !== undefined;
  return (
    equal('region', 'district', 'party', 'candidate', 'min', 'max') && (!isMarked || equal('id', 'position'))
  );
}
