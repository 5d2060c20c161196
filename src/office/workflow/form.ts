// The order and the labels of the form, for the screen and for paper.
import { CIRCLE_FIELDS, FIELDS, type Field, type ListField } from '../../election/protocol.js';
import type { Language } from '../../language/language.js';
import { figureWords } from '../../language/words.js';
import { isTyped } from './figures.js';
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

/** The fields that a list has besides its party votes and its candidates'. */
export function listFieldsOf(list: Figures['lists'][number]): (Field & { key: ListField })[] {
  return FIELDS.filter((field) => field.level === 'list').filter(
    ({ key }) => key !== 'votes' && list[key] !== undefined,
  );
}

/**
 * Every field of the figures, once. A list with additional votes or unchanged ballots has a section that
 * adds up to its party votes; the party votes of the others share one table, ahead of their candidates.
 */
export function formSections(ballot: Ballot, figures: Figures, language: Language): Section[] {
  const m = figureWords[language];
  const ballots = CIRCLE_FIELDS.filter((field) => isTyped(field) && figures[field.key] !== undefined).map(
    ({ key }) => ({ field: key, name: m.fields[key], label: m.fields[key] }),
  );
  const partyVotes: Row[] = [];
  const lists = listOrder(ballot).map((list): Section => {
    const title = listName(ballot.lists[list]!, language);
    const row = (field: string, name: string): Row => ({
      field: `lists.${list}.${field}`,
      name,
      label: `${title}, ${name}`,
    });
    const own = listFieldsOf(figures.lists[list]!).filter(isTyped);
    const rowsOf = (fields: typeof own): Row[] => fields.map(({ key }) => row(key, m.fields[key]));
    const people = ballot.lists[list]!.candidates.map((person, place) =>
      row(`candidates.${place}`, `${place + 1}. ${m.candidate(person)}`),
    );
    const rows = [
      ...rowsOf(own.filter(({ partOf }) => partOf !== 'votes')),
      ...people,
      ...rowsOf(own.filter(({ partOf }) => partOf === 'votes')),
    ];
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
