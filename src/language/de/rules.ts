import type * as en from '../en/rules.js';
import { term } from './glossary.js';

export const ruleWords: typeof en.ruleWords = {
  systems: {
    biproportional: `Doppelproporz: zuerst Sitze an die ${term.parties}, dann an ihre Listen in den Wahlkreisen.`,
    separate: 'Jeder Wahlkreis wird für sich verteilt.',
    'hagenbach-bischoff': `Das alte System: jeder Wahlkreis für sich nach Hagenbach-Bischoff, mit ${term.alliances}.`,
  },
  noQuorum: 'Kein Quorum.',
  quorum: (shares) => `Quorum: ${shares}.`,
  shares: {
    district: 'der Stimmen in einem Wahlkreis',
    total: 'aller Stimmen',
    voters: `aller ${term.voterNumbers}`,
  },
  voterNumbers: {
    rounded: `Die ${term.voterNumber} jeder Liste wird gerundet.`,
    votes: `Die Zahlen sind bereits ${term.voterNumbers} und werden unverändert addiert.`,
  },
  guarantee: `${term.guarantee}: Die stärkste Liste jedes Wahlkreises erhält mindestens einen Sitz.`,
  minimum: (seats) => `Mindestzahl der Sitze eines Wahlkreises: ${seats}.`,
  maximum: (seats) => `Höchstzahl der Sitze eines Wahlkreises: ${seats}.`,
  listOrder: 'Bei gleicher Stimmenzahl von Kandidierenden entscheidet die Reihenfolge auf der Liste.',
  rounding: (steps, rounding) => `Sitze an ${steps}: ${rounding}.`,
  steps: { districts: term.districts, parties: term.parties, lists: term.lists },
  roundings: {
    standard: 'Standardrundung (Sainte-Laguë)',
    down: "Abrundung (D'Hondt)",
    up: 'Aufrundung (Adams)',
    geometric: 'Rundung am geometrischen Mittel (Huntington-Hill)',
    harmonic: 'Rundung am harmonischen Mittel (Dean)',
    'largest-remainder': 'grösste Reste (Hare)',
  },
};
