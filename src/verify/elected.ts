import type { CheckedElection } from '../election/check.js';
import { groupBy, own } from '../election/records.js';
import type { TiedEntry } from '../election/result.js';
import type { Candidate, Entry } from '../election/types.js';
import type { Findings } from './findings.js';
import { hasExactly, means, recordedWinners } from './lots.js';
import type { Seats } from './seats.js';

interface Person {
  entry: Entry;
  votes: number;
  candidate: Candidate;
}

/** Step 4, as far as the claim names the elected, the substitutes or the vacant seats. Returns the substitutes' lot. */
export function checkElected(
  { document, parties, rules }: CheckedElection,
  { rows, parts }: Seats,
  findings: Findings,
): TiedEntry[] {
  const { claim } = findings;
  findings.cover([], ['elected', 'substitutes', 'vacant']);
  const byLot = rules.candidateTies === 'lot';
  const lotWinners = byLot ? recordedWinners(document, 'candidates') : [];
  const order = new SubstitutesOrder(recordedWinners(document, 'substitutes'), findings);
  // A majority election elects nobody here.
  const byMajority = new Set(parts.flatMap((part) => (part.procedure === 'majority' ? part.districts : [])));
  for (const row of rows) {
    const district = row.district.name;
    const candidates = byMajority.has(district) ? undefined : row.district.candidates;
    for (const [column, party] of parties.entries()) {
      const [list, seats] = [{ district, party }, row.seats[column]!];
      const people = (own(candidates, party) ?? []).map(
        (candidate, place): Person => ({
          entry: {
            ...list,
            candidate: candidate.name,
            ...(candidate.id !== undefined && { id: candidate.id }),
            position: place + 1,
          },
          votes: candidate.votes,
          candidate,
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
  return order.finish();
}

/** The lots that order substitutes with equal votes. */
class SubstitutesOrder {
  /** By their place in the lot. */
  private readonly ordered: TiedEntry[] = [];
  private readonly undrawn: TiedEntry[] = [];

  constructor(
    private readonly drawn: Entry[],
    private readonly findings: Findings,
  ) {}

  /** The place in the lot, or -1. */
  rank(entry: Entry): number {
    return this.drawn.findIndex(
      (winner) => winner.district === entry.district && winner.party === entry.party && means(winner, entry),
    );
  }

  check(substitutes: readonly Person[], inClaimedOrder: boolean): void {
    const byVotes = groupBy(substitutes.keys(), (place) => substitutes[place]!.votes);
    for (const equal of [...byVotes.values()].filter(({ length }) => length > 1)) {
      let before = -1;
      for (const place of equal) {
        const { entry } = substitutes[place]!;
        const rank = this.rank(entry);
        const tied = { ...entry, min: equal[0]! + 1, max: equal.at(-1)! + 1 };
        if (rank < 0) this.undrawn.push(tied);
        else this.ordered[rank] = tied;
        if (inClaimedOrder && rank < before) this.findings.fault('lot', entry, (m) => m.drawnEarlier);
        before = rank;
      }
    }
  }

  finish(): TiedEntry[] {
    const { findings } = this;
    for (const [rank, { district, party, candidate }] of this.drawn.entries())
      if (!this.ordered[rank])
        findings.fault('lot', { district, party, candidate }, (m) => m.notTiedSubstitute);
    const marked = findings.claim.tiedSubstitutes;
    if (marked && !hasExactly(['tiedSubstitutes'], marked, this.undrawn, findings))
      findings.fault('elected', {}, (m) => m.wrongMarks);
    return this.ordered;
  }
}

/** Takes the candidate whom the claim names out of those not yet named. All that it says of them must be true. */
function take(said: Partial<Candidate>, unnamed: Person[], list: Entry, findings: Findings): Person[] {
  const details = Object.entries(said).filter(([, value]) => value !== undefined) as [
    keyof Candidate,
    unknown,
  ][];
  // An id may be a number in one place and text in another.
  const found = unnamed.findIndex(({ candidate }) =>
    details.every(([key, value]) => candidate[key] !== undefined && String(candidate[key]) === String(value)),
  );
  if (found >= 0) return unnamed.splice(found, 1);
  findings.fault('elected', { ...list, candidate: said.name }, (m) => m.noSuchCandidate);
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
    const won = elected.includes(person);
    findings.tie('candidates', person.entry, Number(won), won);
  }
}
