import { Checker, type Path, show } from '../election/check/checker.js';
import { CANDIDATE_KEYS } from '../election/check/district.js';
import { checkRules } from '../election/check/rules.js';
import { type CheckedElection, checkElection } from '../election/check.js';
import { LIMITS } from '../election/limits.js';
import type { Claim } from '../election/result.js';
import { STEPS } from '../election/types.js';
import type { Fraction } from '../exact/fraction.js';
import { parseSquare } from '../exact/root.js';

export const CLAIM_KEYS = [
  'format',
  'status',
  'election',
  'rules',
  'districtSeats',
  'parts',
  'qualified',
  'partySeats',
  'seats',
  'divisors',
  'elected',
  'substitutes',
  'vacant',
  'tiedSubstitutes',
  'lots',
];

export interface Divisor {
  text: string;
  square: Fraction;
}

/** A divisor as an office prints it: "12 100" and "12'100" are 12100. */
export function readDivisor(value: unknown): Divisor | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const text = String(value)
    .trim()
    .replace(/(?<=\d)['’\s](?=\d{3}(?!\d))/g, '');
  const square = parseSquare(text);
  return square && square.n > 0n ? { text, square } : undefined;
}

/** Checks the shape and the names of a claim. A claim that cannot be read is bad input, not a wrong claim. */
export function checkClaim(input: unknown): { claim: Claim; election: CheckedElection } {
  const check = new Checker();
  if (!check.object(input, [])) check.finish();
  const claim = input as Record<string, unknown>;
  if ((claim.format ?? 1) !== 1)
    check.report('unsupported-format', ['format'], (m) => m.format(show(claim.format)));
  else if ((claim.status ?? 'complete') !== 'complete')
    check.report('invalid-value', ['status'], (m) => m.notComplete(show(claim.status)));
  else for (const key of ['election', 'seats', 'divisors']) check.object(claim[key], [key]);
  check.finish();
  const election = checkElection(claim.election, { root: ['election'] });

  type Rule = (value: unknown, path: Path) => unknown;
  const optional = (value: unknown, path: Path, rule: Rule): unknown =>
    value === undefined || rule(value, path);
  const known = {
    districts: new Set<unknown>(election.districts),
    parties: new Set<unknown>(election.parties),
  };
  const district: Rule = (name, path) =>
    known.districts.has(name) ||
    (check.name(name, path) &&
      check.unknown('unknown-district', path, name, election.districts, (m) => m.unknownDistrict(name)));
  const party: Rule = (name, path) =>
    known.parties.has(name) ||
    (check.name(name, path) &&
      check.unknown('unknown-party', path, name, election.parties, (m) => m.unknownParty(name)));
  const by =
    (key: Rule, rule: Rule): Rule =>
    (value, path) =>
      check.object(value, path) &&
      Object.entries(value).map(([name, each]) => key(name, [...path, name]) && rule(each, [...path, name]));
  const all =
    (rule: Rule): Rule =>
    (value, path) =>
      check.array(value, path) && [...value].map((each, index) => rule(each, [...path, index]));
  const seats: Rule = (value, path) => check.count(value, path, 'seats');
  const divisor: Rule = (value, path) =>
    check.expect(readDivisor(value) !== undefined, 'divisor', value, path);
  const person: Rule = (value, path) =>
    check.object(value, path, CANDIDATE_KEYS) &&
    check.name(value.name, [...path, 'name']) &&
    check.optionalId(value.id, [...path, 'id']);
  const alliance: Rule = (value, path) =>
    check.object(value, path, ['parties', 'divisor']) &&
    all(party)(value.parties, [...path, 'parties']) &&
    divisor(value.divisor, [...path, 'divisor']);
  const winner: Rule = (value, path) =>
    check.object(value, path) &&
    ['region', 'district', 'party', 'candidate'].map((key) =>
      check.optionalText(value[key], [...path, key]),
    ) &&
    check.optionalId(value.id, [...path, 'id']);
  const lot: Rule = (value, path) =>
    check.object(value, path) &&
    check.oneOf(value.step, [...path, 'step'], STEPS) &&
    all(winner)(value.winners, [...path, 'winners']);

  const byList = (rule: Rule): Rule => by(district, by(party, rule));
  const record =
    (rules: Record<string, Rule>, required: string[] = []): Rule =>
    (value, path) =>
      check.object(value, path, Object.keys(rules)) &&
      Object.entries(rules).map(([key, rule]) =>
        required.includes(key)
          ? rule(value[key], [...path, key])
          : optional(value[key], [...path, key], rule),
      );
  const text: Rule = (value, path) => check.name(value, path);
  const weight: Rule = (value, path) =>
    check.expect(
      Number.isInteger(value) && Math.abs(value as number) <= LIMITS.seats,
      'wholeNumber',
      value,
      path,
    );
  const part = record(
    {
      procedure: text,
      region: text,
      districts: all(district),
      reason: text,
      qualified: all(party),
      partySeats: by(party, seats),
      droppedGuarantees: all(record({ district, party }, ['district', 'party'])),
      guaranteeProof: record({ districts: by(district, weight), parties: by(party, weight) }),
      abandoned: record({ partySeats: by(party, seats), reason: (value, path) => check.object(value, path) }),
    },
    ['procedure', 'districts'],
  );
  const regions = [...new Set(election.document.districts.flatMap((each) => each.region ?? []))];
  const region: Rule = (name, path) => check.oneOf(name, path, regions);
  const fields = {
    rules: ((value, path) => check.object(value, path) && checkRules(value, check)) as Rule,
    parts: all(part),
    tiedSubstitutes: all(winner),
    seats: byList(seats),
    districtSeats: by(district, seats),
    partySeats: by(party, seats),
    qualified: all(party),
    elected: byList(all(person)),
    substitutes: byList(all(person)),
    vacant: byList(seats),
    lots: all(lot),
  };
  const divisors = {
    allocation: divisor,
    electionKey: divisor,
    districts: by(district, divisor),
    parties: by(party, divisor),
    alliances: by(district, all(alliance)),
    regions: by(region, record({ electionKey: divisor, parties: by(party, divisor) })),
  };
  for (const [key, rule] of Object.entries(fields)) optional(claim[key], [key], rule);
  record(divisors)(claim.divisors, ['divisors']);
  check.finish();
  return { claim: input as Claim, election };
}
