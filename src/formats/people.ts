// The candidates' dates of birth and sex. Receivers of eCH want them, but no result or public file may have them, so
// they travel beside the election and never in it.

import { isDate } from '../election/schema/values.js';
import { wordsOf } from '../language/spelling.js';
import { textIn } from './ech/delivery.js';
import { nameOf } from './ech/information.js';
import { SEXES } from './ech/people.js';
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
