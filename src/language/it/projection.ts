import type * as en from '../en/projection.js';
import { seatCount, Term, term } from './glossary.js';
import { il, n, percent, plural, quote, series } from './style.js';

const some = (names: string[]): string => series(names.map(quote), 'and', 25);

export const projectionWords: typeof en.projectionWords = {
  about:
    'Stima i comuni non ancora scrutinati in base a come quelli scrutinati si sono mossi dall’elezione precedente, simula molti risultati completi e in ciascuno ripartisce i seggi secondo le regole dell’elezione.\nLe due elezioni devono essere suddivise per comune. In una tabella, un comune è considerato non scrutinato se tutte le sue celle dei voti sono vuote. A spoglio concluso si ottiene il risultato legale.',
  options: {
    previous: 'L’elezione precedente, per comune. Da ripetere se è in più file',
    seed: 'Valore iniziale dei numeri casuali (predefinito: 1)',
    draws: 'Quanti risultati completi simulare (predefinito: 1000)',
    lists: 'Mostra anche le probabilità di ogni lista',
  },
  needsPrevious: 'Indicare l’elezione precedente con --previous FILE.',
  notWhole: (found, least, most) =>
    `Qui figura ${found}, ma occorre un numero intero da ${least} a ${n(most)}.`,
  noMatch: (matched, all) =>
    `L’elezione precedente contiene solo ${plural(matched, 'comune', 'comuni')} su ${n(all)} di questa. Entrambe devono essere suddivise per comune, con gli stessi numeri o nomi.`,
  notices: {
    newPlaces: (names) =>
      `Comuni assenti nell’elezione precedente, stimati in base ad altri del loro circondario: ${some(names)}.`,
    gonePlaces: (names) =>
      `Comuni presenti solo nell’elezione precedente, considerati aggregati o rinominati: ${some(names)}.`,
    missingPlaces: (names) =>
      `Nello spoglio sembrano mancare dei comuni; le cifre valgono solo per quelli presenti. Aggiungere quelli ancora attesi, con le celle vuote. Solo nell’elezione precedente: ${some(names)}.`,
    zeros: (names) =>
      `Comuni considerati non ancora scrutinati, perché tutti i voti sono 0: ${some(names)}. Dove nessuno vota, indicare 0 aventi diritto di voto.`,
    newParties: (names) => `Novità rispetto all’elezione precedente: ${some(names)}.`,
    endedParties: (names) => `Non più in lizza e senza successore: ${some(names)}.`,
    jointList: (list, members) =>
      `Stando al nome, ${quote(list)} prende il posto di ${some(members)} dove manca la loro lista.`,
    guessedLists: (districts) =>
      `Lo spoglio non dice quali liste si presentano per ${some(districts)}. Si presumono quelle dell’ultima volta e quelle presenti nella maggior parte dei circondari.`,
  },
  doubts: {
    noVotes: (party) => `${quote(party)} ha una lista nel circondario, ma qui nessun voto.`,
    voters: (found, expected) =>
      `I suoi voti corrispondono a circa ${n(found)} votanti, mentre se ne attendono circa ${n(expected)}.`,
    current: (name) => `Controllare ${quote(name)}.`,
    previous: (name) => `Controllare ${quote(name)} nell’elezione precedente.`,
    setAside: {
      current: 'Il comune è considerato non ancora scrutinato.',
      previous: 'Altri comuni del suo circondario ne prendono il posto.',
    },
    kept: 'Le sue cifre sono prese così come sono.',
    more: (names) => `Da controllare anche: ${some(names)}.`,
    some: (names) => `Le cifre di ${some(names)} sono dubbie.`,
  },
  interim:
    'Ogni comune nei file ha delle cifre, ma lo spoglio non è definitivo. Questi sono i seggi secondo le cifre provvisorie.',
  title: 'Proiezione, non un risultato',
  counted: (municipalities, all, share) =>
    `${plural(municipalities, 'comune scrutinato', 'comuni scrutinati')} su ${n(all)}, con ${il(percent(share))} degli aventi diritto di voto.`,
  tooEarly: (municipalities, share) =>
    `Lo spoglio non è abbastanza avanzato per una proiezione. Occorrono ${plural(municipalities, 'comune', 'comuni')} o ${il(percent(String(share)))} degli aventi diritto di voto.`,
  onlyDeadEnds: 'Nessuna simulazione ha una ripartizione conforme alla legge, quindi non c’è proiezione.',
  complete: 'Lo spoglio è concluso. Questi sono i seggi secondo la legge.',
  ranges: 'Nove volte su dieci la cifra finale cade nel suo intervallo.',
  drawn: (draws, seed) =>
    `In base a ${plural(draws, 'simulazione', 'simulazioni')} con il valore iniziale ${seed}.`,
  deadEnds: (deadEnds) =>
    `Simulazioni senza una ripartizione conforme alla legge, escluse dalle probabilità: ${n(deadEnds)}.`,
  columns: {
    range: 'Intervallo',
    quorum: `Raggiunge il ${term.quorum}`,
    open: 'Aperti',
    contenders: 'Chi può ottenerli',
    chances: `${Term.seats}: probabilità`,
  },
  open: 'Seggi ancora aperti',
  openMeaning: (open, all) =>
    `${seatCount(open)} su ${n(all)}. Ognuno degli altri va alla sua lista con una probabilità di almeno il 95\u00a0%.`,
  noneOpen: 'Ogni seggio va alla sua lista con una probabilità di almeno il 95\u00a0%.',
  contender: (party, seat, chance) => `${party} (${n(seat)}º seggio) ${chance}`,
  lists: 'Le probabilità di ogni lista',
};

export const previousWords: typeof en.previousWords = {
  successor: 'Un partito dell’elezione precedente e quello che ne prende il posto. Ripetibile',
  badSuccessor: (value) => `--successor deve avere la forma VECCHIO=NUOVO, non ${quote(value)}.`,
  twoSuccessors: (party) => `--successor indica due successori di ${quote(party)}. Indicarne uno solo.`,
  idleSuccessor: '--successor richiede --previous.',
  read: (summary) => `Elezione precedente: ${summary}.`,
};
