import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { accountWords } from '../../language/words.js';
import type { Enrolled, Enrolment } from '../http/routes/sessions.js';
import type { SessionView } from '../http/views.js';
import { call, type Loaded, useTask } from './client.js';
import { useTools } from './context.js';
import { Alert, Field, sent, useOffer } from './parts.js';

/** Setting one up: the password, then the app's first code, then the recovery codes. */
export function SecondFactor({
  session,
  first,
}: {
  session: Loaded<SessionView>;
  first?: boolean;
}): JSX.Element {
  const { w, language, account } = useTools();
  const a = accountWords[language];
  const task = useTask();
  const field = useOffer<HTMLInputElement>(first === true);
  const [enrolment, setEnrolment] = useState<Enrolment>();
  const [enrolled, setEnrolled] = useState<Enrolled>();
  const step = <Answer,>(path: string, then: (answer: Answer) => void) =>
    sent((fields) => task.run(() => call<Answer>('POST', path, Object.fromEntries(fields)).then(then)));

  if (enrolled) {
    const { recoveryCodes, ...view } = enrolled;
    // Only now, since the new view would take a first screen away, and the codes with it.
    const finish = (): void => {
      setEnrolled(undefined);
      setEnrolment(undefined);
      session.set(view);
    };
    return (
      <section class="recovery">
        <p class="notice good" role="status">
          {a.factorSet}
        </p>
        <h2>{a.recoveryCodesOf(account.name)}</h2>
        <p>{a.keepCodes}</p>
        <ul>
          {recoveryCodes.map((code) => (
            <li key={code}>
              <code>{code}</code>
            </li>
          ))}
        </ul>
        <div class="row">
          <button type="button" class="primary" onClick={finish}>
            {a.codesKept}
          </button>
          <button type="button" onClick={() => print()}>
            {a.print}
          </button>
        </div>
      </section>
    );
  }
  if (enrolment)
    return (
      <form key="confirm" onSubmit={step('session/second-factor/confirm', setEnrolled)}>
        <p>{a.scan}</p>
        <QrCode rows={enrolment.qrCode} label={a.qrCode} />
        <p class="note">
          {a.orType} <code class="secret">{enrolment.secret.replace(/.{4}(?=.)/g, '$& ')}</code>
          <a href={enrolment.uri}>{a.openApp}</a>
        </p>
        <CodeField />
        <Alert trouble={task.trouble} />
        <div class="row">
          <button type="submit" class="primary" aria-busy={task.busy}>
            {a.confirmCode}
          </button>
          <button type="button" onClick={() => task.run(async () => setEnrolment(undefined))}>
            {w.cancel}
          </button>
        </div>
      </form>
    );
  const left = session.value!.recoveryCodesLeft;
  return (
    <form onSubmit={step('session/second-factor', setEnrolment)}>
      <p>{left === undefined ? a.aboutFactor : `${a.hasFactor} ${a.codesLeft(left)}`}</p>
      <Field label={a.yourPassword}>
        {(link) => (
          <input
            {...link}
            ref={field}
            name="password"
            type="password"
            required
            autocomplete="current-password"
          />
        )}
      </Field>
      <Alert trouble={task.trouble} />
      <button type="submit" class={first ? 'primary' : undefined} aria-busy={task.busy}>
        {left === undefined ? a.setUp : a.setUpAgain}
      </button>
    </form>
  );
}

/** At signing in it takes a recovery code too, so a phone must offer letters. */
export function CodeField({ signingIn }: { signingIn?: boolean }): JSX.Element {
  const a = accountWords[useTools().language];
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current!.focus({ preventScroll: !signingIn }), []);
  return (
    <Field label={a.code} hint={signingIn ? a.codeOrRecovery : a.codeHint}>
      {(link) => (
        <input
          {...link}
          ref={field}
          name="code"
          required
          maxLength={100}
          inputMode={signingIn ? 'text' : 'numeric'}
          autocomplete="one-time-code"
          autocapitalize="none"
          spellcheck={false}
        />
      )}
    </Field>
  );
}

function QrCode({ rows, label }: { rows: string[]; label: string }): JSX.Element {
  const runs = rows.flatMap((row, y) =>
    [...row.matchAll(/1+/g)].map(({ index, 0: run }) => `M${index} ${y + 0.5}h${run.length}`),
  );
  return (
    <svg class="qr" role="img" aria-label={label} viewBox={`0 0 ${rows.length} ${rows.length}`}>
      <rect width="100%" height="100%" fill="#fff" />
      <path d={runs.join('')} stroke="#000" shape-rendering="crispEdges" />
    </svg>
  );
}
