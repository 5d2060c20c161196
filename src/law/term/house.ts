// The parliament as election night leaves it: each seat with its holder, and each list's line of substitutes.
import { rulesOfResult } from '../../election/history.js';
import { InputError } from '../../election/input-error.js';
import { placesByRank } from '../../election/ranking.js';
import { own } from '../../election/records.js';
import type { Claim } from '../../election/result.js';
import type { Member, Person } from '../../election/term.js';
import { sumOf } from '../../exact/sum.js';
import { say } from '../../language/language.js';
import { termWords } from '../../language/words.js';

/** Someone who sits or might. Two namesakes are two objects. */
export interface Nominee {
  person: Person;
  /** The list that they stood on, or the party that they were entered with. */
  party?: string;
  /** Lower is earlier in line. Equal ranks wait for a lot. */
  rank: number;
  /** Has left, or declined for good. */
  out?: boolean;
}

export interface Seat {
  /** The list whose substitutes move up to it. None after a majority election. */
  party?: string;
  holder?: Nominee;
  tenure: Pick<Member, 'basis' | 'since' | 'inPlaceOf'>;
  /** `waiting` is for a substitute, who may need a lot. `open` and `unnamed` are past moving up. */
  vacancy?: 'waiting' | 'open' | 'unnamed' | 'unknown';
  /** Who has declined the present vacancy. */
  declined: Set<Nominee>;
}

export interface Bench {
  district: string;
  seats: Seat[];
  nominees: Nominee[];
}

export function houseOf(result: Claim): Bench[] {
  const { election } = result;
  if (!election.districts.some(({ candidates = {} }) => Object.values(candidates).flat().length > 0))
    throw new InputError({ code: 'no-candidates', place: {}, text: say(termWords).noCandidates });
  const byLot = rulesOfResult(result).candidateTies === 'lot';
  const drawn = result.lots?.find(({ step }) => step === 'substitutes')?.winners ?? [];
  const vacant = (party: string | undefined, vacancy: Seat['vacancy'], count: number): Seat[] =>
    Array.from({ length: count }, () => ({
      party,
      vacancy,
      tenure: { basis: 'filled', since: election.date },
      declined: new Set(),
    }));

  return election.districts.map(({ name: district, seats: given, votes = {}, candidates }): Bench => {
    const bench: Bench = { district, seats: [], nominees: [] };
    const won = own(result.seats, district) ?? {};
    const personal = result.parts?.some(
      (part) => part.procedure === 'plurality' && part.districts.includes(district),
    );
    for (const party of Object.keys(votes)) {
      const elected = own(own(result.elected, district), party) ?? [];
      const [standing, seats] = [own(candidates, party) ?? [], own(won, party) ?? 0];
      const people = placesByRank(result, { district, party }, standing).flatMap((place): Person[] =>
        place === undefined ? [] : [{ ...standing[place]!, position: place + 1 }],
      );
      if (
        seats > 0 &&
        (people.length !== standing.length || elected.length !== Math.min(seats, standing.length))
      )
        throw new InputError({
          code: 'invalid-value',
          place: { district, party },
          text: say(termWords).notWhole(party),
        });

      const ordered = (person: Person): boolean =>
        !byLot ||
        drawn.some(
          (each) =>
            each.district === district &&
            each.party === party &&
            each.candidate === person.name &&
            (each.id ?? person.id) === person.id &&
            (each.position ?? person.position) === person.position,
        );
      const nominees = people.map((person, place): Nominee => {
        const firstEqual = people.findIndex(
          ({ votes }, at) => at >= elected.length && votes === person.votes,
        );
        return { person, party, rank: place < elected.length || ordered(person) ? place : firstEqual };
      });
      bench.nominees.push(...nominees);
      const owner = personal ? undefined : party;
      for (const holder of nominees.slice(0, elected.length))
        bench.seats.push({
          party: owner,
          holder,
          tenure: { basis: 'elected', since: election.date },
          declined: new Set(),
        });
      bench.seats.push(...vacant(owner, candidates ? 'unnamed' : 'unknown', seats - elected.length));
    }
    const size = own(result.districtSeats, district) ?? given ?? sumOf(Object.values(won));
    bench.seats.push(...vacant(undefined, 'open', size - bench.seats.length));
    return bench;
  });
}

/** A list's substitutes, in line. */
export function lineOf({ seats, nominees }: Bench, party: string | undefined): Nominee[] {
  if (party === undefined) return [];
  const sitting = new Set(seats.map(({ holder }) => holder));
  return nominees
    .filter((each) => each.party === party && !each.out && !sitting.has(each))
    .sort((a, b) => a.rank - b.rank);
}

/** Who is first in line for a vacancy: nobody, one, or several who are tied. */
export function nextFor(bench: Bench, seat: Seat): Nominee[] {
  const line = lineOf(bench, seat.party).filter((each) => !seat.declined.has(each));
  return line.filter(({ rank }) => rank === line[0]!.rank);
}
