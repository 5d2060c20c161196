import type * as en from '../../en/files/judging.js';
import { quote as literal } from '../../names.js';
import { term } from '../glossary.js';
import { quote, series } from '../style.js';

const names = (all: string[]): string => series(all.map(quote), 'and', 15);
/** As a shell takes them. */
const values = (all: string[]): string => series(all.map(literal), 'and', 15);
const titled = (title?: string): string =>
  title === undefined ? 'Questa tabella' : `La tabella ${quote(title)}`;

export const reasonWords: typeof en.reasonWords = {
  label: 'La denominazione è quella di un dato statistico.',
  noParty: 'La denominazione potrebbe indicare voti che non contano per nessuna lista.',
  year: 'La cifra è un anno.',
  constant: 'La cifra è la stessa ovunque.',
  numbering: 'Le cifre si susseguono come una numerazione.',
  flat: 'Le cifre non salgono e non scendono con i voti.',
  fractions: 'Le cifre hanno decimali, come le quote e i divisori.',
  differences: 'Alcune cifre sono negative, come le differenze.',
  multiple: 'Le cifre sono multipli dei seggi.',
  perVoter: 'Le cifre seguono i voti divisi per i seggi, come gli elettori, le schede e i divisori.',
  towering: 'Le cifre valgono ovunque quanto tutte le altre insieme.',
  companion: (label) =>
    `Sembra un’altra cifra di ${quote(label)}, ad esempio quella di un’elezione precedente.`,
  companions: 'Sembrano altre cifre delle liste, ad esempio quelle di un’elezione precedente.',
  earlier: 'Sembra una lista di un’elezione precedente.',
  partOf: (label) => `Sembra una parte di ${quote(label)}.`,
  sumOf: (labels) => `È ovunque la somma di ${names(labels)}.`,
  sumOfAll: 'È la somma di tutte le altre cifre.',
  sumOfRows: (first, last) => `È la somma da ${quote(first)} a ${quote(last)}.`,
  subtotal: 'È un subtotale di una sola riga.',
  nearSum: 'È ovunque quasi la somma di tutte le altre cifre.',
  allSeats: 'Vale quanto tutti gli altri insieme, e i suoi voti non sono quelli di un circondario.',
  voterNumbers: `Le cifre sono i ${term.voterNumbers}.`,
  seatsWon: 'La somma delle cifre dà i seggi.',
  shares: 'La somma delle cifre dà il 100 per cento.',
  alliance: `Alcune liste vi hanno lo stesso segno, come per una ${term.alliance}.`,
  caption: `Il titolo indica cifre diverse dai ${term.partyVotes}.`,
  hidden: 'La cartella di lavoro nasconde queste cifre.',
  hiddenInTotal: 'La cartella di lavoro nasconde queste cifre, ma il totale le comprende.',
};

export const judgeWords: typeof en.judgeWords = {
  out: (labels, reason) =>
    `Si tralascia: ${names(labels)}. ${reason} Con --keep una denominazione è ripresa.`,
  note: (labels, reason) =>
    `Si riprende così com’è: ${names(labels)}. ${reason} Con --ignore una denominazione è tralasciata.`,
  doubt: (labels, reason) =>
    `${names(labels)} ${labels.length === 1 ? 'fa' : 'fanno'} parte della ripartizione? ${reason} Per tralasciare: --ignore ${values(labels)}; per mantenere: --keep ${values(labels)}.`,
  harmless: (labels, reason) =>
    `${names(labels)}: forse non si tratta di una lista, ma con queste regole non cambia alcun seggio. ${reason} Per tralasciare: --ignore.`,
  hiddenRows: {
    out: () => 'Le righe nascoste, da qui in poi, sono tralasciate.',
    note: (word) => `Le righe nascoste, da qui in poi, sono lette. Con --ignore ${word} sono tralasciate.`,
    doubt: (word) =>
      `La cartella di lavoro nasconde questa riga, e forse altre. Tralasciare tutto ciò che è nascosto con --ignore ${word}, o mantenerlo con --keep ${word}.`,
  },
  hiddenSheet: (sheet) =>
    `Questo foglio è nascosto e contiene una tabella. Tralasciarlo con --ignore ${literal(sheet)}, o mantenerlo con --keep ${literal(sheet)}.`,
  alliance: (label) =>
    `${quote(label)} dà lo stesso segno ad alcune liste. Se indica ${term.alliances} o ${term.subAlliances}, usare --keep ${literal(label)}; altrimenti --ignore ${literal(label)}.`,
  mayBe: (name) => `Forse è la stessa cosa di ${quote(name)}.`,
  sameParty: (label, name) =>
    `${quote(label)} è una lista di ${quote(name)}? Le due non si presentano mai nello stesso circondario. In tal caso scriverle allo stesso modo, o dare loro un solo nome in uno schema di lettura. Altrimenti usare --keep ${literal(label)}.`,
  twoParties: (label, name) =>
    `${quote(label)} e ${quote(name)} contano come due ${term.parties}. Con queste regole, unirli non cambierebbe alcun seggio.`,
  slip: (label, name) =>
    `${quote(label)} è un refuso per ${quote(name)}? In tal caso scriverli allo stesso modo, o dare loro un solo nome in uno schema di lettura. Altrimenti usare --keep ${literal(label)}.`,
  rivals: (labels) =>
    `Ogni nome ha più colonne che potrebbero essere i suoi voti: ${names(labels)}. Tralasciare le altre con --ignore, o aggiungere una colonna «Totale».`,
  seatsWon: (title) => `${titled(title)} contiene i seggi ottenuti e non fornisce voti.`,
  shares: (title) => `${titled(title)} contiene quote e non fornisce voti.`,
  otherFigures: (title) =>
    `${titled(title)} sembra contenere cifre diverse dai ${term.partyVotes}. Tralasciarla con --ignore ${literal(title)}, o leggere le cifre come voti con --keep ${literal(title)}.`,
  asVotes: (reason) => `Le cifre di questa tabella sono lette come voti, ma forse non lo sono. ${reason}`,
  summary: 'Questa tabella non indica alcun circondario ed è tralasciata come riepilogo delle altre.',
};
