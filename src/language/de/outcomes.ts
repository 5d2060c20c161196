import type * as en from '../en/outcomes.js';
import { seatCount, term } from './glossary.js';

export const lotWords: typeof en.lotWords = {
  required: 'Das Los muss entscheiden',
  causes: {
    districts: 'Mehrere Wahlkreise haben genau denselben Anspruch auf einen Sitz.',
    parties: `Mehrere ${term.parties} haben genau denselben Anspruch auf einen Sitz.`,
    lists:
      'Die Sitze lassen sich auf mehr als eine Art auf die Listen verteilen, und jede ist gleich gesetzmässig.',
    guarantee: `Die ${term.guarantee} kann nicht für alle diese Listen gelten, und es gibt mehrere gleichwertige Wege, sie möglichst oft zu erfüllen. Wer das Los gewinnt, behält sie.`,
    substitutes: `${term.substitutes} einer Liste haben gleich viele Stimmen.`,
    candidates: 'Um den letzten Sitz einer Liste stehen Kandidierende mit gleicher Stimmenzahl.',
  },
  list: (party, place) => `${party} in ${place}`,
  position: (place) => `Listenplatz ${place}`,
  draw: (group, min, max, among) =>
    `${group}${min === max ? min : `${min} oder ${max}`} davon ${max === 1 ? 'erhält' : 'erhalten'} den fraglichen Sitz: ${among}.`,
  onlySome: 'Nicht jede solche Auswahl lässt eine Zuteilung zu. Wird Ihre abgewiesen, losen Sie neu.',
  ordered: (names) => `Das Los ergab diese Reihenfolge: ${names}.`,
  unordered: (lists) =>
    `Bei ${lists} haben ${term.substitutes} gleich viele Stimmen. Bis das Los gezogen ist, stehen sie in der Reihenfolge der Liste. Das ändert keinen Sitz.`,
  drawn: (tied, winners) => `Das Los entschied zwischen ${tied}. Es fiel auf ${winners}.`,
};

export const deadEndWords: typeof en.deadEndWords = {
  heading: 'Es gibt keine gesetzmässige Zuteilung',
  seats: (count) => seatCount(count),
  kinds: {
    'parties-exceed-districts': (p) =>
      `Die ${term.upper} ergibt ${p.needed} für ${p.parties}. Stimmen dafür gibt es nur in ${p.districts}, und dort lassen sich höchstens ${p.available} vergeben.`,
    'districts-exceed-parties': (p) =>
      `Zu besetzen in ${p.districts}: ${p.needed}. Von den zugelassenen ${term.parties} haben dort nur ${p.parties} Stimmen, und das reicht für höchstens ${p.available}.`,
    'party-minimums': (p) =>
      `Die Regeln garantieren ${p.parties} ${p.needed}, in ${p.districts}. Die ${term.upper} ergibt aber nur ${p.available}.`,
    'district-minimums': (p) =>
      `Die Regeln garantieren in ${p.districts} ${p.needed}, für ${p.parties}. Der Wahlkreis hat aber nur ${p.available}.`,
    'minimums-exceed-seats': (p) =>
      `Die Regeln garantieren ${p.districts}${p.parties} zusammen ${p.needed}. Das Parlament hat aber nur ${p.available}.`,
    'seats-exceed-maximums': (p) =>
      `Das Parlament hat ${p.needed}. Die Regeln erlauben für ${p.districts}${p.parties} zusammen aber höchstens ${p.available}.`,
  },
  noList: (p) =>
    `Zu besetzen in ${p.districts}: ${p.needed}. Dort hat aber keine zugelassene ${term.party} Stimmen.`,
  noParty: (p) =>
    `Das Parlament hat ${p.needed}, aber keine ${term.party} ist mit einer ${term.voterNumber} über null zugelassen.`,
  reserved: (seats) => `Nicht mitgezählt, weil anderen Listen garantiert: ${seats}.`,
  advice:
    'Prüfen Sie die Stimmen, die Sitze und die Regeln. Stimmen sie, so muss die Wahlbehörde entscheiden.',
};
