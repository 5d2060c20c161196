import { localize } from '../../language/language.js';
import { onegovWords } from '../../language/words.js';
import { asAlliances, type Membership } from '../count/alliances.js';
import { chooseParliament } from '../count/choose.js';
import type { Count, CountedDistrict, Figure, Tally } from '../count/count.js';
import { entry, groupBy, yearIn } from '../names.js';
import { type Grid, gridPlace } from '../table/grid.js';
import { truthOf } from '../table/vocabulary.js';
import type { ReadOptions } from '../types.js';
import { type Row, readRows } from './rows.js';

const FIGURE_COLUMNS: [Figure, string][] = [
  ['eligibleVoters', 'entity_eligible_voters'],
  ['ballotsReceived', 'entity_received_ballots'],
  ['blankBallots', 'entity_blank_ballots'],
  ['invalidBallots', 'entity_invalid_ballots'],
  ['validBallots', 'entity_accounted_ballots'],
  ['blankVotes', 'entity_blank_votes'],
  ['invalidVotes', 'entity_invalid_votes'],
];

/** Reads exports of OneGov Cloud: of a whole parliament, or one file for each district. */
export function readOneGov(grids: Grid[], count: Count, options: ReadOptions): void {
  const { findings } = count;
  const rows = grids.flatMap((grid) => readRows(grid, options, findings));
  const elections = [
    ...groupBy(rows, (row) =>
      JSON.stringify([row.title('compound', 'de'), row.text('election_date'), row.title('election', 'de')]),
    ).values(),
  ];
  const titleOf = ([row]: Row[]): string => row!.title('election', options.names) ?? '';
  for (const election of elections)
    if (titleOf(election) === '')
      findings.report(
        'missing-value',
        election[0]!.at(),
        localize(onegovWords, (m) => m.noValue),
      );
  findings.finish();

  const isMajority = ([row]: Row[]): boolean => row!.text('election_type').toLowerCase() === 'majorz';
  const groups = groupBy(
    elections.filter((election) => !isMajority(election)),
    ([row]) => `${row!.title('compound', 'de') ?? ''} ${row!.text('election_date')}`,
  );
  const parliaments = [...groups].map(([key, districts]) => {
    const title =
      districts[0]![0]!.title('compound', options.names) ??
      (districts.length === 1 ? titleOf(districts[0]!) : undefined);
    return { name: title ?? key.trim(), title, districts };
  });
  const place = gridPlace(grids[0]!);
  const { title, districts } = chooseParliament(
    parliaments,
    elections.filter(isMajority).map(titleOf),
    options.election,
    place,
    findings,
  );

  const first = districts[0]![0]!;
  const date = first.text('election_date');
  count.head = { ...(title && { title }), ...(/^\d{4}-\d\d-\d\d$/.test(date) && { date }), ...count.head };
  const listNames = new Map<string, Set<string>>();
  for (const election of districts)
    readDistrict(election, count.district(titleOf(election), election[0]!.at()), count, listNames);
  findings.finish();
  for (const [id, names] of listNames)
    if (names.size > 1)
      findings.notice(
        place,
        localize(onegovWords, (m) => m.renamed(id, [...names])),
      );

  // A district that is missing would change the seats of all the others.
  const size = first.count('compound_mandates');
  const seats = [...count.districts.values()].reduce(
    (sum, district) => sum + (district.seats?.value ?? 0),
    0,
  );
  if (size && size !== seats)
    count.lacksDistricts = {
      place: first.at('compound_mandates'),
      text: localize(onegovWords, (m) => m.missingDistricts(seats, size)),
    };
}

function readDistrict(
  rows: Row[],
  district: CountedDistrict,
  count: Count,
  listNames: Map<string, Set<string>>,
): void {
  const { findings } = count;
  const lists = new Map<string, Membership & { id: string }>();
  const circles = new Map<Tally, Row>();
  const roster = new Map<string, { party: string; key: string; name: string }>();
  // The export sorts candidates by name. Their numbers give the order on the list.
  const order = new Intl.Collator('en', { numeric: true });
  const ids = [...new Set(rows.map((row) => row.text('candidate_id')))].sort(order.compare);
  const rank = new Map(ids.map((id, index) => [id, index]));
  for (const row of rows) {
    const id = row.require('entity_id').text('entity_id');
    const circle = count.tally(district, row.text('entity_name') || id, row.at('entity_name'), id);
    entry(circles, circle, () => row);
    if (row.require('list_name').text('list_name') !== '')
      count.party(row.text('list_name'), row.at('list_name'));
  }
  findings.finish();

  for (const row of rows.toSorted(
    (a, b) => rank.get(a.text('candidate_id'))! - rank.get(b.text('candidate_id'))!,
  )) {
    const circle = district.circles.get(row.text('entity_id'))!;
    const party = count.party(row.text('list_name'), row.at('list_name'));
    const seats = row.require('election_mandates').count('election_mandates');
    if (seats !== undefined) count.setSeats(district, seats, row.at('election_mandates'));
    if (row.text('election_status').toLowerCase() === 'interim')
      count.provisional ??= row.at('election_status');
    // Before "entity_counted", an export had no rows for municipalities that were still counting.
    const counted = row.has('entity_counted') ? truthOf(row.text('entity_counted')) === true : true;
    if (row.text('election_counted_entities') !== row.text('election_total_entities'))
      count.provisional ??= row.at('election_counted_entities');
    circle.counted = counted && circle.counted !== false;
    const votesIn = (column: string): number => (counted ? row.require(column) : row).count(column) ?? 0;

    const [own, parent] = [row.text('list_connection'), row.text('list_connection_parent')];
    const membership = { id: row.text('list_id'), alliance: parent || own, subAlliance: parent && own };
    const list = entry(lists, party, () => membership);
    if (list.id !== membership.id)
      findings.stop(
        'duplicate-name',
        row.at('list_id'),
        localize(onegovWords, (m) => m.twoLists(party, district.name)),
      );
    if (list.alliance !== membership.alliance || list.subAlliance !== membership.subAlliance)
      findings.report(
        'conflicting-values',
        row.at('list_connection'),
        localize(onegovWords, (m) => m.twoConnections(party)),
      );
    count.repeatVotes(circle, party, votesIn('list_votes'), row.at('list_votes'));
    if (/^\d{1,3}[a-z]?$/i.test(list.id)) district.listNumbers.set(party, list.id);
    if (list.id !== '') entry(listNames, list.id, () => new Set()).add(party);
    district.officialSeats ??= row.has('list_number_of_mandates') ? new Map() : undefined;
    district.officialSeats?.set(party, row.count('list_number_of_mandates') ?? 0);

    const name =
      `${row.require('candidate_family_name').text('candidate_family_name')} ${row.text('candidate_first_name')}`.trim();
    const id = row.text('candidate_id') || undefined;
    const key = id ?? name;
    count.setCandidate(circle, party, key, {
      name,
      votes: votesIn('candidate_votes'),
      id,
      birthYear: yearIn(row.text('candidate_year_of_birth')),
      place: row.at('candidate_id'),
    });
    roster.set(JSON.stringify([party, key]), { party, key, name });
    if (truthOf(row.text('candidate_elected'))) count.setElected(district, party, key);
  }
  district.alliances = asAlliances(lists);

  for (const [circle, row] of circles) {
    for (const [figure, column] of FIGURE_COLUMNS) {
      const value = row.count(column);
      if (value !== undefined) count.setFigure(circle, figure, value, row.at(column));
    }
    const missing = [...roster.values()].find(({ party, key }) => !circle.candidates.get(party)?.has(key));
    if (missing)
      findings.report(
        'missing-value',
        row.at('entity_name'),
        localize(onegovWords, (m) => m.noRow(missing.name, missing.party, circle.name)),
      );
    // The export has every candidate, so the rest of a list's votes are its additional ones.
    for (const [party, { value, place }] of circle.counted ? circle.votes : []) {
      const rest = [...circle.candidates.get(party)!.values()].reduce(
        (left, { votes }) => left - votes,
        value,
      );
      if (rest >= 0) count.setListFigure(circle, 'additionalVotes', party, rest, place);
    }
    const accounted = row.count('entity_accounted_votes');
    const sum = [...circle.votes.values()].reduce((total, { value }) => total + value, 0);
    if (circle.counted && accounted && accounted !== sum)
      findings.notice(
        row.at('entity_accounted_votes'),
        localize(onegovWords, (m) => m.notAccounted(circle.name, sum, accounted)),
      );
  }
}
