import { parseCount } from '../../formats/table/numbers.js';
import { fieldsOf, mapFigures } from '../workflow/figures.js';
import type { Figures } from '../workflow/model.js';

/** A field's name to what stands in it. */
export type Texts = Record<string, string>;

/** Null where nothing is typed, undefined where it is no count. */
export function readCount(typed = ''): number | null | undefined {
  const count = parseCount(typed);
  return Number.isNaN(count) ? undefined : (count ?? null);
}

export function textsOf(figures: Figures): Texts {
  return Object.fromEntries(fieldsOf(figures).map(([field, value]) => [field, String(value ?? '')]));
}

/** What is typed into the fields that `form` has. */
export function figuresOf(texts: Texts, form: Figures): Figures {
  return mapFigures(form, (field) => readCount(texts[field]) ?? null);
}
