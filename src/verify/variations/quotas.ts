// Step 1 by a quota, in rounds. docs/rules.md has each procedure in words.
import type { CheckedElection } from '../../election/check.js';
import { compare, type Fraction, fraction } from '../../exact/fraction.js';
import { sumOf } from '../../exact/sum.js';
import type { Findings, Share } from '../findings.js';

/** Districts whose seats are `unstated` get those that are due, after the lot that the `drawn` have won. */
export function checkQuotas(
  election: CheckedElection,
  districts: readonly Share[],
  unstated: readonly Share[],
  drawn: ReadonlySet<string | undefined>,
  findings: Findings,
): void {
  for (const [at, [least, most]] of seatsByQuota(election).entries()) {
    const share = districts[at]!;
    if (unstated.includes(share)) share.seats = drawn.has(share.entry.district) ? most : least;
    const { entry, seats } = share;
    findings.checked.quotients++;
    if (seats < least || seats > most)
      findings.fault('quotient', entry, (m) => m.byQuota([...new Set([least, most])], seats));
    else if (least < most) findings.tie('districts', entry, seats, seats === most);
  }
}

/** The least and the most seats of each district under a canton's procedure. They differ where a lot decides. */
function seatsByQuota({ document, rules, size }: CheckedElection): [number, number][] {
  const { districtProcedure: procedure, minimumDistrictSeats: minimum } = rules;
  const people = document.districts.map(({ population }) => BigInt(population!));
  const seats = people.map((): number => (procedure === 'one-plus-dhondt' ? 1 : 0));
  const inAdvance = procedure === 'minimum-first' ? Math.max(minimum, 1) : 1;
  let rest = [...people.keys()];

  // The quota is n ÷ d.
  let [n, d, first] = [0n, 1n, 0n];
  for (let round = 1; rest.length > 0; round++) {
    const [P, S] = [rest.reduce((all, at) => all + people[at]!, 0n), BigInt(size - sumOf(seats))];
    if (procedure === 'one-plus-dhondt' && S >= 0n) n = P / (S + 1n) + 1n;
    else if (S <= 0n) return seats.map((count) => [count, count]);
    else if (procedure === 'federal') n = P / S + 1n;
    else if (procedure === 'rounded-up-quota' || (procedure === 'one-advance-round' && round === 1))
      n = (P + S - 1n) / S;
    else [n, d] = [P, S];
    if (round === 1) first = n;
    const advances = procedure === 'one-advance-round' && round === 1;
    const small = rest.filter((at) =>
      advances
        ? people[at]! <= n
        : (procedure === 'federal' || procedure === 'minimum-first') &&
          people[at]! * d < n * BigInt(inAdvance),
    );
    for (const at of small) seats[at] = inAdvance;
    if (small.length === 0 && !advances) break;
    if (small.length > 0) rest = rest.filter((at) => seats[at] === 0);
  }

  // Each further seat has a claim, and a second one that breaks ties.
  const claims: { at: number; claim: Fraction; second: bigint }[] = [];
  const all = people.reduce((sum, each) => sum + each, 0n);
  for (const at of n > 0n && all > 0n ? rest : []) {
    const own = people[at]!;
    const whole = (own * d) / n;
    seats[at]! += Number(whole);
    if (procedure === 'one-plus-dhondt') {
      for (let next = whole + 1n; own > 0n && next <= (own * BigInt(size)) / all + 1n; next++)
        claims.push({ at, claim: fraction(own, next), second: own % n });
    } else if (seats[at]! < minimum) seats[at] = minimum;
    else
      claims.push({ at, claim: fraction((own * d) % n), second: procedure === 'federal' ? own % first : 0n });
  }
  type Further = (typeof claims)[number];
  const order = (a: Further, b: Further): number => compare(b.claim, a.claim) || Number(b.second - a.second);
  const left = size - sumOf(seats);
  const [lastWon, firstLost] = [claims.sort(order)[left - 1], claims[left]];
  const bounds = seats.map((count): [number, number] => [count, count]);
  for (const [rank, each] of claims.entries()) {
    const tied = lastWon && firstLost && order(each, lastWon) === 0 && order(each, firstLost) === 0;
    if (rank < left && !tied) bounds[each.at]![0]++;
    if (rank < left || tied) bounds[each.at]![1]++;
  }
  return bounds;
}
