import type { Division } from '../view.js';

/** `open`: substitutes whose order awaits a lot. */
export type Mark = NonNullable<Division['decidedBy']> | 'open';

export const MARK_SIGNS: Record<Mark, string> = {
  lot: '*',
  open: '°',
  guarantee: '†',
  minimum: '‡',
  maximum: '‡‡',
  'tie-break': '§',
};

/** How a figure came about. */
export interface Working {
  subject: string;
  arithmetic: string;
  /** What the numbers in the arithmetic are. */
  legend?: string;
}

export interface Figure {
  text?: string;
  /** Stands in bold after the text. */
  seats?: number;
  mark?: Mark;
  working?: Working;
  isDivisor?: boolean;
  isWarning?: boolean;
}

export interface Label {
  text: string;
  /** The text is a party's name. */
  isParty?: boolean;
  /** How deep the row lies under those above, as a sub-alliance does. */
  depth?: number;
}

export interface Row {
  label: Label;
  /** Undefined where there is nothing to show, as for a party without a list. */
  figures: (Figure | undefined)[];
}

/** A table in words and figures, for the terminal, the page and the protocol to draw. */
export interface Table {
  title: string;
  /** The first is that of the rows' labels. */
  head: Label[];
  rows: Row[];
  foot: Row[];
}

/** `brief` has what a terminal has room for. `full` has each figure's arithmetic, and longer explanations. */
export type Extent = 'brief' | 'full';

export interface StepReport {
  /** `district` is step 3 with a table for each district. */
  kind: 'districts' | 'parties' | 'quorum' | 'alliances' | 'lists' | 'district';
  title: string;
  explanation: string;
  /** What happens before the table, in order. */
  rounds?: string[];
  /** None where the districts' seats are given. */
  tables: Table[];
  /** What goes into the table, for those who check every figure. */
  detail?: Table;
  /** After the tables: paragraphs, then single points. */
  notes?: string[];
  points?: string[];
}

export function heads(...texts: (string | false | undefined)[]): Label[] {
  return texts.flatMap((text) => (typeof text === 'string' ? [{ text }] : []));
}

/** A figure for a column that only some tables have. */
export function given<Item>(condition: unknown, item: Item): Item[] {
  return condition ? [item] : [];
}

export function marksIn({ rows }: Table): Mark[] {
  return [...new Set(rows.flatMap(({ figures }) => figures.flatMap((figure) => figure?.mark ?? [])))];
}

/** The arithmetic that leads to a row's last figure. */
export function workingIn({ figures }: Row): Working | undefined {
  return figures.findLast((figure) => figure?.working)?.working;
}
