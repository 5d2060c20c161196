import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useEffect, useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Localized } from '../../language/language.js';
import { workflowWords } from '../../language/words.js';
import type { State } from '../workflow/machine.js';
import { type Loaded, type Trouble, useTask } from './client.js';
import { useTools } from './context.js';

/** Names the screen, and takes the focus so that Tab and screen readers start here. */
export function Heading({
  title,
  over,
  children,
}: {
  title: string;
  over?: ComponentChildren;
  children?: ComponentChildren;
}): JSX.Element {
  const { w } = useTools();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} · ${w.office}`;
  }, [title, w]);
  useLayoutEffect(() => {
    heading.current!.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  return (
    <div class="heading">
      {over && <p class="over">{over}</p>}
      <div class="row">
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {children}
      </div>
    </div>
  );
}

export function Badge({ state }: { state: State }): JSX.Element {
  return <span class={`badge ${state}`}>{workflowWords[useTools().language].states[state]}</span>;
}

export function Alert({ trouble }: { trouble?: Trouble }): JSX.Element | null {
  const { language } = useTools();
  if (!trouble) return null;
  return (
    <div class="notice bad" role="alert">
      <p>{trouble.text[language]}</p>
      <Sentences texts={trouble.problems.slice(0, 20).map(({ text }) => text)} />
    </div>
  );
}

export function Sentences({ texts }: { texts: readonly Localized[] }): JSX.Element | null {
  const { language } = useTools();
  return texts.length === 0 ? null : (
    <ul>
      {texts.map((text, index) => (
        <li key={index}>{text[language]}</li>
      ))}
    </ul>
  );
}

/** In place of a screen whose data are not there. */
export function Waiting({ loaded }: { loaded: Loaded<unknown> }): JSX.Element {
  const { w } = useTools();
  if (!loaded.trouble)
    return (
      <p class="soft" aria-busy="true">
        {w.loading}
      </p>
    );
  return (
    <>
      <Alert trouble={loaded.trouble} />
      <button type="button" onClick={loaded.reload}>
        {w.tryAgain}
      </button>
    </>
  );
}

export function Field({
  label,
  hint,
  children,
}: {
  label: string;
  hint?: string;
  children: (link: { id: string; 'aria-describedby'?: string }) => JSX.Element;
}): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children({ id, 'aria-describedby': hint && `${id}-hint` })}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

export function Scroll({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="scroll" tabIndex={0} aria-label={label}>
      {children}
    </section>
  );
}

/** For a form's onSubmit: gives its fields in place of sending them. */
export function sent(handle: (fields: FormData) => unknown): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    handle(new FormData(event.currentTarget as HTMLFormElement));
  };
}

/** Takes the focus when it appears, unless the person is busy elsewhere. Enter is then all it takes. */
export function useOffer<Element extends HTMLElement>(what: unknown = true): RefObject<Element | null> {
  const element = useRef<Element>(null);
  useLayoutEffect(() => {
    if (what && document.activeElement?.matches('body, h1')) element.current?.focus({ preventScroll: true });
  }, [what]);
  return element;
}

export function Key({ name }: { name: string }): JSX.Element {
  return (
    <span class="key" aria-hidden="true">
      {name}
    </span>
  );
}

/** A screen's main action, which Ctrl+Enter also does. */
export function MainAction({
  label,
  busy,
  onClick,
}: {
  label: string;
  busy?: boolean;
  onClick(): void;
}): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      // A key held down must not run on into the next screen's action.
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.repeat) return;
      if (document.querySelector('dialog[open]')) return;
      event.preventDefault();
      button.current!.click();
    };
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  }, []);
  return (
    <button
      ref={button}
      type="button"
      class="primary"
      aria-busy={busy}
      aria-keyshortcuts="Control+Enter"
      onClick={onClick}
    >
      {label} <Key name="Ctrl ↵" />
    </button>
  );
}

interface Question {
  label: string;
  text: string;
  /** Asks for a reason, under this label. */
  reason?: string;
  /** What else to read before acting. */
  children?: ComponentChildren;
  act(reason: string): Promise<unknown>;
}

/** A button whose action is asked about first. The dialog acts on what stood on the screen when it opened. */
export function Ask(props: Question & { main?: boolean; short?: string }): JSX.Element {
  const [asked, setAsked] = useState<Question>();
  const open = (): void => setAsked(props);
  return (
    <>
      {props.main ? (
        <MainAction label={props.label} onClick={open} />
      ) : (
        <button type="button" onClick={open}>
          {props.short ?? props.label}
        </button>
      )}
      {asked && (
        <Dialog
          title={asked.label}
          confirm={asked.label}
          act={(fields) => asked.act(String(fields.get('reason')))}
          onClose={() => setAsked(undefined)}
        >
          <p>{asked.text}</p>
          {asked.children}
          {asked.reason && (
            <Field label={asked.reason}>
              {(link) => (
                <input
                  {...link}
                  name="reason"
                  required
                  pattern=".*\S.*"
                  maxLength={2000}
                  autocomplete="off"
                />
              )}
            </Field>
          )}
        </Dialog>
      )}
    </>
  );
}

export function Dialog(props: {
  title: string;
  confirm: string;
  act(fields: FormData): Promise<unknown>;
  onClose(): void;
  children: ComponentChildren;
}): JSX.Element {
  const { w } = useTools();
  const task = useTask();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const close = (): void => dialog.current?.close();
  return (
    <dialog ref={dialog} onClose={props.onClose} aria-label={props.title}>
      <form onSubmit={sent((fields) => task.run(() => props.act(fields).then(close)))}>
        <h2>{props.title}</h2>
        {props.children}
        <Alert trouble={task.trouble} />
        <div class="row">
          <button type="submit" class="primary" aria-busy={task.busy}>
            {props.confirm}
          </button>
          <button type="button" onClick={close}>
            {w.cancel}
          </button>
        </div>
      </form>
    </dialog>
  );
}
