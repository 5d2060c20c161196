// Lots that put substitutes with equal votes in order. They decide no seat, so no result waits for them.
import type { TiedEntry } from '../../election/result.js';
import type { Lot } from '../../election/types.js';
import type { RecordedLot } from './model.js';

/** Those of one list who have the same votes. */
export function groupsOf(tied: readonly TiedEntry[]): TiedEntry[][] {
  const groups = new Map<string, TiedEntry[]>();
  for (const entry of tied) {
    const key = JSON.stringify([entry.district, entry.party, entry.min]);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return [...groups.values()];
}

/** For each group, the last lot that ordered exactly these people, whatever ranks they share now. */
export function lotsFor(tied: readonly TiedEntry[], recorded: readonly RecordedLot[]): Lot[] {
  const who = ({ district, party, candidate, id, position }: RecordedLot['winners'][number]): string =>
    JSON.stringify([district, party, candidate, id, position]);
  const all = (group: TiedEntry[]): string => group.map(who).sort().join();
  return groupsOf(tied).flatMap((group) => {
    const lot = recorded.findLast(
      (lot) => lot.step === 'substitutes' && groupsOf(lot.tied).some((drawn) => all(drawn) === all(group)),
    );
    if (!lot) return [];
    const { step, winners, drawnBy, drawnAt } = lot;
    const members = new Set(group.map(who));
    return [{ step, winners: winners.filter((winner) => members.has(who(winner))), drawnBy, drawnAt }];
  });
}
