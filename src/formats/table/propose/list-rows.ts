// The rows of a table of lists or candidates.
import { say } from '../../../language/language.js';
import { tableWords } from '../../../language/words.js';
import { roughly } from '../grid.js';
import { isAmong, type MapRole, PLACE_FIGURES } from '../map/map.js';
import { isLabelRole, type Role } from '../vocabulary.js';
import { type Draft, mark, type Row } from './draft.js';
import { partiesOf } from './party-names.js';
import type { Proposal } from './proposal.js';
import { textAt } from './table.js';

export const TOTALS: unknown[] = ['total', 'votes', 'partyVotes'];
/** What may stand among a list's candidates. */
const OF_LIST: unknown[] = [...TOTALS, 'candidateVotes', 'additionalVotes'];

/** The column of parties also has totals and other figures, and that of candidates may have their list's votes. */
export function listRows(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  const [lists, people = -1] = [draft.of('parties')!, draft.of('candidates')];
  const rows = draft.used.filter(({ said }) => !said.has(lists));
  const [counts, ofLists] = [
    draft.allOf('personalVotes', 'votes', 'candidateVotes', 'additionalVotes'),
    draft.allOf('votes', 'candidateVotes'),
  ];
  const has = ({ index }: Row, columns: number[]): boolean =>
    columns.some((at) => textAt(table, index, at) !== '');
  const labels = new Set(rows.map((row) => draft.labelIn(row, lists)).filter(Boolean));
  // A party may well be called "Liste" or "Name".
  const isName = (label: string): boolean =>
    !proposal.role(label) || isLabelRole(proposal.role(label)) || proposal.isSuspect(label);
  draft.parties = partiesOf([...labels].filter(isName), table.place, proposal);

  /** For a row that is no list's or candidate's own: the column that says so, and its word. No label means a total. */
  const wordOf = (row: Row): [column: number, word: Role] | undefined => {
    const [party, person] = [draft.labelIn(row, lists), draft.labelIn(row, people)];
    const word = proposal.role(person || party);
    if (person !== '')
      return [...OF_LIST, 'blankVotes'].includes(word) || proposal.option(person) === 'ignore'
        ? [people, word!]
        : undefined;
    if (draft.parties.has(party)) return people >= 0 && has(row, counts) ? [people, 'total'] : undefined;
    return party !== '' ? [lists, word ?? 'other'] : has(row, counts) ? [lists, 'total'] : undefined;
  };
  const words = rows.map(wordOf);
  // Without another source of the lists' votes, these stand in rows of their own among the candidates.
  const amid = people >= 0 && !proposal.hasVotes && !rows.some((row, at) => !words[at] && has(row, ofLists));
  const outright = words.some((each) => each?.[1] === 'partyVotes');
  const headings = new Set<string>();
  let open = '';
  for (const [at, row] of rows.entries()) {
    const label = draft.labelIn(row, lists);
    const [by, word] = words[at] ?? [];
    if (draft.parties.has(label)) [row.party, open] = [label, label];
    else if (by !== lists && label !== '')
      mark(row, lists, TOTALS.includes(proposal.role(label)) ? 'total' : 'ignore');
    if (by === undefined || (by === people && !amid && draft.labelIn(row, people) === '')) continue;
    let role: MapRole = TOTALS.includes(word) ? 'total' : word === 'void' ? 'blankOrInvalid' : 'ignore';
    if (by === lists && isAmong(PLACE_FIGURES, word)) role = word;
    if (OF_LIST.includes(word) && (by === people || (amid && open !== ''))) {
      // A total before the additional votes, or beside a row of party votes, is that of the candidates alone.
      const partial = word === 'total' && (!amid || outright || words[at + 1]?.[1] === 'additionalVotes');
      if (partial || word === 'candidateVotes') role = amid && row.party === '' ? 'ignore' : 'total';
      else role = !amid ? 'ignore' : word === 'additionalVotes' ? word : 'votes';
      if (row.party === '' && role !== 'total') headings.add(open);
      if (role !== 'total') row.party ||= open;
    }
    mark(row, by, role);
    if (role === 'votes') open = '';
    if (role === 'votes' && word === 'total') proposal.notice(table.place, say(tableWords).totalsAsVotes);
    if (role === 'seats') row.seats = roughly(table.rows[row.index]![counts[0] ?? -1]);
  }
  for (const row of rows)
    if (headings.has(draft.labelIn(row, lists))) row.said.set(lists, { role: 'party', fill: true });
}
