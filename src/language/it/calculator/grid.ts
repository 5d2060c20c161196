import type * as en from '../../en/calculator/grid.js';
import { seatCount, Term, term } from '../glossary.js';
import { il, plural, quote } from '../style.js';

export const gridWords: typeof en.gridWords = {
  title: 'Cambiare i voti',
  lead: `Ogni cella contiene i ${term.partyVotes} di una lista e, sotto, i suoi seggi. Basta sovrascrivere una cifra e i seggi si aggiornano.`,
  keys: 'I tasti freccia portano da una cella all’altra, Esc esce dalla tabella. Si può anche incollare un blocco di celle da un foglio di calcolo.',
  guarantee: `«clausola» contrassegna un seggio che la lista più votata del circondario deve alla ${term.guarantee}.`,
  district: 'Circondario',
  basis: { seats: Term.seats, population: Term.population },
  districtDivisor: 'Divisore del circondario',
  partyDivisor: Term.partyDivisor,
  allSeats: 'Totale dei seggi',
  districtName: (number) => `Nome del circondario ${number}`,
  partyName: (number) => `Nome del partito ${number}`,
  votesOf: (party, district) => `Voti per ${party} nel circondario ${district}`,
  newDistrict: (number) => `Circondario ${number}`,
  newParty: (number) => `Partito ${number}`,
  addDistrict: 'Aggiungi un circondario',
  addParty: 'Aggiungi un partito',
  shown: { districts: 'Circondari mostrati', parties: 'Partiti mostrati' },
  seats: (count) => seatCount(count),
  seatWord: (count) => (count === 1 ? term.seat : term.seats),
  was: (figure) => `prima ${figure}`,
  tied: 'parità',
  decidedBy: {
    lot: term.lot,
    guarantee: 'clausola',
    minimum: 'minimo',
    maximum: 'massimo',
    'tie-break': 'parità',
  },
  dock: {
    label: 'Calcolo e modifiche',
    hint: 'Selezionare una cella per vederne il calcolo.',
    busy: 'Calcolo in corso…',
    empty: 'Inserire i seggi di ogni circondario e i voti di ogni lista.',
    unchanged: 'Nessun seggio cambia.',
    samePartySeats: 'Ogni partito mantiene il suo totale.',
    moved: (lists) => `I seggi cambiano per ${plural(lists, term.list, term.lists)}.`,
    problems: (count) => `Nessun risultato: ${plural(count, 'dato è', 'dati sono')} da correggere.`,
    show: 'Mostra',
    undo: 'Annulla',
    redo: 'Ripeti',
    reset: 'Ripristina tutto',
    keep: 'Confronta da qui',
    remove: (name) => `Rimuovi ${name}`,
  },
};

export const typingWords: typeof en.typingWords = {
  notVotes: (typed, decimals) =>
    `${quote(typed)} non è un numero di voti. Inserire ${decimals ? 'un numero come 1234.5' : 'un numero intero'} da 0 a 10¹⁵, o nulla se il partito non ha una lista.`,
  notWhole: (typed, least) =>
    `${quote(typed)} non è un valore ammesso. Inserire un numero intero da ${least} in su.`,
  notPercent: (typed) => `${quote(typed)} non è una percentuale. Inserire un numero da 0 a 100, o nulla.`,
  noName: 'Manca il nome.',
  noRegion: 'Inserire la regione di questo circondario, o lasciare vuote tutte le regioni.',
  noSize: 'Inserire il numero dei seggi del Parlamento.',
  missing: {
    seats: 'Inserire il numero dei seggi di questo circondario.',
    population: 'Inserire il numero degli abitanti di questo circondario.',
  },
};

export const arithmeticWords: typeof en.arithmeticWords = {
  terms: {
    district: `Popolazione ÷ ${term.allocationDivisor}, arrotondando.`,
    party: `${Term.voterNumber} in tutti i circondari ÷ ${term.electionKey}, arrotondando.`,
    biproportional: `${Term.partyVotes} ÷ ${term.districtDivisor} ÷ ${term.partyDivisor}, arrotondando.`,
    separate: `${Term.partyVotes} ÷ ${term.districtDivisor}, arrotondando.`,
    'hagenbach-bischoff': `${Term.partyVotes} ÷ divisore del circondario o della ${term.alliance}, arrotondando per difetto.`,
  },
  total: (votes, seats) => `${votes} ${term.partyVotes}, ${seatCount(seats)}`,
  noList: 'qui nessuna lista. Inserire dei voti per crearne una',
  noPartySeat: `nessun seggio, perché il ${term.party} non ne ottiene nella ${term.upper}`,
  missesQuorum: `nessun seggio, perché il ${term.party} non raggiunge il quorum`,
  reaches: (shares) => `Ha ${shares}.`,
  shares: {
    district: (share, district) => `${il(share)} dei voti nel suo miglior circondario (${district})`,
    total: (share) => `${il(share)} di tutti i voti`,
    voters: (share) => `${il(share)} della somma dei ${term.voterNumbers}`,
  },
  elected: (names) => `Eletti: ${names}.`,
  vacant: (seats) => `Seggi senza candidati: ${seats}.`,
};
