import { Term, term } from './glossary.js';

/** What we take a statute to mean where it is silent or unclear. */
export const readingWords = {
  readings: {
    'lot-by-default': 'Where the statute has no rule for a tie, a lot decides.',
    nearest: `Where the statute does not say how to round, we take the nearest whole number. A ${term.voterNumber} that ends in a half goes up.`,
    'whole-quota': 'A quota that is a whole number already is not rounded up.',
    'constructed-step-one':
      'Step 1 is our construction where the statute gives no full procedure. Where it leaves a district short of its minimum, it ends with an error.',
    'quorum-base':
      'Shares for a quorum count the parties that miss it too. Step 2 gives out only the seats of the districts that take part.',
    'qualified-holder': `The ${term.guarantee} goes to the strongest list among those that reach the quorum.`,
    'equal-ways': `Two ways to cut back the ${term.guarantee} are equal if they drop it equally often, whatever the votes.`,
    'no-runner-up': `Where the strongest list's party wins no seat, the ${term.guarantee} does not pass to the runner-up.`,
    'strict-conflict': `Any other conflict between the ${term.guarantee} and the sums leaves no legal allocation.`,
    'tied-strongest': `Where more lists are strongest than the district has seats, none holds the ${term.guarantee}.`,
    'one-lot': `The lot among equally strong lists picks only those with which the ${term.guarantee} is dropped as seldom as can be.`,
    'fallback-quorum': 'Where each district is allocated alone, the quorum still applies.',
    'fallback-list-order':
      'Where each district is allocated alone, list order still decides between candidates with equal votes.',
    'silent-stays-out':
      'A district that elects silently has no votes to count, and stays out of steps 2 and 3. Where votes are given, a poll was held, and they decide.',
    'quorum-again':
      'A district whose lists all miss the quorum stays out with its votes, so the quorum is then measured without them.',
    'dead-ends': 'A dead end that the statute does not provide for leaves no legal allocation.',
    'tied-substitutes': `${Term.substitutes} with equal votes are ordered by the rule for candidates with equal votes.`,
    'total-quorum': `The quorum of 3 % is measured in ${term.partyVotes}. A bill (no. 5951) may have changed that, which we could not confirm.`,
  },
};

export const noticeWords = {
  reading: (ours: string, other: string, outcome: string) => `Our reading: ${ours} ${other}, ${outcome}.`,
  /** The other reading, as a condition. */
  others: {
    'qualified-holder': 'If only the strongest of all lists could hold it',
    'equal-ways': 'If the votes ranked the ways',
    'no-runner-up': 'If it did pass on',
    'strict-conflict': 'If the guarantee gave way',
    'tied-strongest': 'If a lot picked the holder',
    'fallback-quorum': 'Without the quorum',
    'fallback-list-order': 'Under the rule of the National Council',
    'total-quorum': `If it were measured in ${term.voterNumbers}`,
    'quorum-again': 'If those votes still counted for the quorum',
  },
  otherwise: {
    moves: (gains: string, losses: string) => `seats would go to ${gains} in place of ${losses}`,
    lot: (tied: string) => `a lot between ${tied} could elect someone else`,
    'no-lot': (tied: string) => `no lot would be drawn between ${tied}`,
    solution: 'there would be an allocation',
    'no-solution': 'there would be no legal allocation',
  },
  noRegions:
    'These rules allocate each region by itself, but the districts have no regions, so all were allocated together. Give each district its region.',
  regionsByName: (regions: string) =>
    `No regions are given, so they were taken from the districts' names, as the statute fixes them: ${regions}.`,
  unfillable: (article: string) =>
    `The statute (${article}) has seats that cannot be filled go to a plurality vote, but does not say which seats those are. That is for the authority to decide.`,
  longLists: (lists: string) =>
    `More candidates than the district has seats stand for ${lists}. No statute allows that: check the lists.`,
  listOrderDecides: (winners: string) =>
    `The lot that fell to ${winners} is passed over: by the statute, the order of the list decides. Check who is elected.`,
  lapsedLot: (winners: string) =>
    `The lot that fell to ${winners} is passed over: under today's rules there is no tie.`,
};
