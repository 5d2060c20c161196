import { InputError } from '../../election/input-error.js';
import { inEveryLanguage, type Localized, localize } from '../../language/language.js';
import { type WorkflowWords, workflowWords } from '../../language/words.js';
import { describeWithoutPath } from '../../report/screen.js';
import type { Finding, Warning } from './model.js';

/** The codes of the API's errors, which are stable, with their HTTP status. */
export const STATUS = {
  'bad-request': 400,
  'not-signed-in': 401,
  'wrong-password': 401,
  'code-required': 401,
  'wrong-code': 401,
  forbidden: 403,
  'second-factor-required': 403,
  'own-entry': 403,
  'cross-site': 403,
  'not-found': 404,
  stale: 409,
  'wrong-state': 409,
  'name-taken': 409,
  'last-administrator': 409,
  'too-large': 413,
  'unsupported-type': 415,
  'bad-input': 422,
  'figures-wrong': 422,
  'warnings-unacknowledged': 422,
  'trial-delivery': 422,
  'too-many-attempts': 429,
  fault: 500,
  'not-verified': 500,
  stopping: 503,
  'storage-fault': 507,
  'disk-full': 507,
} as const;
export type RefusalCode = keyof typeof STATUS;

/** A request that the office turns down. Nothing has changed. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: RefusalCode,
    readonly text: Localized,
    readonly problems: (Finding | Warning)[] = [],
  ) {
    super(text.en);
  }
}

export function refusal(
  code: RefusalCode,
  sentence: (m: WorkflowWords) => string,
  problems?: (Finding | Warning)[],
): Refusal {
  return new Refusal(code, localize(workflowWords, sentence), problems);
}

export function found<Value>(value: Value | undefined): Value {
  if (value === undefined) throw refusal('not-found', (m) => m.notFound);
  return value;
}

/** Bad input as the office tells of it. Any other error stays as it is. */
export function asRefusal(error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  const problems = error.problems.map((problem) => {
    const text = inEveryLanguage((language) => describeWithoutPath(problem, language));
    return { code: problem.code, field: problem.place.path ?? '', text };
  });
  return refusal('bad-input', (m) => m.badInput, problems);
}
