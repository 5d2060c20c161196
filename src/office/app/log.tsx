import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { titleIn } from '../../election/names.js';
import { colon, formatTime } from '../../language/format.js';
import { logWords } from '../../language/words.js';
import type { LogView } from '../http/routes/log.js';
import type { SetupView, Summary } from '../http/views.js';
import type { Setup } from '../workflow/model.js';
import { call, useLoaded } from './client.js';
import { useTools } from './context.js';
import { tell } from './log-lines.js';
import { Field, Heading, Waiting } from './parts.js';

/** The changes of an entry that show before it is opened. */
const FIRST_LINES = 4;
/** As many entries as the server sends unasked. */
const PAGE = 50;

/** `election` and `circle` are the filter to begin with. */
export function Log({ election = '', circle = '' }: { election?: string; circle?: string }): JSX.Element {
  const { w, language } = useTools();
  const m = logWords[language];
  const [filter, setFilter] = useState({ place: election && `${election}/${circle}`, by: '', before: '' });
  const [inElection, inCircle] = filter.place.split('/');
  const query = Object.entries({
    election: inElection,
    circle: inCircle,
    by: filter.by,
    before: filter.before,
  });
  const loaded = useLoaded<LogView>(
    `log?${new URLSearchParams(query.filter(([, value]) => value) as string[][])}`,
  );
  // The filters stay on the screen, and keep the focus, while another page loads.
  const [people, setPeople] = useState<LogView['people']>([]);
  useEffect(() => loaded.value && setPeople(loaded.value.people), [loaded.value]);
  const setups = useSetups();
  const select = (key: 'place' | 'by') => ({
    value: filter[key],
    onChange: (event: Event) =>
      setFilter({ ...filter, [key]: (event.currentTarget as HTMLSelectElement).value, before: '' }),
  });
  const entries = loaded.value?.entries ?? [];
  const nameOf = (by: string): string => {
    const fullName = loaded.value!.people.find(({ name }) => name === by)?.fullName ?? by;
    return fullName === by ? by : `${fullName} (${by})`;
  };
  return (
    <>
      <Heading title={w.log} />
      <div class="pair">
        <Field label={m.circle}>
          {(link) => (
            <select {...link} {...select('place')}>
              <option value="">{m.all}</option>
              {[...setups].map(([election, setup]) => (
                <optgroup key={election} label={titleIn(setup.election, language)}>
                  <option value={`${election}/`}>
                    {m.wholeElection(titleIn(setup.election, language)!)}
                  </option>
                  {setup.circles.map(({ id, name }) => (
                    <option key={id} value={`${election}/${id}`}>
                      {name}
                    </option>
                  ))}
                </optgroup>
              ))}
            </select>
          )}
        </Field>
        <Field label={m.person}>
          {(link) => (
            <select {...link} {...select('by')}>
              <option value="">{m.all}</option>
              {people.map(({ name, fullName }) => (
                <option key={name} value={name}>{`${fullName} (${name})`}</option>
              ))}
            </select>
          )}
        </Field>
      </div>
      {!loaded.value && <Waiting loaded={loaded} />}
      {loaded.value && entries.length === 0 && <p role="status">{m.noEntries}</p>}
      {entries.length > 0 && (
        <ol class="card plain log">
          {entries.map((entry) => (
            <Item key={entry.number} entry={entry} by={nameOf(entry.by)} setups={setups} />
          ))}
        </ol>
      )}
      <div class="row">
        <button
          type="button"
          onClick={() => (filter.before ? setFilter({ ...filter, before: '' }) : loaded.reload())}
        >
          {m.newest}
        </button>
        <button
          type="button"
          disabled={entries.length < PAGE || entries.at(-1)!.number === 1}
          onClick={() => setFilter({ ...filter, before: String(entries.at(-1)!.number) })}
        >
          {m.older}
        </button>
      </div>
      {loaded.value && (
        <p class="note wide hash">
          {w.chainHead + colon(language)}
          <code>{loaded.value.head.hash}</code>
        </p>
      )}
    </>
  );
}

/** They give the names of lists and candidates. Until they are there, the log shows the fields' own. */
function useSetups(): Map<string, Setup> {
  const elections = useLoaded<Summary[]>('elections').value;
  const [setups, setSetups] = useState(new Map<string, Setup>());
  useEffect(() => {
    const views = (elections ?? []).map(({ id }) => call<SetupView>('GET', `elections/${id}/setup`));
    void Promise.allSettled(views).then((settled) =>
      setSetups(
        new Map(
          settled.flatMap((each) => (each.status === 'fulfilled' ? [[each.value.id, each.value.setup]] : [])),
        ),
      ),
    );
  }, [elections]);
  return setups;
}

function Item(props: {
  entry: LogView['entries'][number];
  by: string;
  setups: Map<string, Setup>;
}): JSX.Element {
  const { entry, by, setups } = props;
  const { w, language } = useTools();
  const { sentence, lines } = useMemo(() => tell(entry, by, setups, language), [entry, by, setups, language]);
  const [open, setOpen] = useState(false);
  return (
    <li>
      <span class="soft">
        {entry.number} · <time>{formatTime(entry.at, language)}</time>
      </span>
      <div>
        <p>
          <b>{sentence}</b> {entry.reason && <q>{entry.reason}</q>}
        </p>
        {(open ? lines : lines.slice(0, FIRST_LINES)).map((line, index) => (
          <p key={index}>{line}</p>
        ))}
        <details onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary>
            {lines.length > FIRST_LINES ? w.more(lines.length - FIRST_LINES) : logWords[language].hash}
          </summary>
          <code>{entry.hash}</code>
        </details>
      </div>
    </li>
  );
}
