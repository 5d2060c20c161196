// Who may type, and see, which entry of a circle. The server, the audit and the screens all ask here.
import type { Account, Checks, Circle } from './model.js';

type Typed = Pick<Circle, 'state' | 'enteredBy' | 'secondEnteredBy'>;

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
  return !isCentral(account) && !typedFirst(account.name, circle);
}

/** Whether the first entry is kept from this clerk, who may yet type the second. */
export function isHiddenFrom(account: Account, circle: Typed, { checks }: { checks?: Checks }): boolean {
  return (
    checks?.secondEntry === true &&
    circle.enteredBy.length > 0 &&
    circle.state !== 'submitted' &&
    circle.state !== 'approved' &&
    mayEnterSecond(account, circle)
  );
}
