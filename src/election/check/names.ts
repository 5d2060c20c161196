import { lookOf } from '../../language/spelling.js';
import { bearersOf, KINDS, NAMED, type Named } from '../names.js';
import { own } from '../records.js';
import { type Election, NAME_LANGUAGES } from '../types.js';
import type { Checker, Path } from './checker.js';

const UNKNOWN = { district: 'unknownDistrict', party: 'unknownParty', region: 'unknownRegion' } as const;

/** The `names` of an election that is otherwise sound. */
export function checkNames(election: Election, check: Checker): void {
  if (!check.object(election.names, ['names'])) return;
  for (const [language, names] of Object.entries<unknown>(election.names)) {
    const path = ['names', language];
    if (!(NAME_LANGUAGES as readonly string[]).includes(language))
      check.report(
        'unknown-language',
        path,
        (m) => `${m.unknownLanguage(language)} ${m.choices(NAME_LANGUAGES)}`,
      );
    else if (names !== undefined && check.object(names, path, ['title', ...Object.values(NAMED)])) {
      if (names.title !== undefined) check.name(names.title, [...path, 'title']);
      for (const kind of KINDS)
        if (names[NAMED[kind]] !== undefined)
          checkKind(names[NAMED[kind]], kind, bearersOf(election, kind), [...path, NAMED[kind]], check);
    }
  }
}

function checkKind(input: unknown, kind: Named, bearers: string[], path: Path, check: Checker): void {
  if (!check.object(input, path)) return;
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
    else if (check.name(name, at)) {
      const other = looks.get(lookOf(name));
      if (other === undefined) looks.set(lookOf(name), key);
      else check.report('duplicate-name', at, (m) => m.sameInLanguage(name, other, key));
    }
  }
}
