import { Term, term } from './glossary.js';
import { n } from './style.js';

export const compareWords = {
  names: { law: 'Law', 'hagenbach-bischoff': 'Hagenbach-Bischoff', 'least-squares': 'Least squares' },
  span: (low: string, high: string) => `${low} to ${high}`,
  subjects: { old: 'Hagenbach-Bischoff', plain: 'The biproportional method, with no quorum,' },
  headline: (subject: string, seats: string, one: boolean, lost: string, law: string) =>
    `${subject} would have moved ${seats} ${one ? term.seat : term.seats} between parties and lost ${lost} of the voters, against ${law} under the law.`,
  onlyLaw: 'Only the column "Law" is the legal result. The others are for comparison, with the same votes.',
  byParty: 'Seats by party',
  figures: {
    movedBetweenParties: 'Seats to another party',
    movedBetweenLists: 'Seats to another list',
    lostShare: 'Lost share',
    gallagher: 'Gallagher index',
    loosemoreHanby: 'Loosemore-Hanby index',
  },
  definitions:
    "The lost share is that of the voters whose votes bear on no seat. Both indices measure how far the parties' shares of the seats are from their shares of the voters; 0 is a perfect fit.",
  tied: (entries: string) => `A lot would decide between ${entries}. The spans cover its outcomes.`,
  tiedEarly: (entries: string) =>
    `A lot would first have to decide between ${entries}, so the seats are open.`,
  noSolution: 'These rules allow no allocation.',
  moves: (method: string) => `Seats that move: ${method}`,
  gains: 'Would gain',
  losses: 'Would lose',
  byLot: 'By lot',
  same: 'Every list has the same seats as under the law.',
  districts: 'Natural thresholds and lost shares by district',
  threshold: 'Threshold',
  lost: (method: string) => `Lost: ${method}`,
  thresholdNote:
    'The natural threshold is 1 ÷ (seats + 1): where a district is allocated alone by Hagenbach-Bischoff, a list with a larger share of its votes is sure of a seat.',
  models: 'The least-squares models',
  modelsNote:
    "Each finds the seats with the least sum of (seats − ideal seats)², and takes the law's earlier steps as given. They are for comparison only: the law alone gives the legal result.",
  modelColumns: ['Step', 'Least sum', 'Sum for the law', Term.seats],
  steps: { districts: '1: seats to districts', parties: '2: seats to parties', lists: '3: seats to lists' },
  agrees: 'as under the law',
  agreesInTie: "tied; the law's are among the best",
  differs: 'not as under the law',
  instead: (name: string, seats: string, law: number) => `${name} ${seats} instead of ${n(law)}`,
  modelTie: (entries: string) => `Several allocations are equally good. They differ in ${entries}.`,
  allAgree: 'Here the models agree with the law. In most real elections they do not.',
  someDiffer: 'Here, as in most real elections, the models do not agree with the law.',
};
