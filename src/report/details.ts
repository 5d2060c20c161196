// A result from close up: each district with its municipalities, and each candidate with their rank.
import {
  addProtocols,
  type CircleProtocol,
  type Protocol,
  type Sources,
  sourcesOf,
} from '../election/protocol.js';
import { placesByRank } from '../election/ranking.js';
import { own } from '../election/records.js';
import type { Candidate } from '../election/types.js';
import { sumOf } from '../exact/sum.js';
import { districtsOf } from './ballots.js';
import type { DistrictView, ListView, ResultView } from './view.js';

export interface CandidateDetail {
  candidate: Candidate;
  /** On the list as printed, from 0. */
  place: number;
  /** By votes, from 1. None where the seats are filled by another election. */
  rank?: number;
  isElected: boolean;
  /** For someone elected, the first substitute. For a substitute, the last elected. */
  rival?: Candidate;
  /** In the order of the district's circles. Only where they add up to the candidate's votes. */
  byCircle?: number[];
  sources?: Sources;
}

export interface ListDetail {
  list: ListView;
  /** By rank. */
  candidates: CandidateDetail[];
  sources?: Sources;
}

export interface DistrictDetail {
  district: DistrictView;
  /** From 1, in the election's order. */
  number: number;
  votesPerBallot: number;
  /** The strongest first. */
  lists: ListDetail[];
  /** None where the input has no circles. */
  circles: CircleProtocol[];
  sum: Protocol;
}

/** Panachage is only ever given for a whole district: in a small municipality it could reveal a single ballot. */
export function viewDetails(view: ResultView, all?: readonly CircleProtocol[]): DistrictDetail[] {
  const { election } = view.result;
  const documents = new Map(election.districts.map((district) => [district.name, district]));
  const counted = new Map(
    districtsOf(election, all).map(({ district, circles }) => [district.name, circles]),
  );
  return view.districts.map((district, index) => {
    const circles = counted.get(district.name) ?? [];
    const sum = addProtocols(circles);
    const lists = district.lists
      .filter((list) => list !== undefined)
      .sort((a, b) => b.seats - a.seats || b.votes - a.votes)
      .map((list) =>
        listDetail(
          view.result,
          list,
          own(documents.get(district.name)!.candidates, list.party) ?? [],
          circles,
          sum,
        ),
      );
    const votesPerBallot = view.rules.voterNumbers === 'votes' ? 1 : district.seats;
    return { district, number: index + 1, votesPerBallot, lists, circles, sum };
  });
}

function listDetail(
  result: ResultView['result'],
  list: ListView,
  printed: Candidate[],
  circles: CircleProtocol[],
  sum: Protocol,
): ListDetail {
  const inProtocol = ({ lists }: Protocol) => lists.find(({ party }) => party === list.party);
  const [whole, parts] = [inProtocol(sum), circles.map(inProtocol)];
  const ranks = new Map(placesByRank(result, list, printed).map((place, rank) => [place, rank]));

  const candidates = printed.map((candidate, place): CandidateDetail => {
    const index = ranks.get(place);
    const isElected = index !== undefined && index < list.elected.length;
    const byCircle = parts.map((part) => part?.candidates[place] ?? 0);
    const addsUp = whole?.candidates.length === printed.length && sumOf(byCircle) === candidate.votes;
    return {
      candidate,
      place,
      rank: index === undefined ? undefined : index + 1,
      isElected,
      rival: index === undefined ? undefined : isElected ? list.substitutes[0] : list.elected.at(-1),
      byCircle: addsUp ? byCircle : undefined,
      sources: addsUp ? whole.sources?.[place] : undefined,
    };
  });
  const last = printed.length + 1;
  return {
    list,
    candidates: candidates.sort((a, b) => (a.rank ?? last) - (b.rank ?? last)),
    sources: whole && (sourcesOf(whole) ?? whole.districtSources),
  };
}
