// The shape of the result document, loose enough for an office's printed table that someone typed in.
import { array, either, object, record, type Shape } from '../check/shape.js';
import { LIMITS } from '../limits.js';
import type { CompleteResult, DeadEnd, Divisors, Draw, DrawnLot, Part, TiedEntry } from '../result.js';
import { type Candidate, STEPS } from '../types.js';
import { candidateFields, ELECTION, FORMAT } from './election.js';
import { RULES_OBJECT } from './rules.js';
import { choice, count, id, kind, name, text, votes } from './values.js';

/** What only the result's own election, or the verifier, can tell from a value of the right type. */
export interface Known {
  district: Shape;
  party: Shape;
  region: Shape;
  isDivisor(value: unknown): boolean;
}

const seats = count('seats');
const weight = kind('wholeNumber', { type: 'integer', minimum: -LIMITS.seats, maximum: LIMITS.seats });
const position = count('position', 1);
const entry = object<TiedEntry>(
  { region: text, district: text, party: text, candidate: text, id, position, min: seats, max: seats },
  [],
  'allowed',
);
const [names, total] = [array(name), count('votes')];
const deadEnd = object<DeadEnd>(
  { kind: name, parties: names, districts: names, needed: total, available: total, reserved: total },
  [],
  'allowed',
);

/** The keys of a complete result. */
export function resultFields(known: Partial<Known> = {}): Record<keyof CompleteResult, Shape> {
  const { district = name, party = name, region = name, isDivisor } = known;
  const divisor = either(
    kind('divisor', { type: 'string' }, isDivisor),
    kind('divisor', { type: 'number' }, isDivisor),
    (value) => typeof value === 'number',
  );
  const byList = (shape: Shape): Shape => record(record(shape, party), district);
  const people = byList(array(object<Candidate>(candidateFields(votes(false, 3)), ['name'])));
  const [partySeats, partyDivisors] = [record(seats, party), record(divisor, party)];
  const part = object<Part>(
    {
      procedure: name,
      region: name,
      districts: array(district),
      reason: name,
      qualified: array(party),
      partySeats,
      droppedGuarantees: array(object({ district, party }, ['district', 'party'])),
      guaranteeProof: object({ districts: record(weight, district), parties: record(weight, party) }),
      abandoned: object({ partySeats, reason: deadEnd }),
    },
    ['procedure', 'districts'],
  );
  return {
    format: FORMAT,
    status: choice(['complete', 'lot-required', 'no-solution']),
    election: ELECTION.decimal,
    rules: RULES_OBJECT,
    districtSeats: record(seats, district),
    parts: array(part),
    qualified: array(party),
    partySeats,
    seats: byList(seats),
    divisors: object<Divisors>({
      allocation: divisor,
      electionKey: divisor,
      districts: record(divisor, district),
      parties: partyDivisors,
      alliances: record(array(object({ parties: array(party), divisor }, ['parties', 'divisor'])), district),
      regions: record(object({ electionKey: divisor, parties: partyDivisors }), region),
    }),
    elected: people,
    substitutes: people,
    vacant: byList(seats),
    tiedSubstitutes: array(entry),
    lots: array(
      object<DrawnLot>(
        { step: choice(STEPS), tied: array(entry), winners: array(entry) },
        ['step', 'winners'],
        'allowed',
      ),
    ),
  };
}

/** Any result, also one that stops at a tie or a dead end. Later releases may add keys. */
export function resultShape(): Shape {
  const draw = object<Omit<Draw, 'cases' | 'only'>>(
    { region: name, districts: names, district: name, party: name, parties: names, min: seats, max: seats },
    ['min', 'max'],
    'allowed',
  );
  return object(
    { ...resultFields(), step: choice(STEPS), tied: array(entry), draws: array(draw), reason: deadEnd },
    ['format', 'status', 'election'],
    'allowed',
  );
}
