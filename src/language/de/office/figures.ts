import type * as en from '../../en/office/figures.js';
import { quote } from '../../names.js';
import { percent } from '../../writing.js';
import { term } from '../glossary.js';
import { n, plural } from '../style.js';

export const figureWords: typeof en.figureWords = {
  missing: (fields) =>
    `${plural(fields, 'Feld ist', 'Felder sind')} noch leer. Tippen Sie 0, wo es nichts zu zählen gibt.`,
  overVoters: (ballots, voters) =>
    `${n(ballots)} Wahlzettel sind mehr als die ${n(voters)} Stimmberechtigten.`,
  overBallots: (ballots) =>
    `Die leeren und ungültigen Wahlzettel sind mehr als die ${n(ballots)} eingegangenen.`,
  unbalanced(entered, valid, seats) {
    const gap = entered - valid * BigInt(seats);
    return `${term.partyVotes} und leere Stimmen ergeben ${n(entered)}, aber ${n(valid)} gültige Wahlzettel × ${seats} ergeben ${n(entered - gap)}: ${gap > 0n ? `${n(gap)} zu viel` : `${n(-gap)} zu wenig`}.`;
  },
  overList: (party, candidates, votes) =>
    `Die Kandidierenden von ${quote(party)} haben ${n(candidates)} Stimmen, mehr als die ${n(votes)} der Liste.`,
  noBallots: 'Es ist kein Wahlzettel eingegangen.',
  turnout: (own, usual) =>
    `Die Beteiligung beträgt ${percent(own)}; in den anderen ${term.circles}n sind es rund ${percent(usual)}.`,
  share: (party, own, usual) =>
    `${quote(party)} hat ${percent(own)} der Stimmen; in den anderen ${term.circles}n sind es rund ${percent(usual)}.`,
  manyVoid: (share) => `${percent(share)} der Wahlzettel sind leer oder ungültig.`,
  manyBlank: (share) => `${percent(share)} der Stimmen sind leer.`,
};
