// Panachage in exports. It moves no seat, so where it does not add up it is left out with a notice.
import type { Place } from '../../election/input-error.js';
import { panachageFault } from '../../election/protocol/panachage.js';
import { NO_HEADING, type Sources } from '../../election/protocol.js';
import { own, put } from '../../election/records.js';
import { sumOf } from '../../exact/sum.js';
import { type Localized, localize, say } from '../../language/language.js';
import { figureWords } from '../../language/words.js';
import { protocolOf } from '../protocols.js';
import { asCircle } from './assemble.js';
import type { Count, CountedDistrict, Tally } from './count.js';
import { numberKey, type Row } from './rows.js';

/** The numbers that exports give to the ballots that no list heads. */
const NO_LIST = ['0', '99', '999'];

/**
 * A row's sources, from the columns in whose header the pattern finds a list's number. `parties` goes from those
 * numbers to the district's lists. None where the file has no such columns, or this row leaves all of them empty.
 */
export function sourcesIn(
  row: Row,
  header: RegExp,
  parties: ReadonlyMap<string, string>,
): Sources | undefined {
  let sources: Sources | undefined;
  for (const [number, column] of row.columnsLike(header)) {
    // A list that does not stand here has an empty cell, a dash or "NA".
    if (!/\d/.test(row.text(column))) continue;
    sources ??= {};
    const [key, votes] = [numberKey(number), row.count(column, 'votes')];
    const heading = parties.get(key) ?? (NO_LIST.includes(key) ? NO_HEADING : number);
    if (votes) put(sources, heading, (own(sources, heading) ?? 0) + votes);
  }
  return sources;
}

export function checkPanachage(count: Count): void {
  const faults: { name: string; place: Place; text: Localized }[] = [];
  for (const district of count.districts.values()) {
    for (const circle of district.circles.values()) {
      const people = [...circle.candidates.values()].flatMap((list) => [...list.values()]);
      if (!people.some(({ sources }) => sources)) continue;
      const text = circle.counted && circleFault(circle, district);
      if (text) faults.push({ name: circle.name, place: circle.place, text });
      if (text || !circle.counted) for (const person of people) person.sources = undefined;
    }
    const text = districtFault(district);
    if (!text) continue;
    faults.push({ name: district.name, place: district.place, text });
    district.sources = undefined;
  }
  const [first] = faults;
  if (!first) return;
  const names = faults.map(({ name }) => name);
  count.findings.notice(
    first.place,
    localize(figureWords, (m, language) => `${first.text[language]} ${m.panachage.leftOut(names)}`),
  );
}

function circleFault(tally: Tally, { seats }: CountedDistrict): Localized | undefined {
  const circle = asCircle(tally, '');
  const protocol = protocolOf(circle);
  const lists = protocol.lists.map(({ party }) => ({ candidates: own(circle.candidates, party) ?? [] }));
  return panachageFault(protocol, { votesPerBallot: seats?.value, lists })?.text;
}

/** From list to list, only the headings and an upper bound can be checked. */
function districtFault({ sources, circles }: CountedDistrict): Localized | undefined {
  const m = say(figureWords).panachage;
  const stands = (party: string): boolean => [...circles.values()].some(({ votes }) => votes.has(party));
  for (const [party, given] of sources ?? []) {
    const stray = Object.keys(given).find((heading) => heading !== NO_HEADING && !stands(heading));
    if (stray !== undefined) return m.noList(stray);
    const [sum, votes] = [
      sumOf(Object.values(given)),
      sumOf(circles.values(), ({ votes }) => votes.get(party)?.value ?? 0),
    ];
    if (sum > votes) return m.overList(party, sum, votes);
  }
  return undefined;
}
