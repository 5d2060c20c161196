import { resolveRules } from '../../election/check/rules.js';
import { own } from '../../election/records.js';
import type { DistrictsResult, Result, Settled } from '../../election/result.js';
import type { Candidate } from '../../election/types.js';
import { formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { terminalWords } from '../../language/words.js';
import { formatVotes } from '../describe/division.js';
import { describeDrawnLot } from '../describe/lots.js';
import { Divider } from '../divider.js';
import { type ListView, type ResultView, viewResult } from '../view.js';
import { electionPage } from './head.js';
import { type Cell, Page } from './layout.js';
import { addLists } from './lower.js';
import { addStop } from './stop.js';
import { addDistricts, addParties } from './upper.js';

/** What `allocate` prints. */
export function resultText(result: Result, language: Language, color = false): string {
  const m = terminalWords[language];
  const page = electionPage(result.election, language, color);
  if (result.status !== 'complete') return String(addStop(addLots(page, result, language), result, language));

  const view = viewResult(result);
  const seated = view.parties.filter(({ seats }) => seats > 0).sort((a, b) => b.seats - a.seats);
  page.heading(
    m.outcome(
      view.size,
      seated.map(({ name, seats }) => `${name} ${formatNumber(seats, language)}`).join(', '),
    ),
  );
  if (view.fromPopulations) addDistricts(page, view.districts, language);
  addParties(page, view, language);
  addLists(page, view, language);
  if (view.hasCandidates) addElected(page, view, language);
  return String(addLots(page, result, language));
}

/** What `districts` prints. */
export function districtsText(result: DistrictsResult, language: Language, color = false): string {
  const { title, districts } = result.election;
  const page = new Page(color);
  if (title) page.heading(title);
  if (result.status !== 'complete') return String(addStop(page, result, language));
  const [divider, rules] = [new Divider(result), resolveRules(result.election.rules)];
  const rows = districts.map(({ name, population }) => {
    const seats = own(result.districtSeats, name)!;
    return { name, population, seats, division: divider.district(name, population, seats, rules) };
  });
  addDistricts(page, rows, language);
  return String(addLots(page, result, language));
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
  const drawn = view.lots.find(({ step }) => step === 'candidates')?.tied ?? [];
  const rowsOf = ({ district, party, elected, substitutes, vacant }: ListView): Cell[][] => {
    const byLot = drawn.some((entry) => entry.district === district && entry.party === party);
    const person = ({ name, id, votes }: Candidate, standing: string, tone: 'strong' | 'faint'): Cell[] => [
      [...elected, ...substitutes].filter((other) => other.name === name).length > 1 && id !== undefined
        ? `${name} (${id})`
        : name,
      formatVotes(votes, language),
      [{ text: byLot && votes === elected.at(-1)?.votes ? `${standing}, ${m.byLot}` : standing, tone }],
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
}
