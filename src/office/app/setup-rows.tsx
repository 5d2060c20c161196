// The names of the set-up: freely edited before the count opens, and corrected with a reason after.
import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { setupWords } from '../../language/words.js';
import type { Bearer } from '../workflow/correct-name.js';
import { useTools } from './context.js';
import { Dialog, Field } from './parts.js';
import type { NamedRow } from './setup-form.js';

export interface Editing {
  editable: boolean;
  /** Once the count is open, for those who may. */
  correction?: { text: string; send(bearer: Bearer, name: string, reason: string): Promise<unknown> };
}

export const EditingContext = createContext<Editing>({ editable: false });

/** An input's props for a text of the form. */
export function bound(
  value: string,
  change: (value: string) => void,
): { value: string; onInput(event: Event): void } {
  return { value, onInput: (event) => change((event.currentTarget as HTMLInputElement).value) };
}

export function CorrectName({ name, bearer }: { name: string; bearer: Bearer }): JSX.Element | null {
  const { w, language } = useTools();
  const m = setupWords[language];
  const { correction } = useContext(EditingContext);
  const [asking, setAsking] = useState(false);
  if (!correction) return null;
  const text = { required: true, pattern: '.*\\S.*', autocomplete: 'off' };
  return (
    <>
      <button type="button" aria-label={m.correctOne(name)} onClick={() => setAsking(true)}>
        {m.correct}
      </button>
      {asking && (
        <Dialog
          title={m.correctOne(name)}
          confirm={m.correctName}
          act={(fields) => correction.send(bearer, String(fields.get('name')), String(fields.get('reason')))}
          onClose={() => setAsking(false)}
        >
          <p>{correction.text}</p>
          <Field label={m.rightSpelling}>
            {(link) => <input {...link} {...text} name="name" defaultValue={name} maxLength={200} />}
          </Field>
          <Field label={w.reason}>
            {(link) => <input {...link} {...text} name="reason" maxLength={2000} />}
          </Field>
        </Dialog>
      )}
    </>
  );
}

interface RowsProps<Row> {
  rows: Row[];
  change(rows: Row[]): void;
  /** Of the name's input in this place, from 1. */
  label(place: number): string;
  bearer(row: Row, place: number): Bearer;
  add: { label: string; make(name: string): Row };
  /** Whether the order matters, so that a row can move up. */
  ordered?: boolean;
  /** Further inputs of a row. */
  more?(row: Row, change: (fields: Partial<Row>) => void): ComponentChildren;
  /** The row as it reads once it is frozen. */
  shown?(row: Row): string;
}

export function Rows<Row extends NamedRow<unknown>>(props: RowsProps<Row>): JSX.Element {
  const { rows, change } = props;
  const m = setupWords[useTools().language];
  const { editable } = useContext(EditingContext);
  return (
    <>
      <ol class={props.ordered ? 'names ordered' : 'names'}>
        {rows.map((row, index) => {
          const edit = (fields: Partial<Row>): void => change(rows.with(index, { ...row, ...fields }));
          return editable ? (
            <li key={row.key}>
              <input
                class="name"
                aria-label={props.label(index + 1)}
                maxLength={200}
                {...bound(row.name, (name) => edit({ name } as Partial<Row>))}
              />
              {props.more?.(row, edit)}
              {props.ordered && (
                <button
                  type="button"
                  aria-label={m.moveUp(row.name)}
                  disabled={index === 0}
                  onClick={() => change(rows.toSpliced(index - 1, 2, row, rows[index - 1]!))}
                >
                  ↑
                </button>
              )}
              <button
                type="button"
                aria-label={m.remove(row.name)}
                onClick={() => change(rows.toSpliced(index, 1))}
              >
                ✕
              </button>
            </li>
          ) : (
            <li key={row.key}>
              <span class="name">{props.shown?.(row) ?? row.name}</span>
              <CorrectName name={row.name} bearer={props.bearer(row, index + 1)} />
            </li>
          );
        })}
      </ol>
      <Add label={props.add.label} add={(names) => change([...rows, ...names.map(props.add.make)])} />
    </>
  );
}

/** Takes many names at once, as they are pasted from a document. */
export function Add({ label, add }: { label: string; add(names: string[]): void }): JSX.Element | null {
  const m = setupWords[useTools().language];
  const [asking, setAsking] = useState(false);
  if (!useContext(EditingContext).editable) return null;
  const take = async (fields: FormData): Promise<void> =>
    add(
      String(fields.get('names'))
        .split('\n')
        .map((line) => line.replace(/\s+/g, ' ').trim())
        .filter(Boolean),
    );
  return (
    <>
      <button type="button" class="add" onClick={() => setAsking(true)}>
        {label}
      </button>
      {asking && (
        <Dialog title={label} confirm={m.add} act={take} onClose={() => setAsking(false)}>
          <Field label={m.names} hint={m.oneALine}>
            {(link) => <textarea {...link} name="names" rows={6} required />}
          </Field>
        </Dialog>
      )}
    </>
  );
}
