// What all sections of the page share.

import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { render } from 'preact-render-to-string';
import { formatPercent } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { printable } from '../../language/names.js';
import type { SiteWords, StepWords } from '../../language/words.js';
import type { Publication } from '../publication.js';
import { MARK_SIGNS, type Mark } from '../steps/table.js';
import type { PartyLook } from './colors.js';
import { Swatch } from './half-circle.js';

export interface Site extends Publication {
  t: StepWords;
  w: SiteWords;
  /** A number with its thousands grouped. */
  n(value: number): string;
  looks: Map<string, PartyLook>;
}

export const SiteContext = createContext<Site>(undefined as never);

export function useSite(): Site {
  return useContext(SiteContext);
}

/**
 * Items as markup, each rendered and flattened by itself. The renderer would else keep every tag of a large table
 * as a string of its own until the page is done, and most of the time go into collecting garbage.
 */
export function useRendered<Item>(
  items: readonly Item[],
  draw: (item: Item, index: number) => JSX.Element,
): { __html: string } {
  const site = useSite();
  const each = (item: Item, index: number): string =>
    printable(render(<SiteContext.Provider value={site}>{draw(item, index)}</SiteContext.Provider>));
  return { __html: items.map(each).join('') };
}

export function percent(share: number, language: Language): string {
  return share > 0 && share < 0.0005
    ? `<${formatPercent(0.1, language)}`
    : formatPercent(100 * share, language);
}

export function Section(props: { id: string; title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section id={props.id} aria-labelledby={`${props.id}-title`}>
      <h2 id={`${props.id}-title`}>{props.title}</h2>
      {props.children}
    </section>
  );
}

export function Party({ name }: { name: string }): JSX.Element {
  return (
    <span class="party">
      <Swatch color={useSite().looks.get(name)!.color} />
      {name}
    </span>
  );
}

/** A footnote sign, which a screen reader hears as its meaning. */
export function Sign({ mark }: { mark: Mark }): JSX.Element {
  return (
    <sup class="sign">
      <span aria-hidden="true">{MARK_SIGNS[mark]}</span>
      <span class="unseen">{` (${useSite().t.decidedBy[mark]})`}</span>
    </sup>
  );
}

export function SignKey({ marks }: { marks: readonly Mark[] }): JSX.Element | null {
  const { t } = useSite();
  if (marks.length === 0) return null;
  return (
    <p class="note key">
      {marks.map((mark) => `${MARK_SIGNS[mark]}\u00a0${t.decidedBy[mark]}`).join('\u2003')}
    </p>
  );
}

/** `from` and `length` are parts of the full width. The figure that it shows always stands beside it. */
export function Bar({
  length,
  color,
  from = 0,
}: {
  length: number;
  color: string;
  from?: number;
}): JSX.Element {
  const part = (value: number): string => `${(100 * value).toFixed(1)}%`;
  return (
    <svg class="bar" aria-hidden="true">
      <rect x={part(from)} width={part(length)} height="100%" fill={color} />
    </svg>
  );
}

export function Head({ columns }: { columns: readonly string[] }): JSX.Element {
  return (
    <thead>
      <tr>
        {columns.map((column) => (
          <th key={column} scope="col">
            {column}
          </th>
        ))}
      </tr>
    </thead>
  );
}
