import type * as en from '../../en/commands/files.js';
import { quote, series } from '../style.js';

export const inputWords: typeof en.inputWords = {
  options: {
    rules: (known) =>
      `Anstelle der Regeln der Datei: eigene Regeln als JSON-Text oder Datei, oder ${series(known, 'or')}`,
    seats: 'Die Grösse des Parlaments',
    sheet: 'Dieses Blatt einer Arbeitsmappe lesen (wiederholbar; Vorgabe: alle mit einer Tabelle)',
    layout: 'Was die Zeilen einer Tabelle sind: districts, parties oder lists',
    column: (known) => `Die Spalte für ${series(known, 'or')} (wiederholbar)`,
    ignore: 'Diese Spalte oder Zeile einer Tabelle weglassen (wiederholbar)',
    keep: 'Das ist ein Wahlkreis oder eine Liste, auch wenn es wie ein Total oder Ähnliches aussieht (wiederholbar)',
    map: 'Die Tabellen nach dieser Zuordnung lesen und nichts erraten',
    'save-map':
      'Die Rolle jeder Zeile und Spalte speichern, wie gelesen oder vorgeschlagen, zum Bearbeiten und für --map',
    decimal: 'Das Dezimalzeichen einer Tabelle: point oder comma',
    encoding: 'Von Textdateien (Vorgabe: UTF-8 oder UTF-16, sonst Windows-1252)',
    election: 'Bei mehreren Wahlen in einem Export: Nummer oder Name',
    names: 'Sprache der Namen in einem Export: de (Vorgabe), fr, it, rm oder en',
    nominations:
      'Eine Wahl in beliebigem Format. Die Eingabe muss genau ihre Wahlkreise, Sitze und Listen haben',
    interim: 'Eine unfertige Auszählung so nehmen, wie sie steht',
  },
  mapSaved: (file) =>
    `Die Zuordnung steht in ${file}. Bearbeiten Sie sie bei Bedarf, und geben Sie sie mit --map an.`,
  noMap: 'Es wird keine Zuordnung gespeichert: Die Eingabe hat keine Tabelle, die eine braucht.',
  tryMap:
    'Um die Rolle jeder Zeile und Spalte selbst zu bestimmen, geben Sie --save-map DATEI an, bearbeiten diese Datei und lesen dann mit --map DATEI.',
  standardInput: 'Standardeingabe',
  fileTwice: 'Diese Datei ist zweimal genannt. Nennen Sie sie einmal.',
  waiting: 'Fügen Sie die Tabelle ein und drücken Sie Ctrl-D (unter Windows Ctrl-Z und Enter).',
  notOneOf: (option, value, known) => `--${option} muss ${series(known, 'or')} sein, nicht ${quote(value)}.`,
  badColumn: (value, known) =>
    `--column braucht ROLLE=TITEL, jede Rolle einmal, nicht ${quote(value)}. Die Rollen sind ${series(known)}.`,
  reading: (file) => `Lese ${file}`,
  read: (summary) => `Gelesen: ${summary}.`,
  plain: 'Es sind keine Regeln genannt, daher gilt "plain": kein Quorum. Andere wählen Sie mit --rules.',
};

export const outputWords: typeof en.outputWords = {
  sameFile: (option) =>
    `Das ist auch eine Eingabe und ginge verloren. Geben Sie --${option} einen anderen Namen.`,
  notAFile: (option) => `Das ist ein Ordner oder ein Gerät. Geben Sie --${option} den Namen einer Datei.`,
  noFolder: 'Ihr Ordner existiert nicht.',
  unwritable: (cause) => `Die Datei lässt sich nicht schreiben (${cause}). Es wurde nichts verändert.`,
};

export const convertWords: typeof en.convertWords = {
  about:
    'Liest jede Eingabe und schreibt sie als JSON, CSV, XLSX, BAZI oder eCH-0252, je nach Endung von --out. Bei eCH-0252 erhält NAME.xml die Resultate und NAME-information.xml die Listen und Kandidierenden. Nur JSON nimmt alles auf; ein Hinweis nennt, was ein anderes Format weglässt.\nEine unfertige Auszählung wird genommen, wie sie steht, und ihr Titel sagt das.',
  out: 'Die zu schreibende Datei: .json, .csv, .xlsx, .bazi oder .xml, oder - für die Standardausgabe',
  to: 'Das Format, wo der Dateiname es nicht verrät (bei -: json). ech-0157-4 und ech-0157-5 schreiben die Wahlvorschläge für das E-Voting',
  noOut: 'Nennen Sie die zu schreibende Datei mit --out, etwa --out wahl.json.',
  unknownEnding:
    'Der Name muss auf .json, .csv, .xlsx, .bazi oder .xml enden. Geben Sie sonst --to FORMAT an.',
  workbookOnTerminal:
    'Eine Arbeitsmappe lässt sich im Terminal nicht zeigen. Geben Sie --out den Namen einer Datei.',
  circles: 'Die Gemeinden sind zu ihren Wahlkreisen zusammengezählt.',
  official: 'Das amtliche Ergebnis aus der Eingabe wird nicht geschrieben.',
  written: (file) => `${file} geschrieben.`,
};
