// What a result says beside its seats and divisors, and what follows from them: totals, the qualified, the parts.
import type { CheckedElection } from '../election/check.js';
import { own } from '../election/records.js';
import type { Part } from '../election/result.js';
import { sumOf } from '../exact/sum.js';
import type { Findings } from './findings.js';
import type { Seats } from './seats.js';

export function checkSummaries(
  { parties }: CheckedElection,
  { rows, parts }: Seats,
  findings: Findings,
): void {
  const { claim } = findings;
  findings.cover([], ['districtSeats', 'partySeats', 'qualified']);
  for (const { district, size } of rows)
    findings.sum({ district: district.name }, size, own(claim.districtSeats, district.name) ?? size);

  const qualified = new Set(parts.flatMap((part) => part.qualified));
  const saidToQualify = new Set(claim.qualified ?? qualified);
  for (const [at, party] of parties.entries()) {
    if (claim.partySeats)
      findings.sum(
        { party },
        sumOf(rows, (row) => row.seats[at]!),
        own(claim.partySeats, party) ?? 0,
      );
    if (findings.faults.length === 0 && saidToQualify.has(party) !== qualified.has(party))
      findings.fault('quorum', { party }, (m) => (qualified.has(party) ? m.qualifies : m.missesQuorum));
  }
  if (claim.parts && findings.faults.length === 0) compareParts(parts, claim.parts, findings);
}

function compareParts(due: readonly Part[], stated: readonly Part[], findings: Findings): void {
  const places = new Map(stated.map((part, index) => [part.districts[0], index]));
  for (const part of due) {
    const index = places.get(part.districts[0]) ?? -1;
    const said = stated[index];
    const agrees = said && JSON.stringify(comparable(said, said)) === JSON.stringify(comparable(part, said));
    if (agrees && stated.length === due.length)
      findings.cover(['parts', index], Object.keys(comparable(said, said)));
    else findings.fault('part', { district: part.districts[0]! }, (m) => m.wrongPart);
  }
}

/** A part in a fixed order. The qualified and the parties' seats count only where the claim's part has them. */
function comparable(part: Part, said: Part): Partial<Record<keyof Part, unknown>> {
  const { procedure, region, reason, districts, droppedGuarantees = [], qualified, partySeats = {} } = part;
  return {
    procedure,
    region,
    reason,
    districts,
    droppedGuarantees: droppedGuarantees.map(({ district, party }) => [district, party]).sort(),
    qualified: said.qualified && qualified?.toSorted(),
    partySeats:
      said.partySeats &&
      Object.entries(partySeats)
        .filter(([, seats]) => seats > 0)
        .sort(),
  };
}
