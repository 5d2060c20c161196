import { entry } from '../../election/records.js';
import type { Account, Checks } from './model.js';

/** Those who can sign in, by the ids of one election's circles. */
export function clerksByCircle(accounts: readonly Account[], election: string): Map<string, Account[]> {
  const clerks = new Map<string, Account[]>();
  for (const account of accounts.filter(({ roles, disabled }) => !disabled && roles.includes('clerk')))
    for (const own of account.circles)
      if (own.election === election) entry(clerks, own.circle, () => []).push(account);
  return clerks;
}

/** How many more a circle needs. A second entry takes two, and whoever has another role has seen the first. */
export function clerksLacking(clerks: readonly Account[] = [], checks?: Checks): number {
  if (!checks?.secondEntry) return clerks.length > 0 ? 0 : 1;
  return Math.max(2 - clerks.length, clerks.some(({ roles }) => roles.length === 1) ? 0 : 1);
}
