// The set-up as the text of its form, and back.
import { byName, own } from '../../election/records.js';
import type { Candidate, District } from '../../election/types.js';
import { type Language, localize } from '../../language/language.js';
import { officeWords } from '../../language/words.js';
import type { Setup } from '../workflow/model.js';
import type { Plan } from '../workflow/setup.js';
import { Trouble } from './client.js';
import { readCount } from './typed.js';

export interface DistrictForm {
  /** Its seats, or its population. */
  size: string;
  circles: string;
  /** For each party, its candidates a line each; undefined where it has no list. */
  lists: (string | undefined)[];
}

export interface SetupForm {
  title: string;
  date: string;
  language: Language;
  /** Empty for rules that the file spells out. */
  rules: string;
  seats: string;
  parties: string[];
  districts: DistrictForm[];
}

export function hasPopulations({ election }: Setup): boolean {
  return election.districts.every(({ seats }) => seats === undefined);
}

export function formOf(setup: Setup): SetupForm {
  const { title = '', date = '', rules = 'plain', seats = '', parties = [], districts } = setup.election;
  const names = (items: readonly { name: string }[] = []): string => items.map(({ name }) => name).join('\n');
  return {
    title,
    date,
    language: setup.language,
    rules: typeof rules === 'string' ? rules : '',
    seats: String(seats),
    parties,
    districts: districts.map(({ name, seats, population, votes, candidates }) => ({
      size: String(seats ?? population),
      circles: names(setup.circles.filter(({ district }) => district === name)),
      lists: parties.map((party) =>
        own(votes, party) === undefined ? undefined : names(own(candidates, party)),
      ),
    })),
  };
}

/** What the form does not show, such as ids and alliances, carries over from the set-up. */
export function planOf(form: SetupForm, setup: Setup): Plan {
  const { parties } = form;
  const [before, populations] = [formOf(setup), hasPopulations(setup)];
  const districts = setup.election.districts.map((district, index): District => {
    const { size, lists } = form.districts[index]!;
    const candidates = byName(parties, (party) => {
      const earlier = own(district.candidates, parties[party]!) ?? [];
      const people = carryOver<Candidate>(lists[party] ?? '', earlier, (name) => ({ name, votes: 0 }));
      return people.length > 0 ? people : undefined;
    });
    return {
      ...district,
      [populations ? 'population' : 'seats']: count(size),
      votes: byName(parties, (party) => (lists[party] === undefined ? undefined : 0)),
      candidates: Object.keys(candidates).length > 0 ? candidates : undefined,
    };
  });
  const circles = districts.flatMap(({ name: district }, index) =>
    carryOver<Plan['circles'][number]>(
      form.districts[index]!.circles,
      setup.circles.filter((circle) => circle.district === district),
      (name) => ({ name, district }),
    ),
  );
  const stepOne = ({ rules, seats, districts }: SetupForm): string =>
    [rules, seats, ...districts.map(({ size }) => size)].join();
  const election = {
    ...setup.election,
    title: form.title.trim(),
    date: form.date || undefined,
    rules: form.rules || setup.election.rules,
    seats: populations ? count(form.seats) : undefined,
    parties,
    districts,
    // A lot among districts holds only for the figures that it was drawn on.
    lots: stepOne(form) === stepOne(before) ? setup.election.lots : undefined,
  };
  return { election, language: form.language, circles };
}

export function linesOf(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

function carryOver<Item extends { name: string }>(
  text: string,
  earlier: Item[],
  make: (name: string) => Item,
): Item[] {
  const left = [...earlier];
  return linesOf(text).map((name) => {
    const index = left.findIndex((item) => item.name.trim() === name);
    return index < 0 ? make(name) : left.splice(index, 1)[0]!;
  });
}

function count(text: string): number {
  const value = readCount(text);
  if (typeof value === 'number') return value;
  throw new Trouble(
    'unreadable',
    localize(officeWords, (w) => w.unreadable(text)),
  );
}
