import type { CompleteResult, Draw, DrawnLot, LotRequiredResult } from '../../election/result.js';
import type { Entry } from '../../election/types.js';
import { colon, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { lotWords } from '../../language/words.js';

/** "North", "A", "A in North" or "Name1 (A in North)". */
export function describeEntry(
  { region, district, party, candidate, id, position }: Entry,
  language: Language,
): string {
  const place = district ?? region;
  const list =
    party !== undefined && place !== undefined
      ? lotWords[language].list(party, place)
      : (party ?? place ?? '');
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
  { region, district, party, min, max, only }: Draw,
  members: readonly Entry[],
  language: Language,
): string {
  const group = describeEntry({ region, district, party }, language);
  const among = members.map((entry) => ({
    ...entry,
    district: district ? undefined : entry.district,
    party: party ? undefined : entry.party,
  }));
  const m = lotWords[language];
  return [
    m.draw(group && `${group}${colon(language)}`, min, max, describeEntries(among, language)),
    ...(only ? [m.onlySome] : []),
  ].join(' ');
}

export function describeDrawnLot({ step, tied, winners }: DrawnLot, language: Language): string {
  const m = lotWords[language];
  if (step === 'substitutes') return m.ordered(describeEntries(winners, language));
  return m.drawn(describeEntries(tied, language), describeEntries(winners, language));
}

export function describeTiedSubstitutes(
  { tiedSubstitutes }: CompleteResult,
  language: Language,
): string | undefined {
  if (!tiedSubstitutes) return undefined;
  const lists = new Map(
    tiedSubstitutes.map(({ district, party }) => [JSON.stringify([district, party]), { district, party }]),
  );
  return lotWords[language].unordered(describeEntries([...lists.values()], language));
}
