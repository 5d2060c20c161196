// Writes down the course of the steps as a result document. No seat is decided here.
import type { CheckedElection } from '../election/check.js';
import { isWhole } from '../election/parts.js';
import { byName, copyOf, own, put } from '../election/records.js';
import type { ByList, CompleteResult, Divisors, Part, Settled } from '../election/result.js';
import { sumOf } from '../exact/sum.js';
import { type Allotment, seatsOfAllParts } from './allotment.js';
import type { Course } from './statute.js';
import type { Ruling } from './step.js';
import type { Order } from './substitutes.js';

type PartOutcome = Pick<Part, 'qualified' | 'partySeats'>;

/** Its keys stand in a fixed order. */
export function resultDocument(election: CheckedElection, course: Course): Settled {
  const { districts, parties, guarantee, lists, substitutes } = course;
  const rulings: Ruling<unknown>[] = Object.values(course);
  const allotments = (lists ?? guarantee ?? parties)?.value ?? [];
  const listsSettled = lists !== undefined && !lists.stop;

  // Assigned one by one, which is several times faster than spreading.
  const result: Settled = Object.assign(
    { format: 1 as const },
    rulings.at(-1)!.stop ?? { status: 'complete' },
    {
      // Copies, so that a caller who goes on to change the election does not change the result.
      election: copyOf(election.document),
      rules: copyOf(election.rules),
    },
  );
  if (!districts.stop) result.districtSeats = byName(election.districts, (at) => districts.value.seats[at]);
  if (allotments.length > 0) Object.assign(result, partsOf(election, allotments, listsSettled));
  if (listsSettled) result.seats = seatsOf(election, allotments);
  result.divisors = divisorsOf(districts.value.divisor, allotments, listsSettled);
  if (substitutes && election.document.districts.some(({ candidates }) => candidates))
    Object.assign(result, personsOf(substitutes.value));
  const lots = rulings.map(({ lot }) => lot).filter((lot) => lot !== undefined);
  if (lots.length > 0) result.lots = lots;
  return result;
}

function partsOf(
  election: CheckedElection,
  allotments: readonly Allotment[],
  listsSettled: boolean,
): Pick<Settled, 'parts' | 'qualified' | 'partySeats'> {
  const outcomes = allotments.map(({ election: { parties }, qualified, partySeats, seats = [] }) => {
    const won = partySeats ?? (listsSettled && parties.map((_, at) => sumOf(seats, (row) => row[at]!)));
    const outcome: PartOutcome = { qualified: parties.filter((_, party) => qualified[party]) };
    if (won) outcome.partySeats = byName(parties, (party) => won[party]);
    return outcome;
  });
  const { part } = allotments[0]!;
  if (isWhole(election, part)) return Object.assign({ parts: [part] }, outcomes[0]);
  const parts = allotments.map((each, at) => ({ ...each.part, ...outcomes[at] }));
  return { parts, ...together(election.parties, outcomes) };
}

/** The parties that qualify in any part, and their seats once all parts have them. */
function together(parties: readonly string[], outcomes: readonly PartOutcome[]): PartOutcome {
  const qualified = new Set(outcomes.flatMap((outcome) => outcome.qualified));
  const totals = new Map<string, number>();
  for (const { partySeats = {} } of outcomes)
    for (const [party, won] of Object.entries(partySeats)) totals.set(party, (totals.get(party) ?? 0) + won);
  return {
    qualified: parties.filter((party) => qualified.has(party)),
    ...(outcomes.every(({ partySeats }) => partySeats) && {
      partySeats: byName(parties, (at) => totals.get(parties[at]!) ?? 0),
    }),
  };
}

function seatsOf(election: CheckedElection, allotments: readonly Allotment[]): ByList<number> {
  const { districts, parties } = election;
  const seats = seatsOfAllParts(election, allotments);
  const unfilled = new Set(
    allotments.flatMap(({ part }) => (part.procedure === 'majority' ? part.districts : [])),
  );
  return byName(districts, (at) =>
    unfilled.has(districts[at]!) ? undefined : byName(parties, (party) => seats[at]![party] || undefined),
  );
}

function divisorsOf(
  allocation: string | undefined,
  allotments: readonly Allotment[],
  listsSettled: boolean,
): Partial<Divisors> {
  const all: Partial<Divisors> = allocation === undefined ? {} : { allocation };
  const merge = <Value>(into: Record<string, Value> = {}, from: Record<string, Value> = {}): typeof into => {
    if (allotments.length === 1) return from;
    for (const name of Object.keys(from)) put(into, name, from[name]!);
    return into;
  };
  for (const { part, divisors = {} } of allotments) {
    const { electionKey, districts, parties = {}, alliances } = divisors;
    const upper = electionKey === undefined ? {} : { electionKey };
    const regional = part.region !== undefined && part.procedure === 'biproportional';
    if (regional) all.regions = merge(all.regions, { [part.region!]: { ...upper, parties } });
    else Object.assign(all, upper);
    if (districts || listsSettled) {
      all.districts = merge(all.districts, districts);
      all.parties = merge(all.parties, regional ? {} : parties);
    }
    if (alliances) all.alliances = merge(all.alliances, alliances);
  }
  return all;
}

function personsOf({
  rankings,
  tied,
}: Order): Pick<CompleteResult, 'elected' | 'substitutes' | 'vacant' | 'tiedSubstitutes'> {
  const persons = { elected: {}, substitutes: {}, vacant: {} };
  for (const { district, party, seats, standings } of rankings) {
    const enter = <Value>(record: ByList<Value>, value: Value): void => {
      if (!own(record, district)) put(record, district, {});
      put(own(record, district)!, party, value);
    };
    const order = standings.map(({ candidate }) => ({ ...candidate }));
    if (seats > 0 && order.length > 0) enter(persons.elected, order.slice(0, seats));
    if (order.length > seats) enter(persons.substitutes, order.slice(seats));
    if (order.length < seats) enter(persons.vacant, seats - order.length);
  }
  return tied.length > 0 ? { ...persons, tiedSubstitutes: tied } : persons;
}
