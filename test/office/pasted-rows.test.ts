import { expect, test } from 'vitest';
import { COLUMNS, candidatesOf, readPasted, rowsOf } from '../../src/office/app/pasted-rows.js';

const pasted = (text) => readPasted(text, COLUMNS.candidates);
const read = (text) => JSON.parse(JSON.stringify(candidatesOf(rowsOf(pasted(text)))));

test.each([
  'Nr.\tName\tVorname\tGeburtsdatum\tBeruf\tWohnort\tHeimatort\tbisher\tTelefon',
  "No\tNOM\tPrénom\tDate de naissance\tProfession\tDomicile\tLieu d'origine\tSortant(e)\tTél.",
  'Numero\tCognome\tNome\tData di nascita\tProfessione\tDomicilio\tAttinenza\tUscente\tTel.',
])('candidates are read by their headers: %s', (header) => {
  const eva = '01.01\tMeier \tEva\t3.4.1971\t"Ärztin,\nDr. med."\tChur\tVals\tx\t081\r\n';
  expect(read(`${header}\r\n${eva}${eva}\t\t\r\n01.02\t"Bobby" Roth\tUrs\t1990\t\t\t\tneu\t\r\n`)).toEqual([
    {
      name: 'Meier Eva',
      votes: 0,
      number: '01.01',
      birthYear: '1971',
      incumbent: true,
      printed: 2,
      occupation: 'Ärztin, Dr. med.',
      residence: 'Chur',
      origin: 'Vals',
    },
    { name: '"Bobby" Roth Urs', votes: 0, number: '01.02', birthYear: '1990' },
  ]);
});

test('without headers, a column that could be anything is asked about', () => {
  expect(pasted('01.01\tMeier Eva\t1971\tÄrztin\t\tbisher\n01.02\tRoth Urs\t1990\tKoch').meanings).toEqual([
    'number',
    'name',
    'birthYear',
    '?',
    '',
    'incumbent',
  ]);
  expect(readPasted('3901\tChur\n3851\tDavos', COLUMNS.circles).meanings).toEqual(['municipality', 'name']);
});

test('plain lines stay whole names, with their commas, quotes and repeats', () => {
  expect(read('Name\nMeier, Eva\n"Urs\nAl\nAl').map(({ name }) => name)).toEqual([
    'Name',
    'Meier, Eva',
    '"Urs',
    'Al',
    'Al',
  ]);
});

test('a row without a name, or with a riddle for an incumbent, is refused with its number', () => {
  expect(() => read('Name\tJahrgang\nEva\t1971\n\t1990')).toThrow('Row 2 has no name');
  expect(() => read('Name\tbisher\nEva\tvielleicht')).toThrow('Row 1: "vielleicht"');
});

test.each(['\t', ';', ','])('a table with a title is read, with %j between its cells', (mark) => {
  expect(read('Liste 1\n\nName|Jahrgang\nEva|1971'.replaceAll('|', mark))).toEqual([
    { name: 'Eva', votes: 0, birthYear: '1971' },
  ]);
});
