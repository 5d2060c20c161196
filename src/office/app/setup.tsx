import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { differingRules, resolveRules } from '../../election/check/rules.js';
import { checkElection } from '../../election/check.js';
import { own } from '../../election/records.js';
import { series } from '../../language/format.js';
import { setupWords } from '../../language/words.js';
import { describeRules } from '../../report/describe/rules.js';
import type { SetupView } from '../http/views.js';
import type { Plan } from '../workflow/setup.js';
import { Back, type OfBoard, ProjectionLink } from './board.js';
import { call, type Loaded, useLoaded, useTask } from './client.js';
import { useTools } from './context.js';
import { noticesOf } from './elections.js';
import { DeadEnd, LotForm } from './lot.js';
import { Alert, Ask, Badge, Field, Heading, MainAction, Sentences, Waiting } from './parts.js';
import { ChecksChoice, LanguagesChoice, RuleSetOptions } from './setup-choices.js';
import { DistrictEditor } from './setup-district.js';
import { type DistrictRow, formOf, hasPopulations, newRow, planOf, type SetupForm } from './setup-form.js';
import { Translations } from './setup-names.js';
import { Add, CorrectName, type Editing, EditingContext, Rows } from './setup-rows.js';

const MOST_WARNINGS = 30;

export function SetupScreen(props: OfBoard): JSX.Element {
  const { board } = props;
  const { w } = useTools();
  const loaded = useLoaded<SetupView>(`elections/${board.id}/setup`);
  if (!loaded.value) return <Waiting loaded={loaded} />;
  const open = board.state === 'setup';
  return (
    <>
      <Heading title={open ? board.title : w.setup} over={open ? w.setup : <Back board={board} />}>
        <Badge state={board.state} />
        <span class="links">
          <ProjectionLink board={board} />
        </span>
      </Heading>
      <Editor {...props} key={open && loaded.value.version} view={loaded.value} loaded={loaded} />
    </>
  );
}

function Editor({
  board,
  live,
  view,
  loaded,
}: OfBoard & { view: SetupView; loaded: Loaded<SetupView> }): JSX.Element {
  const { w, may, language } = useTools();
  const task = useTask();
  const m = setupWords[language];
  const { id, version, setup, seats, warnings } = view;
  const saved = useMemo(() => formOf(setup), [setup]);
  const [edited, setForm] = useState<SetupForm>();
  const form = edited ?? saved;
  const open = board.state === 'setup';
  const editable = open && may('edit-setup');
  const dirty = edited !== undefined && JSON.stringify(edited) !== JSON.stringify(saved);
  const populations = hasPopulations(setup);
  const notices = (open && noticesOf(id).get()) || [];
  const { size } = checkElection(setup.election, { needs: 'structure', recordedRules: view.rules });
  const today = resolveRules(form.rules || setup.election.rules);
  const rules = open ? today : view.rules;

  const ruleText = describeRules(rules, language).join(' ');

  const put = async (plan: Plan): Promise<void> => {
    const stored = await call<SetupView>('PUT', `elections/${id}/setup`, { version, setup: plan });
    noticesOf(id).set(undefined);
    await live.reload();
    loaded.set(stored);
  };
  const act = async (action: string, next: string): Promise<void> => {
    live.set(await call('POST', `elections/${id}/${action}`, { version }));
    location.hash = next;
  };
  const bind = (key: 'title' | 'date' | 'rules' | 'seats') => ({
    value: form[key],
    disabled: !editable,
    onInput: (event: Event) => setForm({ ...form, [key]: (event.currentTarget as HTMLInputElement).value }),
  });
  const correction: Editing['correction'] = {
    text: ['counting', 'ready'].includes(board.state) ? m.correctText : `${m.correctText} ${m.correctLate}`,
    async send(bearer, name, reason) {
      live.set(
        await call('POST', `elections/${id}/correct-name`, {
          version: board.version,
          ...bearer,
          name,
          reason,
        }),
      );
      await loaded.reload();
    },
  };
  const setDistricts = (districts: DistrictRow[]): void => setForm({ ...form, districts });
  const newDistrict = (name: string): DistrictRow => ({
    ...newRow(name),
    region: '',
    size: '',
    circles: [{ ...newRow(name), number: '' }],
    lists: {},
  });

  return (
    <EditingContext.Provider
      value={{ editable, correction: !open && may('correct-name') ? correction : undefined }}
    >
      <div class={`card outlook ${dirty ? 'pinned' : ''}`}>
        <div class="row apart">
          <p>
            {w.setupSummary(size, setup.election.districts.length, setup.circles.length, form.parties.length)}{' '}
            {dirty ? <b>{w.unsavedSetup}</b> : !open && w.frozen}
          </p>
          {dirty ? (
            <div class="row">
              <button type="button" onClick={() => setForm(undefined)}>
                {w.cancel}
              </button>
              <MainAction
                label={w.save}
                busy={task.busy}
                onClick={() => task.run(() => put(planOf(form, saved, setup)))}
              />
            </div>
          ) : (
            <div class="row">
              {editable && (
                <Ask label={w.discard} text={w.discardText} act={() => act('discard', '#/elections')} />
              )}
              {open && may('open-counting') && seats.status === 'complete' && (
                <Ask
                  main
                  label={w.openCounting}
                  text={[ruleText, warnings.length > 0 && m.warningsStand(warnings.length), w.openText]
                    .filter(Boolean)
                    .join(' ')}
                  act={() => act('open-counting', `#/elections/${id}`)}
                />
              )}
            </div>
          )}
        </div>
        <Alert trouble={task.trouble} />
      </div>
      {open && board.version > version && (
        <div class="notice warning row apart" role="alert">
          {w.changedMeanwhile}
          <button type="button" onClick={loaded.reload}>
            {w.showNewest}
          </button>
        </div>
      )}
      {notices.length > 0 && (
        <div class="notice">
          <Sentences texts={notices} />
        </div>
      )}
      {open && warnings.length > 0 && (
        <div class="notice warning">
          <Sentences texts={warnings.slice(0, MOST_WARNINGS).map(({ text }) => text)} />
          {warnings.length > MOST_WARNINGS && <p>{w.more(warnings.length - MOST_WARNINGS)}</p>}
        </div>
      )}
      {differingRules(rules, today).length > 0 && <p class="notice">{w.earlierRules}</p>}
      <CorrectedNames board={board} />
      {seats.status === 'no-solution' && <DeadEnd result={seats} />}
      {seats.status === 'lot-required' && !dirty && (
        <LotForm
          tie={seats}
          record={
            editable
              ? (lot) =>
                  put({ ...setup, election: { ...setup.election, lots: [{ step: 'districts', ...lot }] } })
              : undefined
          }
        />
      )}
      <div class="card">
        <div class="pair">
          <div class="with-button">
            <Field label={w.title}>{(link) => <input {...link} {...bind('title')} maxLength={200} />}</Field>
            <CorrectName name={form.title} bearer={{}} />
          </div>
          <Field label={w.date}>{(link) => <input {...link} {...bind('date')} type="date" />}</Field>
          <Field label={w.rules} hint={ruleText}>
            {(link) => (
              <select {...link} {...bind('rules')}>
                {typeof setup.election.rules === 'object' && <option value="">{w.rulesOfFile}</option>}
                <RuleSetOptions />
              </select>
            )}
          </Field>
          {populations && (
            <Field label={w.size}>
              {(link) => <input {...link} {...bind('seats')} inputMode="numeric" />}
            </Field>
          )}
        </div>
        <LanguagesChoice
          languages={form.languages}
          change={editable ? (languages) => setForm({ ...form, languages }) : undefined}
        />
        <ChecksChoice
          checks={form.checks}
          change={editable ? (checks) => setForm({ ...form, checks }) : undefined}
        />
      </div>
      <div class="card plain">
        <details>
          <summary>
            <b>{m.parties}</b>{' '}
            <span class="soft">
              {series(
                form.parties.map(({ name }) => name),
                language,
                'and',
                15,
              )}
            </span>
          </summary>
          <Rows
            rows={form.parties}
            change={(parties) => setForm({ ...form, parties })}
            label={m.party}
            bearer={({ name }) => ({ party: name })}
            add={{ label: m.addParties, make: newRow }}
          />
        </details>
        <Translations form={form} change={setForm} />
      </div>
      <div class="row apart">
        <h2>{w.districts}</h2>
        <Add
          label={m.addDistricts}
          add={(names) => setDistricts([...form.districts, ...names.map(newDistrict)])}
        />
      </div>
      <div class="card plain">
        {form.districts.map((row, index) => (
          <DistrictEditor
            // A frozen district stays unfolded when one of its names is corrected.
            key={open ? row.key : index}
            row={row}
            seats={row.was && own(seats.districtSeats, row.was.name)}
            sizeLabel={populations ? w.population : w.seats}
            hasRegions={rules.expectsRegions || saved.districts.some(({ region }) => region !== '')}
            parties={form.parties}
            change={(fields) => setDistricts(form.districts.with(index, { ...row, ...fields }))}
            remove={() => setDistricts(form.districts.toSpliced(index, 1))}
          />
        ))}
      </div>
    </EditingContext.Provider>
  );
}

/** For the set-up, and for the commissioner to see before publishing. */
export function CorrectedNames({ board }: Pick<OfBoard, 'board'>): JSX.Element | null {
  const { time, language } = useTools();
  const m = setupWords[language];
  if (!board.correctedNames) return null;
  return (
    <section class="card">
      <h2>{m.correctedNames}</h2>
      <ul>
        {board.correctedNames.map(({ before, name, by, at, reason }, index) => (
          <li key={index}>
            {m.corrected(before, name, by, time(at))} {reason}
          </li>
        ))}
      </ul>
    </section>
  );
}
