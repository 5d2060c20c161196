// The old system (BPR Art. 40 to 42), checked by ranking the quotients votes ÷ 1, ÷ 2, ÷ 3, …

import { own } from '../../election/records.js';
import type { Alliance, District } from '../../election/types.js';
import { fromNumber } from '../../exact/decimal.js';
import {
  compare,
  divide,
  type Fraction,
  floor,
  fraction,
  multiply,
  subtract,
  sum,
} from '../../exact/fraction.js';
import { sumOf } from '../../exact/sum.js';
import type { Divisor, Findings, Share } from '../findings.js';
import { figure } from '../wording.js';
import { checkQuotient, thresholdOf } from '../zurich.js';

/** A list, or lists that count as one. */
interface Unit extends Share {
  parties: string[];
  members: Unit[];
  candidates?: number[];
}

export function checkOldSystem(district: District, lists: Share[], findings: Findings): void {
  const units = new Map(
    lists.map((share): [string, Unit] => {
      const party = share.entry.party!;
      const candidates = own(district.candidates, party)
        ?.map(({ votes }) => votes)
        .sort((a, b) => b - a);
      return [party, { ...share, parties: [party], members: [], candidates }];
    }),
  );
  const unite = (members: Unit[]): Unit => {
    const parties = members.flatMap((member) => member.parties);
    const seats = sumOf(members, (member) => member.seats);
    return {
      entry: { district: district.name, party: parties.join(' + ') },
      weight: sum(members.map(({ weight }) => weight)),
      seats,
      parties,
      members,
    };
  };
  const unitOf = (member: Alliance | string): Unit => {
    if (typeof member === 'string') return units.get(member)!;
    return member.length === 1 ? unitOf(member[0]!) : unite(member.map(unitOf));
  };
  const { alliances = [] } = district;
  const allied = new Set(alliances.flat(2));
  const whole = unite([...alliances, ...[...units.keys()].filter((party) => !allied.has(party))].map(unitOf));

  const check = (unit: Unit, possible: number[]): void => {
    if (unit.members.length === 0) {
      if (possible.length > 1)
        findings.tie('lists', unit.entry, unit.seats, unit.seats === Math.max(...possible));
      return;
    }
    const divisor =
      unit === whole ? findings.divisor(['districts', district.name]) : allianceDivisor(unit, findings);
    const due = dueSeats(unit, unit.seats);
    const outcomes = possible.map((seats) => dueSeats(unit, seats));
    for (const [index, member] of unit.members.entries()) {
      const before = findings.faults.length;
      checkQuotient(member, divisor && [divisor], thresholdOf('down'), findings);
      if (!divisor) findings.checked.quotients++;
      if (findings.faults.length === before && !due[index]!.includes(member.seats)) {
        findings.fault('quotient', member.entry, (m) =>
          m.oldSystem(figure(member.weight), figure(unit.weight), unit.seats, due[index]!, member.seats),
        );
      }
      check(member, [...new Set(outcomes.flatMap((outcome) => outcome[index]!))]);
    }
  };
  check(whole, [whole.seats]);
}

function allianceDivisor({ entry, parties }: Unit, findings: Findings): Divisor | undefined {
  const look = (some: string[]): string => JSON.stringify(some.toSorted());
  const stated = own(findings.claim.divisors.alliances, entry.district!) ?? [];
  const index = stated.findIndex((each) => look(each.parties) === look(parties));
  if (index < 0) return undefined;
  findings.cover(['divisors', 'alliances', entry.district!, index, 'parties']);
  return findings.divisor(['alliances', entry.district!, index, 'divisor']);
}

/** For each member, the one or two seat counts that are legal if the unit has `seats`. */
function dueSeats({ weight, members }: Unit, seats: number): number[][] {
  if (weight.n === 0n) return members.map(() => [0]);
  const quota = fraction(floor(divide(weight, fraction(seats + 1))) + 1n);
  const first = members.map((member) => Number(floor(divide(member.weight, quota)))); // Art. 40
  const given = [...first];
  const criteria: ((member: Unit, index: number) => Fraction | undefined)[] = [
    (member, index) => divide(member.weight, fraction(given[index]! + 1)),
    (member, index) => subtract(member.weight, multiply(quota, fraction(first[index]!))),
    (member) => member.weight,
    (member, index) => nextCandidate(member, given[index]!),
  ];

  // Art. 41: seat by seat to the best claim. Equal claims all win while seats remain, else they draw lots.
  for (let left = first.reduce((all, each) => all - each, seats); left > 0; ) {
    let best = [...members.keys()];
    for (const criterion of criteria) {
      if (best.length <= left && criterion !== criteria[0]) break;
      const values = best.map((index) => criterion(members[index]!, index));
      if (values.includes(undefined)) break;
      const top = values.reduce((a, b) => (compare(b!, a!) > 0 ? b : a))!;
      best = best.filter((_, place) => compare(values[place]!, top) === 0);
    }
    if (best.length > left)
      return given.map((count, index) => (best.includes(index) ? [count, count + 1] : [count]));
    for (const index of best) given[index]!++;
    left -= best.length;
  }
  return given.map((count) => [count]);
}

/** The votes of the strongest candidate whom one more seat could elect, where they are known. */
function nextCandidate(unit: Unit, seats: number): Fraction | undefined {
  if (unit.members.length === 0) return unit.candidates && fromNumber(unit.candidates[seats] ?? -1);
  const [now, then] = [dueSeats(unit, seats), dueSeats(unit, seats + 1)];
  const next = unit.members.flatMap((member, index) =>
    then[index]!.at(-1)! > now[index]![0]! ? [nextCandidate(member, now[index]![0]!)] : [],
  );
  return next.includes(undefined) ? undefined : next.reduce((a, b) => (compare(b!, a!) > 0 ? b : a));
}
