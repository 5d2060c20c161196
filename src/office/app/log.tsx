import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatTime } from '../../language/format.js';
import type { LogView } from '../http/routes/log.js';
import { useLoaded } from './client.js';
import { useTools } from './context.js';
import { Heading, Waiting } from './parts.js';

const MOST_LINES = 60;

export function Log(): JSX.Element {
  const { w, language } = useTools();
  const [before, setBefore] = useState<number>();
  const loaded = useLoaded<LogView>(before ? `log?before=${before}` : 'log');
  if (!loaded.value) return <Waiting loaded={loaded} />;
  const { head, entries } = loaded.value;
  const oldest = entries.at(-1)!.number;
  const actions: Record<string, string> = w.actions;
  return (
    <>
      <Heading title={w.log} />
      <p class="note wide">
        {w.chainHead}: <code>{head.hash}</code>
      </p>
      <div class="card plain log">
        {entries.map((entry) => (
          <details key={entry.number}>
            <summary>
              <span class="soft">{entry.number}</span>
              <time>{formatTime(entry.at, language)}</time>
              <span>{entry.by}</span>
              <b>{actions[entry.action] ?? entry.action}</b>
              <span>
                {entry.changes[0]!.key.split('/').at(-1)} {entry.reason && <q>{entry.reason}</q>}
              </span>
            </summary>
            <Changes entry={entry} />
          </details>
        ))}
      </div>
      <div class="row">
        <button type="button" onClick={() => (before ? setBefore(undefined) : loaded.reload())}>
          {w.newest}
        </button>
        <button type="button" disabled={oldest === 1} onClick={() => setBefore(oldest)}>
          {w.older}
        </button>
      </div>
    </>
  );
}

function Changes({ entry }: { entry: LogView['entries'][number] }): JSX.Element {
  const { w } = useTools();
  const lines = entry.changes.flatMap(({ key, before, after }) => differences(before, after, key));
  return (
    <>
      <table>
        <thead>
          <tr>
            <td />
            <th>{w.before}</th>
            <th>{w.after}</th>
          </tr>
        </thead>
        <tbody>
          {lines.slice(0, MOST_LINES).map(([path, before, after]) => (
            <tr key={path}>
              <th scope="row">
                <code>{path}</code>
              </th>
              <td>{before}</td>
              <td>{after}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="note wide">
        {lines.length > MOST_LINES && `${w.more(lines.length - MOST_LINES)} · `}
        <code>{entry.hash}</code>
      </p>
    </>
  );
}

function differences(before: unknown, after: unknown, path: string): [string, string, string][] {
  const [old, fresh] = [before, after].map(
    (value) => new Map(typeof value === 'object' ? Object.entries(value ?? {}) : []),
  );
  const keys = new Set([...old!.keys(), ...fresh!.keys()]);
  if (keys.size > 0)
    return [...keys].flatMap((key) => differences(old!.get(key), fresh!.get(key), `${path} › ${key}`));
  const [from, to] = [String(before ?? ''), String(after ?? '')];
  return from === to ? [] : [[path, from, to]];
}
