// Step 3 as tables.

import { formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { stepWords } from '../../language/words.js';
import { formatAmount, formatVotes } from '../describe/division.js';
import type { DistrictView, ListView, ResultView } from '../view.js';
import { viewAlliances } from './alliances.js';
import { type Apportioned, apportioned, byDivision } from './apportioned.js';
import { countedVotes, listShares } from './quotients.js';
import type { Figure, Row, StepReport, Table } from './table.js';
import { outcomeFigures, totalRow } from './upper.js';

function divisorFigure(divisor: string | undefined, language: Language): Figure | undefined {
  return divisor === undefined ? undefined : { text: formatNumber(divisor, language), isDivisor: true };
}

export function alliancesStep(view: ResultView, language: Language): StepReport | undefined {
  const t = stepWords[language];
  const rows = viewAlliances(view).map(({ district, name, within, votes, seats, division, divisor }): Row => {
    const subject =
      view.districts.length > 1 ? t.working.inDistrict(name, view.districts[district]!.name) : name;
    const outcome = division && byDivision(division, seats, t.working.separate, language);
    const [quotient, won] = outcomeFigures(subject, seats, outcome, t.working.allianceWithoutSeat);
    const figures = [
      { text: formatAmount(votes, language), working: won.working },
      divisorFigure(division?.divisors[0], language),
      quotient,
      won,
      divisorFigure(divisor, language),
    ];
    return { label: { text: subject, isNested: within !== undefined }, figures };
  });
  if (rows.length === 0) return undefined;
  const title = t.titles.alliances;
  const head = [t.alliance, t.votes, t.divisor, t.quotient, t.seats, t.innerDivisor].map((text) => ({
    text,
  }));
  return {
    kind: 'alliances',
    title,
    explanation: t.explain.alliances,
    table: { title, head, rows, foot: [] },
  };
}

/** The arithmetic of a district's lists, in the order of the parties. */
export function listOutcomes(
  view: ResultView,
  district: DistrictView,
  language: Language,
): (Apportioned | undefined)[] {
  const contest = {
    rounding: view.rules.rounding.lists,
    legend: stepWords[language].working[view.rules.system === 'biproportional' ? 'lists' : 'separate'],
    weights: countedVotes(view, district),
    shares: listShares(view, district),
    entries: district.lists.map((list) => list ?? {}),
  };
  return apportioned(view, { step: 'lists', ...contest }, language);
}

/** The offices' customary table: votes and seats in each cell, divisors at the edges. */
export function listsStep(view: ResultView, language: Language): StepReport {
  const t = stepWords[language];
  const { system } = view.rules;
  const biproportional = system === 'biproportional';
  const rounding = system === 'hagenbach-bischoff' ? 'down' : view.rules.rounding.lists;
  const divided = rounding !== 'largest-remainder';
  const takingPart = <Item>(items: readonly Item[]): Item[] =>
    items.filter((_, party) => view.parties[party]!.qualified);
  const parties = takingPart(view.parties);
  const edge = <Item>(item: Item): Item[] => (divided ? [item] : []);

  const title = t.titles.lists;
  const method = divided
    ? t.explain[biproportional ? 'lists' : 'separate'](t.rounded[rounding])
    : t.explain.remainder;
  const explanation = view.result.divisors.alliances ? `${method} ${t.explain.allied}` : method;
  if (!biproportional && view.districts.length === 1) {
    return { kind: 'district', title, explanation, table: { title, ...loneDistrict(view, language) } };
  }

  const rows = view.districts.map((district): Row => {
    const outcomes = listOutcomes(view, district, language);
    const cells = district.lists.map((list, party): Figure | undefined => {
      if (!list) return undefined;
      const subject = t.working.inDistrict(list.party, list.district);
      const [, won] = outcomeFigures(
        subject,
        list.seats,
        outcomes[party],
        t.working[whyNone(view, list, party)],
      );
      return { ...won, text: formatVotes(list.votes, language) };
    });
    const figures = [
      { seats: district.seats },
      ...takingPart(cells),
      ...edge(divisorFigure(district.divisor, language)),
    ];
    return { label: { text: district.name }, figures };
  });

  const totals = parties.map(({ votes, seats }) => ({ text: formatVotes(votes, language), seats }));
  const foot = [totalRow(language, [{ seats: view.size }, ...totals, ...edge(undefined)])];
  if (biproportional) {
    const divisors = parties.map(({ divisor }) => divisorFigure(divisor, language));
    foot.push({ label: { text: t.partyDivisor }, figures: [undefined, ...divisors, undefined] });
  }
  const head = [
    { text: t.district },
    { text: t.seats },
    ...parties.map(({ name }) => ({ text: name, isParty: true })),
    ...edge({ text: t.districtDivisor }),
  ];
  return {
    kind: 'lists',
    title,
    explanation: `${explanation} ${t.explain.cells}`,
    table: { title, head, rows, foot },
  };
}

/** One district needs no cross table: a row for each list. */
function loneDistrict(view: ResultView, language: Language): Omit<Table, 'title'> {
  const t = stepWords[language];
  const district = view.districts[0]!;
  const outcomes = listOutcomes(view, district, language);
  const divided = <Item>(item: Item): Item[] => (district.divisor === undefined ? [] : [item]);
  const rows = district.lists.flatMap((list, party): Row[] => {
    if (!list) return [];
    const [quotient, won] = outcomeFigures(
      list.party,
      list.seats,
      outcomes[party],
      t.working[whyNone(view, list, party)],
    );
    const votes = { text: formatVotes(list.votes, language), working: won.working };
    const divisor = divisorFigure(list.division?.divisors[0], language);
    return [
      { label: { text: list.party, isParty: true }, figures: [votes, ...divided(divisor), quotient, won] },
    ];
  });
  const total = [
    { text: formatVotes(district.votes, language) },
    ...divided(undefined),
    undefined,
    { seats: view.size },
  ];
  const head = [t.party, t.votes, ...divided(t.divisor), t.quotient, t.seats].map((text) => ({ text }));
  return { head, rows, foot: [totalRow(language, total)] };
}

/** Why a list has no quotient. */
function whyNone(
  { parties, rules }: ResultView,
  list: ListView,
  party: number,
): 'noVotes' | 'outOfQuorum' | 'partyWithoutSeat' | 'allianceWithoutSeat' {
  if (list.votes === 0) return 'noVotes';
  if (!parties[party]!.qualified) return 'outOfQuorum';
  return rules.system === 'biproportional' ? 'partyWithoutSeat' : 'allianceWithoutSeat';
}
