import { type CheckedElection, NO_LIST } from '../../election/check.js';
import { InputError } from '../../election/input-error.js';
import { own } from '../../election/records.js';
import { quoted } from '../../language/format.js';
import { localize } from '../../language/language.js';
import { nearest } from '../../language/nearest.js';
import { lookOf } from '../../language/spelling.js';
import { listChoiceWords } from '../../language/words.js';
import type { ListPlace } from '../../law/allotment.js';
import type { Baseline } from '../compare/baseline.js';
import type { HandStep, ListStory, Rival } from './types.js';

/** The list that a user named. */
export function findList(election: CheckedElection, wanted: { district: string; party: string }): ListPlace {
  const district = findName('district', String(wanted.district), election.districts);
  const party = findName('party', String(wanted.party), election.parties);
  if (election.votes[district]![party] !== NO_LIST) return { district, party };
  const text = localize(listChoiceWords, (m, language) =>
    m.noList(quoted(wanted.party, language), quoted(wanted.district, language)),
  );
  throw new InputError({ code: 'unknown-list', place: {}, text });
}

function findName(kind: 'district' | 'party', typed: string, names: readonly string[]): number {
  // Terminals and files differ in how they compose umlauts.
  const found = names.findIndex((name) => lookOf(name) === lookOf(typed));
  if (found >= 0) return found;
  const holding = names.filter((name) => name.toLowerCase().includes(typed.toLowerCase()));
  const near = holding.length === 1 ? holding[0] : holding.length === 0 ? nearest(typed, names) : undefined;
  const choices = holding.length > 0 ? holding : names;
  const text = localize(listChoiceWords, (m, language) => {
    const quote = (name: string): string => quoted(name, language);
    return `${m[kind](quote(typed))} ${near === undefined ? m.choices(choices.map(quote)) : m.near(quote(near))}`;
  });
  throw new InputError({ code: `unknown-${kind}`, place: {}, text });
}

export function listStory(
  { districts, parties, votes: counts }: CheckedElection,
  law: Baseline,
  steps: readonly HandStep[],
  place: ListPlace,
): ListStory {
  const district = districts[place.district]!;
  const lists = parties.map(
    (party, at): Rival => ({
      party,
      votes: counts[place.district]![at]!,
      seats: law.seats[place.district]![at]!,
    }),
  );
  const { party, votes, seats } = lists[place.party]!;
  return {
    district,
    party,
    votes,
    seats,
    history: steps
      .map((step, at) => ({ step: at, seats: own(own(step.seats, district), party) ?? 0 }))
      .filter((now, at, all) => now.seats !== all[at - 1]?.seats),
    weakerWithMore: lists.filter((other) => other.votes < votes && other.seats > seats),
    strongerWithFewer: lists.filter((other) => other.votes > votes && other.seats < seats),
  };
}
