import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { accountWords, unsentWords } from '../../language/words.js';
import type { SessionView } from '../http/views.js';
import { call, type Loaded, Trouble, useTask } from './client.js';
import { useTools } from './context.js';
import { accountsWithWork } from './outbox.js';
import { Alert, Field, Heading, sent, useOffer } from './parts.js';
import { CodeField } from './second-factor.js';

export function SignIn({ session }: { session: Loaded<SessionView> }): JSX.Element {
  const { w, language } = useTools();
  const a = accountWords[language];
  const task = useTask();
  const first = useOffer<HTMLInputElement>();
  const [asksCode, setAsksCode] = useState(false);
  const waiting = accountsWithWork();
  const signIn = async (fields: FormData): Promise<void> => {
    try {
      session.set(await call('POST', 'session', Object.fromEntries(fields)));
    } catch (error) {
      if (asksCode || !(error instanceof Trouble) || error.code !== 'code-required') throw error;
      setAsksCode(true);
    }
  };
  return (
    <form class="card narrow" onSubmit={sent((fields) => task.run(() => signIn(fields)))}>
      <Heading title={a.signIn} />
      {waiting.length > 0 && (
        <p class="notice warning" role="status">
          {unsentWords[language].keptFor(waiting)}
        </p>
      )}
      <Field label={a.accountName}>
        {(link) => (
          <input
            {...link}
            ref={first}
            name="name"
            required
            autocomplete="username"
            autocapitalize="none"
            onInput={() => setAsksCode(false)}
          />
        )}
      </Field>
      <Field label={a.password}>
        {(link) => (
          <input {...link} name="password" type="password" required autocomplete="current-password" />
        )}
      </Field>
      {asksCode && <CodeField signingIn />}
      <Alert trouble={task.trouble} />
      <div class="row apart">
        <button type="submit" class="primary" aria-busy={task.busy}>
          {a.signIn}
        </button>
        <a href={`/index.${language}.html`}>{w.publicPage}</a>
      </div>
    </form>
  );
}
