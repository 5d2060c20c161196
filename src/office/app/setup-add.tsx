// Takes many rows at once: names from a document, or cells from a spreadsheet.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { setupWords } from '../../language/words.js';
import { useTools } from './context.js';
import { Dialog, Field, Scroll } from './parts.js';
import { type Column, type Meaning, type PastedRow, readPasted, rowsOf } from './pasted-rows.js';
import { bound, useEditing } from './setup-rows.js';

const SHOWN_ROWS = 4;

interface AddProps {
  label: string;
  columns: readonly Column[];
  add(rows: PastedRow[]): void;
}

export function Add(props: AddProps): JSX.Element | null {
  const [asking, setAsking] = useState(false);
  if (!useEditing().edit) return null;
  return (
    <>
      <button type="button" class="add" onClick={() => setAsking(true)}>
        {props.label}
      </button>
      {asking && <AddDialog {...props} onClose={() => setAsking(false)} />}
    </>
  );
}

function AddDialog({ label, columns, add, onClose }: AddProps & { onClose(): void }): JSX.Element {
  const m = setupWords[useTools().language];
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState<Record<number, Meaning>>({});
  const pasted = useMemo(() => readPasted(text, columns), [text, columns]);
  const meanings = pasted.meanings.map((proposed, at) => chosen[at] ?? proposed);
  return (
    <Dialog
      title={label}
      confirm={m.add}
      act={async () => add(rowsOf({ ...pasted, meanings }))}
      onClose={onClose}
    >
      <Field label={m.names} hint={columns.length > 1 ? `${m.oneALine} ${m.orColumns}` : m.oneALine}>
        {(link) => (
          <textarea
            {...link}
            {...bound(text, setText)}
            onPaste={() => setChosen({})}
            rows={6}
            wrap="off"
            required
          />
        )}
      </Field>
      {meanings.length > 1 && (
        <Scroll label={m.pastedRows(pasted.rows.length)}>
          <table class="pasted">
            <caption>{m.pastedRows(pasted.rows.length)}</caption>
            <thead>
              <tr>
                {meanings.map((meaning, at) => (
                  <th key={at} scope="col">
                    <small>{pasted.header?.[at]}</small>
                    <select
                      required
                      aria-label={m.column(at + 1)}
                      value={meaning === '?' ? '' : meaning || 'none'}
                      onChange={({ currentTarget: { value } }) =>
                        setChosen({ ...chosen, [at]: value === 'none' ? '' : (value as Column) })
                      }
                    >
                      {meaning === '?' && <option value="">{m.choose}</option>}
                      {columns.map((column) => (
                        <option key={column} value={column}>
                          {m.columns[column]}
                        </option>
                      ))}
                      <option value="none">{m.leaveOut}</option>
                    </select>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {pasted.rows.slice(0, SHOWN_ROWS).map((cells, row) => (
                <tr key={row}>
                  {meanings.map((meaning, at) => (
                    <td key={at}>{meaning === '' ? <s>{cells[at]}</s> : cells[at]}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroll>
      )}
    </Dialog>
  );
}
