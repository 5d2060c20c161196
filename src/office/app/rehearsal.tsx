// The rehearsal's link carries its four passwords. Switching roles is an ordinary sign-in with one of them.
import type { JSX } from 'preact';
import type { OfficeWords } from '../../language/words.js';
import type { Board, SessionView } from '../http/views.js';
import { ROLES, type Role } from '../workflow/machine.js';
import { call, type Loaded, useTask } from './client.js';
import { remembered, useTools } from './context.js';
import { Alert } from './parts.js';

const passwords = remembered<string[]>('sessionStorage', 'rehearsal');

function signInAs(role: Role): Promise<SessionView> {
  return call('POST', 'session', { name: role, password: passwords.get()![ROLES.indexOf(role)] });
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
  if (state === 'counting')
    return circles.some(({ state }) => state === 'open' || state === 'returned') ? 'enter' : 'approve';
  return state === 'ready' || state === 'allocated' || state === 'published' ? state : undefined;
}

export function RehearsalBar({
  session,
  board,
}: {
  session: Loaded<SessionView>;
  board?: Board;
}): JSX.Element {
  const { w, account } = useTools();
  const task = useTask();
  const step = board && nextStep(board);
  const switchTo = async (role: Role): Promise<void> => {
    const view = await signInAs(role);
    location.hash = board ? `#/elections/${board.id}` : '#/';
    session.set(view);
  };
  return (
    <>
      <div class="rehearsal">
        <b>{w.rehearsal}</b>
        <span>{step ? w.steps[step] : w.notReal}</span>
        {passwords.get() && (
          <fieldset class="roles" aria-label={w.switchRole}>
            {ROLES.map((role) => (
              <button
                key={role}
                type="button"
                aria-pressed={account?.name === role}
                onClick={() => task.run(() => switchTo(role))}
              >
                {w.roles[role]}
              </button>
            ))}
          </fieldset>
        )}
      </div>
      <Alert trouble={task.trouble} />
    </>
  );
}
