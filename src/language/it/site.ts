import type * as en from '../en/site.js';
import { seatCount, Term, term } from './glossary.js';
import { il, n, plural } from './style.js';

const wouldGo = (seats: number): string => plural(seats, 'seggio sarebbe andato', 'seggi sarebbero andati');

export const siteWords: typeof en.siteWords = {
  languages: 'Lingua',
  skip: 'Vai al risultato',
  contents: 'Indice',
  final: 'Risultato finale',
  history: 'Tutte le versioni',
  nav: {
    result: 'Risultato',
    districts: 'Circondari',
    steps: 'Calcolo',
    comparison: 'Confronto',
    closest: 'Seggi più contesi',
    check: 'Verifica',
  },

  strongest: (party, seats, size) => `${party} è il primo partito, con ${seatCount(seats)} su ${n(size)}`,
  equallyStrong: (parties, seats, size) =>
    `${parties} sono i primi partiti, ciascuno con ${seatCount(seats)} su ${n(size)}`,
  aheadOf: (parties) => `, davanti a ${parties}`,
  entering: (seated, all) =>
    seated === all
      ? `Tutti i partiti, ${n(all)} in totale, ottengono seggi.`
      : `${seated === 1 ? 'Ottiene' : 'Ottengono'} seggi ${plural(seated, 'partito', 'partiti')} su ${n(all)}.`,
  majority: (seats) => `La maggioranza è di ${seatCount(seats)}.`,
  byParty: 'Seggi e quote di elettori per partito',
  party: Term.politicalParty,
  voterShare: Term.voterShare,
  seatless: 'Senza seggi',
  belowQuorum: 'Quorum non raggiunto',

  districtsTitle: { seats: `I seggi nei ${term.districts}`, elected: `Gli eletti nei ${term.districts}` },
  districtsLead: {
    seats: 'Selezionare un circondario per vederne le liste e il calcolo.',
    elected:
      'Selezionare un nome per vederne i voti, o un circondario per vederne tutti i candidati e il calcolo.',
  },
  guaranteed: (party) => `${party}: seggio ottenuto grazie alla ${term.guarantee}`,
  share: 'Quota',

  stepsTitle: 'Come i voti sono diventati seggi',
  stepsLead: 'In ogni fase si divide e si arrotonda: per verificare basta una calcolatrice.',
  choose: 'Selezionare una cella per vederne il calcolo.',
  keys: 'I tasti freccia portano da una cella all’altra.',
  sideways: 'La tabella scorre lateralmente.',
  noList: 'nessuna lista',

  comparison: {
    title: {
      'hagenbach-bischoff': 'Che cosa avrebbe dato il metodo Hagenbach-Bischoff',
      plain: 'Che cosa avrebbe dato il metodo biproporzionale',
    },
    lead: {
      'hagenbach-bischoff':
        'Con il metodo Hagenbach-Bischoff, quello del Consiglio nazionale, i seggi di ogni circondario sono ripartiti separatamente. In un circondario piccolo, i voti di un partito piccolo non fruttano allora nulla.',
      plain:
        'Il metodo biproporzionale assegna dapprima a ogni partito i seggi per l’insieme dei circondari, così che i suoi voti contino ovunque siano stati espressi. Qui è calcolato senza quorum.',
    },
    moved: (seats) =>
      seats === 0
        ? 'Con gli stessi voti, ogni partito avrebbe ottenuto lo stesso numero di seggi.'
        : `Con gli stessi voti, ${wouldGo(seats)} a un altro partito.`,
    tied: (seats) =>
      `${seats > 0 ? `Con gli stessi voti, almeno ${wouldGo(seats)} a un altro partito. ` : ''}Sarebbe stato necessario un sorteggio, perciò alcune cifre sono intervalli.`,
    unsettled:
      'Con questi voti, quel metodo avrebbe assegnato i seggi solo con un sorteggio, o non li avrebbe assegnati affatto.',
    caveat:
      'È un calcolo, non un risultato: con altre regole, partiti ed elettori si sarebbero comportati diversamente.',
    seats: 'Seggi per partito',
    actual: 'Questa elezione',
    other: { 'hagenbach-bischoff': 'Hagenbach-Bischoff', plain: 'Biproporzionale' },
    difference: 'Differenza',
    lost: 'Voti senza peso',
    lostNote: {
      biproportional: 'Elettori di partiti che non ottengono seggi in nessun circondario',
      separate: 'Elettori di liste che non ottengono seggi nel loro circondario',
      'hagenbach-bischoff':
        'Elettori di liste che, pur con le liste congiunte, non ottengono seggi nel loro circondario',
    },
    worst: (district, share) =>
      `Con Hagenbach-Bischoff la perdita è massima nel circondario ${district}: ${il(share)} degli elettori.`,
  },

  closest: {
    title: 'I seggi più contesi',
    lead: `Il minor numero di ${term.partyVotes}, in più o in meno per una sola lista, che a parità di tutto il resto avrebbe spostato un seggio.`,
    skipped: 'Per questa elezione i seggi più contesi non sono stati calcolati.',
    none: 'Nessuna variazione dei voti di una sola lista avrebbe spostato un seggio.',
    gain: (votes) => (votes === 1 ? 'voto in più' : 'voti in più'),
    loss: (votes) => (votes === 1 ? 'voto in meno' : 'voti in meno'),
    forList: (list) => `per ${list}`,
    reaches: (party) => `${party} raggiungerebbe il quorum.`,
    misses: (party) => `${party} non raggiungerebbe il quorum.`,
    sameStrength: 'I totali dei partiti restano invariati.',
    totals: (changes) => `In totale: ${changes}.`,
    candidates: 'I distacchi minimi tra candidati',
    votesAhead: 'Distacco in voti',
    lastElected: 'Ultimo eletto',
    firstSubstitute: `Primo ${term.substitute}`,
    list: Term.list,
  },

  checkTitle: 'Verificare di persona',
  checkLead:
    'Non occorre fidarsi di questa pagina: questi file contengono tutto ciò che serve per ripetere la ripartizione.',
  files: {
    'calculator.html': [
      'Calcolatore',
      'Per verificare questo risultato, o cambiare un voto e vedere l’effetto sui seggi. Funziona anche offline.',
    ],
    'result.xlsx': [
      'Cartella di lavoro',
      'Ogni quoziente, arrotondamento e somma come formula di un foglio di calcolo.',
    ],
    'protocol.pdf': ['Verbale', 'Il documento che l’ufficio elettorale firma.'],
    'result.json': ['Documento del risultato', 'Voti, regole, divisori e seggi, per i programmi.'],
    'municipalities.csv': ['Comuni', 'Aventi diritto, schede e voti di ogni lista, comune per comune.'],
    'result.csv': ['Dati aperti', 'Una riga per ogni lista, con voti, divisori e seggi.'],
    'result.xml': ['eCH-0252, risultati', 'Cifre, seggi ed eletti, per altri programmi elettorali.'],
    'result-information.xml': [
      'eCH-0252, informazioni',
      'I circondari, le liste e i candidati a cui quei risultati si riferiscono.',
    ],
  },
  kilobytes: (size) => `${size}\u00a0kB`,
  inLanguage: (name) => `in ${name}`,
  fingerprintNote: 'Figura anche nel verbale e cambia a ogni modifica del file. Per confrontarla:',
  colophon: (generator) =>
    `Realizzato con ${generator}. Questa pagina non carica nulla da altri server e non traccia nessuno.`,
};
