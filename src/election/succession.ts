// What each statute says of a seat that falls vacant. The articles are of the acts in statutes.ts.
import { own } from './records.js';
import { ruleSetOf } from './rule-sets.js';
import type { RuleSetName } from './rules.js';
import type { Next } from './term.js';
import type { Election } from './types.js';

export interface Succession {
  /** The article on moving up. */
  movingUp?: string;
  /** What a list's seat waits for when nobody can move up, and the article. */
  open: [Next, string?];
  /** The same for a seat that the list had no name for on election day, where that differs. */
  unnamed?: [Next, string];
  /** A substitute who declines once is not asked again. */
  declinesForGood?: true;
  /** So many months before the next election, the people are not called to vote on an open seat. */
  quietMonths?: number;
}

export const SUCCESSION = {
  'national-council': { movingUp: 'Art. 55', open: ['nomination', 'Art. 56'] },
  aargau: { movingUp: '§ 14b, 18', open: ['nomination', '§ 18a'] },
  'basel-landschaft': { movingUp: '§ 44', open: ['nomination', '§ 45'] },
  nidwalden: { movingUp: 'Art. 28', open: ['nomination', 'Art. 28, 29'], quietMonths: 6 },
  schaffhausen: { movingUp: 'SHR 161.111 § 47', open: ['nomination', 'SHR 161.111 § 48'] },
  grisons: { movingUp: 'Art. 31', open: ['signatory', 'Art. 32'], quietMonths: 12 },
  valais: { movingUp: 'Art. 160', open: ['substitute-deputy', 'Art. 157, 160'], quietMonths: 12 },
  schwyz: {
    movingUp: '§ 21',
    open: ['by-election', '§ 21'],
    unnamed: ['nomination', '§ 19'],
    quietMonths: 6,
  },
  uri: { movingUp: 'Art. 29', open: ['by-election', 'Art. 30'] },
  zug: { movingUp: '§ 49, 51', open: ['by-election', '§ 52'], declinesForGood: true, quietMonths: 6 },
} satisfies Partial<Record<RuleSetName, Succession>>;

/** Where we have not read the statute, we assume that substitutes move up, and say no more. */
export function successionOf(election: Pick<Election, 'rules'>): Succession {
  return own<Succession>(SUCCESSION, ruleSetOf(election) ?? '') ?? { open: ['unknown'] };
}
