// The set-up as its form holds it: the nominations, with the office's own choices beside them.
import { carryLot, toCircles, toElection, toNominations } from '../../election/nominations/document.js';
import { trimmed } from '../../election/nominations/edits.js';
import type { Label, Nominations } from '../../election/nominations.js';
import type { Candidate, Lot } from '../../election/types.js';
import { type Language, localize, say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { figureWords, officeWords, setupWords } from '../../language/words.js';
import { languagesOf } from '../../report/edition.js';
import type { Checks, Setup } from '../workflow/model.js';
import type { Plan } from '../workflow/setup.js';
import { Trouble } from './client.js';
import { readCount } from './typed.js';

export interface SetupForm extends Nominations<string> {
  /** The main one first. */
  languages: Language[];
  checks: Checks;
  /** Among districts, under the names that are saved. */
  lots?: Lot[];
}

export function formOf(setup: Setup): SetupForm {
  return {
    ...toNominations(setup.election, setup.circles),
    languages: languagesOf(setup),
    checks: setup.checks ?? { additionalVotes: false, unchangedBallots: false, secondEntry: false },
    lots: setup.election.lots,
  };
}

/** `saved` is the form as it was before the edits. */
export function planOf(edited: SetupForm, saved: SetupForm): Plan {
  const form = trimmed(edited);
  requireNames([...form.parties, ...form.districts, ...form.circles]);
  // Votes and candidates are keyed by these, so two of one name would silently become one.
  const keys = form.parties.map(({ name }) => nameKey(name));
  const twice = form.parties.find((_, index) => keys.indexOf(keys[index]!) < index);
  if (twice) throw new Trouble('bad-input', say(setupWords).partyTwice(twice.name));

  const election = toElection(form);
  if (form.basis === 'population') election.seats = count(form.size, form.title.name);
  for (const district of election.districts) {
    district[form.basis] = count(district[form.basis], district.name);
    const { candidates = {}, listNumbers = {} } = district;
    for (const people of Object.values(candidates)) people.splice(0, people.length, ...people.map(tidy));
    for (const party of Object.keys(listNumbers)) listNumbers[party] = listNumbers[party]!.trim();
  }
  // A lot among districts holds only for the figures that it was drawn on.
  const stepOne = ({ basis, size, districts }: SetupForm): string =>
    [size, ...districts.flatMap((district) => [district.key, district[basis]])].join();
  if (stepOne(form) === stepOne(saved)) election.lots = form.lots?.map((lot) => carryLot(lot, saved, form));
  return {
    election,
    circles: toCircles(form).map((circle) => ({ ...circle, number: circle.number?.trim() || undefined })),
    language: form.languages[0]!,
    // An election that has chosen no languages stays so until somebody does.
    languages: String(form.languages) === String(saved.languages) ? undefined : form.languages,
    checks: form.checks,
  };
}

export function describeCandidate(person: Candidate, language: Language): string {
  const m = setupWords[language];
  const { number, occupation, residence, origin, printed = 1 } = person;
  const name = [number, figureWords[language].candidate(person)].filter(Boolean).join(' ');
  return [name, occupation, residence, origin && m.fromOrigin(origin), printed > 1 && m.printedTimes(printed)]
    .filter(Boolean)
    .join(', ');
}

function tidy(person: Candidate): Candidate {
  requireNames([person]);
  const tidied = { ...person, name: person.name.trim() };
  for (const field of ['number', 'occupation', 'residence', 'origin'] as const)
    tidied[field] = person[field]?.trim() || undefined;
  for (const field of ['birthYear', 'printed'] as const) tidied[field] = count(person[field], tidied.name);
  return tidied;
}

function requireNames(labels: Pick<Label, 'name'>[]): void {
  if (labels.some(({ name }) => name.trim() === ''))
    throw new Trouble('bad-input', say(setupWords).emptyName);
}

function count(typed: number | string | undefined, whose: string): number | undefined {
  if (typeof typed !== 'string') return typed;
  const value = readCount(typed);
  if (value !== undefined) return value ?? undefined;
  throw new Trouble(
    'unreadable',
    localize(setupWords, (m, language) => m.within(whose, officeWords[language].unreadable(typed))),
  );
}
