// Recording a change of the term. It offers only the people whom the event can concern, and shows what follows first.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { own } from '../../election/records.js';
import { successionOf } from '../../election/succession.js';
import {
  EVENTS,
  type Members,
  PARTICULARS,
  type Person,
  type TermChange,
  type TermEvent,
} from '../../election/term.js';
import { officeTermWords, termWords } from '../../language/words.js';
import { formatDay, TermAccount } from '../../report/describe/term.js';
import type { TermView } from '../http/routes/term.js';
import { call, useTask } from './client.js';
import { useTools } from './context.js';
import { useKept } from './leaving.js';
import { Alert, Dialog, Field, sent } from './parts.js';

type Subject = Pick<TermChange, 'district' | 'party' | 'id' | 'position'> & { candidate?: string };
type Typed = Partial<Record<keyof TermChange | 'subject', string>>;

/** Whom an event can concern, list by list. For `fills`, the lists with an open seat. */
function subjectsOf(
  { members, election }: TermView,
  event: TermEvent,
): { subject: Subject; waits?: boolean }[] {
  if (event === 'fills') {
    const open = members.open.filter(({ next }) => next !== 'lot');
    const lists = new Map(
      open.map(({ district, party }) => [
        JSON.stringify([district, party]),
        { district, party: party ?? undefined },
      ]),
    );
    return [...lists.values()].map((subject) => ({ subject }));
  }
  return election.districts.flatMap(({ name: district }) => {
    const [sitting = {}, waiting = {}] = [own(members.members, district), own(members.substitutes, district)];
    return [...new Set([...Object.keys(sitting), ...Object.keys(waiting)])].flatMap((party) => {
      const [seated = [], line = []] = [own(sitting, party), own(waiting, party)];
      const of =
        (waits: boolean) =>
        ({ name, id, position }: Person) => {
          // An amended list may give someone another place, so that is named only among namesakes.
          const namesakes = [...seated, ...line].filter((other) => other.name === name).length > 1;
          return {
            subject: {
              district,
              party: party || undefined,
              candidate: name,
              id,
              ...(namesakes && { position }),
            },
            waits,
          };
        };
      const substitutes = line.filter(({ tied }) => event === 'leaves' || (event === 'drawn' && tied));
      return [...(event === 'drawn' ? [] : seated.map(of(false))), ...substitutes.map(of(true))];
    });
  });
}

export function ChangeForm(props: {
  path: string;
  view: TermView;
  onRecorded(view: TermView): void;
}): JSX.Element {
  const { path, view } = props;
  const { language } = useTools();
  const [w, { fields, events }] = [officeTermWords[language], termWords[language]];
  const account = new TermAccount(view.election, language);
  const [typed = {}, keep] = useKept<Typed>(path);
  const task = useTask();
  const [asked, setAsked] = useState<{ change: TermChange; seen: TermView; after: Members }>();
  const { date = view.today, subject = '' } = typed;
  const event = (typed.event ?? 'leaves') as TermEvent;
  const subjects = subjectsOf(view, event);
  const mayReturn = event === 'declines' && !successionOf(view.election).declinesForGood;
  const bind = (field: keyof Typed, value = typed[field] ?? '') => ({
    value,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      keep({ ...typed, [field]: currentTarget.value }),
  });
  const text = (field: keyof TermChange, more: object = {}, hint?: string): JSX.Element => (
    <Field key={field} label={fields[field]} hint={hint}>
      {(link) => <input {...link} {...bind(field)} maxLength={200} autocomplete="off" {...more} />}
    </Field>
  );

  const preview = async (): Promise<void> => {
    const given = [
      ...(event === 'fills' ? (['candidate', 'id', ...PARTICULARS] as const) : []),
      'reason' as const,
    ];
    const change: TermChange = {
      date,
      event,
      ...JSON.parse(subject),
      ...(mayReturn && typed.forGood && { forGood: true }),
    };
    for (const field of given) {
      const value = typed[field]?.trim();
      if (value) Object.assign(change, { [field]: field === 'birthYear' ? Number(value) : value });
    }
    setAsked({ change, seen: view, after: await call('POST', `${path}/preview`, { change }) });
  };
  const record = async (): Promise<void> => {
    const { version, publication } = asked!.seen;
    props.onRecorded(await call('POST', `${path}/changes`, { version, publication, change: asked!.change }));
    keep(undefined);
  };

  return (
    <section class="card">
      <form onSubmit={sent(() => task.run(preview))}>
        <h2>{w.record}</h2>
        <div class="row">
          <Field label={fields.event}>
            {(link) => (
              <select {...link} {...bind('event', event)}>
                {EVENTS.map((each) => (
                  <option key={each} value={each}>
                    {w.someone(events[each])}
                  </option>
                ))}
              </select>
            )}
          </Field>
          <Field label={event === 'fills' ? w.openSeat : w.person}>
            {(link) => (
              <select {...link} {...bind('subject')} required>
                <option value="">{subjects.length > 0 ? w.choose : w.nobody}</option>
                {subjects.map(({ subject, waits }) => {
                  const { candidate, position } = subject;
                  const details = [
                    account.list(subject),
                    waits && w.waiting,
                    position && `${fields.position} ${position}`,
                  ];
                  return (
                    <option key={JSON.stringify(subject)} value={JSON.stringify(subject)}>
                      {[candidate, ...details].filter(Boolean).join(', ')}
                    </option>
                  );
                })}
              </select>
            )}
          </Field>
          <Field label={fields.date}>
            {(link) => <input {...link} {...bind('date', date)} type="date" required />}
          </Field>
        </div>
        {event === 'fills' && (
          <div class="row">
            {text('candidate', { required: true, pattern: '.*\\S.*' })}
            {PARTICULARS.map((field) =>
              text(field, field === 'birthYear' ? { inputMode: 'numeric', pattern: '[12]\\d{3}' } : {}),
            )}
            {text('id', {}, w.idHint)}
          </div>
        )}
        {mayReturn && (
          <label class="choice">
            <input
              type="checkbox"
              checked={!!typed.forGood}
              onChange={() => keep({ ...typed, forGood: typed.forGood ? '' : 'yes' })}
            />
            {w.forGood}
          </label>
        )}
        {text('reason', {}, w.notPublic)}
        <Alert trouble={task.trouble} />
        <button type="submit" class="primary" aria-busy={task.busy}>
          {w.preview}
        </button>
      </form>
      {asked && (
        <Dialog title={w.record} confirm={w.confirm} act={record} onClose={() => setAsked(undefined)}>
          <p>
            <b>{`${asked.change.candidate} ${events[asked.change.event]}`}</b>
            {` · ${account.list(asked.change)} · ${formatDay(asked.change.date, language)}`}
          </p>
          <Consequences view={asked.seen} after={asked.after} />
        </Dialog>
      )}
    </section>
  );
}

/** What would differ. A change with an early date can alter who moved up later. */
export function Consequences({ view, after }: { view: TermView; after: Members }): JSX.Element {
  const { language } = useTools();
  const w = officeTermWords[language];
  const account = new TermAccount(view.election, language);
  const facts = (members: Members): string[] => [
    ...members.moves.map((move) => `${formatDay(move.date, language)} · ${account.move(move)}`),
    ...members.open.map((seat) => `${w.openSeat} · ${account.list(seat)} · ${account.next(seat)}`),
    ...members.exhausted.map((list) => w.exhausted(account.list(list))),
  ];
  const [old, fresh] = [facts(view.members), facts(after)];
  const beyond = (some: string[], others: string[]): string[] =>
    some.filter(
      (fact, at) =>
        some.slice(0, at + 1).filter((each) => each === fact).length >
        others.filter((each) => each === fact).length,
    );
  const lines = [...beyond(fresh, old), ...beyond(old, fresh).map(w.noLonger)];
  return lines.length === 0 ? (
    <p>{w.noSeatChanges}</p>
  ) : (
    <ul>
      {lines.map((line, index) => (
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
}
