import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { titleIn } from '../../election/names.js';
import type { Localized } from '../../language/language.js';
import { setupWords } from '../../language/words.js';
import { UPLOAD_MEGABYTES } from '../http/limits.js';
import type { Summary } from '../http/views.js';
import { call, encodeFiles, useLoaded, useTask } from './client.js';
import { useTools } from './context.js';
import { remembered } from './device.js';
import { Badge, Field, Heading, sent, Waiting } from './parts.js';
import { NO_SWITCHES, TablePreview, usePreview } from './preview.js';
import { ChecksChoice, LanguagesChoice, RuleSetOptions } from './setup-choices.js';

/** What the reader said of the file, for the set-up screen. */
export const noticesOf = (election: string) =>
  remembered<Localized[]>('sessionStorage', `notices/${election}`);

/** With `passThrough`, the only election opens at once. */
export function Elections({ passThrough }: { passThrough: boolean }): JSX.Element {
  const { w, may, language } = useTools();
  const loaded = useLoaded<Summary[]>('elections', true);
  const only = passThrough && loaded.value?.length === 1 ? loaded.value[0]!.id : undefined;
  const [start] = useState(location.hash);
  useEffect(() => {
    // Someone who has followed a link meanwhile stays where it led.
    if (only && location.hash === start) location.replace(`#/elections/${only}`);
  }, [only, start]);
  if (!loaded.value || only) return <Waiting loaded={loaded} />;
  return (
    <>
      <Heading title={w.elections}>
        {may('create-election') && (
          <a class="button primary" href="#/new">
            {w.newElection}
          </a>
        )}
      </Heading>
      {loaded.value.length === 0 && <p>{w.noElections}</p>}
      {loaded.value.toReversed().map(({ id, title, names, date, state, approvedCount, circleCount }) => (
        <a key={id} class="card election" href={`#/elections/${id}`}>
          <b>{titleIn({ title, names }, language)}</b>
          <Badge state={state} />
          <span class="soft">
            {[date, w.progress(approvedCount, circleCount)].filter(Boolean).join(' · ')}
          </span>
        </a>
      ))}
    </>
  );
}

function chosenIn(fields: FormData): File[] {
  return (fields.getAll('files') as File[]).filter(({ name }) => name !== '');
}

export function NewElection(): JSX.Element {
  const { w, language } = useTools();
  const task = useTask();
  const [checks, setChecks] = useState({ additionalVotes: true, unchangedBallots: false, secondEntry: true });
  const [languages, setLanguages] = useState([language]);
  const [hasFiles, setHasFiles] = useState(false);
  const m = setupWords[language];
  const form = useRef<HTMLFormElement>(null);
  const shown = usePreview('tables', UPLOAD_MEGABYTES.setup);
  const look = (switches = shown.switches): Promise<void> => {
    const fields = new FormData(form.current!);
    const options = {
      rules: fields.get('rules') || undefined,
      seats: Number(fields.get('seats')) || undefined,
    };
    setHasFiles(chosenIn(fields).length > 0);
    return shown.look(chosenIn(fields), switches, options);
  };
  const create = async (fields: FormData): Promise<void> => {
    const given = (name: string): string | undefined => String(fields.get(name) ?? '').trim() || undefined;
    const files = chosenIn(fields);
    const { id, notices } = await call<{ id: string; notices: Localized[] }>('POST', 'elections', {
      files: files.length > 0 ? await encodeFiles(files, UPLOAD_MEGABYTES.setup) : undefined,
      languages,
      checks,
      ...shown.switches,
      title: given('title'),
      rules: given('rules'),
      election: given('election'),
      seats: given('seats') && Number(given('seats')),
    });
    noticesOf(id).set(notices);
    location.hash = `#/elections/${id}`;
  };
  return (
    <form ref={form} class="card medium" onSubmit={sent((fields) => task.run(() => create(fields)))}>
      <Heading title={w.newElection} />
      <Field label={w.files} hint={`${w.filesHint} ${m.withoutFiles}`}>
        {(link) => <input {...link} name="files" type="file" multiple onChange={() => look(NO_SWITCHES)} />}
      </Field>
      <Field label={w.title} hint={hasFiles ? w.asInFile : undefined}>
        {(link) => <input {...link} name="title" required={!hasFiles} maxLength={200} />}
      </Field>
      <Field label={w.rules}>
        {(link) => (
          <select {...link} name="rules" required={!hasFiles} onChange={() => look()}>
            <option value="">{hasFiles ? w.rulesOfFile : m.choose}</option>
            <RuleSetOptions />
          </select>
        )}
      </Field>
      <Field label={w.size} hint={hasFiles ? w.sizeHint : m.sizeHint}>
        {(link) => (
          <input {...link} name="seats" onChange={() => look()} inputMode="numeric" pattern="[1-9]\d*" />
        )}
      </Field>
      {hasFiles && (
        <Field label={w.whichElection} hint={w.whichElectionHint}>
          {(link) => <input {...link} name="election" maxLength={200} />}
        </Field>
      )}
      <LanguagesChoice languages={languages} change={setLanguages} />
      <ChecksChoice checks={checks} change={setChecks} />
      <TablePreview {...shown} trouble={task.trouble} onSwitch={look} />
      <button type="submit" class="primary" aria-busy={task.busy}>
        {hasFiles ? w.create : m.startEmpty}
      </button>
    </form>
  );
}
