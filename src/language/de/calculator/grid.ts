import type * as en from '../../en/calculator/grid.js';
import { seatCount, term } from '../glossary.js';
import { plural, quote } from '../style.js';

/** For a narrow column. */
const breakable = (word: string): string => word.replace('divisor', '\u00addivisor');

export const gridWords: typeof en.gridWords = {
  title: 'Stimmen ändern',
  lead: `In jeder Zelle stehen die ${term.partyVotes} einer Liste, darunter ihre Sitze. Überschreiben Sie eine Zahl, und die Sitze folgen sofort.`,
  keys: 'Die Pfeiltasten wechseln die Zelle, Esc verlässt die Tabelle. Sie können auch mehrere Zellen aus einer Tabellenkalkulation einfügen.',
  guarantee: `«Majorz» bezeichnet einen Sitz, den die stärkste Liste des Wahlkreises der ${term.guarantee} verdankt.`,
  district: term.district,
  basis: { seats: term.seats, population: term.population },
  districtDivisor: breakable(term.districtDivisor),
  partyDivisor: breakable(term.partyDivisor),
  allSeats: 'Sitze insgesamt',
  districtName: (number) => `Name von Wahlkreis ${number}`,
  partyName: (number) => `Name von Partei ${number}`,
  votesOf: (party, district) => `Stimmen für ${party} in ${district}`,
  newDistrict: (number) => `Wahlkreis ${number}`,
  newParty: (number) => `Partei ${number}`,
  addDistrict: 'Wahlkreis hinzufügen',
  addParty: 'Partei hinzufügen',
  shown: { districts: 'Angezeigte Wahlkreise', parties: 'Angezeigte Parteien' },
  seats: (count) => seatCount(count),
  seatWord: (count) => (count === 1 ? term.seat : term.seats),
  was: (figure) => `war ${figure}`,
  tied: 'Gleichstand',
  decidedBy: {
    lot: term.lot,
    guarantee: 'Majorz',
    minimum: 'Minimum',
    maximum: 'Maximum',
    'tie-break': 'Gleichstand',
  },
  dock: {
    label: 'Rechnung und Änderungen',
    hint: 'Wählen Sie eine Zelle, um ihre Rechnung zu sehen.',
    busy: 'Wird berechnet…',
    empty: 'Geben Sie die Sitze jedes Wahlkreises und die Stimmen jeder Liste ein.',
    unchanged: 'Kein Sitz ändert sich.',
    samePartySeats: 'Jede Partei behält ihre Sitzzahl.',
    moved: (lists) => `Bei ${plural(lists, term.list, term.lists)} ändern sich die Sitze.`,
    problems: (count) =>
      `Kein Ergebnis: ${count === 1 ? '1 Eingabe ist' : `${count} Eingaben sind`} zu berichtigen.`,
    show: 'Anzeigen',
    undo: 'Rückgängig',
    redo: 'Wiederholen',
    reset: 'Alles zurücksetzen',
    keep: 'Ab hier vergleichen',
    remove: (name) => `${name} entfernen`,
  },
};

export const typingWords: typeof en.typingWords = {
  notVotes: (typed, decimals) =>
    `${quote(typed)} ist keine Stimmenzahl. Geben Sie ${decimals ? 'eine Zahl wie 1234.5' : 'eine ganze Zahl'} von 0 bis 10¹⁵ ein, oder nichts, wo die Partei keine Liste hat.`,
  notWhole: (typed, least) => `${quote(typed)} passt nicht. Geben Sie eine ganze Zahl ab ${least} ein.`,
  notPercent: (typed) =>
    `${quote(typed)} ist kein Prozentsatz. Geben Sie eine Zahl von 0 bis 100 ein, oder nichts.`,
  noName: 'Der Name fehlt.',
  noRegion: 'Geben Sie die Region dieses Wahlkreises ein, oder lassen Sie alle Regionen leer.',
  noSize: 'Geben Sie ein, wie viele Sitze das Parlament hat.',
  missing: {
    seats: 'Geben Sie ein, wie viele Sitze dieser Wahlkreis hat.',
    population: 'Geben Sie die Einwohnerzahl dieses Wahlkreises ein.',
  },
};

export const arithmeticWords: typeof en.arithmeticWords = {
  terms: {
    district: `Einwohnerzahl ÷ ${term.allocationDivisor}, gerundet.`,
    party: `${term.voterNumber} in allen Wahlkreisen ÷ ${term.electionKey}, gerundet.`,
    biproportional: `${term.partyVotes} ÷ ${term.districtDivisor} ÷ ${term.partyDivisor}, gerundet.`,
    separate: `${term.partyVotes} ÷ ${term.districtDivisor}, gerundet.`,
    'hagenbach-bischoff': `${term.partyVotes} ÷ Divisor des Wahlkreises oder der ${term.alliance}, abgerundet.`,
  },
  total: (votes, seats) => `${votes} ${term.partyVotes}, ${seatCount(seats)}`,
  noList: 'hier keine Liste. Geben Sie Stimmen ein, um eine aufzustellen',
  noPartySeat: `kein Sitz, da die ${term.party} in der ${term.upper} keinen erhält`,
  missesQuorum: `kein Sitz, da die ${term.party} das Quorum verfehlt`,
  reaches: (shares) => `Sie hat ${shares}.`,
  shares: {
    district: (share, district) => `${share} der Stimmen in ihrem besten Wahlkreis (${district})`,
    total: (share) => `${share} aller Stimmen`,
    voters: (share) => `${share} aller ${term.voterNumbers}`,
  },
  elected: (names) => `Gewählt: ${names}.`,
  vacant: (seats) => `Sitze ohne Kandidierende: ${seats}.`,
};
