import type * as en from '../en/changes.js';
import { swissDates } from '../writing.js';
import { seatCount, Term } from './glossary.js';
import { percent, series } from './style.js';

export const changeWords: typeof en.changeWords = {
  option:
    'L’elezione precedente, per mostrare guadagni e perdite di ogni partito. Da ripetere se è in più file',
  unsettled:
    'I seggi dell’elezione precedente non sono stabiliti: occorre un sorteggio o non esiste una ripartizione conforme alla legge. Indicare il suo documento del risultato o registrarne il sorteggio.',
  title: 'Guadagni e perdite',
  seats: `± ${Term.seats}`,
  share: '± Punti',
  new: 'nuovo',
  since: (election) =>
    `Guadagni e perdite, in seggi e in punti percentuali, si riferiscono all’elezione precedente: ${swissDates(election)}.`,
  sincePrevious:
    'Guadagni e perdite, in seggi e in punti percentuali, si riferiscono all’elezione precedente.',
  recomputed: 'I seggi di allora sono stati ricalcolati in base ai voti.',
  merged: (party, from) => `Per ${party} il confronto è con ${series(from)}.`,
  gone: (parties) => `Non più in lizza: ${series(parties)}.`,
  had: (party, seats, share) => `${party} (${seatCount(seats)}, ${percent(share)})`,
};
