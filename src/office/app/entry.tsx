import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Localized, say } from '../../language/language.js';
import { bundleWords, officeWords, secondEntryWords } from '../../language/words.js';
import { UPLOAD_MEGABYTES } from '../http/limits.js';
import type { BundlesView } from '../http/routes/bundles.js';
import type { CircleView } from '../http/views.js';
import { findErrors } from '../workflow/figures.js';
import { fieldLabels } from '../workflow/form.js';
import type { Figures, Finding, Warning } from '../workflow/model.js';
import { findSortingErrors, sortingSections } from '../workflow/sorting.js';
import { Piles } from './ballots/bundles.js';
import { call, encodeFiles, type Trouble, useTask } from './client.js';
import { Conflict } from './conflict.js';
import { useTools } from './context.js';
import { Draft } from './draft.js';
import { useOutbox } from './outbox.js';
import { Alert, Ask, Dialog, Field, MainAction, Sentences, sent } from './parts.js';
import { NO_SWITCHES, TablePreview, usePreview } from './preview.js';
import { Balance, Sheet } from './sheet.js';
import type { Texts } from './typed.js';

interface EntryProps {
  path: string;
  circle: CircleView;
  /** The circle's version on the board. */
  newest: number;
  /** Where the circle is counted by ballots. The form then has only what is counted apart from them. */
  bundles?: BundlesView['bundles'];
  /** Shown above the form. */
  children?: ComponentChildren;
  /** Shows the circle anew, as the server has it. */
  show(circle: CircleView): void;
  done(): Promise<void>;
}

export function Entry({ path, circle, newest, bundles, children, show, done }: EntryProps): JSX.Element {
  const { w, language, time } = useTools();
  const outbox = useOutbox();
  const [draft] = useState(() => new Draft(path, circle, outbox));
  const [, setTexts] = useState(draft.texts);
  const type = (texts: Texts): void => {
    draft.type(texts);
    setTexts(draft.texts);
  };
  const [tried, setTried] = useState(false);
  const [asked, setAsked] = useState<Warning[]>();
  const [notices, setNotices] = useState<Localized[]>();
  const [focused, setFocused] = useState('eligibleVoters');
  const task = useTask();
  const m = secondEntryWords[language];
  const form = useRef<HTMLDivElement>(null);
  const shown = usePreview(`${path}/tables`, UPLOAD_MEGABYTES.circle);
  const uploaded = useRef<File[]>([]);
  const picker = useRef<HTMLInputElement>(null);

  const inputs = (): HTMLInputElement[] => [
    ...form.current!.querySelectorAll<HTMLInputElement>('.sheet input'),
  ];
  const goTo = (field: string): void =>
    inputs()
      .find(({ name }) => name === field)
      ?.focus();
  // Who comes for a bundle should not land in a form that another clerk fills in.
  useLayoutEffect(
    () => void (bundles || (inputs().find(({ value }) => value === '') ?? inputs()[0]!).focus()),
    [],
  );
  // What went wrong stands under the field, and that may be just below the edge of a small screen.
  const troubled = draft.trouble !== undefined;
  useLayoutEffect(() => {
    if (troubled)
      form.current!.querySelector('tr:focus-within + tr [role=alert]')?.scrollIntoView({ block: 'nearest' });
  }, [troubled]);
  useLayoutEffect(() => draft.watch(show), [draft]);

  // Both clerks may open the empty form. Once one types, the other's gives way to the second entry.
  // Beside bundles, the form follows the server for all who are not typing in it.
  useEffect(() => {
    const { ballot, version } = draft.circle;
    if (!(ballot.checks?.secondEntry || bundles) || draft.blind || newest <= version) return;
    call<CircleView>('GET', path).then(
      (newer) => {
        const isIdle = form.current !== null && !form.current.querySelector('.sheet:focus-within, dialog');
        const follows = newer.blind || (bundles && isIdle && newer.version > draft.circle.version);
        if (follows && !draft.unsaved) show(newer);
      },
      // If it stays, the first save tells of the conflict.
      () => undefined,
    );
  }, [newest]);

  const { figures, texts, blind } = draft;
  const { ballot } = draft.circle;
  const findAll = (): Finding[] => [
    ...draft.unreadable.map((field) => ({
      code: 'unreadable',
      field,
      text: say(officeWords).unreadable(draft.texts[field]!),
    })),
    ...(bundles ? findSortingErrors(draft.figures, bundles) : findErrors(draft.figures, ballot)),
  ];
  const errors = findAll().filter(
    ({ code }) => tried || (code !== 'missing' && code !== 'bundles-unchecked'),
  );
  const { warnings } = draft.circle;
  const marks = new Map([
    ...warnings.map(({ field }) => [field, 'warning'] as const),
    ...errors.map(({ field }) => [field, 'bad'] as const),
  ]);

  /** Enter and the arrows walk the fields, so that the hand can stay on the number pad. */
  const walk = (event: KeyboardEvent): void => {
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const stops = [...inputs(), form.current!.querySelector<HTMLElement>('aside .primary')!];
    stops[stops.indexOf(event.currentTarget as HTMLElement) + step]?.focus();
  };

  /** False if there are warnings to acknowledge first. */
  const send = async (note?: string): Promise<boolean> => {
    let submitted: CircleView;
    try {
      submitted = await draft.submit(
        note && asked ? { warnings: asked.map(({ id }) => id), note } : undefined,
      );
    } catch (error) {
      const { code, problems } = error as Trouble;
      if (code === 'stale') goTo(focused);
      if (code !== 'warnings-unacknowledged') throw error;
      setAsked(problems as Warning[]);
      // One that arose while the note was being written.
      if (note) throw error;
      return false;
    }
    if (submitted.state === 'differing') show(submitted);
    else await done();
    return true;
  };
  const submit = async (): Promise<void> => {
    setTried(true);
    // A second entry goes in as the protocol has it, even if that does not add up.
    const wrong = findAll().filter(({ code }) => !blind || code === 'missing' || code === 'unreadable');
    const gap = [...fieldLabels(ballot, figures, language).keys()].find(
      (field) => !draft.texts[field]?.trim(),
    );
    if (wrong[0]) goTo(wrong[0].code === 'missing' && !bundles ? gap! : wrong[0].field);
    else await send();
  };

  const upload = async (files: File[], switches = NO_SWITCHES, election?: string): Promise<void> => {
    setNotices(undefined);
    shown.clear();
    uploaded.current = files;
    const read = await call<{ figures: Figures; notices: Localized[] }>('POST', `${path}/read-file`, {
      files: await encodeFiles(files, UPLOAD_MEGABYTES.circle),
      ...switches,
      election,
    }).catch(async (error: Trouble) => {
      // The preview knows only the general tables.
      if (error.problems[0]?.code !== 'sheet-row') await shown.look(files, switches);
      throw error;
    });
    draft.take(read.figures);
    setNotices(read.notices);
  };

  const b = bundleWords[language];
  const mayHaveBallots =
    ballot.cumulation !== undefined && ballot.lists.every(({ candidates }) => candidates.length > 0);
  const switchMethod = async (): Promise<void> => {
    await outbox.send();
    const switched = await call<CircleView>('POST', `${path}/method`, {
      version: draft.circle.version,
      byBallots: !bundles,
    });
    draft.discard();
    show(switched);
  };

  const takeTheirs = (): void => {
    const newer = draft.conflict!;
    draft.discard();
    show(newer);
  };
  const below = (field: string): JSX.Element[] => [
    ...errors
      .filter((error) => error.field === field && error.code !== 'missing')
      .map(({ code, text }) => (
        <p key={code} class="uneven">
          {text[language]}
        </p>
      )),
    ...(field === focused && draft.trouble ? [<Alert key="trouble" trouble={draft.trouble} />] : []),
    ...(field === focused && draft.conflict
      ? [<Conflict key="conflict" draft={draft} takeTheirs={takeTheirs} />]
      : []),
  ];
  const saved = draft.circle.changed;

  return (
    <>
      {blind && <p class="notice wide">{m.typeAgain}</p>}
      <div class="split" ref={form}>
        <div>
          {children}
          <Sheet
            sections={bundles && sortingSections(ballot, language)}
            ballot={ballot}
            figures={figures}
            marks={marks}
            below={below}
            cell={(field, label) => (
              <input
                name={field}
                aria-label={label}
                aria-invalid={marks.get(field) === 'bad'}
                inputMode="numeric"
                autocomplete="off"
                value={texts[field] ?? ''}
                onInput={(event) => type({ [field]: event.currentTarget.value })}
                onFocus={(event) => {
                  event.currentTarget.select();
                  setFocused(field);
                }}
                onKeyDown={walk}
              />
            )}
          />
        </div>
        <aside class="card" aria-label={w.check}>
          <h2>{w.check}</h2>
          {bundles ? (
            <Piles figures={figures} bundles={bundles} />
          ) : (
            <Balance ballot={ballot} figures={figures} />
          )}
          <div class="row">
            <MainAction
              label={blind ? m.compare : w.submit}
              busy={task.busy}
              onClick={() => task.run(submit)}
            />
            {!bundles && (
              <button type="button" onClick={() => picker.current!.click()}>
                {w.upload}
              </button>
            )}
            <input
              ref={picker}
              type="file"
              multiple
              hidden
              onChange={({ currentTarget: input }) => {
                const files = [...input.files!];
                input.value = '';
                if (files.length > 0) void task.run(() => upload(files));
              }}
            />
          </div>
          <p class="note saved">
            {draft.unsaved ? w.unsaved : saved ? w.saved(time(saved.at)) : w.nothingTyped}
          </p>
          {!draft.conflict && (
            <TablePreview
              {...shown}
              trouble={task.trouble}
              onSwitch={(switches) => task.run(() => upload(uploaded.current, switches))}
            />
          )}
          {task.trouble?.problems[0]?.code === 'choose-election' && (
            <form
              onSubmit={sent((fields) =>
                task.run(() => upload(uploaded.current, NO_SWITCHES, String(fields.get('election')))),
              )}
            >
              <Field label={w.whichElection}>{(link) => <input {...link} name="election" required />}</Field>
              <button type="submit">{w.tryAgain}</button>
            </form>
          )}
          {notices && (
            <div class="notice" role="status">
              <p>{w.fileRead}</p>
              <Sentences texts={notices} />
            </div>
          )}
          <div aria-live={tried ? 'polite' : 'off'}>
            {[...errors, ...warnings].map((finding) => (
              <button
                key={`${finding.code} ${finding.field}`}
                type="button"
                class={`notice finding ${'id' in finding ? 'warning' : 'bad'}`}
                onClick={() => goTo(finding.field)}
              >
                <b>{'id' in finding ? w.warning : w.error}</b> {finding.text[language]}
              </button>
            ))}
          </div>
          <p class="note keys">{w.keys}</p>
          {!blind && (bundles ? bundles.every(({ state }) => state === 'discarded') : mayHaveBallots) && (
            <Ask
              label={bundles ? b.countByTotals : b.countByBallots}
              text={bundles ? b.byTotalsText : b.byBallotsText}
              act={switchMethod}
            />
          )}
        </aside>
        {asked && (
          <Dialog
            title={w.warnings}
            confirm={w.acknowledge}
            act={(fields) => send(String(fields.get('note')))}
            onClose={() => setAsked(undefined)}
          >
            <div class="notice warning">
              <Sentences texts={asked.map(({ text }) => text)} />
            </div>
            <Field label={w.note} hint={w.noteHint}>
              {(link) => (
                <input {...link} name="note" required pattern=".*\S.*" maxLength={2000} autocomplete="off" />
              )}
            </Field>
          </Dialog>
        )}
      </div>
    </>
  );
}
