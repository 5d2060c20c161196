import type * as en from '../en/rules.js';
import { seatCount, Term, term } from './glossary.js';

export const ruleWords: typeof en.ruleWords = {
  sets: {
    plain: 'Biproporzionale senza quorum',
    aargau: 'Cantone di Argovia',
    'basel-landschaft': 'Cantone di Basilea Campagna',
    grisons: 'Cantone dei Grigioni',
    nidwalden: 'Cantone di Nidvaldo',
    schaffhausen: 'Cantone di Sciaffusa',
    schwyz: 'Cantone di Svitto',
    uri: 'Cantone di Uri',
    valais: 'Cantone del Vallese',
    zug: 'Cantone di Zugo',
    zurich: 'Cantone di Zurigo',
    'zurich-2006': 'Zurigo, fino al 2021',
    'zurich-city': 'Città di Zurigo',
    'national-council': 'Consiglio nazionale',
    'hagenbach-bischoff': 'Hagenbach-Bischoff in ogni circondario',
  },
  systems: {
    biproportional: `Metodo biproporzionale: i seggi vanno dapprima ai ${term.parties}, poi alle loro liste nei ${term.districts}.`,
    separate: 'I seggi di ogni circondario sono ripartiti separatamente.',
    'hagenbach-bischoff': `I seggi di ogni circondario sono ripartiti separatamente, secondo Hagenbach-Bischoff, con ${term.alliances}.`,
  },
  noQuorum: 'Nessun quorum.',
  quorum: (shares) => `Quorum: ${shares}.`,
  shares: {
    district: 'dei voti in un circondario',
    total: 'di tutti i voti',
    voters: `della somma dei ${term.voterNumbers}`,
  },
  voterNumbers: {
    exact: `Il ${term.voterNumber} di una lista è ${term.partyVotes} ÷ seggi del circondario, senza arrotondamento.`,
    rounded: `Il ${term.voterNumber} di ogni lista è arrotondato.`,
    votes: `Le cifre sono già ${term.voterNumbers} e sono sommate così come sono.`,
  },
  guarantee: `${Term.guarantee}: la lista più votata di ogni circondario ottiene almeno un seggio.`,
  holders: {
    strongest: 'Se questa lista non raggiunge il quorum, nessun’altra ne prende il posto.',
    seated: `Ciò vale solo se il suo ${term.party} ottiene un seggio nella ${term.upper}.`,
    'runner-up': `A tal fine contano solo le liste il cui gruppo ottiene un seggio nella ${term.upper}.`,
  },
  yields: 'Se le somme non lo consentono, si deroga alla clausola il meno possibile.',
  strongestByLot:
    'Se le liste in testa sono più dei seggi del circondario, la sorte designa quelle per cui vale la clausola.',
  fallback:
    'Se non esiste una ripartizione, i seggi di ogni circondario sono ripartiti separatamente secondo Hagenbach-Bischoff.',
  regions: 'I seggi di ogni regione sono ripartiti separatamente.',
  majorityBelow: (seats) =>
    `I circondari con meno di ${seatCount(seats)} votano con il sistema maggioritario.`,
  withoutList: 'In un circondario senza liste vale la maggioranza relativa.',
  singleList: 'L’unica lista di un circondario è eletta tacitamente.',
  regionsByName: 'Se non sono indicate regioni, valgono quelle della legge, secondo i nomi dei circondari.',
  uncontested: 'Se i candidati non sono più dei seggi del circondario, sono eletti tacitamente.',
  spareSeats:
    'I seggi per i quali non ha candidati non spettano ad alcuna lista e sono assegnati a maggioranza relativa.',
  withoutQualifiedList:
    'Se nessuna lista di un circondario raggiunge il quorum, vi si tiene un’elezione complementare a maggioranza relativa.',
  oneSeat: 'In un circondario con un solo seggio è eletto chi ottiene più voti.',
  procedures: {
    divisor: 'con un divisore',
    federal: 'dapprima i circondari piccoli, poi i resti maggiori',
    'rounded-up-quota': 'quoziente arrotondato per eccesso, poi i resti maggiori',
    'one-advance-round': 'una ripartizione preliminare, poi i resti maggiori',
    'one-plus-dhondt': 'un seggio ciascuno, poi D’Hondt',
    'minimum-first': 'dapprima il minimo, poi i resti maggiori',
  },
  minimum: (seats) => `Numero minimo di seggi di un circondario: ${seats}.`,
  maximum: (seats) => `Numero massimo di seggi di un circondario: ${seats}.`,
  byLot: 'Tra candidati a parità di voti decide la sorte.',
  cumulation: (times) =>
    `Un nome può figurare ${['una sola volta', 'due volte'][times - 1] ?? `${times} volte`} su una scheda.`,
  listOrder: 'Tra candidati a parità di voti decide l’ordine sulla lista.',
  rounding: (steps, rounding) => `Seggi ${steps}: ${rounding}.`,
  steps: { districts: 'ai circondari', parties: `ai ${term.parties}`, lists: 'alle liste' },
  roundings: {
    standard: 'arrotondamento standard (Sainte-Laguë)',
    down: 'arrotondamento per difetto (D’Hondt)',
    up: 'arrotondamento per eccesso (Adams)',
    geometric: 'arrotondamento secondo la media geometrica (Huntington-Hill)',
    harmonic: 'arrotondamento secondo la media armonica (Dean)',
    'largest-remainder': 'resti maggiori (Hare)',
  },
};
