import { series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { quote } from '../../language/names.js';
import { verdictWords } from '../../language/words.js';

import type { Verdict } from '../../verify/verdict.js';
import { describeEntries } from './lots.js';

/** The verdict in a sentence, and what a reader should know beside its faults. */
export function describeVerdict(
  { valid, faults, ties, undrawn, checked, unchecked, superseded, notices = [] }: Verdict,
  language: Language,
): { heading: string; notes: string[] } {
  const m = verdictWords[language];
  const notes = valid ? [m.checked(checked.quotients, checked.elected)] : [];
  notes.unshift(...notices.map((notice) => notice[language]));
  if (valid && !superseded && ties.length === 0) notes.push(m.unique);
  for (const step of new Set(ties.map((tie) => tie.step))) {
    const tied = ties.filter((tie) => tie.step === step);
    const tie = m.tie(
      describeEntries(tied, language),
      describeEntries(
        tied.filter(({ won }) => won),
        language,
      ),
    );
    notes.push(`${tie} ${undrawn.includes(step) ? m.undrawn : m.drawn}`);
  }
  if (unchecked.length > 0) notes.push(m.unchecked(series(unchecked.map(quote), language)));
  return { heading: superseded ? m.superseded : valid ? m.valid : m.invalid(faults.length), notes };
}
