import { groupBy } from '../../../election/records.js';
import { say } from '../../../language/language.js';
import { tableWords } from '../../../language/words.js';
import { roughly } from '../grid.js';
import { DETAIL_ROLES, isAmong } from '../map/map.js';
import { isWholeArea, totalOf } from '../vocabulary.js';
import type { Draft, Row } from './draft.js';
import { sum } from './judge/matrix.js';
import type { Proposal } from './proposal.js';

/** The rows of one label. A table of lists has several. */
interface Block {
  label: string;
  rows: Row[];
  seats?: number;
  votes: number[];
}

/**
 * One column may have the municipalities and, above or below them, their district with its seats.
 * This puts each municipality into that district.
 */
export function groupUnderSubtotals(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  if (draft.allOf('districts', 'municipalities').length !== 1 || table.about?.district) return;
  const isDistrict = (name: string): boolean => proposal.isDistrict(name);
  const [seats = -1, lists] = [draft.of('seats'), draft.of('parties') !== undefined];
  const counts = draft.allOf('party', 'votes', 'candidateVotes');
  const blocks: Block[] = [];
  for (const row of draft.used) {
    if (isAmong(DETAIL_ROLES, row.kind)) continue;
    const label = row.district || row.municipality;
    if (blocks.at(-1)?.label !== label || !lists)
      blocks.push({ label, rows: [], votes: counts.map(() => 0) });
    const [block, cells] = [blocks.at(-1)!, table.rows[row.index]!];
    block.rows.push(row);
    block.seats ??= roughly(cells[seats]) ?? row.seats;
    for (const [at, column] of counts.entries()) block.votes[at]! += roughly(cells[column]) ?? 0;
  }

  const isSum = ({ rows: [first] }: Block): boolean => first!.sums !== undefined;
  const named = ({ label }: Block): string =>
    isWholeArea(totalOf(label) ?? '') ? '' : (totalOf(label) ?? '');
  const plain = blocks.filter((block) => !isSum(block));
  // Seats that only repeat the subtotal's do not make a municipality a district.
  const bySums = blocks.some(
    (block) => isSum(block) && (named(block) !== '' || blocks.some(({ rows }) => rows[0]!.heading)),
  );
  // A municipality may have the name of its district, and then has fewer votes.
  const byLabel = groupBy(plain, ({ label }) => label);
  const isNamesake = ({ label, votes }: Block): boolean =>
    byLabel.get(label)!.some((other) => sum(other.votes) > sum(votes));
  const isHead = (block: Block): boolean =>
    bySums
      ? isSum(block)
      : !isSum(block) && (block.seats !== undefined || (isDistrict(block.label) && !isNamesake(block)));
  if (plain.every(isHead) || !blocks.some(isHead)) return;

  const groupsFrom = (order: Block[]): [Block, Block[]][] => {
    const groups: [Block, Block[]][] = [];
    let members: Block[] = [];
    for (const block of order) {
      if (isHead(block) && members.length > 0) groups.push([block, summed(block, members)]);
      // A district with seats of its own among the municipalities is undivided.
      if (isHead(block) || isSum(block)) members = [];
      else members.push(block);
    }
    return groups;
  };
  const addsUp = ([head, members]: [Block, Block[]]): boolean =>
    head.votes.filter((value, at) => value > 0 && value === sum(members.map(({ votes }) => votes[at])))
      .length *
      2 >
    head.votes.filter(Boolean).length;
  /** Beyond the last municipality there may be rows of another kind. */
  const summed = (head: Block, members: Block[]): Block[] =>
    [0, 1, 2, 3, 4, 5].map((far) => members.slice(far)).find((near) => addsUp([head, near])) ?? members;
  const isHeading = ([head]: [Block, Block[]]): boolean => head.votes.every((value) => value === 0);
  const [below, above] = [groupsFrom(blocks), groupsFrom(blocks.toReversed())];
  const first = blocks.find((block) => isHead(block) || !isSum(block))!;
  const [fitBelow, fitAbove] = [below.filter(addsUp).length, above.filter(addsUp).length];
  // Rows of the whole canton may follow each other as a district and its municipalities would.
  const related = (group: [Block, Block[]]): boolean => bySums || isHeading(group) || addsUp(group);
  const groups = (fitBelow > fitAbove || (fitBelow === fitAbove && !isHead(first)) ? below : above).filter(
    related,
  );
  const members = groups.flatMap(([, own]) => own);
  const ofMunicipalities = ([head, own]: [Block, Block[]]): boolean =>
    own.every(({ seats }) => seats === undefined || seats === head.seats) &&
    (head.seats !== undefined ||
      isDistrict(named(head) || head.label) ||
      (draft.of('municipalities') !== undefined && !own.some(({ label }) => isDistrict(label))));
  // With one row under each, the rows may as well be districts whose seats are missing.
  if (members.length <= groups.length || !groups.every(ofMunicipalities)) return;
  const nameOf = ([head, own]: [Block, Block[]]): string =>
    bySums ? named(head) || (own[0]!.rows[0]!.heading ?? '') : head.label;
  if (groups.some((group) => nameOf(group) === '')) return;

  for (const { label, rows: own } of blocks)
    for (const row of own) Object.assign(row, { district: label, municipality: '' });
  for (const group of groups) {
    const [head, own] = group;
    const district = nameOf(group);
    for (const row of head.rows) Object.assign(row, { district, sums: 'district' });
    for (const { label, rows } of own)
      for (const row of rows) Object.assign(row, { district, municipality: label });
  }
  proposal.notice(table.place, say(tableWords).subtotalsAsDistricts(groups.map(nameOf)));
}
