// The names of the set-up: freely edited before the count opens, and corrected with a reason after.
import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { rename } from '../../election/nominations/edits.js';
import type { Key, Label } from '../../election/nominations.js';
import { setupWords } from '../../language/words.js';
import type { Bearer } from '../workflow/correct-name.js';
import { useTools } from './context.js';
import { Dialog, Field } from './parts.js';
import type { SetupForm } from './setup-form.js';

export interface Editing {
  form: SetupForm;
  /** None where the form is only shown. */
  edit?(form: SetupForm): void;
  /** Whether this name is typed over. Once the count is open, only a new one is. */
  mayRename(key: Key): boolean;
  /** Once the count is open, for those who may. */
  correction?: { text: string; send(bearer: Bearer, name: string, reason: string): Promise<unknown> };
}

export const EditingContext = createContext<Editing>(undefined as never);

export function useEditing(): Editing {
  return useContext(EditingContext);
}

/** An input's props for a text of the form. */
export function bound(
  value: number | string | undefined,
  change: (value: string) => void,
): { value: string; onInput(event: Event): void } {
  return {
    value: String(value ?? ''),
    onInput: (event) => change((event.currentTarget as HTMLInputElement).value),
  };
}

export function CorrectName({ name, bearer }: { name: string; bearer: Bearer }): JSX.Element | null {
  const { w, language } = useTools();
  const m = setupWords[language];
  const { correction } = useEditing();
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

/** A name's input, for `Field`. */
export function nameInput(
  { form, edit, mayRename }: Editing,
  { key, name }: Label,
): JSX.IntrinsicElements['input'] {
  return {
    ...bound(name, (text) => edit!(rename(form, key, text))),
    maxLength: 200,
    disabled: !mayRename(key),
  };
}

interface RowsProps<Row> {
  rows: Row[];
  /** Of the name's input in this place, from 1. */
  label(place: number): string;
  bearer(row: Row, place: number): Bearer;
  remove(row: Row): void;
  /** Where the order matters, so that a row can move up. */
  reorder?(rows: Row[]): void;
  /** Further inputs of a row, and those of a line beneath it. */
  more?(row: Row): ComponentChildren;
  beneath?(row: Row): ComponentChildren;
  /** The row as it reads once it is frozen. */
  shown?(row: Row): string;
}

export function Rows<Row extends Label>({ rows, reorder, ...props }: RowsProps<Row>): JSX.Element {
  const m = setupWords[useTools().language];
  const editing = useEditing();
  return (
    <ol class={reorder ? 'names ordered' : 'names'}>
      {rows.map((row, index) =>
        editing.edit ? (
          <li key={row.key}>
            <input class="name" aria-label={props.label(index + 1)} {...nameInput(editing, row)} />
            {props.more?.(row)}
            {reorder && (
              <button
                type="button"
                aria-label={m.moveUp(row.name)}
                disabled={index === 0}
                onClick={() => reorder(rows.toSpliced(index - 1, 2, row, rows[index - 1]!))}
              >
                ↑
              </button>
            )}
            <button type="button" aria-label={m.remove(row.name)} onClick={() => props.remove(row)}>
              ✕
            </button>
            {props.beneath?.(row)}
          </li>
        ) : (
          <li key={row.key}>
            <span class="name">{props.shown?.(row) ?? row.name}</span>
            <CorrectName name={row.name} bearer={props.bearer(row, index + 1)} />
          </li>
        ),
      )}
    </ol>
  );
}
