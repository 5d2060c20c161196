import type * as en from '../../en/commands/publish.js';
import { term } from '../glossary.js';
import { n, plural, quote, series } from '../style.js';

export const publishWords: typeof en.publishWords = {
  about:
    'Scrive il sito pubblico: pagina del risultato, calcolatore, cartella di lavoro, verbale e dati aperti. Si apre dal disco e qualsiasi server web può ospitarlo.',
  outOption: 'La cartella di destinazione. I file con altri nomi non sono toccati',
  languagesOption:
    'Le lingue del sito, ciascuna con pagina, verbale e cartella di lavoro. La prima è quella di index.html',
  unknownLanguage: (code, known) =>
    `${quote(code)} non è una lingua di questo programma. Scegliere tra ${series(known)}, separandole con virgole, ad esempio --languages it,de.`,
  languageTwice: (code) => `La lingua ${quote(code)} è indicata due volte. Indicarla una volta sola.`,
  editionOption: 'Numera questa pubblicazione, ad esempio dopo una rettifica',
  rehearsalOption: 'Contrassegna tutto come prova generale',
  marginsOption: 'Calcola i seggi più contesi anche con moltissime liste',
  comparisonOption: 'Omette ciò che avrebbe dato un altro metodo',
  forceOption: 'Sostituisce i file omonimi non scritti da publish',
  noFolder: 'Indicare la cartella di destinazione con --out.',
  notComplete:
    'Si può pubblicare solo un risultato completo: questo richiede un sorteggio o non ha soluzione.',
  interim: 'Uno spoglio non concluso non è un risultato finale. Con --interim occorre anche --rehearsal.',
  notPublished: 'Non è stato pubblicato nulla.',
  undrawn: 'Il risultato poggia su una parità per la quale l’elezione non registra alcun sorteggio.',
  tooLarge: (cells, most) =>
    `Il prodotto circondari × ${term.parties} è ${n(cells)}, oltre il limite di ${n(most)} per pagina, cartella di lavoro e verbale. "allocate --json" fornisce il documento del risultato.`,
  longName: (name, most) =>
    `${quote(name)} supera il limite di ${n(most)} caratteri per un nome su una pagina o in un verbale. Abbreviare il nome.`,
  foreign: (names) =>
    `Questa cartella contiene ${names}, ma non come parte di un sito scritto da publish. Nulla è stato modificato. Scegliere un’altra cartella, o sostituire i file con --force.`,
  unwritable: (cause) => `Impossibile scrivere qui il sito (${cause}). Ciò che c’era è rimasto invariato.`,
  causes: {
    EEXIST: 'è un file, non una cartella',
    ENOTDIR: 'una parte del percorso è un file',
    EISDIR: 'una cartella ha il nome di uno dei suoi file',
    EACCES: 'manca l’autorizzazione',
    EROFS: 'il disco è di sola lettura',
    ENOSPC: 'il disco è pieno',
  },
  slow: 'È un’elezione di grandi dimensioni. Pagina e verbale possono richiedere un minuto.',
  making: (file) => `Creazione di ${file}`,
  working: 'Calcolo dei seggi più contesi',
  marginsLeftOut: (most) =>
    `I seggi più contesi sono omessi, perché l’elezione ha più di ${n(most)} liste. Con --margins sono calcolati comunque.`,
  marginsStopped:
    'I seggi più contesi sono omessi: l’elezione ha così tante parità che la loro ricerca è stata interrotta.',
  published: (seats, page) => `${plural(seats, 'seggio pubblicato', 'seggi pubblicati')}. Aprire ${page}`,
};
