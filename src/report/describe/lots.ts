import type { Draw, DrawnLot, LotRequiredResult } from '../../election/result.js';
import type { Entry } from '../../election/types.js';
import { series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { lotWords } from '../../language/words.js';

/** "North", "A", "A in North" or "Name1 (A in North)". */
export function describeEntry(
  { district, party, candidate, id, position }: Entry,
  language: Language,
): string {
  const list = [party, district].filter((name) => name !== undefined).join(' in ');
  if (candidate === undefined) return printable(list);
  const notes = [list, id, position === undefined ? '' : lotWords[language].position(position)].filter(
    (note) => (note ?? '') !== '',
  );
  return printable(notes.length > 0 ? `${candidate} (${notes.join(', ')})` : candidate);
}

export function describeEntries(entries: readonly Entry[], language: Language): string {
  return series(
    entries.map((entry) => describeEntry(entry, language)),
    language,
  );
}

/** A heading, and why the lot is needed. `lotOutcomes` in election/draws.ts lists what can be drawn. */
export function describeTie(
  { step }: Pick<LotRequiredResult, 'step'>,
  language: Language,
): { heading: string; cause: string } {
  return { heading: lotWords[language].required, cause: lotWords[language].causes[step] };
}

/** One condition on a lot, with the tied entries that it counts (see `drawMembers`). */
export function describeDraw(
  { district, party, min, max }: Draw,
  members: readonly Entry[],
  language: Language,
): string {
  const group = describeEntry({ district, party }, language);
  const among = members.map((entry) => ({
    ...entry,
    district: district ? undefined : entry.district,
    party: party ? undefined : entry.party,
  }));
  return lotWords[language].draw(group && `${group}: `, min, max, describeEntries(among, language));
}

export function describeDrawnLot({ tied, winners }: DrawnLot, language: Language): string {
  return lotWords[language].drawn(describeEntries(tied, language), describeEntries(winners, language));
}
