import type * as en from '../../en/office/figures.js';
import { Term, term } from '../glossary.js';
import { n, percent, plural, quote, series } from '../style.js';

const by = (gap: bigint): string => (gap > 0n ? `${n(gap)} zu viel` : `${n(-gap)} zu wenig`);

export const figureWords: typeof en.figureWords = {
  fields: {
    eligibleVoters: 'Stimmberechtigte',
    ballotsReceived: 'Eingegangene Wahlzettel',
    blankBallots: 'Leere Wahlzettel',
    invalidBallots: 'Ungültige Wahlzettel',
    validBallots: 'Gültige Wahlzettel',
    ballotsWithoutList: 'Wahlzettel ohne Listenbezeichnung',
    invalidVotes: 'Ungültige Stimmen',
    changedBallots: 'Veränderte Wahlzettel',
    blankVotes: Term.emptyVotes,
    unchangedBallots: 'Unveränderte Wahlzettel',
    additionalVotes: term.additionalVotes,
    votes: term.partyVotes,
  },
  ballots: 'Wahlzettel',
  candidatesOf: (party) => `Kandidierende: ${party}`,
  candidate: ({ name, birthYear, incumbent }) =>
    [name, birthYear, incumbent && 'bisher'].filter(Boolean).join(', '),

  missing: (fields) =>
    `${plural(fields, 'Feld ist', 'Felder sind')} noch leer. Tippen Sie 0, wo es nichts zu zählen gibt.`,
  overVoters: (ballots, voters) =>
    `${n(ballots)} Wahlzettel sind mehr als die ${n(voters)} Stimmberechtigten.`,
  overBallots: (ballots) =>
    `Die leeren und ungültigen Wahlzettel sind mehr als die ${n(ballots)} eingegangenen.`,
  unbalanced(entered, valid, seats) {
    const gap = entered - valid * BigInt(seats);
    return `${term.partyVotes} und ${term.emptyVotes} ergeben ${n(entered)}, aber ${n(valid)} gültige Wahlzettel × ${seats} ergeben ${n(entered - gap)}: ${by(gap)}.`;
  },
  overList: (party, candidates, votes) =>
    `Die Kandidierenden von ${quote(party)} haben ${n(candidates)} Stimmen, mehr als die ${n(votes)} der Liste.`,
  listUnbalanced: (party, sum, votes) =>
    `${term.candidateVotes} und ${term.additionalVotes} von ${quote(party)} ergeben ${n(sum)}, die ${term.partyVotes} sind aber ${n(votes)}: ${by(sum - votes)}.`,
  overUnchanged: (party, ballots, seats, votes) =>
    `${quote(party)} hat ${n(votes)} ${term.partyVotes}, weniger als ${n(ballots)} unveränderte Wahlzettel × ${seats}.`,
  ballotsUnbalanced: (sum, valid) =>
    `Unveränderte und veränderte Wahlzettel ergeben ${n(sum)}, gültig sind aber ${n(valid)}: ${by(sum - valid)}.`,
  tooFewNames: (unnamed, valid, lines) =>
    `${term.additionalVotes} und ${term.emptyVotes} ergeben ${n(unnamed)}. Ein gültiger Wahlzettel nennt mindestens eine Person; darum können es höchstens ${n(valid)} × ${lines} sein.`,
  overCumulation: (name, votes, valid, times) =>
    `${quote(name)} hat ${n(votes)} Stimmen, aber ${n(valid)} gültige Wahlzettel können einer Person höchstens ${n(valid * BigInt(times))} geben.`,
  overLines: (votes, figure, count, seats) =>
    `${n(votes)} Stimmen sind mehr als möglich. ${figure}: ${n(count)}, mit je ${plural(seats, 'Stimme', 'Stimmen')}.`,
  partsUnbalanced: (figure, sum, given) =>
    `${figure}: Nach Listen ergeben sie ${n(sum)}, angegeben sind aber ${n(given)}: ${by(sum - given)}.`,
  panachage: {
    overList: (party, sources, votes) =>
      `Laut Panaschierstatistik hat ${quote(party)} ${n(sources)} Stimmen von veränderten Wahlzetteln, mehr als ihre ${n(votes)} ${term.partyVotes}.`,
    leftOut: (names) =>
      `Die Panaschierstatistik von ${series(names.map(quote), 'and', 3)} wird weggelassen. Kein Sitz hängt davon ab.`,
    incomplete: (party) => `In der Panaschierstatistik fehlen Kandidierende von ${quote(party)}.`,
    noList: (party) =>
      `Die Panaschierstatistik hat Stimmen von ${quote(party)}; diese Liste gibt es hier nicht.`,
    candidate: (name, sources, votes) =>
      `Laut Panaschierstatistik hat ${quote(name)} ${n(sources)} Stimmen von veränderten Wahlzetteln. Mit denen von unveränderten ergibt das nicht ${n(votes)}.`,
    heading: (party, lines, ballots, seats) =>
      `Laut Panaschierstatistik vergeben die Wahlzettel von ${quote(party)} ${n(lines)} Stimmen, aber ${n(ballots)} Wahlzettel × ${seats} ergeben ${n(ballots * seats)}.`,
    noHeading: (lines, ballots, seats) =>
      `Laut Panaschierstatistik haben die Wahlzettel ohne Listenbezeichnung ${n(lines)} Zeilen, aber ${n(ballots)} Wahlzettel × ${seats} ergeben ${n(ballots * seats)}.`,
  },
  noBallots: 'Es ist kein Wahlzettel eingegangen.',
  manyVoid: (share) => `${percent(share)} der Wahlzettel sind leer oder ungültig.`,
  manyBlank: (share) => `${percent(share)} der Stimmen sind leer.`,
};
