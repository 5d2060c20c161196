import type * as en from '../../en/files/judging.js';
import { term } from '../glossary.js';
import { quote, series } from '../style.js';

const names = (all: string[]): string => series(all.map(quote), 'and', 15);
const titled = (title?: string): string =>
  title === undefined ? 'Diese Tabelle' : `Die Tabelle ${quote(title)}`;

export const reasonWords: typeof en.reasonWords = {
  label: 'Die Bezeichnung ist die einer Kennzahl.',
  noParty: 'Die Bezeichnung meint vielleicht Stimmen, die für keine Liste zählen.',
  year: 'Die Zahl ist eine Jahreszahl.',
  constant: 'Die Zahl ist überall dieselbe.',
  numbering: 'Die Zahlen verlaufen wie eine Nummerierung.',
  flat: 'Die Zahlen steigen und fallen nicht mit den Stimmen.',
  fractions: 'Die Zahlen haben Dezimalstellen, wie Anteile und Divisoren.',
  differences: 'Einige Zahlen sind negativ, wie Differenzen.',
  multiple: 'Die Zahlen sind Vielfache der Sitze.',
  perVoter:
    'Die Zahlen folgen den Stimmen geteilt durch die Sitze, wie Stimmberechtigte, Wahlzettel und Divisoren.',
  towering: 'Die Zahlen sind überall so gross wie alle anderen zusammen.',
  companion: (label) =>
    `Das scheint eine weitere Zahl von ${quote(label)} zu sein, etwa die einer früheren Wahl.`,
  companions: 'Das scheinen weitere Zahlen der Listen zu sein, etwa die einer früheren Wahl.',
  earlier: 'Das scheint eine Liste einer früheren Wahl zu sein.',
  partOf: (label) => `Das scheint ein Teil von ${quote(label)} zu sein.`,
  sumOf: (labels) => `Das ist überall die Summe von ${names(labels)}.`,
  sumOfAll: 'Das ist die Summe aller anderen.',
  sumOfRows: (first, last) => `Das ist die Summe von ${quote(first)} bis ${quote(last)}.`,
  subtotal: 'Das ist ein Zwischentotal über eine einzige Zeile.',
  nearSum: 'Das ist überall fast die Summe aller anderen.',
  allSeats: 'Das ist so gross wie alle anderen zusammen, und die Stimmen passen zu keinem Wahlkreis.',
  voterNumbers: `Die Zahlen sind die ${term.voterNumbers}.`,
  seatsWon: 'Die Zahlen ergeben zusammen die Sitze.',
  shares: 'Die Zahlen ergeben zusammen 100 Prozent.',
  alliance: `Einige Listen tragen hier dasselbe Zeichen, wie für eine ${term.alliance}.`,
  caption: `Der Titel nennt andere Zahlen als ${term.partyVotes}.`,
  hidden: 'Das ist in der Arbeitsmappe ausgeblendet.',
  hiddenInTotal: 'Das ist in der Arbeitsmappe ausgeblendet, aber im Total enthalten.',
};

export const judgeWords: typeof en.judgeWords = {
  out: (labels, reason) =>
    `Weggelassen: ${names(labels)}. ${reason} --keep nimmt eine Bezeichnung wieder auf.`,
  note: (labels, reason) =>
    `Unverändert übernommen: ${names(labels)}. ${reason} --ignore lässt eine Bezeichnung weg.`,
  doubt: (labels, reason) =>
    `Gehört ${names(labels)} in die Sitzverteilung? ${reason} Lassen Sie es mit --ignore ${names(labels)} weg, oder behalten Sie es mit --keep ${names(labels)}.`,
  harmless: (labels, reason) =>
    `${names(labels)} ist vielleicht keine Liste, ändert nach diesen Regeln aber keinen Sitz. ${reason} --ignore lässt es weg.`,
  hiddenRows: {
    out: () => 'Ausgeblendete Zeilen, ab hier, sind weggelassen.',
    note: (word) => `Ausgeblendete Zeilen, ab hier, werden gelesen. --ignore ${word} lässt sie weg.`,
    doubt: (word) =>
      `Diese Zeile ist ausgeblendet, und vielleicht weitere. Lassen Sie alles Ausgeblendete mit --ignore ${word} weg, oder behalten Sie es mit --keep ${word}.`,
  },
  hiddenSheet: (sheet) =>
    `Dieses Blatt ist ausgeblendet und enthält eine Tabelle. Lassen Sie es mit --ignore ${quote(sheet)} weg, oder behalten Sie es mit --keep ${quote(sheet)}.`,
  alliance: (label) =>
    `${quote(label)} gibt einigen Listen dasselbe Zeichen. Bezeichnet es ${term.alliances} oder ${term.subAlliances}, behalten Sie es mit --keep ${quote(label)}; sonst lassen Sie es mit --ignore ${quote(label)} weg.`,
  mayBe: (name) => `Das ist vielleicht dasselbe wie ${quote(name)}.`,
  sameParty: (label, name) =>
    `Ist ${quote(label)} eine Liste von ${quote(name)}? Die beiden treten nie im selben Wahlkreis an. Dann schreiben Sie sie gleich, oder geben Sie ihnen in einer Zuordnung denselben Namen. Sonst geben Sie --keep ${quote(label)} an.`,
  twoParties: (label, name) =>
    `${quote(label)} und ${quote(name)} zählen als zwei ${term.parties}. Sie zusammenzulegen, würde nach diesen Regeln keinen Sitz ändern.`,
  slip: (label, name) =>
    `Ist ${quote(label)} ein Schreibfehler für ${quote(name)}? Dann schreiben Sie beide gleich, oder geben Sie ihnen in einer Zuordnung denselben Namen. Sonst geben Sie --keep ${quote(label)} an.`,
  rivals: (labels) =>
    `Jeder Name hat mehrere Spalten, die seine Stimmen sein könnten: ${names(labels)}. Lassen Sie die übrigen mit --ignore weg, oder ergänzen Sie eine Spalte "Total".`,
  seatsWon: (title) => `${titled(title)} enthält die gewonnenen Sitze und liefert keine Stimmen.`,
  shares: (title) => `${titled(title)} enthält Anteile und liefert keine Stimmen.`,
  otherFigures: (title) =>
    `${titled(title)} scheint andere Zahlen als ${term.partyVotes} zu enthalten. Lassen Sie sie mit --ignore ${quote(title)} weg, oder lesen Sie die Zahlen mit --keep ${quote(title)} als Stimmen.`,
  asVotes: (reason) =>
    `Die Zahlen dieser Tabelle werden als Stimmen gelesen, sind aber vielleicht keine. ${reason}`,
  summary: 'Diese Tabelle nennt keinen Wahlkreis und ist als Zusammenfassung der anderen weggelassen.',
};
