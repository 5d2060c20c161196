import { useEffect, useMemo, useState } from 'preact/hooks';
import { translate } from '../../election/names.js';
import { inLanguage } from '../../election/nominations/edits.js';
import { partyLooks } from '../../report/site/colors.js';
import type { Draft } from '../model/draft.js';
import { type Action, type History, type Mark, markOf } from '../model/workspace.js';
import type { Outcome } from '../work/outcome.js';
import { useJob, useShell } from './shell.js';

/** The draft with what the worker has made of it. */
export interface Table {
  draft: Draft;
  /** The same under the names of the page's language. */
  shown: Draft;
  mark?: Mark;
  /** Of an earlier draft while `busy`. */
  outcome?: Outcome;
  busy: boolean;
  /** Busy for long enough to show it. */
  slow: boolean;
  fault?: Error;
  /** Only where the draft is edited and the baseline has a complete result. */
  before?: { draft: Draft; outcome: Outcome };
  /** By the party's key. */
  colors: Map<number, string>;
  history: History;
  dispatch(action: Action): void;
}

export function useTable(history: History, dispatch: Table['dispatch'], onSite: boolean): Table {
  const { queue, language } = useShell();
  const { draft, baseline } = history.present;
  const then = useJob(queue, 'outcome', baseline);
  const edited = useMemo(() => (draft === baseline ? undefined : { draft, baseline }), [draft, baseline]);
  const now = useJob(queue, 'outcome', edited?.draft);
  // Keys mean other parties in another election, so no outcome outlives its baseline.
  const base = then.busy ? undefined : then.output;
  const answered = edited && !then.busy && now.input !== undefined;
  const busy = then.busy || now.busy;
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    if (!busy) return setSlow(false);
    const timer = setTimeout(() => setSlow(true), 300);
    return () => clearTimeout(timer);
  }, [busy]);
  const colors = useMemo(() => {
    const looks = partyLooks(draft.parties);
    return new Map(draft.parties.map(({ key, name }) => [key, looks.get(name)!.color]));
  }, [draft.parties]);
  const outcome = answered ? now.output : base;
  return {
    draft,
    mark: markOf(history.present, onSite),
    shown: useMemo(() => inLanguage(draft, language), [draft, language]),
    // Not the open lot, whose winners go back into the draft.
    outcome: outcome && { ...translate(outcome, outcome, language), lot: outcome.lot },
    busy,
    slow: busy && slow,
    fault: edited ? now.error : then.error,
    before: edited && base?.status === 'complete' ? { draft: baseline, outcome: base } : undefined,
    colors,
    history,
    dispatch,
  };
}
