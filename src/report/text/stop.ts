import { drawMembers, lotOutcomes } from '../../election/draws.js';
import { translateResult } from '../../election/names.js';
import type { LotRequiredResult, NoSolutionResult, TiedEntry } from '../../election/result.js';
import { semicolon } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { terminalWords } from '../../language/words.js';
import { describeDeadEnd } from '../describe/dead-end.js';
import { describeDraw, describeEntry, describeTie } from '../describe/lots.js';
import type { Page } from './layout.js';

const MOST_LINES = 60;

/** A tie or a dead end, for every command that can meet one. */
export function addStop(page: Page, result: LotRequiredResult | NoSolutionResult, language: Language): Page {
  if (result.status === 'lot-required') return addLot(page, result, language);
  const { heading, proof, advice } = describeDeadEnd(translateResult(result, language), language);
  return page.paragraph(heading, 'bad').paragraph(proof).paragraph(advice);
}

function addLot(page: Page, given: LotRequiredResult, language: Language): Page {
  const result = translateResult(given, language);
  const m = terminalWords[language];
  const { step, tied, draws, election } = result;
  const { heading, cause } = describeTie(result, language);
  const rest = (count: number): unknown => count > MOST_LINES && page.paragraph(m.more(count - MOST_LINES));
  page.paragraph(heading, 'warning').paragraph(cause);
  const byOldSystem = new Set(
    result.parts?.flatMap(({ procedure, districts }) =>
      procedure === 'hagenbach-bischoff' ? districts : [],
    ),
  );
  if (step === 'lists' && tied.some(({ district }) => byOldSystem.has(district!)))
    page.paragraph(m.noCandidates);
  page.table({
    head: [m.inQuestion, step === 'guarantee' ? m.columns.guaranteed : m.columns.seats],
    rows: tied
      .slice(0, MOST_LINES)
      .map((entry) => [describeEntry(entry, language), m.range(entry.min, entry.max)]),
  });
  rest(tied.length);

  const outcomes = lotOutcomes(result);
  if (outcomes) {
    page.paragraph(m.outcomes(outcomes.length));
    page.list(
      outcomes.map((winners, index) => [
        `${index + 1}.`,
        winners.map((entry) => describeEntry(entry, language)).join(semicolon(language)),
      ]),
    );
  } else {
    const shown = draws.slice(0, MOST_LINES);
    const members = drawMembers(tied, shown);
    page.paragraph(m.conditions);
    page.list(
      shown.map((draw, index) => [
        '-',
        describeDraw(
          draw,
          members[index]!.map((place) => tied[place]!),
          language,
        ),
      ]),
    );
    rest(draws.length);
  }

  const asJson = ({ min: _min, max: _max, ...entry }: TiedEntry): string =>
    `{${Object.entries(entry)
      .map(([key, value]) => `"${key}": ${JSON.stringify(value)}`)
      .join(', ')}}`;
  // This goes into the document, so it has the names that stand there.
  const written = (entry: TiedEntry): string => asJson(given.tied[tied.indexOf(entry)]!);
  const winners = outcomes ? outcomes[0]!.map(written) : [written(tied[0]!), '…'];
  const [open, close] = election.lots ? ['', ''] : ['"lots": [', ']'];
  page.paragraph(outcomes ? m.record : m.recordAll);
  page.verbatim([
    `${open}{"step": "${step}", "winners": [`,
    ...winners.map((line, index) => `  ${line}${index < winners.length - 1 ? ',' : ''}`),
    `]}${close}`,
  ]);
  return page.paragraph(election.lots ? m.appendLot : m.convert);
}
