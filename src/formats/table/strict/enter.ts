// Puts the facts of one block into the count.
import type { Place } from '../../../election/input-error.js';
import { entry, groupBy } from '../../../election/records.js';
import { localize, say } from '../../../language/language.js';
import { nameKey } from '../../../language/spelling.js';
import { tableWords } from '../../../language/words.js';
import { joinedList, setCandidatesAside } from '../../count/candidates.js';
import {
  add,
  type Count,
  type CountedDistrict,
  type Figure,
  type Sourced,
  type Tally,
} from '../../count/count.js';
import type { ReadOptions } from '../../types.js';
import { isDash } from '../grid.js';
import type { NumberOptions } from '../numbers.js';
import { truthOf } from '../vocabulary.js';
import { Details } from './details.js';
import { type Fact, factsOf, hasName, isOfPlace } from './facts.js';
import type { Described, Line } from './lines.js';
import { Totals } from './totals.js';

export type Options = ReadOptions &
  NumberOptions & { system: string; needs: 'votes' | 'populations' | 'structure' };

/** By district and party. They are the districts' seats where nothing else gives those. */
export type SeatsWon = Map<CountedDistrict, Map<string, Sourced>>;

/** A district or municipality, with what this block has said of it so far. */
interface Unit {
  district: CountedDistrict;
  tally: Tally;
  /** The parties whose votes other blocks have given. */
  earlier: Map<string, Sourced>;
  /** The lists that are named without votes. Undefined once a cell of the unit has any. */
  waiting?: Fact[];
  candidateVotes: Map<string, Sourced>;
}

const words = say(tableWords);

export const hasVotes = ({ districts }: Count): boolean =>
  [...districts.values()].some(({ whole, circles }) =>
    [whole, ...circles.values()].some(({ votes }) => votes.size > 0),
  );

export function enterBlock(block: Described, count: Count, won: SeatsWon, options: Options): void {
  const { findings } = count;
  const { needs } = options;
  const lines = [...block.rows, ...block.columns].filter(({ role }) => !role);
  const figures = new Set(lines.map(({ figure }) => figure));
  const people = lines.some(({ candidate }) => candidate !== undefined);
  // A table of lists without votes sets them up, or adds their alliances and numbers to those of another.
  const adds = hasVotes(count);
  const details = new Details(block, count, options);
  const totals = new Totals(block);
  const units = new Map<Tally, Unit>();
  const homes = groupBy(
    [...count.districts.values()].flatMap((district) =>
      [...district.circles.values()].map(({ name }) => ({ name, district })),
    ),
    ({ name }) => nameKey(name),
  );
  const { title } = block;
  let [size, sized, voted]: [number | undefined, boolean, boolean] = [undefined, false, false];

  checkRepeats(block, count);
  let last: { fact: Fact; unit: Unit } | undefined;
  for (const fact of factsOf(block, options, findings)) {
    totals.add(fact);
    const { row, column, figure, value } = fact;
    if (fact.total && (row.total || !(fact.district || fact.municipality))) {
      enterSummary(fact);
      continue;
    }
    if (!(last?.fact.row === row && !hasPlace(column) && !hasPlace(last.fact.column)))
      last = { fact, unit: locate(fact) };
    const { unit } = last;
    if (fact.total) unit.tally.counted ||= value === 0 && unit.tally.name === '';
    else if (!isOfPlace(figure)) enterList(fact, unit);
    else if (value !== undefined) enterFigure(fact, unit.district, unit.tally);
  }
  findings.finish();
  setCandidatesAside(count, true);
  for (const unit of units.values()) finishLists(unit);
  details.finish();
  findings.finish();
  totals.check(findings);
  if (size !== undefined && !sized) count.head.seats = size;
  if (title && !block.grid.hidden?.sheet && (voted || needs === 'populations')) count.head.title ??= title;

  function locate(fact: Fact): Unit {
    const place = hasPlace(fact.column)
      ? block.at(-1, fact.column.index)
      : placeOf(block, fact, 'municipalities', 'districts');
    let district: CountedDistrict | undefined;
    if (fact.district !== '')
      district = count.district(
        fact.district,
        hasPlace(fact.column) ? place : placeOf(block, fact, 'districts'),
      );
    else if (fact.municipality === '')
      district =
        count.districts.size === 1
          ? [...count.districts.values()][0]
          : count.district('', { file: place.file, sheet: place.sheet });
    else if (homes.get(nameKey(fact.municipality))?.length === 1)
      district = homes.get(nameKey(fact.municipality))![0]!.district;
    if (!district) {
      // Municipalities that belong to no district are districts, as in Zug.
      district = count.district(fact.municipality, place);
      district.isMunicipality = true;
    }
    const alone = district.isMunicipality && fact.district === '';
    const tally =
      alone || (fact.total && !fact.municipality)
        ? district.whole
        : count.tally(district, fact.municipality, place);
    const seats = fact.row.seats ?? fact.column.seats ?? block.whole.seats;
    if (seats !== undefined) count.setSeats(district, seats, place);
    sized ||= seats !== undefined;
    details.ofPlace(fact, district, tally);
    return entry(units, tally, () => ({
      district,
      tally,
      earlier: new Map(tally.votes),
      waiting: [],
      candidateVotes: new Map(),
    }));
  }

  /** A total may be the only one to give a district's seats or population, or the parliament's size. */
  function enterSummary(fact: Fact): void {
    const { figure, value, row, column } = fact;
    if (fact.district + fact.municipality === '') {
      if (figure === 'seats') size = value ?? size;
      return;
    }
    const gives = value !== undefined && (figure === 'seats' || /opulation/.test(figure));
    if (fact.district === '' || fact.municipality !== '' || !(gives || row.seats || column.seats)) return;
    const { district } = locate(fact);
    // A grand total under merged cells has the last district's name, but not its figures.
    if (
      gives &&
      (figure === 'seats'
        ? !district.seats
        : row !== block.rows.at(-1) || row.slots.some(({ meaning }) => meaning.district))
    )
      enterFigure(fact, district, district.whole);
  }

  function enterFigure({ figure, total, value, place }: Fact, district: CountedDistrict, tally: Tally): void {
    sized ||= figure === 'seats' && !total;
    if (figure === 'seats' && value === 0) findings.report('invalid-count', place(), words.noSeat);
    else if (figure === 'seats') count.setSeats(district, value!, place());
    else if (figure === 'districtPopulation') count.setFigure(district.whole, 'population', value!, place());
    else if (figure !== 'blankOrInvalid') count.setFigure(tally, figure as Figure, value!, place());
  }

  function enterList(fact: Fact, unit: Unit): void {
    const { row, column, figure, cell } = fact;
    const { district, tally } = unit;
    let { value } = fact;
    const ofVotes = (figure === 'votes' || figure === 'candidateVotes') && !(column.index < 0 && adds);
    if (ofVotes && !(row.fill && cell === '')) {
      // A dash, or a district's name without a party, says that no list stands there.
      const listless = tally.name === '' && (isDash(cell) || (fact.party === '' && fact.district !== ''));
      tally.counted ||= value !== undefined || listless;
      if (cell !== '' && (hasName(column) || people)) unit.waiting = undefined;
    }
    if (fact.party === '' || (isDash(cell) && !hasName(column) && !fact.candidate)) return;
    const place =
      value === undefined && hasName(column) && count.parties.has(nameKey(fact.party)) ? {} : fact.place();
    const party = count.party(fact.party, row.party === undefined ? place : placeOf(block, fact, 'parties'));
    if (figure === 'personalVotes' && fact.candidate !== '') enterCandidate(fact, party, unit);
    if (figure === 'personalVotes') return;
    voted ||= ofVotes && (value !== undefined || !hasName(column));
    const uncounted = value === undefined && ofVotes && needs === 'structure' && !row.fill;
    // A list that has a row stands. One that has a column may not, if others beside it have votes.
    if (uncounted && (hasName(column) || people || figures.has('candidateVotes'))) unit.waiting?.push(fact);
    else if (uncounted) value = 0;
    if (value !== undefined || (column.index < 0 && adds)) details.ofList(fact, party, district);
    if (value === undefined) return;
    if (figure === 'seatsWon')
      count.repeat(
        entry(won, district, () => new Map()),
        party,
        value,
        place,
      );
    else if (figure === 'additionalVotes') count.setListFigure(tally, figure, party, value, place);
    else if (figure === 'candidateVotes') count.repeat(unit.candidateVotes, party, value, place);
    else if (people) count.repeatVotes(tally, party, value, place);
    else if (!unit.earlier.has(party)) count.setVotes(tally, party, value, place);
    else
      findings.stop(
        'conflicting-files',
        place,
        votesTwice(tally.name || district.name, unit.earlier.get(party)!.place, title),
      );
  }

  /** A list's votes are its candidates' and its additional votes. Before the count, they are 0. */
  function finishLists({ district, tally, candidateVotes, waiting = [] }: Unit): void {
    const additional = tally.listFigures.get('additionalVotes');
    const summed = figures.has('additionalVotes')
      ? [...candidateVotes.keys(), ...(additional?.keys() ?? [])]
      : [];
    for (const party of new Set(summed)) {
      const [given, own, extra] = [tally.votes.get(party), candidateVotes.get(party), additional?.get(party)];
      if (!figures.has('candidateVotes') && given) continue;
      const list = own ? undefined : joinedList(district, party, findings).tallies.get(tally);
      const personal = [...(list?.values() ?? [])].map(({ votes }) => votes);
      if (!figures.has('candidateVotes') && personal.length === 0) continue;
      const sum = [...(own ? [own.value] : personal), extra?.value ?? 0].reduce(add);
      if (!given) count.setVotes(tally, party, sum, (own ?? extra)!.place);
      else if (given.value !== sum)
        findings.report('checksum', given.place, words.notTheSum(given.value, sum));
      tally.counted = true;
    }
    for (const fact of waiting) {
      const party = count.party(fact.party, fact.place());
      if (!tally.votes.has(party)) count.setVotes(tally, party, 0, fact.place());
      details.ofList(fact, party, district);
    }
  }

  function enterCandidate(fact: Fact, party: string, { district, tally }: Unit): void {
    const name = [fact.candidate, details.text(fact, 'firstName')].filter(Boolean).join(' ');
    const [place, about, votes] = [
      placeOf(block, fact, 'candidates'),
      details.ofCandidate(fact),
      fact.value ?? 0,
    ];
    if (fact.cell === '' && needs === 'votes')
      findings.report('missing-value', fact.place(), words.noCandidateVotes(name));
    // Namesakes differ in their votes. A row that is there twice does not, and is reported.
    let key = about.id === undefined ? nameKey(name) : `id ${about.id}`;
    const list = tally.candidates.get(party);
    while (about.id === undefined && list?.has(key) && list.get(key)!.votes !== votes) {
      findings.notice(place, words.namesakes(name));
      key += ' +';
    }
    count.setCandidate(tally, party, key, { name, votes, place, ...about });
    if (truthOf(details.text(fact, 'elected'))) count.setElected(district, party, key);
  }
}

export const votesTwice = (name: string, first: Place, title?: string) =>
  localize(tableWords, (m) =>
    [m.votesTwice(name, first), ...(title ? [m.ignoreTable(title)] : [])].join(' '),
  );

const hasPlace = ({ district, municipality }: Line): boolean => (district ?? municipality) !== undefined;

/** The cell of a fact's row in the first of these columns of names that the table has. */
function placeOf(block: Described, { row, place }: Fact, ...roles: string[]): Place {
  const column = roles.map((role) => block.columns.find((each) => each.role === role)).find(Boolean);
  return row.index < 0 ? place() : block.at(row.index, column?.index);
}

/** Two rows, or two columns, that say the same of their cells. */
function checkRepeats(block: Described, count: Count): void {
  const keys = new Map<string, string>();
  const keyOf = (name = ''): string => entry(keys, name, () => nameKey(name));
  for (const lines of [block.columns, block.rows]) {
    const seen = new Map<string, Line>();
    const place = ({ index }: Line): Place => (lines === block.rows ? block.at(index) : block.at(-1, index));
    for (const line of lines) {
      const { district, municipality, party, figure, role, total, candidate, fill } = line;
      if (role || total || candidate || fill || isOfPlace(figure) || !hasName(line)) continue;
      const first = entry(
        seen,
        `${keyOf(district)}\n${keyOf(municipality)}\n${keyOf(party)}\n${figure}`,
        () => line,
      );
      if (first !== line) count.twice(party ?? municipality ?? district!, place(line), place(first));
    }
  }
  count.findings.finish();
}
