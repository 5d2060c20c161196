import { isRecord } from './records.js';

/**
 * Nominations may leave out all `votes`. Their lists are then those that have candidates. Beside
 * tables, an election may leave all its candidates' votes to those.
 */
export function withZeros(content: unknown, besideTables = false): unknown {
  if (!isRecord(content) || !Array.isArray(content.districts) || !content.districts.every(isRecord))
    return content;
  const people = content.districts.flatMap(({ candidates }) =>
    isRecord(candidates) ? Object.values(candidates).flat() : [],
  );
  const counted = content.districts.some(
    ({ votes }) => isRecord(votes) && Object.values(votes).some(Boolean),
  );
  // Where only some lack their votes, that is a slip.
  if (counted && (!besideTables || people.some((person) => isRecord(person) && person.votes !== undefined)))
    return content;
  const districts = content.districts.map((district) => {
    if (!isRecord(district.candidates)) return district;
    const lists = Object.entries(district.candidates);
    const zeroed = (person: unknown): unknown =>
      isRecord(person) ? { ...person, votes: person.votes ?? 0 } : person;
    return {
      ...district,
      ...(!counted && { votes: district.votes ?? Object.fromEntries(lists.map(([party]) => [party, 0])) }),
      candidates: Object.fromEntries(
        lists.map(([party, all]) => [party, Array.isArray(all) ? all.map(zeroed) : all]),
      ),
    };
  });
  return { ...content, districts };
}
