// Step 3 as tables.

import { sumOf } from '../../exact/sum.js';
import { colon, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { stepWords, terminalWords } from '../../language/words.js';
import { describeDivision, formatVotes } from '../describe/division.js';
import { describeEntry } from '../describe/lots.js';
import type { Allocation, DistrictView, ListView, PartView, ResultView } from '../view.js';
import { allianceTree } from './alliances.js';
import { type Apportioned, apportioned, divisorFigure, outcomeFigures, totalRow } from './apportioned.js';
import { countedVotes, listShares } from './quotients.js';
import {
  type Extent,
  type Figure,
  given,
  heads,
  type Mark,
  type Row,
  type StepReport,
  type Table,
} from './table.js';

/** The arithmetic of a district's lists, in the order of the parties. */
function listOutcomes(
  view: PartView,
  district: DistrictView,
  language: Language,
): (Apportioned | undefined)[] {
  const contest = {
    rounding: view.rounding ?? 'standard',
    legend: stepWords[language].working[view.upper ? 'lists' : 'separate'],
    weights: countedVotes(view, district),
    shares: listShares(view, district),
    entries: district.lists.map((list) => list ?? {}),
  };
  return apportioned(view, { step: 'lists', ...contest }, language);
}

/** The lists whose seats are not simply their rounded quotients. */
export function listMarks({ parts }: ResultView, language: Language): Map<ListView, Mark> {
  const marks = new Map<ListView, Mark>();
  for (const view of parts) {
    for (const district of view.districts) {
      const outcomes =
        view.rounding === 'largest-remainder' ? listOutcomes(view, district, language) : undefined;
      for (const [party, list] of district.lists.entries()) {
        const mark =
          list && (outcomes?.[party]?.mark ?? list.division?.decidedBy ?? pluralityMark(view, list));
        if (mark) marks.set(list, mark);
      }
    }
  }
  return marks;
}

function pluralityMark({ rounding, lots }: PartView, { party }: ListView): Mark | undefined {
  const drawn =
    !rounding &&
    lots.some(({ step, tied }) => step === 'lists' && tied.some((entry) => entry.party === party));
  return drawn ? 'lot' : undefined;
}

/** Most parties stand in few districts, as for the National Council, so a cross table would be nearly empty. */
export function isSparse({ districts, parties }: Allocation): boolean {
  const lists = sumOf(districts, (district) => district.lists.filter(Boolean).length);
  return parties.length > 30 && 4 * lists < districts.length * parties.length;
}

export function listsStep(view: PartView, language: Language, extent: Extent): StepReport | undefined {
  const [t, m] = [stepWords[language], terminalWords[language]];
  const { upper, rounding, districts } = view;
  if (!rounding) return undefined;
  const single = !upper && (isSparse(view) || (districts.length === 1 && extent === 'full'));
  const trees =
    extent === 'brief' &&
    view.allied &&
    view.result.election.districts.some(({ alliances }) => alliances?.length);
  const crossed = !single && !trees;
  const tables = crossed
    ? [crossTable(view, language, extent)]
    : districts.map((district, at) =>
        trees ? allianceTree(view, at, language) : districtTable(view, district, language, extent),
      );
  const kind = crossed ? 'lists' : 'district';

  if (extent === 'brief') {
    const seatless = view.parties.filter(({ seats }) => seats === 0).map(({ name }) => name);
    const explanation = crossed
      ? [m.cells, ...given(seatless.length > 0, m.seatless(series(seatless, language)))]
      : [];
    return {
      kind,
      title: upper ? m.lower : t.titles.lists,
      explanation: explanation.join(' '),
      tables,
      notes: howToCheck(view, language),
    };
  }
  const sentences = [
    rounding === 'largest-remainder'
      ? t.explain.remainder
      : t.explain[upper ? 'lists' : 'separate'](t.rounded[rounding]),
    view.result.divisors.alliances && t.explain.allied,
    crossed && t.explain.cells,
    crossed && view.parties.some(({ missedQuorum }) => missedQuorum) && t.explain.omitted,
  ];
  return { kind, title: t.titles.lists, explanation: sentences.filter(Boolean).join(' '), tables };
}

function howToCheck({ districts, rules }: PartView, language: Language): string[] {
  const m = terminalWords[language];
  const lists = districts.flatMap((district) =>
    district.lists.filter((list) => list?.division),
  ) as ListView[];
  const example =
    lists.find(({ seats, division }) => seats > 1 && !division!.decidedBy) ??
    lists.find(({ seats }) => seats > 0);
  if (!example) return [m.byRemainder];
  const division = describeDivision(example.division!, example.seats, language);
  return [m.howToCheck[rules.system], `  ${describeEntry(example, language)}${colon(language)}${division}.`];
}

/** The offices' customary table: votes and seats in each cell, divisors at the edges. */
function crossTable(view: PartView, language: Language, extent: Extent): Table {
  const t = stepWords[language];
  const shown = <Item>(items: readonly Item[]): Item[] =>
    items.filter((_, at) => (extent === 'brief' ? view.parties[at]!.seats > 0 : view.parties[at]!.qualified));
  const parties = shown(view.parties);
  const divided = view.rounding !== 'largest-remainder';

  const rows = view.districts.map((district): Row => {
    // A brief table shows no quotient, and a division has its mark at hand.
    const outcomes = extent === 'brief' && divided ? undefined : listOutcomes(view, district, language);
    const cells = district.lists.map((list, party): Figure | undefined => {
      if (!list) return undefined;
      const text = formatVotes(list.votes, language);
      if (!outcomes) return { text, seats: list.seats, mark: list.division?.decidedBy };
      const subject = t.working.inDistrict(list.party, list.district);
      const [, won] = outcomeFigures(
        subject,
        list.seats,
        outcomes[party],
        t.working[whyNone(view, list, party)],
        extent,
      );
      return { ...won, text };
    });
    const figures = [
      { seats: district.seats },
      ...shown(cells),
      ...given(divided, divisorFigure(district.divisor, language)),
    ];
    return { label: { text: district.name }, figures };
  });
  const totals = parties.map(({ votes, seats }) => ({ text: formatVotes(votes, language), seats }));
  const divisors = parties.map(({ divisor }) => divisorFigure(divisor, language));
  return {
    title: t.titles.lists,
    head: [
      ...heads(t.district, t.seats),
      ...parties.map(({ name }) => ({ text: name, isParty: true })),
      ...heads(divided && (extent === 'brief' ? t.divisor : t.districtDivisor)),
    ],
    rows,
    foot: [
      totalRow(language, [{ seats: view.size }, ...totals, ...given(divided, undefined)]),
      ...given(view.upper, { label: { text: t.partyDivisor }, figures: [undefined, ...divisors, undefined] }),
    ],
  };
}

/** One district needs no cross table: a row for each list. */
export function districtTable(
  view: PartView,
  district: DistrictView,
  language: Language,
  extent: Extent,
): Table {
  const t = stepWords[language];
  const outcomes = listOutcomes(view, district, language);
  const divided = district.divisor !== undefined;
  const rows = district.lists.flatMap((list, party): Row[] => {
    if (!list) return [];
    const otherwise = view.rounding
      ? whyNone(view, list, party)
      : list.seats > 0
        ? 'mostVotes'
        : 'notMostVotes';
    const [quotient, won] = outcomeFigures(
      list.party,
      list.seats,
      outcomes[party],
      t.working[otherwise],
      extent,
    );
    const figures = [
      { text: formatVotes(list.votes, language), working: won.working },
      ...given(divided, divisorFigure(list.division?.divisors[0], language)),
      ...given(view.rounding, quotient),
      { ...won, mark: won.mark ?? pluralityMark(view, list) },
    ];
    return [{ label: { text: list.party, isParty: true }, figures }];
  });
  const total = [
    { text: formatVotes(district.votes, language) },
    ...given(divided, undefined),
    ...given(view.rounding, undefined),
    { seats: district.seats },
  ];
  const alone = view.rounding && view.districts.length === 1;
  return {
    title: alone ? t.titles.lists : district.name,
    head: heads(
      alone ? t.party : district.name,
      t.votes,
      divided && t.divisor,
      view.rounding && t.quotient,
      t.seats,
    ),
    rows,
    foot: [totalRow(language, total)],
  };
}

/** Why a list has no quotient. */
function whyNone(
  { parties, upper }: PartView,
  list: ListView,
  party: number,
): 'noVotes' | 'outOfQuorum' | 'partyWithoutSeat' | 'allianceWithoutSeat' {
  if (list.votes === 0) return 'noVotes';
  if (!parties[party]!.qualified) return 'outOfQuorum';
  return upper ? 'partyWithoutSeat' : 'allianceWithoutSeat';
}
