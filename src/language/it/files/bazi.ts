import type * as en from '../../en/files/bazi.js';
import { seatCount, term } from '../glossary.js';
import { quote, series } from '../style.js';

export const baziWords: typeof en.baziWords = {
  unknownTag: (word) => `Il marcatore ${quote(`=${word}=`)} non è supportato.`,
  tagTwice: (word) => `=${word}= compare due volte, con valori diversi.`,
  strayLine: (line) => `${quote(line)} non appartiene a nessun marcatore. Manca forse =DATEN= più sopra?`,
  dataAfter: (word) => `Questi dati si trovano dopo =${word}= e non sono quindi letti.`,
  noEnd: 'Il file non termina con =ENDE=. È forse troncato? Altrimenti aggiungere questa riga.',
  lacks: (district, tag) => `${district === '' ? 'Nel file' : `Per ${quote(district)}`} manca =${tag}=.`,
  badSeats: (text) => `${quote(text)} non è un numero di seggi. Indicare un numero intero da 1 in su.`,
  badLine: (line) => `${quote(line)} non è un nome seguito da un numero. Scrivere "Nome" 12345.`,
  nothingAbove: 'Un "+" congiunge una lista con quella precedente, che però qui manca.',
  quotedPlus: (name) =>
    `${quote(name)} è letto come nome. Per una ${term.alliance}, il "+" va prima delle virgolette.`,
  condition: (name) => `La condizione accessoria ${quote(name)} non è supportata.`,
  comparison: (name) => `È tralasciata la colonna ${quote(name)}, che contiene altri seggi per un confronto.`,
  pairAlone: (name) =>
    `${quote(name)} indica metodi per due fasi, ma l’opzione separat ne ha una sola. Indicare un solo metodo, oppure usare NZZ o biprop.`,
  pairRemainder: (name) =>
    `In ${quote(name)}, HaQgrR non è adatto alla ${term.lower}. Indicare un altro metodo dopo il "+".`,
  thirdValue: (value) =>
    `${quote(value)} dopo il numero è una condizione accessoria, e queste non sono supportate. Se non lo è, mettere il nome tra virgolette e scrivere il numero senza spazi.`,
  method: (name, known) =>
    `Il metodo ${quote(name)} non è supportato. Usare ${series(known, 'or')}, oppure due di essi con un "+".`,
  option: (name) => `L’opzione di circondario ${quote(name)} non è supportata. Usare NZZ, biprop o separat.`,
  alliances: `Le ${term.alliances} ("+") sono supportate solo con il metodo DivAbr e l’opzione separat, cioè nel vecchio sistema.`,
  decimals: 'Con l’opzione NZZ i voti sono numeri interi. Scrivere le migliaia senza punto.',
  noMethod: 'Il file non indica un metodo, quindi vale DivStd.',
  noOption: 'Il file non indica un’opzione di circondario, quindi vale separat: ogni circondario a sé.',
  severalMethods: (first, others) =>
    `Tra i metodi si usa ${first} e non ${series(others, 'or')}. Per usarne un altro, metterlo al primo posto.`,
  remainderForParties: `HaQgrR vale per la ${term.upper}. Non è adatto alla ${term.lower}, dove vale DivStd.`,
  needsSeats:
    'BAZI richiede i seggi di ogni circondario, e la popolazione non basta a stabilirli. Il comando "districts" ne mostra il motivo.',
  quorum: (parties) =>
    `BAZI non prevede un quorum. Affinché dia gli stessi seggi, i ${term.parties} che non lo raggiungono sono tolti dai dati ed elencati sotto =INFO=: ${series(parties.map(quote), 'and', 15)}.`,
  exact: `BAZI non ha ${term.voterNumbers} esatti: la sua opzione NZZ li arrotonda.`,
  guarantee: `Il file BAZI non contiene la ${term.guarantee}.`,
  parts:
    'BAZI considera tutti i circondari insieme e con un solo metodo: non prevede regioni, procedure sostitutive o circondari che restano fuori.',
  subAlliances: `BAZI non prevede ${term.subAlliances}: le loro liste figurano come membri della ${term.alliance}.`,
  plusName: (name) =>
    `BAZI scambia il "+" di ${quote(name)} per una ${term.alliance}. Rinominare la lista prima di aprire il file in BAZI.`,
  sameSeats: 'In questa elezione ciò non sposta alcun seggio.',
  otherSeats: (seats) => `In questa elezione ciò SPOSTA ${seatCount(seats)}.`,
  otherOutcome: 'In questa elezione l’esito può essere DIVERSO.',
};
