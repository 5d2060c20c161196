import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import { sumOf } from '../../exact/sum.js';
import { inEveryLanguage, type Localized, say } from '../../language/language.js';
import { officeWords } from '../../language/words.js';
import { ACCOUNT_HEADER } from '../http/limits.js';
import type { Failure } from '../http/views.js';
import { Signal } from './device.js';

const POLL_MILLISECONDS = 2000;
const OVERDUE_MILLISECONDS = 3000;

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

/** The changes that the server has been silent about for some seconds. */
export const overdue = { requests: new Set<object>(), changed: new Signal() };

export interface Sending {
  /** How long to wait for the answer. Without it, a change may take as long as an upload or an allocation. */
  seconds?: number;
  /** Refused unless this account is signed in: another tab may have changed the session. */
  account?: string;
}

export async function call<Answer>(
  method: string,
  path: string,
  body?: object,
  { seconds, account }: Sending = {},
): Promise<Answer> {
  const request = {
    method,
    headers: {
      ...(body && { 'content-type': 'application/json' }),
      ...(account && { [ACCOUNT_HEADER]: account }),
    },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(1000 * (seconds ?? (method === 'GET' ? 15 : 300))),
  };
  const warn = (): void => {
    overdue.requests.add(request);
    overdue.changed.tell();
  };
  const timer = method === 'GET' ? undefined : setTimeout(warn, OVERDUE_MILLISECONDS);
  let response: Response;
  let answer: unknown;
  try {
    // Lets a save outlive its tab. Browsers allow that for small requests only.
    const keepalive = document.hidden && request.body !== undefined && request.body.length < 15_000;
    response = await fetch(path.startsWith('/') ? path : `/api/${path}`, { ...request, keepalive });
    answer = await response.json();
  } catch {
    throw new Trouble('offline', say(officeWords).offline);
  } finally {
    clearTimeout(timer);
    if (overdue.requests.delete(request)) overdue.changed.tell();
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
