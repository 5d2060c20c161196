import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { say } from '../../language/language.js';
import { officeWords, secondEntryWords } from '../../language/words.js';
import type { CircleView } from '../http/views.js';
import { fieldsOf } from '../workflow/figures.js';
import { fieldLabels } from '../workflow/form.js';
import { typedFirst, typedSecond } from '../workflow/typists.js';
import { call, Trouble, useTask } from './client.js';
import { useTools } from './context.js';
import { Alert, Ask, Field, sent } from './parts.js';
import { SideBySide } from './sheet.js';
import { readCount } from './typed.js';

interface Props {
  path: string;
  circle: CircleView;
  show(circle: CircleView): void;
}

/** For a clerk who may yet type a second entry, while the circle is with others. */
export function NotYet({ path, circle, show }: Props): JSX.Element {
  const { account, language } = useTools();
  const m = secondEntryWords[language];
  const { state, version, enteredBy, lastForSecond } = circle;
  const typing = state === 'open' || state === 'returned';
  return (
    <div class="card outlook">
      <div class="row apart">
        <p role="status">
          {typing ? m.notYet(enteredBy.filter((name) => typedFirst(name, circle))) : m.keptFromYou}
        </p>
        {(typing || state === 'differing') && !typedSecond(account.name, circle) && (
          <Ask
            label={m.takeOver}
            text={m.takeOverText}
            act={() => call<CircleView>('POST', `${path}/take-over`, { version }).then(show)}
          >
            {lastForSecond && <p class="notice warning">{m.lastForSecond}</p>}
          </Ask>
        )}
      </div>
    </div>
  );
}

/** What a clerk should know before the first key. */
export function BeforeTyping({ path, circle, show }: Props): JSX.Element {
  const { language } = useTools();
  const m = secondEntryWords[language];
  const task = useTask();
  const { blind, correction, lastForSecond, rehearsed, version } = circle;
  const typeForMe = (): Promise<void> =>
    call<CircleView>('POST', `${path}/second-entry/rehearse`, { version }).then(show);
  return (
    <>
      {blind && correction && <p class="notice warning wide">{m.correction}</p>}
      {!blind && lastForSecond && <p class="notice warning wide">{m.lastForSecond}</p>}
      {blind && rehearsed && fieldsOf(circle.figures).every(([, value]) => value === null) && (
        <p>
          <button type="button" aria-busy={task.busy} onClick={() => task.run(typeForMe)}>
            {m.typeForMe}
          </button>
        </p>
      )}
      <Alert trouble={task.trouble} />
    </>
  );
}

/** Only the differences, each to be looked up in the protocol. Nothing is chosen beforehand. */
export function Decide({ path, circle, show, done }: Props & { done(): Promise<void> }): JSX.Element {
  const { w, n, account, language } = useTools();
  const m = secondEntryWords[language];
  const task = useTask();
  const [others, setOthers] = useState<Record<string, boolean>>({});
  const { version, ballot, figures, comparison } = circle;
  const open = new Map(comparison!.differences.map((difference) => [difference.field, difference]));
  const decide = async (fields: FormData): Promise<void> => {
    const decisions = [...open.keys()].map((field) => {
      const typed = String(fields.get(others[field] ? `other ${field}` : field));
      const value = readCount(typed);
      if (typeof value === 'number') return { field, value };
      throw new Trouble('unreadable', say(officeWords).unreadable(typed));
    });
    const reason = String(fields.get('reason')).trim() || undefined;
    await call('POST', `${path}/decide`, { version, decisions, reason });
    await done();
  };
  const choice = (field: string, text: string, value?: number | null): JSX.Element => (
    <label class="choice">
      <input
        type="radio"
        name={field}
        value={String(value)}
        required
        onChange={() => setOthers({ ...others, [field]: value === undefined })}
      />
      {text}
    </label>
  );
  return (
    <form class="card lot" onSubmit={sent((fields) => task.run(() => decide(fields)))}>
      <h2>{m.differ(open.size)}</h2>
      <p>{m.decideText}</p>
      {[...fieldLabels(ballot, figures, language)]
        .filter(([field]) => open.has(field))
        .map(([field, label]) => (
          <fieldset key={field} class="inline">
            <legend>{label}</legend>
            {choice(field, m.firstHas(n(open.get(field)!.first)), open.get(field)!.first)}
            {choice(field, m.secondHas(n(open.get(field)!.second)), open.get(field)!.second)}
            {choice(field, m.neither)}
            {others[field] && (
              <input
                name={`other ${field}`}
                aria-label={label}
                inputMode="numeric"
                autocomplete="off"
                required
              />
            )}
          </fieldset>
        ))}
      <Field label={m.remark} hint={w.noteHint}>
        {(link) => <input {...link} name="reason" maxLength={2000} autocomplete="off" />}
      </Field>
      <Alert trouble={task.trouble} />
      <div class="row">
        <button type="submit" class="primary" aria-busy={task.busy}>
          {m.decide}
        </button>
        {!typedSecond(account.name, circle) && (
          <button
            type="button"
            onClick={() =>
              task.run(() => call<CircleView>('POST', `${path}/withdraw`, { version }).then(show))
            }
          >
            {w.withdraw}
          </button>
        )}
      </div>
    </form>
  );
}

/** What the second entry brought to light, for the reviewer. */
export function Compared({ circle }: { circle: CircleView }): JSX.Element | null {
  const { time, language } = useTools();
  const m = secondEntryWords[language];
  if (!circle.comparison) return null;
  const { by, at, differences, decision } = circle.comparison;
  const rows = differences.map(
    ({ field, first, second, decided }) =>
      [field, [first, second, ...(decision ? [decided!] : [])]] as [string, number[]],
  );
  return (
    <div class="notice compared">
      <p>
        {m.compared(by, time(at), differences.length)} {decision && m.decided(decision.by, time(decision.at))}{' '}
        {decision?.reason && <q>{decision.reason}</q>}
      </p>
      {rows.length > 0 && (
        <SideBySide
          {...circle}
          heads={[m.first, m.second, ...(decision ? [m.decision] : [])]}
          rows={new Map(rows)}
        />
      )}
    </div>
  );
}
