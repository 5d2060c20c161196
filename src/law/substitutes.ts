import type { CheckedElection } from '../election/check.js';
import { groupBy } from '../election/records.js';
import type { TiedEntry } from '../election/result.js';
import { entriesOf, type Ranking, reorder, type Standing } from './candidates.js';
import { fail, recordedWinners } from './lot.js';
import { drawnLot, type Ruling } from './step.js';

export interface Order {
  rankings: Ranking[];
  /** Substitutes with equal votes for whom no lot is recorded, each with the ranks that it may take. */
  tied: TiedEntry[];
}

interface TiedSubstitute {
  standing: Standing;
  entry: TiedEntry;
}

/** A lot orders substitutes with equal votes. That decides no seat today, so the result does not wait for it. */
export function orderSubstitutes({ document, rules }: CheckedElection, rankings: Ranking[]): Ruling<Order> {
  const { lots = [] } = document;
  const groups = rules.candidateTies === 'lot' ? rankings.flatMap(equalSubstitutes) : [];
  const all = groups.flat();
  const places = recordedWinners({ step: 'substitutes', tied: all.map(({ entry }) => entry) }, lots) ?? [];
  const ranks = new Map(places.map((place, rank) => [all[place]!.standing, rank + 1]));

  const tied = groups.flatMap((group) => {
    const undrawn = group.filter(({ standing }) => !ranks.has(standing)).map(({ entry }) => entry);
    if (undrawn.length === 0 || undrawn.length === group.length) return undrawn;
    const path = ['lots', lots.findIndex(({ step }) => step === 'substitutes'), 'winners'];
    return fail('invalid-lot', path, (m) => m.unordered(undrawn[0]!));
  });
  const drawn = places.map((place) => all[place]!.entry);
  return {
    value: { rankings: reorder(rankings, ranks), tied },
    lot: drawnLot('substitutes', drawn, [...drawn.keys()]),
  };
}

/** The groups of a list's substitutes who have equal votes. Nobody moves up on a list without a seat. */
function equalSubstitutes(list: Ranking): TiedSubstitute[][] {
  const substitutes = list.seats > 0 ? list.standings.slice(list.seats) : [];
  const entries = entriesOf(list, substitutes);
  const byVotes = groupBy(substitutes.keys(), (at) => substitutes[at]!.candidate.votes);
  return [...byVotes.values()]
    .filter((equal) => equal.length > 1)
    .map((equal) =>
      equal.map((at) => ({
        standing: substitutes[at]!,
        entry: { ...entries[at]!, min: equal[0]! + 1, max: equal.at(-1)! + 1 },
      })),
    );
}
