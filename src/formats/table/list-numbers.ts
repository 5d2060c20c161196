import { entry, groupBy } from '../../election/records.js';
import { say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { tableWords } from '../../language/words.js';
import type { Count, CountedDistrict } from '../count/count.js';

const WORD = '(?:(?:list[ae]?|nr|no|n°|n)[. ]*){1,2}';
const NUMBERED = [
  new RegExp(`^(?:${WORD})?(?<number>\\d{1,3}[a-z]?)(?: ?[.:)–—-] ?| )(?<name>\\D.*)$`, 'i'),
  new RegExp(`^(?<name>.+?) ?\\((?:${WORD})?(?<number>\\d{1,3}[a-z]?)\\)$`, 'i'),
  new RegExp(`^(?<name>.+?)[ ,–-]+${WORD}(?<number>\\d{1,3}[a-z]?)$`, 'i'),
];

/** "01 SVP" here and "03 SVP" there are one party. Where no party has two numbers, the names stay as they are. */
export function joinNumberedLists(count: Count, parties: string[], file: string): void {
  const numbered = parties.flatMap((party) => {
    const parts =
      party.length > 300 ? undefined : NUMBERED.map((form) => form.exec(party)?.groups).find(Boolean);
    return parts ? [{ party, name: parts.name!, number: parts.number! }] : [];
  });
  if (numbered.length < 2) return;
  const districts = [...count.districts.values()];
  const standing = districts.map(
    (district) => new Set(talliesOf(district).flatMap(({ votes }) => [...votes.keys()])),
  );
  // Two lists of one name in a district need their numbers.
  const groups = [...groupBy(numbered, ({ name }) => nameKey(name))]
    .map(([key, lists]) => ({ lists, name: count.parties.get(key) ?? lists[0]!.name }))
    .filter(({ lists, name }) =>
      standing.every(
        (here) => [name, ...lists.map(({ party }) => party)].filter((party) => here.has(party)).length < 2,
      ),
    );
  const example = groups.find(({ lists }) => lists.length > 1)?.lists;
  if (!example) return;

  const renamed = new Map(
    groups.flatMap(({ lists, name }) => lists.map(({ party, number }) => [party, { name, number }] as const)),
  );
  const rename = (party: string): string => renamed.get(party)?.name ?? party;
  const rekey = (map: Map<string, unknown> | undefined): void => {
    const entries = [...(map ?? [])];
    map?.clear();
    for (const [party, value] of entries) map!.set(rename(party), value);
  };
  for (const [index, district] of districts.entries()) {
    for (const party of standing[index]!)
      if (renamed.has(party)) entry(district.listNumbers, party, () => renamed.get(party)!.number);
    for (const { votes, candidates, listFigures } of talliesOf(district))
      for (const map of [votes, candidates, ...listFigures.values()]) rekey(map);
    for (const map of [district.listNumbers, district.elected, district.officialSeats]) rekey(map);
    district.alliances &&= district.alliances.map((alliance) =>
      alliance.map((part) => (typeof part === 'string' ? rename(part) : part.map(rename))),
    );
  }
  const all = [...count.parties.values()].map(rename);
  count.parties.clear();
  for (const party of all) count.parties.set(nameKey(party), party);
  count.findings.notice(
    { file },
    say(tableWords).listNumbers(example[0]!.party, example[1]!.party, rename(example[0]!.party)),
  );
}

const talliesOf = ({ whole, circles }: CountedDistrict) => [whole, ...circles.values()];
