import type * as en from '../../en/office/figures.js';
import { Term, term } from '../glossary.js';
import { il, n, percent, plural, quote, series } from '../style.js';

const by = (gap: bigint): string => (gap > 0n ? `l’eccedenza è di ${n(gap)}` : `l’ammanco è di ${n(-gap)}`);
const voteCount = (votes: number | bigint): string => `${n(votes)} ${Number(votes) === 1 ? 'voto' : 'voti'}`;

export const figureWords: typeof en.figureWords = {
  fields: {
    eligibleVoters: 'Aventi diritto di voto',
    ballotsReceived: 'Schede rientrate',
    blankBallots: 'Schede bianche',
    invalidBallots: 'Schede nulle',
    validBallots: 'Schede valide',
    ballotsWithoutList: 'Schede senza intestazione',
    invalidVotes: 'Voti nulli',
    changedBallots: 'Schede modificate',
    blankVotes: Term.emptyVotes,
    unchangedBallots: 'Schede invariate',
    additionalVotes: Term.additionalVotes,
    votes: Term.partyVotes,
  },
  ballots: 'Schede',
  candidatesOf: (party) => `Candidati di ${party}`,
  candidate: ({ name, birthYear, incumbent }) =>
    [name, birthYear, incumbent && 'uscente'].filter(Boolean).join(', '),

  missing: (fields) =>
    `${plural(fields, 'campo è ancora vuoto', 'campi sono ancora vuoti')}. Digitare 0 dove non c’è nulla da contare.`,
  overVoters: (ballots, voters) =>
    `Le schede (${n(ballots)}) sono più degli aventi diritto di voto (${n(voters)}).`,
  overBallots: (ballots) => `Le schede bianche e nulle sono più di quelle rientrate (${n(ballots)}).`,
  unbalanced(entered, valid, seats) {
    const gap = entered - valid * BigInt(seats);
    return `${Term.partyVotes} e ${term.emptyVotes} danno ${n(entered)}, ma le schede valide danno ${n(valid)} × ${seats} = ${n(entered - gap)}: ${by(gap)}.`;
  },
  overList: (party, candidates, votes) =>
    `I candidati di ${quote(party)} hanno ${voteCount(candidates)}, più della lista, che ne ha ${n(votes)}.`,
  listUnbalanced: (party, sum, votes) =>
    `I ${term.candidateVotes} e i ${term.additionalVotes} di ${quote(party)} danno ${n(sum)}, ma i suoi ${term.partyVotes} sono ${n(votes)}: ${by(sum - votes)}.`,
  overUnchanged: (party, ballots, seats, votes) =>
    `I ${term.partyVotes} di ${quote(party)} sono ${n(votes)}, meno di ${plural(ballots, 'scheda invariata', 'schede invariate')} × ${seats}.`,
  ballotsUnbalanced: (sum, valid) =>
    `Le schede invariate e modificate danno ${n(sum)}, ma quelle valide sono ${n(valid)}: ${by(sum - valid)}.`,
  tooFewNames: (unnamed, valid, lines) =>
    `${Term.additionalVotes} e ${term.emptyVotes} danno ${n(unnamed)}. Una scheda valida reca almeno un candidato, quindi possono essere al massimo ${n(valid)} × ${lines}.`,
  overCumulation: (name, votes, valid, times) =>
    `${quote(name)} ha ${voteCount(votes)}, ma le schede valide (${n(valid)}) possono darne a una persona al massimo ${n(valid * BigInt(times))}.`,
  overLines: (votes, figure, count, seats) =>
    `${n(votes)} voti sono più del possibile. ${figure}: ${n(count)}, con ${voteCount(seats)} a testa.`,
  partsUnbalanced: (figure, sum, given) =>
    `${figure}: per lista la somma è ${n(sum)}, ma ne sono indicate ${n(given)}: ${by(sum - given)}.`,
  panachage: {
    overList: (party, sources, votes) =>
      `Secondo il panachage, ${quote(party)} ha ${voteCount(sources)} da schede modificate, più dei suoi ${n(votes)} ${term.partyVotes}.`,
    leftOut: (names) =>
      `Il panachage di ${series(names.map(quote), 'and', 3)} viene tralasciato. Nessun seggio ne dipende.`,
    incomplete: (party) => `Nel panachage mancano candidati di ${quote(party)}.`,
    noList: (party) => `Il panachage ha voti provenienti da ${quote(party)}, che qui non ha una lista.`,
    candidate: (name, sources, votes) =>
      `Secondo il panachage, ${quote(name)} ha ${voteCount(sources)} da schede modificate. Con quelli delle schede invariate, la somma non è ${n(votes)}.`,
    heading: (party, lines, ballots, seats) =>
      `Secondo il panachage, le schede di ${quote(party)} danno ${voteCount(lines)}, ma ${n(ballots)} schede × ${seats} fanno ${n(ballots * seats)}.`,
    noHeading: (lines, ballots, seats) =>
      `Secondo il panachage, le schede senza intestazione hanno ${n(lines)} righe, ma ${n(ballots)} schede × ${seats} fanno ${n(ballots * seats)}.`,
  },
  noBallots: 'Non è rientrata alcuna scheda.',
  manyVoid: (share) => `Le schede bianche o nulle sono ${il(percent(share))}.`,
  manyBlank: (share) => `I ${term.emptyVotes} sono ${il(percent(share))}.`,
};
