import { ROUNDING_RULES, type RoundingName } from '../apportion/rounding.js';
import { grantMost, type Wishes } from '../apportion/wishes.js';
import { lotOutcomes } from '../election/draws.js';
import { allClaims } from '../election/guarantee.js';
import { byName } from '../election/records.js';
import type { Draw, TiedEntry } from '../election/result.js';
import type { Allotment } from './allotment.js';
import { listProblem, solveLists, type UpperApportionment } from './lists.js';
import { type Open, withoutTie } from './step.js';

/** Outcomes of a lot are tried one by one up to this many, and this many lists in all. */
const MOST_TRIED = 256;
const MOST_LISTS = 5_000_000;

/** Zug, WAG § 52e: each district's strongest list gets a seat, in as many districts as the sums allow. */
export function winnerGuarantee(allotment: Allotment): Open<Allotment> {
  const { part, election, districtSeats } = allotment;
  const { rules } = election;
  if (part.procedure !== 'biproportional' || !rules.winnerGuarantee) return withoutTie(allotment);
  const claims = allClaims(election, allotment);
  const granted = { ...allotment, holders: claims };
  if (rules.guaranteeConflict !== 'yields') return withoutTie(granted);

  const fits = claims.every((each, district) => each.length <= districtSeats[district]!);
  const solution = fits ? solveLists(granted) : undefined;
  return solution && !('deadEnd' in solution)
    ? withoutTie({ ...granted, solution })
    : giveWay(allotment, claims);
}

/** Keeps the most claims. Where there is no allocation at all, none is kept, and step 3 finds the dead end. */
export function giveWay(allotment: Allotment, claims: readonly number[][]): Open<Allotment> {
  const { part, election, districtSeats } = allotment;
  const { districts, parties, rules } = election;
  const problem = listProblem(election, allotment as UpperApportionment);
  const wishes = grantMost(problem, ROUNDING_RULES[rules.rounding.lists as RoundingName], claims);
  if (!wishes) return withoutTie(allotment);

  const tied = wishes.tied.map(({ row, column }) => ({
    district: districts[row]!,
    party: parties[column]!,
    min: 0,
    max: 1,
  }));
  return {
    sure: allotment,
    tied,
    draws: tied.length > 0 ? conditions(wishes, tied) : [],
    allows: wishes.allows,
    example: wishes.example,
    after(winners) {
      const holders = wishes.sure.map((parties) => [...parties]);
      for (const place of winners) holders[wishes.tied[place]!.row]!.push(wishes.tied[place]!.column);
      // Where a lot only chose among the strongest (Zug, ordinance § 51a), the district has kept its guarantee.
      const dropped = claims.flatMap((claimants, at) =>
        holders[at]!.length < Math.min(claimants.length, districtSeats[at]!)
          ? claimants
              .filter((party) => !holders[at]!.includes(party))
              .map((party) => ({ district: districts[at]!, party: parties[party]! }))
          : [],
      );
      if (dropped.length === 0) return { ...allotment, holders };
      const guaranteeProof = {
        districts: byName(districts, (at) => wishes.rowPrices[at] || undefined),
        parties: byName(parties, (at) => wishes.columnPrices[at] || undefined),
      };
      return { ...allotment, holders, part: { ...part, droppedGuarantees: dropped, guaranteeProof } };
    },
  };
}

/** How many win in each party and district where that is fixed, and in all. */
function conditions(wishes: Wishes, tied: TiedEntry[]): Draw[] {
  const { example, steadyRows, steadyColumns } = wishes;
  const exactly = (count: number): Draw => ({ min: count, max: count });
  const steady = (side: 'row' | 'column', key: 'district' | 'party', lines: Set<number>): Draw[] => {
    const counts = new Map<string, number>();
    const won = new Set(example);
    for (const [place, cell] of wishes.tied.entries()) {
      const name = tied[place]![key]!;
      if (lines.has(cell[side])) counts.set(name, (counts.get(name) ?? 0) + Number(won.has(place)));
    }
    return [...counts].map(([name, count]) => ({ [key]: name, ...exactly(count) }));
  };
  const draws = [...steady('column', 'party', steadyColumns), ...steady('row', 'district', steadyRows)];
  const implied =
    wishes.tied.every(({ column }) => steadyColumns.has(column)) ||
    wishes.tied.every(({ row }) => steadyRows.has(row));
  const all = exactly(example.length);

  // An outcome can meet all these conditions and still leave no allocation. Then the legal ones are listed.
  const placed = tied.map((entry, place) => ({ ...entry, place }));
  const outcomes = lotOutcomes(
    { tied: placed, draws: [...draws, all] },
    Math.min(MOST_TRIED, MOST_LISTS / wishes.cells),
  );
  const legal = outcomes?.map((winners) => winners.map(({ place }) => place)).filter(wishes.allows);
  if (legal && legal.length < outcomes!.length) return [...draws, { ...all, only: legal }];
  return implied ? draws : [...draws, all];
}
