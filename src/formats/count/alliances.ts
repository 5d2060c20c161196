import { groupBy } from '../../election/records.js';
import type { Alliance, District } from '../../election/types.js';

/** The identifications of a list's alliance and sub-alliance. Empty for none. */
export interface Membership {
  alliance: string;
  subAlliance: string;
}

/** A group of one list, or a sub-alliance of all its alliance's lists, changes nothing and is left out. */
export function asAlliances(lists: ReadonlyMap<string, Membership>): Alliance[] {
  const allied = [...lists].filter(([, { alliance }]) => alliance !== '');
  return [...groupBy(allied, ([, { alliance }]) => alliance).values()]
    .filter((members) => members.length > 1)
    .map((members) => {
      const parts = groupBy(members, ([party, { subAlliance }]) =>
        subAlliance ? `sub ${subAlliance}` : `list ${party}`,
      );
      const names = [...parts.values()].map((part) => part.map(([party]) => party));
      return names.length === 1 ? names[0]! : names.map((part) => (part.length === 1 ? part[0]! : part));
    });
}

/** Each allied party's alliance and sub-alliance, as "A" and "A1". */
export function allianceMarks({ alliances = [] }: District): Map<string, string[]> {
  return new Map(
    alliances.flatMap((alliance, index) => {
      const mark = String.fromCharCode(65 + (index % 26)).repeat(1 + index / 26);
      const subAlliances = alliance.filter((part) => typeof part !== 'string');
      return alliance.flatMap((part): [string, string[]][] =>
        typeof part === 'string'
          ? [[part, [mark]]]
          : part.map((party) => [party, [mark, `${mark}${subAlliances.indexOf(part) + 1}`]]),
      );
    }),
  );
}
