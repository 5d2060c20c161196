import { useEffect, useRef, useState } from 'preact/hooks';
import { InputError } from '../../election/input-error.js';
import type { Election } from '../../election/types.js';
import type { TableMap } from '../../formats/table/map/map.js';
import type { UnderstoodTable } from '../../formats/types.js';
import { sourceWords } from '../../language/words.js';
import type { Draft } from '../model/draft.js';
import type { Action } from '../model/workspace.js';
import type { CheckedDelivery, Delivery, ReadDelivery, RefusedTables } from '../work/intake.js';
import { type Answers, toReadOptions } from './intake/read-options.js';
import { useShell, useWords } from './shell.js';
import { hasDoubts } from './understood.js';

export type Panel = 'paste' | 'verify' | undefined;

/** Files, or pasted text as one, with what the user has said about how to read them. */
export interface Attempt extends Omit<Delivery, 'options'> {
  pasted?: string;
  answers?: Answers;
  map?: TableMap;
}

export type Report =
  | { kind: 'reading' }
  | ({ kind: 'read'; attempt: Attempt } & ReadDelivery)
  | ({ kind: 'checked' } & CheckedDelivery)
  | { kind: 'refused'; error: Error; attempt?: Attempt; tables?: UnderstoodTable[]; map?: TableMap };

/** The ways in which an election, or a result to check, reaches the page. */
export interface Intake {
  panel: Panel;
  setPanel(panel: Panel): void;
  report?: Report;
  /** Also calls off a reading. */
  dismiss(): void;
  pasted: string;
  setPasted(text: string): void;
  dragging: boolean;
  openDraft(draft: Draft): void;
  /** `doubted`: it comes from a result that was rejected, so it must not pass for the document it claims to be. */
  openElection(election: Election, example?: string, doubted?: boolean): void;
  deliver(attempt: Attempt): void;
  deliverText(text: string): void;
}

export function useIntake(dispatch: (action: Action) => void): Intake {
  const { queue } = useShell();
  const { m } = useWords(sourceWords);
  const [panel, setPanel] = useState<Panel>(location.hash === '#verify' ? 'verify' : undefined);
  const [report, setReport] = useState<Report>();
  const [pasted, setPasted] = useState('');
  const [dragging, setDragging] = useState(false);
  const call = useRef<AbortController>(undefined);

  const begin = (next?: Report): AbortSignal => {
    call.current?.abort();
    call.current = new AbortController();
    setReport(next);
    return call.current.signal;
  };
  const open = (draft: Draft, example?: string): void => {
    dispatch({ type: 'open', workspace: { baseline: draft, draft, example } });
    setPanel(undefined);
  };
  const deliver = (attempt: Attempt): void => {
    const { files, claim, answers, map } = attempt;
    // While someone sets roles, the table stays where it is.
    const meanwhile: Report =
      map && report && 'attempt' in report ? { ...report, attempt } : { kind: 'reading' };
    const refuse = (error: Error, { tables, map: proposed }: Partial<RefusedTables> = {}): void => {
      setReport({ kind: 'refused', error, attempt, tables, map: proposed });
      if (attempt.pasted !== undefined && !claim && !map && !hasDoubts(tables)) setPanel('paste');
    };
    queue
      .run('receive', { files, claim, options: { ...toReadOptions(answers ?? {}), map } }, begin(meanwhile))
      .then((received) => {
        if ('problems' in received) return refuse(new InputError(received.problems), received);
        if ('draft' in received) open(received.draft);
        setReport(
          'draft' in received ? { kind: 'read', attempt, ...received } : { kind: 'checked', ...received },
        );
      }, refuse);
  };
  const deliverText = (text: string): void => {
    setPasted(text);
    deliver({
      files: [new File([text], m.pastedName)],
      claim: panel === 'verify' && text.includes('{'),
      pasted: text,
    });
  };

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const take = (files: FileList): void => deliver({ files: [...files], claim: panel === 'verify' });
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop' && event.dataTransfer.files.length > 0) take(event.dataTransfer.files);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, { signal });
    const onPaste = ({ target, clipboardData }: ClipboardEvent): void => {
      if (!clipboardData || (target instanceof Element && target.matches('input, textarea'))) return;
      const text = clipboardData.getData('text/plain');
      // Spreadsheets put a picture of the cells beside their text.
      if (/[\n{]/.test(text.trim())) deliverText(text);
      else if (clipboardData.files.length > 0) take(clipboardData.files);
    };
    addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, [panel, m]);

  return {
    panel,
    setPanel,
    report,
    dismiss: () => void begin(),
    pasted,
    setPasted,
    dragging,
    openDraft(draft) {
      begin();
      open(draft);
    },
    openElection(election, example, doubted) {
      queue.run('open', election, begin()).then(
        (draft) => open(doubted ? { ...draft, document: undefined } : draft, example),
        (error) => setReport({ kind: 'refused', error }),
      );
    },
    deliver,
    deliverText,
  };
}
