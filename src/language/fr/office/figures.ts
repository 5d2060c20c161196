import type * as en from '../../en/office/figures.js';
import { Term, term, voteCount } from '../glossary.js';
import { n, percent, plural, quote } from '../style.js';

const by = (gap: bigint): string => (gap > 0n ? `${n(gap)} de trop` : `il en manque ${n(-gap)}`);

export const figureWords: typeof en.figureWords = {
  fields: {
    eligibleVoters: 'Électeurs inscrits',
    ballotsReceived: 'Bulletins rentrés',
    blankBallots: 'Bulletins blancs',
    invalidBallots: 'Bulletins nuls',
    changedBallots: 'Bulletins modifiés',
    blankVotes: Term.emptyVotes,
    unchangedBallots: 'Bulletins non modifiés',
    additionalVotes: Term.additionalVotes,
    votes: Term.partyVotes,
  },
  ballots: 'Bulletins',
  candidatesOf: (party) => `Candidats de la liste ${party}`,
  candidate: ({ name, birthYear, incumbent }) =>
    [name, birthYear, incumbent && 'sortant(e)'].filter(Boolean).join(', '),

  missing: (fields) =>
    `${plural(fields, 'champ est encore vide', 'champs sont encore vides')}. Saisissez 0 là où il n’y a rien à compter.`,
  overVoters: (ballots, voters) =>
    `Il y a plus de bulletins (${n(ballots)}) que d’électeurs inscrits (${n(voters)}).`,
  overBallots: (ballots) =>
    `Il y a plus de bulletins blancs et nuls que de bulletins rentrés (${n(ballots)}).`,
  unbalanced(entered, valid, seats) {
    const gap = entered - valid * BigInt(seats);
    return `Les ${term.partyVotes} et les ${term.emptyVotes} totalisent ${n(entered)}, mais ${n(valid)} bulletins valables × ${seats} font ${n(entered - gap)} : ${by(gap)}.`;
  },
  overList: (party, candidates, votes) =>
    `Les candidats de la liste ${quote(party)} ont plus de suffrages (${n(candidates)}) que la liste elle-même (${n(votes)}).`,
  listUnbalanced: (party, sum, votes) =>
    `Les ${term.candidateVotes} et les ${term.additionalVotes} de la liste ${quote(party)} totalisent ${n(sum)}, mais ses ${term.partyVotes} s’élèvent à ${n(votes)} : ${by(sum - votes)}.`,
  overUnchanged: (party, ballots, seats, votes) =>
    `Les ${term.partyVotes} de la liste ${quote(party)} (${n(votes)}) sont inférieurs à ses bulletins non modifiés (${n(ballots)}) × ${seats}.`,
  ballotsUnbalanced: (sum, valid) =>
    `Les bulletins modifiés et non modifiés totalisent ${n(sum)}, mais les bulletins valables ${n(valid)} : ${by(sum - valid)}.`,
  tooFewNames: (unnamed, valid, lines) =>
    `Les ${term.additionalVotes} et les ${term.emptyVotes} totalisent ${n(unnamed)}. Un bulletin valable porte au moins un nom ; ils ne peuvent donc pas dépasser ${n(valid)} × ${lines}.`,
  overCumulation: (name, votes, valid, times) =>
    `${quote(name)} a ${voteCount(votes)}, mais ${n(valid)} bulletins valables peuvent en donner au plus ${n(valid * BigInt(times))} à une même personne.`,
  noBallots: 'Aucun bulletin n’est rentré.',
  manyVoid: (share) => `${percent(share)} des bulletins sont blancs ou nuls.`,
  manyBlank: (share) => `${percent(share)} des suffrages sont blancs.`,
};
