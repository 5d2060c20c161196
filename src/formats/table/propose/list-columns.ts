// The columns of a table with a row for each list or candidate.
import { groupBy } from '../../../election/records.js';
import { sumOf } from '../../../exact/sum.js';
import { say } from '../../../language/language.js';
import { judgeWords, reasonWords, tableWords } from '../../../language/words.js';
import { roughly } from '../grid.js';
import { isAmong, PLACE_FIGURES } from '../map/map.js';
import type { Draft } from './draft.js';
import type { Proposal } from './proposal.js';
import { cellsOf, distinct, textAt } from './table.js';

const words = say(tableWords);

export function listColumns(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  const lacks = (role: string): void => {
    const others = draft.all(undefined).filter((column) => draft.isText(column) === (role === 'party'));
    const labels = others.map((column) => table.header[column]!).filter(Boolean);
    proposal.stop(table.at(-1, others[0] ?? 0), words.noColumn(role, labels), [], 'missing-column');
  };
  const party = draft.take('parties', 'party', 'name');
  // Under --layout lists, a second table may still have seats alone.
  if (party === undefined && (draft.allOf(...PLACE_FIGURES).length === 0 || draft.has('votes', 'partyVotes')))
    lacks('party');
  if (party === undefined) return;
  draft.take('alliance', 'alliance');
  draft.take('subAlliance', 'subAlliance');
  const headed = (pattern: RegExp): number | undefined =>
    draft
      .all('party', 'other', undefined)
      .find((column) => pattern.test(table.header[column]!) && !proposal.option(table.header[column]!));
  const group = headed(
    /^(?:n\S* (?:d\S+ )?)?(?:listen|list )?gr(?:upp[eo]|oupe?)(?: d[ei] listes?)?(?:[ _-]?(?:nr|no|nummer|number|id)\.?)?$/i,
  );
  const number = draft.give(
    draft.all('listNumber')[0] ?? draft.all('party').find((column) => !draft.isText(column)),
    'listNumber',
  );
  Object.assign(draft, { numbers: group ?? number ?? headed(/^n[ro°]\.?$/i), grouped: group !== undefined });

  // Beside a list's one row, "Kandidierende" is how many it has.
  for (const column of draft.all('candidate'))
    if (
      !draft.isText(column) &&
      draft.has('votes', 'partyVotes') &&
      !proposal.hasVotes &&
      draft.groups(party).length === table.rows.length
    )
      draft.words[column] = 'other';
  if (draft.take('candidates', 'candidate') === undefined) {
    draft.take('candidates', 'lastName');
    draft.take('candidates', 'name');
    draft.take(draft.of('candidates') === undefined ? 'candidates' : 'firstName', 'firstName');
  }
  if (draft.of('candidates') === undefined) unheadedNames(draft, proposal);
  const needed = proposal.needs === 'votes';
  if (draft.of('candidates') !== undefined) {
    repeatedVotes(draft, proposal);
    const personal =
      draft.take('personalVotes', 'candidateVotes', 'votes', 'total') ??
      draft.take('personalVotes', 'partyVotes');
    // Beside municipalities, "ID" is as likely theirs.
    draft.take(
      'candidateId',
      'candidateId',
      ...(draft.of('municipalities') === undefined ? ['id' as const] : []),
    );
    draft.take('elected', 'elected');
    draft.take('votes', 'partyVotes');
    for (const role of [
      'person',
      'birthYear',
      'incumbent',
      'printed',
      'occupation',
      'residence',
      'origin',
    ] as const)
      draft.give(draft.all(role)[0], role);
    const numbers = (column: number): boolean =>
      cellsOf(table, column).every(
        (cell) => typeof cell === 'string' && /^(?:\d+[a-z]?\.\d\d+|\d{4})$/.test(cell),
      );
    draft.give(
      draft.all('candidateNumber')[0] ??
        draft.all('other').find((column) => /^n(?:[ro°]|um)/i.test(table.header[column]!) && numbers(column)),
      'candidateNumber',
    );
    if (personal === undefined && needed) lacks('votes');
  } else {
    const votes = draft.take('votes', 'partyVotes', 'votes', 'total');
    const parts = draft.has('candidateVotes') && draft.has('additionalVotes');
    // Where another column says what each row counts, the figures' own header says nothing.
    const values = draft.side ? draft.all(undefined).filter((column) => !draft.isText(column)) : [];
    if (parts) draft.take('candidateVotes', 'candidateVotes');
    else if (votes === undefined && values.length === 1 && draft.side?.roleOf('Votes') === 'votes')
      draft.give(values[0], 'votes');
    else if (votes === undefined && needed && !proposal.hasVotes) lacks('votes');
  }
  if (draft.allOf('votes', 'candidateVotes').length > 0)
    draft.give(draft.all('additionalVotes')[0], 'additionalVotes');
  // Ballots that differ from list to list are the lists' own, and not the place's.
  const places = draft.groups();
  for (const [column, { role }] of draft.meanings)
    if (
      isAmong(PLACE_FIGURES, role) &&
      !/seats|population/.test(role) &&
      places.filter((rows) => distinct(table, rows, column).size > 1).length * 2 > places.length
    ) {
      draft.meanings.delete(column);
      draft.free.add(column);
      draft.words[column] = 'other';
    }
}

/** Where lists have several rows, a column of names that no two rows of a district share has the candidates. */
function unheadedNames(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  const unknown = draft.all('person', undefined).filter((column) => draft.isText(column));
  if (unknown.length === 0 || draft.groups(draft.of('parties')).length * 1.5 > table.rows.length) return;
  const places = draft.groups();
  const column = unknown.find(
    (own) => sumOf(places, (rows) => distinct(table, rows, own).size) > table.rows.length * 0.9,
  );
  if (draft.give(column, 'candidates') !== undefined)
    proposal.notice(table.place, words.asCandidates(table.header[column!]!));
}

/** A list's votes on each of its candidates' rows, under any header: the same within a list, and at least their sum. */
function repeatedVotes(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  if (draft.has('partyVotes') || proposal.hasVotes) return;
  const lists = draft.groups(draft.of('parties'));
  const figures = draft.all('total', 'votes', 'candidateVotes', undefined).slice(0, 50);
  const valuesOf = (column: number) =>
    lists.map((rows) => [...new Set([...distinct(table, rows, column)].map(roughly))]);
  const isRepeated = (column: number): boolean => valuesOf(column).every(({ length }) => length === 1);
  const own = figures.find((column) => draft.words[column] !== undefined && !isRepeated(column));
  if (own === undefined) return;
  const sums = lists.map((rows) => sumOf(rows, (row) => roughly(table.rows[row]![own]) ?? 0));
  const fitting = figures.filter(
    (column) =>
      isRepeated(column) &&
      valuesOf(column).every(([value = -1], at) => value >= sums[at]! && value <= sums[at]! * 20 + 100) &&
      new Set(valuesOf(column).flat()).size > Math.min(1, lists.length - 1),
  );
  const full = fitting.filter((column) => valuesOf(column).some(([value], at) => value !== sums[at]));
  const labels = full.map((column) => table.header[column]!);
  if (full.length > 1) proposal.stop(table.at(-1, full[1]!), words.twoColumns(labels), labels);
  // The candidates' sum alone lacks the additional votes.
  const column = draft.give(
    full[0] ?? fitting[0],
    full.length === 0 && draft.has('additionalVotes') ? 'candidateVotes' : 'votes',
  );
  if (column !== undefined) proposal.notice(table.place, words.asListVotes(table.header[column]!));
}

/** Under rules with alliances, a column that gives some of a district's lists a common mark is not dropped unasked. */
export function unheadedAlliances(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  const kept = (column: number): boolean => proposal.option(table.header[column]!) === 'keep';
  const open = [...draft.free].filter(
    (column) => kept(column) || [undefined, 'id'].includes(draft.words[column]),
  );
  if (open.length === 0 || draft.allOf('alliance', 'subAlliance').length > 1) return;
  const lists = new Set(draft.groups(draft.of('parties')).map(([first]) => first));
  const places = draft.groups().map((rows) => rows.filter((row) => lists.has(row)));
  const marked = open.flatMap((column) => {
    const marks = places.map((rows) => [...groupBy(rows, (row) => textAt(table, row, column))]);
    const given = (own: (typeof marks)[number]): number[] =>
      own.flatMap(([mark, rows]) => (mark === '' || mark === '0' ? [] : rows.length));
    const allied = sumOf(
      marks.flatMap((own) => (own.length > 1 ? given(own).filter((size) => size > 1) : [])),
    );
    const counts = cellsOf(table, column)
      .map(roughly)
      .some((value = 0) => !Number.isInteger(value) || value > 999);
    return allied > 0 && !counts && allied * 2 >= sumOf(marks.flatMap(given)) ? [{ column, allied }] : [];
  });
  // An alliance has more members than its sub-alliances.
  for (const { column } of marked.sort((one, other) => other.allied - one.allied)) {
    const label = table.header[column]!;
    if (kept(column)) draft.give(column, draft.of('alliance') === undefined ? 'alliance' : 'subAlliance');
    else proposal.judge(label, proposal.alliances ? 'doubt' : 'out', say(reasonWords).alliance);
    if (!kept(column) && proposal.alliances)
      proposal.ask(table.at(-1, column), say(judgeWords).alliance(label));
  }
}
