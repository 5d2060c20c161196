import type * as en from '../en/steps.js';
import { swissDates } from '../writing.js';
import { seatCount, Term, term } from './glossary.js';
import { del, il, n, percent, plural } from './style.js';

export const stepWords: typeof en.stepWords = {
  district: Term.district,
  party: Term.party,
  alliance: Term.alliance,
  name: 'Nome',
  rank: 'Rango',
  population: Term.population,
  votes: Term.partyVotes,
  candidateVotes: 'Voti',
  voterNumber: Term.voterNumber,
  quotient: Term.quotient,
  seats: Term.seats,
  total: 'Totale',
  divisor: Term.divisor,
  innerDivisor: 'Divisore per le sue liste',
  allocationDivisor: Term.allocationDivisor,
  electionKey: Term.electionKey,
  districtDivisor: 'Divisore del circondario',
  partyDivisor: Term.partyDivisor,
  guarantee: Term.guarantee,
  elected: Term.elected,
  substitutes: Term.substitutes,
  notElected: 'Non eletti',
  rules: 'Regole',
  fingerprint: 'Impronta digitale (SHA-256) di result.json',
  untitled: 'Ripartizione dei seggi',
  rehearsal: 'Prova generale: non è un risultato reale',
  version: (version) => `Versione ${version}`,
  ruleSet: (name) => `Normativa: ${name}.`,
  seatCount: (seats) => seatCount(seats),
  vacant: (seats) =>
    `${plural(seats, 'seggio vacante', 'seggi vacanti')}: la lista non ha abbastanza candidati`,
  shares: {
    district: 'Miglior quota in un circondario',
    total: 'Quota di tutti i voti',
    // Short, so that a terminal has room for the table of parties in one piece.
    voters: 'Quota totale',
  },
  decidedBy: {
    open: 'Parità di voti: l’ordine è ancora da sorteggiare',
    lot: 'Deciso per sorteggio',
    guarantee: `Aumentato per la ${term.guarantee}`,
    minimum: 'Aumentato al numero minimo',
    maximum: 'Ridotto al numero massimo',
    'tie-break': 'Parità, risolta secondo l’ordine di legge',
  },

  step: (number) => `Fase ${number}`,
  titles: {
    districts: Term.toDistricts,
    voters: `${Term.voterNumbers} delle liste`,
    parties: `${Term.upper}: ${term.toParties}`,
    quorum: 'Il quorum',
    alliances: `Seggi alle ${term.alliances}`,
    lists: Term.toLists,
  },
  rounded: {
    standard: 'arrotondato all’intero più vicino',
    down: 'arrotondato per difetto',
    up: 'arrotondato per eccesso',
    geometric: 'arrotondato secondo la media geometrica dei due interi più vicini',
    harmonic: 'arrotondato secondo la media armonica dei due interi più vicini',
  },
  explain: {
    givenSeats: (size) =>
      `I seggi, ${n(size)} in tutto, sono stati distribuiti tra i circondari prima dell’elezione.`,
    districts: (divisor, rounded, size) =>
      `La popolazione di ogni circondario è divisa per il ${term.allocationDivisor}, ${divisor}, e il quoziente è ${rounded}. Il divisore è scelto in modo da assegnare esattamente ${seatCount(size)}.`,
    voters: {
      exact: `Chi vota dispone di tanti voti quanti sono i seggi del circondario. I ${term.partyVotes} di una lista, divisi per questi seggi, danno quindi il suo ${term.voterNumber}.`,
      rounded: `Chi vota dispone di tanti voti quanti sono i seggi del circondario. I ${term.partyVotes} di una lista, divisi per questi seggi e arrotondati, danno quindi il suo ${term.voterNumber}.`,
      votes: `Le cifre sono già ${term.voterNumbers}.`,
    },
    parties: (key, rounded) =>
      `Il ${term.voterNumber} di ogni ${term.party}, sommato su tutti i circondari, è diviso per la ${term.electionKey}, ${key}, e il quoziente è ${rounded}. Ne risulta la sua forza in Parlamento.`,
    quorum: 'Chi non raggiunge il quorum non ottiene seggi.',
    alliances:
      'Le liste congiunte contano dapprima come una sola. I loro voti sono divisi per il divisore del circondario, arrotondando per difetto; i seggi così ottenuti sono poi ripartiti tra di esse con un divisore proprio.',
    lists: (rounded) =>
      `Nella ${term.lower} i ${term.partyVotes} di ogni lista sono divisi per il ${term.districtDivisor} e per il ${term.partyDivisor}, e il quoziente è ${rounded}. I divisori sono scelti in modo che ogni circondario e ogni ${term.party} ottenga esattamente i suoi seggi.`,
    separate: (rounded) =>
      `I ${term.partyVotes} di ogni lista sono divisi per il divisore del suo circondario e il quoziente è ${rounded}. Il divisore è scelto in modo che il circondario ottenga esattamente i suoi seggi.`,
    allied: 'Per una lista congiunta vale invece il divisore della sua congiunzione.',
    remainder:
      'Ciascuno ottiene la parte intera della sua quota esatta di seggi. I seggi restanti vanno ai resti maggiori.',
    omitted: `I ${term.parties} che non hanno raggiunto il quorum sono omessi.`,
    cells: `Ogni cella mostra i ${term.partyVotes} di una lista, poi i suoi seggi.`,
  },
  working: {
    inDistrict: (party, district) => `${party} (${district})`,
    byRemainder: (seats) => `quindi ${seats} secondo i resti maggiori`,
    roundedTo: (voters) => `arrotondato a ${voters}`,
    reaches: (share) => `quindi almeno ${il(percent(String(share)))}`,
    misses: (share) => `quindi meno ${del(percent(String(share)))}`,
    outOfQuorum: 'Quorum non raggiunto, quindi nessun seggio',
    mostVotes: 'Il maggior numero di voti, quindi il seggio',
    notMostVotes: 'Il seggio va a un’altra lista',
    noVotes: 'Nessun voto, quindi nessun seggio',
    partyWithoutSeat: `Il ${term.party} non ha ottenuto seggi, quindi nemmeno qui`,
    allianceWithoutSeat: 'La sua congiunzione non ha ottenuto seggi, quindi nemmeno la lista',
    districts: `Popolazione ÷ ${term.allocationDivisor}`,
    voters: `${Term.partyVotes} ÷ seggi del circondario`,
    voterSum: `La somma dei ${term.voterNumbers} delle sue liste`,
    parties: `${Term.voterNumber} ÷ ${term.electionKey}`,
    lists: `${Term.partyVotes} ÷ ${term.districtDivisor} ÷ ${term.partyDivisor}`,
    separate: `${Term.partyVotes} ÷ divisore`,
    remainder: 'Cifra propria × seggi ÷ cifra di tutti i partecipanti',
  },

  decisions: {
    lot: 'Ha deciso la sorte',
    drawnBy: (by) => `Sorteggio eseguito da: ${by}.`,
    drawnAt: (at) => `Data del sorteggio: ${swissDates(at)}.`,
    guarantee: `La ${term.guarantee}`,
    guaranteeRule: 'La lista più votata di ogni circondario vi ottiene almeno un seggio.',
    guaranteeOwed: (lists) => `Ne è risultato un seggio per ${lists}.`,
    guaranteeMarks: (count) =>
      `Nella tabella dei ${term.toLists}, † contrassegna ogni lista il cui quoziente arrotondato non darebbe da solo alcun seggio (${n(count)} in tutto).`,
    guaranteeMoves: (seats, lists) =>
      `Senza la ${term.guarantee}, ${plural(seats, 'seggio sarebbe andato', 'seggi sarebbero andati')} altrove: a ${lists}.`,
    guaranteeIdle: 'Qui non ha deciso alcun seggio: senza di essa cambierebbero solo i divisori.',
    substitutes: `${Term.substitutes} a parità di voti`,
    readings: 'Un’interpretazione della legge decide un seggio',
    tieBreak: 'La legge ha risolto una parità',
    tieBreakRule: (lists) =>
      `${lists} avevano quozienti uguali. Decide il resto maggiore, poi il maggior numero di ${term.partyVotes}, poi il candidato successivo più votato.`,
    listOrder: (names) => `${names} hanno lo stesso numero di voti. Decide l’ordine sulla lista.`,
  },
};

export const divisionWords: typeof en.divisionWords = {
  seats: (count) => seatCount(count),
  outcome: {
    rounding: (seats) => `quindi ${seats}`,
    lot: (seats) => `una parità, e il sorteggio ha dato ${seats}`,
    guarantee: (seats) => `ma la ${term.guarantee} assicura ${seats}`,
    minimum: (seats) => `ma il minimo assicura ${seats}`,
    maximum: (seats) => `ma il massimo consente solo ${seats}`,
    'tie-break': (seats) => `una parità, e le regole di spareggio della legge danno ${seats}`,
  },
};
