import type * as en from '../../en/files/bazi.js';
import { term } from '../glossary.js';
import { quote, series } from '../style.js';

export const baziWords: typeof en.baziWords = {
  unknownTag: (word) => `Die Marke ${quote(`=${word}=`)} wird nicht unterstützt.`,
  tagTwice: (word) => `=${word}= steht zweimal da, mit verschiedenen Werten.`,
  strayLine: (line) => `${quote(line)} gehört zu keiner Marke. Fehlt darüber =DATEN=?`,
  dataAfter: (word) => `Diese Daten stehen nach =${word}= und werden deshalb nicht gelesen.`,
  noEnd: 'Die Datei endet nicht mit =ENDE=. Ist sie abgeschnitten? Sonst ergänzen Sie diese Zeile.',
  lacks: (district, tag) => `${district === '' ? 'Die Datei' : quote(district)} hat kein =${tag}=.`,
  badSeats: (text) => `${quote(text)} ist keine Sitzzahl. Geben Sie eine ganze Zahl ab 1 an.`,
  badLine: (line) => `${quote(line)} ist kein Name mit Stimmenzahl. Schreiben Sie "Name" 12345.`,
  nothingAbove: 'Ein "+" verbindet eine Liste mit der darüber, aber dort steht keine.',
  quotedPlus: (name) =>
    `${quote(name)} wird als Name gelesen. Für eine ${term.alliance} gehört das "+" vor das Anführungszeichen.`,
  condition: (name) => `Die Nebenbedingung ${quote(name)} wird nicht unterstützt.`,
  comparison: (name) => `Weggelassen: die Spalte ${quote(name)}, die andere Sitze zum Vergleich enthält.`,
  pairAlone: (name) =>
    `${quote(name)} nennt Methoden für zwei Schritte, die Option separat hat aber nur einen. Nennen Sie eine Methode, oder verwenden Sie NZZ oder biprop.`,
  pairRemainder: (name) =>
    `In ${quote(name)} taugt HaQgrR nicht für die ${term.lower}. Nennen Sie nach dem "+" eine andere Methode.`,
  thirdValue: (value) =>
    `${quote(value)} nach der Stimmenzahl ist eine Nebenbedingung, und solche werden nicht unterstützt. Ist es keine, setzen Sie den Namen in Anführungszeichen und schreiben Sie die Zahl ohne Leerzeichen.`,
  method: (name, known) =>
    `Die Methode ${quote(name)} wird nicht unterstützt. Verwenden Sie ${series(known, 'or')}, oder zwei davon mit einem "+".`,
  option: (name) =>
    `Die Distriktoption ${quote(name)} wird nicht unterstützt. Verwenden Sie NZZ, biprop oder separat.`,
  alliances: `${term.alliances} ("+") werden nur mit der Methode DivAbr und der Option separat unterstützt, also im alten System.`,
  decimals: 'Bei der Option NZZ sind Stimmen ganze Zahlen. Schreiben Sie Tausender ohne Punkt.',
  noMethod: 'Die Datei nennt keine Methode, daher gilt DivStd.',
  noOption: 'Die Datei nennt keine Distriktoption, daher gilt separat: jeder Wahlkreis für sich.',
  severalMethods: (first, others) =>
    `Von den Methoden gilt ${first} und nicht ${series(others, 'or')}. Stellen Sie eine andere nach vorn, um sie zu verwenden.`,
  remainderForParties: `HaQgrR gilt für die ${term.upper}. Für die ${term.lower} taugt es nicht, dort gilt DivStd.`,
  needsSeats:
    'BAZI braucht die Sitze jedes Wahlkreises, und die Einwohnerzahlen legen sie nicht fest. "districts" zeigt den Grund.',
  quorum: (parties) =>
    `BAZI kennt kein Quorum. Damit es dieselben Sitze ergibt, fehlen die ${term.parties}, die es verpassen, in den Daten und stehen unter =INFO=: ${series(parties.map(quote), 'and', 15)}.`,
  exact: `BAZI kennt keine ungerundeten ${term.voterNumbers}: Seine Option NZZ rundet sie.`,
  guarantee: `Die BAZI-Datei enthält keine ${term.guarantee}.`,
  parts:
    'BAZI teilt alle Wahlkreise zusammen und nach einem Verfahren zu: Es kennt keine Regionen, kein Ersatzverfahren und keine Wahlkreise, die aussen vor bleiben.',
  subAlliances: `BAZI kennt keine ${term.subAlliances}: Ihre Listen stehen als Mitglieder der ${term.alliance} da.`,
  plusName: (name) =>
    `BAZI hält das "+" von ${quote(name)} für eine ${term.alliance}. Benennen Sie die Liste um, bevor Sie die Datei dort öffnen.`,
  sameSeats: 'Bei dieser Wahl verschiebt das keinen Sitz.',
  otherSeats: (seats) => `Bei dieser Wahl VERSCHIEBT das ${seats} ${seats === 1 ? term.seat : term.seats}.`,
  otherOutcome: 'Bei dieser Wahl kann das Ergebnis ABWEICHEN.',
};
