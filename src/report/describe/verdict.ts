import type { Catalogue, Language } from '../../language/language.js';
import { quote, series } from '../../language/names.js';
import { numberStyle } from '../../language/numbers.js';
import type { Verdict } from '../../verify/verdict.js';
import { describeEntries } from './lots.js';

const english = numberStyle('en');
const german = numberStyle('de');

const en = {
  valid: 'Verified: the claim is a legal allocation.',
  invalid: (faults: number) => `Rejected: the claim has ${english.count(faults, 'fault', 'faults')}.`,
  checked: (quotients: number, elected: number) =>
    `Checked: the quorum, all sums, ${english.count(quotients, 'quotient', 'quotients')}${elected > 0 ? ` and ${english.n(elected)} elected` : ''}.`,
  unique: 'No tie is involved, so no other allocation is legal.',
  tie: (tied: string, winners: string) => `The claim rests on a tie between ${tied}. It favours ${winners}.`,
  drawn: 'That agrees with the recorded lot.',
  undrawn: 'Other outcomes are equally legal, and the election records no lot for this tie.',
  unchecked: (keys: string) => `Not checked, because unknown: ${keys}.`,
};

const de: typeof en = {
  valid: 'Bestätigt: Das Ergebnis ist eine gesetzmässige Zuteilung.',
  invalid: (faults) => `Abgelehnt: Das Ergebnis hat ${german.n(faults)} Fehler.`,
  checked: (quotients, elected) =>
    `Geprüft: das Quorum, alle Summen, ${german.count(quotients, 'Quotient', 'Quotienten')}${elected > 0 ? ` und ${german.n(elected)} Gewählte` : ''}.`,
  unique: 'Es besteht kein Gleichstand, also ist keine andere Zuteilung gesetzmässig.',
  tie: (tied, winners) =>
    `Das Ergebnis beruht auf einem Gleichstand zwischen ${tied}. Es begünstigt ${winners}.`,
  drawn: 'Das entspricht dem vermerkten Los.',
  undrawn: 'Andere Ausgänge sind gleich gesetzmässig, und die Wahl vermerkt dafür kein Los.',
  unchecked: (keys) => `Nicht geprüft, weil unbekannt: ${keys}.`,
};

const messages: Catalogue<typeof en> = { en, de };

/** The verdict in a sentence, and what a reader should know beside its faults. */
export function describeVerdict(
  { valid, faults, ties, undrawn, checked, unchecked }: Verdict,
  language: Language,
): { heading: string; notes: string[] } {
  const m = messages[language];
  const notes = valid ? [m.checked(checked.quotients, checked.elected)] : [];
  if (valid && ties.length === 0) notes.push(m.unique);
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
  return { heading: valid ? m.valid : m.invalid(faults.length), notes };
}
