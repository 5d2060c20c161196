import type * as en from '../../en/office/papers.js';
import { seatCount, Term, term } from '../glossary.js';

export const paperWords: typeof en.paperWords = {
  protocolLink: 'Verbale (PDF)',
  sheetLink: 'Foglio di spoglio vuoto (PDF)',
  readFirst: 'Da leggere prima di pubblicare:',
  draftSite: 'Bozza del sito',
  draftProtocol: 'Bozza del verbale (PDF)',

  protocol: `Verbale della ${term.circle}`,
  tallySheet: 'Foglio di spoglio della sezione',
  district: (name, seats) => `${Term.district}: ${name}, ${seatCount(seats)}`,
  number: (number) => `Comune n. ${number}`,
  howToFill: (votes) =>
    `Scrivere una cifra in ogni casella, anche solo 0. Controllo: ${term.partyVotes} + ${term.emptyVotes} = schede valide × ${votes}.`,
  state: (state) => `Stato: ${state}.`,
  enteredBy: (names) => `Cifre immesse da ${names}.`,
  lastStep: (name, time) => `Ultima operazione di ${name}, ${time}.`,
  draft: 'Questa è una bozza: le cifre possono ancora cambiare.',
  record: (version) => `Versione ${version} dei dati`,

  allPartyVotes: `Totale dei ${term.partyVotes}`,
  allVotes: `${Term.partyVotes} + ${term.emptyVotes}`,
  due: (votes) => `Controllo: schede valide × ${votes}`,
  candidateVotes: Term.candidateVotes,
  derivedAdditional: `${Term.additionalVotes}, per differenza`,
  panachage: (list) => `Panachage: voti per ${list}, per scheda`,
  fromChanged: 'Da schede modificate',
  byHand: 'A mano, se il Cantone lo richiede',
  votingCards: 'Carte di legittimazione rientrate',
  invalidReturns: 'Voti per corrispondenza nulli',
  statement: (circle) =>
    `I sottoscritti attestano che queste cifre sono il risultato dello spoglio nella sezione ${circle}.`,
  placeAndTime: 'Luogo, data e ora',
};
