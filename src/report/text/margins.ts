import type {
  Direction,
  ListMargins,
  Margins,
  MarginsOptions,
  Undecided,
  Unsettled,
} from '../../analysis/margins/types.js';
import { resolveRules } from '../../election/check/rules.js';
import { titleIn, translate } from '../../election/names.js';
import type { Election } from '../../election/types.js';
import { formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { marginWords, terminalWords } from '../../language/words.js';
import { formatVotes } from '../describe/division.js';
import { describeEntry } from '../describe/lots.js';
import {
  describeChange,
  describeMoves,
  describeQuorumMargin,
  describeRace,
  movers,
} from '../describe/margins.js';
import { describeRules } from '../describe/rules.js';
import { Page } from './layout.js';

const DIRECTIONS = ['gain', 'loss'] as const;
const NONE = '–';
const MARKS = { 'lot-required': '*', 'no-solution': '!' } as const;
const MOST_UNDECIDED = 3;

/** What `margins` prints. `options` are those that the margins were found with. */
export function marginsText(
  election: Election,
  given: Margins,
  { party, district }: MarginsOptions,
  language: Language,
  color = false,
): string {
  const m = marginWords[language];
  const margins = translate(given, election, language);
  const title = titleIn(election, language);
  const rules = resolveRules(election.rules);
  const page = new Page(color);
  if (title) page.heading(title);
  page.paragraph(describeRules(rules, language).join(' '));
  const hasLots = election.lots?.some(({ step }) => ['parties', 'guarantee', 'lists'].includes(step));
  const only = describeEntry(translate({ district, party }, election, language), language);
  page.paragraph([m.meaning, hasLots && m.lotsStand, only && m.only(only)].filter(Boolean).join(' '));

  addClosestSeats(page, margins, language);
  if (Object.keys(rules.quorum).length > 0 && (margins.nearQuorum.length > 0 || !only)) {
    page.heading(m.nearQuorum);
    if (margins.nearQuorum.length === 0) page.paragraph(m.noneNear);
    page.list(
      margins.nearQuorum.map((each) => [
        describeEntry({ region: each.region, party: each.party }, language),
        describeQuorumMargin(each, language),
      ]),
    );
  }
  if (margins.closestCandidates.length > 0) {
    page
      .heading(m.closestCandidates)
      .list(
        margins.closestCandidates.map((race) => [
          race.lead > 0 ? m.lead(formatVotes(race.lead, language)) : m.level,
          describeRace(race, language),
        ]),
      );
  }
  if (margins.parties.length > 0) addParties(page, margins, language);
  if (margins.lists.length > 0) addLists(page, margins.lists, language);
  if (margins.unsettled) addUnsettled(page, margins.unsettled, language);
  return String(page);
}

/** There is usually a tie one vote short of the margin, so that one is not mentioned. */
function undecidedOf(list: ListMargins, direction: Direction): Undecided | null {
  const undecided = list[`${direction}Undecided`];
  return undecided && undecided.votes + 1 !== list[direction] ? undecided : null;
}

function addClosestSeats(page: Page, { closestSeats, lists, unsettled }: Margins, language: Language): void {
  const m = marginWords[language];
  page.heading(m.closestSeats);
  const horizon = unsettled?.closestSeatsAtLeast;
  if (horizon !== undefined) page.paragraph(m.unsettled.closestSeats(horizon));
  else if (closestSeats.length === 0) page.paragraph(m.noSeatMoves);
  page.list(
    closestSeats.flatMap((change, rank) =>
      [describeChange(change, language), ...describeMoves(change.moves, language)].map(
        (line, index) => [index === 0 ? `${rank + 1}.` : '', line] as const,
      ),
    ),
  );

  // A lot that is nearer than these seats matters as much to a recount.
  const reach = closestSeats.at(-1)?.votes ?? Number.POSITIVE_INFINITY;
  const undecided = lists
    .flatMap((list) =>
      DIRECTIONS.flatMap((direction) => {
        const found = undecidedOf(list, direction);
        return found && found.votes <= reach ? [{ ...list, ...found, direction }] : [];
      }),
    )
    .sort((a, b) => a.votes - b.votes)
    .slice(0, MOST_UNDECIDED);
  page.list(
    undecided.map((each) => [MARKS[each.status], m.undecided[each.status](describeChange(each, language))]),
  );
}

function addParties(page: Page, { parties }: Margins, language: Language): void {
  const m = marginWords[language];
  const { columns } = terminalWords[language];
  page
    .heading(m.parties)
    .paragraph(m.partiesMeaning)
    .table({
      head: [columns.party, columns.seats, ...DIRECTIONS.flatMap((each) => [m.columns[each], m.columns.in])],
      rows: parties.map(({ party, seats, gain, loss }) => [
        party,
        formatNumber(seats, language),
        ...[gain, loss].flatMap((change) =>
          change ? [formatNumber(change.votes, language), change.district] : [NONE, ''],
        ),
      ]),
      left: [0, 3, 5],
    });
}

function addLists(page: Page, lists: readonly ListMargins[], language: Language): void {
  const m = marginWords[language];
  const { columns } = terminalWords[language];
  const notes = new Set<keyof typeof m.notes>();
  const cells = (list: ListMargins, direction: Direction): string[] => {
    const [votes, undecided] = [list[direction], undecidedOf(list, direction)];
    if (votes === null) notes.add('none');
    if (undecided) notes.add(undecided.status);
    const before = undecided ? `(${formatNumber(undecided.votes, language)}${MARKS[undecided.status]}) ` : '';
    const here = list[`${direction}Moves`]?.lists.filter(({ district }) => district === list.district) ?? [];
    return [
      before + (votes === null ? NONE : formatNumber(votes, language)),
      movers(here, direction === 'gain' ? -1 : 1),
    ];
  };

  const byDistrict = new Map<string, string[][]>();
  for (const list of lists) {
    const row = [
      list.party,
      formatVotes(list.votes, language),
      formatNumber(list.seats, language),
      ...DIRECTIONS.flatMap((direction) => cells(list, direction)),
    ];
    if (!byDistrict.get(list.district)?.push(row)) byDistrict.set(list.district, [row]);
  }
  page.heading(m.lists).paragraph(m.listsMeaning);
  for (const [note, text] of Object.entries(m.notes))
    if (notes.has(note as never)) page.paragraph(text, 'faint');
  const head = [columns.votes, columns.seats, m.columns.gain, m.columns.from, m.columns.loss, m.columns.to];
  for (const [district, rows] of byDistrict) page.table({ head: [district, ...head], rows, left: [0, 4, 6] });
}

function addUnsettled(page: Page, { lists, parties }: Unsettled, language: Language): void {
  const m = marginWords[language];
  const { columns } = terminalWords[language];
  const bound = (votes: number | null): string =>
    votes === null ? NONE : `≥ ${formatNumber(votes, language)}`;
  page.heading(m.unsettled.title);
  if (parties.length > 0) page.paragraph(m.unsettled.parties(parties.join(', ')));
  if (lists.length === 0) return;
  page.paragraph(m.unsettled.lists).table({
    head: [columns.district, columns.party, m.columns.gain, m.columns.loss],
    rows: lists.map((list) => [list.district, list.party, bound(list.gainAtLeast), bound(list.lossAtLeast)]),
    left: [0, 1],
  });
}
