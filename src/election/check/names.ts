import { lookOf } from '../../language/spelling.js';
import { bearersOf, KINDS, NAMED, type Named } from '../names.js';
import { own } from '../records.js';
import type { Election } from '../types.js';
import type { Checker, Path } from './checker.js';

const UNKNOWN = { district: 'unknownDistrict', party: 'unknownParty', region: 'unknownRegion' } as const;

/** The `names` of an election that is otherwise sound. */
export function checkNames(election: Election, check: Checker): void {
  for (const [language, names] of Object.entries(election.names ?? {})) {
    for (const kind of KINDS) {
      const given = names?.[NAMED[kind]];
      if (given) checkKind(given, kind, bearersOf(election, kind), ['names', language, NAMED[kind]], check);
    }
  }
}

function checkKind(
  input: Record<string, string>,
  kind: Named,
  bearers: string[],
  path: Path,
  check: Checker,
): void {
  const known = new Map(bearers.map((key) => [lookOf(key), key]));
  // Those without a translation go by their own name, so they too can be mistaken for another.
  const looks = new Map(
    bearers.filter((key) => own(input, key) === undefined).map((key) => [lookOf(key), key]),
  );
  for (const [key, name] of Object.entries(input)) {
    const at = [...path, key];
    const bearer = known.get(lookOf(key));
    if (bearer === undefined)
      check.unknown(`unknown-${kind}`, at, key, bearers, (m) => m[UNKNOWN[kind]](key));
    else if (bearer !== key) check.report(`unknown-${kind}`, at, (m) => m.lookalike(key, bearer));
    else {
      const other = looks.get(lookOf(name));
      if (other === undefined) looks.set(lookOf(name), key);
      else check.report('duplicate-name', at, (m) => m.sameInLanguage(name, other, key));
    }
  }
}
