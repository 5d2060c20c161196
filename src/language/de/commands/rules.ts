import type * as en from '../../en/commands/rules.js';
import { seatCount } from '../glossary.js';

export const statuteWords: typeof en.statuteWords = {
  about:
    'Nennt die Regelwerke. Mit NAME: dieses eine in Worten, mit den Artikeln seiner Regeln, unseren Auslegungen, wo das Gesetz schweigt, und dem, woran es geprüft wurde.',
  oneName: 'Nennen Sie nur ein Regelwerk.',
  more: '"doppelproporz rules NAME" beschreibt eines. --rules nimmt auch eigene Regeln an, als JSON-Text oder Datei.',
  unvetted: 'Keine Wahlbehörde hat dies geprüft. Massgebend ist das Recht, das für Ihre Wahl gilt.',
  read: (act, version) => `${act}, Stand ${version}`,
  unread: (act) => `${act}, nur nach Sekundärquellen`,
  constitution: 'KV',
  noStatute: 'Die Vorgaben. Sie folgen keinem bestimmten Gesetz',
  size: (seats) => `Das Parlament hat ${seatCount(seats)}.`,
  titles: {
    rules: 'Regeln',
    readings: 'Unsere Auslegungen, wo das Gesetz schweigt oder unklar ist',
    checked: 'Geprüft an',
  },
  checked: {
    plain: 'Den Wahlen von Uster 2006 und Uri 2020.',
    aargau: 'Keiner echten Wahl.',
    'basel-landschaft': 'Keiner echten Wahl: Die Regeln sollen 2027 erstmals gelten.',
    grisons: 'Den Sitzen und den Gewählten von 2022.',
    nidwalden: 'Den Sitzen der Gemeinden für 2026, nicht an echten Stimmen.',
    schaffhausen: 'Den Sitzen der Wahlkreise von 2024, nicht an echten Stimmen.',
    schwyz: 'Den Sitzen der Gemeinden von 2024, nicht an echten Stimmen.',
    uri: 'Den Sitzen von 2020 in den vier Gemeinden, deren Stimmen uns vorliegen.',
    valais: 'Keiner echten Wahl.',
    zug: 'Den Sitzen und den Gewählten von 2018 und den Sitzen der Gemeinden für 2026.',
    zurich: 'Den Sitzen von 2023, wie die Software VOTING Ausmittlung sie berechnet.',
    'zurich-2006': 'Den Sitzen des Kantons von 2015 und der Stadt von 2018.',
    'zurich-city': 'Keiner echten Wahl.',
    'national-council': 'Allen 200 Sitzen von 2019 und von 2023.',
    'hagenbach-bischoff': 'Den Nationalratswahlen von Zug 2015 und Graubünden 2023.',
  },
};
