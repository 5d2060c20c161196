// Who inherits the votes of the previous election's parties.
import { Checker } from '../../election/check/checker.js';
import { plainName, wordsOf } from '../../language/spelling.js';

/** For each party of the previous election, the number of the party that takes its place, if any does. */
export function successorsOf(
  before: readonly string[],
  now: readonly string[],
  given: Record<string, string> = {},
): (number | undefined)[] {
  const check = new Checker(['options', 'successors']);
  if (!check.object(given, [])) check.finish();
  const numberIn = (names: readonly string[], name: string): number | undefined => {
    const exact = names.indexOf(name);
    const alike = [...names.keys()].filter((index) => plainName(names[index]!) === plainName(name));
    return exact >= 0 ? exact : alike.length === 1 ? alike[0] : undefined;
  };
  const successors = before.map((name) => numberIn(now, name));
  for (const [old, heir] of Object.entries(given)) {
    if (!check.name(heir, [old])) continue;
    const [from, to] = [numberIn(before, old), numberIn(now, heir)];
    if (from === undefined) check.unknown('unknown-party', [old], old, before, (m) => m.unknownParty(old));
    if (to === undefined) check.unknown('unknown-party', [old], heir, now, (m) => m.unknownParty(heir));
    if (from !== undefined) successors[from] = to;
  }
  check.finish();
  return successors;
}

/** Whether a list's name holds a party's, as "SP & Grüne" holds "SP". */
export function namesParty(list: string, party: string): boolean {
  return ` ${wordsOf(list).join(' ')} `.includes(` ${wordsOf(party).join(' ')} `);
}

/**
 * The list that gets each previous party's votes in a district: its successor's, else its own, else a joint list
 * that is new there and has the party in its name.
 */
export function heirsIn(
  before: readonly string[],
  now: readonly string[],
  successors: readonly (number | undefined)[],
  stands: readonly boolean[],
  stood: readonly boolean[],
): (number | undefined)[] {
  const direct = before.map((name, old) =>
    [successors[old] ?? -1, now.indexOf(name)].find((party) => stands[party]),
  );
  const fresh = [...now.keys()].filter(
    (party) => stands[party] && !direct.some((heir, old) => heir === party && stood[old]),
  );
  return direct.map((heir, old) => {
    if (heir !== undefined || !stood[old]) return heir;
    const joint = fresh.filter((party) => namesParty(now[party]!, before[old]!));
    return joint.length === 1 ? joint[0] : undefined;
  });
}
