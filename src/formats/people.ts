// The candidates' dates of birth and sex. Receivers of eCH want them, but no result or public file may have them, so
// they travel beside the election and never in it.

import { groupBy } from '../election/records.js';
import { isDate } from '../election/schema/values.js';
import type { Candidate, Election } from '../election/types.js';
import { nameKey, wordsOf } from '../language/spelling.js';
import { textIn } from './ech/delivery.js';
import { nameOf } from './ech/information.js';
import type { Element } from './ech/xml.js';
import type { Gathered } from './gather.js';
import type { Grid } from './table/grid.js';
import { dayIn } from './texts.js';
import type { Person } from './types.js';

const key = (text: unknown): string => wordsOf(String(text).slice(0, 200)).join('');
const keys = (list: string): Set<string> => new Set(list.split(',').map(key));

const HEADERS = {
  dateOfBirth: keys('date of birth, birth date, Geburtsdatum, date de naissance, data di nascita'),
  sex: keys('sex, gender, candidate gender, Geschlecht, sexe, genre, sesso, genere'),
  whole: keys('candidate, Kandidat, Kandidatin, Kandidat/in, Kandidierende, candidat, candidato'),
  family: keys('name, family name, candidate family name, Nachname, Familienname, nom, cognome'),
  first: keys('first name, candidate first name, Vorname, prénom, nome'),
  id: keys('id, candidate id, Kandidaten-Nr, KNR'),
  district: keys('district, Wahlkreis, circonscription, circondario, circondario elettorale'),
  party: keys('list, party, list name, Liste, Partei, parti, lista, partito'),
};

/** With the codes of eCH-0044, from 1. */
export const SEXES = ['male', 'female', 'undetermined'] as const;
const SEX_WORDS = [
  keys('1, m, male, männlich, Mann, masculin, homme, h, maschile, uomo'),
  keys('2, f, w, female, weiblich, Frau, féminin, femme, femminile, donna'),
  keys('3, x, undetermined, unbestimmt, divers, indéterminé, indeterminato'),
];

/** What the two texts say for certain. A year of two digits, or a year alone, is no date of birth. */
function detailsIn(born: string, sex: string): Pick<Person, 'dateOfBirth' | 'sex'> {
  // A workbook counts the days since 1899.
  const day = /^\d{5}$/.test(born)
    ? new Date(Date.UTC(1899, 11, 30 + Number(born))).toISOString().slice(0, 10)
    : /\d{4}/.test(born) && dayIn(born);
  const known = SEXES[SEX_WORDS.findIndex((words) => words.has(key(sex)))];
  return { ...(day && isDate(day) && { dateOfBirth: day }), ...(known && { sex: known }) };
}

/** Everyone of whom the files give either detail, whichever election they stand in. */
export function peopleOf({ grids, deliveries }: Pick<Gathered, 'grids' | 'deliveries'>): Person[] {
  const people = [
    ...grids.flatMap(peopleInTable),
    ...deliveries.flatMap(({ root }) => peopleInDelivery(root)),
  ];
  return people.filter(({ dateOfBirth, sex }) => dateOfBirth || sex);
}

function peopleInDelivery(element: Element): Person[] {
  if (element.name !== 'candidate') return element.children.flatMap(peopleInDelivery);
  const details = detailsIn(textIn(element, 'dateOfBirth'), textIn(element, 'sex'));
  return [{ name: nameOf(element), id: textIn(element, 'candidateIdentification'), ...details }];
}

/** Any table or export that has their names, and a column for either detail. */
function peopleInTable({ rows }: Grid): Person[] {
  const find = (cells: unknown[], kind: keyof typeof HEADERS): number =>
    cells.findIndex((cell) => HEADERS[kind].has(key(cell)));
  const top = rows
    .slice(0, 20)
    .findIndex((cells) => Math.max(find(cells, 'dateOfBirth'), find(cells, 'sex')) >= 0);
  if (top < 0) return [];
  const columns = new Map(
    Object.keys(HEADERS).map((kind) => [kind, find(rows[top]!, kind as keyof typeof HEADERS)]),
  );
  const people = new Map<string, Person>();
  for (const cells of rows.slice(top + 1)) {
    const text = (kind: keyof typeof HEADERS): string => String(cells[columns.get(kind)!] ?? '');
    const person: Person = {
      name: `${text('family')} ${text('first')}`.trim() || text('whole'),
      id: text('id') || undefined,
      district: text('district') || undefined,
      party: text('party') || undefined,
      ...detailsIn(text('dateOfBirth'), text('sex')),
    };
    // An export repeats a candidate for each municipality.
    if (person.name !== '') people.set(JSON.stringify(person), person);
  }
  return [...people.values()];
}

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
