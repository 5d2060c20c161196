// A circle's protocol as the office's form has it: its fields are those that somebody types.
import { resolveRules } from '../../election/check/rules.js';
import { translationsOf } from '../../election/names.js';
import {
  addProtocols,
  CIRCLE_FIELDS,
  type Field,
  LIST_FIELDS,
  mapProtocol,
} from '../../election/protocol.js';
import { own } from '../../election/records.js';
import type { Election } from '../../election/types.js';
import type { Ballot, Checks, Figures } from './model.js';

export { findErrors } from '../../election/protocol/checks.js';
export { balance, total } from '../../election/protocol/sums.js';
export type { Ballot };

export const isTyped = ({ asked }: Field): boolean => asked !== undefined && asked !== 'never';

export function ballotOf(
  election: Election,
  district: { name: string; seats: number },
  checks?: Checks,
): Ballot {
  const {
    votes = {},
    candidates,
    listNumbers,
  } = election.districts.find(({ name }) => name === district.name)!;
  const rules = resolveRules(election.rules);
  return {
    ...(rules.voterNumbers === 'votes'
      ? { votesPerBallot: 1 }
      : { votesPerBallot: district.seats, cumulation: rules.cumulation }),
    checks,
    lists: election
      .parties!.filter((party) => own(votes, party) !== undefined)
      .map((party) => ({
        party,
        names: translationsOf(election, 'party', party),
        number: own(listNumbers, party),
        candidates: (own(candidates, party) ?? []).map(({ name, id, birthYear, incumbent }) => ({
          name,
          id,
          birthYear,
          incumbent,
        })),
      })),
  };
}

/** Empty fields for all that the form asks for: always, and under these checks. */
export function emptyFigures({ lists }: Ballot, checks?: Checks): Figures {
  const empty = (fields: readonly Field[], people?: unknown[]): object => {
    const isAsked = ({ asked, partOf }: Field): boolean =>
      asked === 'always' ||
      // Without names, nothing is known of a list's candidate votes, and so the other parts check nothing.
      (checks?.[asked as keyof Checks] === true && !(partOf === 'votes' && people?.length === 0));
    return Object.fromEntries(
      fields
        .filter(isAsked)
        .map(({ key, level }) => [key, level === 'candidate' ? people!.map(() => null) : null]),
    );
  };
  return {
    ...empty(CIRCLE_FIELDS),
    lists: lists.map(({ party, candidates }) => ({ party, ...empty(LIST_FIELDS, candidates) })),
  } as Figures;
}

/** The figures, and as empty fields those further ones that the election's checks ask for. */
export function asAsked(figures: Figures, ballot: Ballot): Figures {
  return overlay(emptyFigures(ballot, ballot.checks), figures);
}

function overlay(under: Figures, over: Figures): Figures {
  return { ...under, ...over, lists: over.lists.map((list, index) => ({ ...under.lists[index], ...list })) };
}

/**
 * The same fields with other values. What nobody types, such as panachage, belongs to the figures that it came with,
 * and goes as soon as one of them changes.
 */
export function mapFigures(
  figures: Figures,
  change: (field: string, value: number | null) => number | null,
): Figures {
  let isChanged = false;
  const next = (field: string, value: number | null): number | null => {
    const changed = change(field, value);
    isChanged ||= value !== null && changed !== value;
    return changed;
  };
  const typed = mapProtocol(figures, next, isTyped) as Figures;
  return isChanged ? typed : overlay(figures, typed);
}

/** Every figure under its field's name. `formSections` has the order of the form. */
export function fieldsOf(figures: Figures): [field: string, value: number | null][] {
  const fields: [string, number | null][] = [];
  mapProtocol(figures, (field, value) => fields.push([field, value]), isTyped);
  return fields;
}

/** The fields of `first` in which `second` has another figure. */
export function differences(
  first: Figures,
  second: Figures,
): { field: string; first: number | null; second: number | null }[] {
  const other = new Map(fieldsOf(second));
  return fieldsOf(first)
    .map(([field, value]) => ({ field, first: value, second: other.get(field) ?? null }))
    .filter(({ first, second }) => first !== second);
}

/** The sum of a district's circles, or zeros while there are none. */
export function addFigures(ballot: Ballot, circles: readonly Figures[]): Figures {
  return addProtocols(circles.length > 0 ? circles : [emptyFigures(ballot)]) as Figures;
}
