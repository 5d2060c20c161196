// Steps 2 and 3, region by region, and the districts that stay out of them.

import { readDivisor } from '../election/check/claim.js';
import { type CheckedElection, NO_LIST } from '../election/check.js';
import { byName, own } from '../election/records.js';
import type { Claim, Part } from '../election/result.js';
import type { Rules } from '../election/rules.js';
import type { District } from '../election/types.js';
import { fromNumber } from '../exact/decimal.js';
import { divide, type Fraction, fraction, roundHalfUp, sum, ZERO } from '../exact/fraction.js';
import { sumOf } from '../exact/sum.js';
import { checkDivision, type Share } from './divide.js';
import { checkFallback } from './fallback.js';
import { checkLists } from './lists.js';
import { checkOldSystem } from './old-system.js';
import { checkQuorum } from './quorum.js';
import type { Findings } from './verdict.js';
import { checkGuarantees, claimsGuarantee } from './winner.js';

/** A district with the seats that it has, and those that the claim gives its lists. */
interface Row {
  district: District;
  size: number;
  votes: readonly number[];
  seats: readonly number[];
  lists: Share[];
}

/** Returns each district's lists; undefined for one that elects by majority. */
export function checkParts(
  election: CheckedElection,
  claim: Claim,
  districtSeats: readonly number[],
  seats: readonly number[][],
  findings: Findings,
): (Share[] | undefined)[] {
  const { document, parties, rules } = election;
  const stated = new Map(claim.parts?.map((part) => [part.districts[0], part]));
  const regions = new Map<string | undefined, Row[]>();
  const parts: Part[] = [];

  const lists = document.districts.map((district, at) => {
    const { name, region } = district;
    const size = districtSeats[at]!;
    const shares = parties.map((party, index) => ({
      entry: { district: name, party },
      weight: ZERO,
      seats: seats[at]![index]!,
    }));
    const row: Row = { district, size, votes: election.votes[at]!, seats: seats[at]!, lists: shares };
    const outside = wayOut(rules, row);
    const elects = outside?.procedure !== 'majority';
    if (elects) findings.sum({ district: name }, sumOf(row.seats), size);
    else if (sumOf(row.seats) > 0) findings.fault('sum', { district: name }, (m) => m.byMajority);
    const said = own(claim.districtSeats, name) ?? size;
    if (said !== size) findings.sum({ district: name }, elects ? sumOf(row.seats) : size, said);

    if (outside)
      parts.push({ ...outside, region, districts: [name], ...checkOutside(outside, row, parties, findings) });
    else if (!regions.get(region)?.push(row)) regions.set(region, [row]);
    return elects ? row.lists : undefined;
  });
  for (const rows of regions.values()) {
    const alone = regions.size === 1 && rows.length === lists.length;
    const part = stated.get(rows[0]!.district.name);
    parts.push(checkRegion(election, rows, claim, part, (alone ? claim : part)?.qualified, findings));
  }

  const qualified = new Set(parts.flatMap((part) => part.qualified));
  for (const [index, party] of parties.entries()) {
    if (claim.partySeats)
      findings.sum({ party }, sumOf(seats.map((row) => row[index]!)), own(claim.partySeats, party) ?? 0);
    if (
      findings.faults.length === 0 &&
      claim.qualified &&
      claim.qualified.includes(party) !== qualified.has(party)
    )
      findings.fault('quorum', { party }, (m) => (qualified.has(party) ? m.qualifies : m.missesQuorum));
  }
  if (claim.parts && findings.faults.length === 0) compareParts(parts, claim.parts, stated, findings);
  return lists;
}

function wayOut(rules: Rules, { votes, size }: Row): Pick<Part, 'procedure' | 'reason'> | undefined {
  const lists = votes.filter((count) => count !== NO_LIST).length;
  if (size < rules.majorityBelow) return { procedure: 'majority', reason: 'few-seats' };
  if (rules.withoutList === 'plurality' && lists === 0) return { procedure: 'majority', reason: 'no-list' };
  if (rules.singleList === 'unopposed' && lists === 1) return { procedure: 'unopposed', reason: 'one-list' };
  return rules.oneSeat === 'plurality' && size === 1
    ? { procedure: 'plurality', reason: 'one-seat' }
    : undefined;
}

/** An unopposed list has all seats. A single seat goes to the person with the most votes (BPR Art. 47). */
function checkOutside(
  { procedure }: Pick<Part, 'procedure'>,
  row: Row,
  parties: string[],
  findings: Findings,
): Partial<Part> {
  if (procedure === 'majority') return { qualified: [], partySeats: {} };
  for (const [index, list] of row.lists.entries()) {
    const people = own(row.district.candidates, parties[index]!) ?? [];
    const votes =
      people.length > 1 ? people.reduce((most, each) => Math.max(most, each.votes), 0) : row.votes[index]!;
    list.weight = fromNumber(
      procedure === 'unopposed' ? Number(row.votes[index] !== NO_LIST) : Math.max(votes, 0),
    );
  }
  checkDivision('lists', row.lists, undefined, 'down', findings);
  return {
    qualified: parties.filter((_, index) => row.lists[index]!.weight.n > 0n),
    partySeats: byName(parties, (index) => row.seats[index]),
  };
}

function checkRegion(
  election: CheckedElection,
  rows: Row[],
  claim: Claim,
  stated: Part | undefined,
  saidQualified: string[] | undefined,
  findings: Findings,
): Part {
  const { parties, rules } = election;
  const { region } = rows[0]!.district;
  const votes = rows.map((row) => row.votes.map((count) => (count > 0 ? fromNumber(count) : ZERO)));
  const voterNumber = (count: Fraction, seats: number): Fraction => {
    const exact = rules.voterNumbers === 'votes' ? count : divide(count, fraction(seats));
    return rules.voterNumbers === 'rounded' ? fraction(roundHalfUp(exact)) : exact;
  };
  const voters = parties.map((_, party) =>
    sum(rows.map(({ size }, at) => voterNumber(votes[at]![party]!, size))),
  );
  const partySeats = parties.map((_, party) => sumOf(rows.map((row) => row.seats[party]!)));
  const entries = parties.map((party) => ({ ...(region !== undefined && { region }), party }));
  const qualified = checkQuorum(
    rules,
    entries,
    { votes, voters },
    { seats: partySeats, qualified: saidQualified },
    findings,
  );
  for (const [at, { lists }] of rows.entries()) {
    for (const [party, list] of lists.entries()) if (qualified[party]) list.weight = votes[at]![party]!;
  }

  const lists = rows.map((row) => row.lists);
  const upper = entries.map((entry, at) => ({
    entry,
    weight: qualified[at] ? voters[at]! : ZERO,
    seats: partySeats[at]!,
  }));
  const { electionKey, parties: divisors = {} } =
    (region === undefined ? claim.divisors : own(claim.divisors.regions, region)) ?? {};
  const part: Part = {
    procedure: rules.system,
    region,
    districts: rows.map(({ district }) => district.name),
    qualified: parties.filter((_, party) => qualified[party]),
    partySeats: byName(parties, (party) => partySeats[party]),
  };
  // A claim without party divisors says that the fallback applies.
  const sizes = rows.map(({ size }) => size);
  if (
    rules.fallback !== 'none' &&
    Object.keys(divisors).length === 0 &&
    checkFallback(election, upper, lists, sizes, stated, findings)
  )
    Object.assign(part, { procedure: rules.fallback, reason: 'fallback' });

  const claims = rows.map((row) => claimsGuarantee(rules, row.votes, row.size, qualified, partySeats));
  for (const [at, row] of part.reason ? [] : lists.entries()) {
    for (const [party, list] of row.entries())
      list.least = Number(claims[at]![party] && (rules.guaranteeConflict !== 'yields' || list.seats > 0));
  }
  if (part.procedure === 'biproportional') {
    const counted = upper.filter((_, party) => qualified[party]);
    checkDivision('parties', counted, readDivisor(electionKey), rules.rounding.parties, findings);
    checkLists(
      rules,
      entries,
      lists,
      { districts: claim.divisors.districts ?? {}, parties: divisors },
      findings,
    );
    if (rules.guaranteeConflict === 'yields')
      part.droppedGuarantees = checkGuarantees(lists, claims, stated?.guaranteeProof, findings);
  }
  for (const { district, lists: shares } of rows) {
    const divisor = readDivisor(own(claim.divisors.districts, district.name));
    if (part.procedure === 'separate')
      checkDivision('lists', shares, divisor, rules.rounding.lists, findings);
    if (part.procedure === 'hagenbach-bischoff')
      checkOldSystem(part.reason ? { ...district, alliances: [] } : district, shares, claim, findings);
  }
  return part;
}

/** What a result says of its parts must be what the rules make of its districts. */
function compareParts(
  due: Part[],
  all: Part[],
  stated: Map<string | undefined, Part>,
  findings: Findings,
): void {
  const seated = ({ partySeats = {} }: Part): unknown =>
    Object.entries(partySeats)
      .filter(([, seats]) => seats > 0)
      .sort();
  const look = (part: Part, { qualified, partySeats }: Part): string =>
    JSON.stringify([
      [part.procedure, part.region, part.reason, part.districts],
      (part.droppedGuarantees ?? []).map(({ district, party }) => [district, party]).sort(),
      qualified && part.qualified?.toSorted(),
      partySeats && seated(part),
    ]);
  for (const part of due) {
    const said = stated.get(part.districts[0]);
    if (!said || look(said, said) !== look(part, said) || all.length !== due.length)
      findings.fault('part', { district: part.districts[0]! }, (m) => m.wrongPart);
  }
}
