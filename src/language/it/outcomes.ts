import type * as en from '../en/outcomes.js';
import { seatCount, term } from './glossary.js';

export const lotWords: typeof en.lotWords = {
  required: 'Occorre un sorteggio',
  causes: {
    districts: 'Più circondari hanno esattamente lo stesso diritto a un seggio.',
    parties: `Più ${term.parties} hanno esattamente lo stesso diritto a un seggio.`,
    lists: 'I seggi possono essere ripartiti tra le liste in più modi, tutti ugualmente conformi alla legge.',
    guarantee: `La ${term.guarantee} non può valere per tutte queste liste, e vi sono più modi equivalenti di rispettarla il più spesso possibile. La mantiene chi vince il sorteggio.`,
    substitutes: `Alcuni ${term.substitutes} di una lista hanno lo stesso numero di voti.`,
    candidates: 'Candidati a parità di voti si contendono l’ultimo seggio della loro lista.',
  },
  list: (party, place) => `${party} (${place})`,
  position: (place) => `n. ${place} della lista`,
  draw: (group, min, max, among) =>
    `${group}${min === max ? min : `${min} o ${max}`} tra questi ${max === 1 ? 'ottiene' : 'ottengono'} il seggio in questione: ${among}.`,
  onlySome:
    'Non tutte le scelte di questo tipo ammettono una ripartizione. Se quella estratta è rifiutata, ripetere il sorteggio.',
  ordered: (names) => `Il sorteggio ha dato quest’ordine: ${names}.`,
  unordered: (lists) =>
    `Per ${lists} vi sono ${term.substitutes} a parità di voti. Fino al sorteggio figurano nell’ordine della lista. Ciò non cambia alcun seggio.`,
  drawn: (tied, winners) => `Si è sorteggiato tra ${tied}. La sorte ha designato ${winners}.`,
};

export const deadEndWords: typeof en.deadEndWords = {
  heading: 'Non esiste una ripartizione conforme alla legge',
  seats: (count) => seatCount(count),
  kinds: {
    'parties-exceed-districts': (p) =>
      `La ${term.upper} assegna ${p.needed} a ${p.parties}. I relativi voti provengono solo da ${p.districts}, dove si possono assegnare al massimo ${p.available}.`,
    'districts-exceed-parties': (p) =>
      `Per ${p.districts} occorre assegnare ${p.needed}. Tra i ${term.parties} ammessi vi sono voti solo per ${p.parties}, e ciò basta al massimo per ${p.available}.`,
    'party-minimums': (p) =>
      `Le regole garantiscono ${p.needed} a ${p.parties}, per ${p.districts}. La ${term.upper} assegna però solo ${p.available}.`,
    'district-minimums': (p) =>
      `Per ${p.districts} le regole garantiscono ${p.needed} a ${p.parties}. Il circondario ha però solo ${p.available}.`,
    'minimums-exceed-seats': (p) =>
      `Le regole garantiscono in tutto ${p.needed} a ${p.districts}${p.parties}. Il Parlamento ha però solo ${p.available}.`,
    'seats-exceed-maximums': (p) =>
      `Il Parlamento ha ${p.needed}. Per ${p.districts}${p.parties} le regole consentono però in tutto al massimo ${p.available}.`,
  },
  noList: (p) =>
    `Per ${p.districts} occorre assegnare ${p.needed}, ma nessun ${term.party} ammesso vi ha ottenuto voti.`,
  noParty: (p) =>
    `Il Parlamento ha ${p.needed}, ma nessun ${term.party} è ammesso con un ${term.voterNumber} superiore a zero.`,
  reserved: (seats) => `Il conto esclude ${seats} che le regole garantiscono ad altre liste.`,
  advice: 'Verificare i voti, i seggi e le regole. Se sono corretti, deve decidere l’autorità elettorale.',
};
