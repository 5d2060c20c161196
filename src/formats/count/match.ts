// Finds the same person in two files' candidates of one list.
import { groupBy } from '../../election/records.js';
import type { Candidate } from '../../election/types.js';
import { nearest } from '../../language/nearest.js';
import { nameKey, wordsOf } from '../../language/spelling.js';

/** What tells namesakes apart. */
const MARKS = ['id', 'number', 'person', 'birthYear', 'residence', 'occupation'] as const;

/** "Müller, Anna" and "Anna Mueller" are one name. */
export const looseName = ({ name }: Candidate): string => wordsOf(name).sort().join(' ') || name;

const markOf = (person: Candidate, mark: (typeof MARKS)[number]): string | undefined =>
  person[mark] === undefined ? undefined : nameKey(String(person[mark])).replace(/^0+(?=.)/, '');

/** Who of the roster each person is. A sign counts only where one on each side bears it. */
export function matchCandidates<Person extends Candidate>(
  people: readonly Person[],
  roster: readonly Person[],
): Map<Person, Person> {
  const pairs = new Map<Person, Person>();
  const free = new Set(roster);
  const pairBy = (
    signOf: (person: Candidate) => string | undefined,
    fits = (given: Candidate[], _known: Candidate[]): boolean => given.length === 1,
  ): void => {
    const bearers = groupBy(free, signOf);
    const open = people.filter((person) => !pairs.has(person));
    for (const [sign, given] of groupBy(open, signOf)) {
      const known = bearers.get(sign);
      if (sign === undefined || known?.length !== given.length || !fits(given, known)) continue;
      for (const [index, person] of given.entries()) {
        pairs.set(person, known[index]!);
        free.delete(known[index]!);
      }
    }
  };

  for (const mark of MARKS)
    pairBy((person) => markOf(person, mark) && `${looseName(person)}\n${markOf(person, mark)}`);
  pairBy(({ name }) => nameKey(name));
  pairBy(looseName);
  // Namesakes whom nothing tells apart stand in list order.
  pairBy(looseName, (_, known) =>
    MARKS.every((mark) => new Set(known.map((each) => markOf(each, mark))).size === 1),
  );
  // An id outlasts the correction of a name. With a wholly different name it is another numbering.
  for (const mark of ['id', 'number'] as const)
    pairBy(
      (person) => markOf(person, mark),
      ([person, more], known) => !more && likeliest(person!.name, known) !== undefined,
    );
  return pairs;
}

/** A slip of the pen, else a name with a word in common, as "A. Muster" and "Anna Muster" have. */
export function likeliest(name: string, people: Candidate[]): string | undefined {
  const names = people.map((person) => person.name);
  const words = new Set(wordsOf(name).filter(({ length }) => length > 2));
  return nearest(name, names) ?? names.find((other) => wordsOf(other).some((word) => words.has(word)));
}
