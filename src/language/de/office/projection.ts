import type * as en from '../../en/office/projection.js';
import { seatCount, term } from '../glossary.js';
import { n, percent, plural, quote } from '../style.js';

export const officeProjectionWords: typeof en.officeProjectionWords = {
  projection: 'Hochrechnung',
  caution: 'Den Rest schätzt ein statistisches Modell. Noch ist kein Sitz zugeteilt.',
  narrowing: 'Verlauf',
  likely: (seats) => `Etwa ${seatCount(seats)}`,
  narrowed: (first, last) => `Zuerst ${first}, jetzt ${last}`,
  quorum: (chance) => `Chance, das ${term.quorum} zu erreichen: ${chance}`,
  legend: `Der Strich zeigt die Sitze, falls der Rest wie erwartet wählt. Das Band zeigt, wie die Spanne enger wurde, vom ersten ${term.circle} links bis zum letzten rechts.`,
  needsPrevious:
    'Eine Hochrechnung gibt es, sobald die Administration die letzte Wahl hinzugefügt hat. Diese schärft auch die Warnungen und ergibt die Gewinne und Verluste.',
  notOpen: 'Die Hochrechnung beginnt mit der Auszählung.',
  working: 'Die Hochrechnung wird berechnet.',
  counted: `Jeder ${term.circle} ist freigegeben; es bleibt nichts hochzurechnen.`,
  isPrivate: 'Nur das Wahlbüro sieht die Hochrechnung.',
  isPublic: 'Die Hochrechnung steht auf der öffentlichen Seite der Auszählung.',
  show: 'Öffentlich zeigen',
  showText: `Alle sehen die Hochrechnung, als solche bezeichnet, auf der Seite der Auszählung, bis der letzte ${term.circle} freigegeben ist. Das Journal hält dies fest.`,
  hide: 'Von der öffentlichen Seite nehmen',
  hideText: 'Nur das Wahlbüro sieht dann die Hochrechnung. Das Journal hält dies fest.',
  previous: 'Letzte Wahl',
  summary: (municipalities, parties, title) =>
    `${title ? `${title}: ` : ''}${plural(municipalities, 'Gemeinde', 'Gemeinden')}, ${plural(parties, term.party, term.parties)}.`,
  files: 'Dateien der letzten Wahl',
  filesHint: 'Ihre endgültigen Stimmen nach Gemeinden, in einem unterstützten Format.',
  add: 'Letzte Wahl hinzufügen',
  replace: 'Letzte Wahl ersetzen',
  remove: 'Letzte Wahl entfernen',
  removeText:
    'Es gibt dann keine Hochrechnung und in späteren Fassungen des Ergebnisses keine Gewinne und Verluste.',
  changeHides: 'Jede Änderung hier nimmt die Hochrechnung von der öffentlichen Seite.',
  successorOf: (party) => `Nachfolgerin von ${party}`,
  noSuccessor: 'Keine',
  saveSuccessors: 'Nachfolgerinnen speichern',
  replay: {
    start: 'Wahltag nachspielen',
    title: 'Thurgau 2024, nachgespielt',
    note: 'Nachgespielt: Dies sind die echten Stimmen.',
    about: 'Die echten Stimmen jeder Gemeinde, in erfundener Reihenfolge.',
    next: (circles) => `${n(circles)} weitere auszählen`,
    play: 'Abspielen',
    pause: 'Anhalten',
  },
};

export const surpriseWords: typeof en.surpriseWords = {
  share: {
    withPrevious: (party, found, expected) =>
      `${quote(party)} hat ${percent(found)} der Stimmen. Die letzte Wahl und die bisherige Auszählung lassen hier etwa ${percent(expected)} erwarten.`,
    alone: (party, found, expected) =>
      `${quote(party)} hat ${percent(found)} der Stimmen. Die anderen ${term.circles} lassen hier etwa ${percent(expected)} erwarten.`,
  },
  swapped: (other) => `Sind die Stimmen mit denen von ${quote(other)} vertauscht?`,
  turnout: {
    withPrevious: (found, expected) =>
      `Die Wahlbeteiligung beträgt ${percent(found)}. Die letzte Wahl und die bisherige Auszählung lassen hier etwa ${percent(expected)} erwarten.`,
    alone: (found, expected) =>
      `Die Wahlbeteiligung beträgt ${percent(found)}; die anderen ${term.circles} haben etwa ${percent(expected)}.`,
  },
};
