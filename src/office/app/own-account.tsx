import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { localize } from '../../language/language.js';
import { type AccountWords, accountWords } from '../../language/words.js';
import type { SessionView } from '../http/views.js';
import { call, type Loaded, Trouble, useTask } from './client.js';
import { useTools } from './context.js';
import { Alert, Field, Heading, sent, useOffer } from './parts.js';
import { SecondFactor } from './second-factor.js';

type Props = { session: Loaded<SessionView> };

/** Whether `FirstSteps` must come before any other screen. */
export function hasFirstSteps(view: SessionView | undefined): boolean {
  return view?.mustChangePassword === true || view?.mustSetSecondFactor === true;
}

export function FirstSteps({ session }: Props): JSX.Element {
  const { language, account } = useTools();
  const a = accountWords[language];
  const password = session.value!.mustChangePassword;
  return (
    <div key={password} class="card narrow">
      <Heading title={password ? a.choosePassword : a.secondFactor} over={account.fullName} />
      <p>{password ? a.whyChoose : a.whyFactor}</p>
      {password ? <Password session={session} first /> : <SecondFactor session={session} first />}
    </div>
  );
}

export function OwnAccount({ session }: Props): JSX.Element {
  const { w, language, account } = useTools();
  const a = accountWords[language];
  const roles = account.roles.map((role) => w.roles[role]).join(', ');
  return (
    <div class="card narrow own">
      <Heading title={account.fullName} over={`${account.name} · ${roles}`} />
      <h2>{a.changePassword}</h2>
      <Password session={session} />
      <h2>{a.secondFactor}</h2>
      <SecondFactor session={session} />
    </div>
  );
}

/** Once only a few are left, on every screen. */
export function FewCodesLeft({ session }: Props): JSX.Element | null {
  const a = accountWords[useTools().language];
  const left = session.value?.recoveryCodesLeft;
  return left === undefined || left > 2 ? null : (
    <p class="notice warning wide">
      {a.codesLeft(left)} <a href="#/password">{a.setUpAgain}</a>
    </p>
  );
}

function Password({ session, first }: Props & { first?: boolean }): JSX.Element {
  const a = accountWords[useTools().language];
  const task = useTask();
  const field = useOffer<HTMLInputElement>(first === true);
  const [done, setDone] = useState(false);
  const change = async (fields: FormData): Promise<void> => {
    const { current, password, again } = Object.fromEntries(fields);
    const refuse = (sentence: (a: AccountWords) => string): never => {
      throw new Trouble('bad-input', localize(accountWords, sentence));
    };
    if (password !== again) refuse((a) => a.passwordsDiffer);
    if (password === current) refuse((a) => a.samePassword);
    session.set(await call('POST', 'session/password', { current, password }));
    setDone(!first);
  };
  if (done)
    return (
      <p class="notice good" role="status">
        {a.passwordChanged}
      </p>
    );
  return (
    <form onSubmit={sent((fields) => task.run(() => change(fields)))}>
      <Field label={a.currentPassword}>
        {(link) => (
          <input
            {...link}
            ref={field}
            name="current"
            type="password"
            required
            autocomplete="current-password"
          />
        )}
      </Field>
      <Field label={a.newPassword} hint={a.passwordRule}>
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
      <Field label={a.repeatPassword}>
        {(link) => <input {...link} name="again" type="password" required autocomplete="new-password" />}
      </Field>
      <Alert trouble={task.trouble} />
      <button type="submit" class="primary" aria-busy={task.busy}>
        {a.changePassword}
      </button>
    </form>
  );
}
