import type { CheckedElection } from '../election/check.js';
import { own } from '../election/records.js';
import type { Claim } from '../election/result.js';
import type { Candidate, Entry } from '../election/types.js';
import type { Share } from './divide.js';
import { means, recordedWinners } from './lots.js';
import type { Findings } from './verdict.js';

interface Person {
  entry: Entry;
  votes: number;
}

/** Step 4, as far as the claim names the elected, the substitutes or the vacant seats. */
export function checkElected(
  { document, parties, rules }: CheckedElection,
  lists: readonly (Share[] | undefined)[],
  claim: Claim,
  findings: Findings,
): void {
  const byLot = rules.candidateTies === 'lot';
  const lotWinners = byLot ? recordedWinners(document, 'candidates') : [];
  const order = new SubstitutesOrder(recordedWinners(document, 'substitutes'), findings);
  for (const [index, { name: district, candidates: standing }] of document.districts.entries()) {
    // A majority election elects nobody here.
    const candidates = lists[index] && standing;
    for (const { entry: list, seats } of lists[index] ??
      parties.map((party) => ({ entry: { district, party }, seats: 0 }))) {
      const party = list.party!;
      const people = (own(candidates, party) ?? []).map(
        ({ name, id, votes }, place): Person => ({
          entry: { ...list, candidate: name, ...(id !== undefined && { id }), position: place + 1 },
          votes,
        }),
      );
      const drawn =
        people.length > 0
          ? lotWinners.filter((winner) => winner.district === district && winner.party === party)
          : [];
      const wonLot = ({ entry }: Person): number => Number(drawn.some((winner) => means(winner, entry)));
      const ranking = people.sort(
        (a, b) => b.votes - a.votes || wonLot(b) - wonLot(a) || order.rank(a.entry) - order.rank(b.entry),
      );

      const vacant = candidates ? Math.max(0, seats - ranking.length) : 0;
      const saidVacant = claim.vacant ? (own(own(claim.vacant, district), party) ?? 0) : vacant;
      if (saidVacant !== vacant) findings.fault('elected', list, (m) => m.vacant(vacant, saidVacant));

      const unnamed = [...ranking];
      const named = (key: 'elected' | 'substitutes'): Person[] | undefined =>
        claim[key] &&
        (own(own(claim[key], district), party) ?? []).flatMap((person) =>
          take(person, unnamed, list, findings),
        );
      const elected = named('elected') ?? unnamed.splice(0, seats);
      if (claim.elected) findings.checked.elected += elected.length;
      checkCut(list, Math.min(seats, ranking.length), elected, [...unnamed], byLot, findings);
      const unelected = [...unnamed];
      const substitutes = named('substitutes');
      if (byLot && seats > 0) order.check(substitutes ?? unelected, substitutes !== undefined);
      for (const { entry } of substitutes ? unnamed : [])
        findings.fault('elected', entry, (m) => m.notListed);
      for (const [place, person] of (substitutes ?? []).entries()) {
        const ahead = substitutes![place - 1];
        if (ahead && outranks(person, ahead, byLot)) {
          findings.fault('elected', person.entry, (m) =>
            m.outOfOrder(person.votes, ahead.entry.candidate!, ahead.votes),
          );
        }
      }
    }
  }
  order.finish(claim.tiedSubstitutes);
}

/** The lots that order substitutes with equal votes. */
class SubstitutesOrder {
  private readonly unexplained: Set<Entry>;
  private readonly undrawn: Entry[] = [];

  constructor(
    private readonly drawn: Entry[],
    private readonly findings: Findings,
  ) {
    this.unexplained = new Set(drawn);
  }

  /** The place in the lot, or -1. */
  rank(entry: Entry): number {
    return this.drawn.findIndex(
      (winner) => winner.district === entry.district && winner.party === entry.party && means(winner, entry),
    );
  }

  check(substitutes: readonly Person[], inClaimedOrder: boolean): void {
    let before = -1;
    for (const [place, { entry, votes }] of substitutes.entries()) {
      const follows = substitutes[place - 1]?.votes === votes;
      if (!follows && substitutes[place + 1]?.votes !== votes) continue;
      const rank = this.rank(entry);
      if (rank < 0) this.undrawn.push(entry);
      else this.unexplained.delete(this.drawn[rank]!);
      if (inClaimedOrder && follows && rank < before)
        this.findings.fault('lot', entry, (m) => m.drawnEarlier);
      before = rank;
    }
  }

  finish(marked: readonly Entry[] | undefined): void {
    for (const { district, party, candidate } of this.unexplained)
      this.findings.fault('lot', { district, party, candidate }, (m) => m.notTiedSubstitute);
    const look = (entries: readonly Entry[]): string =>
      String(
        entries.map(({ district, party, candidate }) => JSON.stringify([district, party, candidate])).sort(),
      );
    if (marked && look(marked) !== look(this.undrawn))
      this.findings.fault('elected', {}, (m) => m.wrongMarks);
  }
}

/** Takes the candidate whom the claim names out of those not yet named. */
function take(
  { name, id, votes }: Partial<Candidate>,
  unnamed: Person[],
  list: Entry,
  findings: Findings,
): Person[] {
  const found = unnamed.findIndex(
    (person) =>
      person.entry.candidate === name &&
      (id === undefined || String(id) === String(person.entry.id)) &&
      (votes ?? person.votes) === person.votes,
  );
  if (found >= 0) return unnamed.splice(found, 1);
  findings.fault('elected', { ...list, candidate: name }, (m) => m.noSuchCandidate);
  return [];
}

function outranks(person: Person, other: Person, byLot: boolean): boolean {
  return (
    person.votes > other.votes ||
    (!byLot && person.votes === other.votes && person.entry.position! < other.entry.position!)
  );
}

/** Nobody who is passed over may outrank someone who is elected. */
function checkCut(
  list: Entry,
  due: number,
  elected: Person[],
  others: Person[],
  byLot: boolean,
  findings: Findings,
): void {
  if (elected.length !== due) findings.fault('elected', list, (m) => m.electedCount(due, elected.length));
  const [best] = others;
  if (!best) return;
  for (const person of elected.filter((each) => outranks(best, each, byLot))) {
    findings.fault('elected', person.entry, (m) =>
      m.passedOver(person.votes, best.entry.candidate!, best.votes),
    );
  }
  if (!byLot || !elected.some(({ votes }) => votes === best.votes)) return;
  for (const person of [...elected, ...others].filter(({ votes }) => votes === best.votes)) {
    findings.ties.push({ step: 'candidates', ...person.entry, won: elected.includes(person) });
  }
}
