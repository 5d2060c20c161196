import type * as en from '../../en/files/reading.js';
import { quote as literal } from '../../names.js';
import { seatCount, term } from '../glossary.js';
import { n, plural, quote, series } from '../style.js';

export const fileWords: typeof en.fileWords = {
  summary: (e) =>
    [
      plural(e.districts, 'circondario', 'circondari'),
      e.parties > 0 && plural(e.parties, term.party, term.parties),
      seatCount(e.seats),
      e.votes !== '0' && `${n(e.votes)} voti`,
      e.population !== '0' && `${n(e.population)} abitanti`,
      e.circles > 0 && plural(e.circles, term.circle, term.circles),
      e.candidates > 0 && plural(e.candidates, 'candidato', 'candidati'),
    ]
      .filter(Boolean)
      .join(', ') +
    (e.names.length > 0 ? `; i ${term.parties}: ${series(e.names.map(quote), 'and', 30)}` : ''),
  moreNotices: (count) => (count === 1 ? 'C’è un altro avviso.' : `Vi sono altri ${n(count)} avvisi.`),
  noFiles: 'Non c’è alcun file da leggere.',
  empty: 'Il file è vuoto.',
  tooLarge: (megabytes) => `Il file supera il limite di ${megabytes} MB.`,
  unpacksTooLarge: (megabytes) => `Una volta decompresso, il file supera il limite di ${megabytes} MB.`,
  declaresTooLarge: (megabytes) =>
    `Secondo l’archivio, il contenuto supera il limite di ${megabytes} MB. Se in realtà è più piccolo, l’archivio è troncato o danneggiato.`,
  damaged: 'L’archivio è troncato o danneggiato. Procurarsi di nuovo il file.',
  foreign: {
    xls: 'Questo file di Office ha una password, è danneggiato o non è una cartella di lavoro. Salvarlo come XLSX o CSV, senza password.',
    pdf: 'Questo è un PDF. Copiarne la tabella in un foglio di calcolo e salvarlo come XLSX o CSV.',
    binary: 'Questo non è un file di voti. Usare CSV, TSV, XLSX, JSON, eCH-0252 o BAZI.',
  },
  unknownEncoding: (name) =>
    `Codifica sconosciuta: ${quote(name)}. Usare un nome come utf-8, windows-1252 o macintosh.`,
  badEncoding: (name) => `Il testo non è ${name} valido. Salvare di nuovo il file, o usare --encoding.`,
  mixedEncoding:
    'Questa riga non è in UTF-8, a differenza di altre parti del file. Riscriverne le lettere accentate e salvare il file in UTF-8.',
  zeroByte:
    'Questa riga contiene un byte nullo, che non compare in nessun testo. Il file è forse danneggiato: salvarlo di nuovo.',
  legacyEncoding:
    'Il file non è in UTF-8 ed è quindi letto come Windows-1252. Se i nomi appaiono errati, usare --encoding.',
  notJson: 'Questo è XML, ma qui occorre un documento JSON.',
  resultDocument: 'Questo è un documento del risultato. Ne è letta la parte "election".',
  twoDocuments: 'Uno solo dei file può essere un’elezione in JSON o BAZI. Le tabelle possono completarla.',
  unusedOption: (option) => `--${option} non ha effetto su questi file.`,
  idleAlliances: `Le ${term.alliances} non hanno effetto: contano con le regole "hagenbach-bischoff".`,
  official: {
    agree: (seats, elected) =>
      `Il risultato ufficiale nel file concorda: ${seatCount(seats)}${elected > 0 ? ` e ${plural(elected, 'eletto', 'eletti')}` : ''}.`,
    seatsDiffer: (lists) =>
      `I seggi ufficiali nel file sono DIVERSI da questi: ${series(lists, 'and', 6)}. Verificare le regole.`,
    list: (party, district, official, ours) =>
      `${quote(party)} nel circondario ${quote(district)} (nel file ${official}, qui ${ours})`,
    electedDiffer: (names) =>
      `I seggi concordano con il risultato ufficiale nel file, ma gli eletti sono DIVERSI: ${series(names, 'and', 6)}.`,
    onlyThere: (name, district) => `${quote(name)} nel circondario ${quote(district)} (solo nel file)`,
    onlyHere: (name, district) => `${quote(name)} nel circondario ${quote(district)} (solo qui)`,
  },
};

export const jsonWords: typeof en.jsonWords = {
  tooLong: (megabytes) =>
    `In JSON si supera il limite di ${megabytes} MB. Abbreviare i nomi più lunghi, che vi si ripetono.`,
  empty: 'Il file è vuoto.',
  endsEarly: 'Il JSON termina troppo presto. Il file è forse troncato, o manca una parentesi di chiusura?',
  broken: (found, expected) => `JSON non valido in corrispondenza di ${quote(found)}: ${expected}`,
  expected: {
    comma: 'prima manca una virgola o una parentesi di chiusura.',
    colon: 'prima mancano i due punti.',
    key: 'qui occorre un nome tra virgolette doppie. C’è forse una virgola di troppo?',
    value: 'qui occorre un numero, un testo tra virgolette doppie, […] o {…}.',
    text: 'un testo deve terminare sulla sua riga, e per una barra rovesciata occorre \\\\.',
    comment: 'JSON non ammette commenti.',
    end: 'il documento è già terminato.',
  },
  duplicateKey: (key) => `${literal(key)} compare due volte in uno stesso oggetto. Mantenere la voce giusta.`,
  inexact: (number) =>
    `${quote(number)} ha più cifre di quante se ne possano leggere esattamente. Usarne al massimo 15.`,
  tooDeep: (limit) => `Il JSON è annidato oltre il limite di ${limit} livelli.`,
};
