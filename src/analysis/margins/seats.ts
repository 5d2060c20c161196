import { walkBiproportional } from './biproportional.js';
import { OutOfSteps } from './budget.js';
import { walkByDistrict } from './by-district.js';
import { once } from './search.js';
import type { Baseline, Seated, Shift, Walk } from './shift.js';
import type { ListMargins, SeatMoves, Undecided, VoteChange } from './types.js';

/** What a walk finds. A walk raises or lowers one list's votes, and watches the seats. */
export interface Found {
  /** The first change to any seat, which need not be the list's. */
  first: VoteChange | null;
  list: VoteChange | null;
  party: VoteChange | null;
  undecided: Undecided | null;
  /** Where the steps ran out: for each of the three that is still open, the fewest votes that it may take. */
  atLeast: Partial<Record<'first' | 'list' | 'party', number>>;
}

export function walkOf(baseline: Baseline): Walk {
  // No number of votes moves the seats of an unopposed list, or of a majority election.
  if (baseline.part.procedure === 'unopposed' || baseline.part.procedure === 'majority') return () => [];
  return (baseline.election.rules.system === 'biproportional' ? walkBiproportional : walkByDistrict)(
    baseline,
  );
}

export function listMargins(
  baseline: Baseline,
  district: number,
  party: number,
  gain: Found,
  loss: Found,
): ListMargins {
  const { election } = baseline;
  return {
    district: election.districts[district]!,
    party: election.parties[party]!,
    votes: election.votes[district]![party]!,
    seats: baseline.seats[district]![party]!,
    gain: gain.list?.votes ?? null,
    loss: loss.list?.votes ?? null,
    gainMoves: gain.list?.moves ?? null,
    lossMoves: loss.list?.moves ?? null,
    gainUndecided: gain.undecided,
    lossUndecided: loss.undecided,
  };
}

/** The changes found, as candidates for the closest seats. */
export function changesIn(found: readonly Found[]): VoteChange[] {
  return found.flatMap(({ first, list }) => [first, list]).filter((change) => change !== null);
}

/** Walks until all is found, or the steps run out. `toBeat` is the party's margin in its lists so far. */
export function search(walk: Walk, shift: Shift, toBeat = Number.POSITIVE_INFINITY): Found {
  const { baseline, district, party, sign } = shift;
  const [listSeats, partySeats] = [baseline.seats[district]![party]!, baseline.partySeats[party]!];
  let listOpen = listSeats !== (sign > 0 ? baseline.districtSeats[district] : 0);
  let partyOpen = partySeats !== (sign > 0 ? baseline.election.size : 0);
  const found: Found = { first: null, list: null, party: null, undecided: null, atLeast: {} };
  let reached = 0;

  try {
    for (const [votes, outcome] of walk(shift)) {
      reached = votes;
      if (votes >= toBeat) partyOpen = false;
      if (outcome.status === 'complete') {
        const change = once(() => changeOf(shift, votes, outcome));
        if (!found.first && movedLists(baseline, outcome).length > 0) found.first = change();
        if (listOpen && sign * (outcome.listSeats - listSeats) > 0)
          [listOpen, found.list] = [false, change()];
        if (partyOpen && sign * (outcome.partySeats - partySeats) > 0)
          [partyOpen, found.party] = [false, change()];
      } else if (listOpen) found.undecided ??= { votes, status: outcome.status };
      if (!found.first || listOpen) continue;
      if (!partyOpen) break;
      shift.last = Math.min(shift.last, toBeat - 1);
      shift.onlyParty = true;
    }
  } catch (error) {
    if (!(error instanceof OutOfSteps)) throw error;
    const open = { first: !found.first, list: listOpen, party: partyOpen };
    for (const key of ['first', 'list', 'party'] as const) if (open[key]) found.atLeast[key] = reached + 1;
  }
  return found;
}

/** In the election's order. */
function movedLists(
  { election, seats }: Baseline,
  outcome: Seated,
): [district: number, party: number, seats: number][] {
  const { length } = election.parties;
  const moved: [number, number, number][] = [];
  for (const [cell, count] of outcome.seats()) {
    const [district, party] = [Math.floor(cell / length), cell % length];
    if (count !== seats[district]![party]) moved.push([district, party, count]);
  }
  return moved.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

function changeOf(
  { baseline, district, party, direction }: Shift,
  votes: number,
  outcome: Seated,
): VoteChange {
  const { districts, parties } = baseline.election;
  const moves = movesOf(baseline, outcome);
  return { district: districts[district]!, party: parties[party]!, direction, votes, moves };
}

function movesOf(baseline: Baseline, outcome: Seated): SeatMoves {
  const { election, seats, totals: partySeats, qualifying } = baseline;
  const moves: SeatMoves = { lists: [], parties: [], quorum: [] };
  const totals = [...partySeats];
  for (const [district, party, to] of movedLists(baseline, outcome)) {
    const from = seats[district]![party]!;
    moves.lists.push({ district: election.districts[district]!, party: election.parties[party]!, from, to });
    totals[party]! += to - from;
  }
  // Without a quorum, all parties with votes take part.
  const hasQuorum = Object.keys(election.rules.quorum).length > 0;
  for (let index = 0; index < totals.length; index++) {
    const [party, qualified] = [election.parties[index]!, outcome.qualified[index]!];
    if (partySeats[index] !== totals[index])
      moves.parties.push({ party, from: partySeats[index]!, to: totals[index]! });
    if (hasQuorum && qualified !== qualifying.real.qualified[index]) moves.quorum.push({ party, qualified });
  }
  return moves;
}

/** The smallest changes. The lists of one cycle all move the same seats, and only the closest is kept. */
export function closestSeats(changes: readonly VoteChange[], most: number): VoteChange[] {
  const distinct = new Map<string, VoteChange>();
  for (const change of changes.toSorted((a, b) => a.votes - b.votes)) {
    if (distinct.size === most) break;
    const key = JSON.stringify(change.moves.lists);
    if (!distinct.has(key)) distinct.set(key, change);
  }
  return [...distinct.values()];
}
