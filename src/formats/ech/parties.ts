// A delivery has lists, district by district, and does not say which of them form a party.

import { entry, groupBy } from '../../election/records.js';
import { say } from '../../language/language.js';
import { nameKey, wordsOf } from '../../language/spelling.js';
import { echWords } from '../../language/words.js';
import type { Count } from '../count/count.js';
import { numberKey } from '../count/rows.js';
import type { Information, List } from './information.js';

interface Member {
  list: List;
  district: Information;
}

/** Words that begin the names of many parties. */
const COMMON = new Set(
  wordsOf(`die der das le la les il i liste lista partei parti partito junge jeunes giovani freie neue für pour per
    schweizer schweizerische union unione`),
);

/** The same party in German, French and Italian. */
const TRANSLATED = new Map(
  [
    'svp udc',
    'sp ps sozialdemokratische socialiste socialista',
    'fdp plr',
    'mitte centre centro',
    'cvp pdc ppd',
    'grune grunen verts vert verdi',
    'glp pvl grunliberale',
    'evp pev evangelische',
    'edu udf',
    'bdp pbd',
  ].flatMap((names) => names.split(' ').map((name) => [name, names] as const)),
);

/** What each of a list's names begins with: "SP" of "SP Nord" and of "PS". */
function stemsOf({ list }: Member): string[] {
  return list.names.map((name) => {
    const word = wordsOf(name).find((each) => !COMMON.has(each) && !/^\d+$/.test(each)) ?? '';
    return TRANSLATED.get(word) ?? word;
  });
}

/** Groups that share a stem are joined. */
function byStems(members: Member[]): Member[][] {
  const homes = new Map<string, string>();
  const homeOf = (stem: string): string => {
    let home = stem;
    while (entry(homes, home, () => home) !== home) home = homes.get(home)!;
    return home;
  };
  const stems = new Map(members.map((member) => [member, stemsOf(member)]));
  for (const [first, ...others] of stems.values())
    for (const other of others) homes.set(homeOf(other), homeOf(first!));
  return [...groupBy(members, (member) => homeOf(stems.get(member)![0]!)).values()];
}

/** The commonest first. */
const spellingsOf = (members: Member[]): string[] =>
  [...groupBy(members, ({ list }) => list.name)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([name]) => name);

const numbersOf = (members: Member[]): string[] => [...new Set(members.map(({ list }) => list.number))];

const meet = (members: Member[]): boolean =>
  new Set(members.map(({ district }) => district)).size < members.length;

/**
 * Lists with one number and related names are a party, and so are lists of one name that never meet.
 * A name that two parties share gets their numbers. With `byName`, the names are those of the parties already.
 */
export function findParties(districts: Information[], count: Count, byName: boolean): Map<List, string> {
  const { findings } = count;
  const place = { file: districts[0]!.file };
  const members = districts.flatMap((district) =>
    district.lists.filter(({ empty }) => !empty).map((list): Member => ({ list, district })),
  );
  if (byName) return new Map(members.map(({ list }) => [list, count.list(list.name, place, true)]));

  const order = new Intl.Collator('en', { numeric: true });
  const numbered = [...groupBy(members, ({ list }) => numberKey(nameKey(list.number)))]
    .sort(([a], [b]) => order.compare(a, b))
    .flatMap(([, bearers]) => {
      const { number } = bearers[0]!.list;
      // Twice in one district is a fault, which entering the lists reports.
      const groups = meet(bearers) ? [bearers] : byStems(bearers);
      const names = groups.map(spellingsOf);
      for (const spellings of names.filter(({ length }) => length > 1))
        findings.notice(place, say(echWords).spellings(number, spellings));
      if (groups.length > 1 && !count.districtsAlone)
        findings.notice(
          place,
          say(echWords).numberReused(
            number,
            names.map(([name]) => name!),
          ),
        );
      return groups.map((group, index) => ({ group, name: names[index]![0]! }));
    });

  const namesakes = groupBy(numbered, ({ name }) => nameKey(name));
  const apart = new Set<string>();
  for (const [key, alike] of namesakes) {
    const all = alike.flatMap(({ group }) => group);
    if (alike.length === 1) continue;
    if (meet(all)) apart.add(key);
    findings.notice(
      place,
      say(echWords)[apart.has(key) ? 'namesakes' : 'renumbered'](alike[0]!.name, numbersOf(all)),
    );
  }
  return new Map(
    numbered.flatMap(({ group, name }) => {
      const party = count.party(
        apart.has(nameKey(name)) ? `${name} (${group[0]!.list.number})` : name,
        place,
      );
      return group.map(({ list }) => [list, party] as const);
    }),
  );
}
