import type { DivisorSearch } from '../apportion/divisors/short.js';
import { Checker } from '../election/check/checker.js';
import { differingRules, resolveRulesAmong } from '../election/check/rules.js';
import { type CheckedElection, checkElection } from '../election/check.js';
import { InputError } from '../election/input-error.js';
import type { CompleteResult, DistrictsResult, Result } from '../election/result.js';
import { EARLIER_RULE_SETS } from '../election/rule-sets.js';
import type { Election } from '../election/types.js';
import { seatsToCandidates } from './candidates.js';
import { seatsToDistricts } from './districts.js';
import { winnerGuarantee } from './guarantee.js';
import { byRecord, type Drawer } from './lot.js';
import { seatsToParties } from './parties.js';
import { divideIntoParts, fillPart } from './parts.js';
import { Proceedings, type Stop } from './proceedings.js';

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
  return allocateChecked(checkElection(election), undefined, typeof options === 'number' ? {} : options);
}

function checkOptions(options: AllocateOptions): DivisorSearch {
  const check = new Checker(['options']);
  if (check.object(options, [], ['divisors']) && options.divisors !== undefined)
    check.oneOf(options.divisors, ['divisors'], ['short', 'shortest']);
  check.finish();
  return options.divisors ?? 'short';
}

export function allocateChecked(
  election: CheckedElection,
  draw = recordedLots(election),
  options: AllocateOptions = {},
): Result {
  const proceedings = new Proceedings(election, draw);
  const elected = seatsFromVotes(proceedings, checkOptions(options)) ?? seatsToCandidates(proceedings);
  return 'status' in elected
    ? elected
    : (proceedings.result({ status: 'complete' }, elected) as CompleteResult);
}

/** Steps 1 to 3. */
export function seatsFromVotes(proceedings: Proceedings, search: DivisorSearch = 'short'): Stop | undefined {
  const districts = seatsToDistricts(proceedings); // GPR § 88
  if ('status' in districts) return districts;
  proceedings.districtSeats = districts;
  proceedings.allotments = divideIntoParts(proceedings.election, districts, search); // GPR § 102
  const stop =
    proceedings.take('parties', seatsToParties) ?? // GPR § 103
    proceedings.take('guarantee', winnerGuarantee) ?? // Zug, WAG § 52e
    proceedings.take('lists', fillPart); // GPR § 104
  proceedings.listsSettled = !stop;
  return stop;
}

/** Step 1 alone, from the populations. It needs no votes, and passes over seats that districts already have. */
export function allocateDistricts(document: Election): DistrictsResult {
  const election = checkElection(document, { needs: 'populations' });
  const proceedings = new Proceedings(election, recordedLots(election));
  const districts = seatsToDistricts(proceedings);
  if ('status' in districts) return districts;
  proceedings.districtSeats = districts;
  return proceedings.result({ status: 'complete' }) as DistrictsResult;
}

/** The document's lots. One that had its tie under an earlier meaning of the rules, and has none now, lapses. */
function recordedLots(election: CheckedElection): Drawer {
  const { lots, rules } = election.document;
  const draw = byRecord(lots);
  const fitsEarlier = (step: string): boolean =>
    EARLIER_RULE_SETS.map((sets) => resolveRulesAmong(rules, sets)).some((earlier) => {
      if (differingRules(earlier, election.rules).length === 0) return false;
      const then = new Proceedings({ ...election, rules: earlier }, draw);
      try {
        if (step === 'districts') seatsToDistricts(then);
        else if (!seatsFromVotes(then, 'none')) seatsToCandidates(then);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      return then.lots.some((lot) => lot.step === step);
    });
  return (tie) =>
    tie.tied.length === 0 && lots?.some(({ step }) => step === tie.step) && fitsEarlier(tie.step)
      ? []
      : draw(tie);
}
