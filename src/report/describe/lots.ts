import type { Draw, DrawnLot, LotRequiredResult } from '../../election/result.js';
import type { Entry, Step } from '../../election/types.js';
import type { Catalogue, Language } from '../../language/language.js';
import { printable, series } from '../../language/names.js';

const en = {
  required: 'A lot must be drawn',
  causes: {
    districts: 'Several districts have exactly the same claim to a seat.',
    parties: 'Several parties have exactly the same claim to a seat.',
    lists: 'The seats can be placed on the lists in more than one way, and each is equally legal.',
    candidates: "Candidates with equal votes stand at their list's last seat.",
  } satisfies Record<Step, string>,
  position: (place: number) => `no. ${place} on the list`,
  draw: (group: string, min: number, max: number, among: string) =>
    `${group}${min === max ? min : `${min} or ${max}`} of these ${max === 1 ? 'gets' : 'get'} the seat in question: ${among}.`,
  drawn: (tied: string, winners: string) => `A lot was drawn between ${tied}. It fell to ${winners}.`,
};

const de: typeof en = {
  required: 'Das Los muss entscheiden',
  causes: {
    districts: 'Mehrere Wahlkreise haben genau denselben Anspruch auf einen Sitz.',
    parties: 'Mehrere Listengruppen haben genau denselben Anspruch auf einen Sitz.',
    lists:
      'Die Sitze lassen sich auf mehr als eine Art auf die Listen verteilen, und jede ist gleich gesetzmässig.',
    candidates: 'Um den letzten Sitz einer Liste stehen Kandidierende mit gleicher Stimmenzahl.',
  },
  position: (place) => `Listenplatz ${place}`,
  draw: (group, min, max, among) =>
    `${group}${min === max ? min : `${min} oder ${max}`} davon ${max === 1 ? 'erhält' : 'erhalten'} den fraglichen Sitz: ${among}.`,
  drawn: (tied, winners) => `Das Los entschied zwischen ${tied}. Es fiel auf ${winners}.`,
};

const messages: Catalogue<typeof en> = { en, de };

/** "North", "A", "A in North" or "Name1 (A in North)". */
export function describeEntry(
  { district, party, candidate, id, position }: Entry,
  language: Language,
): string {
  const list = [party, district].filter((name) => name !== undefined).join(' in ');
  if (candidate === undefined) return printable(list);
  const notes = [list, id, position === undefined ? '' : messages[language].position(position)].filter(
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
  return { heading: messages[language].required, cause: messages[language].causes[step] };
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
  return messages[language].draw(group && `${group}: `, min, max, describeEntries(among, language));
}

export function describeDrawnLot({ tied, winners }: DrawnLot, language: Language): string {
  return messages[language].drawn(describeEntries(tied, language), describeEntries(winners, language));
}
