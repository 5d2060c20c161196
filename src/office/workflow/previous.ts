// The previous election, and whether the projection from it is public. Neither touches the result.
import { type Changes, changesSince, type Standing, standingOf } from '../../analysis/changes.js';
import { successorsOf } from '../../analysis/projection/succession.js';
import type { MunicipalCount, Municipality, Projection, Range } from '../../analysis/projection/types.js';
import { byName } from '../../election/records.js';
import type { CompleteResult } from '../../election/result.js';
import type { Reading } from '../../formats/types.js';
import type { Circle, Stamp } from './model.js';
import { plannedElection } from './planned.js';
import type { Previous, Records } from './records.js';
import { found, refusal } from './refusal.js';
import type { Turn } from './turn.js';

interface Request {
  election: string;
  version: number;
}

export interface PreviousRequest extends Request {
  files?: { name: string; bytes: Uint8Array }[];
  successors?: Record<string, string>;
  /** Which of several in the files. */
  parliament?: string;
}

/** The parties' ranges of seats when so many circles were approved. */
export interface Moment {
  circles: number;
  seats: Record<string, Range>;
}

export interface ShownOutlook {
  projection: Projection;
  /** Oldest first, up to the projection itself. */
  history: Moment[];
}

/** Until the first change there is no record. */
export function projectionSetting(
  records: Records,
  election: string,
): { version: number; public: boolean; changed?: Stamp } {
  return records.get('projection', election) ?? { version: 1, public: false };
}

/** Null removes it. The commissioner has not seen what follows from another, so that is not public. */
export function setPrevious(turn: Turn, request: Request, previous: Previous | null): void {
  changeSetting(turn, request, false);
  const { parties = [] } = turn.records.get('setup', request.election)!.election;
  const corrections = turn.records.get('election', request.election)!.correctedNames?.length ?? 0;
  turn.put('previous', [request.election], previous && { ...previous, among: { parties, corrections } });
}

export function withSuccessors(records: Records, { election, successors = {} }: PreviousRequest): Previous {
  const previous = records.get('previous', election);
  if (!previous) throw refusal('wrong-state', (m) => m.noPrevious);
  successorsOf(
    Object.keys(previous.standing.parties),
    records.get('setup', election)!.election.parties!,
    successors,
  );
  return { ...previous, successors };
}

export function showProjection(turn: Turn, request: Request & { public: boolean }): void {
  changeSetting(turn, request, request.public);
  if (!turn.records.get('previous', request.election)) throw refusal('wrong-state', (m) => m.noPrevious);
}

function changeSetting(turn: Turn, { election, version: seen }: Request, isPublic: boolean): void {
  const { state } = found(turn.records.get('election', election));
  const { version, changed } = projectionSetting(turn.records, election);
  if (version !== seen) throw refusal('stale', (m) => m.stale(seen, version, changed?.by));
  if (state === 'discarded') throw refusal('wrong-state', (m) => m.wrongState(m.states[state]));
  turn.put('projection', [election], { version: version + 1, public: isPublic, changed: turn.stamp });
}

/** What the office keeps of the files: no candidates, and no ballots. */
export function previousFrom(
  reading: Reading,
  count: MunicipalCount,
): MunicipalCount & { standing: Standing } {
  const { rules, seats, parties, districts } = reading.election;
  return {
    election: {
      rules,
      seats,
      parties,
      districts: districts.map(({ name, region, seats, population, votes }) => ({
        name,
        region,
        seats,
        population,
        votes,
      })),
    },
    circles: reading.circles?.map(({ name, id, district, eligibleVoters, votes }) => ({
      name,
      id,
      district,
      eligibleVoters,
      votes,
    })),
    standing: standingOf(reading, count.election.rules),
  };
}

/** With the successors under the names that they have now: a party that is renamed keeps its predecessors. */
export function previousOf(records: Records, election: string): Previous | undefined {
  const previous = records.get('previous', election);
  if (!previous) return undefined;
  const { parties = [] } = records.get('setup', election)!.election;
  const { correctedNames = [] } = records.get('election', election)!;
  const uncorrected = correctedNames
    .slice(previous.among?.corrections)
    .filter(({ party, position, language }) => party !== undefined && position === undefined && !language)
    .reduceRight((names, { before, name }) => names.map((each) => (each === name ? before : each)), parties);
  const then = previous.among?.parties ?? uncorrected;
  const placeIn = (names: readonly string[], name: string): number | undefined =>
    successorsOf([name], names)[0];
  const today = (name: string): string | undefined => {
    const place = placeIn(then, name);
    if (place === undefined) return parties[placeIn(parties, name) ?? -1];
    // Before the count opens no correction is recorded. A new name in the old one's place is taken for one.
    const isRenamed = then.length === parties.length && !then.includes(uncorrected[place]!);
    return parties[placeIn(uncorrected, then[place]!) ?? (isRenamed ? place : -1)];
  };
  const names = Object.keys(previous.standing.parties);
  const given = new Map(
    Object.entries(previous.successors).map(([old, heir]) => [placeIn(names, old), heir]),
  );
  const successors = byName(names, (old) => {
    const heir = today(given.get(old) ?? names[old]!);
    return heir === parties[placeIn(parties, names[old]!) ?? -1] ? undefined : heir;
  });
  return { ...previous, successors };
}

export function changesOf(records: Records, election: string, result: CompleteResult): Changes | undefined {
  const previous = previousOf(records, election);
  return previous && changesSince(previous.standing, result, previous.successors);
}

/** The election with these circles counted. Of the others nothing is used, not even a draft's eligible voters. */
export function countWith(records: Records, election: string, counted: readonly Circle[]): MunicipalCount {
  const planned = plannedElection(records, election);
  const figuresOf = new Map(counted.map(({ id, figures }) => [id, figures]));
  const circles = records
    .get('setup', election)!
    .circles.map(({ id, name, district, number }): Municipality => {
      const figures = figuresOf.get(id);
      if (!figures) return { name, id: number, district, counted: false };
      const { lists, eligibleVoters, ballotsReceived } = figures;
      return {
        name,
        id: number,
        district,
        counted: true,
        eligibleVoters: eligibleVoters ?? undefined,
        ballotsReceived: ballotsReceived ?? undefined,
        votes: Object.fromEntries(lists.map(({ party, votes }) => [party, votes ?? 0])),
      };
    });
  const districts = planned.districts.map(({ candidates: _, ...district }) => district);
  return { election: { ...planned, districts }, circles, interim: false };
}
