import type * as en from '../../en/office/papers.js';
import { seatCount, Term, term } from '../glossary.js';

export const paperWords: typeof en.paperWords = {
  protocolLink: 'Protokoll (PDF)',
  sheetLink: 'Leerer Zählbogen (PDF)',
  readFirst: 'Zum Lesen vor dem Veröffentlichen:',
  draftSite: 'Entwurf der Website',
  draftProtocol: 'Entwurf des Protokolls (PDF)',

  protocol: `Protokoll für den ${term.circle}`,
  tallySheet: `Zählbogen für den ${term.circle}`,
  district: (name, seats) => `${Term.district}: ${name}, ${seatCount(seats)}`,
  number: (number) => `Gemeinde-Nr. ${number}`,
  howToFill: (votes) =>
    `Tragen Sie in jedes Feld eine Zahl ein, und sei es 0. Zur Kontrolle: ${term.partyVotes} + ${term.emptyVotes} = gültige Wahlzettel × ${votes}.`,
  state: (state) => `Stand: ${state}.`,
  enteredBy: (names) => `Erfasst von ${names}.`,
  lastStep: (name, time) => `Letzter Schritt von ${name}, ${time}.`,
  draft: 'Das ist ein Entwurf: Die Zahlen können sich noch ändern.',
  record: (version) => `Version ${version} des Datensatzes`,

  allPartyVotes: `Alle ${term.partyVotes}`,
  allVotes: `${Term.partyVotes} + ${term.emptyVotes}`,
  due: (votes) => `Zur Kontrolle: gültige Wahlzettel × ${votes}`,
  candidateVotes: Term.candidateVotes,
  derivedAdditional: `${Term.additionalVotes}, als Differenz`,
  panachage: (list) => `Panaschieren: Stimmen für ${list}, nach Wahlzettel`,
  fromChanged: 'Von veränderten Wahlzetteln',
  byHand: 'Von Hand, wo der Kanton sie verlangt',
  votingCards: 'Eingegangene Stimmrechtsausweise',
  invalidReturns: 'Ungültige briefliche Stimmabgaben',
  statement: (circle) =>
    `Die Unterzeichnenden bestätigen, dass diese Zahlen das Ergebnis der Auszählung in ${circle} sind.`,
  placeAndTime: 'Ort, Datum und Zeit',
};
