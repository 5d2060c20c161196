import type * as en from '../en/parts.js';
import { seatCount, Term, term } from './glossary.js';
import { n, plural } from './style.js';

export const partWords: typeof en.partWords = {
  titles: {
    regions: 'Regionen',
    outside: 'Sitze, die anders besetzt werden',
    fallback: 'Jeder Wahlkreis wurde für sich verteilt',
    dropped: `Die ${term.guarantee} wurde eingeschränkt`,
  },
  region: (name) => `${Term.region} ${name}`,
  withSeats: (name, seats) => `${name} (${seatCount(seats)})`,
  regions: (names) => `Das Quorum und beide Zuteilungen gelten in jeder Region für sich: ${names}.`,
  outside: {
    'few-seats': (names, count, below) =>
      `${names} ${count === 1 ? 'hat' : 'haben'} weniger als ${below} Sitze und ${count === 1 ? 'wählt' : 'wählen'} darum im Majorz.`,
    'no-list': (names) => `In ${names} gibt es keine Liste; dort ist gewählt, wer am meisten Stimmen erhält.`,
    'one-list': (names) =>
      `In ${names} gibt es nur eine Liste. Sie ist still gewählt, und ihre Stimmen zählen für keinen anderen Sitz. Für Sitze ohne Kandidierende gilt das relative Mehr.`,
    'one-seat': (names) =>
      `In ${names} ist gewählt, wer am meisten Stimmen hat; ${term.alliances} spielen keine Rolle.`,
    'no-qualified-list': (names) =>
      `In ${names} erreicht keine Liste das Quorum; dort folgt eine Ergänzungswahl mit relativem Mehr. Diese Stimmen zählen für keinen anderen Sitz.`,
    silent: (names) =>
      `In ${names} kandidieren nicht mehr Personen, als Sitze zu besetzen sind; sie sind in stiller Wahl gewählt.`,
  },
  open: (seats) =>
    `${seats === 1 ? '1 Sitz wird' : `${n(seats)} Sitze werden`} in einer Personenwahl besetzt, nicht durch dieses Ergebnis.`,
  reasons: {
    'few-seats': 'Wählt im Majorz. Diese Sitze gehören nicht zu diesem Ergebnis.',
    'no-list':
      'Hier gibt es keine Liste. Es gilt das relative Mehr; diese Sitze gehören nicht zu diesem Ergebnis.',
    'one-list': 'Die einzige Liste ist still gewählt.',
    'one-seat': 'Gewählt ist, wer am meisten Stimmen hat.',
    'no-qualified-list':
      'Hier erreicht keine Liste das Quorum. Es folgt eine Ergänzungswahl; diese Sitze gehören nicht zu diesem Ergebnis.',
    silent: 'Stille Wahl: Alle Kandidierenden sind ohne Urnengang gewählt.',
    fallback: 'Für sich verteilt, nach Hagenbach-Bischoff.',
  },
  fallback:
    'Es gibt also keine doppeltproportionale Zuteilung, und nach den Regeln wird jeder Wahlkreis für sich nach Hagenbach-Bischoff verteilt.',
  dropped: (lists) => `Ohne Sitz, obwohl dort am stärksten: ${lists}.`,
  tooFewSeats: (party, districts, seats) =>
    `${party} ist in ${plural(districts, term.district, 'Wahlkreisen')} am stärksten, erhält in der ${term.upper} aber ${seats === 0 ? 'keinen Sitz' : `nur ${seatCount(seats)}`}. Weniger Ausnahmen genügen also nicht.`,
  noRoom: `Mit weniger Ausnahmen erhielte ein Wahlkreis oder eine ${term.party} nicht die richtige Sitzzahl. Der Beweis steht im Ergebnisdokument, und das Prüfprogramm rechnet ihn nach.`,
  droppedHere: (party) => `${party}: stärkste Liste, aber die ${term.guarantee} wurde eingeschränkt`,
  outsideLabel: 'Ausserhalb der Schritte',
  pluralityTitle: 'Wahlkreise mit einem Sitz',
  plurality: 'Gewählt ist, wer am meisten Stimmen hat.',
};

export const roundWords: typeof en.roundWords = {
  procedures: {
    federal: () =>
      'Ein Wahlkreis, der die Verteilungszahl nicht erreicht, erhält vorweg einen Sitz und scheidet aus; für die übrigen wird sie neu bestimmt. Scheidet keiner mehr aus, erhält jeder so viele Sitze, wie sie in seiner Einwohnerzahl enthalten ist, und die Restsitze gehen an die grössten Reste.',
    'rounded-up-quota': () =>
      'Jeder Wahlkreis erhält so viele Sitze, wie die Verteilungszahl in seiner Einwohnerzahl enthalten ist. Die Restsitze gehen an die grössten Reste.',
    'one-advance-round': () =>
      'Ein Wahlkreis, der nicht grösser ist als die erste Verteilungszahl, erhält vorweg einen Sitz und scheidet aus. Das geschieht einmal. Die übrigen erhalten so viele Sitze, wie die zweite Verteilungszahl in ihrer Einwohnerzahl enthalten ist, und die Restsitze gehen an die grössten Reste.',
    'one-plus-dhondt': () =>
      'Jeder Wahlkreis erhält vorweg einen Sitz und so viele weitere, wie die Verteilungszahl in seiner Einwohnerzahl enthalten ist. Die Restsitze gehen einzeln an den höchsten Quotienten Einwohnerzahl ÷ (weitere Sitze + 1).',
    'minimum-first': (least) =>
      `Ein Wahlkreis mit weniger als ${least} × Verteilungszahl erhält vorweg ${seatCount(least)} und scheidet aus; für die übrigen wird sie neu bestimmt. Scheidet keiner mehr aus, erhält jeder so viele Sitze, wie sie in seiner Einwohnerzahl enthalten ist, und die Restsitze gehen an die grössten Reste.`,
  },
  quotas: {
    federal: (people, seats, quota) =>
      `Die Verteilungszahl ist die nächste ganze Zahl über ${people} ÷ ${n(seats)}: ${quota}.`,
    'rounded-up-quota': (people, seats, quota) =>
      `Die Verteilungszahl ist ${people} ÷ ${n(seats)}, aufgerundet: ${quota}.`,
    'one-advance-round': (people, seats, quota) =>
      `Die Verteilungszahl ist ${people} ÷ ${n(seats)}, ungerundet: ${quota}.`,
    'one-plus-dhondt': (people, seats, quota) =>
      `Die Verteilungszahl ist die nächste ganze Zahl über ${people} ÷ (${n(seats)} + 1): ${quota}.`,
    'minimum-first': (people, seats, quota) =>
      `Die Verteilungszahl ist ${people} ÷ ${n(seats)}, ungerundet: ${quota}.`,
  },
  firstSeats: (seats) => `Ein Sitz für jeden Wahlkreis ergibt ${seatCount(seats)}.`,
  leave: (names, each) => `Vorweg mit je ${plural(each, term.seat, 'Sitzen')}: ${names}.`,
  nobodyLeaves: 'Kein Wahlkreis erhält vorweg einen Sitz.',
  whole: (seats) => `Die Hauptverteilung ergibt ${seatCount(seats)}.`,
  raised: (names, least) => `Auf die Mindestzahl ${least} erhöht: ${names}.`,
  largest: (seats, names) =>
    `${plural(seats, 'Restsitz geht', 'Restsitze gehen')} an die grössten Reste: ${names}.`,
  highest: (seats, names) =>
    `${plural(seats, 'Restsitz geht', 'Restsitze gehen')} an die höchsten Quotienten, in dieser Reihenfolge: ${names}.`,
  tieBreaks: {
    remainders: (names) =>
      `Gleiche Reste betreffen ${names}. Es entscheidet der grössere Rest nach der ersten Verteilungszahl.`,
    quotients: (names) => `Gleiche Quotienten betreffen ${names}. Es entscheidet der grössere Rest.`,
  },
  lot: (names) => `${names} haben genau denselben Anspruch; es entscheidet das Los.`,
  inAdvance: (seats) => `${seats} vorweg`,
  arithmetic: (people, quota, whole, remainder, seats) =>
    `${people} ÷ ${quota} = ${n(whole)}, Rest ${remainder}; insgesamt ${seats}`,
  columns: {
    advance: 'Vorweg',
    whole: 'Hauptverteilung',
    remainder: 'Rest',
    raised: 'Zur Mindestzahl',
    leftOver: 'Restsitze',
    quota: 'Verteilungszahl',
  },
};
