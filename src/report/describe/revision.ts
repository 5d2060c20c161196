import { translate } from '../../election/names.js';
import type { Election, Entry } from '../../election/types.js';
import { colon, formatNumber, semicolon } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { figureWords, revisionWords } from '../../language/words.js';
import type { Revision } from '../edition.js';
import { describeEntry } from './lots.js';

export interface ToldRevision {
  /** That this version replaces the other, and whether a seat or a person changes. */
  lead: string;
  /** Only those with lines. */
  sections: { kind: 'seats' | 'substitutes' | 'names' | 'figures'; title: string; lines: string[] }[];
}

/** `election` has the names as the document has them, and their translations. */
export function describeRevision(
  revision: Revision,
  election: Pick<Election, 'names'>,
  language: Language,
): ToldRevision {
  const m = revisionWords[language];
  const { replaces, recounted } = revision;
  const n = (value: number | null): string => (value === null ? '–' : formatNumber(value, language));
  const listOf = ({ district, party }: Entry): string =>
    describeEntry(translate({ district, party }, election, language), language);
  const labelled = (label: string, text: string): string => (label ? label + colon(language) + text : text);
  const lines = {
    seats: revision.seats.map(({ before, after, elected, noLongerElected, ...list }) => {
      const parts = [
        before !== after && m.seats(before, after),
        elected.length > 0 && m.elected(elected.join(', ')),
        noLongerElected.length > 0 && m.noLongerElected(noLongerElected.join(', ')),
      ];
      return labelled(listOf(list), parts.filter(Boolean).join(semicolon(language)));
    }),
    substitutes: revision.substitutes.map(({ order, ...list }) => labelled(listOf(list), order.join(', '))),
    names: revision.names.map(({ before, after, ...list }) => labelled(listOf(list), m.name(before, after))),
    figures: revision.figures.map(({ circle, party, candidate, field, before, after }) => {
      const figure = candidate ?? figureWords[language].fields[field as 'votes'];
      const label = [circle, listOf({ party }), figure].filter(Boolean).join(', ');
      return labelled(label, m.figure(n(before), n(after)));
    }),
  };
  return {
    lead: [
      replaces !== undefined && m.replaces(replaces),
      replaces !== undefined && (revision.seats.length > 0 ? m.seatsChange : m.seatsStay),
      revision.rules && m.rules,
      recounted && m.recounted(recounted),
      recounted && revision.figures.length === 0 && m.figuresStay,
    ]
      .filter(Boolean)
      .join(' '),
    sections: (['seats', 'substitutes', 'names', 'figures'] as const)
      .map((kind) => ({ kind, title: m.titles[kind], lines: lines[kind] }))
      .filter((section) => section.lines.length > 0),
  };
}
