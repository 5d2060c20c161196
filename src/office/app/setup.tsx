import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { differingRules, resolveRules } from '../../election/check/rules.js';
import { sumOf } from '../../exact/sum.js';
import { setupWords, unsentWords } from '../../language/words.js';
import { describeRules } from '../../report/describe/rules.js';
import type { SetupView } from '../http/views.js';
import type { Plan } from '../workflow/setup.js';
import { Back, type OfBoard, ProjectionLink } from './board.js';
import { call, type Loaded, useLoaded, useTask } from './client.js';
import { useTools } from './context.js';
import { noticesOf } from './elections.js';
import { useKept, useLeaveGuard } from './leaving.js';
import { Alert, Ask, Badge, Heading, MainAction, Sentences, Waiting } from './parts.js';
import { Amend, DistrictLot, Gaps } from './setup-actions.js';
import { SetupFields } from './setup-fields.js';
import { formOf, planOf, type SetupForm } from './setup-form.js';
import { type Editing, EditingContext } from './setup-rows.js';
import { readCount } from './typed.js';

const MOST_WARNINGS = 30;

/** Edits that are not saved, with the set-up that they began from. They stay on the device. */
interface Unsaved {
  form: SetupForm;
  saved: SetupForm;
  /** Someone else's newer set-up, once the person has chosen to replace it. */
  replaced?: SetupForm;
}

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
      <Editor {...props} view={loaded.value} loaded={loaded} />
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
  const stored = useMemo(() => formOf(setup), [setup]);
  const [unsaved, keep] = useKept<Unsaved>(`setup/${id}`);
  useLeaveGuard(unsaved && unsentWords[language].leave);
  const { form, saved } = unsaved ?? { form: stored, saved: stored };
  const overtaken = useMemo(
    () => JSON.stringify(unsaved?.replaced ?? saved) !== JSON.stringify(stored),
    [unsaved?.replaced, saved, stored],
  );
  const open = board.state === 'setup';
  const ended = board.state === 'discarded';
  const editable = open ? may('edit-setup') : unsaved !== undefined && may('amend');
  const notices = (open && noticesOf(id).get()) || [];
  const today = resolveRules(form.rules);
  const rules = open || JSON.stringify(form.rules) !== JSON.stringify(stored.rules) ? today : view.rules;
  const ruleText = describeRules(rules, language).join(' ');

  const put = async (plan: Plan): Promise<void> => {
    // Someone else's change must be seen before it is replaced.
    const answer = await call<SetupView>('PUT', `elections/${id}/setup`, { version, setup: plan }).catch(
      async (trouble) => {
        if (trouble.code === 'stale') await loaded.reload();
        throw trouble;
      },
    );
    noticesOf(id).set(undefined);
    await live.reload();
    loaded.set(answer);
    keep(undefined);
  };
  const act = async (action: string, fields?: object): Promise<void> => {
    live.set(
      await call('POST', `elections/${id}/${action}`, { version: open ? version : board.version, ...fields }),
    );
    await loaded.reload();
  };
  const leave = (action: string, next: string, fields?: object): Promise<void> =>
    act(action, fields).then(() => location.assign(next));
  const correction: Editing['correction'] = {
    text: ['counting', 'ready'].includes(board.state) ? m.correctText : `${m.correctText} ${m.correctLate}`,
    send: (bearer, name, reason) => act('correct-name', { ...bearer, name, reason }),
  };
  const editing: Editing = {
    form,
    edit: editable ? (next) => keep({ ...unsaved, form: next, saved }) : undefined,
    mayRename: (key) => editable && (open || key >= saved.nextKey),
    correction: !open && !ended && !unsaved && may('correct-name') ? correction : undefined,
  };
  const plan = (): Plan => {
    const made = planOf(form, saved);
    // Other rules may settle the districts' seats otherwise. Once the count is open, the server sees to that.
    if (open && JSON.stringify(form.rules) !== JSON.stringify(saved.rules)) made.election.lots = undefined;
    return made;
  };
  const figures = form.basis === 'seats' ? form.districts.map(({ seats }) => seats) : [form.size];
  const size = sumOf(figures, (figure) => readCount(String(figure ?? '')) ?? 0);

  return (
    <EditingContext.Provider value={editing}>
      <div class={`card outlook ${unsaved ? 'pinned' : ''}`}>
        <div class="row apart">
          <p>
            {w.setupSummary(size, form.districts.length, form.circles.length, form.parties.length)}{' '}
            {unsaved ? <b>{w.unsavedSetup}</b> : !open && m.frozen}
          </p>
          {unsaved ? (
            <div class="row">
              <Ask
                short={w.cancel}
                label={m.dropEdits}
                text={m.dropEditsText}
                act={async () => keep(undefined)}
              />
              {editable && !overtaken && open && (
                <MainAction label={w.save} busy={task.busy} onClick={() => task.run(() => put(plan()))} />
              )}
              {editable && !overtaken && !open && (
                <Amend
                  board={board}
                  plan={plan}
                  task={task}
                  send={(fields) => act('amend', fields).then(() => keep(undefined))}
                />
              )}
            </div>
          ) : (
            <div class="row">
              {editable && (
                <Ask label={w.discard} text={w.discardText} act={() => leave('discard', '#/elections')} />
              )}
              {!open && !ended && board.publications === 0 && may('withdraw-election') && (
                <Ask
                  label={m.withdraw}
                  text={m.withdrawText}
                  reason={w.reason}
                  act={(reason) => leave('withdraw-election', '#/elections', { reason })}
                />
              )}
              {!open && !ended && may('amend') && (
                <button type="button" onClick={() => keep({ form, saved })}>
                  {m.amend}
                </button>
              )}
              {open && may('open-counting') && seats.status === 'complete' && setup.circles.length > 0 && (
                <Ask
                  main
                  label={w.openCounting}
                  text={[ruleText, warnings.length > 0 && m.warningsStand(warnings.length), m.openText]
                    .filter(Boolean)
                    .join(' ')}
                  act={() => leave('open-counting', `#/elections/${id}`)}
                >
                  <Gaps view={view} />
                </Ask>
              )}
            </div>
          )}
        </div>
        <Alert trouble={task.trouble} />
      </div>
      {unsaved && !open && <p class="notice">{editable ? m.amendHint : m.tooLate}</p>}
      {unsaved && editable && overtaken && (
        <div class="notice warning row apart" role="alert">
          {m.overtaken}
          <button type="button" onClick={() => keep({ ...unsaved, replaced: stored })}>
            {m.keepMine}
          </button>
        </div>
      )}
      {open && !unsaved && board.version > version && (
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
      {!ended && <Gaps view={view} />}
      {differingRules(rules, today).length > 0 && <p class="notice">{w.earlierRules}</p>}
      <CorrectedNames board={board} />
      <DistrictLot
        board={board}
        view={view}
        unsaved={unsaved !== undefined}
        record={(lots) => put({ ...setup, election: { ...setup.election, lots } })}
        strike={(reason) => act('annul-district-lot', { reason })}
      />
      <SetupFields board={board} view={view} saved={saved} rules={rules} />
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
