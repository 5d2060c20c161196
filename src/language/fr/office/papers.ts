import type * as en from '../../en/office/papers.js';
import { seatCount, Term, term } from '../glossary.js';

export const paperWords: typeof en.paperWords = {
  protocolLink: 'Procès-verbal (PDF)',
  sheetLink: 'Feuille de dépouillement vierge (PDF)',
  readFirst: 'À lire avant de publier :',
  draftSite: 'Projet de site',
  draftProtocol: 'Projet de procès-verbal (PDF)',

  protocol: `Procès-verbal du ${term.circle}`,
  tallySheet: 'Feuille de dépouillement du cercle',
  district: (name, seats) => `${Term.district} : ${name}, ${seatCount(seats)}`,
  number: (number) => `Commune n° ${number}`,
  howToFill: (votes) =>
    `Inscrivez un chiffre dans chaque case, ne serait-ce que 0. Pour contrôle : ${term.partyVotes} + ${term.emptyVotes} = bulletins valables × ${votes}.`,
  state: (state) => `État : ${state}.`,
  enteredBy: (names) => `Saisi par ${names}.`,
  lastStep: (name, time) => `Dernière opération par ${name}, ${time}.`,
  draft: 'Ceci est un projet : les chiffres peuvent encore changer.',
  record: (version) => `Version ${version} de l’enregistrement`,

  allPartyVotes: `Total des ${term.partyVotes}`,
  allVotes: `${Term.partyVotes} + ${term.emptyVotes}`,
  due: (votes) => `Pour contrôle : bulletins valables × ${votes}`,
  candidateVotes: Term.candidateVotes,
  derivedAdditional: `${Term.additionalVotes}, par différence`,
  panachage: (list) => `Panachage : suffrages pour ${list}, par bulletin`,
  fromChanged: 'Des bulletins modifiés',
  byHand: 'À la main, si le canton le demande',
  votingCards: 'Cartes de vote rentrées',
  invalidReturns: 'Votes par correspondance nuls',
  statement: (circle) =>
    `Les personnes soussignées attestent que ces chiffres sont le résultat du dépouillement pour le cercle ${circle}.`,
  placeAndTime: 'Lieu, date et heure',
};
