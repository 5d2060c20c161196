import type { Draft } from './draft.js';
import { PUBLISHED_EXAMPLE } from './examples.js';

/** What is on the table. */
export interface Workspace {
  /** Changes are marked against this. */
  baseline: Draft;
  /** The very object `baseline` until the first edit. */
  draft: Draft;
  /** The example that was opened, if it was one. */
  example?: string;
  /** The file named no rules, and its first ones are being put together rule by rule. */
  adjusting?: boolean;
}

/** `changed` is a what-if. `unofficial` is all else that the calculator cannot take for a published result. */
export type Mark = 'changed' | 'unofficial';

/**
 * How the screen and every download are marked. Only a document just as it was opened goes without,
 * and on a published site only the one that is published there.
 */
export function markOf({ draft, baseline, example }: Workspace, onSite: boolean): Mark | undefined {
  if (draft !== baseline && baseline.title.name !== '') return 'changed';
  return draft.document && (!onSite || example === PUBLISHED_EXAMPLE) ? undefined : 'unofficial';
}

export interface History {
  present: Workspace;
  past: Workspace[];
  future: Workspace[];
  /** The field last typed in: a run of keystrokes in one field is undone as one. */
  field?: string;
}

export type Action =
  | { type: 'open'; workspace: Workspace }
  | { type: 'edit'; change: (draft: Draft) => Draft; field?: string }
  | { type: 'undo' | 'redo' | 'reset' | 'keep' };

const MOST_UNDONE = 100;

export function advance(history: History, action: Action): History {
  const { present, past, future } = history;
  const next = (workspace: Workspace, field?: string): History => ({
    present: workspace,
    past: field !== undefined && field === history.field ? past : [...past, present].slice(-MOST_UNDONE),
    future: [],
    field,
  });
  switch (action.type) {
    case 'open':
      return next(action.workspace);
    case 'edit':
      return next(withEdit(present, { ...action.change(present.draft), document: undefined }), action.field);
    case 'reset':
      return next({ ...present, draft: present.baseline });
    case 'keep':
      return next({ baseline: present.draft, draft: present.draft });
    case 'undo':
      return past[0]
        ? { present: past.at(-1)!, past: past.slice(0, -1), future: [present, ...future] }
        : history;
    case 'redo':
      return future[0] ? { present: future[0], past: [...past, present], future: future.slice(1) } : history;
  }
}

/** The first rules of a file that names none are no what-if: they complete the baseline. */
function withEdit({ adjusting, ...present }: Workspace, draft: Draft): Workspace {
  const { rules } = draft;
  const open = !present.example && (present.baseline.rules === undefined || adjusting);
  if (!open || rules === present.draft.rules) return { ...present, draft };
  const baseline =
    present.draft === present.baseline ? draft : { ...present.baseline, rules, document: undefined };
  return { baseline, draft, adjusting: typeof rules === 'object' };
}
