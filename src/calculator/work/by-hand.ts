import type { Explanation, Line, Trials } from '../../analysis/explain/types.js';
import { explain } from '../../analysis/explain.js';
import { rulesOfResult } from '../../election/history.js';
import { translate } from '../../election/names.js';
import { own } from '../../election/records.js';
import type { Result } from '../../election/result.js';
import { parseExact } from '../../exact/decimal.js';
import { divide } from '../../exact/fraction.js';
import { sumOf } from '../../exact/sum.js';
import type { Language } from '../../language/language.js';
import { partWords } from '../../language/words.js';
import { formatAmount } from '../../report/describe/division.js';
import { stepDivisions } from '../../report/explanation/arithmetic.js';
import { narrate, narrateDistricts, type Passage } from '../../report/explanation/narrate.js';
import { traitsOf } from '../../report/procedures.js';
import { showQuotient } from '../../report/quotient.js';
import { roundsStep } from '../../report/steps/districts.js';
import type { Draft } from '../model/draft.js';
import { COLUMNS, ROWS, type Window, windowOf, within } from '../model/window.js';
import { calculate } from './calculate.js';

export interface PageOrder {
  draft: Draft;
  language: Language;
  /** From 0. Past the end is the last. */
  index: number;
  /** Which part of a large table. */
  part: { rows: number; columns: number };
}

/** Step 1 or 2: each entry's quotient and seats under each divisor tried. */
export interface TrialTable {
  of: 'districts' | 'parties';
  trials: { divisor: string; sum: number }[];
  due: number;
  rows: { name: string; amount: string; cells: { quotient?: string; seats: number }[] }[];
}

export interface HandLine {
  name: string;
  has: number;
  due?: number;
  divisor?: string;
  /** The divisor before this correction, where it changed. */
  from?: string;
}

/** One state of step 3. */
export interface HandTable {
  columns: HandLine[];
  rows: (HandLine & { cells: ({ quotient?: string; seats: number; before?: number } | undefined)[] })[];
}

export interface HandPage {
  index: number;
  count: number;
  passages: Passage[];
  /** Of all rows and columns, of which the tables hold the windows. */
  names: { rows: string[]; columns: string[] };
  windows: { rows: Window; columns: Window };
  trials?: TrialTable;
  table?: HandTable;
}

/** A page before it is cut to its window: step 1 or 2, or one state of step 3. */
type Leaf = { passages: Passage[] } & (
  | { of: TrialTable['of']; trials?: Trials }
  | { part: Explanation; at: number }
);

const told = new WeakMap<Result, { explanation: Explanation; leaves: Partial<Record<Language, Leaf[]>> }>();

/** One page of the hand procedure. None where there is no step to show. */
export function handPage({ draft, language, index: asked, part }: PageOrder): HandPage | undefined {
  const { result } = calculate(draft);
  if (!result) return undefined;
  if (!told.has(result)) told.set(result, { explanation: explain(result.election), leaves: {} });
  const { explanation, leaves } = told.get(result)!;
  leaves[language] ??= leavesOf(translate(explanation, explanation.result.election, language), language);
  const count = leaves[language].length;
  if (count === 0) return undefined;
  const index = Math.min(asked, count - 1);
  const leaf = leaves[language][index]!;

  const names =
    'of' in leaf
      ? { rows: leaf.trials?.entries.map(({ name }) => name) ?? [], columns: [] }
      : {
          rows: leaf.part.result.election.districts.map(({ name }) => name),
          columns: leaf.part.result.qualified!.filter(
            (party) => own(leaf.part.result.partySeats, party) !== 0 || !leaf.part.seatsToParties,
          ),
        };
  const windows = {
    rows: windowOf(part.rows, ROWS, names.rows.length),
    columns: windowOf(part.columns, COLUMNS, names.columns.length),
  };
  const page = { index, count, names, windows, passages: leaf.passages };
  if ('of' in leaf)
    return { ...page, trials: leaf.trials && trialTable(leaf.of, leaf.trials, windows.rows, language) };
  return {
    ...page,
    table: handTable(
      leaf.part,
      leaf.at,
      within(names.rows, windows.rows),
      within(names.columns, windows.columns),
    ),
  };
}

function leavesOf(explanation: Explanation, language: Language): Leaf[] {
  const { result, seatsToDistricts, districtRounds } = explanation;
  const leaves: Leaf[] = [];
  if (seatsToDistricts)
    leaves.push({
      of: 'districts',
      trials: seatsToDistricts,
      passages: [narrateDistricts(explanation, language)!],
    });
  if (districtRounds) {
    const step = roundsStep(districtRounds, rulesOfResult(result), result.election.districts, language);
    leaves.push({
      of: 'districts',
      passages: [{ heading: step.title, sentences: [step.explanation, ...step.rounds!] }],
    });
  }
  for (const [number, part] of (explanation.parts ?? [explanation]).entries()) {
    const region = result.parts?.[number]?.region;
    const named = ({ heading, sentences }: Passage): Passage => ({
      heading: region === undefined ? heading : `${partWords[language].region(region)} · ${heading}`,
      sentences,
    });
    const { seatsToParties, steps, ending } = narrate(part, language);
    if (seatsToParties)
      leaves.push({ of: 'parties', trials: part.seatsToParties, passages: [named(seatsToParties)] });
    for (const [at, step] of steps.entries())
      leaves.push({
        part,
        at,
        passages: [named(step), ...(ending && at === steps.length - 1 ? [ending] : [])],
      });
  }
  return leaves;
}

function trialTable(
  of: TrialTable['of'],
  { entries, trials, due, rounding }: Trials,
  window: Window,
  language: Language,
): TrialTable {
  const rows = within(entries, window).map(({ name, amount }) => ({
    name,
    amount: formatAmount(parseExact(amount)!, language),
    cells: trials.map(({ divisor, seats }) => {
      // A square root has no exact quotient.
      const exact = parseExact(divisor);
      return {
        quotient: exact && showQuotient(divide(parseExact(amount)!, exact), rounding),
        seats: own(seats, name) ?? 0,
      };
    }),
  }));
  return { of, due, rows, trials: trials.map(({ divisor, sum }) => ({ divisor, sum })) };
}

function handTable(explanation: Explanation, at: number, districts: string[], parties: string[]): HandTable {
  const { result } = explanation;
  const { seats, divisors, correction } = explanation.steps[at]!;
  const division = stepDivisions(explanation, at);
  const seatsOf = (district: string, party: string, step = at): number =>
    own(own(explanation.steps[step]!.seats, district), party) ?? 0;
  const from = ({ district, party }: Line): string | undefined =>
    correction?.changes.find((change) => change.district === district && change.party === party)?.from;
  const votes = new Map(result.election.districts.map((district) => [district.name, district.votes]));
  const { upper } = traitsOf(rulesOfResult(result));
  return {
    columns: parties.map((party) => ({
      name: party,
      has: sumOf(Object.values(seats), (row) => own(row, party) ?? 0),
      due: upper ? own(result.partySeats, party) : undefined,
      divisor: own(divisors.parties, party),
      from: from({ party }),
    })),
    rows: districts.map((district) => ({
      name: district,
      has: sumOf(Object.values(own(seats, district) ?? {})),
      due: own(result.districtSeats, district),
      divisor: own(divisors.districts, district),
      from: from({ district }),
      cells: parties.map((party) =>
        own(votes.get(district), party) === undefined
          ? undefined
          : {
              quotient: division(district, party)?.shown,
              seats: seatsOf(district, party),
              before: at > 0 ? seatsOf(district, party, at - 1) : undefined,
            },
      ),
    })),
  };
}
