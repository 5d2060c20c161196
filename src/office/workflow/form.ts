// The order and the labels of the form, for the screen and for paper.
import type { Language } from '../../language/language.js';
import { figureWords } from '../../language/words.js';
import type { Ballot, Figures } from './model.js';

export interface Row {
  field: string;
  /** Under its section's title. */
  name: string;
  /** Standing alone. */
  label: string;
}

export interface Section {
  title: string;
  /** The list whose figures it holds. The ballots and the table of party votes have none. */
  list?: number;
  rows: Row[];
}

const byNumber = new Intl.Collator('en', { numeric: true }).compare;

/** "03 SVP". */
export function listName(
  { party, names, number }: Omit<Ballot['lists'][number], 'candidates'>,
  language: Language,
): string {
  const name = names?.[language] ?? party;
  return number === undefined ? name : `${number} ${name}`;
}

/** The places of a ballot's lists, by their numbers where all have one. */
export function listOrder({ lists }: Ballot): number[] {
  const places = [...lists.keys()];
  if (lists.some(({ number }) => number === undefined)) return places;
  return places.sort((a, b) => byNumber(lists[a]!.number!, lists[b]!.number!));
}

/**
 * Every field of the figures, once. A list with additional votes or unchanged ballots has a section that
 * adds up to its party votes; the party votes of the others share one table, ahead of their candidates.
 */
export function formSections(ballot: Ballot, figures: Figures, language: Language): Section[] {
  const m = figureWords[language];
  const ballots = (
    [
      'eligibleVoters',
      'ballotsReceived',
      'blankBallots',
      'invalidBallots',
      'changedBallots',
      'blankVotes',
    ] as const
  )
    .filter((field) => figures[field] !== undefined)
    .map((field) => ({ field, name: m.fields[field], label: m.fields[field] }));
  const partyVotes: Row[] = [];
  const lists = listOrder(ballot).map((list): Section => {
    const title = listName(ballot.lists[list]!, language);
    const row = (field: string, name: string): Row => ({
      field: `lists.${list}.${field}`,
      name,
      label: `${title}, ${name}`,
    });
    const optional = (field: 'unchangedBallots' | 'additionalVotes'): Row[] =>
      figures.lists[list]![field] === undefined ? [] : [row(field, m.fields[field])];
    const people = ballot.lists[list]!.candidates.map((person, place) =>
      row(`candidates.${place}`, `${place + 1}. ${m.candidate(person)}`),
    );
    const rows = [...optional('unchangedBallots'), ...people, ...optional('additionalVotes')];
    if (rows.length > people.length) return { title, list, rows: [...rows, row('votes', m.fields.votes)] };
    partyVotes.push({ field: `lists.${list}.votes`, name: title, label: title });
    return { title: m.candidatesOf(title), list, rows };
  });
  return [{ title: m.ballots, rows: ballots }, { title: m.fields.votes, rows: partyVotes }, ...lists].filter(
    ({ rows }) => rows.length > 0,
  );
}

/** Field to label, in the order of the form. */
export function fieldLabels(ballot: Ballot, figures: Figures, language: Language): Map<string, string> {
  return new Map(
    formSections(ballot, figures, language).flatMap(({ rows }) =>
      rows.map(({ field, label }) => [field, label]),
    ),
  );
}
