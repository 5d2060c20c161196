// A result repeats its candidates in the order of their rank. This finds each of them on the list again.
import { groupBy, own } from './records.js';
import type { Claim } from './result.js';
import type { Candidate } from './types.js';

/**
 * For each of a list's elected and then its substitutes, their place in `printed`, from 0. Undefined for someone who
 * is not there. Of namesakes with equal votes, those whom a lot names come first, and the list's order decides the rest.
 */
export function placesByRank(
  result: Pick<Claim, 'elected' | 'substitutes' | 'lots'>,
  { district, party }: { district: string; party: string },
  printed: readonly Candidate[],
): (number | undefined)[] {
  const keyOf = ({ name, id, votes }: Candidate): string => JSON.stringify([name, id, votes]);
  const drawn = (result.lots ?? []).flatMap(({ winners }) =>
    winners.flatMap((winner) =>
      winner.district === district && winner.party === party && printed[winner.position! - 1]
        ? [winner.position! - 1]
        : [],
    ),
  );
  const alike = groupBy(new Set([...drawn, ...printed.keys()]), (place) => keyOf(printed[place]!));
  return [result.elected, result.substitutes]
    .flatMap((byList) => own(own(byList, district), party) ?? [])
    .map((person) => alike.get(keyOf(person))?.shift());
}
