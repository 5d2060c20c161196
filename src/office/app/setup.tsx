import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { resolveRules } from '../../election/check/rules.js';
import { checkElection } from '../../election/check.js';
import { own } from '../../election/records.js';
import { RULE_SET_NAMES } from '../../election/rules.js';
import type { Language } from '../../language/language.js';
import { LANGUAGES } from '../../language/language.js';
import { styleWords } from '../../language/words.js';
import { describeRules } from '../../report/describe/rules.js';
import type { SetupView } from '../http/views.js';
import type { Plan } from '../workflow/setup.js';
import { Back, type OfBoard } from './board.js';
import { call, type Loaded, useLoaded, useTask } from './client.js';
import { useTools } from './context.js';
import { noticesOf } from './elections.js';
import { DeadEnd, LotForm } from './lot.js';
import { Alert, Ask, Badge, Field, Heading, MainAction, Sentences, Waiting } from './parts.js';
import { type DistrictForm, formOf, hasPopulations, linesOf, planOf, type SetupForm } from './setup-form.js';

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
      </Heading>
      <Editor {...props} key={loaded.value.version} view={loaded.value} loaded={loaded} />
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
  const { id, version, setup, seats } = view;
  const [form, setForm] = useState(() => formOf(setup));
  const open = board.state === 'setup';
  const editable = open && may('edit-setup');
  const dirty = JSON.stringify(form) !== JSON.stringify(formOf(setup));
  const populations = hasPopulations(setup);
  const notices = (open && noticesOf(id).get()) || [];
  const { size } = checkElection(setup.election, { needs: 'structure' });
  const rules = resolveRules(form.rules || setup.election.rules);

  const ruleText = describeRules(rules, language).join(' ');

  const put = async (plan: Plan): Promise<void> => {
    const saved = await call<SetupView>('PUT', `elections/${id}/setup`, { version, setup: plan });
    noticesOf(id).set(undefined);
    await live.reload();
    loaded.set(saved);
  };
  const act = async (action: string, next: string): Promise<void> => {
    live.set(await call('POST', `elections/${id}/${action}`, { version }));
    location.hash = next;
  };
  const bind = (key: 'title' | 'date' | 'rules' | 'seats' | 'language') => ({
    value: form[key],
    disabled: !editable,
    onInput: (event: Event) =>
      setForm({ ...form, [key]: (event.currentTarget as HTMLInputElement).value as Language }),
  });
  const addParty = async (name: string): Promise<void> =>
    setForm((form) => ({ ...form, parties: [...form.parties, name.trim()] }));

  return (
    <>
      <div class="card outlook pinned">
        <div class="row apart">
          <p>
            {w.setupSummary(size, setup.election.districts.length, setup.circles.length, form.parties.length)}{' '}
            {dirty ? <b>{w.unsavedSetup}</b> : !open && w.frozen}
          </p>
          {dirty ? (
            <div class="row">
              <button type="button" onClick={() => setForm(formOf(setup))}>
                {w.cancel}
              </button>
              <MainAction
                label={w.save}
                busy={task.busy}
                onClick={() => task.run(() => put(planOf(form, setup)))}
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
                  text={`${ruleText} ${w.openText}`}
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
          <Field label={w.title}>{(link) => <input {...link} {...bind('title')} maxLength={200} />}</Field>
          <Field label={w.date}>{(link) => <input {...link} {...bind('date')} type="date" />}</Field>
          <Field label={w.rules} hint={ruleText}>
            {(link) => (
              <select {...link} {...bind('rules')}>
                {typeof setup.election.rules === 'object' && <option value="">{w.rulesOfFile}</option>}
                {RULE_SET_NAMES.map((name) => (
                  <option key={name}>{name}</option>
                ))}
              </select>
            )}
          </Field>
          <Field label={w.protocolLanguage}>
            {(link) => (
              <select {...link} {...bind('language')}>
                {LANGUAGES.toSorted().map((each) => (
                  <option key={each} value={each}>
                    {styleWords[each].name}
                  </option>
                ))}
              </select>
            )}
          </Field>
          {populations && (
            <Field label={w.size}>
              {(link) => <input {...link} {...bind('seats')} inputMode="numeric" />}
            </Field>
          )}
        </div>
      </div>
      <div class="row apart">
        <h2>{w.districts}</h2>
        {editable && <Ask label={w.addParty} text={w.addPartyText} reason={w.party} act={addParty} />}
      </div>
      <div class="card plain">
        {setup.election.districts.map(({ name }, index) => (
          <DistrictEditor
            key={name}
            name={name}
            seats={own(seats.districtSeats, name)}
            sizeLabel={populations ? w.population : w.seats}
            parties={form.parties}
            form={form.districts[index]!}
            change={
              editable
                ? (district) => setForm({ ...form, districts: form.districts.with(index, district) })
                : undefined
            }
          />
        ))}
      </div>
    </>
  );
}

function DistrictEditor(props: {
  name: string;
  seats: number | undefined;
  sizeLabel: string;
  parties: SetupForm['parties'];
  form: DistrictForm;
  change?(form: DistrictForm): void;
}): JSX.Element {
  const { name, seats, parties, form, change } = props;
  const { w } = useTools();
  const [open, setOpen] = useState(false);
  const lists = form.lists.filter((list) => list !== undefined);
  const typed = (event: Event): string => (event.currentTarget as HTMLInputElement).value;
  const setList = (party: number, text: string | undefined): void =>
    change!({ ...form, lists: parties.map((_, other) => (other === party ? text : form.lists[other])) });
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <b>{name}</b>{' '}
        <span class="soft">
          {seats !== undefined && `${w.seatCount(seats)} · `}
          {w.districtSummary(linesOf(form.circles).length, lists.length, linesOf(lists.join('\n')).length)}
        </span>
      </summary>
      {open && (
        <fieldset disabled={!change} aria-label={name}>
          <div class="pair">
            <Field label={props.sizeLabel}>
              {(link) => (
                <input
                  {...link}
                  inputMode="numeric"
                  value={form.size}
                  onInput={(e) => change!({ ...form, size: typed(e) })}
                />
              )}
            </Field>
            <Field label={w.circles} hint={w.oneALine}>
              {(link) => (
                <textarea
                  {...link}
                  rows={4}
                  value={form.circles}
                  onInput={(e) => change!({ ...form, circles: typed(e) })}
                />
              )}
            </Field>
          </div>
          <p class="note">{w.listsHint}</p>
          <div class="lists">
            {parties.map((party, index) => (
              <div key={party}>
                <label class="choice">
                  <input
                    type="checkbox"
                    checked={form.lists[index] !== undefined}
                    onChange={(event) => setList(index, event.currentTarget.checked ? '' : undefined)}
                  />
                  {party}
                </label>
                {form.lists[index] !== undefined && (
                  <textarea
                    rows={3}
                    aria-label={w.candidatesOf(party)}
                    value={form.lists[index]}
                    onInput={(event) => setList(index, typed(event))}
                  />
                )}
              </div>
            ))}
          </div>
        </fieldset>
      )}
    </details>
  );
}
