import type { CheckedElection } from './check.js';
import type { Result } from './result.js';
import type { Rules } from './rules.js';

/** What decides who holds the guarantee. `partySeats` are those of step 2, where there is one. */
export interface Standings {
  districtSeats: readonly number[];
  qualified: readonly boolean[];
  partySeats?: readonly number[];
}

/**
 * The parties whose lists have a claim to the winner guarantee in one district. Equally strong lists all do,
 * unless they are more than its seats and no lot is to choose between them.
 */
export function guaranteeClaims(
  { winnerGuarantee, guaranteeHolder, tiedStrongest }: Rules,
  votes: readonly number[],
  seats: number,
  { qualified, partySeats }: Omit<Standings, 'districtSeats'>,
): number[] {
  if (!winnerGuarantee) return [];
  const seated = (party: number): boolean => partySeats?.[party] !== 0;
  let most = 0;
  let strongest: number[] = [];
  for (const [party, count] of votes.entries()) {
    const competes =
      guaranteeHolder === 'strongest' ||
      (qualified[party] && (guaranteeHolder !== 'runner-up' || seated(party)));
    if (!competes || count <= 0 || count < most) continue;
    if (count > most) [most, strongest] = [count, []];
    strongest.push(party);
  }
  if (strongest.length > seats && tiedStrongest === 'none') return [];
  return strongest.filter((party) => qualified[party] && (guaranteeHolder !== 'seated' || seated(party)));
}

export function allClaims({ rules, votes }: CheckedElection, standings: Standings): number[][] {
  return votes.map((row, district) =>
    guaranteeClaims(rules, row, standings.districtSeats[district]!, standings),
  );
}

/** For each district of a result with one part, the parties that hold the guarantee in the end. */
export function guaranteeHolders(
  election: CheckedElection,
  standings: Standings,
  result: Result,
): number[][] {
  const key = ({ district, party }: { district?: string; party?: string }): string =>
    JSON.stringify([district, party]);
  const lot = result.lots?.find(({ step }) => step === 'guarantee');
  const lost = new Set([...(result.parts?.[0]?.droppedGuarantees ?? []), ...(lot?.tied ?? [])].map(key));
  for (const winner of lot?.winners ?? []) lost.delete(key(winner));
  return allClaims(election, standings).map((claims, at) =>
    claims.filter(
      (party) => !lost.has(key({ district: election.districts[at], party: election.parties[party] })),
    ),
  );
}
