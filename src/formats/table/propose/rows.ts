// What each row's labels say: places, totals, parties, other figures, and what is left out.
import { groupBy } from '../../../election/records.js';
import { say } from '../../../language/language.js';
import { nameKey } from '../../../language/spelling.js';
import { tableWords } from '../../../language/words.js';
import { isNumeric, isYear, roughly } from '../grid.js';
import { fillDown } from '../map/keys.js';
import { isAmong, LIST_FIGURES, type MapRole, NAMING_ROLES, PLACE_FIGURES } from '../map/map.js';
import {
  isLabelRole,
  isPart,
  isStatistic,
  isWholeArea,
  measureOf,
  splitSeats,
  totalOf,
} from '../vocabulary.js';
import { type Draft, mark, type Row } from './draft.js';
import { partiesOf } from './party-names.js';
import type { Proposal } from './proposal.js';
import { lacksSeats } from './seats.js';
import { cellsOf, textAt } from './table.js';

const TOTALS: unknown[] = ['total', 'votes', 'partyVotes'];

export function proposeRows(draft: Draft, proposal: Proposal): void {
  draft.naming = draft.allOf(...NAMING_ROLES);
  const { table, naming, side } = draft;
  // Alle is a place in the Jura. Where it is a total, its figures will show that.
  const isTotal = (label: string): boolean => TOTALS.includes(proposal.role(label)) && !/^alle$/i.test(label);
  const written = table.rows.map((_, row) => naming.map((column) => textAt(table, row, column)));
  const [inDistrict, inMunicipality] = (['districts', 'municipalities'] as const).map((role) =>
    naming.indexOf(draft.of(role)!),
  ) as [number, number];
  const first = written.find((labels) => !labels.some(isTotal) && labels.some(Boolean));
  // A district may be named only on the row of its sums, below its municipalities.
  const upward =
    first?.[inDistrict] === '' &&
    inMunicipality >= 0 &&
    written.every(
      (labels) => !labels[inDistrict] || !labels[inMunicipality] || isTotal(labels[inMunicipality]!),
    );
  fillMerged(draft, written, isTotal, upward ? inDistrict : -1);
  draft.rows = written.map((labels, index) => ({
    index,
    labels,
    said: new Map(),
    district: labels[inDistrict] ?? table.about?.district ?? '',
    municipality: labels[inMunicipality] ?? table.about?.municipality ?? '',
    party: '',
  }));
  for (const row of upward ? draft.rows.toReversed() : []) {
    const below = draft.rows[row.index + 1]?.district ?? '';
    if (row.district === '' && row.municipality !== '' && !isTotal(row.municipality))
      row.district = totalOf(below) || below;
  }
  const labelIn = (row: Row, column: number): string => row.labels[naming.indexOf(column)]!;
  for (const row of side && !table.turned ? draft.rows : []) {
    const role = side!.roleOf(labelIn(row, side!.column));
    mark(row, side!.column, role);
    if (role === 'votes') row.kind = undefined;
  }
  if (naming.length === 1) headings(draft, proposal);
  seatsInLabels(draft, proposal);
  placeRows(draft, proposal, isTotal);
  if (draft.of('parties') !== undefined) listRows(draft, proposal, labelIn);
  const leftOut = draft.rows.flatMap((row) =>
    [...row.said].flatMap(([column, { role }]) => (role === 'ignore' ? labelIn(row, column) : [])),
  );
  if (leftOut.some(Boolean))
    proposal.notice(table.place, say(tableWords).leftOut([...new Set(leftOut)].filter(Boolean)));
  markSubtotals(draft, proposal);
  draft.unseated = lacksSeats(draft, proposal) && !draft.rows.some(({ seats }) => seats);
}

/** Merged cells leave a name on the first of its rows only. A table that repeats names has merely lost one. */
function fillMerged(
  draft: Draft,
  written: string[][],
  isTotal: (label: string) => boolean,
  spared: number,
): void {
  const meanings = draft.naming.map((column) => draft.meanings.get(column)!);
  const outermost = meanings.findIndex(({ role }) => role === 'districts');
  const trial = written.map((labels) => [...labels]);
  for (const level of new Set([
    meanings.findIndex(({ role }) => role === 'labels'),
    outermost,
    ...meanings.keys(),
  ])) {
    const meaning = meanings[level];
    if (!meaning || meaning.role === 'candidates' || level === spared || meanings.length === 1) continue;
    const inner = (labels: string[]): string[] =>
      labels.filter((_, at) => (level === outermost ? at !== level : at > level));
    const outer = (at: number): boolean =>
      at === level || (at < level && (level !== outermost || meanings[at]!.role === 'labels'));
    const paths = written.flatMap((labels, row) =>
      labels[level] && !labels.some(isTotal) && inner(labels).some(Boolean)
        ? trial[row]!.filter((_, at) => outer(at)).join('\n')
        : [],
    );
    const gaps = written.some(
      (labels, row) => row > 0 && labels[level] === '' && inner(labels).some(Boolean),
    );
    const once = new Set(paths).size === paths.length && written.some((labels) => labels[level]);
    // Candidates may stand under a row that names both their district and their list.
    const nested =
      level === outermost &&
      meanings.at(-1)!.role === 'candidates' &&
      written.every((labels) => labels[level] || !labels.at(-2));
    meaning.fill = (gaps && (once || nested || meaning.fill)) || undefined;
    fillDown(
      trial,
      meanings.map((_, at) => at === level && meaning.fill === true),
      outermost,
    );
  }
  fillDown(
    written,
    meanings.map(({ fill }) => fill === true),
    outermost,
  );
}

/** In a table with one column of names, a district's row may head rows of its lists, or of its several figures. */
function headings(draft: Draft, proposal: Proposal): void {
  const {
    table,
    rows,
    naming: [column = 0],
  } = draft;
  const [votes, seats] = [draft.allOf('votes', 'party'), draft.of('seats')];
  const given = (row: Row | undefined, columns: (number | undefined)[]): boolean =>
    row !== undefined && columns.some((at) => isNumeric(table.rows[row.index]![at ?? -1] ?? ''));
  const isName = ({ labels: [label] }: Row): boolean => label !== '' && proposal.role(label!) === undefined;
  const lists = draft.of('parties') !== undefined;
  const measure = (row?: Row) => (row && !lists ? measureOf(row.labels[0]!) : undefined);
  const byLabel = groupBy(rows, ({ labels }) => labels[0]);
  const heads = rows.filter((row, at) => {
    const [next, bare] = [rows[at + 1], !given(row, votes)];
    if (!isName(row) || !next) return false;
    if (
      lists &&
      (bare ? given(next, votes) || given(next, [seats]) : given(row, [seats]) && !given(next, [seats]))
    )
      return byLabel.get(row.labels[0])!.length === 1;
    if (lists) return false;
    const block = rows.slice(at + 1, at + 6).map(measure);
    return bare
      ? block[0] !== undefined && block.includes('votes')
      : block[0] !== undefined && block.includes('seatsWon') && lacksSeats(draft, proposal);
  });
  const labels = rows.filter(isName).map((row) => row.labels[0]);
  if (heads.length < 2 || heads[0] !== rows.find(isName) || table.about?.district) return;
  if (lists ? new Set(labels).size * 1.2 > labels.length : heads.length < labels.length) return;
  let district = '';
  const unseated = lacksSeats(draft, proposal) && !heads.some(({ labels }) => splitSeats(labels[0]!));
  for (const row of rows) {
    const label = row.labels[0]!;
    if (heads.includes(row)) {
      const { name, seats } = splitSeats(label, unseated) ?? { name: label };
      const sums = lists && given(row, votes);
      row.said.set(column, {
        ...(sums ? { role: 'total', district: name } : { role: 'district', name }),
        seats,
        fill: true,
      });
      Object.assign(row, { seats, kind: sums ? 'total' : given(row, votes) ? undefined : 'read' });
      district = name;
    } else if (measure(row)) {
      mark(row, column, measure(row) === 'seatsWon' && !unseated ? 'ignore' : measure(row)!);
      if (measure(row) === 'votes') row.kind = undefined;
    } else if (!lists) continue;
    Object.assign(row, { district, municipality: '' });
  }
}

/** "Uster (16 Sitze)", or where all districts are written so and nothing else has their seats, "Uster (16)". */
function seatsInLabels(draft: Draft, proposal: Proposal): void {
  const column = draft.of('seats');
  if (column !== undefined && cellsOf(draft.table, column).length > 1) return;
  const level = draft.of('districts') === undefined ? 'municipality' : 'district';
  const labels = [...new Set(draft.rows.map((row) => row[level]))].filter(
    (label) => label && !proposal.role(label),
  );
  const numbers = labels.map((label) => splitSeats(label, true)?.seats);
  const counting = numbers.every((number, at) => number === numbers[0]! + at) && numbers[0] === 1;
  const bare = lacksSeats(draft, proposal) && !counting && numbers.every((number = 999) => number < 100);
  for (const row of draft.rows) {
    const split = proposal.option(row[level]) ? undefined : splitSeats(row[level], bare);
    if (split) Object.assign(row, { [level]: split.name, seats: split.seats });
  }
}

function placeRows(draft: Draft, proposal: Proposal, isTotal: (label: string) => boolean): void {
  const { table, naming } = draft;
  const [sizes, places] = [draft.allOf('seats', 'population'), draft.allOf('districts', 'municipalities')];
  const counts = draft.allOf(...PLACE_FIGURES, ...LIST_FIGURES, 'party', 'total');
  const [district, municipality, parties] = [
    draft.of('districts'),
    draft.of('municipalities'),
    draft.of('parties'),
  ];
  // Where a row needs no more than its district's name, a name alone is a district yet to be counted.
  const hasHeadings = sizes.length > 0 || naming.some((column) => column !== district);
  const isForeign = (label: string, cells: unknown[]): boolean => {
    const role = proposal.role(label);
    if (role === 'seats' || proposal.option(label) === 'ignore' || (role === 'other' && isPart(label)))
      return true;
    // An earlier election's row below each district.
    if (
      isYear(label) &&
      draft.rows.filter(({ labels }) => labels[0] === label).length > 1 &&
      naming.length === 1
    )
      return true;
    // A district may be called "Platz" or "Area 2000". Its seats show that it is one.
    const seated = sizes.some((column) => /^[1-9][\d'’ ]*$/.test(String(cells[column])));
    const whole = counts.some((column) => /^\d[\d'’ ]*$/.test(String(cells[column])));
    if (proposal.isSuspect(label) && whole) return false;
    return ['other', 'birthYear', 'municipalityId'].includes(role!) && (isStatistic(label) || !seated);
  };
  let heading: string | undefined;
  for (const row of draft.used) {
    if (places.some((column) => row.said.has(column))) continue;
    const cells = table.rows[row.index]!;
    const others = row.labels.filter((label, at) => label !== '' && naming[at] !== district);
    const bare = others.length === 0 && !row.seats && counts.every((column) => (cells[column] ?? '') === '');
    const role = proposal.role(row.district || row.municipality);
    const foreign = places.find((column) => isForeign(row.labels[naming.indexOf(column)]!, cells));
    const placeless =
      row.district === '' &&
      (district !== undefined || (municipality !== undefined && row.municipality === ''));
    if (isAmong(['alliance', 'subAlliance', 'listNumber'] as const, role) && parties === undefined)
      mark(row, (row.district ? district : municipality)!, role);
    else if (foreign !== undefined || (bare && naming.length > 0 && (hasHeadings || row.district === ''))) {
      mark(row, foreign ?? district ?? naming[0]!, 'ignore');
      heading = foreign === undefined ? row.district : undefined;
      continue;
    } else if (isTotal(row.district) || (placeless && row.municipality === '')) row.sums = 'all';
    else if (isTotal(row.municipality)) row.sums = row.district === '' ? 'all' : 'district';
    [row.heading, heading] = [heading, undefined];
  }
}

/** The column of parties also has totals and other figures, and that of candidates may have their list's votes. */
function listRows(draft: Draft, proposal: Proposal, labelIn: (row: Row, column: number) => string): void {
  const { table } = draft;
  const [column, people] = [draft.of('parties')!, draft.of('candidates')];
  const rows = draft.used.filter(({ said }) => !said.has(column));
  const counts = draft.allOf('personalVotes', 'votes', 'candidateVotes', 'additionalVotes');
  const hasFigure = ({ index }: Row): boolean => counts.some((at) => textAt(table, index, at) !== '');
  // A party may well be called "Liste" or "Name".
  const isParty = (label: string): boolean =>
    label !== '' && (!proposal.role(label) || isLabelRole(proposal.role(label)) || proposal.isSuspect(label));
  draft.parties = partiesOf(
    new Set(rows.map((row) => labelIn(row, column)).filter(isParty)),
    table.place,
    proposal,
  );
  const kindOf = (row: Row): [column: number, role: ReturnType<Proposal['role']>] => {
    const [party, person] = [labelIn(row, column), people === undefined ? '' : labelIn(row, people)];
    if (person !== '')
      return [
        people!,
        proposal.option(person) === 'ignore' || LIST_WORDS.includes(proposal.role(person))
          ? proposal.role(person)
          : undefined,
      ];
    return draft.parties.has(party)
      ? [people ?? column, people !== undefined && hasFigure(row) ? 'total' : undefined]
      : [column, party === '' ? 'total' : (proposal.role(party) ?? 'other')];
  };
  const kinds = rows.map(kindOf);
  // With no other source of the lists' votes, they stand in rows below the candidates.
  const ofLists = draft.allOf('votes', 'candidateVotes');
  const repeated = rows.some(
    ({ index }, at) => !kinds[at]![1] && ofLists.some((own) => textAt(table, index, own)),
  );
  const below = people !== undefined && !proposal.hasVotes && !repeated;
  const outright = kinds.some(([, role]) => role === 'partyVotes');
  let list: Row | undefined;
  const heading = new Set<string>();
  for (const [at, row] of rows.entries()) {
    const [by, word] = kinds[at]!;
    const label = labelIn(row, column);
    if (draft.parties.has(label)) [row.party, list] = [label, row];
    else if (by !== column && label !== '')
      mark(row, column, TOTALS.includes(proposal.role(label)) ? 'total' : 'ignore');
    if (word === undefined || (labelIn(row, by) === '' && !hasFigure(row))) continue;
    const partial = outright || kinds[at + 1]?.[1] === 'additionalVotes';
    let role: MapRole = TOTALS.includes(word)
      ? 'total'
      : word === 'void'
        ? 'blankOrInvalid'
        : isAmong(PLACE_FIGURES, word)
          ? word
          : 'ignore';
    if (
      people !== undefined &&
      (by === people || (below && list)) &&
      LIST_WORDS.includes(word) &&
      word !== 'blankVotes'
    ) {
      const sum = word === 'candidateVotes' || (word === 'total' && (!below || partial));
      role = sum ? 'total' : !below ? 'ignore' : word === 'additionalVotes' ? word : 'votes';
      if (role !== 'total' && row.party === '' && list) {
        heading.add(list.party);
        row.party = list.party;
      } else if (sum && row.party === '' && below) role = 'ignore';
    } else if (by === people) role = 'ignore';
    if (role === 'total' && labelIn(row, by) === '' && by === people && !below) continue;
    mark(row, by, role);
    if (role === 'votes' && word === 'total') proposal.notice(table.place, say(tableWords).totalsAsVotes);
    if (role === 'votes' || role === 'seats') list = role === 'votes' ? undefined : list;
    if (role === 'seats') row.seats = roughly(table.rows[row.index]![counts[0] ?? -1]);
  }
  for (const row of rows)
    if (heading.has(labelIn(row, column))) row.said.set(column, { role: 'party', fill: true });
}

const LIST_WORDS: unknown[] = [...TOTALS, 'candidateVotes', 'additionalVotes', 'blankVotes'];

/** Totals that do not say "Total" alone: "Total Uster", a district above its municipalities, "Kanton Zürich". */
function markSubtotals(draft: Draft, proposal: Proposal): void {
  const rows = draft.used.filter(({ kind }) => !/lliance|Number/.test(kind ?? ''));
  const plain = rows.filter(({ sums }) => !sums);
  const districts = new Map(plain.map(({ district }) => [district, district]));
  for (const name of [...districts.keys()]) districts.set(nameKey(name), name);
  const divided = new Set(
    plain.filter(({ municipality }) => municipality !== '').map(({ district }) => district),
  );
  const level = draft.of('districts') === undefined ? 'municipality' : 'district';
  const units = new Set(plain.map((row) => row[level]));
  const areas = [...units].filter((name) => isWholeArea(name) && !proposal.option(name));
  for (const row of rows) {
    const summed = row.sums === 'all' ? districts.get(nameKey(totalOf(row.district) ?? '')) : undefined;
    if (summed) Object.assign(row, { sums: 'district', district: summed });
    else if (!row.sums && areas.length === 1 && units.size > 2 && row[level] === areas[0]) row.sums = 'all';
    else if (!row.sums && row.municipality === '' && divided.has(row.district)) row.sums = 'district';
  }
}
