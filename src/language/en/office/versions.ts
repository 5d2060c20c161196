import { quote } from '../style.js';

export const versionWords = {
  lotsPublished: 'These lots are part of a published version. They cannot be struck out or drawn again.',
  lotPublished: 'Published, and final.',
  drawnBefore:
    'Part of this tie was drawn before, and that lot stands. Name only the winners of the ties that are new.',
  othersStand: 'The lots that were drawn before stand. Only this tie is new.',
  annulNewer: 'Lots that are published stay.',
  taken: (path: string) =>
    `${quote(path)} is there already, and a published version is never overwritten. Nothing was published.`,
  outdated:
    'This release of the program allocates the seats differently from the one that allocated them. Allocate again.',
  allocateAgain: 'Allocate again',
  allocateAgainText: 'What is published stays. You will see what changes before you publish the correction.',
  faulty: (version: number) => `Version ${version} fails the audit.`,
  toCorrect: 'The log is sound. The commissioner can allocate again and publish a correction.',
  faultyResult: 'This release of the program gets another result from its votes.',
  faultyFile: (name: string) => `Its file ${name} is damaged in the database.`,
  draftChanged: 'Something has changed since you opened the draft. Read it again before you publish.',
};
