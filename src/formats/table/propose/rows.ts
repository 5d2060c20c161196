// What each row's labels say: places, totals, parties, other figures, and what is left out.
import { say } from '../../../language/language.js';
import { nameKey } from '../../../language/spelling.js';
import { tableWords } from '../../../language/words.js';
import { isYear } from '../grid.js';
import { fillDown } from '../map/keys.js';
import { DETAIL_ROLES, isAmong, LIST_FIGURES, NAMING_ROLES, PLACE_FIGURES } from '../map/map.js';
import { isPart, isStatistic, isWholeArea, totalOf } from '../vocabulary.js';
import { type Draft, mark } from './draft.js';
import { headings, seatsInLabels } from './headings.js';
import { listRows, TOTALS } from './list-rows.js';
import type { Proposal } from './proposal.js';
import { lacksSeats, seatsAboveHeader } from './seats.js';
import { textAt } from './table.js';

export function proposeRows(draft: Draft, proposal: Proposal): void {
  draft.naming = draft.allOf(...NAMING_ROLES);
  const { table, naming, side } = draft;
  // Alle is a place in the Jura. Where it is a total, its figures will show that.
  const isTotal = (label: string): boolean => TOTALS.includes(proposal.role(label)) && !/^alle$/i.test(label);
  const written = table.rows.map((_, row) => naming.map((column) => textAt(table, row, column)));
  const inDistrict = naming.indexOf(draft.of('districts')!);
  const inMunicipality = naming.indexOf(draft.of('municipalities')!);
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
  if (side && !table.turned)
    for (const row of draft.rows) mark(row, side.column, side.roleOf(draft.labelIn(row, side.column)));
  if (naming.length === 1) headings(draft, proposal);
  seatsInLabels(draft, proposal);
  seatsAboveHeader(draft, proposal);
  placeRows(draft, proposal, isTotal);
  if (draft.of('parties') !== undefined) listRows(draft, proposal);
  const leftOut = draft.rows.flatMap((row) =>
    [...row.said].flatMap(([column, { role }]) => (role === 'ignore' ? draft.labelIn(row, column) : [])),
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
  // Each column is judged with the ones around it filled in: years first, then districts, then from the left.
  const levels = new Set([
    meanings.findIndex(({ role }) => role === 'labels'),
    outermost,
    ...meanings.keys(),
  ]);
  const trial = written.map((labels) => [...labels]);
  for (const level of levels) {
    const meaning = meanings[level];
    if (!meaning || meaning.role === 'candidates' || level === spared || meanings.length === 1) continue;
    if (written.every((labels) => labels[level] !== '')) {
      meaning.fill = undefined;
      continue;
    }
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

function placeRows(draft: Draft, proposal: Proposal, isTotal: (label: string) => boolean): void {
  const { table, naming } = draft;
  const [sizes, places] = [draft.allOf('seats', 'population'), draft.allOf('districts', 'municipalities')];
  const counts = draft.allOf(...PLACE_FIGURES, ...LIST_FIGURES, 'party', 'total');
  const [district, municipality] = [draft.of('districts'), draft.of('municipalities')];
  const wide = draft.of('parties') === undefined;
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
    const foreign = places.find((column) => isForeign(draft.labelIn(row, column), cells));
    const placeless =
      row.district === '' &&
      (district !== undefined || (municipality !== undefined && row.municipality === ''));
    if (isAmong(['alliance', 'subAlliance', 'listNumber'] as const, role) && wide)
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

/** Totals that do not say "Total" alone: "Total Uster", a district above its municipalities, "Kanton Zürich". */
function markSubtotals(draft: Draft, proposal: Proposal): void {
  const rows = draft.used.filter(({ kind }) => !isAmong(DETAIL_ROLES, kind));
  const plain = rows.filter(({ sums }) => !sums);
  const districts = new Map(
    [...new Set(plain.map(({ district }) => district))].map((name) => [nameKey(name), name]),
  );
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
