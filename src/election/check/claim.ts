import type { Fraction } from '../../exact/fraction.js';
import { parseSquare } from '../../exact/root.js';
import { type CheckedElection, checkElection } from '../check.js';
import { bearersOf } from '../names.js';
import { fixedRegions } from '../regions.js';
import type { Claim } from '../result.js';
import { FORMAT } from '../schema/election.js';
import { resultFields } from '../schema/result.js';
import { choice } from '../schema/values.js';
import { Checker, show } from './checker.js';
import { checkRules } from './rules.js';
import { anything, checkShape, leaf, object, type Shape } from './shape.js';

export const CLAIM_KEYS = Object.keys(resultFields());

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
  const claim = input as Claim;
  checkShape(FORMAT, claim.format ?? 1, ['format'], check);
  if ((claim.status ?? 'complete') !== 'complete')
    check.report('invalid-value', ['status'], (m) => m.notComplete(show(claim.status)));
  else for (const key of ['election', 'seats', 'divisors'] as const) check.object(claim[key], [key]);
  check.finish();

  const election = checkElection(claim.election, { root: ['election'] });
  const given = bearersOf(claim.election, 'region');
  const fields = resultFields({
    district: oneOf(election.districts, 'unknown-district', 'unknownDistrict'),
    party: oneOf(election.parties, 'unknown-party', 'unknownParty'),
    region: choice(given.length > 0 ? given : fixedRegions(election.rules)),
    isDivisor: (value) => readDivisor(value) !== undefined,
  });
  const checked = { format: anything, status: anything, election: anything };
  checkShape(object({ ...fields, ...checked }, [], 'allowed'), claim, [], check);
  check.finish();
  checkRules(claim.rules, check);
  check.finish();
  return { claim, election };
}

function oneOf(names: string[], code: string, sentence: 'unknownDistrict' | 'unknownParty'): Shape {
  const known = new Set(names);
  return leaf<string>(
    { type: 'string' },
    (check, value, path) =>
      check.name(value, path) && check.unknown(code, path, value, names, (m) => m[sentence](value)),
    (value) => known.has(value),
  );
}
