import { readFileSync } from 'node:fs';
import { fixture, fixturePath } from '../../support/fixtures.js';

/** The field cases that are tables or workbooks. */
export const TABLE_CASES = fixture('field-cases/cases')
  .filter(({ name }) => !/^(?:ech|bazi|onegov)-/.test(name))
  .map(({ files: [file], args: [, rules], ...rest }) => {
    const path = fixturePath(`field-cases/${file}`);
    return { ...rest, file, rules, path, bytes: readFileSync(path) };
  });

/** Without the lists that have none. */
export const wonSeats = (seats) =>
  Object.fromEntries(
    Object.entries(seats).map(([district, lists]) => [
      district,
      Object.fromEntries(Object.entries(lists).filter(([, won]) => won > 0)),
    ]),
  );

/** The role that settles a case's question, where it is not `ignore`. */
export const ANSWERS = { 'district-misspelt': 'district', 'party-sounds-like-figure': 'party' };

/** Those that read at once, or once their one label is left out. */
export const SWITCH_CASES = TABLE_CASES.filter(
  ({ name, accept }) => accept !== 'asks' && !ANSWERS[name] && name !== 'columns-predecessors',
);
