import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useReducer, useState } from 'preact/hooks';
import type { Language } from '../../language/language.js';
import { LANGUAGES } from '../../language/language.js';
import { editionWords, pageWords, stepWords, styleWords } from '../../language/words.js';
import { fileFor } from '../../report/edition.js';
import { saveLanguage, saveWorkspace } from '../model/storage.js';
import { type Action, advance, type History, type Workspace } from '../model/workspace.js';
import type { Published } from '../published.js';
import type { Queue } from '../work/queue.js';
import { ByHand } from './by-hand.js';
import { Downloads } from './downloads.js';
import { Grid } from './grid.js';
import { useIntake } from './intake.js';
import { Parliament } from './parliament.js';
import { type Shell, ShellContext, useWords } from './shell.js';
import { SourceBar } from './source-bar.js';
import { useTable } from './table.js';

interface AppProps {
  queue: Queue;
  workspace: Workspace;
  language: Language;
  published?: Published;
}

export function App({ queue, workspace, published, language: first }: AppProps): JSX.Element {
  const [language, setLanguage] = useState(first);
  const [history, dispatch] = useReducer(advance, { present: workspace, past: [], future: [] });
  const shell = useMemo(
    (): Shell => ({ language, queue, edit: (change, field) => dispatch({ type: 'edit', change, field }) }),
    [language, queue],
  );
  const m = pageWords[language];
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.title = `${m.title} · Doppelproporz`;
  }, [language]);

  return (
    <ShellContext.Provider value={shell}>
      <div class="page">
        <header>
          <a class="skip" href="#votes">
            {m.skip}
          </a>
          <div class="masthead">
            <span class="kicker">Doppelproporz</span>
            {published && (
              <a class="screen" href={fileFor('index.html', language, published)}>
                {published.version ? `${m.back} (${stepWords[language].version(published.version)})` : m.back}
              </a>
            )}
            <nav class="screen" aria-label={m.languages}>
              {LANGUAGES.toSorted().map((code) => (
                <button
                  key={code}
                  type="button"
                  class="link"
                  lang={code}
                  aria-pressed={code === language}
                  onClick={() => {
                    setLanguage(code);
                    saveLanguage(code);
                  }}
                >
                  {styleWords[code].name}
                </button>
              ))}
            </nav>
          </div>
          {published?.rehearsal && <p class="notice warning">{m.rehearsal}</p>}
          {published?.draft && <p class="notice warning">{editionWords[language].draft}</p>}
          <h1>{m.title}</h1>
          <p class="lead screen">
            {m.lead.map((part) =>
              typeof part === 'string' ? (
                part
              ) : (
                <a key={part.to} href={part.to}>
                  {part.text}
                </a>
              ),
            )}
          </p>
        </header>
        <Main history={history} dispatch={dispatch} published={published} />
        <footer class="note">
          <p>{m.footer}</p>
        </footer>
      </div>
    </ShellContext.Provider>
  );
}

interface MainProps {
  history: History;
  dispatch(action: Action): void;
  published?: Published;
}

function Main({ history, dispatch, published }: MainProps): JSX.Element {
  const { m } = useWords(pageWords);
  const table = useTable(history, dispatch, published !== undefined);
  const intake = useIntake(dispatch);
  const saved = useSaving(history, published);
  return (
    <main class={table.slow ? 'stale slow' : table.busy ? 'stale' : undefined}>
      <SourceBar intake={intake} example={history.present.example} published={published} />
      {!saved && (
        <p class="notice warning" role="alert">
          {m.unsaved}
        </p>
      )}
      <Parliament table={table} />
      <Grid table={table} onTable={intake.deliverText} />
      <ByHand table={table} />
      <Downloads table={table} />
    </main>
  );
}

/** Saves once typing pauses, and at once when the page is left. A mere visit stores nothing. */
function useSaving({ present, past, future }: History, published?: Published): boolean {
  const [saved, setSaved] = useState(true);
  const touched = past.length + future.length > 0;
  useLayoutEffect(() => {
    if (!touched) return undefined;
    const pending = new AbortController();
    const save = (): void => {
      if (!pending.signal.aborted) setSaved(saveWorkspace(present, published?.fingerprint));
      pending.abort();
    };
    setTimeout(save, 300);
    addEventListener('pagehide', save, { signal: pending.signal });
    document.addEventListener('visibilitychange', save, { signal: pending.signal });
    return () => pending.abort();
  }, [present]);
  useEffect(() => {
    window.onbeforeunload = saved ? null : (event) => event.preventDefault();
  }, [saved]);
  return saved;
}
