// Who gave to whom on the changed ballots.
import { NO_HEADING, type Sources } from '../election/protocol.js';
import { entry } from '../election/records.js';
import { toNumber } from '../exact/fraction.js';
import { sumOf } from '../exact/sum.js';
import type { CandidateDetail, DistrictDetail, ListDetail } from './details.js';

/** From the heading of a ballot, to a party, to what it got. A list's own ballots are left out. */
export type Flows = Map<string, Map<string, number>>;

export interface Balance {
  party: string;
  /** From the ballots of other lists, and to other lists. */
  received: number;
  given: number;
}

export function hasPanachage({ lists }: DistrictDetail): boolean {
  return (
    lists.some(({ sources }) => sources) && lists.every(({ list, sources }) => sources || list.votes === 0)
  );
}

/** A vote weighs less where a ballot has more lines, so districts add up only in `voters`. */
export function flowsOf(districts: readonly DistrictDetail[], unit: 'votes' | 'voters'): Flows {
  const flows: Flows = new Map();
  for (const { lists, votesPerBallot } of districts)
    for (const { list, sources = {} } of lists)
      for (const [heading, votes] of Object.entries(sources)) {
        if (heading === list.party || votes === 0) continue;
        const row = entry(flows, heading, () => new Map<string, number>());
        row.set(list.party, (row.get(list.party) ?? 0) + (unit === 'votes' ? votes : votes / votesPerBallot));
      }
  return flows;
}

/** The party that drew most from other lists first. */
export function balancesOf(flows: Flows, parties: readonly string[]): Balance[] {
  const headed = [...flows].filter(([heading]) => heading !== NO_HEADING);
  return parties
    .map((party) => ({
      party,
      received: sumOf(headed, ([, row]) => row.get(party) ?? 0),
      given: sumOf([...(flows.get(party)?.values() ?? [])]),
    }))
    .sort((a, b) => b.received - a.received);
}

export function fromOtherLists(sources: Sources, party: string): number {
  return sumOf(Object.entries(sources), ([heading, votes]) =>
    heading === party || heading === NO_HEADING ? 0 : votes,
  );
}

export interface Draw {
  district: DistrictDetail;
  list: ListDetail;
  person: CandidateDetail;
  votes: number;
  /** For each 1,000 voters of the district's other lists. */
  perThousand: number;
}

/** The candidates who drew most from other lists, measured by the voters that they could draw from. */
export function bestDraws(districts: readonly DistrictDetail[], most: number): Draw[] {
  return districts
    .flatMap((district) =>
      district.lists.flatMap((list) => {
        const others = (toNumber(district.district.votes) - list.list.votes) / district.votesPerBallot;
        return list.candidates.flatMap((person) => {
          const votes = fromOtherLists(person.sources ?? {}, list.list.party);
          return votes > 0 && others > 0
            ? [{ district, list, person, votes, perThousand: (1000 * votes) / others }]
            : [];
        });
      }),
    )
    .sort((a, b) => b.perThousand - a.perThousand)
    .slice(0, most);
}
