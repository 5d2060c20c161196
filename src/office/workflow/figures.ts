// The checks that block a submission. The form runs them as the clerk types, the server again.

import { resolveRules } from '../../election/check/rules.js';
import { own } from '../../election/records.js';
import type { Election } from '../../election/types.js';
import { localize } from '../../language/language.js';
import { type FigureWords, figureWords } from '../../language/words.js';
import type { Figures, Finding } from './model.js';

export const BALLOT_FIELDS = [
  'eligibleVoters',
  'ballotsReceived',
  'blankBallots',
  'invalidBallots',
  'blankVotes',
] as const;

/** What a district's ballot looks like. */
export interface Ballot {
  votesPerBallot: number;
  lists: { party: string; candidates: { name: string; id?: string | number }[] }[];
}

export function ballotOf(election: Election, district: { name: string; seats: number }): Ballot {
  const { votes = {}, candidates } = election.districts.find(({ name }) => name === district.name)!;
  return {
    votesPerBallot: resolveRules(election.rules).voterNumbers === 'votes' ? 1 : district.seats,
    lists: election
      .parties!.filter((party) => own(votes, party) !== undefined)
      .map((party) => ({
        party,
        candidates: (own(candidates, party) ?? []).map(({ name, id }) => ({ name, id })),
      })),
  };
}

export function emptyFigures(ballot: Ballot): Figures {
  return {
    eligibleVoters: null,
    ballotsReceived: null,
    blankBallots: null,
    invalidBallots: null,
    blankVotes: null,
    lists: ballot.lists.map(({ party, candidates }) => ({
      party,
      votes: null,
      candidates: candidates.map(() => null),
    })),
  };
}

/** Every figure under its field's name, in the order of the form. */
export function fieldsOf(figures: Figures): [field: string, value: number | null][] {
  return [
    ...BALLOT_FIELDS.map((field): [string, number | null] => [field, figures[field]]),
    ...figures.lists.flatMap(({ votes, candidates }, list): [string, number | null][] => [
      [`lists.${list}.votes`, votes],
      ...candidates.map((count, place): [string, number | null] => [
        `lists.${list}.candidates.${place}`,
        count,
      ]),
    ]),
  ];
}

/** Counts go up to 10¹⁵, so their sums need more than a double. */
export function total(counts: readonly (number | null)[]): bigint {
  return counts.reduce<bigint>((sum, count) => sum + BigInt(count ?? 0), 0n);
}

/** The sum that must come out: party votes plus blank votes against valid ballots × seats. */
export function balance(figures: Figures, ballot: Ballot): { valid: bigint; due: bigint; entered: bigint } {
  const valid = total([figures.ballotsReceived]) - total([figures.blankBallots, figures.invalidBallots]);
  return {
    valid,
    due: valid * BigInt(ballot.votesPerBallot),
    entered: total([figures.blankVotes, ...figures.lists.map(({ votes }) => votes)]),
  };
}

/** The sum of several circles of one district. */
export function addFigures(ballot: Ballot, circles: readonly Figures[]): Figures {
  const add = (pick: (figures: Figures) => number | null): number => Number(total(circles.map(pick)));
  const sum = emptyFigures(ballot);
  for (const field of BALLOT_FIELDS) sum[field] = add((figures) => figures[field]);
  for (const [index, list] of sum.lists.entries()) {
    list.votes = add(({ lists }) => lists[index]!.votes);
    list.candidates = list.candidates.map((_, place) => add(({ lists }) => lists[index]!.candidates[place]!));
  }
  return sum;
}

export function findErrors(figures: Figures, ballot: Ballot): Finding[] {
  const errors: Finding[] = [];
  const report = (code: string, field: string, sentence: (m: FigureWords) => string): void => {
    errors.push({ code, field, text: localize(figureWords, sentence) });
  };
  const { eligibleVoters, ballotsReceived, blankBallots, invalidBallots, blankVotes, lists } = figures;
  const { valid, due, entered } = balance(figures, ballot);

  const missing = fieldsOf(figures).filter(([, value]) => value === null);
  if (missing.length > 0) report('missing', missing[0]![0], (m) => m.missing(missing.length));
  if (eligibleVoters !== null && ballotsReceived !== null && ballotsReceived > eligibleVoters)
    report('ballots-exceed-voters', 'ballotsReceived', (m) => m.overVoters(ballotsReceived, eligibleVoters));
  if (ballotsReceived !== null && valid < 0n)
    report('void-exceed-ballots', 'invalidBallots', (m) => m.overBallots(ballotsReceived));
  const parts = [ballotsReceived, blankBallots, invalidBallots, blankVotes, ...lists.map((l) => l.votes)];
  if (!parts.includes(null) && valid >= 0n && entered !== due)
    report('votes-do-not-add-up', 'blankVotes', (m) => m.unbalanced(entered, valid, ballot.votesPerBallot));
  for (const [index, { party, votes, candidates }] of lists.entries()) {
    const sum = total(candidates);
    if (votes !== null && sum > BigInt(votes))
      report('candidates-exceed-list', `lists.${index}.votes`, (m) => m.overList(party, sum, votes));
  }
  return errors;
}
