// The worker's part of the complete delivery in eCH-0252.
import { InputError } from '../../election/input-error.js';
import type { Election } from '../../election/types.js';
import { formatCsv } from '../../formats/csv/write.js';
import { matchPeople } from '../../formats/ech/people.js';
import { cantonOf, type DeliveryInput, planDeliveries } from '../../formats/ech/plan.js';
import { Findings, refuse } from '../../formats/findings.js';
import { gather } from '../../formats/gather.js';
import { peopleOf } from '../../formats/people.js';
import type { InputFile, Person } from '../../formats/types.js';
import { type Language, type Localized, say } from '../../language/language.js';
import { officeDeliveryWords } from '../../language/words.js';

export { writeDeliveries } from '../../formats/ech/write.js';

const isDescribed = ({ dateOfBirth, sex }: Person): boolean => dateOfBirth !== undefined || sex !== undefined;

/** Of the people, only this election's candidates are kept. */
export function keptPeople(election: Election, people?: readonly Person[]): Person[] {
  return [...matchPeople(election, people).values()].filter(isDescribed);
}

/** The people known so far, with what the files add or correct. */
export async function readPeople(files: InputFile[], election: Election, known: Person[]): Promise<Person[]> {
  const read = matchPeople(election, peopleOf(await gather(files, {}, new Findings())));
  if (![...read.values()].some(isDescribed))
    refuse('missing-column', { file: files[0]!.name }, say(officeDeliveryWords).nobody);
  return [...matchPeople(election, known)]
    .map(([candidate, old]) => {
      const { dateOfBirth = old.dateOfBirth, sex = old.sex } = read.get(candidate)!;
      return { ...old, dateOfBirth, sex };
    })
    .filter(isDescribed);
}

/** A row for each candidate, to fill in and upload. */
export function peopleTable(election: Election, known: Person[], language: Language): string {
  const { columns, sexes } = officeDeliveryWords[language];
  return formatCsv([
    [columns.district, columns.list, columns.name, 'ID', columns.dateOfBirth, columns.sex],
    ...[...matchPeople(election, known).values()].map(({ district, party, name, id, dateOfBirth, sex }) => [
      district,
      party,
      name,
      id,
      dateOfBirth,
      sex && sexes[sex],
    ]),
  ]);
}

/** Whether the files can be written, and what stands in the way or what a receiver will miss. */
export function checkDelivery(input: DeliveryInput): { possible: boolean; notices: Localized[] } {
  const m = say(officeDeliveryWords);
  const unset = [...(cantonOf(input) ? [] : [m.noCanton]), ...(input.election.date ? [] : [m.noDate])];
  if (unset.length > 0) return { possible: false, notices: unset };
  try {
    return { possible: true, notices: planDeliveries(input).notices };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { possible: false, notices: error.problems.map(({ text }) => text) };
  }
}
