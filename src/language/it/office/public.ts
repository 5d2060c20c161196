import type * as en from '../../en/office/public.js';
import { Term, term } from '../glossary.js';

export const publicWords: typeof en.publicWords = {
  languages: 'Lingua',
  rehearsal: 'Prova generale. Questi non sono risultati reali.',
  home: 'Risultati delle elezioni',
  none: 'Non è ancora iniziato alcuno spoglio.',
  count: 'Stato dello spoglio',
  stages: {
    counting:
      'La ripartizione dei seggi sarà pubblicata qui non appena l’ultimo circondario sarà scrutinato e approvato.',
    counted: 'Tutti i circondari sono scrutinati e approvati. La ripartizione dei seggi sarà pubblicata qui.',
    published: 'Il risultato è pubblicato.',
    correcting:
      'È in corso una rettifica. Il risultato pubblicato può cambiare; in tal caso apparirà come nuova versione.',
  },
  interlocked: 'Prima di allora nessun seggio è certo, perché ognuno dipende dai voti di tutti i circondari.',
  staff: 'All’ufficio elettorale',
  progress: (done, all) =>
    `${done} ${done === '1' ? `${term.circle} approvata` : `${term.circles} approvate`} su ${all}`,
  updated: 'Ultima approvazione',
  turnout: 'Partecipazione',
  versions: 'Versioni pubblicate',
  version: (number) => `Versione ${number}`,
  current: 'attuale',
  superseded: 'superata',
  corrected: 'Rettifica',
  chainHead: 'Ultimo hash del registro',
  parties: 'Voti approvati finora',
  partiesNote: `Chi vota dispone di tanti voti quanti sono i seggi del circondario. Le quote si basano perciò sui ${term.voterNumbers}, che rendono confrontabili i circondari. Non sono una proiezione.`,
  noVotes: 'Non è ancora stato approvato alcun risultato.',
  party: Term.party,
  votes: Term.partyVotes,
  share: 'Quota',
  districts: Term.districts,
  district: 'Circondario',
  approved: 'Approvate',
  pending: 'non ancora approvato',
  data: 'Queste cifre in formato JSON',
  missing: 'Questa pagina non esiste',
};
