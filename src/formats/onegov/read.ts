import type { Bearer, Translations } from '../../election/names.js';
import { entry, groupBy } from '../../election/records.js';
import { NAME_LANGUAGES, type NameLanguage } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import { say } from '../../language/language.js';
import { wordsOf } from '../../language/spelling.js';
import { onegovWords } from '../../language/words.js';
import { asAlliances, type Membership } from '../count/alliances.js';
import { chooseParliament } from '../count/choose.js';
import type { Count, CountedDistrict, Figure, Tally } from '../count/count.js';
import {
  byCandidates,
  checkRoster,
  enterFigures,
  inListOrder,
  noteRenamed,
  unnamedVotes,
} from '../count/lists.js';
import { sourcesIn } from '../count/panachage.js';
import { type Export, isExport, numberKey, type Row, readRows } from '../count/rows.js';
import { namesOf } from '../ech/translations.js';
import { type Grid, gridPlace } from '../table/grid.js';
import { truthOf } from '../table/vocabulary.js';
import { yearIn } from '../texts.js';
import type { ReadOptions } from '../types.js';

const ONEGOV: Export = {
  system: 'OneGov',
  marks: ['entity_id'],
  required: ['candidate_family_name', 'candidate_votes'],
  votes: ['list_votes', 'candidate_votes'],
  // As older releases spelled them, and as the position is added to an export.
  renamed: {
    entity_elegible_voters: 'entity_eligible_voters',
    entity_bfs_number: 'entity_id',
    candidate_list_position: 'candidate_position',
    candidate_position_on_list: 'candidate_position',
    list_position: 'candidate_position',
  },
};

const FIGURE_COLUMNS: [Figure, string][] = [
  ['eligibleVoters', 'entity_eligible_voters'],
  ['ballotsReceived', 'entity_received_ballots'],
  ['blankBallots', 'entity_blank_ballots'],
  ['invalidBallots', 'entity_invalid_ballots'],
  ['validBallots', 'entity_accounted_ballots'],
  ['blankVotes', 'entity_blank_votes'],
  ['invalidVotes', 'entity_invalid_votes'],
];

/** Panachage: a candidate's in one municipality, and a list's in the whole district. */
const CANDIDATE_SOURCES = /^candidate[_ .]panachage[_ .]votes[_ .]from[_ .]list[_ .](.+)$/i;
const LIST_SOURCES = /^(?:list[_ .])?panachage[_ .]votes[_ .]from[_ .]list[_ .](.+)$/i;

/** A candidate's number, as "203", "02.03" or "2a.03". A GUID says nothing of the list's order. */
const CANDIDATE_NUMBER = /^[a-z]{0,2}\d{1,7}[a-z]?(?:[ ._-]?\d{1,3}){0,2}$/i;

interface Election {
  /** Empty for the upload form of a lone district. */
  name: string;
  rows: Row[];
}

export const isOneGov = (grid: Grid): boolean =>
  ONEGOV.required.some((column) => isExport(grid, { ...ONEGOV, marks: [...ONEGOV.marks, column] }));

const nameOf = (row: Row): string =>
  `${row.text('candidate_family_name')} ${row.text('candidate_first_name')}`.trim();

/** Reads OneGov Cloud's exports and its upload form: of a whole parliament, or one file for each district. */
export function readOneGov(grids: Grid[], count: Count, options: ReadOptions): void {
  const { findings } = count;
  const elections = findElections(grids, count, options);
  const isMajority = ({ rows }: Election): boolean =>
    rows[0]!.has('election_type')
      ? rows[0]!.text('election_type').toLowerCase() === 'majorz'
      : rows.every((row) => row.text('list_name') + row.text('list_votes') === '');
  const groups = groupBy(
    elections.filter((election) => !isMajority(election)),
    ({ rows: [row] }) => `${row!.translated('compound_title', 'de') ?? ''} ${row!.text('election_date')}`,
  );
  const parliaments = [...groups].map(([key, districts]) => {
    const title =
      districts[0]!.rows[0]!.translated('compound_title', options.names) ??
      (districts.length === 1 ? districts[0]!.name : undefined);
    return { name: title ?? key.trim(), title, districts };
  });
  const place = gridPlace(grids[0]!);
  const majority = elections.filter(isMajority).map(({ name }) => name);
  const { title, districts } = chooseParliament(parliaments, majority, options.election, place, findings);

  const first = districts[0]!.rows[0]!;
  count.head = { ...(title && { title }), ...first.date('election_date'), ...count.head };
  for (const { name, rows } of districts) {
    const district = count.district(name, rows[0]!.at());
    readDistrict(rows, district, count);
    // The upload form has no column for the seats, but a finished count has given them all.
    const won = sumOf(district.officialSeats?.values() ?? []);
    if (!district.seats && won > 0 && (options.seats === undefined || districts.length > 1)) {
      const at = rows[0]!.at('list_number_of_mandates');
      count.setSeats(district, won, at);
      findings.notice(gridPlace(rows[0]!.grid), say(onegovWords).seatsWon);
    }
  }
  findings.finish();
  count.head.names ??= namesOf(bearersOf(title, districts, count), grids[0]!.file, findings);
  noteRenamed(count, place);
  noteStatus(districts, count);

  // A district that is missing would change the seats of all the others.
  const size = first.count('compound_mandates', 'seats');
  const seats = sumOf(count.districts.values(), (district) => district.seats?.value ?? 0);
  if (size && size !== seats)
    count.lacksDistricts = {
      place: first.at('compound_mandates'),
      text: say(onegovWords).missingDistricts(seats, size),
    };
}

/** The title and the districts in each language that the export has a column for. */
function bearersOf(title: string | undefined, districts: Election[], count: Count): Bearer[] {
  const first = districts[0]!.rows[0]!;
  const lone = !first.translated('compound_title', undefined);
  const inEach = (text: (language: NameLanguage) => string | undefined): Translations =>
    Object.fromEntries(NAME_LANGUAGES.map((each) => [each, text(each)]).filter(([, name]) => name));
  const titles = inEach((language) => first.inLanguage(lone ? 'election_title' : 'compound_title', language));
  const named = districts.map(({ name, rows }): Bearer => {
    const label = (language: NameLanguage): string | undefined =>
      placeIn(rows[0]!.inLanguage('election_title', language) ?? name, rows);
    return ['district', count.district(name, rows[0]!.at()).name, inEach(label)];
  });
  return title !== undefined && title === count.head.title ? [['title', title, titles], ...named] : named;
}

/** A district's election may have a title like "Kantonsratswahl 2018 Gde Baar". People look for "Baar". */
function placeIn(title: string, rows: Row[]): string {
  if (yearIn(title) === undefined) return title;
  const places = ['entity_district', 'entity_name'].flatMap((column) => {
    const names = new Set(rows.map((row) => row.text(column)));
    return names.size === 1 ? [...names] : [];
  });
  const words = ` ${wordsOf(title).join(' ')} `;
  return places.find((place) => place !== '' && words.includes(` ${wordsOf(place).join(' ')} `)) ?? title;
}

/** An export names its elections. The upload form does not, and may bundle several. */
function findElections(grids: Grid[], { findings }: Count, options: ReadOptions): Election[] {
  const [exported, uploaded]: [Row[][], Row[][]] = [[], []];
  for (const grid of grids) {
    const rows = readRows(grid, ONEGOV, options, findings);
    for (const row of rows) row.require('entity_id');
    const untitled = rows.filter((row) => row.translated('election_title', 'de') === undefined);
    if (untitled.length === rows.length) uploaded.push(rows);
    else if (untitled.length === 0) exported.push(rows);
    else findings.report('missing-value', untitled[0]!.at(), say(onegovWords).noTitle);
  }
  findings.finish();
  const titled = groupBy(exported.flat(), (row) =>
    [
      row.translated('compound_title', 'de'),
      row.text('election_date'),
      row.translated('election_title', 'de'),
    ].join('\n'),
  );
  const bundled = byCandidates(
    uploaded.flatMap((rows) => [...groupBy(rows, (row) => row.text('entity_id')).values()]),
    (row) => `${row.text('list_name')}\n${row.text('candidate_id')}\n${nameOf(row)}`,
  );
  const names = districtNames(bundled);
  return [
    ...[...titled.values()].map((rows) => ({
      name: rows[0]!.translated('election_title', options.names)!,
      rows,
    })),
    ...bundled.map((rows, index) => ({ name: names[index]!, rows })),
  ];
}

/** For the upload form: the first kind of name that tells all districts apart. A lone one needs none. */
function districtNames(districts: Row[][]): string[] {
  const stated = districts.map((rows) => {
    const name = rows[0]!.text('entity_district');
    return rows.every((row) => row.text('entity_district') === name) ? name : '';
  });
  if (districts.length === 1) return stated;
  const firsts = districts.map(([row]) => row!);
  return (
    [
      stated,
      firsts.map(({ grid }) => grid.file.replace(/^.*[\\/]|\.\w+$/g, '')),
      firsts.map(({ grid }) => grid.sheet ?? ''),
      firsts.map((row) => row.text('entity_name') || row.text('entity_id')),
    ].find((names) => !names.includes('') && new Set(names).size === names.length) ??
    firsts.map((_, index) => String(index + 1))
  );
}

/** Only "final" says that a count is over. OneGov itself takes "unknown" as final once all have counted. */
function noteStatus(districts: Election[], count: Count): void {
  const all = districts.flatMap(({ rows }) => rows);
  const rows = all.filter((row) => row.has('election_status'));
  count.final = all.every((row) => row.text('election_status').toLowerCase() === 'final');
  for (const [status, [row]] of groupBy(rows, (each) => each.text('election_status').toLowerCase())) {
    if (status === 'interim') count.provisional ??= row!.at('election_status');
    else if (status !== 'final')
      count.findings.notice(
        row!.at('election_status'),
        say(onegovWords).status(row!.text('election_status')),
      );
  }
}

/** The export sorts candidates by name. Their positions, or else their numbers, give the order on the list. */
function orderCandidates(rows: Row[], { findings }: Count): Row[] {
  const column = ['candidate_position', 'candidate_id'].find((name) =>
    rows.every((row) => CANDIDATE_NUMBER.test(row.text(name))),
  );
  if (column) return inListOrder(rows, (row) => row.text(column));
  findings.notice(gridPlace(rows[0]!.grid), say(onegovWords).noOrder);
  return rows;
}

function readDistrict(rows: Row[], district: CountedDistrict, count: Count): void {
  const { findings } = count;
  const lists = new Map<string, Membership & { id: string }>();
  const circles = new Map<Tally, Row>();
  const parties = new Map<string, string>();
  for (const row of rows) {
    const id = row.text('entity_id');
    const circle = count.tally(district, row.text('entity_name') || id, row.at('entity_name'), id);
    entry(circles, circle, () => row);
    if (row.require('list_name').text('list_name') !== '')
      parties.set(numberKey(row.text('list_id')), count.party(row.text('list_name'), row.at('list_name')));
  }
  findings.finish();

  // A silent election has no votes to give, and no more candidates than seats.
  const isSilent =
    rows.every((row) => row.text('list_votes') + row.text('candidate_votes') === '') &&
    rows.length / circles.size <= (rows[0]!.count('election_mandates', 'seats') ?? 0);
  for (const row of orderCandidates(rows, count)) {
    const circle = district.circles.get(row.text('entity_id'))!;
    const party = count.party(row.text('list_name'), row.at('list_name'));
    const seats = row.count('election_mandates', 'seats');
    if (seats !== undefined) count.setSeats(district, seats, row.at('election_mandates'));
    // Before "entity_counted", an export had no rows for municipalities that were still counting.
    const counted = row.has('entity_counted') ? truthOf(row.text('entity_counted')) === true : true;
    if (row.text('election_counted_entities') !== row.text('election_total_entities'))
      count.provisional ??= row.at('election_counted_entities');
    circle.counted = counted && circle.counted !== false;
    const votesIn = (column: string): number =>
      (counted && !isSilent ? row.require(column) : row).count(column, 'votes') ?? 0;

    const [own, parent] = [row.text('list_connection'), row.text('list_connection_parent')];
    const membership = { id: row.text('list_id'), alliance: parent || own, subAlliance: parent && own };
    const list = entry(lists, party, () => membership);
    if (list.id !== membership.id)
      findings.stop('duplicate-name', row.at('list_id'), say(onegovWords).twoLists(party, district.name));
    if (list.alliance !== membership.alliance || list.subAlliance !== membership.subAlliance)
      findings.report(
        'conflicting-values',
        row.at('list_connection'),
        say(onegovWords).twoConnections(party),
      );
    count.repeatVotes(circle, party, votesIn('list_votes'), row.at('list_votes'));
    if (/^\d{1,3}[a-z]?$/i.test(list.id)) district.listNumbers.set(party, list.id);
    district.officialSeats ??= row.has('list_number_of_mandates') ? new Map() : undefined;
    district.officialSeats?.set(party, row.count('list_number_of_mandates', 'seats') ?? 0);

    const name = nameOf(row.require('candidate_family_name'));
    const id = row.text('candidate_id') || undefined;
    count.setCandidate(circle, party, id ?? name, {
      name,
      votes: votesIn('candidate_votes'),
      id,
      birthYear: yearIn(row.text('candidate_year_of_birth')),
      sources: sourcesIn(row, CANDIDATE_SOURCES, parties),
      place: row.at('candidate_id'),
    });
    const sources = !district.sources?.has(party) && sourcesIn(row, LIST_SOURCES, parties);
    if (sources) district.sources = (district.sources ?? new Map()).set(party, sources);
    if (truthOf(row.text('candidate_elected'))) count.setElected(district, party, id ?? name);
  }
  district.alliances = asAlliances(lists);

  checkRoster([...circles.keys()], count);
  for (const [circle, row] of circles) {
    enterFigures(row, FIGURE_COLUMNS, circle, count);
    if (!circle.counted) continue;
    // The export has every candidate, so the rest of a list's votes are its additional ones.
    for (const [party, { place }] of circle.votes) {
      const rest = unnamedVotes(circle, party);
      if (rest >= 0) count.setListFigure(circle, 'additionalVotes', party, rest, place);
    }
    const accounted = row.count('entity_accounted_votes', 'votes');
    const sum = sumOf(circle.votes.values(), ({ value }) => value);
    if (accounted && accounted !== sum)
      findings.notice(
        row.at('entity_accounted_votes'),
        say(onegovWords).notAccounted(circle.name, sum, accounted),
      );
  }
}
