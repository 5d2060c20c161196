import type { Result } from '../election/result.js';
import { allocate, FOR_PEOPLE } from '../law/allocate.js';

/**
 * What `explain` and `compare` print as JSON. At a tie or a dead end that is the result document, as
 * from `allocate`. A tie among candidates moves no seat, so the analysis is added to it.
 */
export function withResult(analysis: { result: Result }): object {
  const { result, ...findings } = analysis;
  if (result.status === 'complete') return analysis;
  const document = allocate(result.election, FOR_PEOPLE);
  return result.seats ? { ...document, ...findings } : document;
}
