import type { DrawnLot } from '../../election/result.js';
import type { Rounding } from '../../election/rules.js';
import type { Entry, Step } from '../../election/types.js';
import { toFixed } from '../../exact/decimal.js';
import { add, compare, type Fraction, floor, fraction, subtract, sum } from '../../exact/fraction.js';
import { sumOf } from '../../exact/sum.js';
import { colon, formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { stepWords } from '../../language/words.js';
import { describeDivision, formatAmount } from '../describe/division.js';
import type { Division } from '../view.js';
import { remainderShift, type Share } from './quotients.js';
import type { Extent, Figure, Mark, Row } from './table.js';

/** A quotient and its rounding, in words. */
export interface Apportioned {
  quotient: string;
  arithmetic(): string;
  legend: string;
  mark?: Mark;
}

export interface Contest {
  step: Step;
  rounding: Rounding;
  /** What a division's numbers are. */
  legend: string;
  weights: Fraction[];
  shares: Share[];
  entries: (Entry & { division?: Division })[];
}

export function byDivision(
  division: Division,
  seats: number,
  legend: string,
  language: Language,
): Apportioned {
  return {
    quotient: formatNumber(division.shown, language),
    arithmetic: () => describeDivision(division, seats, language),
    legend,
    mark: division.decidedBy,
  };
}

/** One for each entry that competes for the seats; undefined for the others. */
export function apportioned(
  view: { lots: DrawnLot[] },
  contest: Contest,
  language: Language,
): (Apportioned | undefined)[] {
  const { step, legend, weights, shares, entries } = contest;
  if (contest.rounding !== 'largest-remainder') {
    return entries.map(
      ({ division }, index) => division && byDivision(division, shares[index]!.seats, legend, language),
    );
  }
  const t = stepWords[language];
  const tied = view.lots.find((lot) => lot.step === step)?.tied ?? [];
  const size = formatNumber(
    sumOf(shares, ({ seats }) => seats),
    language,
  );
  const [all, shift, places] = [sum(weights), remainderShift(shares), placesToTellApart(shares)];
  return entries.map(({ district, party }, index) => {
    const { quotient, seats } = shares[index]!;
    if (quotient.n === 0n && seats === 0) return undefined;
    const free = quotient.n === 0n ? 0 : Math.max(0, Number(floor(add(quotient, shift))));
    const raised = step === 'lists' ? 'guarantee' : 'minimum';
    const bound = seats > free ? raised : seats < free ? 'maximum' : undefined;
    const mark = tied.some((entry) => entry.district === district && entry.party === party) ? 'lot' : bound;
    const shown = formatNumber(toFixed(quotient, places, 'cut'), language);
    const [weight, whole] = [weights[index]!, all].map((amount) => formatAmount(amount, language, places));
    const outcome = mark
      ? `. ${t.decidedBy[mark]}${colon(language)}${t.seatCount(seats)}`
      : `, ${t.working.byRemainder(t.seatCount(seats))}`;
    const arithmetic = (): string => `${weight} × ${size} ÷ ${whole} = ${shown}${outcome}`;
    return { quotient: shown, arithmetic, legend: t.working.remainder, mark };
  });
}

/** Places enough that remainders which differ look different. */
function placesToTellApart(shares: readonly Share[]): number {
  const remainders = shares
    .map(({ quotient }) => subtract(quotient, fraction(floor(quotient))))
    .sort(compare);
  let places = 2;
  for (const [index, next] of remainders.slice(1).entries()) {
    const last = remainders[index]!;
    while (compare(last, next) < 0 && toFixed(last, places, 'cut') === toFixed(next, places, 'cut')) places++;
  }
  return places;
}

/** The quotient and the seats. `otherwise` says why an entry has no quotient. */
export function outcomeFigures(
  subject: string,
  seats: number,
  outcome: Apportioned | undefined,
  otherwise: string,
  extent: Extent,
): [Figure, Figure] {
  const working =
    extent === 'full'
      ? { subject, arithmetic: outcome?.arithmetic() ?? otherwise, legend: outcome?.legend }
      : undefined;
  return [
    { text: outcome?.quotient ?? (working ? '–' : ''), working },
    { seats, mark: outcome?.mark, working },
  ];
}

export function totalRow(language: Language, figures: Row['figures']): Row {
  return { label: { text: stepWords[language].total }, figures };
}

export function divisorRow(label: string, text: string, place: number, length: number): Row {
  const figures = Array.from({ length }, (_, index) =>
    index === place ? { text, isDivisor: true } : undefined,
  );
  return { label: { text: label }, figures };
}

export function divisorFigure(divisor: string | undefined, language: Language): Figure | undefined {
  return divisor === undefined ? undefined : { text: formatNumber(divisor, language), isDivisor: true };
}
