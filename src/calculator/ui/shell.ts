import { createContext } from 'preact';
import { useContext, useLayoutEffect, useState } from 'preact/hooks';
import { formatNumber } from '../../language/format.js';
import type { Catalogue, Language } from '../../language/language.js';
import type { Draft } from '../model/draft.js';
import type { JobInput, JobName, JobOutput, Queue } from '../work/queue.js';

/** What every part of the page needs. */
export interface Shell {
  language: Language;
  queue: Queue;
  edit(change: (draft: Draft) => Draft, field?: string): void;
}

export const ShellContext = createContext<Shell>(undefined as never);

export function useShell(): Shell {
  return useContext(ShellContext);
}

/** A catalogue's messages and the way to write numbers, in the reader's language. */
export function useWords<Messages>(catalogue: Catalogue<Messages>): {
  m: Messages;
  n: (value: number | string) => string;
  language: Language;
} {
  const { language } = useShell();
  return { m: catalogue[language], n: (value) => formatNumber(value, language), language };
}

export interface JobState<Name extends JobName> {
  /** The last answer, which stays until the next one comes, and the input that it answers. */
  output?: JobOutput<Name>;
  input?: JobInput<Name>;
  error?: Error;
  busy: boolean;
}

/** Runs a job whenever `input` is another object, and calls off the one before. */
export function useJob<Name extends JobName>(
  queue: Queue,
  name: Name,
  input: JobInput<Name> | undefined,
): JobState<Name> {
  const [state, setState] = useState<Omit<JobState<Name>, 'busy'>>({});
  // Before the page is painted, so that the worker need not wait for that.
  useLayoutEffect(() => {
    if (input === undefined) return setState({});
    const call = new AbortController();
    queue.run(name, input, call.signal).then(
      (output) => setState({ input, output }),
      (error) => setState({ input, error }),
    );
    return () => call.abort();
  }, [queue, name, input]);
  return input === undefined ? { busy: false } : { ...state, busy: state.input !== input };
}
