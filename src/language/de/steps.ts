import type * as en from '../en/steps.js';
import { seatCount, Term, term } from './glossary.js';
import { n, plural } from './style.js';

export const stepWords: typeof en.stepWords = {
  district: term.district,
  party: term.party,
  alliance: term.alliance,
  name: 'Name',
  rank: 'Rang',
  population: term.population,
  votes: term.partyVotes,
  candidateVotes: 'Stimmen',
  voterNumber: term.voterNumber,
  quotient: term.quotient,
  seats: term.seats,
  total: 'Total',
  divisor: term.divisor,
  innerDivisor: 'Divisor für ihre Listen',
  allocationDivisor: term.allocationDivisor,
  electionKey: term.electionKey,
  districtDivisor: term.districtDivisor,
  partyDivisor: term.partyDivisor,
  guarantee: term.guarantee,
  elected: Term.elected,
  substitutes: term.substitutes,
  notElected: 'Nicht gewählt',
  rules: 'Regeln',
  fingerprint: 'Fingerabdruck (SHA-256) von result.json',
  untitled: 'Sitzzuteilung',
  rehearsal: 'Probelauf: kein echtes Ergebnis',
  version: (version) => `Fassung ${version}`,
  ruleSet: (name) => `Regelwerk: ${name}.`,
  seatCount: (seats) => seatCount(seats),
  vacant: (seats) => `${seatCount(seats)} unbesetzt: Die Liste hat zu wenige Kandidierende`,
  shares: { district: 'Bester Anteil im Wahlkreis', total: 'Anteil aller Stimmen', voters: term.voterShare },
  decidedBy: {
    open: 'Gleiche Stimmenzahl: Das Los über die Reihenfolge steht aus',
    lot: 'Durch das Los entschieden',
    guarantee: `Durch die ${term.guarantee} erhöht`,
    minimum: 'Auf die Mindestzahl erhöht',
    maximum: 'Auf die Höchstzahl begrenzt',
    'tie-break': 'Gleichstand, nach gesetzlicher Rangfolge entschieden',
  },

  step: (number) => `Schritt ${number}`,
  titles: {
    districts: term.toDistricts,
    voters: `${term.voterNumbers} der Listen`,
    parties: `${term.upper}: Sitze an die ${term.parties}`,
    quorum: 'Das Quorum',
    alliances: `Sitze an die ${term.alliances}`,
    lists: term.toLists,
  },
  rounded: {
    standard: 'zur nächsten ganzen Zahl gerundet',
    down: 'abgerundet',
    up: 'aufgerundet',
    geometric: 'am geometrischen Mittel der beiden nächsten ganzen Zahlen gerundet',
    harmonic: 'am harmonischen Mittel der beiden nächsten ganzen Zahlen gerundet',
  },
  explain: {
    givenSeats: (size) =>
      `Wie sich die ${n(size)} Sitze auf die Wahlkreise verteilen, stand vor der Wahl fest.`,
    districts: (divisor, rounded, size) =>
      `Die Einwohnerzahl jedes Wahlkreises wird durch den ${term.allocationDivisor} ${divisor} geteilt und ${rounded}. Der Divisor ist so gewählt, dass genau ${plural(size, 'Sitz vergeben wird', 'Sitze vergeben werden')}.`,
    voters: {
      exact: `Wer wählt, hat so viele Stimmen, wie der Wahlkreis Sitze hat. Die ${term.partyVotes} einer Liste, geteilt durch diese Sitze, ergeben darum ihre ${term.voterNumber}.`,
      rounded: `Wer wählt, hat so viele Stimmen, wie der Wahlkreis Sitze hat. Die ${term.partyVotes} einer Liste, geteilt durch diese Sitze und gerundet, ergeben darum ihre ${term.voterNumber}.`,
      votes: `Die Zahlen sind bereits ${term.voterNumbers}.`,
    },
    parties: (key, rounded) =>
      `Die ${term.voterNumbers} jeder ${term.party} werden über alle Wahlkreise addiert, durch den ${term.electionKey} ${key} geteilt und ${rounded}. Damit steht ihre Stärke im Parlament fest.`,
    quorum: 'Wer das Quorum verfehlt, erhält keinen Sitz.',
    alliances:
      'Verbundene Listen zählen zuerst als eine. Ihre Stimmen werden durch den Divisor des Wahlkreises geteilt und abgerundet; die so gewonnenen Sitze werden dann mit einem eigenen Divisor unter ihnen verteilt.',
    lists: (rounded) =>
      `In der ${term.lower} werden die ${term.partyVotes} jeder Liste durch den ${term.districtDivisor} und den ${term.partyDivisor} geteilt und ${rounded}. Die Divisoren sind so gewählt, dass jeder Wahlkreis und jede ${term.party} genau ihre Sitze erhalten.`,
    separate: (rounded) =>
      `Die ${term.partyVotes} jeder Liste werden durch den Divisor ihres Wahlkreises geteilt und ${rounded}. Der Divisor ist so gewählt, dass der Wahlkreis genau seine Sitze erhält.`,
    allied: `Für eine verbundene Liste gilt stattdessen der Divisor ihrer ${term.alliance}.`,
    remainder:
      'Alle erhalten den ganzzahligen Teil ihres genauen Anteils an den Sitzen. Die übrigen Sitze gehen an die grössten Reste.',
    omitted: `${term.parties}, die das Quorum verfehlt haben, sind weggelassen.`,
    cells: `Jede Zelle zeigt die ${term.partyVotes} einer Liste, dann ihre Sitze.`,
  },
  working: {
    inDistrict: (party, district) => `${party} in ${district}`,
    byRemainder: (seats) => `also ${seats} nach grössten Resten`,
    roundedTo: (voters) => `gerundet ${voters}`,
    reaches: (percent) => `also mindestens ${percent} %`,
    misses: (percent) => `also weniger als ${percent} %`,
    outOfQuorum: 'Quorum verfehlt, also kein Sitz',
    mostVotes: 'Die meisten Stimmen, also der Sitz',
    notMostVotes: 'Der Sitz geht an eine andere Liste',
    noVotes: 'Keine Stimmen, also kein Sitz',
    partyWithoutSeat: `Die ${term.party} hat keinen Sitz, also auch hier keinen`,
    allianceWithoutSeat: `Ihre ${term.alliance} hat keinen Sitz, also auch sie keinen`,
    districts: `Einwohnerzahl ÷ ${term.allocationDivisor}`,
    voters: `${term.partyVotes} ÷ Sitze des Wahlkreises`,
    voterSum: `Die ${term.voterNumbers} ihrer Listen, addiert`,
    parties: `${term.voterNumber} ÷ ${term.electionKey}`,
    lists: `${term.partyVotes} ÷ ${term.districtDivisor} ÷ ${term.partyDivisor}`,
    separate: `${term.partyVotes} ÷ Divisor`,
    remainder: 'Eigene Zahl × Sitze ÷ Zahl aller Teilnehmenden',
  },

  decisions: {
    lot: 'Das Los entschied',
    drawnBy: (by) => `Gezogen von: ${by}.`,
    drawnAt: (at) => `Gezogen am: ${at}.`,
    guarantee: `Die ${term.guarantee}`,
    guaranteeRule: 'Die stärkste Liste jedes Wahlkreises erhält dort mindestens einen Sitz.',
    guaranteeOwed: (lists) => `So zu einem Sitz gekommen: ${lists}.`,
    guaranteeMarks: (count) =>
      `In der Tabelle der Listen steht † bei jeder Liste, deren Quotient allein gerundet keinen Sitz ergäbe (insgesamt ${n(count)}).`,
    guaranteeMoves: (seats, lists) =>
      `Ohne ${term.guarantee} ${seats === 1 ? 'wäre 1 Sitz' : `wären ${n(seats)} Sitze`} anders vergeben worden: an ${lists}.`,
    guaranteeIdle: 'Entschieden hat das hier keinen Sitz: Ohne die Regel wären nur die Divisoren andere.',
    substitutes: `${term.substitutes} mit gleicher Stimmenzahl`,
    readings: 'Eine Auslegung des Gesetzes entscheidet über einen Sitz',
    tieBreak: 'Das Gesetz entschied einen Gleichstand',
    tieBreakRule: (lists) =>
      `${lists} hatten gleiche Quotienten. Es entscheidet der grössere Rest, dann die grössere ${term.partyVotes}zahl, dann die stärkere nächste Kandidatur.`,
    listOrder: (names) =>
      `${names} haben gleich viele Stimmen. Es entscheidet die Reihenfolge auf der Liste.`,
  },
};

export const divisionWords: typeof en.divisionWords = {
  seats: (count) => seatCount(count),
  outcome: {
    rounding: (seats) => `also ${seats}`,
    lot: (seats) => `ein Gleichstand, und das Los ergab ${seats}`,
    guarantee: (seats) => `aber die ${term.guarantee} sichert ${seats}`,
    minimum: (seats) => `aber die Mindestzahl sichert ${seats}`,
    maximum: (seats) => `aber die Höchstzahl erlaubt nur ${seats}`,
    'tie-break': (seats) => `ein Gleichstand, und die gesetzliche Rangfolge ergibt ${seats}`,
  },
};
