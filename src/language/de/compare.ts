import type * as en from '../en/compare.js';
import { term } from './glossary.js';
import { n } from './style.js';

export const compareWords: typeof en.compareWords = {
  names: { law: 'Gesetz', 'hagenbach-bischoff': 'Hagenbach-Bischoff', 'least-squares': 'Kleinste Quadrate' },
  span: (low, high) => `${low} bis ${high}`,
  subjects: { old: 'Hagenbach-Bischoff', plain: 'Der Doppelproporz ohne Quorum' },
  headline: (subject, seats, one, lost, law) =>
    `${subject} hätte ${seats} ${one ? term.seat : term.seats} zwischen den Parteien verschoben und ${lost} der Wählenden ohne Einfluss gelassen, gegenüber ${law} nach Gesetz.`,
  onlyLaw:
    'Nur die Spalte "Gesetz" ist das gesetzmässige Ergebnis. Die übrigen dienen dem Vergleich, bei gleichen Stimmen.',
  byParty: `Sitze nach ${term.parties}`,
  figures: {
    movedBetweenParties: `Sitze an andere ${term.party}`,
    movedBetweenLists: 'Sitze an andere Liste',
    lostShare: 'Gewichtslose Stimmen',
    gallagher: 'Gallagher-Index',
    loosemoreHanby: 'Loosemore-Hanby-Index',
  },
  definitions: `Gewichtslos sind die Stimmen, die zu keinem Sitz beitragen, gemessen an allen ${term.voterNumbers}. Beide Indizes messen, wie weit die Sitzanteile von den Wähleranteilen abweichen; 0 heisst gar nicht.`,
  tied: (entries) => `Zwischen ${entries} entschiede das Los. Die Spannen umfassen seine Ausgänge.`,
  tiedEarly: (entries) =>
    `Zuerst müsste das Los zwischen ${entries} entscheiden, darum sind die Sitze offen.`,
  noSolution: 'Diese Regeln lassen keine Zuteilung zu.',
  moves: (method) => `Verschobene Sitze: ${method}`,
  gains: 'Gewänne',
  losses: 'Verlöre',
  byLot: 'Durch Los',
  same: 'Jede Liste hat dieselben Sitze wie nach Gesetz.',
  districts: 'Natürliches Quorum und gewichtslose Stimmen nach Wahlkreis',
  threshold: 'Nat. Quorum',
  lost: (method) => `Gewichtslos: ${method}`,
  thresholdNote:
    'Das natürliche Quorum ist 1 ÷ (Sitze + 1): Wird ein Wahlkreis für sich nach Hagenbach-Bischoff verteilt, ist einer Liste mit grösserem Stimmenanteil ein Sitz sicher.',
  models: 'Die Modelle der kleinsten Quadrate',
  modelsNote:
    'Jedes sucht die Sitze mit der kleinsten Summe von (Sitze − Idealanspruch)² und übernimmt die früheren Schritte vom Gesetz. Sie dienen nur dem Vergleich: Massgebend ist allein das Gesetz.',
  modelColumns: ['Schritt', 'Kleinste Summe', 'Summe nach Gesetz', term.seats],
  steps: { districts: '1: Sitze an die Wahlkreise', parties: `2: ${term.upper}`, lists: `3: ${term.lower}` },
  agrees: 'wie nach Gesetz',
  agreesInTie: 'Gleichstand; das Gesetz ist dabei',
  differs: 'anders als nach Gesetz',
  instead: (name, seats, law) => `${name} ${seats} statt ${n(law)}`,
  modelTie: (entries) => `Mehrere Zuteilungen sind gleich gut. Sie unterscheiden sich bei ${entries}.`,
  allAgree:
    'Hier stimmen die Modelle mit dem Gesetz überein. Bei den meisten echten Wahlen tun sie das nicht.',
  someDiffer: 'Hier, wie bei den meisten echten Wahlen, weichen die Modelle vom Gesetz ab.',
};
