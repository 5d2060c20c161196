// Why a district or a list has several rows: some column whose header is not known tells them apart.
import { say } from '../../../language/language.js';
import { tableWords } from '../../../language/words.js';
import { yearIn } from '../../texts.js';
import { isYear } from '../grid.js';
import type { MapRole } from '../map/map.js';
import { isChannel, measureOf } from '../vocabulary.js';
import type { Draft } from './draft.js';
import { unheadedAlliances } from './list-columns.js';
import type { Proposal } from './proposal.js';
import { cellsOf, distinct, rowGroups } from './table.js';

const words = say(tableWords);
const MOST_KINDS = 30;

/** A column of years, of which the last is read, or one that says what each row counts. */
export function findSide(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  const names = draft.all(
    'district',
    'region',
    'subDistrict',
    'municipality',
    'party',
    'candidate',
    'name',
    'lastName',
  );
  for (const column of draft.all('other', undefined, 'name')) {
    const labels = [...distinct(table, table.rows.keys(), column)];
    if (labels.length < 2 || labels.length > MOST_KINDS || proposal.option(table.header[column]!)) continue;
    const years = labels.map((label) =>
      isYear(label) || (/\d[.-]\d+[.-]\d|\p{L}/u.test(label) && label.length < 30)
        ? yearIn(label)
        : undefined,
    );
    const measures = labels.map((label) =>
      proposal.option(label) === 'ignore' ? 'ignore' : measureOf(label),
    );
    const measured =
      measures.some((role) => /otes$/.test(role ?? '')) &&
      measures.filter(Boolean).length * 2 > labels.length;
    if (!measured && years.includes(undefined)) continue;
    const keys = [...names, ...(names.length > 0 ? [] : draft.texts().slice(0, 2))].filter(
      (other) => other !== column,
    );
    if (rowGroups(table, keys).length * 1.3 > rowGroups(table, [...keys, column]).length) continue;
    const latest = Math.max(...years.filter((_, at) => measures[at] !== 'ignore').map(Number));
    const read = labels.filter((label) => yearIn(label) === latest);
    const roleOf = (label: string): MapRole => {
      if (proposal.option(label) === 'ignore') return 'ignore';
      if (!measured) return label === '' || read.includes(label) ? 'read' : 'ignore';
      const role = label === '' ? 'read' : (measureOf(label) ?? 'ignore');
      return role === 'seatsWon' && (proposal.hasSizes || draft.of('seats') !== undefined) ? 'ignore' : role;
    };
    draft.side = { column, roleOf };
    // Merged cells leave a year on the first of its rows only.
    draft.give(column, 'labels', measured ? {} : { fill: true });
    if (!measured) proposal.notice(table.place, words.latestYear(table.header[column]!, read[0]!));
    return;
  }
}

/** Beside one column of votes, names that come again in each district are the parties, whatever their header. */
export function recognizeParties(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  const figures = draft.all(undefined).filter((column) => !draft.isText(column));
  if (draft.has('party', 'candidate', 'lastName', 'firstName') || figures.length > 1) return;
  const places = draft.all('district', 'region', 'subDistrict', 'municipality');
  const single = places.length === 0 && table.about?.district !== undefined;
  if (!draft.has('votes', 'partyVotes') || (places.length === 0 && !single)) return;
  const repeated = single || rowGroups(table, places).length * 1.5 < table.rows.length;
  const column = draft.texts().find((each) => single || recurs(draft, each));
  if (!repeated || column === undefined) return;
  draft.words[column] = 'party';
  proposal.notice(table.place, words.asParties(table.header[column]!));
}

const recurs = ({ table }: Draft, column: number): boolean =>
  distinct(table, table.rows.keys(), column).size <= cellsOf(table, column).length * 0.7;

/** After the known columns have their roles. */
export function explainRepeats(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  const party = draft.of('parties');
  const [district, municipality] = [draft.of('districts'), draft.of('municipalities')];
  const placeless = district === undefined && municipality === undefined && !table.about?.district;
  const apart = draft.groups(party).length;
  const written = cellsOf(table, party ?? municipality ?? district ?? -1).length;
  if (
    draft.of('candidates') === undefined &&
    !table.turned &&
    (party !== undefined || draft.of('party') !== undefined || draft.has('votes', 'partyVotes'))
  ) {
    const texts = draft
      .all(undefined, 'name', 'area', 'other', 'residence', 'municipality')
      .filter((each) => draft.isText(each) && !proposal.option(table.header[each]!));
    const tells = (each: number): boolean =>
      draft.groups(party, each).length >= Math.max(apart * 1.25, written * 0.9);
    // Only names that repeat can be districts: others describe the lists.
    const leads = (each: number): boolean =>
      placeless && each < party! && new Set(cellsOf(table, each)).size < table.rows.length;
    const column = [draft.texts()[0] ?? Number.NaN].find(leads) ?? texts.find(tells);
    const label = table.header[column ?? -1] ?? '';
    const labels = column === undefined ? [] : [...distinct(table, table.rows.keys(), column)];
    // A municipality lies in one district. Postal and other votes add up just as municipalities do.
    const within = (): boolean =>
      rowGroups(table, [district, column]).length < labels.length * 1.2 || labels.some(isChannel);
    if (column === undefined) {
      // Nothing tells them apart, so the reader will say which row is there twice.
    } else if (placeless)
      proposal.notice(table.place, words.asDistrict(table.header[draft.give(column, 'districts')!]!));
    else if (
      district === undefined &&
      !table.about?.district &&
      rowGroups(table, [column]).length < draft.groups().length
    )
      proposal.stop(table.at(-1, column), words.maybeDistrict(label), [label]);
    else if (municipality === undefined && district !== undefined && within())
      proposal.notice(
        table.place,
        words.asMunicipalities(table.header[draft.give(column, 'municipalities')!]!),
      );
    else
      proposal.stop(
        table.at(-1, column),
        words.severalRows(label, labels, table.at(-1, column).columnNumber!),
        [label],
      );
  }
  if (party !== undefined) unheadedAlliances(draft, proposal);
}
