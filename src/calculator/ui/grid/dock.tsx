import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { inLanguage, remove } from '../../../election/nominations/edits.js';
import { colon } from '../../../language/format.js';
import { gridWords } from '../../../language/words.js';
import { describeDeadEnd } from '../../../report/describe/dead-end.js';
import { describeTie } from '../../../report/describe/lots.js';
import { Swatch } from '../../../report/site/half-circle.js';
import { FIELD } from '../../model/draft.js';
import type { Outcome } from '../../work/outcome.js';
import { Change } from '../marks.js';
import { useJob, useShell, useWords } from '../shell.js';
import type { Table } from '../table.js';

const MOST_CHANGES = 12;

/** The cell in focus, by keys, so that it stays the same cell when others are removed. */
export interface Choice {
  field: string;
  district?: number;
  party?: number;
}

interface DockProps {
  table: Table;
  choice?: Choice;
  goToField(field: string): void;
}

/** Stays in view beneath the grid: the chosen cell's arithmetic, and what the edits have done. */
export function Dock({ table, choice, goToField }: DockProps): JSX.Element {
  const { queue, edit } = useShell();
  const { m: all, language } = useWords(gridWords);
  const m = all.dock;
  const { draft, shown, history, dispatch, outcome } = table;
  const question = useMemo(() => choice && { draft, language, ...choice }, [draft, language, choice]);
  // Asked once the seats are there: sooner, each move to another cell would call off their calculation.
  const asked = useRef(question);
  if (!table.busy) asked.current = question;
  const { output: arithmetic } = useJob(queue, 'arithmetic', asked.current);
  const district = shown.districts.find(({ key }) => FIELD.district(key) === choice?.field);
  const party = shown.parties.find(({ key }) => FIELD.party(key) === choice?.field);
  const edited = draft !== history.present.baseline;
  // A button that goes away, or is turned off, would leave the keyboard nowhere.
  const button = (label: string, act: () => void, disabled = false): JSX.Element => (
    <button
      type="button"
      disabled={disabled}
      onClick={() => {
        act();
        setTimeout(() => {
          const focused = document.activeElement;
          if (focused === document.body || focused?.matches(':disabled'))
            document.getElementById('dock')!.focus({ preventScroll: true });
        });
      }}
    >
      {label}
    </button>
  );

  return (
    <section id="dock" class="dock" tabIndex={-1} aria-label={m.label}>
      <div class="told">
        <p class="arithmetic" aria-live="polite">
          {arithmetic && outcome ? (
            <>
              <b>{`${arithmetic.subject}${colon(language)}`}</b>
              {`${arithmetic.sentence}. `}
              <span class="note">{arithmetic.notes.join(' ')}</span>
            </>
          ) : (
            outcome?.status === 'complete' && <span class="soft">{m.hint}</span>
          )}
        </p>
        <p class="state" role="status">
          {table.slow && (
            <span class="busy" aria-hidden="true">
              {m.busy}
            </span>
          )}
          {outcome && <State table={table} outcome={outcome} goToField={goToField} />}
        </p>
      </div>
      <div class="actions">
        {district &&
          draft.districts.length > 1 &&
          button(m.remove(district.name), () => edit((now) => remove(now, 'districts', district.key)))}
        {party &&
          draft.parties.length > 1 &&
          button(m.remove(party.name), () => edit((now) => remove(now, 'parties', party.key)))}
        {button(m.undo, () => dispatch({ type: 'undo' }), history.past.length === 0)}
        {history.future.length > 0 && button(m.redo, () => dispatch({ type: 'redo' }))}
        {edited && button(m.reset, () => dispatch({ type: 'reset' }))}
        {edited &&
          !(table.before && history.present.example) &&
          outcome?.status === 'complete' &&
          button(m.keep, () => dispatch({ type: 'keep' }))}
      </div>
    </section>
  );
}

function State({
  table,
  outcome,
  goToField,
}: Omit<DockProps, 'choice'> & { outcome: Outcome }): JSX.Element | null {
  const { m: all, language } = useWords(gridWords);
  const m = all.dock;
  const { problems, lot, deadEnd } = outcome;
  if (outcome.status === 'empty') return <span>{m.empty}</span>;
  if (lot) return <a href="#open">{describeTie(lot, language).heading}</a>;
  if (deadEnd) return <a href="#open">{describeDeadEnd(deadEnd, language).heading}</a>;
  if (problems[0]) {
    const { field, text } = problems[0];
    return (
      <>
        <b class="problem">{field ? m.problems(problems.length) : text[language]}</b>
        {field && (
          <button type="button" class="link" onClick={() => goToField(field)}>
            {m.show}
          </button>
        )}
      </>
    );
  }
  const { before, shown, colors } = table;
  if (!before) return null;
  const moved = movedLists(outcome, before.outcome);
  const changes = [
    ...new Map(
      [...inLanguage(before.draft, language).parties, ...shown.parties].map((party) => [party.key, party]),
    ).values(),
  ]
    .map(({ key, name }) => ({
      key,
      name,
      now: outcome.parties.get(key)?.seats ?? 0,
      before: before.outcome.parties.get(key)?.seats ?? 0,
    }))
    .filter(({ now, before }) => now !== before);
  return (
    <>
      {changes.slice(0, MOST_CHANGES).map(({ key, name, ...seats }) => (
        <span key={key}>
          {colors.has(key) && <Swatch color={colors.get(key)!} />}
          {`${name} `}
          <Change {...seats} />{' '}
        </span>
      ))}
      {changes.length > MOST_CHANGES && '… '}
      <span>
        {moved === 0 ? m.unchanged : `${m.moved(moved)} ${changes.length === 0 ? m.samePartySeats : ''}`}
      </span>
    </>
  );
}

function movedLists(now: Outcome, before: Outcome): number {
  let moved = 0;
  for (const district of new Set([...now.districts.keys(), ...before.districts.keys()])) {
    const [one, other] = [now, before].map(({ districts }) => districts.get(district)?.lists);
    for (const party of new Set([...(one?.keys() ?? []), ...(other?.keys() ?? [])])) {
      if ((one?.get(party)?.seats ?? 0) !== (other?.get(party)?.seats ?? 0)) moved++;
    }
  }
  return moved;
}
