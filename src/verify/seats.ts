// Steps 1 to 3: hands each district to Zurich's check, or to the variation that the rules have for it.
import type { CheckedElection } from '../election/check.js';
import { byName, entry, own } from '../election/records.js';
import { regionsOf } from '../election/regions.js';
import type { Part } from '../election/result.js';
import type { District } from '../election/types.js';
import { fraction } from '../exact/fraction.js';
import { sumOf } from '../exact/sum.js';
import type { Findings, Share } from './findings.js';
import { recordedWinners } from './lots.js';
import { checkFallback } from './variations/fallback.js';
import { checkOldSystem } from './variations/old-system.js';
import { BY_ELECTION, checkOutside, wayOut, withoutQualifiedList } from './variations/outside.js';
import { checkQuotas } from './variations/quotas.js';
import { fillUp } from './variations/ranking.js';
import { checkGuarantees, grantGuarantees } from './variations/winner.js';
import {
  checkDistricts,
  checkDivision,
  checkLists,
  checkParties,
  checkSumsAndQuorum,
  type Row,
  type Shares,
  type Table,
  thresholdOf,
} from './zurich.js';

export interface Seats {
  rows: Row[];
  /** The parts that the rules make of the districts. */
  parts: Part[];
}

/** `stepThree` checks the lists of a biproportional part. */
export function checkSeats(election: CheckedElection, findings: Findings, stepThree = checkLists): Seats {
  const { document, parties, rules } = election;
  const { claim } = findings;
  findings.cover(['seats']);
  findings.cover(['divisors'], []);
  const seats = document.districts.map(({ name }) =>
    parties.map((party) => own(own(claim.seats, name), party) ?? 0),
  );
  const sizes = election.districtSeats ?? checkStepOne(election, seats, findings);
  const regions = regionsOf(document.districts, rules);
  const rows = document.districts.map(
    (district, at): Row => ({
      district,
      region: regions[at],
      size: sizes[at]!,
      votes: election.votes[at]!,
      seats: seats[at]!,
    }),
  );

  const parts: Part[] = [];
  const tables = new Map<string | undefined, Table>();
  for (const row of rows) {
    const [way, { region }] = [wayOut(rules, row), row];
    if (way) parts.push(checkOutside(way, row, election, findings));
    else entry(tables, region, () => ({ rules, parties, region, rows: [] })).rows.push(row);
  }
  for (const whole of tables.values()) {
    const unqualified = withoutQualifiedList(whole, findings);
    for (const row of unqualified) parts.push(checkOutside(BY_ELECTION, row, election, findings));
    const table = { ...whole, rows: whole.rows.filter((row) => !unqualified.includes(row)) };
    if (table.rows.length === 0) continue;
    const index = claim.parts?.findIndex((part) => part.districts[0] === table.rows[0]!.district.name) ?? -1;
    const stated = table.rows.length === rows.length ? claim : claim.parts?.[index];
    const shares = checkSumsAndQuorum(table, stated?.qualified, findings);
    parts.push({
      region: table.region,
      districts: table.rows.map(({ district }) => district.name),
      qualified: parties.filter((_, party) => shares.qualified[party]),
      partySeats: byName(parties, (party) => shares.parties[party]!.seats),
      ...checkProcedure(election, table, shares, index, stepThree, findings),
    });
  }
  return { rows, parts };
}

/** `index` is the place of these districts among the claim's parts, or -1. */
function checkProcedure(
  { document }: CheckedElection,
  table: Table,
  shares: Shares,
  index: number,
  stepThree: typeof checkLists,
  findings: Findings,
): Pick<Part, 'procedure' | 'reason' | 'droppedGuarantees'> {
  const { rules, rows } = table;
  if (
    rules.fallback !== 'none' &&
    checkFallback(table, shares, recordedWinners(document, 'parties'), index, findings)
  )
    return { procedure: rules.fallback, reason: 'fallback' };

  const claims = grantGuarantees(table, shares);
  if (rules.system === 'biproportional') {
    checkParties(table, shares, findings);
    stepThree(table, shares, findings);
    const yields = rules.guaranteeConflict === 'yields';
    return {
      procedure: rules.system,
      droppedGuarantees: yields ? checkGuarantees(shares.lists, claims, index, findings) : [],
    };
  }
  for (const [at, { district }] of rows.entries()) {
    const lists = shares.lists[at]!;
    if (rules.system === 'hagenbach-bischoff') checkOldSystem(district, lists, findings);
    else checkDivision('lists', lists, ['districts', district.name], rules.rounding.lists, findings);
  }
  return { procedure: rules.system };
}

/** The districts' seats as the claim has them, checked against the populations. */
function checkStepOne(election: CheckedElection, seats: readonly number[][], findings: Findings): number[] {
  const { document, rules, size } = election;
  const { districtSeats } = findings.claim;
  const shares = document.districts.map(
    ({ name, population }, at): Share => ({
      entry: { district: name },
      weight: fraction(population!),
      seats: own(districtSeats, name) ?? sumOf(seats[at]!),
      least: rules.minimumDistrictSeats,
      most: rules.maximumDistrictSeats ?? undefined,
    }),
  );
  // A table of seats does not tell how many a district has, if some or all of them belong to no list.
  const byMajority =
    rules.majorityBelow > 0 || [rules.withoutList, rules.withoutQualifiedList].includes('plurality');
  const mayHaveSpare = ({ candidates, votes = {} }: District): boolean =>
    candidates !== undefined &&
    ((rules.uncontested === 'silent' && sumOf(Object.values(votes)) === 0) ||
      (rules.spareSeats === 'plurality' && Object.keys(votes).length === 1));
  const unstated = shares.filter(
    ({ entry, seats }, at) =>
      own(districtSeats, entry.district!) === undefined &&
      ((byMajority && seats === 0) || mayHaveSpare(document.districts[at]!)),
  );
  const drawn = new Set(recordedWinners(document, 'districts').map(({ district }) => district));

  if (rules.districtProcedure === 'divisor') {
    fillUp(shares, unstated, size, thresholdOf(rules.rounding.districts), ({ district }) =>
      drawn.has(district),
    );
    checkDistricts(shares, rules, findings);
  } else checkQuotas(election, shares, unstated, drawn, findings);
  for (const { entry } of shares.filter((share) => share.seats === 0))
    findings.fault('bound', entry, (m) => m.belowLeast(0, 1));
  findings.sum(
    {},
    sumOf(shares, (share) => share.seats),
    size,
  );
  return shares.map((share) => Math.max(share.seats, 1));
}
