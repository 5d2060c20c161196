// Gains and losses since the previous election.
import { checkElection } from '../election/check.js';
import { InputError } from '../election/input-error.js';
import { byName, own } from '../election/records.js';
import type { ByList, CompleteResult } from '../election/result.js';
import type { Election } from '../election/types.js';
import { sumOf } from '../exact/sum.js';
import { say } from '../language/language.js';
import { changeWords } from '../language/words.js';
import { allocate } from '../law/allocate.js';
import { successorsOf } from './projection/succession.js';
import { voterShares } from './projection/tally.js';

/** A party's seats, and its share of all voter numbers from 0 to 1. */
export interface Strength {
  seats: number;
  share: number;
}

/** How an election left the parties. */
export interface Standing {
  title?: string;
  date?: string;
  /** Whether the seats are those that its files record. If not, they were allocated from its votes. */
  recorded: boolean;
  parties: Record<string, Strength>;
}

export interface Changes extends Omit<Standing, 'parties'> {
  /** Each party's gain or loss. `from` are the previous parties that it is compared with: none for a new party. */
  parties: Record<string, Strength & { from: string[] }>;
  /** What the previous parties without a successor had. */
  gone: Record<string, Strength>;
}

/**
 * Takes the official seats if the files have them for every district. Otherwise allocates, by `rules` if the
 * election names none.
 */
export function standingOf(
  { election, official }: { election: Election; official?: { seats: ByList<number> } },
  rules?: Election['rules'],
): Standing {
  const { title, date } = election;
  const ruled = { ...election, rules: election.rules ?? rules };
  const result = allocate(ruled);
  const { districtSeats } = result;
  const recorded = election.districts.every(
    ({ name }) => sumOf(Object.values(own(official?.seats, name) ?? {})) === own(districtSeats, name),
  );
  // A tie among lists or candidates moves no seat between the parties.
  const settled =
    result.status === 'complete' || (result.status === 'lot-required' && result.step !== 'parties');
  if (!recorded && !(settled && result.partySeats))
    throw new InputError({
      code: 'previous-unsettled',
      place: {},
      text: say(changeWords).unsettled,
    });
  const seatsOf = (party: string): number =>
    recorded
      ? sumOf(Object.values(official!.seats).map((lists) => own(lists, party) ?? 0))
      : (own(result.partySeats, party) ?? 0);
  return { title, date, recorded, parties: strengths(ruled, districtSeats!, seatsOf) };
}

export function changesSince(
  { parties: before, ...previous }: Standing,
  { election, districtSeats, partySeats }: CompleteResult,
  successors?: Record<string, string>,
): Changes {
  const now = strengths(election, districtSeats, (party) => own(partySeats, party) ?? 0);
  const [names, oldNames] = [Object.keys(now), Object.keys(before)];
  const heirs = successorsOf(oldNames, names, successors);
  return {
    ...previous,
    parties: byName(names, (party) => {
      const from = oldNames.filter((_, old) => heirs[old] === party);
      const change = (key: keyof Strength): number =>
        own(now, names[party]!)![key] - sumOf(from.map((name) => own(before, name)![key]));
      return { seats: change('seats'), share: change('share'), from };
    }),
    gone: byName(oldNames, (old) => (heirs[old] === undefined ? own(before, oldNames[old]!) : undefined)),
  };
}

function strengths(
  election: Election,
  districtSeats: Record<string, number>,
  seatsOf: (party: string) => number,
): Record<string, Strength> {
  const { parties, districts, votes, rules } = checkElection(election);
  const votesEach = districts.map((name) =>
    rules.voterNumbers === 'votes' ? 1 : own(districtSeats, name) || 1,
  );
  const shares = voterShares(votes, votesEach);
  return byName(parties, (party) => ({ seats: seatsOf(parties[party]!), share: shares[party]! }));
}
