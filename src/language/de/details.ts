import type * as en from '../en/details.js';
import { term } from './glossary.js';
import { n } from './style.js';

export const detailWords: typeof en.detailWords = {
  index: 'Register A–Z',
  search: {
    label: 'Kandidierende, Gemeinde, Wahlkreis oder Partei suchen',
    hint: 'Name, Ort oder Partei',
    found: 'Treffer',
    none: 'Nichts gefunden.',
    failed: 'Die Suche liess sich nicht laden. Das Register enthält alle Namen.',
  },
  allMunicipalities: 'Alle Gemeinden',
  parties: 'Parteien',
  lists: term.lists,
  candidates: 'Kandidierende',
  candidatesLead: 'Die Sitze einer Liste gehen an ihre Kandidierenden mit den meisten Stimmen.',
  calculation: 'Die Berechnung',
  calculationLead: 'Jede Zeile lässt sich mit einem Taschenrechner nachprüfen.',
  wholeCalculation: 'Die Berechnung für alle Wahlkreise',

  elected: 'Gewählt.',
  notElected: 'Nicht gewählt.',
  substitute: (place) => `Nicht gewählt: ${n(place)}. ${term.substitute}.`,
  votes: (votes, count) => `${votes} ${count === 1 ? 'Stimme' : 'Stimmen'}.`,
  rank: (rank, all) => `Rang ${n(rank)} von ${n(all)} auf der Liste.`,
  spare: (votes, name) => `Stimmen Vorsprung auf ${name}, die erste ${term.substitute}: ${votes}.`,
  lacking: (votes, name) => `Stimmen Rückstand auf ${name}, die letzte gewählte Person: ${votes}.`,
  unrivalled: 'Alle Kandidierenden der Liste sind gewählt.',
  seatless: 'Die Liste hat hier keinen Sitz.',
  byMunicipality: 'Stimmen nach Gemeinde',
  bySource: 'Woher die Stimmen kamen',
  ballots: 'Wahlzettel',
  unchanged: 'Eigene Liste, unverändert',
  changed: (party) => `${party}, verändert`,
  noHeading: 'Ohne Listenbezeichnung',

  here: 'Hier',
  overall: 'Gesamt',
  sharesNote: `Anteile an den ${term.partyVotes}. Gesamt: der ${term.voterShare} in allen Wahlkreisen.`,
  uncounted: 'Noch nicht ausgezählt.',
  mostVotesHere: 'Hier am meisten Stimmen',

  panachage: {
    title: 'Panaschieren',
    lead: 'Wer wählt, darf Kandidierende anderer Listen auf den Wahlzettel schreiben. Jede solche Linie verschiebt eine Stimme von einer Liste zur anderen.',
    inVoters:
      'Die Zahlen zählen Wählende: Die Stimmen jedes Wahlkreises sind durch die Stimmen geteilt, die dort eine Person hat. So lassen sich Wahlkreise zusammenzählen.',
    inVotes: 'Die Stimmen, die von den Wahlzetteln jeder Liste an Kandidierende der anderen Listen gingen.',
    partial: (known, all) =>
      `Die Panaschierstatistik liegt nur für ${n(known)} von ${n(all)} Wahlkreisen vor.`,
    flows: 'Wer wem Stimmen gab',
    picture: 'Bänder von den gebenden zu den empfangenden Listen. Die Zahlen stehen in der Tabelle darunter.',
    fromTo: 'Von ↓ an →',
    busiest: (count) => `Gezeigt sind nur die ${n(count)} Parteien, die am meisten gaben und erhielten.`,
    draws: 'Wer am meisten von anderen Listen holte',
    given: 'Gegeben',
    received: 'Erhalten',
    balance: 'Saldo',
    perThousand: 'Je 1000',
    perThousandNote:
      'Stimmen von Wahlzetteln anderer Listen, und dasselbe je 1000 Wählende dieser Listen im Wahlkreis. Wahlzettel ohne Listenbezeichnung zählen nicht mit.',
    download: 'Die Panaschierstatistik als CSV',
  },

  newsroom: {
    nav: 'Daten',
    title: 'Daten und Einbetten',
    data: 'Dateien',
    dataLead: 'Ihre Namen und Spalten sind in jeder Sprache und bei jeder Wahl dieselben.',
    files: {
      'candidates.csv': 'Eine Zeile für jede kandidierende Person, mit Stimmen, Rang und ob sie gewählt ist.',
      'panachage.csv': 'Eine Zeile für jede Person und jede Liste, deren Wahlzettel ihr Stimmen gaben.',
      'datapackage.json': 'Was die Spalten der CSV-Dateien bedeuten, als Frictionless Data Package.',
      'parliament.svg': 'Der Halbkreis als Bild.',
    },
    embeds: 'Für Ihre eigene Seite',
    embedsLead: 'Fügen Sie den Code in Ihre Seite ein. Er setzt kein Cookie und verfolgt niemanden.',
    relative: 'Stellen Sie der Adresse im Code die Adresse dieser Website voran.',
    parliament: 'Das Parlament',
    more: 'Das ganze Ergebnis',
  },
};
