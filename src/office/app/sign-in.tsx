import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { localize } from '../../language/language.js';
import { officeWords } from '../../language/words.js';
import type { SessionView } from '../http/views.js';
import { call, type Loaded, Trouble, useTask } from './client.js';
import { useTools } from './context.js';
import { Alert, Field, Heading, sent, useOffer } from './parts.js';

export function SignIn({ session }: { session: Loaded<SessionView> }): JSX.Element {
  const { w, language } = useTools();
  const task = useTask();
  const first = useOffer<HTMLInputElement>();
  const signIn = async (fields: FormData): Promise<void> =>
    session.set(await call('POST', 'session', Object.fromEntries(fields)));
  return (
    <form class="card narrow" onSubmit={sent((fields) => task.run(() => signIn(fields)))}>
      <Heading title={w.signIn} />
      <Field label={w.accountName}>
        {(link) => (
          <input {...link} ref={first} name="name" required autocomplete="username" autocapitalize="none" />
        )}
      </Field>
      <Field label={w.password}>
        {(link) => (
          <input {...link} name="password" type="password" required autocomplete="current-password" />
        )}
      </Field>
      <Alert trouble={task.trouble} />
      <div class="row apart">
        <button type="submit" class="primary" aria-busy={task.busy}>
          {w.signIn}
        </button>
        <a href={`/index.${language}.html`}>{w.publicPage}</a>
      </div>
    </form>
  );
}

export function Password({ session }: { session: Loaded<SessionView> }): JSX.Element {
  const { w, account } = useTools();
  const task = useTask();
  const [done, setDone] = useState(false);
  const change = async (fields: FormData): Promise<void> => {
    const { current, password, again } = Object.fromEntries(fields);
    if (password !== again)
      throw new Trouble(
        'mismatch',
        localize(officeWords, (w) => w.passwordsDiffer),
      );
    session.set(await call('POST', 'session/password', { current, password }));
    setDone(true);
  };
  return (
    <form class="card narrow" onSubmit={sent((fields) => task.run(() => change(fields)))}>
      <Heading
        title={w.changePassword}
        over={`${account.name} · ${account.roles.map((role) => w.roles[role]).join(', ')}`}
      />
      {done ? (
        <p class="notice good" role="status">
          {w.passwordChanged}
        </p>
      ) : (
        <>
          <Field label={w.currentPassword}>
            {(link) => (
              <input {...link} name="current" type="password" required autocomplete="current-password" />
            )}
          </Field>
          <Field label={w.newPassword} hint={w.passwordRule}>
            {(link) => (
              <input
                {...link}
                name="password"
                type="password"
                required
                minLength={12}
                autocomplete="new-password"
              />
            )}
          </Field>
          <Field label={w.repeatPassword}>
            {(link) => <input {...link} name="again" type="password" required autocomplete="new-password" />}
          </Field>
          <Alert trouble={task.trouble} />
          <button type="submit" class="primary" aria-busy={task.busy}>
            {w.changePassword}
          </button>
        </>
      )}
    </form>
  );
}
