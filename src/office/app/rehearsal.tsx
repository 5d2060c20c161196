// The rehearsal's link carries its passwords. Switching roles is an ordinary sign-in with one of them.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { accountWords, bundleWords, type OfficeWords } from '../../language/words.js';
import type { Board, SessionView } from '../http/views.js';
import { REHEARSAL_ACCOUNTS } from '../workflow/machine.js';
import { REPLAYED } from '../workflow/names.js';
import { PRACTICE } from '../workflow/practice.js';
import { call, type Loaded, type Trouble, useTask } from './client.js';
import { useTools } from './context.js';
import { remembered } from './device.js';
import { mayLeave } from './leaving.js';
import { outboxOf } from './outbox.js';
import { Alert, Dialog } from './parts.js';
import { ReplayButton } from './projection.js';
import { CodeField } from './second-factor.js';

type Player = (typeof REHEARSAL_ACCOUNTS)[number];

const passwords = remembered<string[]>('sessionStorage', 'rehearsal');

function signInAs(name: Player, code?: string): Promise<SessionView> {
  return call('POST', 'session', {
    name,
    password: passwords.get()![REHEARSAL_ACCOUNTS.indexOf(name)],
    code,
  });
}

export async function takeRehearsalLink(): Promise<void> {
  if (!location.hash.startsWith('#/roles/')) return;
  passwords.set(location.hash.slice('#/roles/'.length).split('.'));
  history.replaceState(null, '', '#/');
  try {
    if ((await call<SessionView>('GET', 'session')).rehearsal) await signInAs('clerk');
  } catch {
    // An old link: the sign-in screen follows.
    passwords.set(undefined);
  }
}

function nextStep({ state, circles }: Board): keyof OfficeWords['steps'] | undefined {
  const any = (...states: string[]): boolean => circles.some(({ state }) => states.includes(state));
  if (any('differing')) return 'differing';
  if (any('second-entry')) return 'second-entry';
  if (state === 'counting') return any('open', 'returned') ? 'enter' : 'approve';
  return state === 'ready' || state === 'allocated' || state === 'published' ? state : undefined;
}

export function RehearsalBar({
  session,
  board,
}: {
  session: Loaded<SessionView>;
  board?: Board;
}): JSX.Element {
  const { w, account, may, central, language } = useTools();
  const [asked, setAsked] = useState<Player>();
  const task = useTask();
  const step = board && nextStep(board);
  const switchTo = async (role: Player, code?: string): Promise<void> => {
    if (!mayLeave()) return;
    if (account) await outboxOf(account.name).send();
    const view = await signInAs(role, code);
    location.hash = board ? `#/elections/${board.id}` : '#/';
    session.set(view);
  };
  const { practice } = bundleWords[language];
  const startPractice = async (): Promise<void> => {
    const { circle } = await call<{ circle: string }>('POST', 'rehearsal/practice');
    // The account has a circle more.
    await session.reload();
    location.hash = `#/elections/${PRACTICE}/circles/${circle}/bundles/1`;
  };
  const choose = (role: Player): Promise<void> =>
    switchTo(role).catch((trouble: Trouble) => {
      if (trouble.code !== 'code-required') throw trouble;
      setAsked(role);
    });
  return (
    <>
      <div class="rehearsal">
        <b>{w.rehearsal}</b>
        <span>
          {board?.id === PRACTICE && step === 'enter' ? practice.next : step ? w.steps[step] : w.notReal}
        </span>
        {central && board?.id !== REPLAYED && <ReplayButton />}
        {may('type-ballot') && board?.id !== PRACTICE && (
          <button type="button" onClick={() => task.run(startPractice)}>
            {practice.start}
          </button>
        )}
        {passwords.get() && (
          <fieldset class="roles" aria-label={w.switchRole}>
            {REHEARSAL_ACCOUNTS.slice(0, passwords.get()!.length).map((role) => (
              <button
                key={role}
                type="button"
                aria-pressed={account?.name === role}
                onClick={() => task.run(() => choose(role))}
              >
                {role === 'second-clerk' ? w.secondClerk : w.roles[role]}
              </button>
            ))}
          </fieldset>
        )}
      </div>
      <Alert trouble={task.trouble} />
      {asked && (
        <Dialog
          title={w.switchRole}
          confirm={accountWords[language].signIn}
          act={(fields) => switchTo(asked, String(fields.get('code')))}
          onClose={() => setAsked(undefined)}
        >
          <CodeField signingIn />
        </Dialog>
      )}
    </>
  );
}
