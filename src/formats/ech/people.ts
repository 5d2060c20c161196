// Gives each candidate of an election the date of birth and the sex that the files have for them.
import { groupBy } from '../../election/records.js';
import type { Candidate, Election } from '../../election/types.js';
import { nameKey, wordsOf } from '../../language/spelling.js';
import type { Person } from '../types.js';

/** With the codes of eCH-0044, from 1. */
export const SEXES = ['male', 'female', 'undetermined'] as const;

/** Every candidate, with the details that are surely theirs. Between namesakes nothing is guessed. */
export function matchPeople({ districts }: Election, people: readonly Person[] = []): Map<Candidate, Person> {
  const standing = districts.flatMap(({ name: district, candidates = {} }) =>
    Object.entries(candidates).flatMap(([party, list]) =>
      list.map((candidate) => {
        const id = candidate.id === undefined ? undefined : String(candidate.id);
        return { candidate, person: { district, party, name: candidate.name, id } };
      }),
    ),
  );
  const name = (person: Person): string => wordsOf(person.name).sort().join(' ') || person.name;
  const id = (person: Person): string | undefined => person.id?.replace(/^0+(?=.)/, '');
  // From the surest sign to the weakest. Each counts only where one candidate alone bears it.
  const signs = [
    (person: Person) => id(person) && `${name(person)}\n${id(person)}`,
    (person: Person) =>
      person.district &&
      person.party &&
      `${name(person)}\n${nameKey(person.district)}\n${nameKey(person.party)}`,
    name,
    id,
  ].map((signOf) => ({
    signOf,
    bearers: groupBy(standing, ({ person }) => signOf(person)),
    given: groupBy(people, signOf),
  }));
  return new Map(
    standing.map(({ candidate, person }) => {
      const { birthYear } = candidate;
      const found = signs.map(({ signOf, bearers, given }) => {
        const sign = signOf(person);
        const same = sign && bearers.get(sign)!.length === 1 ? (given.get(sign) ?? []) : [];
        // An id outlasts the correction of a name, but by itself it may be that of another election.
        return same.filter(({ dateOfBirth }) =>
          dateOfBirth && birthYear ? dateOfBirth.startsWith(`${birthYear}-`) : signOf !== id,
        );
      });
      const rows = found.find(({ length }) => length > 0) ?? [];
      const agreed = <Detail extends 'dateOfBirth' | 'sex'>(detail: Detail): Person[Detail] => {
        const values = new Set(rows.flatMap((row) => row[detail] ?? []));
        return values.size === 1 ? ([...values][0] as Person[Detail]) : undefined;
      };
      return [candidate, { ...person, dateOfBirth: agreed('dateOfBirth'), sex: agreed('sex') }];
    }),
  );
}
