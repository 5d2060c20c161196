import type * as en from '../../en/files/reading.js';
import { seatCount, term } from '../glossary.js';
import { n, plural, quote, series } from '../style.js';

export const fileWords: typeof en.fileWords = {
  summary: (e) =>
    [
      plural(e.districts, term.district, term.districts),
      e.parties > 0 && plural(e.parties, term.party, term.parties),
      seatCount(e.seats),
      e.votes !== '0' && `${n(e.votes)} Stimmen`,
      e.population !== '0' && `${n(e.population)} Einwohner`,
      e.circles > 0 && plural(e.circles, term.circle, term.circles),
      e.candidates > 0 && plural(e.candidates, 'Kandidatur', 'Kandidaturen'),
    ]
      .filter(Boolean)
      .join(', ') +
    (e.names.length > 0 ? `; die ${term.parties}: ${series(e.names.map(quote), 'and', 30)}` : ''),
  moreNotices: (count) => `Es gibt ${n(count)} weitere Hinweise.`,
  noFiles: 'Es gibt keine Datei zu lesen.',
  empty: 'Die Datei ist leer.',
  tooLarge: (megabytes) => `Die Datei überschreitet die Grenze von ${megabytes} MB.`,
  unpacksTooLarge: (megabytes) => `Entpackt überschreitet die Datei die Grenze von ${megabytes} MB.`,
  declaresTooLarge: (megabytes) =>
    `Laut dem Archiv überschreitet sein Inhalt die Grenze von ${megabytes} MB. Sollte er kleiner sein, ist es abgeschnitten oder beschädigt.`,
  damaged: 'Das Archiv ist abgeschnitten oder beschädigt. Beschaffen Sie die Datei neu.',
  foreign: {
    xls: 'Diese Office-Datei hat ein Passwort, ist beschädigt oder keine Arbeitsmappe. Speichern Sie sie ohne Passwort als XLSX oder CSV.',
    pdf: 'Das ist ein PDF. Kopieren Sie die Tabelle in eine Tabellenkalkulation und speichern Sie sie als XLSX oder CSV.',
    binary: 'Das ist keine Datei mit Stimmen. Verwenden Sie CSV, TSV, XLSX, JSON, eCH-0252 oder BAZI.',
  },
  unknownEncoding: (name) =>
    `Unbekannte Kodierung ${quote(name)}. Verwenden Sie einen Namen wie utf-8, windows-1252 oder macintosh.`,
  badEncoding: (name) =>
    `Der Text ist kein gültiges ${name}. Speichern Sie die Datei neu, oder geben Sie --encoding an.`,
  mixedEncoding:
    'Diese Zeile ist nicht in UTF-8, andere Teile der Datei aber schon. Tippen Sie ihre Umlaute neu und speichern Sie die Datei als UTF-8.',
  zeroByte:
    'Diese Zeile enthält ein Nullbyte, das in keinem Text vorkommt. Die Datei ist vielleicht beschädigt: Speichern Sie sie neu.',
  legacyEncoding:
    'Kein UTF-8, daher als Windows-1252 gelesen. Sehen Namen falsch aus, geben Sie --encoding an.',
  notJson: 'Das ist XML, hier braucht es aber ein JSON-Dokument.',
  resultDocument: 'Das ist ein Ergebnisdokument. Gelesen wird sein Teil "election".',
  twoDocuments: 'Nur eine der Dateien kann eine Wahl in JSON oder BAZI sein. Tabellen dürfen sie ergänzen.',
  unusedOption: (option) => `--${option} hat bei diesen Dateien keine Wirkung.`,
  idleAlliances: `Die ${term.alliances} haben keine Wirkung: Sie zählen nach den Regeln "hagenbach-bischoff".`,
  official: {
    agree: (seats, elected) =>
      `Das amtliche Ergebnis in der Datei stimmt überein: ${seatCount(seats)}${elected > 0 ? ` und ${n(elected)} Gewählte` : ''}.`,
    seatsDiffer: (lists) =>
      `Die amtlichen Sitze in der Datei WEICHEN AB: ${series(lists, 'and', 6)}. Prüfen Sie die Regeln.`,
    list: (party, district, official, ours) =>
      `${quote(party)} in ${quote(district)} (dort ${official}, hier ${ours})`,
    electedDiffer: (names) =>
      `Die Sitze stimmen mit dem amtlichen Ergebnis in der Datei überein, aber die Gewählten WEICHEN AB: ${series(names, 'and', 6)}.`,
    onlyThere: (name, district) => `${quote(name)} in ${quote(district)} (nur dort)`,
    onlyHere: (name, district) => `${quote(name)} in ${quote(district)} (nur hier)`,
  },
};

export const jsonWords: typeof en.jsonWords = {
  tooLong: (megabytes) =>
    `Als JSON überschreitet das die Grenze von ${megabytes} MB. Kürzen Sie die längsten Namen, die es wiederholt.`,
  empty: 'Die Datei ist leer.',
  endsEarly: 'Das JSON endet zu früh. Ist die Datei abgeschnitten, oder fehlt eine schliessende Klammer?',
  broken: (found, expected) => `Fehlerhaftes JSON bei ${quote(found)}: ${expected}`,
  expected: {
    comma: 'Davor fehlt ein Komma oder eine schliessende Klammer.',
    colon: 'Davor fehlt ein Doppelpunkt.',
    key: 'Hier muss ein Name in doppelten Anführungszeichen stehen. Ist ein Komma zu viel?',
    value: 'Hier muss eine Zahl, ein Text in doppelten Anführungszeichen, […] oder {…} stehen.',
    text: 'Ein Text muss auf seiner Zeile enden und braucht \\\\ für einen Backslash.',
    comment: 'JSON kennt keine Kommentare.',
    end: 'Das Dokument ist bereits zu Ende.',
  },
  duplicateKey: (key) =>
    `${quote(key)} kommt in einem Objekt zweimal vor. Behalten Sie den richtigen Eintrag.`,
  inexact: (literal) => `${quote(literal)} hat mehr Stellen, als sich genau lesen lassen. Erlaubt sind 15.`,
  tooDeep: (limit) => `Das JSON ist tiefer verschachtelt als die Grenze von ${limit} Ebenen.`,
};
