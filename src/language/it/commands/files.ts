import type * as en from '../../en/commands/files.js';
import { quote, series } from '../style.js';

export const inputWords: typeof en.inputWords = {
  options: {
    rules: (known) =>
      `Al posto delle regole del file: regole proprie, come testo o file JSON, oppure ${series(known, 'or')}`,
    seats: 'Il numero dei seggi del Parlamento',
    sheet:
      'Legge questo foglio di una cartella di lavoro (ripetibile; predefinito: tutti quelli con una tabella)',
    layout: 'Che cosa sono le righe di una tabella: districts, parties o lists',
    column: (known) => `La colonna per ${series(known, 'or')} (ripetibile)`,
    ignore: 'Tralascia questa colonna o riga di una tabella (ripetibile)',
    keep: 'È un circondario o una lista, anche se sembra un totale o simile (ripetibile)',
    map: 'Legge le tabelle secondo questo schema di lettura, senza indovinare nulla',
    'save-map': 'Salva il ruolo di ogni riga e colonna, come letto o proposto, da modificare e dare a --map',
    decimal: 'Il separatore decimale di una tabella: point o comma',
    encoding: 'Codifica dei file di testo (predefinita: UTF-8 o UTF-16, altrimenti Windows-1252)',
    election: 'Se un’esportazione contiene più elezioni: il numero o il nome',
    names: 'Lingua dei nomi in un’esportazione: de (predefinita), fr, it, rm o en',
    nominations:
      'Un’elezione in qualsiasi formato. I dati devono avere esattamente i suoi circondari, seggi e liste',
    interim: 'Usa uno spoglio non concluso così com’è',
  },
  mapSaved: (file) => `Lo schema di lettura è in ${file}. Modificarlo se occorre, e darlo a --map.`,
  noMap: 'Nessuno schema di lettura è salvato: nessuna tabella ne ha bisogno.',
  tryMap:
    'Per stabilire da sé il ruolo di ogni riga e colonna, usare --save-map FILE, modificare quel file e leggere con --map FILE.',
  standardInput: 'input standard',
  fileTwice: 'Questo file è indicato due volte. Indicarlo una volta sola.',
  waiting: 'Incollare la tabella, poi premere Ctrl-D (in Windows Ctrl-Z e Invio).',
  notOneOf: (option, value, known) => `--${option} deve essere ${series(known, 'or')}, non ${quote(value)}.`,
  badColumn: (value, known) =>
    `--column richiede RUOLO=TITOLO, ogni ruolo una volta sola, non ${quote(value)}. I ruoli sono ${series(known)}.`,
  reading: (file) => `Lettura di ${file}`,
  read: (summary) => `Dati letti: ${summary}.`,
  plain: 'Non sono indicate regole, quindi vale "plain": nessun quorum. Per sceglierne altre usare --rules.',
};

export const outputWords: typeof en.outputWords = {
  sameFile: (option) =>
    `Questo è anche un file da leggere e andrebbe perso. Indicare con --${option} un altro nome.`,
  notAFile: (option) =>
    `Questa è una cartella o un dispositivo. Indicare con --${option} il nome di un file.`,
  noFolder: 'La sua cartella non esiste.',
  unwritable: (cause) => `Impossibile scrivere il file (${cause}). Nulla è stato modificato.`,
};

export const convertWords: typeof en.convertWords = {
  about:
    'Legge qualsiasi file supportato e lo scrive come JSON, CSV, XLSX, BAZI o eCH-0252, secondo l’estensione di --out. Per eCH-0252, NOME.xml riceve i risultati e NOME-information.xml le liste e i candidati. Solo JSON contiene tutto; un avviso indica ciò che un altro formato tralascia.\nUno spoglio non concluso è ripreso così com’è, e il titolo lo segnala.',
  out: 'Il file da scrivere: .json, .csv, .xlsx, .bazi o .xml, oppure - per l’output standard',
  to: 'Il formato, se non risulta dal nome del file (per -: json). ech-0157-4 ed ech-0157-5 scrivono le candidature per il voto elettronico',
  noOut: 'Indicare con --out il file da scrivere, ad esempio --out elezione.json.',
  unknownEnding: 'Il nome deve terminare in .json, .csv, .xlsx, .bazi o .xml. Altrimenti usare --to FORMATO.',
  workbookOnTerminal:
    'Una cartella di lavoro non si può mostrare nel terminale. Indicare con --out il nome di un file.',
  circles: 'I comuni sono sommati nei loro circondari.',
  official: 'Il risultato ufficiale contenuto nei dati letti non è scritto.',
  written: (file) => `File scritto: ${file}.`,
};
