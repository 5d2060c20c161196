import type * as en from '../../en/office/setup.js';
import { Term, term } from '../glossary.js';
import { n, plural, quote } from '../style.js';

export const setupWords: typeof en.setupWords = {
  checks: 'Kontrollen am Wahltag',
  check: {
    additionalVotes: term.additionalVotes,
    unchangedBallots: 'Unveränderte und veränderte Wahlzettel',
    secondEntry: 'Zweiterfassung',
  },
  checkHint: {
    additionalVotes: `Mit den ${term.candidateVotes} müssen sie die ${term.partyVotes} jeder Liste ergeben.`,
    unchangedBallots: 'Wenn Ihre Protokolle sie ausweisen.',
    secondEntry: `Eine andere Person tippt jedes Protokoll nochmals ab. Jeder ${term.circle} braucht zwei Konten.`,
  },
  languages: 'Sprachen der öffentlichen Website',
  languagesHint: 'Jede hat eigene Seiten, ein Protokoll und eine Arbeitsmappe.',
  firstLanguage: 'Hauptsprache',
  firstLanguageHint: 'Die Sprache der Startseite und von protocol.pdf.',
  translations: 'Namen in jeder Sprache',
  translationsHint:
    'Ein leeres Feld lässt den Namen, wie er ist. Für Dateien und offene Daten gilt immer dieser Name.',
  nameIn: (name, language) => `${name} (${language})`,
  parties: term.parties,
  party: (place) => `${term.party} ${place}`,
  addParties: `${term.parties} hinzufügen`,
  partyTwice: (name) => `Zwei ${term.parties} heissen ${quote(name)}.`,
  districtName: 'Name des Wahlkreises',
  region: Term.region,
  addDistricts: 'Wahlkreise hinzufügen',
  removeDistrict: 'Diesen Wahlkreis entfernen',
  districtSummary: (circles, lists, people) =>
    `${plural(circles, term.circle, term.circles)} · ${plural(lists, term.list, term.lists)} · ${n(people)} Kandidierende`,
  circle: (place) => `${term.circle} ${place}`,
  addCircles: `${term.circles} hinzufügen`,
  lists: term.lists,
  listOf: (party) => `${term.list} ${party}`,
  listsHint: `Kreuzen Sie die ${term.parties} an, die hier eine Liste haben. Kandidierende stehen in der Reihenfolge der Liste, ein kumulierter Name einmal.`,
  number: 'Nr.',
  numberOf: (name) => `Nummer von ${name}`,
  candidate: (party, place) => `${party}, Listenplatz ${place}`,
  addCandidates: 'Kandidierende hinzufügen',
  birthYear: 'Jg.',
  birthYearOf: (name) => `Jahrgang von ${name}`,
  incumbent: 'bisher',
  moveUp: (name) => `${name} nach oben schieben`,
  remove: (name) => `${name} entfernen`,
  add: 'Hinzufügen',
  names: 'Namen',
  oneALine: 'Einer pro Zeile.',
  emptyName: 'Ein Name ist leer. Tippen Sie ihn ein oder entfernen Sie seine Zeile.',
  warningsStand: (warnings) => `Die Vorbereitung hat ${plural(warnings, 'Warnung', 'Warnungen')}.`,
  correct: 'Berichtigen…',
  correctOne: (name) => `${quote(name)} berichtigen`,
  correctName: 'Namen berichtigen',
  rightSpelling: 'Richtige Schreibweise',
  correctText:
    'Nur für einen falsch geschriebenen Namen: Seine Stimmen bleiben bei ihm. Der alte Name und Ihr Grund bleiben im Journal.',
  correctLate:
    'Die Sitze müssen danach neu zugeteilt werden, und auf ein veröffentlichtes Ergebnis muss eine neue Fassung folgen.',
  correctedNames: 'Berichtigte Namen',
  corrected: (before, name, by, time) => `Aus ${quote(before)} wurde ${quote(name)} (${by}, ${time}):`,
};
