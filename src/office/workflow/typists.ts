// Who may type, and see, which entry of a circle. The server, the audit and the screens all ask here.
import type { Account, Checks, Circle } from './model.js';

type Typed = Pick<Circle, 'state' | 'byBallots' | 'enteredBy' | 'secondEnteredBy' | 'seenBy' | 'comparison'>;

/** Every role but the clerk's sees all figures. */
export function isCentral({ roles }: Pick<Account, 'roles'>): boolean {
  return roles.some((role) => role !== 'clerk');
}

export function typedSecond(name: string, { secondEnteredBy }: Typed): boolean {
  return secondEnteredBy?.includes(name) === true;
}

export function typedFirst(name: string, circle: Typed): boolean {
  return circle.enteredBy.includes(name) && !typedSecond(name, circle);
}

/** Only who has had no way to see the first entry. */
export function mayEnterSecond(account: Account, circle: Typed): boolean {
  return !isCentral(account) && !typedFirst(account.name, circle) && !circle.seenBy?.includes(account.name);
}

/**
 * Whether the first entry is kept from this clerk. Any circle can come back for a correction, so that holds for as
 * long as they may type a second entry. Only figures that they have just typed themselves are no secret.
 */
export function isHiddenFrom(account: Account, circle: Typed, { checks }: { checks?: Checks }): boolean {
  const isOwn = circle.comparison?.by === account.name && circle.state !== 'differing';
  return (
    checks?.secondEntry === true &&
    !circle.byBallots &&
    circle.enteredBy.length > 0 &&
    !isOwn &&
    mayEnterSecond(account, circle)
  );
}

/** Those of a circle's clerks who can type its second entry. */
export function secondTypists(clerks: readonly Account[], circle: Typed): Account[] {
  return clerks.filter(
    (account) => !account.disabled && account.roles.includes('clerk') && mayEnterSecond(account, circle),
  );
}
