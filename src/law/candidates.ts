import { own, put } from '../election/records.js';
import type { ByList, CompleteResult, Draw, TiedEntry } from '../election/result.js';
import type { Candidate, Entry } from '../election/types.js';
import { fail, recordedWinners } from './lot.js';
import type { Proceedings, Stop } from './proceedings.js';

export type Elected = Pick<CompleteResult, 'elected' | 'substitutes' | 'vacant' | 'tiedSubstitutes'>;

interface Standing {
  candidate: Candidate;
  position: number;
  /** Between equal votes: -1 has won the lot for a seat; substitutes have their place in a lot's order. */
  lot: number;
}

interface List {
  district: string;
  party: string;
  seats: number;
  ranking: Standing[];
}

/** Step 4: a list's seats go to its candidates with the most votes. */
export function seatsToCandidates(proceedings: Proceedings): Elected | Stop {
  const named = proceedings.election.document.districts.some(({ candidates }) => candidates);
  const lists = named ? listsWithCandidates(proceedings) : [];
  const byLot = proceedings.election.rules.candidateTies === 'lot' ? lists : [];

  const tied: TiedEntry[] = [];
  const standings: Standing[] = [];
  const draws: Draw[] = [];
  for (const list of byLot) {
    const { district, party, seats, ranking } = list;
    const firstRefused = ranking[seats]?.candidate.votes;
    if (firstRefused === undefined || ranking[seats - 1]?.candidate.votes !== firstRefused) continue;
    const equal = ranking.filter(({ candidate }) => candidate.votes === firstRefused);
    for (const [at, entry] of entriesOf(list, equal).entries()) {
      tied.push({ ...entry, min: 0, max: 1 });
      standings.push(equal[at]!);
    }
    const open = seats - ranking.indexOf(equal[0]!);
    draws.push({ district, party, min: open, max: open });
  }
  const close = (winners: readonly number[]): void => {
    for (const place of winners) standings[place]!.lot = -1;
    for (const { ranking } of byLot) ranking.sort(byStanding);
  };
  const stop = proceedings.settle('candidates', [{ tied, draws, close }]);
  if (stop) return stop;
  const tiedSubstitutes = orderSubstitutes(proceedings, byLot);
  if (!named) return {};

  const value = { elected: {}, substitutes: {}, vacant: {} } satisfies Elected;
  for (const { district, party, seats, ranking } of lists) {
    const enter = <Value>(record: ByList<Value>, entry: Value): void => {
      if (!own(record, district)) put(record, district, {});
      put(own(record, district)!, party, entry);
    };
    const order = ranking.sort(byStanding).map(({ candidate }) => ({ ...candidate }));
    if (seats > 0 && order.length > 0) enter(value.elected, order.slice(0, seats));
    if (order.length > seats) enter(value.substitutes, order.slice(seats));
    if (order.length < seats) enter(value.vacant, seats - order.length);
  }
  return { ...value, ...(tiedSubstitutes.length > 0 && { tiedSubstitutes }) };
}

/** A majority election has no lists to rank. */
function listsWithCandidates({ allotments }: Proceedings): List[] {
  return allotments.flatMap(({ election: { document, parties }, seats }) =>
    document.districts.flatMap(({ name: district, candidates }, index) =>
      candidates === undefined || seats === undefined
        ? []
        : parties.map((party, number) => ({
            district,
            party,
            seats: seats[index]![number]!,
            ranking: (own(candidates, party) ?? [])
              .map((candidate, place) => ({ candidate, position: place + 1, lot: 0 }))
              .sort(byStanding),
          })),
    ),
  );
}

/**
 * Grisons, GRWG Art. 29: a lot orders substitutes with equal votes. That decides no seat today, so the result
 * does not wait for it. Returns those for whom none is recorded.
 */
function orderSubstitutes(proceedings: Proceedings, lists: readonly List[]): TiedEntry[] {
  const groups = lists.flatMap((list) => {
    const substitutes = list.seats > 0 ? list.ranking.slice(list.seats) : [];
    const entries = entriesOf(list, substitutes);
    const found: { standing: Standing; entry: TiedEntry }[][] = [];
    for (let first = 0, end = 1; first < substitutes.length; first = end++) {
      while (substitutes[end]?.candidate.votes === substitutes[first]!.candidate.votes) end++;
      const ranks = { min: first + 1, max: end };
      if (end - first > 1)
        found.push(
          substitutes
            .slice(first, end)
            .map((standing, at) => ({ standing, entry: { ...entries[first + at]!, ...ranks } })),
        );
    }
    return found;
  });
  const all = groups.flat();
  const { lots = [] } = proceedings.election.document;
  const order = recordedWinners({ step: 'substitutes', tied: all.map(({ entry }) => entry) }, lots) ?? [];
  for (const [rank, place] of order.entries()) all[place]!.standing.lot = rank + 1;

  const open: TiedEntry[] = [];
  for (const group of groups) {
    const missing = group.filter(({ standing }) => standing.lot === 0);
    if (missing.length === group.length) for (const { entry } of group) open.push(entry);
    else if (missing.length > 0) {
      const path = ['lots', lots.findIndex(({ step }) => step === 'substitutes'), 'winners'];
      fail('invalid-lot', path, (m) => m.unordered(missing[0]!.entry));
    }
  }
  const drawn = order.map((place) => all[place]!.entry);
  if (drawn.length > 0) proceedings.record('substitutes', drawn, [...drawn.keys()]);
  return open;
}

/** With what it takes to tell namesakes apart. */
function entriesOf({ district, party, ranking }: List, standings: readonly Standing[]): Entry[] {
  const bearers = new Map<string, number>();
  for (const { candidate } of ranking) bearers.set(candidate.name, (bearers.get(candidate.name) ?? 0) + 1);
  return standings.map(({ candidate: { name, id }, position }) => ({
    district,
    party,
    candidate: name,
    ...(id !== undefined ? { id } : bearers.get(name)! > 1 && { position }),
  }));
}

function byStanding(a: Standing, b: Standing): number {
  return b.candidate.votes - a.candidate.votes || a.lot - b.lot || a.position - b.position;
}
