import type * as en from '../en/ballots.js';
import { Term, term } from './glossary.js';

export const ballotWords: typeof en.ballotWords = {
  nav: 'Participation',
  title: 'Participation et bulletins',
  turnout: (share) => `Le taux de participation s’est élevé à ${share}.`,
  about: `La participation rapporte les bulletins rentrés aux électeurs inscrits. Les ${term.emptyVotes} sont les lignes de bulletins valables qui ne comptent pour aucune liste.`,
  byDistrict: 'Bulletins par circonscription',
  byMunicipality: 'Les communes',
  annex: 'Annexe : les communes',
  aboutMunicipalities: `${Term.partyVotes} de chaque liste, par circonscription.`,
  municipality: 'Commune',
  download: 'Ces chiffres au format CSV',
  turnoutColumn: 'Participation',
};
