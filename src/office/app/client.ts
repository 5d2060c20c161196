import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import { sumOf } from '../../exact/sum.js';
import { inEveryLanguage, type Localized, say } from '../../language/language.js';
import { officeWords } from '../../language/words.js';
import type { Failure } from '../http/views.js';

const POLL_MILLISECONDS = 2000;

/** The server's refusal, or one made here in the same shape. */
export class Trouble extends Error {
  constructor(
    readonly code: string,
    readonly text: Localized,
    readonly problems: Failure['problems'] = [],
  ) {
    super(text.en);
  }
}

/** Tells the frame that the session has ended, or that a second factor is due. */
export const sessionEvents = new EventTarget();

export async function call<Answer>(method: string, path: string, body?: object): Promise<Answer> {
  const content = body && { headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  let response: Response;
  let answer: unknown;
  try {
    const signal = AbortSignal.timeout(method === 'GET' ? 15_000 : 300_000);
    // So a draft is saved even as its tab closes. Browsers allow it for small requests only.
    const keepalive = document.hidden && content !== undefined && content.body.length < 15_000;
    response = await fetch(path.startsWith('/') ? path : `/api/${path}`, {
      method,
      signal,
      keepalive,
      ...content,
    });
    answer = await response.json();
  } catch {
    throw new Trouble('offline', say(officeWords).offline);
  }
  if (response.ok) return answer as Answer;
  const { code = 'offline', text = say(officeWords).offline, problems } = answer as Partial<Failure>;
  if (code === 'not-signed-in' || code === 'second-factor-required')
    sessionEvents.dispatchEvent(new Event('ended'));
  throw new Trouble(code, text, problems);
}

export interface Loaded<Value> {
  value?: Value;
  trouble?: Trouble;
  /** For what a change answered with. A poll already under way is then out of date, and dropped. */
  set(value: Value): void;
  reload(): Promise<void>;
}

/** What the API has at a path; `live` keeps it up to date. Without a path, nothing. */
export function useLoaded<Value>(path: string | undefined, live = false): Loaded<Value> {
  const [state, setState] = useState<{ path?: string; value?: Value; trouble?: Trouble }>({});
  const asked = useRef(0);
  const reload = useCallback(async () => {
    const mine = ++asked.current;
    if (path === undefined) return;
    try {
      const value = await call<Value>('GET', path);
      if (mine === asked.current) setState({ path, value });
    } catch (trouble) {
      if (mine === asked.current)
        setState((last) => ({ ...(last.path === path && last), path, trouble: trouble as Trouble }));
    }
  }, [path]);

  useEffect(() => {
    let timer: number | undefined;
    let ended = false;
    const poll = async (first: boolean): Promise<void> => {
      if (first || !document.hidden) await reload();
      if (live && !ended) timer = window.setTimeout(poll, POLL_MILLISECONDS, false);
    };
    void poll(true);
    return () => {
      ended = true;
      clearTimeout(timer);
    };
  }, [reload, live]);

  const set = (value: Value): void => {
    asked.current++;
    setState({ path, value });
  };
  return { ...(state.path === path && state), set, reload };
}

export interface Task {
  busy: boolean;
  trouble?: Trouble;
  /** Does nothing while another run is under way, so a double click is one. */
  run(work: () => Promise<unknown>): Promise<void>;
}

export function useTask(): Task {
  const [state, setState] = useState<{ busy: boolean; trouble?: Trouble }>({ busy: false });
  const running = useRef(false);
  const run = async (work: () => Promise<unknown>): Promise<void> => {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
    } catch (error) {
      const text = inEveryLanguage(() => String(error));
      setState({ busy: false, trouble: error instanceof Trouble ? error : new Trouble('fault', text) });
    }
    running.current = false;
  };
  return { ...state, run };
}

export async function encodeFiles(
  files: File[],
  megabytes: number,
): Promise<{ name: string; content: string }[]> {
  if (sumOf(files, ({ size }) => size) > megabytes * 2 ** 20)
    throw new Trouble('too-large', say(officeWords).tooLarge(megabytes));
  return Promise.all(
    files.map(async (file) => {
      const bytes = new Uint8Array(await file.arrayBuffer());
      let text = '';
      for (let at = 0; at < bytes.length; at += 8192)
        text += String.fromCharCode(...bytes.subarray(at, at + 8192));
      return { name: file.name.slice(-200), content: btoa(text) };
    }),
  );
}
