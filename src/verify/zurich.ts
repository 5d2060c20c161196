// The whole check of an allocation under Zurich's law (GPR): the sums, the quorum, and "divide and round".
// Nothing here searches or allocates. Where another statute differs, the line names a file in variations/.
import type { DivisorRounding, Quorum, Rounding, Rules } from '../election/rules.js';
import type { District, Step } from '../election/types.js';
import { fromNumber } from '../exact/decimal.js';
import {
  compare,
  divide,
  type Fraction,
  fraction,
  multiply,
  roundHalfUp,
  sum,
  ZERO,
} from '../exact/fraction.js';
import { sumOf } from '../exact/sum.js';
import type { Divisor, Findings, Leaning, Share } from './findings.js';
import { noteListTies, noteTies } from './ties.js';
import { keptBounds } from './variations/bounds.js';
import { checkRanking } from './variations/ranking.js';
import { OTHER_ROUNDINGS, square, type Threshold } from './variations/roundings.js';
import { type Standing, wrongQuorum, wrongQuotient } from './wording.js';

/** Districts that are allocated together: in Zurich, all. */
export interface Table {
  rules: Rules;
  parties: readonly string[];
  region?: string;
  rows: Row[];
}

export interface Row {
  district: District;
  region?: string;
  /** The district's seats. */
  size: number;
  /** By party: the votes, which are negative where it has no list, and the seats that the claim gives it. */
  votes: readonly number[];
  seats: readonly number[];
}

/** What is divided: each party's voter number, and each list's votes. Those that miss the quorum count 0. */
export interface Shares {
  qualified: boolean[];
  parties: Share[];
  /** By district and party. */
  lists: Share[][];
}

// ── Sums and quorum ──

/** Each district's lists have its seats. A party's seats are taken to be those of its lists, so they add up too. */
export function checkSumsAndQuorum(
  table: Table,
  saidToQualify: string[] | undefined,
  findings: Findings,
): Shares {
  const { rules, parties, region, rows } = table;
  for (const { district, seats, size } of rows) findings.sum({ district: district.name }, sumOf(seats), size);

  const votes = rows.map((row) => row.votes.map((count) => (count > 0 ? fromNumber(count) : ZERO)));
  const voters = parties.map((_, party) =>
    sum(rows.map(({ size }, at) => voterNumber(votes[at]![party]!, size, rules))),
  );
  const inDistricts = votes.map((row) => sum(row));
  const [allVotes, allVoters] = [sum(inDistricts), sum(voters)];

  // § 102: a party takes part if it reaches any one of the shares that the rules name.
  const qualified: boolean[] = [];
  const ofParties = parties.map((name, party): Share => {
    const entry = { ...(region !== undefined && { region }), party: name };
    const seats = sumOf(rows, (row) => row.seats[party]!);
    const ownVotes = sum(votes.map((row) => row[party]!));
    const bestDistrict = votes
      .map((row, at) => standing('district', row[party]!, inDistricts[at]!))
      .reduce((best, each) => (compare(each.percent, best.percent) > 0 ? each : best));
    const standings = [
      bestDistrict,
      standing('total', ownVotes, allVotes),
      standing('voters', voters[party]!, allVoters),
    ].filter(({ kind }) => rules.quorum[kind] !== undefined);
    const reaches = ({ kind, part, percent }: Standing): boolean =>
      part.n > 0n && compare(percent, fromNumber(rules.quorum[kind]!)) >= 0;
    const qualifies = ownVotes.n > 0n && (standings.length === 0 || standings.some(reaches));

    if ((saidToQualify?.includes(name) ?? qualifies) !== qualifies || (!qualifies && seats > 0))
      findings.fault('quorum', entry, wrongQuorum(qualifies, ownVotes, standings, rules.quorum));
    qualified.push(qualifies);
    return { entry, weight: qualifies ? voters[party]! : ZERO, seats };
  });

  const lists = rows.map(({ district, seats }, at) =>
    parties.map((name, party) => ({
      entry: { district: district.name, party: name },
      weight: qualified[party] ? votes[at]![party]! : ZERO,
      seats: seats[party]!,
    })),
  );
  return { qualified, parties: ofParties, lists };
}

/** § 103: a voter has as many votes as the district has seats. Zurich rounded the result until 2021. */
function voterNumber(votes: Fraction, seats: number, { voterNumbers }: Rules): Fraction {
  const exact = voterNumbers === 'votes' ? votes : divide(votes, fraction(seats));
  return voterNumbers === 'rounded' ? fraction(roundHalfUp(exact)) : exact;
}

function standing(kind: keyof Quorum, part: Fraction, whole: Fraction): Standing {
  return { kind, part, whole, percent: part.n > 0n ? multiply(fraction(100), divide(part, whole)) : ZERO };
}

// ── The three divisions ──

/** § 88: a district's population ÷ the allocation divisor rounds to its seats. */
export function checkDistricts(districts: readonly Share[], rules: Rules, findings: Findings): void {
  checkDivision('districts', districts, ['allocation'], rules.rounding.districts, findings);
}

/** § 103: a party's voter number ÷ the election key rounds to its seats. */
export function checkParties(
  { rules, region }: Table,
  { parties, qualified }: Shares,
  findings: Findings,
): void {
  const counted = parties.filter((_, party) => qualified[party]);
  checkDivision('parties', counted, [...ofRegion(region), 'electionKey'], rules.rounding.parties, findings);
}

/** § 104: a list's votes ÷ its district's divisor ÷ its party's divisor round to its seats. */
export function checkLists(
  { rules, region, rows }: Table,
  { parties, lists }: Shares,
  findings: Findings,
): void {
  const ofDistricts = rows.map(({ district: { name } }) => {
    const divisor = findings.divisor(['districts', name]);
    if (!divisor) findings.fault('missing-divisor', { district: name }, (m) => m.noDivisor);
    return divisor;
  });
  const ofParties = parties.map(({ entry, seats }, party) => {
    const isDivided = seats > 0 || lists.some((row) => row[party]!.weight.n > 0n);
    const divisor = isDivided ? findings.divisor([...ofRegion(region), 'parties', entry.party!]) : undefined;
    // A party without seats needs none: any divisor that is large enough would do.
    if (!divisor && seats > 0) findings.fault('missing-divisor', entry, (m) => m.noDivisor);
    return divisor;
  });

  const threshold = thresholdOf(rules.rounding.lists as DivisorRounding);
  const leanings = lists.map((row, district) =>
    row.map((list, party) => {
      if (list.weight.n === 0n && list.seats === 0) return undefined;
      const [first, second] = [ofDistricts[district], ofParties[party]];
      return checkQuotient(list, first && second ? [first, second] : undefined, threshold, findings);
    }),
  );
  noteListTies(lists, leanings, findings);
}

/** Where a claim has the divisors of parties: in Valais, under their region. */
export function ofRegion(region: string | undefined): string[] {
  return region === undefined ? [] : ['regions', region];
}

// ── Divide and round ──

/** Checks shares that have one divisor in common, which stands at `path` among the claim's divisors. */
export function checkDivision(
  step: Step,
  shares: readonly Share[],
  path: readonly string[] | undefined,
  rounding: Rounding,
  findings: Findings,
): void {
  const threshold = thresholdOf(rounding);
  const divisor = threshold && path && findings.divisor(path);
  const leanings = divisor
    ? shares.map((share) => checkQuotient(share, [divisor], threshold, findings))
    : checkRanking(shares, threshold, findings); // variations/ranking.ts: the claim leaves the divisor out
  noteTies(step, shares, leanings, findings);
}

/** The n-th seat is due from a quotient of n − ½. Largest remainders have no such point. */
export function thresholdOf(rounding: DivisorRounding): Threshold;
export function thresholdOf(rounding: Rounding): Threshold | undefined;
export function thresholdOf(rounding: Rounding): Threshold | undefined {
  // Quotients and thresholds are compared as squares, because one of variations/roundings.ts rounds at a root.
  return rounding === 'standard' ? (n) => square(fraction(2 * n - 1, 2)) : OTHER_ROUNDINGS[rounding];
}

/** The quotient must reach the threshold of the last seat, and not pass that of the next. */
export function checkQuotient(
  share: Share,
  divisors: readonly Divisor[] | undefined,
  threshold: Threshold,
  findings: Findings,
): Leaning {
  const bounds = keptBounds(share, threshold, findings); // variations/bounds.ts: in Zurich, from 0 up
  if (!bounds || !divisors) return undefined;
  findings.checked.quotients++;
  const { weight, seats } = share;
  const quotient = divisors.reduce((value, divisor) => divide(value, divisor.square), square(weight));
  const toLast = seats > bounds.least ? compare(quotient, threshold(seats)) : 1;
  const toNext = seats < bounds.most ? compare(quotient, threshold(seats + 1)) : -1;

  if (toLast < 0 || toNext > 0)
    findings.fault('quotient', share.entry, wrongQuotient(share, divisors, quotient, threshold, bounds));
  // Right on a threshold, the quotient may be rounded either way. ties.ts tells whether that matters.
  return toLast === 0 ? 'up' : toNext === 0 ? 'down' : undefined;
}
