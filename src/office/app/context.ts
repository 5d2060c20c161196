import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { formatNumber, formatTime } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { bundleWords, type OfficeWords, officeWords } from '../../language/words.js';
import type { Board } from '../http/views.js';
import { type Action, mayDo } from '../workflow/machine.js';
import type { Account } from '../workflow/model.js';
import { isClerkOf } from '../workflow/turn.js';
import { isCentral, isHiddenFrom, mayEnterSecond, typedSecond } from '../workflow/typists.js';

export const Surroundings = createContext<{ language: Language; account: Account | null }>({
  language: 'de',
  account: null,
});

export interface Tools {
  language: Language;
  w: OfficeWords;
  /** Only the sign-in screen has none. */
  account: Account;
  may(action: Action): boolean;
  /** Whether the account may see all figures. */
  central: boolean;
  n(value: number | bigint | string | null): string;
  time(at: string): string;
}

export function useTools(): Tools {
  const { language, account } = useContext(Surroundings);
  return {
    language,
    w: officeWords[language],
    account: account!,
    may: (action) => mayDo(account?.roles ?? [], action),
    central: account !== null && isCentral(account),
    n: (value) => (value === null ? '–' : formatNumber(value, language)),
    time(at) {
      const today = new Date(at).toDateString() === new Date().toDateString();
      const style = { timeStyle: 'short', dateStyle: today ? undefined : 'medium' } as const;
      return formatTime(at, language, style);
    },
  };
}

/** What waits for this person, in the order in which to do it. */
export function tasksOf(
  board: Board,
  account: Account,
  language: Language,
): { name: string; href: string; kind: keyof OfficeWords['tasks'] | 'sample' }[] {
  const base = `#/elections/${board.id}`;
  const entered = board.circles.filter(({ enteredBy }) => enteredBy.includes(account.name));
  const circles = (state: string): Board['circles'] =>
    board.circles.filter((circle) => circle.state === state);
  const reviewing = account.roles.includes('reviewer');
  return [
    ...board.districts
      .filter(
        ({ id, state }) => reviewing && state === 'ready' && !entered.some(({ district }) => district === id),
      )
      .map(({ id, name }) => ({ name, href: `${base}/districts/${id}`, kind: 'district' as const })),
    ...circles('submitted')
      .filter((circle) => reviewing && !entered.includes(circle))
      .sort((a, b) => a.changed!.at.localeCompare(b.changed!.at))
      .map(({ id, name }) => ({ name, href: `${base}/circles/${id}`, kind: 'check' as const })),
    ...board.circles
      .filter(({ id }) => reviewing || isClerkOf(account, board.id, id))
      .flatMap(({ id, name, samples = [] }) =>
        samples
          .filter(({ enteredBy }) => !enteredBy.includes(account.name))
          .map(({ number }) => ({
            name: `${name}, ${bundleWords[language].bundle(number)}`,
            href: `${base}/circles/${id}/bundles/${number}`,
            kind: 'sample' as const,
          })),
      ),
    ...(['differing', 'returned', 'second-entry', 'open'] as const).flatMap((kind) =>
      circles(kind)
        .filter(({ id }) => isClerkOf(account, board.id, id))
        .filter((circle) =>
          kind === 'second-entry'
            ? mayEnterSecond(account, circle)
            : (kind === 'differing' && typedSecond(account.name, circle)) ||
              !isHiddenFrom(account, circle, board),
        )
        .map(({ id, name }) => ({ name, href: `${base}/circles/${id}`, kind })),
    ),
  ];
}
