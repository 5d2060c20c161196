import type * as en from '../en/projection.js';
import { Term, term } from './glossary.js';
import { n, percent, plural, quote, series } from './style.js';

const some = (names: string[]): string => series(names.map(quote), 'and', 25);

export const projectionWords: typeof en.projectionWords = {
  about:
    'Schätzt die noch nicht ausgezählten Gemeinden danach, wie sich die ausgezählten seit der letzten Wahl bewegt haben, simuliert viele ganze Ergebnisse und verteilt in jedem die Sitze nach den Regeln der Wahl.\nBeide Wahlen müssen nach Gemeinden vorliegen. In einer Tabelle gilt eine Gemeinde als nicht ausgezählt, wenn alle ihre Stimmenzellen leer sind. Ist alles ausgezählt, erscheint das gesetzliche Ergebnis.',
  options: {
    previous: 'Die letzte Wahl, nach Gemeinden. Für eine Wahl in mehreren Dateien wiederholen',
    seed: 'Startwert der Zufallszahlen (Vorgabe: 1)',
    draws: 'Wie viele ganze Ergebnisse simuliert werden (Vorgabe: 1’000)',
    lists: 'Zeigt auch die Chancen jeder Liste',
  },
  needsPrevious: 'Nennen Sie die letzte Wahl mit --previous DATEI.',
  notWhole: (found, least, most) =>
    `Hier steht ${found}, verlangt ist aber eine ganze Zahl von ${least} bis ${n(most)}.`,
  noMatch: (matched, all) =>
    `Die letzte Wahl enthält nur ${n(matched)} der ${n(all)} Gemeinden dieser Wahl. Beide müssen nach Gemeinden vorliegen, mit denselben Nummern oder Namen.`,
  notices: {
    newPlaces: (names) =>
      `Nicht in der letzten Wahl enthalten und aus anderen Gemeinden des Wahlkreises geschätzt: ${some(names)}.`,
    gonePlaces: (names) =>
      `Nur in der letzten Wahl enthalten und als fusioniert oder umbenannt behandelt: ${some(names)}.`,
    missingPlaces: (names) =>
      `In der Auszählung scheinen Gemeinden zu fehlen; die Zahlen gelten nur für die vorhandenen. Ergänzen Sie die ausstehenden mit leeren Stimmen. Nur in der letzten Wahl enthalten: ${some(names)}.`,
    zeros: (names) =>
      `Als nicht ausgezählt behandelt, weil alle Stimmen 0 sind: ${some(names)}. Wo niemand wählt, geben Sie 0 Stimmberechtigte an.`,
    newParties: (names) => `Neu seit der letzten Wahl: ${some(names)}.`,
    endedParties: (names) => `Nicht mehr angetreten und ohne Nachfolgerin: ${some(names)}.`,
    jointList: (list, members) =>
      `Dem Namen nach tritt ${quote(list)} an die Stelle von ${some(members)}, wo diese keine Liste haben.`,
    guessedLists: (districts) =>
      `Die Auszählung sagt nicht, welche Listen in ${some(districts)} antreten. Angenommen werden die der letzten Wahl und die, die in den meisten Wahlkreisen antreten.`,
  },
  doubts: {
    noVotes: (party) => `${quote(party)} hat im Wahlkreis eine Liste, hier aber keine Stimmen.`,
    voters: (found, expected) =>
      `Die Stimmen entsprechen etwa ${n(found)} Wählenden, zu erwarten sind etwa ${n(expected)}.`,
    current: (name) => `Prüfen Sie ${quote(name)}.`,
    previous: (name) => `Prüfen Sie ${quote(name)} in der letzten Wahl.`,
    setAside: {
      current: 'Die Gemeinde gilt als noch nicht ausgezählt.',
      previous: 'Andere Gemeinden des Wahlkreises treten an ihre Stelle.',
    },
    kept: 'Die Zahlen werden genommen, wie sie sind.',
    more: (names) => `Ebenfalls zu prüfen: ${some(names)}.`,
    some: (names) => `Die Zahlen von ${some(names)} sind zweifelhaft.`,
  },
  interim:
    'Jede Gemeinde in den Dateien hat Zahlen, aber die Auszählung ist nicht abgeschlossen. Das sind die Sitze nach dem Zwischenstand.',
  title: 'Hochrechnung, kein Ergebnis',
  counted: (municipalities, all, share) =>
    `${n(municipalities)} von ${plural(all, 'Gemeinde', 'Gemeinden')} ausgezählt, mit ${percent(share)} der Stimmberechtigten.`,
  tooEarly: (municipalities, share) =>
    `Für eine Hochrechnung ist zu wenig ausgezählt. Sie beginnt bei ${n(municipalities)} Gemeinden oder bei ${share}\u00a0% der Stimmberechtigten.`,
  onlyDeadEnds: 'Keine Simulation hat eine gesetzmässige Verteilung, darum gibt es keine Hochrechnung.',
  complete: 'Alles ist ausgezählt. Dies sind die Sitze nach Gesetz.',
  ranges: 'In neun von zehn Fällen liegt die endgültige Zahl in ihrer Spanne.',
  drawn: (draws, seed) => `Aus ${plural(draws, 'Simulation', 'Simulationen')} mit dem Startwert ${seed}.`,
  deadEnds: (deadEnds) =>
    `Simulationen ohne gesetzmässige Verteilung, die bei den Chancen nicht mitzählen: ${n(deadEnds)}.`,
  columns: {
    range: 'Spanne',
    quorum: `Erreicht ${term.quorum}`,
    open: 'Offen',
    contenders: 'Wer sie gewinnen kann',
    chances: `${Term.seats}: Chance`,
  },
  open: 'Noch offene Sitze',
  openMeaning: (open, all) =>
    `${n(open)} von ${plural(all, 'Sitz', 'Sitzen')}. Jeder andere geht mit einer Chance von mindestens 95\u00a0% an seine Liste.`,
  noneOpen: 'Jeder Sitz geht mit einer Chance von mindestens 95\u00a0% an seine Liste.',
  contender: (party, seat, chance) => `${party} (${n(seat)}. Sitz) ${chance}`,
  lists: 'Die Chancen jeder Liste',
};

export const previousWords: typeof en.previousWords = {
  successor: 'Eine Partei der letzten Wahl und die, die an ihre Stelle tritt. Wiederholbar',
  badSuccessor: (value) => `--successor muss ALT=NEU lauten, nicht ${quote(value)}.`,
  twoSuccessors: (party) => `--successor nennt zwei Nachfolgerinnen von ${quote(party)}. Nennen Sie eine.`,
  idleSuccessor: '--successor braucht --previous.',
  read: (summary) => `Letzte Wahl: ${summary}.`,
};
