import type * as en from '../../en/office/term.js';
import { term } from '../glossary.js';
import { quote } from '../style.js';

export const officeTermWords: typeof en.officeTermWords = {
  term: 'Legislatura',
  parliamentToday: 'Il parlamento oggi',
  toResult: 'Al risultato dell’elezione',
  data: 'Gli stessi dati in JSON',
  publicPage: 'Pagina pubblica',
  record: 'Registrare una mutazione',
  recorded: 'Mutazioni registrate',
  number: 'N.',
  effect: 'Effetto',
  person: 'Persona',
  openSeat: 'Seggio vacante',
  choose: 'Scegliere…',
  nobody: 'Al momento nessuno',
  waiting: term.substitute,
  someone: (event) => `Qualcuno ${event}`,
  idHint: 'Solo per l’omonimo di chi è in carica o potrebbe subentrare',
  forGood: 'Definitivamente: la persona non sarà più interpellata per un altro seggio',
  notPublic: 'Facoltativo. Il pubblico non lo vede',
  preview: 'Mostra le conseguenze',
  confirm: 'Registra',
  strike: 'Stralcia',
  strikeOut: (number) => `Stralcia la mutazione ${number}`,
  struck: (by, at, reason) => `Stralciata da ${by}, ${at}: ${reason}`,
  notice: 'Avviso per il foglio ufficiale',
  noSeatChanges: 'Nessun seggio cambia titolare.',
  noLonger: (fact) => `Non vale più: ${fact}`,
  exhausted: (list) => `${list} non ha più ${term.substitutes}.`,
  notPublished: 'La legislatura inizia non appena è pubblicato un risultato.',
  damaged: 'Il risultato pubblicato è danneggiato. Pubblicare prima una rettifica.',
  struckAlready: 'Questa mutazione è già stralciata.',
  newVersion: (number) =>
    `Nel frattempo è stata pubblicata la versione ${number} del risultato. Rivedere le conseguenze.`,
  impossible: (number, name, cause) =>
    `La mutazione ${number}, che riguarda ${quote(name)}, sarebbe allora impossibile. ${cause}`,
  lotFirst: (number) =>
    `La mutazione ${number} presuppone un sorteggio che non è registrato. Registrare prima chi lo ha vinto.`,
  conflict: (cause) =>
    `Il risultato rettificato non concorda con le mutazioni registrate. ${cause} Stralciare questa mutazione prima di pubblicare, dopo le successive che ne dipendono.`,
};
