import type * as en from '../en/parts.js';
import { seatCount, Term, term } from './glossary.js';
import { n, plural } from './style.js';

const QUOTA = 'quoziente di ripartizione';
const leftOver = (seats: number): string =>
  seats === 1 ? 'Il seggio restante va' : `I seggi restanti, ${n(seats)} in tutto, vanno`;

export const partWords: typeof en.partWords = {
  titles: {
    regions: 'Regioni',
    outside: 'Seggi assegnati in altro modo',
    fallback: 'I seggi sono stati ripartiti per circondario',
    dropped: `La ${term.guarantee} è stata limitata`,
  },
  region: (name) => `${Term.region} ${name}`,
  withSeats: (name, seats) => `${name} (${seatCount(seats)})`,
  regions: (names) => `Il quorum e le due ripartizioni si applicano separatamente in ogni regione: ${names}.`,
  outside: {
    'few-seats': (names, count, below) =>
      `${names} ${count === 1 ? 'ha' : 'hanno'} meno di ${seatCount(below)} e ${count === 1 ? 'vota' : 'votano'} quindi con il sistema maggioritario.`,
    'no-list': (names) =>
      `Per ${names} non è stata presentata alcuna lista: vi è eletto chi ottiene più voti.`,
    'one-list': (names) =>
      `Per ${names} è stata presentata una sola lista. L’elezione è tacita e i suoi voti non contano per nessun altro seggio. Per i seggi senza candidati vale la maggioranza relativa.`,
    'one-seat': (names) =>
      `Per ${names} è eletto chi ottiene più voti; le ${term.alliances} non hanno effetto.`,
    'no-qualified-list': (names) =>
      `Per ${names} nessuna lista raggiunge il quorum: vi seguirà un’elezione complementare a maggioranza relativa. Questi voti non contano per nessun altro seggio.`,
    silent: (names) => `Per ${names} i candidati non sono più dei seggi: sono tutti eletti tacitamente.`,
  },
  open: (seats) =>
    `${plural(seats, 'seggio è assegnato', 'seggi sono assegnati')} con un’elezione di persone, non con questo risultato.`,
  reasons: {
    'few-seats': 'Vota con il sistema maggioritario. I suoi seggi non fanno parte di questo risultato.',
    'no-list':
      'Qui non è stata presentata alcuna lista. Vale la maggioranza relativa; i seggi non fanno parte di questo risultato.',
    'one-list': 'L’unica lista è eletta tacitamente.',
    'one-seat': 'È eletto chi ottiene più voti.',
    'no-qualified-list':
      'Qui nessuna lista raggiunge il quorum. Segue un’elezione complementare; i seggi non fanno parte di questo risultato.',
    silent: 'Elezione tacita: tutti i candidati sono eletti senza votazione.',
    fallback: 'Ripartizione separata, secondo Hagenbach-Bischoff.',
  },
  fallback:
    'Non esiste quindi una ripartizione biproporzionale, e le regole prevedono che i seggi di ogni circondario siano ripartiti separatamente secondo Hagenbach-Bischoff.',
  dropped: (lists) => `Senza seggio, pur con il maggior numero di voti nel circondario: ${lists}.`,
  tooFewSeats: (party, districts, seats) =>
    `${party} è in testa in ${plural(districts, 'circondario', 'circondari')}, ma nella ${term.upper} ${seats === 0 ? 'non ottiene seggi' : `ottiene solo ${seatCount(seats)}`}. Un numero minore di eccezioni non basterebbe.`,
  noRoom: `Con meno eccezioni, un circondario o un ${term.party} non otterrebbe il giusto numero di seggi. La prova si trova nel documento del risultato e il verificatore la controlla.`,
  droppedHere: (party) => `${party}: lista più votata, ma la ${term.guarantee} è stata limitata`,
  outsideLabel: 'Al di fuori delle fasi',
  pluralityTitle: 'Circondari con un solo seggio',
  plurality: 'È eletto chi ottiene più voti.',
};

export const roundWords: typeof en.roundWords = {
  procedures: {
    federal: () =>
      `Un circondario che non raggiunge il ${QUOTA} ottiene un seggio in via preliminare ed esce dal calcolo; per gli altri il quoziente è ricalcolato. Quando non esce più nessuno, ciascuno ottiene tanti seggi quante volte il quoziente è contenuto nella sua popolazione, e i seggi restanti vanno ai resti maggiori.`,
    'rounded-up-quota': () =>
      `Ogni circondario ottiene tanti seggi quante volte il ${QUOTA} è contenuto nella sua popolazione. I seggi restanti vanno ai resti maggiori.`,
    'one-advance-round': () =>
      `Un circondario che non supera il primo ${QUOTA} ottiene un seggio in via preliminare ed esce dal calcolo. Ciò avviene una sola volta. Gli altri ottengono tanti seggi quante volte il secondo quoziente è contenuto nella loro popolazione, e i seggi restanti vanno ai resti maggiori.`,
    'one-plus-dhondt': () =>
      `Ogni circondario ottiene un seggio in via preliminare e tanti altri quante volte il ${QUOTA} è contenuto nella sua popolazione. I seggi restanti vanno, uno alla volta, al valore più alto di popolazione ÷ (altri seggi + 1).`,
    'minimum-first': (least) =>
      `Un circondario con meno di ${least} × il ${QUOTA} ottiene ${seatCount(least)} in via preliminare ed esce dal calcolo; per gli altri il quoziente è ricalcolato. Quando non esce più nessuno, ciascuno ottiene tanti seggi quante volte il quoziente è contenuto nella sua popolazione, e i seggi restanti vanno ai resti maggiori.`,
  },
  quotas: {
    federal: (people, seats, quota) =>
      `Il ${QUOTA} è l’intero immediatamente superiore a ${people} ÷ ${n(seats)}, cioè ${quota}.`,
    'rounded-up-quota': (people, seats, quota) =>
      `Il ${QUOTA} è ${people} ÷ ${n(seats)}, arrotondato per eccesso, cioè ${quota}.`,
    'one-advance-round': (people, seats, quota) =>
      `Il ${QUOTA} è ${people} ÷ ${n(seats)}, non arrotondato, cioè ${quota}.`,
    'one-plus-dhondt': (people, seats, quota) =>
      `Il ${QUOTA} è l’intero immediatamente superiore a ${people} ÷ (${n(seats)} + 1), cioè ${quota}.`,
    'minimum-first': (people, seats, quota) =>
      `Il ${QUOTA} è ${people} ÷ ${n(seats)}, non arrotondato, cioè ${quota}.`,
  },
  firstSeats: (seats) => `Un seggio per ogni circondario dà ${seatCount(seats)}.`,
  leave: (names, each) => `In via preliminare, ${seatCount(each)} a testa: ${names}.`,
  nobodyLeaves: 'Nessun circondario ottiene un seggio in via preliminare.',
  whole: (seats) => `La ripartizione principale dà ${seatCount(seats)}.`,
  raised: (names, least) => `Aumento fino al minimo di ${seatCount(least)}: ${names}.`,
  largest: (seats, names) =>
    `${leftOver(seats)} ${seats === 1 ? 'al resto maggiore' : 'ai resti maggiori'}: ${names}.`,
  highest: (seats, names) =>
    `${leftOver(seats)} ${seats === 1 ? 'al quoziente più alto' : 'ai quozienti più alti, in quest’ordine'}: ${names}.`,
  tieBreaks: {
    remainders: (names) => `${names} hanno resti uguali. Decide il resto maggiore con il primo ${QUOTA}.`,
    quotients: (names) => `${names} hanno quozienti uguali. Decide il resto maggiore.`,
  },
  lot: (names) => `${names} hanno esattamente lo stesso diritto: decide la sorte.`,
  inAdvance: (seats) => `${seats} in via preliminare`,
  arithmetic: (people, quota, whole, remainder, seats) =>
    `${people} ÷ ${quota} = ${n(whole)}, resto ${remainder}; in tutto ${seats}`,
  columns: {
    advance: 'Preliminare',
    whole: 'Principale',
    remainder: 'Resto',
    raised: 'Al minimo',
    leftOver: 'Seggi restanti',
    quota: 'Quoziente di ripartizione',
  },
};
