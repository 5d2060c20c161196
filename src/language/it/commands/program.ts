import type * as en from '../../en/commands/program.js';
import { LANGUAGES } from '../../language.js';
import { term } from '../glossary.js';
import { n, quote, series } from '../style.js';

export const programWords: typeof en.programWords = {
  about:
    'Converte i voti in seggi con il metodo biproporzionale di Zurigo: in modo esatto e con divisori che chiunque può verificare con una calcolatrice.',
  usage: 'Uso',
  commandsTitle: 'Comandi',
  optionsTitle: 'Opzioni',
  examplesTitle: 'Esempi',
  exitCodesTitle: 'Codici di uscita',
  commands: {
    allocate: `Seggi a circondari, ${term.parties}, liste e candidati`,
    districts: 'Solo i seggi dei circondari, in base alla popolazione',
    verify: 'Verifica un risultato dichiarato in base ai suoi divisori',
    convert: 'Scrive qualsiasi file letto come JSON, CSV, XLSX o BAZI',
    explain: 'La procedura a mano, passo per passo',
    compare: 'La legge a confronto con Hagenbach-Bischoff e altri metodi',
    margins: 'Quanti voti darebbero o costerebbero un seggio a ogni lista',
    project: 'Il Parlamento probabile in base a uno spoglio parziale',
    rules: 'Le normative, ciascuna con la sua legge',
    publish: 'Scrive il sito pubblico, la cartella di lavoro e il verbale',
    calculator: 'Apre il calcolatore in un browser',
    office: 'Gestisce lo spoglio: immettere, approvare, ripartire, pubblicare',
  },
  exitCodes: [
    'Completo, o verificato',
    'Il risultato dichiarato è errato',
    'Errore nei dati o nell’uso',
    'Occorre un sorteggio',
    'Non esiste una ripartizione conforme alla legge',
  ],
  aboutAllocate:
    'Ripartisce i seggi di un Parlamento e mostra i divisori che lo provano. FILE è un’elezione in JSON, una tabella (CSV, TSV, XLSX), un’esportazione di OneGov, SESAM, WabstiC o dell’Ufficio federale di statistica, una fornitura eCH-0252 o un file BAZI; - è l’input standard.\nTermina con 3 se occorre un sorteggio e con 4 se non esiste una ripartizione conforme alla legge.',
  aboutDistricts:
    'Ripartisce i seggi di un Parlamento tra i suoi circondari, in base alla popolazione. Non occorrono voti.',
  aboutVerify:
    'Verifica un risultato dividendo e arrotondando, senza il codice che esegue la ripartizione. Il file deve contenere "election", "seats" e "divisors"; si può quindi trascrivere una tabella stampata.\nTermina con 0 se il risultato è corretto e con 1 se è errato.',
  helpOption: 'Mostra questa guida',
  versionOption: 'Mostra la versione',
  langOption: 'Lingua dei testi (predefinita: quella del sistema, altrimenti l’inglese)',
  jsonOption: 'Scrive JSON anziché testo',
  moreHelp: '"doppelproporz COMANDO --help" ne mostra le opzioni.',
  unknownCommand: (name) => `Comando sconosciuto: ${quote(name)}.`,
  unknownOption: (name) => `Opzione sconosciuta: ${quote(name)}.`,
  suggestion: (name) => `Forse si intende ${quote(name)}?`,
  seeHelp: '--help mostra le possibilità.',
  needsValue: (name) => `--${name} richiede un valore.`,
  takesNoValue: (name) => `--${name} non accetta un valore.`,
  givenTwice: (name) => `L’opzione --${name} è indicata due volte. Indicarla una volta sola.`,
  notWhole: (name, value, least, most) =>
    `--${name} deve essere un numero intero da ${least} a ${n(most)}, non ${quote(value)}.`,
  unknownLanguage: (value) => `--lang deve essere ${series(LANGUAGES, 'or')}, non ${quote(value)}.`,
  noFile: 'Indicare un file, o - per l’input standard.',
  oneFile: 'Indicare un solo file.',
  missingFile: 'Questo file non esiste.',
  folder: 'Questa è una cartella. Indicare un file.',
  unreadable: (cause) => `Impossibile leggere il file (${cause}).`,
  fault: 'È un errore di doppelproporz, non dei dati. Si prega di segnalarlo con queste righe:',
};
