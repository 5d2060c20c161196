import type * as en from '../en/tally.js';
import { seatCount, term } from './glossary.js';
import { n, quote, series } from './style.js';

export const ballotPaperWords: typeof en.ballotPaperWords = {
  noCandidates: (party) =>
    `La lista ${quote(party)} non ha candidati, perciò le sue schede non possono essere spogliate. Completare le candidature.`,
  tooLong: (party, lines, seats) =>
    `La lista ${quote(party)} ha ${n(lines)} righe prestampate, ma il circondario ha ${seatCount(seats)}. Correggere la lista o i seggi.`,
  printedTooOften: (name, printed, most) =>
    `Il nome ${quote(name)} è prestampato ${printed} volte, ma la regola "cumulation" vale ${most}. Correggere le candidature o le regole.`,
  numberTaken: (name, number) =>
    `Il numero ${quote(number)} di ${quote(name)} non si distingue da un’altra riga della scheda. Dare a ogni candidato un numero proprio.`,
  seatsOpen:
    'Le popolazioni non stabiliscono i seggi dei circondari, perciò nessuna scheda può essere spogliata. Indicare i seggi di ogni circondario.',
  unknownList: (heading, lists) =>
    `Il circondario non ha una lista ${quote(heading)}. Usare ${series(lists.map(quote), 'or', 14) || 'una scheda senza intestazione'}.`,
  unknownNumber: (line, example) =>
    `Nessun candidato del circondario ha il numero ${quote(line)}. Scrivere i numeri come ${example}, o ${example}h per una riga scritta a mano, e ? per un nome che non figura su nessuna lista.`,
  blankWithHeading:
    'Una scheda con intestazione non è bianca. Omettere la lista, o registrare la scheda come nulla.',
  unchangedWithoutHeading: 'Una scheda invariata deve indicare la sua lista.',
};

export const tallyWords: typeof en.tallyWords = {
  about: `Mostra il verbale di ogni ${term.circle}, con il suo panachage. Spoglia le schede, da una tabella o da eCH-0222, in base alle candidature che le accompagnano, oppure riprende le cifre di un’esportazione.`,
  brief: 'Tralasciare i voti dei candidati',
  plain:
    'Non sono indicate regole: un nome può figurare due volte su una scheda, e i nomi in eccesso sono cancellati a partire dalla fine. Indicare le regole con --rules.',
  panachage:
    'Panachage: i voti che i candidati di ogni lista hanno ricevuto dalle schede modificate, secondo l’intestazione della scheda.',
  districtPanachage: (district) =>
    `Panachage in tutto il circondario ${district}: i voti che i candidati di ogni lista hanno ricevuto dalle schede modificate, secondo l’intestazione della scheda.`,
  noHeading: 'Senza lista',
  votes: 'Voti',
  total: 'Totale',
};
