import { term } from '../glossary.js';
import { quote } from '../style.js';

export const officeTermWords = {
  term: 'Term of office',
  parliamentToday: 'The parliament today',
  toResult: 'To the result of the election',
  data: 'The same as JSON',
  publicPage: 'Public page',
  record: 'Record a change',
  recorded: 'Recorded changes',
  number: 'No.',
  effect: 'Effect',
  person: 'Person',
  openSeat: 'Open seat',
  choose: 'Choose…',
  nobody: 'None at present',
  waiting: term.substitute,
  someone: (event: string) => `Someone ${event}`,
  idHint: 'Only for a namesake of someone who sits or waits',
  forGood: 'For good: they are not asked again for a later vacancy',
  notPublic: 'Optional. The public does not see it',
  preview: 'Show what follows',
  confirm: 'Record',
  strike: 'Strike out',
  strikeOut: (number: number) => `Strike out change ${number}`,
  struck: (by: string, at: string, reason: string) => `Struck out by ${by}, ${at}: ${reason}`,
  notice: 'Notice for the gazette',
  noSeatChanges: 'No seat changes hands.',
  noLonger: (fact: string) => `No longer: ${fact}`,
  exhausted: (list: string) => `${list} has no ${term.substitute} left.`,
  notPublished: 'The term begins once a result is published.',
  damaged: 'The published result is damaged. Publish a correction first.',
  struckAlready: 'This change is already struck out.',
  newVersion: (number: number) =>
    `Version ${number} of the result was published meanwhile. Look again at what follows.`,
  impossible: (number: number, name: string, cause: string) =>
    `Change ${number}, of ${quote(name)}, could then not have happened. ${cause}`,
  lotFirst: (number: number) =>
    `Change ${number} presumes a lot that is not recorded. Record who won it first.`,
  conflict: (cause: string) =>
    `The corrected result does not fit the recorded term. ${cause} Strike that change out before publishing, after any later ones that rest on it.`,
};
