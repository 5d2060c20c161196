// The changes of the term. Each is a record of its own, and none is ever altered: a wrong one is struck out.
import { InputError } from '../../election/input-error.js';
import { copyOf } from '../../election/records.js';
import type { CompleteResult } from '../../election/result.js';
import type { Members, TermChange } from '../../election/term.js';
import { type Localized, localize, say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { officeTermWords } from '../../language/words.js';
import { members } from '../../law/members.js';
import type { Displacement, NameCorrection } from './model.js';
import { displacementOf } from './people.js';
import type { Records } from './records.js';
import { found, Refusal, refusal } from './refusal.js';
import type { RecordedChange } from './term-model.js';
import type { Turn } from './turn.js';

/** A published result, or the one that is about to be, with its number. */
export interface Basis {
  number: number;
  result: CompleteResult;
}

export const termVersion = (records: Records, election: string): number =>
  records.get('term', election)?.version ?? 1;

/** The changes that are not struck out, under the names, ids and places that a version has. */
export function standingChanges(records: Records, election: string, version: number): RecordedChange[] {
  const { correctedNames = [], displaced = [] } = records.get('election', election)!;
  const correctedIn = (number: number): number => {
    const published = records.get('publication', election, number)?.at;
    return correctedNames.filter(({ at }) => published === undefined || at <= published).length;
  };
  return records
    .all('change', election)
    .filter(({ struck }) => !struck)
    .map((entry) => {
      let { change } = entry;
      let done = correctedIn(entry.publication);
      for (const { publications, correctedNames: until, people } of displaced) {
        if (publications < entry.publication || publications >= version) continue;
        change = followed(correctedNames.slice(done, until).reduce(corrected, change), people);
        done = until;
      }
      return { ...entry, change: correctedNames.slice(done, correctedIn(version)).reduce(corrected, change) };
    });
}

function followed(change: TermChange, displaced: readonly Displacement[]): TermChange {
  const moved = displacementOf(change, displaced);
  if (!moved) return change;
  const { id, position, namesake } = moved.now;
  return copyOf({ ...change, candidate: moved.candidate, id, position: namesake ? position : undefined });
}

function corrected(change: TermChange, correction: NameCorrection): TermChange {
  const { district, party, position, language, before, name } = correction;
  const is = (ours = '', theirs?: string): boolean =>
    theirs !== undefined && nameKey(ours) === nameKey(theirs);
  if (language) return change;
  if (position === undefined) {
    if (is(change.district, district)) return { ...change, district: name };
    return is(change.party, party) ? { ...change, party: name } : change;
  }
  const same = is(change.district, district) && is(change.party, party) && is(change.candidate, before);
  return same && (change.position ?? position) === position ? { ...change, candidate: name } : change;
}

/** Who sits after these changes. A move's `change` is that entry's number. Refuses what cannot have happened. */
export function membersAfter(
  { result }: Basis,
  entries: readonly Pick<RecordedChange, 'number' | 'change'>[],
  on?: string,
): Members {
  try {
    const today = members(
      result,
      entries.map(({ change }) => change),
      { on },
    );
    const stuck = entries[today.stoppedAt ?? -1];
    if (stuck) throw new Refusal('bad-input', say(officeTermWords).lotFirst(stuck.number));
    return {
      ...today,
      moves: today.moves.map((move) => ({ ...move, change: entries[move.change]!.number })),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [, index, field = ''] = /^changes\[(\d+)\]\.(\w+)/.exec(error.place.path ?? '') ?? [];
    const [entry, { code, text }] = [entries[Number(index)], error.problems[0]!];
    if (!entry) throw new Refusal('wrong-state', text);
    const { number, change } = entry;
    const told = localize(officeTermWords, (m, language) =>
      m.impossible(number, change.candidate, text[language]),
    );
    throw new Refusal('bad-input', told, [{ code, field, text }]);
  }
}

export type Proposal = { change: TermChange } | { strike: number };

/** Who would sit if a change were recorded, or struck out. */
export function propose(records: Records, election: string, basis: Basis, proposal: Proposal): Members {
  const standing = standingChanges(records, election, basis.number);
  if ('change' in proposal) {
    const fresh = { number: records.all('change', election).length + 1, change: proposal.change };
    return membersAfter(basis, [...standing, fresh]);
  }
  if (found(records.get('change', election, proposal.strike)).struck)
    throw new Refusal('wrong-state', say(officeTermWords).struckAlready);
  const rest = standing.filter(({ number }) => number !== proposal.strike);
  return membersAfter(basis, rest);
}

export interface TermRequest {
  election: string;
  version: number;
  /** The published version that the sender saw. */
  publication: number;
}

export function changeTerm(
  turn: Turn,
  request: TermRequest & { reason?: string },
  basis: Basis,
  proposal: Proposal,
): void {
  const { records, stamp } = turn;
  const { election, version, publication, reason = '' } = request;
  const now = termVersion(records, election);
  if (version !== now)
    throw refusal('stale', (m) => m.stale(version, now, records.get('term', election)?.changed.by));
  if (publication !== basis.number) throw new Refusal('stale', say(officeTermWords).newVersion(basis.number));
  propose(records, election, basis, proposal);
  turn.put('term', [election], { version: now + 1, changed: stamp });
  if ('change' in proposal) {
    const number = records.all('change', election).length + 1;
    turn.put('change', [election, number], { number, change: proposal.change, publication, recorded: stamp });
  } else {
    const entry = records.get('change', election, proposal.strike)!;
    turn.put('change', [election, entry.number], { ...entry, struck: { ...stamp, reason } });
  }
}

/** Why the recorded changes cannot have happened under this result, if so. */
export function termConflict(records: Records, election: string, basis: Basis): Localized | undefined {
  const standing = standingChanges(records, election, basis.number);
  try {
    if (standing.length > 0) membersAfter(basis, standing);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.text;
    throw error;
  }
}

/** The same for a corrected result that waits to be published, with the way out. */
export function pendingConflict(records: Records, election: string): Localized | undefined {
  const { state, publications } = records.get('election', election)!;
  const result = records.get('result', election) as CompleteResult;
  const conflict =
    state === 'allocated' && termConflict(records, election, { number: publications + 1, result });
  return conflict ? localize(officeTermWords, (m, language) => m.conflict(conflict[language])) : undefined;
}
