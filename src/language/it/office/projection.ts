import type * as en from '../../en/office/projection.js';
import { seatCount, term } from '../glossary.js';
import { del, il, percent, plural, quote } from '../style.js';

const hasShare = (party: string, found: number): string =>
  `${quote(party)} ha ${il(percent(found))} dei voti.`;
const soFar = (expected: number): string =>
  `In base all’elezione precedente e allo spoglio finora, qui ci si attende circa ${il(percent(expected))}.`;

export const officeProjectionWords: typeof en.officeProjectionWords = {
  projection: 'Proiezione',
  caution: 'Il resto è stimato con un modello statistico. Nessun seggio è ancora assegnato.',
  narrowing: 'Andamento',
  likely: (seats) => `Circa ${seatCount(seats)}`,
  narrowed: (first, last) => `All’inizio ${first}, ora ${last}`,
  quorum: (chance) => `Probabilità di raggiungere il ${term.quorum}: ${chance}`,
  legend: `Il trattino indica i seggi se il resto vota come previsto. La fascia mostra come l’intervallo si è ristretto, dalla prima ${term.circle} a sinistra all’ultima a destra.`,
  needsPrevious:
    'La proiezione è disponibile non appena l’amministrazione ha aggiunto l’elezione precedente. Questa rende anche più precisi gli avvertimenti e dà i guadagni e le perdite.',
  notOpen: 'La proiezione inizia con lo spoglio.',
  working: 'La proiezione è in corso di calcolo.',
  counted: `Tutte le ${term.circles} sono approvate, quindi non resta nulla da stimare.`,
  isPrivate: 'La proiezione è visibile solo all’ufficio elettorale.',
  isPublic: 'La proiezione figura sulla pagina pubblica dello spoglio.',
  show: 'Rendi pubblica',
  showText: `Tutti vedranno la proiezione, contrassegnata come tale, sulla pagina dello spoglio, fino all’approvazione dell’ultima ${term.circle}. Il registro ne prende nota.`,
  hide: 'Togli dalla pagina pubblica',
  hideText: 'La proiezione sarà visibile solo all’ufficio elettorale. Il registro ne prende nota.',
  previous: 'Elezione precedente',
  summary: (municipalities, parties, title) =>
    `${title ? `${title}: ` : ''}${plural(municipalities, 'comune', 'comuni')}, ${plural(parties, term.party, term.parties)}.`,
  files: 'File dell’elezione precedente',
  filesHint: 'I suoi voti definitivi per comune, in uno dei formati supportati.',
  add: 'Aggiungi l’elezione precedente',
  replace: 'Sostituisci l’elezione precedente',
  remove: 'Rimuovi l’elezione precedente',
  removeText:
    'Non vi sarà più una proiezione, né guadagni e perdite nelle versioni successive del risultato.',
  changeHides: 'Ogni modifica apportata qui toglie la proiezione dalla pagina pubblica.',
  successorOf: (party) => `Successore di ${party}`,
  noSuccessor: 'Nessuno',
  saveSuccessors: 'Salva i successori',
  replay: {
    start: 'Riproduci una giornata elettorale',
    title: 'Turgovia 2024, riproduzione',
    note: 'Riproduzione: questi sono i voti reali.',
    about: 'I voti reali di ogni comune, in un ordine fittizio.',
    next: (circles) => `Scrutina ancora ${plural(circles, 'sezione', 'sezioni')}`,
    play: 'Avvia',
    pause: 'Pausa',
  },
};

export const surpriseWords: typeof en.surpriseWords = {
  share: {
    withPrevious: (party, found, expected) => `${hasShare(party, found)} ${soFar(expected)}`,
    alone: (party, found, expected) =>
      `${hasShare(party, found)} In base alle altre sezioni, qui ci si attende circa ${il(percent(expected))}.`,
  },
  swapped: (other) => `I suoi voti sono forse scambiati con quelli di ${quote(other)}?`,
  turnout: {
    withPrevious: (found, expected) => `La partecipazione è ${del(percent(found))}. ${soFar(expected)}`,
    alone: (found, expected) =>
      `La partecipazione è ${del(percent(found))}; nelle altre sezioni è circa ${del(percent(expected))}.`,
  },
};
