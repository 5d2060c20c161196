// A circle's figures, and the checks that block a submission. The form runs them as the clerk types, the
// server again.

import { resolveRules } from '../../election/check/rules.js';
import { translationsOf } from '../../election/names.js';
import { own } from '../../election/records.js';
import type { Election } from '../../election/types.js';
import { type Language, localize } from '../../language/language.js';
import { type FigureWords, figureWords } from '../../language/words.js';
import type { Ballot, Checks, Figures, Finding } from './model.js';

export type { Ballot };
export type Field = [field: string, value: number | null];

/** The figures that every circle has, beside those of its lists. */
export const BALLOT_FIELDS = [
  'eligibleVoters',
  'ballotsReceived',
  'blankBallots',
  'invalidBallots',
  'blankVotes',
] as const;

export function ballotOf(
  election: Election,
  district: { name: string; seats: number },
  checks?: Checks,
): Ballot {
  const {
    votes = {},
    candidates,
    listNumbers,
  } = election.districts.find(({ name }) => name === district.name)!;
  const rules = resolveRules(election.rules);
  return {
    ...(rules.voterNumbers === 'votes'
      ? { votesPerBallot: 1 }
      : { votesPerBallot: district.seats, cumulation: rules.cumulation }),
    checks,
    lists: election
      .parties!.filter((party) => own(votes, party) !== undefined)
      .map((party) => ({
        party,
        names: translationsOf(election, 'party', party),
        number: own(listNumbers, party),
        candidates: (own(candidates, party) ?? []).map(({ name, id, birthYear, incumbent }) => ({
          name,
          id,
          birthYear,
          incumbent,
        })),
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

/** The figures, and as empty fields those further ones that the election's checks ask for. */
export function asAsked(figures: Figures, { checks }: Ballot): Figures {
  return {
    ...(checks?.unchangedBallots && { changedBallots: null }),
    ...figures,
    lists: figures.lists.map((list) => ({
      // Without names, nothing is known of a list's candidate votes.
      ...(checks?.additionalVotes && list.candidates.length > 0 && { additionalVotes: null }),
      ...(checks?.unchangedBallots && { unchangedBallots: null }),
      ...list,
    })),
  };
}

/** The same fields with other values. One that the figures lack stays out. */
export function mapFigures(
  figures: Figures,
  change: (field: string, value: number | null) => number | null,
): Figures {
  const { changedBallots } = figures;
  return {
    eligibleVoters: change('eligibleVoters', figures.eligibleVoters),
    ballotsReceived: change('ballotsReceived', figures.ballotsReceived),
    blankBallots: change('blankBallots', figures.blankBallots),
    invalidBallots: change('invalidBallots', figures.invalidBallots),
    ...(changedBallots !== undefined && { changedBallots: change('changedBallots', changedBallots) }),
    blankVotes: change('blankVotes', figures.blankVotes),
    lists: figures.lists.map(({ party, votes, candidates, additionalVotes, unchangedBallots }, list) => ({
      party,
      votes: change(`lists.${list}.votes`, votes),
      candidates: candidates.map((count, place) => change(`lists.${list}.candidates.${place}`, count)),
      ...(additionalVotes !== undefined && {
        additionalVotes: change(`lists.${list}.additionalVotes`, additionalVotes),
      }),
      ...(unchangedBallots !== undefined && {
        unchangedBallots: change(`lists.${list}.unchangedBallots`, unchangedBallots),
      }),
    })),
  };
}

/** Every figure under its field's name. `formSections` has the order of the form. */
export function fieldsOf(figures: Figures): Field[] {
  const fields: Field[] = [];
  mapFigures(figures, (field, value) => {
    fields.push([field, value]);
    return value;
  });
  return fields;
}

/** The fields of `first` in which `second` has another figure. */
export function differences(
  first: Figures,
  second: Figures,
): { field: string; first: number | null; second: number | null }[] {
  const other = new Map(fieldsOf(second));
  return fieldsOf(first)
    .map(([field, value]) => ({ field, first: value, second: other.get(field) ?? null }))
    .filter(({ first, second }) => first !== second);
}

/** Counts go up to 10¹⁵, so their sums need more than a double. */
export function total(counts: readonly (number | null | undefined)[]): bigint {
  return counts.reduce<bigint>((sum, count) => sum + BigInt(count ?? 0), 0n);
}

/** The sum that must come out: party votes plus empty votes against valid ballots × seats. */
export function balance(figures: Figures, ballot: Ballot): { valid: bigint; due: bigint; entered: bigint } {
  const valid = total([figures.ballotsReceived]) - total([figures.blankBallots, figures.invalidBallots]);
  return {
    valid,
    due: valid * BigInt(ballot.votesPerBallot),
    entered: total([figures.blankVotes, ...figures.lists.map(({ votes }) => votes)]),
  };
}

/** The sum of several circles of one district. It has an optional figure where all of them do. */
export function addFigures(ballot: Ballot, circles: readonly Figures[]): Figures {
  const add = (pick: (figures: Figures) => number | null | undefined): number =>
    Number(total(circles.map(pick)));
  const inAll = (pick: (figures: Figures) => number | null | undefined): boolean =>
    circles.length > 0 && circles.every((figures) => pick(figures) !== undefined);
  const sum = emptyFigures(ballot);
  for (const field of BALLOT_FIELDS) sum[field] = add((figures) => figures[field]);
  if (inAll(({ changedBallots }) => changedBallots))
    sum.changedBallots = add(({ changedBallots }) => changedBallots);
  for (const [index, list] of sum.lists.entries()) {
    list.votes = add(({ lists }) => lists[index]!.votes);
    list.candidates = list.candidates.map((_, place) => add(({ lists }) => lists[index]!.candidates[place]));
    for (const field of ['additionalVotes', 'unchangedBallots'] as const)
      if (inAll(({ lists }) => lists[index]![field])) list[field] = add(({ lists }) => lists[index]![field]);
  }
  return sum;
}

type Report = (code: string, field: string, sentence: (m: FigureWords, language: Language) => string) => void;

const isTyped = (count: number | null | undefined): count is number => typeof count === 'number';

/** Each identity is checked as soon as all its figures are there. */
export function findErrors(figures: Figures, ballot: Ballot): Finding[] {
  const errors: Finding[] = [];
  const report: Report = (code, field, sentence) => {
    errors.push({ code, field, text: localize(figureWords, sentence) });
  };
  const { eligibleVoters, ballotsReceived, blankBallots, invalidBallots, blankVotes, lists } = figures;
  const { valid, due, entered } = balance(figures, ballot);
  const hasValid = [ballotsReceived, blankBallots, invalidBallots].every(isTyped) && valid >= 0n;

  const missing = fieldsOf(figures).filter(([, value]) => value === null);
  if (missing.length > 0) report('missing', missing[0]![0], (m) => m.missing(missing.length));
  if (eligibleVoters !== null && ballotsReceived !== null && ballotsReceived > eligibleVoters)
    report('ballots-exceed-voters', 'ballotsReceived', (m) => m.overVoters(ballotsReceived, eligibleVoters));
  if (ballotsReceived !== null && valid < 0n)
    report('void-exceed-ballots', 'invalidBallots', (m) => m.overBallots(ballotsReceived));
  if (hasValid && [blankVotes, ...lists.map(({ votes }) => votes)].every(isTyped) && entered !== due)
    report('votes-do-not-add-up', 'blankVotes', (m) => m.unbalanced(entered, valid, ballot.votesPerBallot));
  for (const [index, list] of lists.entries()) checkList(list, `lists.${index}`, ballot, report);
  if (hasValid) checkAgainstBallots(figures, ballot, valid, report);
  return errors;
}

function checkList(list: Figures['lists'][number], at: string, ballot: Ballot, report: Report): void {
  const { votes, candidates, additionalVotes, unchangedBallots } = list;
  const party = (language: Language): string =>
    ballot.lists.find((each) => each.party === list.party)?.names?.[language] ?? list.party;
  if (votes === null) return;
  const named = total(candidates);
  if (isTyped(additionalVotes) && candidates.every(isTyped)) {
    if (named + BigInt(additionalVotes) !== BigInt(votes))
      report('list-does-not-add-up', `${at}.votes`, (m, language) =>
        m.listUnbalanced(party(language), named + BigInt(additionalVotes), BigInt(votes)),
      );
  } else if (named > BigInt(votes))
    report('candidates-exceed-list', `${at}.votes`, (m, language) =>
      m.overList(party(language), named, votes),
    );
  if (isTyped(unchangedBallots) && BigInt(unchangedBallots) * BigInt(ballot.votesPerBallot) > BigInt(votes))
    report('unchanged-exceed-list', `${at}.unchangedBallots`, (m, language) =>
      m.overUnchanged(party(language), unchangedBallots, ballot.votesPerBallot, votes),
    );
}

/** These bind only figures that have additional votes or changed ballots: a program that sends neither gets none. */
function checkAgainstBallots(figures: Figures, ballot: Ballot, valid: bigint, report: Report): void {
  const { changedBallots, blankVotes, lists } = figures;
  const kinds = [changedBallots, ...lists.map(({ unchangedBallots }) => unchangedBallots)];
  const sorted = total(kinds);
  if (kinds.every(isTyped) ? sorted !== valid : sorted > valid)
    report('ballots-do-not-add-up', 'changedBallots', (m) => m.ballotsUnbalanced(sorted, valid));

  const { cumulation, votesPerBallot } = ballot;
  if (cumulation === undefined) return;
  const detailed = [...lists.entries()].filter(
    ([, { additionalVotes, candidates }]) => additionalVotes !== undefined && candidates.length > 0,
  );
  // A valid ballot names at least one candidate.
  const unnamed = total([blankVotes, ...detailed.map(([, { additionalVotes }]) => additionalVotes)]);
  if (detailed.length > 0 && unnamed > valid * BigInt(votesPerBallot - 1))
    report('too-few-names', 'blankVotes', (m) => m.tooFewNames(unnamed, valid, votesPerBallot - 1));
  for (const [index, { candidates }] of detailed)
    for (const [place, votes] of candidates.entries())
      if (votes !== null && BigInt(votes) > valid * BigInt(cumulation))
        report('candidate-exceeds-ballots', `lists.${index}.candidates.${place}`, (m) =>
          m.overCumulation(ballot.lists[index]!.candidates[place]!.name, votes, valid, cumulation),
        );
}
