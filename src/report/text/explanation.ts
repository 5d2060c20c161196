import type { Explanation, Trials } from '../../analysis/explain/types.js';
import { rulesOfResult } from '../../election/history.js';
import { translate } from '../../election/names.js';
import { own } from '../../election/records.js';
import { parseExact, toFixed } from '../../exact/decimal.js';
import { divide } from '../../exact/fraction.js';
import { parseSquare, rootOf } from '../../exact/root.js';
import { formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { explainWords, partWords, terminalWords } from '../../language/words.js';
import { stepDivisions } from '../explanation/arithmetic.js';
import { narrate, narrateDistricts, type Passage } from '../explanation/narrate.js';
import { narrateList } from '../explanation/story.js';
import { traitsOf } from '../procedures.js';
import { showQuotient } from '../quotient.js';
import { roundsStep } from '../steps/districts.js';
import { addPartNotes, electionPage } from './head.js';
import { type Cell, lazily, type Page } from './layout.js';
import { Marks } from './marks.js';
import { addStep } from './steps.js';
import { addStop } from './stop.js';

export interface ExplanationStyle {
  color?: boolean;
  /** The table after every correction, not only after the last. */
  tables?: boolean;
}

/** What `explain` prints: a list's story where it has one, else the whole procedure. */
export function explanationText(
  given: Explanation,
  language: Language,
  style: ExplanationStyle = {},
): string {
  const explanation = translate(given, given.result.election, language);
  const { result } = explanation;
  const page = electionPage(result, language, style.color ?? false);
  addPartNotes(page, result, language);
  const parts = explanation.parts ?? [explanation];
  if (explanation.list) {
    for (const [at, { heading, sentences }] of narrateList(
      parts.find(({ list }) => list)!,
      language,
    ).entries()) {
      page.heading(heading);
      if (at === 0) page.paragraph(sentences.join(' '));
      else page.list(sentences.map((sentence) => ['-', sentence]));
    }
  } else {
    addDistricts(page, explanation, language);
    for (const [at, part] of parts.entries()) {
      const region = result.parts?.[at]?.region;
      if (region !== undefined && (part.seatsToParties || part.steps.length > 0))
        page.heading(partWords[language].region(region));
      addProcedure(page, part, language, style.tables ?? false);
    }
  }
  return String(given.result.status === 'complete' ? page : addStop(page, given.result, language));
}

function addDistricts(page: Page, explanation: Explanation, language: Language): void {
  const { result, seatsToDistricts, districtRounds } = explanation;
  const { districts } = result.election;
  const { columns } = terminalWords[language];
  if (districts[0]!.seats !== undefined) page.paragraph(explainWords[language].givenSeats);
  if (districtRounds) {
    const step = roundsStep(districtRounds, rulesOfResult(result), districts, language);
    addStep(page, { ...step, title: explainWords[language].seatsToDistricts }, language);
  }
  if (!seatsToDistricts) return;
  const { heading, sentences } = narrateDistricts(explanation, language)!;
  page.heading(heading).paragraph(sentences.join(' '));
  addTrials(page, seatsToDistricts, [columns.district, columns.population], 0, language);
}

function addProcedure(page: Page, explanation: Explanation, language: Language, tables: boolean): void {
  const m = explainWords[language];
  const { columns } = terminalWords[language];
  const narration = narrate(explanation, language);
  const add = ({ heading, sentences }: Passage): Page => page.heading(heading).paragraph(sentences.join(' '));
  if (narration.seatsToParties)
    addTrials(
      add(narration.seatsToParties),
      explanation.seatsToParties!,
      [columns.party, columns.voters],
      2,
      language,
    );

  const [start, ...corrections] = narration.steps;
  if (!start) return;
  const { off } = explanation.steps[0]!;
  const verdicts = off.length === 0 ? 1 : new Set(off.map(({ seats, due }) => seats > due)).size;
  add({ heading: m.seatsToLists, sentences: [...start.sentences.slice(0, -verdicts), m.cells] });
  addTable(page, explanation, 0, language);
  for (const sentence of start.sentences.slice(-verdicts)) page.paragraph(sentence);
  for (const [at, { heading, sentences }] of corrections.entries()) {
    page.list([[heading.padEnd(corrections.at(-1)!.heading.length), sentences.join(' ')]]);
    if (tables || at === corrections.length - 1) addTable(page, explanation, at + 1, language);
  }
  if (narration.ending) page.paragraph(narration.ending.sentences.join(' '));
}

function addTrials(page: Page, step: Trials, head: string[], places: number, language: Language): void {
  const n = (value: number | string): string => formatNumber(value, language);
  const { columns } = terminalWords[language];
  const { entries, total, rounding, trials } = step;
  const amount = (text: string): string => n(toFixed(parseExact(text)!, places));
  const divisors = trials.map(({ divisor }) => parseExact(divisor) ?? rootOf(parseSquare(divisor)!));
  const label = (divisor: string, at: number): string =>
    n(rounding === 'largest-remainder' && divisor.includes('/') ? toFixed(divisors[at]!, 4) : divisor);
  page.table({
    head: [...head, ...trials.flatMap(({ divisor }, at) => [`÷ ${label(divisor, at)}`, columns.seats])],
    rows: entries.map(({ name, amount: text }) => [
      name,
      amount(text),
      ...trials.flatMap(({ seats }, at): Cell[] => [
        n(showQuotient(divide(parseExact(text)!, divisors[at]!), rounding)),
        [
          {
            text: n(own(seats, name)!),
            tone: own(seats, name) === own(trials[0]!.seats, name) ? 'strong' : 'good',
          },
        ],
      ]),
    ]),
    foot: [[columns.total, amount(total), ...trials.flatMap(({ sum }) => ['', n(sum)])]],
  });
}

/** Quotients and seats in each cell; at the edges, the seats that each line has and is due, and its divisor. */
function addTable(page: Page, explanation: Explanation, index: number, language: Language): void {
  const n = (value: number | string): string => formatNumber(value, language);
  const m = explainWords[language];
  const { columns } = terminalWords[language];
  const { result } = explanation;
  const { divisors, seats, off } = explanation.steps[index]!;
  const districts = result.election.districts.map(({ name }) => name);
  const { upper } = traitsOf(rulesOfResult(result));
  const parties = result.qualified!.filter((party) => !upper || own(divisors.parties, party));
  const divisionOf = stepDivisions(explanation, index);
  const marks = new Marks(language);
  const signs = districts.map((district) =>
    parties.map((party) => {
      const mark = divisionOf(district, party)?.decidedBy;
      return mark === 'lot' && !result.seats ? '?' : marks.of(mark);
    }),
  );
  const marked = signs.some((row) => row.some(Boolean));
  const width = districts.reduce(
    (most, district) => Math.max(most, ...Object.values(own(seats, district)!).map((won) => n(won).length)),
    1,
  );
  const offBy = {
    district: new Map(off.map((line) => [line.district, line])),
    party: new Map(off.map((line) => [line.party, line])),
  };
  const has = (side: 'district' | 'party', name: string, due: number): Cell => {
    const line = offBy[side].get(name);
    return line ? [{ text: `${line.seats > due ? '▲' : '▼'} ${n(line.seats)}`, tone: 'warning' }] : n(due);
  };
  const partySeats = parties.map((party) => own(result.partySeats, party)!);
  page.table({
    keepLast: true,
    head: [columns.district, m.columns.due, m.columns.has, ...parties, columns.divisor],
    rows: lazily(districts, (district, row) => {
      const due = own(result.districtSeats, district)!;
      const cells = parties.map((party, column): Cell => {
        const [division, won] = [divisionOf(district, party), own(own(seats, district), party)];
        if (!division) return '';
        return [
          { text: `${n(division.shown)} `, tone: 'faint' },
          { text: (won ? n(won) : '·').padStart(width), tone: 'strong' },
          signs[row]![column]!.padEnd(marked ? 1 : 0),
        ];
      });
      return [
        district,
        n(due),
        has('district', district, due),
        ...cells,
        n(own(divisors.districts, district)!),
      ];
    }),
    foot: upper
      ? [
          [m.columns.has, '', '', ...parties.map((party, at) => has('party', party, partySeats[at]!))],
          [m.columns.due, '', '', ...partySeats.map(n)],
          [columns.partyDivisor, '', '', ...parties.map((party) => n(own(divisors.parties, party)!))],
        ]
      : [],
  });
  marks.addLegend(page);
  if (signs.some((row) => row.includes('?'))) page.paragraph(m.open);
}
