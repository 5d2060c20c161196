// Where a statute leaves room, we took one reading. This finds those that decide a seat in one election.

import { differingRules, resolveRules } from '../election/check/rules.js';
import { type CheckedElection, checkElection } from '../election/check.js';
import { own } from '../election/records.js';
import type { CompleteResult, Result } from '../election/result.js';
import { type Reading, RULE_SET_FACTS, RULE_SETS, ruleSetOf } from '../election/rule-sets.js';
import type { RuleSetName, Rules } from '../election/rules.js';
import type { Entry } from '../election/types.js';
import { bySameTie } from '../law/lot.js';
import { allocateSeats } from '../law/seats.js';
import { seatTable } from './compare/baseline.js';

/** What the other reading would give. */
export type Otherwise =
  | { kind: 'moves'; gains: Entry[]; losses: Entry[] }
  | { kind: 'lot' | 'no-lot'; tied: Entry[] }
  | { kind: 'solution' | 'no-solution' };

interface Case {
  election: CheckedElection;
  result: Result;
}

/** For each reading that can be tried: the rules that it is about, and what the other reading would give. */
const TRIALS = {
  'qualified-holder': {
    about: ['guaranteeHolder'],
    run: (each) => under(each, { guaranteeHolder: 'strongest' }),
  },
  'equal-ways': { about: ['guaranteeConflict'], run: equalWays },
  'no-runner-up': {
    about: ['guaranteeHolder'],
    run: (each) => under(each, { guaranteeHolder: 'runner-up' }),
  },
  'strict-conflict': {
    about: ['guaranteeHolder'],
    run: (each) =>
      each.result.status === 'no-solution' ? under(each, { guaranteeConflict: 'yields' }) : undefined,
  },
  'tied-strongest': {
    about: ['winnerGuarantee', 'tiedStrongest'],
    run: (each) =>
      each.result.status === 'no-solution'
        ? undefined
        : under(each, { guaranteeConflict: 'yields', tiedStrongest: 'lot' }),
  },
  'fallback-quorum': {
    about: ['fallback'],
    run: (each) =>
      fellBack(each)
        ? under(withoutAlliances(each), { system: 'hagenbach-bischoff', quorum: {}, winnerGuarantee: false })
        : undefined,
  },
  'fallback-list-order': {
    about: ['fallback', 'candidateTies'],
    run: (each) => (fellBack(each) ? equalCandidates(each) : undefined),
  },
  'quorum-again': { about: ['quorum', 'withoutQualifiedList'], run: quorumOnce },
  'total-quorum': {
    about: ['quorum'],
    run(each) {
      const { total, ...quorum } = each.election.rules.quorum;
      return under(each, { quorum: { ...quorum, voters: total } });
    },
  },
} satisfies Partial<Record<Reading, { about: (keyof Rules)[]; run(each: Case): Otherwise | undefined }>>;

export type TriedReading = keyof typeof TRIALS;

/** The rule set that an election names or extends. */
export function baseRuleSet({ document }: CheckedElection): RuleSetName {
  return ruleSetOf(document) ?? 'plain';
}

/** The readings of the election's rule set under whose alternative someone else would, or could, be elected. */
export function tryReadings(
  election: CheckedElection,
  result: Result,
): { reading: TriedReading; otherwise: Otherwise }[] {
  const name = baseRuleSet(election);
  const changed = differingRules(election.rules, RULE_SETS[name]);
  return RULE_SET_FACTS[name].readings.flatMap((each) => {
    if (!(each in TRIALS)) return [];
    const reading = each as TriedReading;
    // A user who has set a rule has made the choice.
    const otherwise = TRIALS[reading].about.some((rule) => changed.includes(rule))
      ? undefined
      : TRIALS[reading].run({ election, result });
    return otherwise ? [{ reading, otherwise }] : [];
  });
}

function under({ election, result }: Case, change: Partial<Rules>): Otherwise | undefined {
  const { stop, seats } = allocateSeats(
    { ...election, rules: resolveRules({ ...election.rules, ...change }) },
    bySameTie(result.lots),
  );
  if (result.status === 'no-solution')
    return stop?.status === 'no-solution' ? undefined : { kind: 'solution' };
  if (!result.seats) return undefined;
  if (stop) return stop.status === 'no-solution' ? { kind: 'no-solution' } : { kind: 'lot', tied: stop.tied };

  const legal = seatTable(election, result.seats);
  const moved = (sign: number): Entry[] =>
    election.districts.flatMap((district, row) =>
      election.parties
        .filter((_, at) => Math.sign(seats![row]![at]! - legal[row]![at]!) === sign)
        .map((party) => ({ district, party })),
    );
  const gains = moved(1);
  return gains.length > 0 ? { kind: 'moves', gains, losses: moved(-1) } : undefined;
}

/** The quorum as it was before the districts without a qualified list left. Fewer parties may reach it so. */
function quorumOnce({ election, result }: Case): Otherwise | undefined {
  if (!result.parts?.some(({ reason }) => reason === 'no-qualified-list')) return undefined;
  const before = { ...election, rules: { ...election.rules, withoutQualifiedList: undefined } };
  const { qualified } = allocateSeats(before, bySameTie(result.lots));
  const districts = election.document.districts.map((district) => {
    const lists = Object.entries(district.votes!).filter(
      ([party]) => qualified[election.parties.indexOf(party)],
    );
    return {
      ...district,
      votes: Object.fromEntries(lists),
      candidates: undefined,
      listNumbers: undefined,
      alliances: undefined,
    };
  });
  const left = checkElection(
    { ...election.document, parties: election.parties, districts },
    { needs: 'structure' },
  );
  return under(
    { election: { ...left, rules: election.rules }, result },
    { quorum: {}, withoutList: 'plurality' },
  );
}

/** Any lot between ways to drop the guarantee rests on the ways being equal, whatever their votes. */
function equalWays({ result }: Case): Otherwise | undefined {
  const tie = [...(result.lots ?? []), ...(result.status === 'lot-required' ? [result] : [])].find(
    ({ step }) => step === 'guarantee',
  );
  return tie && { kind: 'no-lot', tied: tie.tied };
}

function fellBack({ result }: Case): boolean {
  return result.parts?.some(({ reason }) => reason === 'fallback') === true;
}

function withoutAlliances({ election, result }: Case): Case {
  const districts = election.document.districts.map((district) => ({ ...district, alliances: undefined }));
  return { election: { ...election, document: { ...election.document, districts } }, result };
}

function equalCandidates({ result }: Case): Otherwise | undefined {
  const { elected = {}, substitutes } = result as CompleteResult;
  const tied = Object.entries(elected).flatMap(([district, lists]) =>
    Object.entries(lists).flatMap(([party, seated]) => {
      const others = own(own(substitutes, district), party) ?? [];
      const { votes } = seated.at(-1)!;
      const equal =
        others[0]?.votes === votes ? [...seated, ...others].filter((each) => each.votes === votes) : [];
      return equal.map(({ name }) => ({ district, party, candidate: name }));
    }),
  );
  return tied.length > 0 ? { kind: 'lot', tied } : undefined;
}
