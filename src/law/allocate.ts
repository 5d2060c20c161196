// The way in: an election document goes to the statute (statute.ts), and its course becomes a result (document.ts).
import { Checker } from '../election/check/checker.js';
import { type CheckedElection, checkElection } from '../election/check.js';
import { lotHasLapsed } from '../election/history.js';
import type { DistrictsResult, Result } from '../election/result.js';
import type { Election } from '../election/types.js';
import { seatsToDistricts } from './districts.js';
import { resultDocument } from './document.js';
import { byRecord, type Drawer } from './lot.js';
import { fillParliament } from './statute.js';
import { decide } from './step.js';

export interface AllocateOptions {
  /** `shortest` searches on for divisors with fewer digits, within a fixed budget. The seats are the same. */
  divisors?: 'short' | 'shortest';
}

/** For a result that people will read and check. */
export const FOR_PEOPLE = { divisors: 'shortest' } as const;

/** Fills a parliament. Ties and dead ends are results; only bad input throws, with an InputError. */
export function allocate(election: Election, options: AllocateOptions | undefined): Result;
export function allocate(election: Election): Result;
export function allocate(election: Election, options?: AllocateOptions): Result {
  // `elections.map(allocate)` passes an index.
  return allocateChecked(checkElection(election), typeof options === 'number' ? {} : options);
}

export function allocateChecked(election: CheckedElection, options: AllocateOptions = {}): Result {
  const check = new Checker(['options']);
  if (check.object(options, [], ['divisors']) && options.divisors !== undefined)
    check.oneOf(options.divisors, ['divisors'], ['short', 'shortest']);
  check.finish();
  const course = fillParliament(election, recordedLots(election), options.divisors ?? 'short');
  return resultDocument(election, course) as Result;
}

/** Step 1 alone, from the populations. It needs no votes, and passes over seats that districts already have. */
export function allocateDistricts(document: Election): DistrictsResult {
  const election = checkElection(document, { needs: 'populations' });
  const districts = decide('districts', seatsToDistricts(election), recordedLots(election));
  return resultDocument(election, { districts }) as DistrictsResult;
}

/** Draws by the document's lots, but for those that have lapsed. */
function recordedLots(election: CheckedElection): Drawer {
  const draw = byRecord(election.document.lots);
  return (tie) =>
    tie.tied.length === 0 && lotHasLapsed(election, tie.step, draw, fillParliament) ? [] : draw(tie);
}
