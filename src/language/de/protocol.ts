import type * as en from '../en/protocol.js';
import { term } from './glossary.js';

export const protocolWords: typeof en.protocolWords = {
  protocol: 'Protokoll der Sitzzuteilung',
  watermark: 'PROBELAUF',
  result: 'Ergebnis',
  inputs: term.partyVotes,
  inputsNote: `Die Zahlen, auf denen die Zuteilung beruht. Ein Strich: Die ${term.party} hat dort keine Liste.`,
  inputsBelow: 'Die Zahlen, auf denen die Zuteilung beruht, stehen in der Tabelle jedes Wahlkreises.',
  decisions: 'Losentscheide und besondere Regeln',
  noLot: 'Es war kein Losentscheid nötig.',
  candidates: `Gewählte und ${term.substitutes}`,
  candidatesNote: 'In der Reihenfolge ihrer Stimmen, die in Klammern stehen.',
  others: `Nicht gewählt; bei Listen mit Sitz ${term.substitutes}`,
  noCandidates: 'Die Eingabe nennt keine Kandidierenden.',
  part: (part, parts) => `Teil ${part} von ${parts}`,
  page: (page, pages) => `Seite ${page} von ${pages}`,
  attestation: 'Bestätigung',
  verified: (generator) =>
    `Die Sitze wurden mit ${generator} zugeteilt und von dessen getrenntem Prüfprogramm anhand der hier gedruckten Divisoren nachgerechnet.`,
  statement:
    'Die Unterzeichnenden bestätigen, dass die aufgeführten Stimmen das freigegebene Ergebnis sind, und stellen die Sitzzuteilung wie protokolliert fest.',
  chainHead: 'Letzter Hashwert im Journal der Wahlleitung',
  placeAndDate: 'Ort und Datum',
  signers: [
    'Vorsitz: Name und Unterschrift',
    'Sekretariat: Name und Unterschrift',
    'Mitglied: Name und Unterschrift',
  ],
};
