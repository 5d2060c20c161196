import { districtRounds } from '../analysis/explain/rounds.js';
import type { DistrictRounds } from '../analysis/explain/types.js';
import { type CheckedElection, NO_LIST } from '../election/check.js';
import { guaranteeHolders } from '../election/guarantee.js';
import { translateResult } from '../election/names.js';
import { electionOfResult, type PartResult, splitResult } from '../election/parts.js';
import { own } from '../election/records.js';
import type { CompleteResult, DrawnLot, Part, Settled } from '../election/result.js';
import type { RuleSetName, Rules } from '../election/rules.js';
import { partyVoters, partyVotes, sumOfCounts, voterNumber } from '../election/totals.js';
import type { Candidate } from '../election/types.js';
import { fromNumber } from '../exact/decimal.js';
import { compare, divide, type Fraction, sum, ZERO } from '../exact/fraction.js';
import { sumOf } from '../exact/sum.js';
import type { Language } from '../language/language.js';
import { Divider, type Division } from './divider.js';
import { type Traits, traitsOf } from './procedures.js';

export type { Division };

export interface ListView {
  district: string;
  party: string;
  /** On the ballot. */
  number?: string;
  votes: number;
  districtSeats: number;
  seats: number;
  /** None where the list's party, or alliance, has no seat and so no divisor, or under largest remainder. */
  division?: Division;
  /** Holds the winner guarantee, whether or not it needed it. */
  guaranteed: boolean;
  elected: Candidate[];
  substitutes: Candidate[];
  vacant: number;
}

/** A district in step 1. */
export interface SeatedDistrict {
  name: string;
  population?: number;
  seats: number;
  /** Where step 1 ran with a divisor. */
  division?: Division;
}

export interface DistrictView extends SeatedDistrict {
  part: Part;
  votes: Fraction;
  divisor?: string;
  /** In the order of the parties; undefined where a party has no list. */
  lists: (ListView | undefined)[];
}

export interface PartyView {
  name: string;
  /** Its name in the document, where the view has translated ones. */
  original?: string;
  /** As set in the election document. */
  color?: string;
  votes: Fraction;
  voters: Fraction;
  /** What each kind of quorum looks at, from 0 to 1. `district` is its share in `bestDistrict`. */
  shares: { total: Fraction; voters: Fraction; district: Fraction };
  bestDistrict: string;
  qualified: boolean;
  /** A party without votes does not qualify either, even where there is no quorum. */
  missedQuorum: boolean;
  seats: number;
  /** Step 2, where it ran with an election key and the party qualified. */
  division?: Division;
  divisor?: string;
}

/** Step 1 alone. */
export interface DistrictsView {
  result: Settled;
  rules: Rules;
  size: number;
  /** Whether the seats of the districts come from their populations, and by which quotas if not by a divisor. */
  fromPopulations: boolean;
  rounds?: DistrictRounds;
  districts: SeatedDistrict[];
  lots: DrawnLot[];
}

/** Districts and parties with their votes and seats: those of one part, or of all. */
export interface Allocation {
  result: CompleteResult;
  rules: Rules;
  size: number;
  votes: Fraction;
  voters: Fraction;
  districts: DistrictView[];
  parties: PartyView[];
  lots: DrawnLot[];
}

/** One part as if it were the whole election. Its `parties` are those that stand in it. */
export interface PartView extends Allocation, Traits {
  part: Part;
}

/** A result with all its arithmetic, in order and free of any language. Every report draws this. */
export interface ResultView extends Allocation, Pick<DistrictsView, 'fromPopulations' | 'rounds'> {
  /** The rule set's name, where the election names one and changes nothing. */
  ruleSet?: RuleSetName;
  /** The seats that this result fills. The others go by majority elections, whose votes count in no total. */
  filled: number;
  hasCandidates: boolean;
  parts: PartView[];
}

/** Shared by all lists without candidates, to save memory: there can be half a million. */
const NOBODY: Candidate[] = [];

export function votersOf({ votes, districtSeats }: ListView, rules: Rules): Fraction {
  return voterNumber(votes, districtSeats, rules.voterNumbers);
}

export function viewDistricts(result: Settled, election = electionOfResult(result)): DistrictsView {
  const { rules, size, document } = election;
  const divider = new Divider(result);
  return {
    result,
    rules,
    size,
    fromPopulations: election.districtSeats === undefined,
    rounds: districtRounds(election, result),
    districts: document.districts.map(({ name, population }) => {
      const seats = own(result.districtSeats, name)!;
      return { name, population, seats, division: divider.district(name, population, seats, rules) };
    }),
    lots: result.lots ?? [],
  };
}

export function viewResult(result: CompleteResult): ResultView {
  const election = electionOfResult(result);
  const first = viewDistricts(result, election);
  const seated = new Map(first.districts.map((district) => [district.name, district]));
  const split = splitResult(election, result);
  const parts = split.map((part) => viewPart(part, seated));
  const { votes, voters, districts, parties } =
    split[0]!.election === election ? parts[0]! : joinParts(election, parts);
  const named = result.election.rules ?? 'plain';
  return {
    ...first,
    ...{ result, votes, voters, districts, parties, parts },
    ruleSet: typeof named === 'string' ? (named as RuleSetName) : undefined,
    filled: sumOf(parties, ({ seats }) => seats),
    hasCandidates: [result.elected, result.substitutes, result.vacant].some(
      (lists = {}) => Object.keys(lists).length > 0,
    ),
  };
}

/** The view with the names that a language has. */
export function translateView(view: ResultView, language: Language): ResultView {
  const result = translateResult(view.result, language);
  if (result === view.result) return view;
  const translated = viewResult(result);
  for (const [index, party] of translated.parties.entries()) party.original = view.parties[index]!.name;
  return translated;
}

function viewPart(
  { part, election, result }: PartResult<CompleteResult>,
  seated: Map<string, SeatedDistrict>,
): PartView {
  const { rules, size } = election;
  const traits = traitsOf(rules, part.procedure);
  const districtSeats = election.districts.map((name) => own(result.districtSeats, name)!);
  const districtVotes = election.votes.map(sumOfCounts);
  const divider = new Divider(result);
  const parties = viewParties(election, result, districtSeats, districtVotes, divider);
  const standings = {
    districtSeats,
    qualified: parties.map((party) => party.qualified),
    partySeats: parties.map((party) => party.seats),
  };
  const holders = guaranteeHolders(election, standings, result);

  const districts = election.districts.map((name, index): DistrictView => {
    const lists = election.votes[index]!.map((votes, number): ListView | undefined => {
      if (votes === NO_LIST) return undefined;
      const party = election.parties[number]!;
      const won = own(own(result.seats, name), party) ?? 0;
      return {
        district: name,
        party,
        number: own(election.document.districts[index]!.listNumbers, party),
        votes,
        districtSeats: districtSeats[index]!,
        seats: won,
        division: standings.qualified[number] ? divider.list(name, party, votes, won, traits) : undefined,
        guaranteed: holders[index]!.includes(number),
        elected: own(own(result.elected, name), party) ?? NOBODY,
        substitutes: own(own(result.substitutes, name), party) ?? NOBODY,
        vacant: own(own(result.vacant, name), party) ?? 0,
      };
    });
    return {
      ...seated.get(name)!,
      part,
      votes: districtVotes[index]!,
      divisor: own(result.divisors.districts, name),
      lists,
    };
  });
  const voters = sum(parties.map((party) => party.voters));
  return {
    ...traits,
    part,
    result,
    rules,
    size,
    votes: sum(districtVotes),
    voters,
    districts,
    parties,
    lots: result.lots ?? [],
  };
}

function joinParts(
  election: CheckedElection,
  parts: readonly PartView[],
): Pick<Allocation, 'votes' | 'voters' | 'districts' | 'parties'> {
  const counted = parts.filter(({ part }) => part.procedure !== 'majority');
  const [votes, voters] = [sum(counted.map((part) => part.votes)), sum(counted.map((part) => part.voters))];
  const standings = new Map(election.parties.map((name): [string, PartyView[]] => [name, []]));
  for (const party of counted.flatMap((part) => part.parties)) standings.get(party.name)!.push(party);
  const parties = [...standings].map(([name, all]): PartyView => {
    const [ownVotes, ownVoters] = [sum(all.map((each) => each.votes)), sum(all.map((each) => each.voters))];
    const best = all.toSorted((a, b) => compare(b.shares.district, a.shares.district))[0];
    const qualified = all.some((each) => each.qualified);
    return {
      name,
      color: own(election.document.colors, name),
      votes: ownVotes,
      voters: ownVoters,
      shares: {
        total: share(ownVotes, votes),
        voters: share(ownVoters, voters),
        district: best?.shares.district ?? ZERO,
      },
      bestDistrict: best?.bestDistrict ?? election.districts[0]!,
      qualified,
      missedQuorum: !qualified && ownVotes.n > 0n,
      seats: sumOf(all, ({ seats }) => seats),
    };
  });
  const inParts = new Map(
    parts.flatMap((part) => part.districts.map((district) => [district.name, district] as const)),
  );
  const districts = election.districts.map((name): DistrictView => {
    const district = inParts.get(name)!;
    const lists = new Map(district.lists.map((list) => [list?.party, list]));
    return { ...district, lists: election.parties.map((party) => lists.get(party)) };
  });
  return { votes, voters, districts, parties };
}

function share(part: Fraction, whole: Fraction): Fraction {
  return part.n > 0n ? divide(part, whole) : ZERO;
}

function viewParties(
  election: CheckedElection,
  result: CompleteResult,
  districtSeats: number[],
  districtVotes: Fraction[],
  divider: Divider,
): PartyView[] {
  const votes = partyVotes(election);
  const voters = partyVoters(election, districtSeats);
  const [allVotes, allVoters] = [sum(votes), sum(voters)];
  const takingPart = new Set(result.qualified);
  return election.parties.map((name, party) => {
    let best = { share: ZERO, district: 0 };
    for (const [district, row] of election.votes.entries()) {
      const there = share(fromNumber(row[party]!), districtVotes[district]!);
      if (compare(there, best.share) > 0) best = { share: there, district };
    }
    const qualified = takingPart.has(name);
    const seats = own(result.partySeats, name) ?? 0;
    return {
      name,
      color: own(result.election.colors, name),
      votes: votes[party]!,
      voters: voters[party]!,
      shares: {
        total: share(votes[party]!, allVotes),
        voters: share(voters[party]!, allVoters),
        district: best.share,
      },
      bestDistrict: election.districts[best.district]!,
      qualified,
      missedQuorum: !qualified && votes[party]!.n > 0n,
      seats,
      division: qualified ? divider.party(name, voters[party]!, seats, election.rules) : undefined,
      divisor: own(result.divisors.parties, name),
    };
  });
}
