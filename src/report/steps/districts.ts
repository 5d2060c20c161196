// Step 1 as a table.
import type { DistrictRounds } from '../../analysis/explain/types.js';
import type { Rules } from '../../election/rules.js';
import { parseExact, toFixed } from '../../exact/decimal.js';
import { compare, fraction, sum } from '../../exact/fraction.js';
import { sumOf } from '../../exact/sum.js';
import { formatNumber, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { roundWords, stepWords, terminalWords } from '../../language/words.js';
import { formatAmount } from '../describe/division.js';
import type { DistrictsView } from '../view.js';
import { apportioned, divisorRow, outcomeFigures, totalRow } from './apportioned.js';
import { districtShares } from './quotients.js';
import { type Extent, given, heads, type Row, type StepReport } from './table.js';

export function districtsStep(view: DistrictsView, language: Language, extent: Extent): StepReport {
  const t = stepWords[language];
  const { districts, size } = view;
  const title = t.titles.districts;
  if (!view.fromPopulations)
    return { kind: 'districts', title, explanation: t.explain.givenSeats(size), tables: [] };
  if (view.rounds) return roundsStep(view.rounds, view.rules, districts, language);

  const rounding = view.rules.rounding.districts;
  const divisor = formatNumber(view.result.divisors?.allocation ?? '', language);
  const weights = districts.map(({ population }) => fraction(population!));
  const entries = districts.map(({ name, division }) => ({ district: name, division }));
  const contest = { rounding, legend: t.working.districts, weights, shares: districtShares(view), entries };
  const outcomes = apportioned(view, { step: 'districts', ...contest }, language);
  const rows = districts.map(({ name, seats }, index): Row => {
    const [quotient, won] = outcomeFigures(name, seats, outcomes[index], t.working.noVotes, extent);
    const population = { text: formatAmount(weights[index]!, language), working: won.working };
    return { label: { text: name }, figures: [population, quotient, won] };
  });
  const foot = [
    totalRow(language, [{ text: formatAmount(sum(weights), language) }, undefined, { seats: size }]),
    ...given(divisor && extent === 'full', divisorRow(t.allocationDivisor, divisor, 1, 3)),
  ];
  const tables = [{ title, head: heads(t.district, t.population, t.quotient, t.seats), rows, foot }];
  const m = terminalWords[language];
  if (extent === 'brief')
    return {
      kind: 'districts',
      title,
      explanation: '',
      tables,
      notes: [divisor ? m.allocation(divisor) : m.byRemainder],
    };
  const explanation =
    rounding === 'largest-remainder'
      ? t.explain.remainder
      : t.explain.districts(divisor, t.rounded[rounding], size);
  return { kind: 'districts', title, explanation, tables };
}

/** Step 1 by quotas: a sentence for each round, and what each district gets in which. */
export function roundsStep(
  { rounds, districts }: DistrictRounds,
  rules: Rules,
  people: readonly { population?: number }[],
  language: Language,
): StepReport {
  const [t, m] = [stepWords[language], roundWords[language]];
  const procedure = rules.districtProcedure as keyof typeof m.procedures;
  const n = (value: number | string): string => formatNumber(value, language);
  // Remainders by an exact quota are multiples of 1 ÷ seats, so these places tell any two apart.
  const places = rounds.at(-1)!.quota.match(/^\d+$/) ? 0 : String(rounds.at(-1)!.seats).length + 1;
  const exact = (text: string): string => formatAmount(parseExact(text)!, language, places + 2);
  const names = (some: readonly { name: string }[]): string =>
    series(
      some.map(({ name }) => name),
      language,
    );
  const column = (key: 'advance' | 'whole' | 'raised' | 'leftOver'): number =>
    sumOf(districts, (each) => each[key]);
  const [advance, whole, raised, leftOver] = [
    column('advance'),
    column('whole'),
    column('raised'),
    column('leftOver'),
  ];
  const each = Math.max(1, rules.minimumDistrictSeats);

  const sentences = rounds.flatMap(({ population, seats, quota, leaving }, at) => {
    const how = m.quotas[procedure === 'one-advance-round' && at === 0 ? 'rounded-up-quota' : procedure];
    const first = how(n(population), seats, exact(quota));
    if (leaving.length > 0) return `${first} ${m.leave(series(leaving, language), each)}`;
    return at === rounds.length - 1 ? `${first} ${m.whole(whole)}` : `${first} ${m.nobodyLeaves}`;
  });
  const highest = districts
    .flatMap(({ name, whole: had, leftOver: won }, at) =>
      Array.from({ length: won }, (_, more) => ({
        name,
        by: had + more + 1,
        population: people[at]!.population!,
      })),
    )
    .sort((a, b) => compare(fraction(b.population, b.by), fraction(a.population, a.by)))
    .map(
      ({ name, population, by }) =>
        `${name} (${n(population)} ÷ ${by} = ${formatAmount(fraction(population, by), language)})`,
    );
  const tied = (cause: string): { name: string }[] =>
    districts.filter(({ decidedBy }) => decidedBy === cause);
  const byQuotients = procedure === 'one-plus-dhondt';
  const story = [
    byQuotients && m.firstSeats(advance),
    ...sentences,
    raised > 0 && m.raised(names(districts.filter((district) => district.raised > 0)), each),
    leftOver > 0 &&
      (byQuotients
        ? m.highest(leftOver, series(highest, language))
        : m.largest(leftOver, names(districts.filter((district) => district.leftOver > 0)))),
    tied('tie-break').length > 0 &&
      m.tieBreaks[byQuotients ? 'quotients' : 'remainders'](names(tied('tie-break'))),
    tied('lot').length > 0 && m.lot(names(tied('lot'))),
  ].filter((sentence) => sentence !== false);

  const count = (seats: number): { text: string } => ({ text: seats > 0 ? n(seats) : '' });
  const rows = districts.map((district, at): Row => {
    const { name, remainder, decidedBy } = district;
    const seats = district.advance + district.whole + district.raised + district.leftOver;
    const population = n(people[at]!.population!);
    const left = remainder === undefined ? '' : n(toFixed(parseExact(remainder)!, places));
    const arithmetic =
      remainder === undefined
        ? m.inAdvance(t.seatCount(seats))
        : m.arithmetic(population, exact(rounds.at(-1)!.quota), district.whole, left, t.seatCount(seats));
    const working = { subject: name, arithmetic };
    return {
      label: { text: name },
      figures: [
        { text: population, working },
        ...given(advance > 0, count(district.advance)),
        { text: remainder === undefined ? '' : n(district.whole) },
        { text: left },
        ...given(raised > 0, count(district.raised)),
        count(district.leftOver),
        { seats, mark: decidedBy, working },
      ],
    };
  });
  const totals = [
    { text: formatAmount(sum(people.map(({ population }) => fraction(population!))), language) },
    ...given(advance > 0, count(advance)),
    count(whole),
    undefined,
    ...given(raised > 0, count(raised)),
    count(leftOver),
    { seats: advance + whole + raised + leftOver },
  ];
  const { columns } = m;
  const head = heads(
    t.district,
    t.population,
    advance > 0 && columns.advance,
    columns.whole,
    columns.remainder,
    raised > 0 && columns.raised,
    columns.leftOver,
    t.seats,
  );
  const title = t.titles.districts;
  return {
    kind: 'districts',
    title,
    explanation: m.procedures[procedure](each),
    rounds: story,
    tables: [{ title, head, rows, foot: [totalRow(language, totals)] }],
  };
}
