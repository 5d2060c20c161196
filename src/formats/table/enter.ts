import type { Place } from '../../election/input-error.js';
import { entry, groupBy } from '../../election/records.js';
import { localize, say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { tableWords } from '../../language/words.js';
import type { Count, CountedDistrict, Tally } from '../count/count.js';
import { Details } from './details.js';
import { type Fact, isFigure } from './facts.js';
import { isDash } from './grid.js';
import type { Columns, Context } from './layout.js';
import type { Row } from './rows.js';
import { isTotal } from './totals.js';
import { truthOf } from './vocabulary.js';

/** Adds what one table says to the count. */
export function enterTable(
  columns: Columns,
  rows: Row[],
  facts: Fact[],
  count: Count,
  context: Context,
): void {
  const { needs } = context;
  const { table, candidate } = columns;
  const { findings } = count;
  const text = (row: Row, column: number | undefined): string =>
    String(table.rows[row.index]![column ?? -1] ?? '');
  const at = (row: Row, column = columns.municipality ?? columns.district ?? 0): Place =>
    table.at(row.index, column);
  const truth = (row: Row, column: number): boolean => {
    const value = truthOf(text(row, column));
    if (value === undefined)
      findings.report('invalid-value', at(row, column), say(tableWords).notYesOrNo(text(row, column)));
    return value === true;
  };
  // A table of lists without votes sets them up, or adds their alliances and numbers to those of another.
  const adds = columns.votes.length === 0 && (candidate !== undefined || context.hasVotes());
  const hasVotes = columns.parties.length > 0 || (columns.party !== undefined && !adds);
  const homes = municipalityHomes(count);
  const byRow = groupBy(facts, ({ row }) => row);
  const entered = new Map<Tally, Place>();
  const details = new Details(columns, rows, context);

  const headed = new Map<string, number>();
  for (const [column, party] of columns.parties) {
    const twin = entry(headed, count.party(party, table.at(-1, column)), () => column);
    if (twin !== column) count.twice(party, table.at(-1, column), table.at(-1, twin));
  }
  findings.finish();

  for (const row of rows) {
    const own = byRow.get(row) ?? [];
    if (row.attribute) continue;
    if (row.sums) {
      enterSummary(row, own);
      continue;
    }
    // A district's name without a party or votes says that it has no list.
    const listless =
      columns.party !== undefined &&
      row.party === '' &&
      row.municipality === '' &&
      row.district !== '' &&
      !own.some(isTotal);
    if (columns.party !== undefined && own.every(isTotal) && row.party === '' && !listless) continue;
    const { district, tally } = locate(row);
    details.ofPlace(row, district, tally);
    const first = entered.get(tally);
    if (first && columns.party === undefined) {
      count.twice(tally.name || district.name, at(row), first);
      continue;
    }
    if (!first) {
      entered.set(tally, at(row));
      const [earlier] = tally.votes;
      if (hasVotes && earlier && !candidate)
        findings.stop(
          'conflicting-files',
          at(row),
          localize(tableWords, (m) =>
            [
              m.votesTwice(tally.name || district.name, earlier[1].place),
              ...(table.title ? [m.ignoreTable(table.title)] : []),
            ].join(' '),
          ),
        );
    }
    for (const fact of own) if (!isTotal(fact)) enterFact(fact, district, tally);
    if (!hasVotes) continue;
    const cells = [
      ...columns.parties.map(([column]) => column),
      ...columns.votes,
      ...(columns.listTotal === undefined ? [] : [columns.listTotal]),
    ].map((column) => text(row, column));
    tally.counted ||= cells.some((cell) => cell !== '' && (tally.name === '' || !isDash(cell)));
    tally.counted ||=
      listless || (row.municipality === '' && own.some(({ item, value }) => item === 'total' && value === 0));
    if (columns.counted !== undefined) tally.counted = truth(row, columns.counted);
    // Before the count, a row without figures stands for all the lists.
    if (needs === 'structure' && cells.every((cell) => cell === ''))
      for (const [column, party] of columns.parties)
        count.setVotes(tally, count.party(party, at(row, column)), 0, at(row, column));
  }
  details.finish();
  takeRepeatedPopulationsOnce(count, entered, table.place);

  function locate(row: Row): { district: CountedDistrict; tally: Tally } {
    const place = at(row);
    let district: CountedDistrict | undefined;
    if (row.district !== '') district = count.district(row.district, at(row, columns.district));
    else if (row.municipality !== '') district = homes.get(nameKey(row.municipality));
    else
      district =
        count.districts.size === 1 ? [...count.districts.values()][0] : count.district('', table.place);
    if (!district) {
      // Municipalities that belong to no district are districts, as in Zug.
      district = count.district(row.municipality, place);
      district.isMunicipality = true;
    }
    return {
      district,
      tally:
        district.isMunicipality && row.district === ''
          ? district.whole
          : count.tally(district, row.municipality, place),
    };
  }

  /** A total row may be the only one to give a district's seats or population, or the parliament's size. */
  function enterSummary(row: Row, own: Fact[]): void {
    for (const { item, value, column } of own) {
      if (
        row.sums === 'all' &&
        item === 'seats' &&
        !facts.some((fact) => fact.item === 'seats' && !fact.row.sums)
      )
        count.head.seats = value;
      if (row.sums !== 'district' || (item !== 'seats' && item !== 'population')) continue;
      // A grand total under merged cells has the last district's name, but not its seats.
      const district = count.district(row.district, at(row));
      details.ofPlace(row, district, district.whole);
      if (item === 'seats' && !district.seats) count.setSeats(district, value!, at(row, column));
      if (item === 'population' && row !== rows.at(-1))
        count.setFigure(district.whole, item, value!, at(row, column));
    }
  }

  function enterFact(
    { row, column, item, party: written, value }: Fact,
    district: CountedDistrict,
    tally: Tally,
  ): void {
    const place = at(row, column);
    if (item === 'seats') {
      if (value === 0) findings.report('invalid-count', place, say(tableWords).noSeat);
      else count.setSeats(district, value!, place);
    } else if (item === 'void') return;
    else if (isFigure(item)) count.setFigure(tally, item, value!, place);
    else if (item === 'additional')
      count.setListFigure(tally, 'additionalVotes', count.party(written, place), value!, place);
    else if (item === 'votes') {
      const party = count.party(written, columns.party === undefined ? place : at(row, columns.party));
      const votes = value ?? (needs === 'structure' && !adds ? 0 : undefined);
      if (votes !== undefined || adds) details.ofList(row, column, party, district);
      if (votes !== undefined) count[candidate ? 'repeatVotes' : 'setVotes'](tally, party, votes, place);
    } else enterCandidate(row, count.party(written, at(row, columns.party)), value, district, tally);
  }

  function enterCandidate(
    row: Row,
    party: string,
    votes: number | undefined,
    district: CountedDistrict,
    tally: Tally,
  ): void {
    const { names, id: idColumn, elected } = candidate!;
    const name = names
      .map((column) => text(row, column))
      .filter(Boolean)
      .join(' ');
    const id = text(row, idColumn) || undefined;
    const place = at(row, names[0]);
    if (votes === undefined && needs === 'votes' && text(row, candidate!.votes) === '')
      findings.report('missing-value', at(row, candidate!.votes), say(tableWords).noCandidateVotes(name));
    // Namesakes differ in their votes. A row that is there twice does not, and is reported.
    let key = id === undefined ? nameKey(name) : `id ${id}`;
    const list = tally.candidates.get(party);
    while (id === undefined && list?.has(key) && list.get(key)!.votes !== (votes ?? 0)) {
      findings.notice(place, say(tableWords).namesakes(name));
      key += ' +';
    }
    count.setCandidate(tally, party, key, {
      name,
      votes: votes ?? 0,
      id,
      place,
      ...details.ofCandidate(row),
    });
    if (elected !== undefined && truthOf(text(row, elected))) count.setElected(district, party, key);
  }
}

/** The district of each municipality that earlier tables have named in only one. */
function municipalityHomes(count: Count): Map<string, CountedDistrict | undefined> {
  const homes = new Map<string, CountedDistrict[]>();
  for (const district of count.districts.values())
    for (const { name } of district.circles.values()) entry(homes, nameKey(name), () => []).push(district);
  return new Map(
    [...homes].map(([key, districts]) => [key, districts.length === 1 ? districts[0] : undefined]),
  );
}

/** Municipalities of one district never all have the same population: it is the district's, repeated. */
function takeRepeatedPopulationsOnce(count: Count, entered: Map<Tally, Place>, place: Place): void {
  const divided = [...count.districts.values()].filter(({ circles }) =>
    [...circles.values()].some((circle) => entered.has(circle)),
  );
  const figures = divided.map(({ circles }) =>
    [...circles.values()].flatMap((circle) => circle.figures.get('population') ?? []),
  );
  const several = divided.some(({ circles }, index) => circles.size > 1 && figures[index]!.length > 0);
  if (!several || figures.some((given) => given.some(({ value }) => value !== given[0]!.value))) return;
  for (const [index, district] of divided.entries()) {
    const [first] = figures[index]!;
    if (first) count.setFigure(district.whole, 'population', first.value, first.place);
    for (const circle of district.circles.values()) circle.figures.delete('population');
  }
  count.findings.notice(place, say(tableWords).repeatedPopulation);
}
