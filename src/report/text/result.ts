import type { Changes } from '../../analysis/changes.js';
import { checkElection } from '../../election/check.js';
import { translate, translateResult } from '../../election/names.js';
import type { CompleteResult, DistrictsResult, Result, Settled } from '../../election/result.js';
import type { Candidate } from '../../election/types.js';
import { formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { changeWords, glossaryWords, terminalWords } from '../../language/words.js';
import { capitalised } from '../../language/writing.js';
import { describeChanges, formatChange } from '../describe/changes.js';
import { formatVoterShare, formatVotes } from '../describe/division.js';
import { describeDrawnLot, describeTiedSubstitutes } from '../describe/lots.js';
import { candidateMark, sharedNames } from '../steps/decisions.js';
import { districtsStep } from '../steps/districts.js';
import { reportSteps } from '../steps/steps.js';
import type { Mark } from '../steps/table.js';
import { type ListView, type ResultView, viewDistricts, viewResult } from '../view.js';
import { addPartNotes, electionPage } from './head.js';
import { type Cell, Page } from './layout.js';
import { addStep } from './steps.js';
import { addStop } from './stop.js';

/** What `allocate` prints. */
export function resultPage(given: Result, language: Language, color = false, changes?: Changes): Page {
  const result = translateResult(given, language);
  const m = terminalWords[language];
  const page = electionPage(result, language, color);
  if (given.status !== 'complete')
    return addStop(addLots(addPartNotes(page, result, language), result, language), given, language);

  const view = viewResult(result as CompleteResult);
  const seated = view.parties.filter(({ seats }) => seats > 0).sort((a, b) => b.seats - a.seats);
  page.heading(
    m.outcome(
      view.filled,
      seated.map(({ name, seats }) => `${name} ${formatNumber(seats, language)}`).join(', '),
    ),
  );
  addPartNotes(page, result, language);
  if (changes) addChanges(page, view, translate(changes, given.election, language), language);
  for (const step of reportSteps(view, language, 'brief')) addStep(page, step, language);
  if (view.hasCandidates) addElected(page, view, language);
  return addLots(page, result, language);
}

export const resultText = (...given: Parameters<typeof resultPage>): string => String(resultPage(...given));

/** What `districts` prints. */
export function districtsText(given: DistrictsResult, language: Language, color = false): string {
  const result = translateResult(given, language);
  const { title } = result.election;
  const page = new Page(color);
  if (title) page.heading(title);
  if (given.status !== 'complete') return String(addStop(page, given, language));
  const election = checkElection(result.election, { needs: 'populations' });
  addStep(page, districtsStep(viewDistricts(result, election), language, 'brief'), language);
  return String(addLots(page, result, language));
}

function addChanges(page: Page, { parties }: ResultView, changes: Changes, language: Language): void {
  const [m, Term] = [changeWords[language], capitalised(glossaryWords[language])];
  const rows = parties
    .toSorted((a, b) => b.seats - a.seats)
    .map(({ name, seats, shares }) => {
      const change = formatChange(changes, name, language);
      return [
        name,
        formatNumber(seats, language),
        change.seats,
        formatVoterShare(shares.voters, language),
        change.share,
      ];
    });
  page.heading(m.title).table({ head: [Term.party, Term.seats, m.seats, Term.voterShare, m.share], rows });
  page.paragraph(describeChanges(changes, language));
}

function addLots(page: Page, { lots }: Settled, language: Language): Page {
  return lots
    ? page
        .heading(terminalWords[language].lots)
        .list(lots.map((lot) => ['-', describeDrawnLot(lot, language)]))
    : page;
}

/** Only lists with a seat: the others have nobody to stand in for. */
function addElected(page: Page, view: ResultView, language: Language): void {
  const m = terminalWords[language];
  const rowsOf = (list: ListView): Cell[][] => {
    const { party, elected, substitutes, vacant } = list;
    const shared = sharedNames(list);
    const marks: Partial<Record<Mark, string>> = { lot: m.byLot, open: m.lotOpen };
    const why = (candidate: Candidate): string | undefined => marks[candidateMark(view, list, candidate)!];
    const person = ({ name, id, votes }: Candidate, standing: string, tone: 'strong' | 'faint'): Cell[] => [
      shared.has(name) && id !== undefined ? `${name} (${id})` : name,
      formatVotes(votes, language),
      [{ text: [standing, why({ name, votes })].filter(Boolean).join(', '), tone }],
    ];
    return [
      ...elected.map((candidate) => person(candidate, m.isElected, 'strong')),
      ...(vacant > 0 ? [['', '', [{ text: m.vacant(vacant), tone: 'warning' }]] satisfies Cell[]] : []),
      ...substitutes.map((candidate, index) => person(candidate, m.substitute(index + 1), 'faint')),
    ].map((row, index) => [index === 0 ? party : '', ...row]);
  };
  page.heading(m.elected);
  for (const { name, lists } of view.districts) {
    const rows = lists.flatMap((list) => (list && list.seats > 0 ? rowsOf(list) : []));
    if (rows.length > 0)
      page.table({
        head: [name, m.columns.candidate, m.columns.candidateVotes, m.columns.standing],
        rows,
        left: [0, 1, 3],
      });
  }
  const open = describeTiedSubstitutes(view.result, language);
  if (open) page.paragraph(`${open} ${m.recordOrder}`);
}
