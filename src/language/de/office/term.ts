import type * as en from '../../en/office/term.js';
import { term } from '../glossary.js';
import { quote } from '../style.js';

export const officeTermWords: typeof en.officeTermWords = {
  term: 'Amtsdauer',
  parliamentToday: 'Das Parlament heute',
  toResult: 'Zum Ergebnis der Wahl',
  data: 'Dasselbe als JSON',
  publicPage: 'Öffentliche Seite',
  record: 'Mutation erfassen',
  recorded: 'Erfasste Mutationen',
  number: 'Nr.',
  effect: 'Folge',
  person: 'Person',
  openSeat: 'Offener Sitz',
  choose: 'Bitte wählen…',
  nobody: 'Zurzeit keine',
  waiting: term.substitute,
  someone: (event) => `Jemand ${event}`,
  idHint: 'Nur wenn ein Mitglied oder jemand, der nachrücken könnte, gleich heisst',
  forGood: 'Endgültig: Die Person wird bei einer späteren Vakanz nicht mehr angefragt',
  notPublic: 'Freiwillig. Die Öffentlichkeit sieht ihn nicht',
  preview: 'Folgen anzeigen',
  confirm: 'Erfassen',
  strike: 'Streichen',
  strikeOut: (number) => `Mutation ${number} streichen`,
  struck: (by, at, reason) => `Gestrichen von ${by}, ${at}: ${reason}`,
  notice: 'Meldung für das Amtsblatt',
  noSeatChanges: 'Kein Sitz wechselt.',
  noLonger: (fact) => `Nicht mehr: ${fact}`,
  exhausted: (list) => `${list} hat keine ${term.substitute} mehr.`,
  notPublished: 'Die Amtsdauer beginnt, sobald ein Ergebnis veröffentlicht ist.',
  damaged: 'Das veröffentlichte Ergebnis ist beschädigt. Veröffentlichen Sie zuerst eine Berichtigung.',
  struckAlready: 'Diese Mutation ist bereits gestrichen.',
  newVersion: (number) =>
    `Inzwischen wurde Version ${number} des Ergebnisses veröffentlicht. Sehen Sie sich die Folgen nochmals an.`,
  impossible: (number, name, cause) =>
    `Die Mutation ${number} zu ${quote(name)} wäre dann nicht möglich. ${cause}`,
  lotFirst: (number) =>
    `Die Mutation ${number} setzt ein Los voraus, das nicht erfasst ist. Erfassen Sie zuerst, wer es gewonnen hat.`,
  conflict: (cause) =>
    `Das berichtigte Ergebnis passt nicht zu den erfassten Mutationen. ${cause} Streichen Sie diese Mutation vor der Veröffentlichung, und zuvor alle späteren, die auf ihr beruhen.`,
};
