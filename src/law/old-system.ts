import { byName, own } from '../election/records.js';
import type { Divisors, Draw } from '../election/result.js';
import type { Alliance, District } from '../election/types.js';
import { type Fraction, sum } from '../exact/fraction.js';
import { sumOf } from '../exact/sum.js';
import { type Allotment, type ListPlace, openLists } from './allotment.js';
import { distribute, type Group } from './hagenbach-bischoff.js';
import { districtDeadEnd, listWeights } from './separate.js';
import type { Outcome } from './step.js';

/** Each district alone: first among alliances and lone lists, then within each alliance (BPR Art. 42). */
export function seatsByOldSystem(allotment: Allotment): Outcome<Allotment> {
  const { election, districtSeats, qualified } = allotment;
  const { document, districts, parties, votes } = election;
  const groups: Group[] = [];
  const seats = districts.map(() => parties.map(() => 0));
  const tied: ListPlace[] = [];
  const draws: Draw[] = [];

  /** Hands down a group's seats: `least` if it loses every lot, `most` if it wins. Returns the sure ones. */
  const handDown = (district: number, group: Group, least: number, most: number): number => {
    if (most === 0) return 0;
    if (group.members.length === 0) {
      const party = group.parties[0]!;
      seats[district]![party] = least;
      if (most > least) tied.push({ district, party });
      return least;
    }
    const totals = [...new Set([least, most])];
    const outcomes = totals.map((total) => distribute(group, total));
    const members = group.members.map((member, index) => {
      const lows = outcomes.map((each) => each.seats[index]!);
      const highs = outcomes.map((each) => each.seats[index]! + Number(each.tied.includes(index)));
      const [low, high] = [Math.min(...lows), Math.max(...highs)];
      return { member, lows, highs, low, high, sure: handDown(district, member, low, high) };
    });
    const drawOf = (of: Group, min: number, max: number): Draw => ({
      district: districts[district]!,
      ...(of !== groups[district] && { parties: of.parties.map((party) => parties[party]!) }),
      min,
      max,
    });
    const sure = sumOf(members, (each) => each.sure);
    // The remainders of Art. 41 depend on the group's seats. So who ties within it can depend on its own lot.
    const open = members.filter(({ low, high }) => low < high);
    const cases = totals.flatMap((total, at) => {
      const fates = new Set(open.map(({ lows, highs, low }) => `${lows[at]! - low} ${highs[at]! - low}`));
      const within = open.map((each) =>
        drawOf(each.member, each.lows[at]! - each.sure, each.highs[at]! - each.sure),
      );
      return fates.size > 1 ? [{ winners: total - sure, draws: within }] : [];
    });
    if (most > sure)
      draws.push({ ...drawOf(group, least - sure, most - sure), ...(cases.length > 0 && { cases }) });
    return sure;
  };

  for (const [district, total] of districtSeats.entries()) {
    const weights = listWeights(votes[district]!, qualified);
    const group = districtGroup(document.districts[district]!, parties, weights);
    if (group.votes.n === 0n)
      return districtDeadEnd(allotment, district, total, weights, {
        status: 'seats-exceed-maximums',
        bound: 0,
      });
    groups.push(group);
    handDown(district, group, total, total);
  }
  const open = openLists({ ...allotment, seats }, tied, draws);
  if (allotment.search === 'none') return open;
  return {
    ...open,
    after(winners) {
      const drawn = open.after(winners);
      return { ...drawn, divisors: divisorsOf(groups, drawn.seats!, districts, parties) };
    },
  };
}

function seatsOf(group: Group, seats: readonly number[]): number {
  return sumOf(group.parties, (party) => seats[party]!);
}

export function districtGroup(
  { alliances = [], candidates }: District,
  parties: readonly string[],
  weights: readonly Fraction[],
): Group {
  const join = (members: Group[]): Group => ({
    votes: sum(members.map(({ votes }) => votes)),
    parties: members.flatMap((member) => member.parties),
    members,
  });
  const list = (party: number): Group => ({
    votes: weights[party]!,
    parties: [party],
    members: [],
    candidates: own(candidates, parties[party]!)
      ?.map(({ votes }) => votes)
      .sort((a, b) => b - a),
  });
  const build = (member: Alliance | string): Group => {
    if (typeof member === 'string') return list(parties.indexOf(member));
    return member.length === 1 ? build(member[0]!) : join(member.map(build));
  };
  const allied = new Set(alliances.flat(2));
  const alone = [...parties.keys()].filter((party) => weights[party]!.n > 0n && !allied.has(parties[party]!));
  return join([...alliances.map(build), ...alone.map(list)]);
}

/** For each group with seats, a divisor that gives its members' seats by rounding down. */
function divisorsOf(
  groups: readonly Group[],
  seats: readonly (readonly number[])[],
  districts: string[],
  parties: string[],
): Divisors {
  const divisor = (district: number, group: Group): string | undefined => {
    const won = seatsOf(group, seats[district]!);
    return won > 0 && group.members.length > 0 ? distribute(group, won).divisor : undefined;
  };
  const alliances = byName(districts, (district) => {
    const found = groups[district]!.members.flatMap((alliance) => [alliance, ...alliance.members])
      .map((group) => ({
        parties: group.parties.map((party) => parties[party]!),
        divisor: divisor(district, group)!,
      }))
      .filter((entry) => entry.divisor !== undefined);
    return found.length > 0 ? found : undefined;
  });
  return {
    districts: byName(districts, (district) => divisor(district, groups[district]!)),
    parties: {},
    ...(Object.keys(alliances).length > 0 && { alliances }),
  };
}
