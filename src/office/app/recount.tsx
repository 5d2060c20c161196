import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { namesIn } from '../../election/names.js';
import { say } from '../../language/language.js';
import { plainName } from '../../language/spelling.js';
import { bindingWords, recountWords } from '../../language/words.js';
import { formatDay } from '../../report/describe/term.js';
import type { Board } from '../http/views.js';
import { Trouble } from './client.js';
import { useTools } from './context.js';
import { Ask, Dialog, Field } from './parts.js';

interface Props {
  board: Board;
  act(action: string, fields: object): Promise<void>;
}

/** Reopens several circles at once. Ticking a district ticks its circles. */
export function Recount({ board, act }: Props): JSX.Element {
  const { w, language } = useTools();
  const m = recountWords[language];
  const [chosen, setChosen] = useState<string[]>();
  const [search, setSearch] = useState('');
  const toggle = (ids: string[], on: boolean): void =>
    setChosen([...chosen!.filter((id) => !ids.includes(id)), ...(on ? ids : [])]);
  const box = (ids: string[], label: JSX.Element | string, words: string): JSX.Element => (
    <label key={String(ids)} class="choice" hidden={!plainName(words).includes(plainName(search.trim()))}>
      <input
        type="checkbox"
        checked={ids.every((id) => chosen!.includes(id))}
        onChange={(event) => toggle(ids, event.currentTarget.checked)}
      />
      {label}
    </label>
  );
  const order = async (fields: FormData): Promise<void> => {
    if (chosen!.length === 0) throw new Trouble('bad-input', say(recountWords).noneChosen);
    await act('recount', { circles: chosen, reason: fields.get('reason') });
  };
  return (
    <>
      <button type="button" onClick={() => setChosen([])}>
        {m.order}
      </button>
      {chosen && (
        <Dialog
          title={m.order}
          confirm={m.reopen(chosen.length)}
          act={order}
          onClose={() => setChosen(undefined)}
        >
          <p>{m.text}</p>
          {board.bindings?.some(({ number }) => number === board.publications) && (
            <p class="notice warning">{bindingWords[language].replacing(board.publications)}</p>
          )}
          <input
            type="search"
            aria-label={w.find}
            placeholder={w.find}
            onInput={(event) => setSearch(event.currentTarget.value)}
          />
          <div class="picker">
            {board.districts.flatMap((district) => {
              const name = namesIn(board, language)('district', district.name);
              const circles = board.circles.filter((circle) => circle.district === district.id);
              const all = box(
                circles.map(({ id }) => id),
                <b>{name}</b>,
                name,
              );
              if (circles.length === 1 && circles[0]!.name === district.name) return [all];
              return [
                <div key={district.id}>{all}</div>,
                ...circles.map((circle) => box([circle.id], circle.name, `${circle.name} ${name}`)),
              ];
            })}
          </div>
          <Field label={w.reason}>
            {(link) => (
              <input {...link} name="reason" required pattern=".*\S.*" maxLength={2000} autocomplete="off" />
            )}
          </Field>
        </Dialog>
      )}
    </>
  );
}

/** Whether a version is binding. For the newest, the commissioner records it here. */
export function BindingOf({ board, act, number }: Props & { number: number }): JSX.Element {
  const { w, may, language } = useTools();
  const m = bindingWords[language];
  const [asking, setAsking] = useState(false);
  const binding = board.bindings?.find((each) => each.number === number);
  const open = number === board.publications && board.state === 'published' && may('declare-binding');
  return (
    <div class="row">
      {binding && <b>{m.declared(formatDay(binding.date, language), binding.body)}</b>}
      {open && binding && (
        <Ask
          label={m.annul}
          text={m.annulText}
          reason={w.reason}
          act={(reason) => act('annul-binding', { reason })}
        />
      )}
      {open && !binding && (
        <button type="button" onClick={() => setAsking(true)}>
          {m.declare(number)}
        </button>
      )}
      {asking && (
        <Dialog
          title={m.declare(number)}
          confirm={m.declare(number)}
          act={(fields) => act('declare-binding', Object.fromEntries(fields))}
          onClose={() => setAsking(false)}
        >
          <p>{m.text}</p>
          <Field label={m.date}>{(link) => <input {...link} name="date" type="date" required />}</Field>
          <Field label={m.body}>
            {(link) => <input {...link} name="body" required pattern=".*\S.*" maxLength={200} />}
          </Field>
        </Dialog>
      )}
    </div>
  );
}
