import type { ComponentChildren, JSX } from 'preact';
import { colon } from '../../language/format.js';
import { gridWords } from '../../language/words.js';
import type { Window } from '../model/window.js';
import { useWords } from './shell.js';

function signed(change: number): string {
  return change > 0 ? `+${change}` : `−${-change}`;
}

/** Seats won or lost since the baseline. Nothing where either is unknown. */
export function Change({ now, before }: { now?: number; before?: number }): JSX.Element | null {
  if (now === undefined || before === undefined || now === before) return null;
  return <span class={`change ${now > before ? 'gain' : 'loss'}`}>{signed(now - before)}</span>;
}

/** A table that may be wider than the page. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="scroll" tabIndex={0} aria-label={label}>
      {children}
    </section>
  );
}

interface PagerProps {
  of: 'districts' | 'parties';
  names: readonly string[];
  window: Window;
  onPage(page: number): void;
}

export function Pager({ of, names, window: { first, length }, onPage }: PagerProps): JSX.Element | null {
  const { m, n, language } = useWords(gridWords);
  if (names.length <= length) return null;
  return (
    <label class="inline">
      {m.shown[of]}
      <select value={first / length} onChange={(event) => onPage(Number(event.currentTarget.value))}>
        {Array.from({ length: Math.ceil(names.length / length) }, (_, page) => {
          const [from, to] = [page * length, Math.min((page + 1) * length, names.length)];
          return (
            <option key={from} value={page}>
              {`${n(from + 1)}–${n(to)}${colon(language)}${names[from]} … ${names[to - 1]}`}
            </option>
          );
        })}
      </select>
    </label>
  );
}
