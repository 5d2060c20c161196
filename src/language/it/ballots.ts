import type * as en from '../en/ballots.js';
import { Term, term } from './glossary.js';
import { del } from './style.js';

export const ballotWords: typeof en.ballotWords = {
  nav: 'Partecipazione',
  title: 'Partecipazione e schede',
  turnout: (share) => `La partecipazione è stata ${del(share)}.`,
  about: `La partecipazione è il rapporto tra le schede rientrate e gli aventi diritto di voto. I ${term.emptyVotes} sono le righe delle schede valide che non contano per nessuna lista.`,
  byDistrict: 'Schede per circondario',
  byMunicipality: 'I comuni',
  annex: 'Allegato: i comuni',
  aboutMunicipalities: `${Term.partyVotes} di ogni lista, circondario per circondario.`,
  municipality: 'Comune',
  download: 'Queste cifre in formato CSV',
  turnoutColumn: 'Partecipazione',
};
