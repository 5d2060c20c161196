import type * as en from '../en/terminal.js';
import { seatCount, term } from './glossary.js';
import { n } from './style.js';

export const terminalWords: typeof en.terminalWords = {
  ruleSet: (name) => `Regelwerk ${name}.`,
  outcome: (seats, parties) => `${seatCount(seats)}: ${parties}`,
  columns: {
    district: term.district,
    party: term.party,
    population: term.population,
    votes: term.partyVotes,
    voters: term.voterNumber,
    share: term.voterShare,
    guaranteed: 'Garantierte Sitze',
    quorum: term.quorum,
    seats: term.seats,
    divisor: term.divisor,
    total: 'Total',
    partyDivisor: term.partyDivisor,
    candidate: 'Name',
    candidateVotes: 'Stimmen',
    standing: 'Ergebnis',
  },
  allocation: (divisor) =>
    `${term.allocationDivisor}: ${divisor}. Der Quotient eines Wahlkreises ist Einwohnerzahl ÷ ${term.allocationDivisor}.`,
  byRemainder: 'Die Sitze gehen nach den grössten Resten; dafür gibt es keinen Divisor.',
  upper: `${term.upper}: Sitze an die ${term.parties}`,
  parties: `Sitze nach ${term.party}`,
  met: 'erreicht',
  missed: 'verfehlt',
  electionKey: (key) =>
    `${term.electionKey}: ${key}. Der Quotient einer ${term.party} ist ${term.voterNumber} ÷ ${term.electionKey}.`,
  voterNumber: `Die ${term.voterNumber} einer Liste ist ${term.partyVotes} ÷ Sitze des Wahlkreises.`,
  missedBy: (party, shares) => `${party} verfehlt das Quorum mit ${shares}.`,
  shares: {
    district: (share, district) => `höchstens ${share} (${district})`,
    total: (share) => `${share} aller Stimmen`,
    voters: (share) => `${share} aller ${term.voterNumbers}`,
  },
  lower: `${term.lower}: Sitze an die Listen`,
  cells: `Jedes Feld zeigt die ${term.partyVotes}, dann die Sitze.`,
  seatless: (parties) => `Ohne Sitz und nicht aufgeführt: ${parties}.`,
  marks: {
    lot: '* durch Los',
    open: '° das Los über die Reihenfolge steht aus',
    guarantee: `! durch die ${term.guarantee}`,
    bound: '! durch Mindest- oder Höchstzahl',
    'tie-break': '= durch die Rangfolge bei Gleichstand',
  },
  howToCheck: {
    biproportional: `So prüfen Sie einen Sitz: ${term.partyVotes} ÷ ${term.districtDivisor} ÷ ${term.partyDivisor}, dann runden.`,
    separate: `So prüfen Sie einen Sitz: ${term.partyVotes} ÷ Divisor, dann runden.`,
    'hagenbach-bischoff': `So prüfen Sie einen Sitz: ${term.partyVotes} ÷ Divisor, dann abrunden. Innerhalb einer Verbindung gilt deren Divisor.`,
  },
  alliance: term.alliance,
  subAlliance: term.subAlliance,
  elected: `Gewählte und ${term.substitutes}`,
  isElected: term.elected,
  lotOpen: 'Reihenfolge offen',
  recordOrder:
    'Tragen Sie es unter "lots" mit dem Schritt "substitutes" ein, und alle als "winners" in der ausgelosten Reihenfolge.',
  byLot: 'durch Los',
  substitute: (rank) => `${rank}. Ersatz`,
  vacant: (seats) => `${seatCount(seats)} unbesetzt`,
  lots: 'Losentscheide',
  inQuestion: 'Im Gleichstand',
  range: (min, max) => `${min} oder ${max}`,
  more: (count) => `… und ${n(count)} weitere; --json nennt alle.`,
  outcomes: (count) =>
    `Losen Sie einen dieser ${count} Ausgänge aus. Die Genannten erhalten die fraglichen Sitze:`,
  conditions:
    'Es gibt zu viele Ausgänge, um sie aufzuzählen. Losen Sie die Gewinner so aus, dass all dies gilt:',
  record:
    'Tragen Sie dann die Gewinner in die Wahldatei ein und rechnen Sie erneut. Fällt das Los auf Ausgang 1, ergänzen Sie:',
  recordAll: 'Tragen Sie dann alle Gewinner in dieser Form in die Wahldatei ein und rechnen Sie erneut:',
  appendLot: 'Die Datei hat bereits "lots": Fügen Sie dieses Los dort hinten an.',
  convert:
    'Nur eine JSON-Datei nimmt Lose auf. "doppelproporz convert DATEI --out wahl.json" erzeugt sie aus jeder anderen.',
  noCandidates:
    'Nach Art. 41 entscheiden vor dem Los die Stimmen der nächsten Kandidierenden. Fehlen sie in der Datei, ergänzen Sie sie zuerst.',
};
