// Where each district is allocated alone, one correction settles it.
import type { CheckedElection } from '../../election/check.js';
import { byName, own } from '../../election/records.js';
import type { Divisors, Result } from '../../election/result.js';
import type { District } from '../../election/types.js';
import { parseExact } from '../../exact/decimal.js';
import { divide, floor, fraction, sum } from '../../exact/fraction.js';
import { sumOf } from '../../exact/sum.js';
import { listWeights } from '../../law/separate.js';
import type { Baseline } from '../compare/baseline.js';
import type { Correction, HandStep } from '../explain/types.js';
import { firstTrial } from './rounding.js';
import { type Steps, tiedLists } from './steps.js';

type Alliances = NonNullable<Divisors['alliances']>[string];

/** A district's divisors, and the seats that follow. */
interface Row {
  divisor: string;
  alliances?: Alliances;
  seats: number[];
}

export function correctDistricts(
  election: CheckedElection,
  law: Baseline,
  result: Result,
  steps: Steps,
): void {
  const { districts, parties, rules } = election;
  const rows = districts.map((_, district) => startRow(election, law, district));
  const write = (kind?: Correction['kind'], tied?: Correction['tied']): void => {
    const divisors: HandStep['divisors'] = {
      districts: byName(districts, (at) => rows[at]!.divisor),
      parties: {},
    };
    if (rows.some((row) => row.alliances))
      divisors.alliances = byName(districts, (at) => rows[at]!.alliances);
    steps.add(
      divisors,
      rows.map((row) => row.seats),
      kind,
      tied,
    );
  };
  write();

  const lots = tiedLists(result);
  const drawn = new Set(lots.map(({ district }) => district));
  const byRemainder = rules.rounding.lists === 'largest-remainder';
  const wrong = [...districts.keys()].filter(
    (at) =>
      drawn.has(districts[at]!) || rows[at]!.seats.some((seats, party) => seats !== law.seats[at]![party]),
  );
  const together = wrong.length > 0 && (byRemainder || wrong.length >= steps.most);
  for (const batch of together ? [wrong] : wrong.map((at) => [at])) {
    const tied = batch.flatMap((at) => {
      const district = districts[at]!;
      const row = {
        divisor: own(result.divisors!.districts, district) ?? rows[at]!.divisor,
        alliances: own(result.divisors!.alliances, district),
        seats: law.seats[at]!,
      };
      rows[at] = row;
      if (rules.system === 'separate') return lots.filter((list) => list.district === district);
      return tieBroken(election, law, at, row).map((party) => ({ district, party: parties[party]! }));
    });
    write(byRemainder ? 'remainders' : batch.length > 1 ? 'each' : 'single', tied);
  }
}

function startRow({ document, votes, rules }: CheckedElection, law: Baseline, district: number): Row {
  const due = law.districtSeats[district]!;
  const weights = listWeights(votes[district]!, law.qualified);
  if (rules.system === 'separate') {
    const winners = law.holders?.[district] ?? [];
    const minimum = weights.map((_, party) => Number(winners.includes(party)));
    return firstTrial({ weights, total: due, rounding: rules.rounding.lists, minimum });
  }
  const quota = String(floor(divide(sum(weights), fraction(due + 1))) + 1n); // BPR Art. 40
  const groups = alliedGroups(document.districts[district]!);
  return {
    ...firstTrial({ weights, total: due, rounding: 'down' }, quota),
    ...(groups.length > 0 && { alliances: groups.map((parties) => ({ parties, divisor: quota })) }),
  };
}

/** Alliances, each followed by its sub-alliances. */
function alliedGroups({ alliances = [] }: District): string[][] {
  return alliances.flatMap((alliance) => [
    ...(alliance.length > 1 ? [alliance.flat()] : []),
    ...alliance.filter((member): member is string[] => Array.isArray(member) && member.length > 1),
  ]);
}

/** The old system's lists that share a whole quotient, of their own or of their alliance, with one that lost. */
function tieBroken(
  { document, parties, votes }: CheckedElection,
  law: Baseline,
  at: number,
  row: Row,
): number[] {
  const groups = alliedGroups(document.districts[at]!).map((names) =>
    names.map((name) => parties.indexOf(name)),
  );
  const weights = listWeights(votes[at]!, law.qualified);
  const contests = new Map<number[] | undefined, { whole: number[]; lost: boolean }>();
  for (const members of [...groups, ...parties.map((_, party) => [party])]) {
    const parent = groups.findLast((group) => group.length > members.length && group.includes(members[0]!));
    const sameAs = ({ parties: names }: Alliances[number]): boolean =>
      names.length === parent!.length && names.includes(parties[members[0]!]!);
    const divisor = parent ? row.alliances?.find(sameAs)?.divisor : row.divisor;
    if (divisor === undefined) continue;
    const { n, d } = divide(sum(members.map((party) => weights[party]!)), parseExact(divisor)!);
    if (n === 0n || n % d !== 0n) continue;
    const contest = contests.get(parent) ?? { whole: [], lost: false };
    contest.whole.push(...members);
    contest.lost ||= sumOf(members.map((party) => row.seats[party]!)) < n / d;
    contests.set(parent, contest);
  }
  const tied = new Set([...contests.values()].flatMap(({ whole, lost }) => (lost ? whole : [])));
  return [...parties.keys()].filter((party) => tied.has(party));
}
