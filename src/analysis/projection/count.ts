import { Checker } from '../../election/check/checker.js';
import { type CheckedElection, checkElection, NO_LIST } from '../../election/check.js';
import { CIRCLE_FIELDS, type Protocol } from '../../election/protocol.js';
import { own } from '../../election/records.js';
import type { Rules } from '../../election/rules.js';
import { sumOf } from '../../exact/sum.js';
import { allocateDistricts } from '../../law/allocate.js';
import { wayOut } from '../../law/outside.js';
import type { MunicipalCount, Municipality } from './types.js';

/** A municipality with its district and parties numbered. */
export interface Place {
  name: string;
  id?: string;
  district: number;
  counted: boolean;
  /** It said that it was counted, but had nothing but zeros. */
  blank: boolean;
  eligible?: number;
  /** By party. All 0 while it is not counted. */
  votes: number[];
  /** The sum of its voter numbers. */
  voters: number;
  /** Its figures as they were given. */
  protocol: Protocol;
}

export interface CheckedCount {
  election: CheckedElection;
  seats: number[];
  /** How many votes a voter has in each district. */
  votesEach: number[];
  places: Place[];
}

/** `rules` stand in where the election names none. */
export function checkCount(count: MunicipalCount, root: string, rules?: Rules): CheckedCount {
  const check = new Checker([root]);
  if (!check.object(count, [])) check.finish();
  const election = checkElection(count.election, { needs: 'structure', root: [root, 'election'] });
  const { document, districts, parties } = election;
  election.districtSeats ??= settledSeats(election);
  const seats = election.districtSeats ?? roughSeats(election);
  const { voterNumbers } = (document.rules === undefined && rules) || election.rules;
  const votesEach = seats.map((each) => (voterNumbers === 'votes' ? 1 : each));
  const numbers = new Map(districts.map((name, index) => [name, index]));
  const known = new Set(parties);

  const { circles = [] } = count;
  if (!check.array(circles, ['circles'])) check.finish();
  for (const [index, circle] of circles.entries()) {
    const path = ['circles', index];
    if (!check.object(circle as unknown, path)) continue;
    const { name, id, district, counted, eligibleVoters, votes = {} } = circle;
    check.name(name, [...path, 'name']);
    check.optionalId(id, [...path, 'id']);
    if (!numbers.has(district)) check.oneOf(district, [...path, 'district'], districts, 'unknown-district');
    if (counted !== undefined)
      check.expect(typeof counted === 'boolean', 'boolean', counted, [...path, 'counted']);
    if (eligibleVoters !== undefined) check.count(eligibleVoters, [...path, 'eligibleVoters'], 'population');
    if (!check.object(votes, [...path, 'votes'])) continue;
    for (const [party, value] of Object.entries(votes)) {
      const at = [...path, 'votes', party];
      if (!known.has(party)) check.unknown('unknown-party', at, party, parties, (m) => m.unknownParty(party));
      else check.count(value, at, 'votes', { whole: voterNumbers !== 'votes' });
    }
  }
  check.finish();

  // Nobody waits for a district that the law fills without votes for lists.
  const hasPoll = seats.map((size, at) => {
    const reason = wayOut(election, at, size)?.reason;
    return !(
      reason === 'few-seats' ||
      reason === 'one-list' ||
      (reason === 'silent' && document.districts[at]!.candidates)
    );
  });
  const divided = new Set(circles.map(({ district }) => district));
  const wholes = document.districts.flatMap(({ name, votes }): Municipality[] =>
    divided.has(name) ? [] : [{ name, district: name, votes }],
  );
  const places = [...circles, ...wholes].map((circle): Place => {
    const district = numbers.get(circle.district)!;
    const votes = parties.map((party) => (circle.counted === false ? 0 : (own(circle.votes, party) ?? 0)));
    const voters = sumOf(votes) / votesEach[district]!;
    // People fill the rows of a table with zeros before the count. Only a turnout says that nobody voted.
    const deserted = circle.eligibleVoters === 0 || circle.ballotsReceived !== undefined;
    const counted = voters > 0 || (circle.counted === true && deserted) || !hasPoll[district];
    for (const [party, value] of votes.entries())
      if (value > 0 && election.votes[district]![party] === NO_LIST) election.votes[district]![party] = 0;
    return {
      name: circle.name,
      id: circle.id?.toString(),
      district,
      counted,
      blank: circle.counted === true && !counted,
      eligible: circle.eligibleVoters,
      votes,
      voters,
      protocol: protocolOf(circle),
    };
  });
  return { election, seats, votesEach, places };
}

/** The checks are for whole counts. Voter numbers are rounded down, and 0 eligible voters are not known ones. */
function protocolOf({ votes = {}, ...circle }: Municipality): Protocol {
  const known = CIRCLE_FIELDS.filter(({ key }) => Number.isSafeInteger(circle[key]) && circle[key]! >= 0);
  return {
    ...Object.fromEntries(known.map(({ key }) => [key, circle[key]])),
    ...(circle.eligibleVoters === 0 && { eligibleVoters: undefined }),
    lists: Object.entries(votes).map(([party, count]) => ({
      party,
      votes: Math.floor(count),
      candidates: [],
    })),
  };
}

/** Step 1 needs no votes, so it is taken once, with its lot if one is recorded. */
function settledSeats({ document, districts }: CheckedElection): number[] | undefined {
  const result = allocateDistricts(document);
  return result.status === 'complete' ? districts.map((name) => own(result.districtSeats, name)!) : undefined;
}

/** If step 1 is tied or impossible, the allocation reports it later. Until then, approximate seats will do. */
function roughSeats({ document: { districts }, size }: CheckedElection): number[] {
  const all = sumOf(districts.map(({ population }) => population!)) || 1;
  return districts.map(({ population }) => Math.max(1, Math.round((size * population!) / all)));
}
