import { ROUNDING_RULES, roundExactly } from '../../apportion/rounding.js';
import { own } from '../../election/records.js';
import type { Alliance as Members } from '../../election/types.js';
import { fromNumber, parseExact } from '../../exact/decimal.js';
import { divide, type Fraction, sum } from '../../exact/fraction.js';
import { sumOf } from '../../exact/sum.js';
import type { Language } from '../../language/language.js';
import { stepWords, terminalWords } from '../../language/words.js';
import { formatAmount, formatVotes } from '../describe/division.js';
import { showQuotient } from '../quotient.js';
import type { Division, PartView } from '../view.js';
import { byDivision, divisorFigure, outcomeFigures, totalRow } from './apportioned.js';
import { countedVotes } from './quotients.js';
import { heads, type Row, type StepReport, type Table } from './table.js';

/** An alliance or sub-alliance of the old system. Districts and parties are given by their numbers. */
export interface Alliance {
  district: number;
  parties: number[];
  /** As "A + B + C". */
  name: string;
  /** The alliance that holds a sub-alliance. */
  within?: Alliance;
  votes: Fraction;
  seats: number;
  /** None for a sub-alliance whose alliance has no seat. */
  division?: Division;
  /** For its members. None where it has no seat. */
  divisor?: string;
}

/** Each alliance, followed by its sub-alliances. None unless the old system applies. */
export function viewAlliances(view: PartView): Alliance[] {
  if (!view.allied) return [];
  const found: Alliance[] = [];
  for (const [index, district] of view.districts.entries()) {
    const counted = countedVotes(view, district);
    const enter = (members: Members | string, outer: string | undefined, within?: Alliance): void => {
      if (typeof members === 'string') return;
      if (members.length === 1) {
        enter(members[0]!, outer, within);
        return;
      }
      const names = members.flat();
      const parties = names.map((name) => view.parties.findIndex((party) => party.name === name));
      const votes = sum(parties.map((party) => counted[party]!));
      const drawn = parties.some((party) => district.lists[party]?.division?.decidedBy === 'lot');
      const alliance: Alliance = {
        district: index,
        parties,
        name: names.join(' + '),
        within,
        votes,
        seats: sumOf(parties, (party) => district.lists[party]?.seats ?? 0),
        division: outer === undefined ? undefined : roundDown(votes, outer, drawn),
        divisor: own(view.result.divisors.alliances, district.name)?.find(
          (entry) => entry.parties.length === names.length && entry.parties.includes(names[0]!),
        )?.divisor,
      };
      found.push(alliance);
      for (const member of members) enter(member, alliance.divisor, alliance);
    };
    for (const members of view.result.election.districts[index]!.alliances ?? [])
      enter(members, district.divisor);
  }
  return found;
}

function roundDown(dividend: Fraction, divisor: string, drawn: boolean): Division {
  const quotient = divide(dividend, parseExact(divisor)!);
  const { min, max } = roundExactly(ROUNDING_RULES.down, quotient);
  const decidedBy = min === max ? undefined : drawn ? 'lot' : 'tie-break';
  return {
    dividend,
    divisors: [divisor],
    quotient,
    shown: showQuotient(quotient, 'down'),
    rounding: 'down',
    decidedBy,
  };
}

/** What the alliances win, before their lists share it. */
export function alliancesStep(view: PartView, language: Language): StepReport | undefined {
  const t = stepWords[language];
  const rows = viewAlliances(view).map(({ district, name, within, votes, seats, division, divisor }): Row => {
    const subject =
      view.districts.length > 1 ? t.working.inDistrict(name, view.districts[district]!.name) : name;
    const outcome = division && byDivision(division, seats, t.working.separate, language);
    const [quotient, won] = outcomeFigures(subject, seats, outcome, t.working.allianceWithoutSeat, 'full');
    const figures = [
      { text: formatAmount(votes, language), working: won.working },
      divisorFigure(division?.divisors[0], language),
      quotient,
      won,
      divisorFigure(divisor, language),
    ];
    return { label: { text: subject, depth: Number(within !== undefined) }, figures };
  });
  if (rows.length === 0) return undefined;
  const title = t.titles.alliances;
  const head = heads(t.alliance, t.votes, t.divisor, t.quotient, t.seats, t.innerDivisor);
  return {
    kind: 'alliances',
    title,
    explanation: t.explain.alliances,
    tables: [{ title, head, rows, foot: [] }],
  };
}

/** Both levels in brief: one district, with each alliance above its members. */
export function allianceTree(view: PartView, at: number, language: Language): Table {
  const [t, m] = [stepWords[language], terminalWords[language]];
  const district = view.districts[at]!;
  const { alliances = [] } = view.result.election.districts[at]!;
  const lists = new Map(district.lists.flatMap((list) => (list ? [[list.party, list] as const] : [])));
  const divisors = own(view.result.divisors.alliances, district.name) ?? [];
  const rowsOf = (member: Members | string, depth: number): Row[] => {
    const parties = [member].flat(2);
    const members = parties.map((party) => lists.get(party)!);
    const list = typeof member === 'string' ? members[0] : undefined;
    const inner = divisors.find(
      (each) => each.parties.length === parties.length && each.parties.includes(parties[0]!),
    );
    const figures = [
      { text: formatVotes(sum(members.map(({ votes }) => fromNumber(votes))), language) },
      { seats: sumOf(members, ({ seats }) => seats), mark: list?.division?.decidedBy },
      divisorFigure(inner?.divisor, language),
    ];
    const row = {
      label: { text: list?.party ?? `(${depth === 0 ? m.alliance : m.subAlliance})`, depth },
      figures,
    };
    return typeof member === 'string' ? [row] : [row, ...member.flatMap((each) => rowsOf(each, depth + 1))];
  };
  const allied = new Set(alliances.flat(2));
  const totals = [
    { text: formatVotes(district.votes, language) },
    { seats: district.seats },
    divisorFigure(district.divisor, language),
  ];
  return {
    title: district.name,
    head: heads(district.name, t.votes, t.seats, t.divisor),
    rows: [...alliances, ...[...lists.keys()].filter((party) => !allied.has(party))].flatMap((each) =>
      rowsOf(each, 0),
    ),
    foot: [totalRow(language, totals)],
  };
}
