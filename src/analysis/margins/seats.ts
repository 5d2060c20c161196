import { walkBiproportional } from './biproportional.js';
import { walkByDistrict } from './by-district.js';
import { once } from './search.js';
import { type Baseline, type Seated, Shift, type Walk } from './shift.js';
import type { ListMargins, PartyMargins, SeatMoves, Undecided, VoteChange } from './types.js';

/** What one walk finds. */
interface Found {
  /** The first change to any seat, which need not be the list's. */
  first: VoteChange | null;
  list: VoteChange | null;
  party: VoteChange | null;
  undecided: Undecided | null;
}

export function walkOf(baseline: Baseline): Walk {
  // No number of votes moves the seats of an unopposed list, or of a majority election.
  if (baseline.part.procedure === 'unopposed' || baseline.part.procedure === 'majority') return () => [];
  return (baseline.election.rules.system === 'biproportional' ? walkBiproportional : walkByDistrict)(
    baseline,
  );
}

/** The margins of a party's lists in these districts. Those of the party are lowered as they are beaten. */
export function marginsOfParty(
  baseline: Baseline,
  walk: Walk,
  party: number,
  districts: readonly number[],
  margins: PartyMargins,
  onList: (district: number, margins: ListMargins, changes: VoteChange[]) => void,
): void {
  const { election } = baseline;
  const name = election.parties[party]!;
  for (const district of districts) {
    const [gain, loss] = (['gain', 'loss'] as const).map((direction) => {
      const found = search(walk, new Shift(baseline, district, party, direction), margins[direction]?.votes);
      margins[direction] = found.party ?? margins[direction];
      return found;
    }) as [Found, Found];
    const list: ListMargins = {
      district: election.districts[district]!,
      party: name,
      votes: election.votes[district]![party]!,
      seats: baseline.seats[district]![party]!,
      gain: gain.list?.votes ?? null,
      loss: loss.list?.votes ?? null,
      gainMoves: gain.list?.moves ?? null,
      lossMoves: loss.list?.moves ?? null,
      gainUndecided: gain.undecided,
      lossUndecided: loss.undecided,
    };
    onList(
      district,
      list,
      [gain.first, gain.list, loss.first, loss.list].filter((change) => change !== null),
    );
  }
}

/** What a list gives to the closest seats, as far as it takes no more than `most` votes. */
export function changesOfList(
  baseline: Baseline,
  walk: Walk,
  district: number,
  party: number,
  most: number,
): VoteChange[] {
  return (['gain', 'loss'] as const).flatMap((direction) => {
    const { first, list } = search(walk, new Shift(baseline, district, party, direction, most), 0);
    return [first, list].filter((change) => change !== null);
  });
}

/** Walks until all is found. `toBeat` is the party's margin in its lists so far. */
function search(walk: Walk, shift: Shift, toBeat = Number.POSITIVE_INFINITY): Found {
  const { baseline, district, party, sign } = shift;
  const [listSeats, partySeats] = [baseline.seats[district]![party]!, baseline.partySeats[party]!];
  let listOpen = listSeats !== (sign > 0 ? baseline.districtSeats[district] : 0);
  let partyOpen = partySeats !== (sign > 0 ? baseline.election.size : 0);
  const found: Found = { first: null, list: null, party: null, undecided: null };

  for (const [votes, outcome] of walk(shift)) {
    if (votes >= toBeat) partyOpen = false;
    if (outcome.status === 'complete') {
      const change = once(() => changeOf(shift, votes, outcome));
      if (!found.first && movedLists(baseline, outcome).length > 0) found.first = change();
      if (listOpen && sign * (outcome.listSeats - listSeats) > 0) [listOpen, found.list] = [false, change()];
      if (partyOpen && sign * (outcome.partySeats - partySeats) > 0)
        [partyOpen, found.party] = [false, change()];
    } else if (listOpen) found.undecided ??= { votes, status: outcome.status };
    if (!found.first || listOpen) continue;
    if (!partyOpen) break;
    shift.last = Math.min(shift.last, toBeat - 1);
    shift.onlyParty = true;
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
