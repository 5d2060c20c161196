// What all pages of the site share.

import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { render } from 'preact-render-to-string';
import { colon, formatPercent } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { type DetailWords, figureWords, type SiteWords, type StepWords } from '../../language/words.js';
import type { CandidateDetail, DistrictDetail } from '../details.js';
import type { Publication } from '../publication.js';
import { candidateMark } from '../steps/decisions.js';
import { MARK_SIGNS, type Mark, type Working } from '../steps/table.js';
import type { ListView } from '../view.js';
import type { Addresses } from './addresses.js';
import type { PartyLook } from './colors.js';
import { Swatch } from './half-circle.js';

export interface Site extends Publication {
  t: StepWords;
  w: SiteWords;
  d: DetailWords;
  /** A number with its thousands grouped. */
  n(value: number): string;
  looks: Map<string, PartyLook>;
  signs: Map<ListView, Mark>;
  /** As "Final result · 15 May 2022". */
  standing: string;
  details: DistrictDetail[];
  withPanachage: DistrictDetail[];
  to: Addresses;
  script: string;
  /** A page for others to frame. It has no script, and its names lead nowhere. */
  isEmbed?: boolean;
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

export function Party({ name, linked }: { name: string; linked?: boolean }): JSX.Element {
  const { looks, to, isEmbed } = useSite();
  return (
    <span class="party">
      <Swatch color={looks.get(name)!.color} />
      {linked && !isEmbed ? <a href={to.of(name)}>{name}</a> : name}
    </span>
  );
}

/** As "List 03", where the list has a number. */
export function numberOf({ number }: ListView, { w }: Site): string[] {
  return number === undefined ? [] : [`${w.closest.list}\u00a0${number}`];
}

export function Person(props: {
  list: ListView;
  person: CandidateDetail;
  withDetails?: boolean;
}): JSX.Element {
  const { view, language, to, isEmbed } = useSite();
  const { list, person, withDetails } = props;
  const { candidate } = person;
  const mark = candidateMark(view, list, candidate);
  const details = withDetails && figureWords[language].candidate({ ...candidate, name: '' });
  return (
    <>
      {isEmbed ? candidate.name : <a href={to.of(person)}>{candidate.name}</a>}
      {mark && <Sign mark={mark} />}
      {details && <small class="note">{` ${details}`}</small>}
    </>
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

interface FiguresProps {
  /** For screen readers. */
  title: string;
  caption?: string;
  head: ComponentChildren[];
  /** Each begins with its label. */
  rows: ComponentChildren[][];
  foot?: ComponentChildren[][];
}

/** A table of figures. One that is too wide scrolls, with its head and labels in view. */
export function Figures({ title, caption, head, rows, foot = [] }: FiguresProps): JSX.Element {
  const { w } = useSite();
  const row = ([label, ...figures]: ComponentChildren[], index: number): JSX.Element => (
    <tr key={index}>
      <th scope="row">{label}</th>
      {figures.map((figure, column) => (
        <td key={column}>{figure}</td>
      ))}
    </tr>
  );
  return (
    <div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div class="scroll counts" tabIndex={0}>
        <table aria-label={title}>
          {caption && <caption>{caption}</caption>}
          <thead>
            <tr>
              {head.map((text, column) =>
                text ? (
                  <th key={column} scope="col">
                    {text}
                  </th>
                ) : (
                  <td key={column} />
                ),
              )}
            </tr>
          </thead>
          <tbody>{rows.map(row)}</tbody>
          {foot.length > 0 && <tfoot>{foot.map(row)}</tfoot>}
        </table>
      </div>
      <p class="note sideways">{w.sideways}</p>
    </div>
  );
}

/** Arithmetic, line by line. What its numbers are stands above the first line of each kind. */
export function Workings({ workings }: { workings: readonly Working[] }): JSX.Element {
  const { language } = useSite();
  const firsts = new Map(workings.map(({ legend }, at) => [legend, at] as const).reverse());
  return (
    <div class="workings">
      {workings.map(({ subject, arithmetic, legend }, at) => (
        <div key={at}>
          {legend && firsts.get(legend) === at && <p class="note">{legend}</p>}
          <p>
            <b>{subject + colon(language)}</b>
            {arithmetic}
          </p>
        </div>
      ))}
    </div>
  );
}
