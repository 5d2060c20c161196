// Where the votes are tied and a final export says who has the seat, the office has drawn that lot.
import { InputError } from '../../election/input-error.js';
import { own } from '../../election/records.js';
import type { LotRequiredResult, Result, TiedEntry } from '../../election/result.js';
import type { Election, Entry, Step } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import { type Localized, say } from '../../language/language.js';
import { exportWords } from '../../language/words.js';
import { allocate } from '../../law/allocate.js';
import type { Findings } from '../findings.js';
import { compareWithOfficial } from '../official.js';
import type { OfficialResult } from '../types.js';

/** The election with the lots that lead to the export's outcome. Under other rules there may be none. */
export function withRecordedLots(election: Election, official: OfficialResult, findings: Findings): Election {
  let drawn = election;
  let result: Result = allocate(election);
  const notices: Localized[] = [];
  while (result.status === 'lot-required') {
    const step: Step = result.step;
    const winners: Entry[] = winnersOf(result, official).map(({ min, max, ...winner }) => winner);
    const next: Election = { ...drawn, lots: [...(drawn.lots ?? []), { step, winners }] };
    const outcome: Result | undefined = winners.length > 0 ? ifLegal(next) : undefined;
    if (!outcome || (outcome.status === 'lot-required' && outcome.step === step)) break;
    // A lot among lists or parties counts only if all the seats then are the export's.
    const seats = compareWithOfficial({ seats: official.seats }, { seats: outcome.seats });
    if (step !== 'candidates' && seats?.agrees === false) return election;
    const names = winners.map(
      ({ candidate, party, district }) => candidate ?? [party, district].filter(Boolean).join(', '),
    );
    notices.push(say(exportWords)[step === 'candidates' ? 'recordedLot' : 'recordedSeatLot'](names));
    [drawn, result] = [next, outcome];
  }
  if (!result.seats) return election;
  for (const notice of notices) findings.notice({}, notice);
  return drawn;
}

function winnersOf({ step, tied, seats, parts }: LotRequiredResult, official: OfficialResult): TiedEntry[] {
  return tied.filter(({ region, district, party, id, candidate, max }) => {
    const inRegion = (parts ?? []).flatMap((part) =>
      part.region === region && !part.reason ? part.districts : [],
    );
    const won = sumOf(
      district === undefined ? inRegion : [district],
      (name) => own(own(official.seats, name), party!) ?? 0,
    );
    if (step !== 'candidates') return won >= max;
    // It holds only where the list wins the same seats here.
    const elected = own(own(official.elected, district!), party!) ?? [];
    return (
      elected.length === own(own(seats, district!), party!) &&
      elected.some((each) => (id === undefined ? each.name === candidate : each.id === id))
    );
  });
}

/** None where the winners make no legal outcome. */
function ifLegal(election: Election): Result | undefined {
  try {
    return allocate(election);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
