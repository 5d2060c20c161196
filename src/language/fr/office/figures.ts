import type * as en from '../../en/office/figures.js';
import { Term, term, voteCount } from '../glossary.js';
import { n, percent, plural, quote, series } from '../style.js';

const by = (gap: bigint): string => (gap > 0n ? `${n(gap)} de trop` : `il en manque ${n(-gap)}`);

export const figureWords: typeof en.figureWords = {
  fields: {
    eligibleVoters: 'Électeurs inscrits',
    ballotsReceived: 'Bulletins rentrés',
    blankBallots: 'Bulletins blancs',
    invalidBallots: 'Bulletins nuls',
    validBallots: 'Bulletins valables',
    ballotsWithoutList: 'Bulletins sans dénomination',
    invalidVotes: 'Suffrages nuls',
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
  overLines: (votes, figure, count, seats) =>
    `${n(votes)} suffrages, c’est plus qu’il n’est possible. ${figure} : ${n(count)}, à raison de ${voteCount(seats)} chacun.`,
  partsUnbalanced: (figure, sum, given) =>
    `${figure} : par liste, leur somme est de ${n(sum)}, mais ${n(given)} sont indiqués : ${by(sum - given)}.`,
  panachage: {
    overList: (party, sources, votes) =>
      `Selon le panachage, ${quote(party)} a ${voteCount(sources)} sur des bulletins modifiés, plus que ses ${n(votes)} ${term.partyVotes}.`,
    leftOut: (names) =>
      `Le panachage de ${series(names.map(quote), 'and', 3)} est laissé de côté. Aucun siège n’en dépend.`,
    incomplete: (party) => `Il manque des candidats de ${quote(party)} dans le panachage.`,
    noList: (party) =>
      `Le panachage compte des suffrages venant de ${quote(party)}, qui n’a pas de liste ici.`,
    candidate: (name, sources, votes) =>
      `Selon le panachage, ${quote(name)} a ${voteCount(sources)} sur des bulletins modifiés. Avec ceux des bulletins non modifiés, cela ne fait pas ${n(votes)}.`,
    heading: (party, lines, ballots, seats) =>
      `Selon le panachage, les bulletins de ${quote(party)} donnent ${voteCount(lines)}, mais ${n(ballots)} bulletins × ${seats} font ${n(ballots * seats)}.`,
    noHeading: (lines, ballots, seats) =>
      `Selon le panachage, les bulletins sans dénomination ont ${n(lines)} lignes, mais ${n(ballots)} bulletins × ${seats} font ${n(ballots * seats)}.`,
  },
  noBallots: 'Aucun bulletin n’est rentré.',
  manyVoid: (share) => `${percent(share)} des bulletins sont blancs ou nuls.`,
  manyBlank: (share) => `${percent(share)} des suffrages sont blancs.`,
};
