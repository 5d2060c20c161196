import { own } from '../../election/records.js';
import type {
  DrawnLot,
  LotRequiredResult,
  NoSolutionResult,
  Result,
  Settled,
} from '../../election/result.js';
import type { Election } from '../../election/types.js';
import type { Fraction } from '../../exact/fraction.js';
import { sumOf } from '../../exact/sum.js';
import { compareWithOfficial } from '../../formats/index.js';
import type { Localized } from '../../language/language.js';
import { notices } from '../../report/notices.js';
import type { Division } from '../../report/view.js';
import type { Draft } from '../model/draft.js';
import { calculate, type FieldProblem, tieOf } from './calculate.js';

export interface ListOutcome {
  seats: number;
  decidedBy?: Division['decidedBy'];
}

export interface DistrictOutcome {
  seats?: number;
  divisor?: string;
  /** By the party's key; none until step 3 is settled. A list with nothing to show is left out. */
  lists?: Map<number, ListOutcome>;
  /** The parties whose lists here wait for a lot. */
  tied: Set<number>;
}

export interface PartyOutcome {
  seats?: number;
  qualified: boolean;
  /** Of all voter numbers. */
  share?: Fraction;
  divisor?: string;
}

/** What the page shows of a result, by the draft's keys. Small, as it is copied at every keystroke. */
export interface Outcome {
  status: Result['status'] | 'bad-input' | 'empty';
  problems: FieldProblem[];
  size?: number;
  electionKey?: string;
  parties: Map<number, PartyOutcome>;
  districts: Map<number, DistrictOutcome>;
  lot?: Pick<LotRequiredResult, 'step' | 'tied' | 'draws'> & { tie: string };
  deadEnd?: Pick<NoSolutionResult, 'reason' | 'step' | 'districtSeats' | 'partySeats'>;
  drawn: DrawnLot[];
  /** What `describeParts` needs. */
  parts?: Pick<Settled, 'parts' | 'districtSeats' | 'partySeats' | 'rules'>;
  notices: Localized[];
  /** All names above are untranslated. */
  names?: Election['names'];
  /** Where the districts have regions, the party divisors of each by the party's key. */
  regions?: [name: string, divisors: Map<number, string>][];

  official?: ReturnType<typeof compareWithOfficial>;
}

export function outcomeOf(draft: Draft): Outcome {
  const { result, view, problems } = calculate(draft);
  const status = result?.status ?? (problems.length > 0 ? 'bad-input' : 'empty');
  const outcome: Outcome = {
    status,
    problems,
    parties: new Map(),
    districts: new Map(),
    drawn: result?.lots ?? [],
    names: result?.election.names,
    notices: result ? notices(result).map(({ text }) => text) : [],
  };
  if (!result) return outcome;

  const { districtSeats, partySeats, divisors } = result;
  const nameOf = ({ name }: { name: string }): string => (draft.document ? name : name.trim());
  const partyKeys = new Map(draft.parties.map((party) => [nameOf(party), party.key]));
  const districtKeys = new Map(draft.districts.map((district) => [nameOf(district), district.key]));
  const settled = result.status === 'complete' || result.step === 'candidates';
  outcome.size = districtSeats && sumOf(Object.values(districtSeats));
  outcome.official = settled && draft.official ? compareWithOfficial(draft.official, result) : undefined;
  outcome.parts = { parts: result.parts, districtSeats, partySeats, rules: result.rules };
  outcome.regions =
    divisors?.regions &&
    Object.entries(divisors.regions).map(([region, { parties }]) => [
      region,
      new Map(Object.entries(parties).map(([party, divisor]) => [partyKeys.get(party)!, divisor])),
    ]);
  outcome.electionKey = divisors?.electionKey;

  for (const [index, [name, key]] of [...partyKeys].entries()) {
    outcome.parties.set(key, {
      seats: own(partySeats, name),
      qualified: result.qualified?.includes(name) ?? true,
      share: view?.parties[index]?.shares.voters,
      divisor: own(divisors?.parties, name),
    });
  }
  const districts = new Map<string, DistrictOutcome>();
  for (const { name } of result.election.districts) {
    const won = Object.entries(own(result.seats, name) ?? {});
    districts.set(name, {
      seats: own(districtSeats, name),
      divisor: own(divisors?.districts, name),
      lists: settled ? new Map(won.map(([party, seats]) => [partyKeys.get(party)!, { seats }])) : undefined,
      tied: new Set(),
    });
    outcome.districts.set(districtKeys.get(name)!, districts.get(name)!);
  }
  for (const list of view?.districts.flatMap(({ lists }) => lists) ?? []) {
    if (!list?.division?.decidedBy) continue;

    const marked = { seats: list.seats, decidedBy: list.division.decidedBy };
    districts.get(list.district)!.lists!.set(partyKeys.get(list.party)!, marked);
  }

  if (result.status === 'no-solution') {
    outcome.deadEnd = { reason: result.reason, step: result.step, districtSeats, partySeats };
  } else if (result.status === 'lot-required') {
    const { step, tied, draws } = result;
    outcome.lot = { step, tied, draws, tie: tieOf(result) };
    for (const { district, party } of step === 'lists' || step === 'guarantee' ? tied : []) {
      districts.get(district!)!.tied.add(partyKeys.get(party!)!);
    }
  }
  return outcome;
}
