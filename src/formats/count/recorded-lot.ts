import { own } from '../../election/records.js';
import type { Election } from '../../election/types.js';
import { say } from '../../language/language.js';
import { exportWords } from '../../language/words.js';
import { allocate } from '../../law/allocate.js';
import type { Findings } from '../findings.js';
import type { OfficialResult } from '../types.js';

/**
 * Where candidates tie for a list's last seat and the export says which of them is elected, the office has drawn
 * that lot. It holds only where the list wins the same seats here.
 */
export function withRecordedLot(election: Election, official: OfficialResult, findings: Findings): Election {
  const result = allocate(election);
  if (result.status !== 'lot-required' || result.step !== 'candidates') return election;
  const winners = result.tied.filter(({ district, party, id }) => {
    const elected = own(own(official.elected, district!), party!) ?? [];
    const seats = own(own(result.seats, district!), party!);
    return id !== undefined && elected.length === seats && elected.some((each) => each.id === id);
  });
  const fits = result.draws.every(
    ({ district, party, min }) =>
      winners.filter((each) => each.district === district && each.party === party).length === min,
  );
  if (!fits) return election;
  const names = winners.map(({ candidate }) => candidate!);
  findings.notice({}, say(exportWords).recordedLot(names));
  const lot = { step: 'candidates' as const, winners: winners.map(({ min, max, ...winner }) => winner) };
  return { ...election, lots: [...(election.lots ?? []), lot] };
}
