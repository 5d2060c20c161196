import type * as en from '../en/readings.js';
import { term } from './glossary.js';

export const readingWords: typeof en.readingWords = {
  readings: {
    'lot-by-default': 'Wo das Gesetz einen Gleichstand nicht regelt, entscheidet das Los.',
    nearest: `Wo das Gesetz die Rundung offen lässt, gilt die nächste ganze Zahl. Eine ${term.voterNumber}, die auf ein Halbes endet, wird aufgerundet.`,
    'whole-quota': 'Eine Verteilungszahl, die schon ganz ist, wird nicht aufgerundet.',
    'constructed-step-one':
      'Wo das Gesetz Schritt 1 nicht ganz regelt, ist er von uns ergänzt. Bleibt ein Wahlkreis unter seiner Mindestzahl, endet er mit einem Fehler.',
    'quorum-base': `Die Anteile für ein Quorum zählen auch die ${term.parties} mit, die es verfehlen. Schritt 2 vergibt nur die Sitze der teilnehmenden Wahlkreise.`,
    'qualified-holder': `Die ${term.guarantee} gilt für die stärkste unter den Listen, die das Quorum erreichen.`,
    'equal-ways': `Zwei Wege, die ${term.guarantee} einzuschränken, sind gleichwertig, wenn sie gleich oft von ihr abweichen, unabhängig von den Stimmen.`,
    'no-runner-up': `Erhält die ${term.party} der stärksten Liste keinen Sitz, geht die ${term.guarantee} nicht auf die zweitstärkste über.`,
    'strict-conflict': `Jeder andere Widerspruch zwischen der ${term.guarantee} und den Summen lässt keine gesetzmässige Zuteilung zu.`,
    'tied-strongest': `Sind mehr Listen am stärksten, als der Wahlkreis Sitze hat, gilt die ${term.guarantee} für keine.`,
    'one-lot': `Das Los unter gleich starken Listen bestimmt nur solche, mit denen möglichst selten von der ${term.guarantee} abgewichen wird.`,
    'fallback-quorum': 'Wird jeder Wahlkreis für sich verteilt, gilt das Quorum weiter.',
    'fallback-list-order':
      'Wird jeder Wahlkreis für sich verteilt, entscheidet bei gleicher Stimmenzahl weiter die Reihenfolge auf der Liste.',
    'silent-stays-out':
      'Ein Wahlkreis mit stiller Wahl hat keine Stimmen und bleibt den Schritten 2 und 3 fern. Sind Stimmen angegeben, fand ein Urnengang statt, und sie entscheiden.',
    'quorum-again':
      'Ein Wahlkreis, dessen Listen alle das Quorum verfehlen, scheidet samt seinen Stimmen aus; das Quorum wird dann ohne sie gemessen.',
    'dead-ends': 'Eine Sackgasse, die das Gesetz nicht regelt, lässt keine gesetzmässige Zuteilung zu.',
    'tied-substitutes': `Für ${term.substitutes} mit gleicher Stimmenzahl gilt dieselbe Regel wie für Kandidierende.`,
    'total-quorum': `Das Quorum von 3 % wird an den ${term.partyVotes} gemessen. Eine Vorlage (Nr. 5951) könnte das geändert haben, was wir nicht bestätigen konnten.`,
  },
};

export const noticeWords: typeof en.noticeWords = {
  reading: (ours, other, outcome) => `Unsere Auslegung: ${ours} ${other}, ${outcome}.`,
  others: {
    'qualified-holder': 'Könnte sie nur für die stärkste aller Listen gelten',
    'equal-ways': 'Würden die Wege nach Stimmen gereiht',
    'no-runner-up': 'Ginge sie über',
    'strict-conflict': 'Würde sie eingeschränkt',
    'tied-strongest': 'Bestimmte das Los eine von ihnen',
    'fallback-quorum': 'Gälte es nicht',
    'fallback-list-order': 'Gälte die Regel des Nationalrats',
    'total-quorum': `Würde es an den ${term.voterNumbers} gemessen`,
    'quorum-again': 'Zählten diese Stimmen weiter für das Quorum',
  },
  otherwise: {
    moves: (gains, losses) => `gingen Sitze an ${gains} statt an ${losses}`,
    lot: (tied) => `könnte das Los zwischen ${tied} jemand anderen wählen`,
    'no-lot': (tied) => `würde zwischen ${tied} nicht gelost`,
    solution: 'gäbe es eine Zuteilung',
    'no-solution': 'gäbe es keine gesetzmässige Zuteilung',
  },
  noRegions:
    'Diese Regeln teilen jede Region für sich zu, aber die Wahlkreise haben keine Regionen; darum wurden alle zusammen zugeteilt. Geben Sie jedem Wahlkreis seine Region.',
  regionsByName: (regions) =>
    `Es sind keine Regionen angegeben; sie wurden darum nach dem Gesetz aus den Namen der Wahlkreise bestimmt: ${regions}.`,
  unfillable: (article) =>
    `Nach dem Gesetz (${article}) werden Sitze, die sich nicht besetzen lassen, mit relativem Mehr vergeben; welche Sitze das sind, sagt es nicht. Das muss die Behörde entscheiden.`,
  longLists: (lists) =>
    `Bei ${lists} kandidieren mehr Personen, als der Wahlkreis Sitze hat. Das erlaubt kein Gesetz: Prüfen Sie die Listen.`,
  listOrderDecides: (winners) =>
    `Das Los, das auf ${winners} fiel, bleibt unbeachtet: Nach dem Gesetz entscheidet die Reihenfolge auf der Liste. Prüfen Sie, wer gewählt ist.`,
  lapsedLot: (winners) =>
    `Das Los, das auf ${winners} fiel, bleibt unbeachtet: Nach den heutigen Regeln besteht kein Gleichstand.`,
};
