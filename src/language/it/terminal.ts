import type * as en from '../en/terminal.js';
import { seatCount, Term, term } from './glossary.js';
import { il, n, plural } from './style.js';

export const terminalWords: typeof en.terminalWords = {
  ruleSet: (name) => `Normativa ${name}.`,
  outcome: (seats, parties) => `${seatCount(seats)}: ${parties}`,
  columns: {
    district: 'Circondario',
    party: Term.party,
    population: Term.population,
    votes: Term.partyVotes,
    voters: Term.voterNumber,
    share: Term.voterShare,
    guaranteed: 'Seggi garantiti',
    quorum: Term.quorum,
    seats: Term.seats,
    divisor: Term.divisor,
    total: 'Totale',
    partyDivisor: 'Divisore del gruppo',
    candidate: 'Nome',
    candidateVotes: 'Voti',
    standing: 'Esito',
  },
  allocation: (divisor) =>
    `${Term.allocationDivisor}: ${divisor}. Il quoziente di un circondario è popolazione ÷ ${term.allocationDivisor}.`,
  byRemainder: 'I seggi sono assegnati secondo i resti maggiori, senza divisore.',
  upper: `${Term.upper}: ${term.toParties}`,
  parties: `Seggi per ${term.party}`,
  met: 'raggiunto',
  missed: 'mancato',
  electionKey: (key) =>
    `${Term.electionKey}: ${key}. Il quoziente di un ${term.party} è ${term.voterNumber} ÷ ${term.electionKey}.`,
  voterNumber: `Il ${term.voterNumber} di una lista è ${term.partyVotes} ÷ seggi del circondario.`,
  missedBy: (party, shares) => `${party} non raggiunge il quorum, con ${shares}.`,
  shares: {
    district: (share, district) => `al massimo ${il(share)} (${district})`,
    total: (share) => `${il(share)} di tutti i voti`,
    voters: (share) => `${il(share)} della somma dei ${term.voterNumbers}`,
  },
  lower: `${Term.lower}: ${term.toLists}`,
  cells: `Ogni cella mostra i ${term.partyVotes}, poi i seggi.`,
  seatless: (parties) => `Non figura chi è senza seggi: ${parties}.`,
  marks: {
    lot: '* per sorteggio',
    open: '° l’ordine è ancora da sorteggiare',
    guarantee: `! per la ${term.guarantee}`,
    bound: '! per un minimo o un massimo',
    'tie-break': '= per le regole di spareggio',
  },
  howToCheck: {
    biproportional: `Per verificare un seggio: ${term.partyVotes} ÷ ${term.districtDivisor} ÷ ${term.partyDivisor}, poi arrotondare.`,
    separate: `Per verificare un seggio: ${term.partyVotes} ÷ divisore, poi arrotondare.`,
    'hagenbach-bischoff': `Per verificare un seggio: ${term.partyVotes} ÷ divisore, poi arrotondare per difetto. All’interno di una congiunzione vale il divisore di questa.`,
  },
  alliance: term.alliance,
  subAlliance: term.subAlliance,
  elected: `Eletti e ${term.substitutes}`,
  isElected: 'eletto/a',
  lotOpen: 'ordine aperto',
  recordOrder:
    'Registrarlo sotto "lots" con la fase "substitutes", indicando tutti come "winners" nell’ordine estratto.',
  byLot: 'per sorteggio',
  substitute: (rank) => `${term.substitute} ${rank}`,
  vacant: (seats) => plural(seats, 'seggio vacante', 'seggi vacanti'),
  lots: 'Sorteggi',
  inQuestion: 'In parità',
  range: (min, max) => `${min} o ${max}`,
  more: (count) => `… e ancora ${n(count)}; --json dà l’elenco completo.`,
  outcomes: (count) =>
    `Estrarre a sorte uno di questi ${count} esiti. Chi vi è nominato ottiene i seggi in questione:`,
  conditions:
    'Gli esiti sono troppi per elencarli. Estrarre i vincitori in modo da rispettare tutte queste condizioni:',
  record:
    'Registrare poi i vincitori nel file dell’elezione e ripetere il calcolo. Se è estratto l’esito 1, aggiungere:',
  recordAll:
    'Registrare poi tutti i vincitori nel file dell’elezione, in questa forma, e ripetere il calcolo:',
  appendLot: 'Il file contiene già "lots": aggiungere questo sorteggio dopo gli altri.',
  convert:
    'Solo un file JSON può contenere sorteggi. "doppelproporz convert FILE --out elezione.json" ne crea uno da qualsiasi altro.',
  noCandidates:
    'Secondo l’art. 41, prima della sorte decidono i voti dei candidati successivi. Se mancano nel file, occorre dapprima aggiungerli.',
};
