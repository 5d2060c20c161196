// Who stands. Everything here has a key, and refers to others by key, so a name is only a label:
// correcting or translating one changes one field. nominations/document.ts goes to and from the election
// document, which is keyed by names, and nominations/edits.ts has the edits.
import type { Translations } from './names.js';
import type { Candidate, District, Election } from './types.js';

/** Unique within its nominations, and never used again. It is in no document: those have their own `id`s. */
export type Key = number;

export interface Label {
  key: Key;
  name: string;
  names?: Translations;
}

/**
 * In a form, `Typed` is `string`: a field for a number keeps what was typed until that is a number.
 * Nominations may be unfinished or wrong. It is their document that is checked.
 */
export interface Nominations<Typed = never> {
  /** Its name is empty where there is none. */
  title: Label;
  date?: string;
  rules?: Election['rules'];
  /** What gives the districts their seats. */
  basis: 'seats' | 'population';
  /** The parliament's size, where the basis is the population. */
  size?: number | Typed;
  regions: Label[];
  parties: Party[];
  districts: Constituency<Typed>[];
  circles: Circle[];
  nextKey: Key;
  /** The document's other fields, which pass through unchanged. */
  other?: Partial<Election>;
}

export interface Party extends Label {
  color?: string;
}

/** A district. */
export interface Constituency<Typed = never> extends Label {
  region?: Key;
  seats?: number | Typed;
  population?: number | Typed;
  /** By the party's key. */
  lists: Record<Key, List<Typed> | undefined>;
  /** The keys of allied parties; an inner array is a sub-alliance. */
  alliances?: (Key | Key[])[][];
  other?: Partial<District>;
}

/** A municipality, or a part of one, that counts its own ballots. */
export interface Circle extends Label {
  district: Key;
  /** As an office or a file knows it. */
  id?: string;
  /** Usually the municipality's federal number. */
  number?: string;
}

export interface List<Typed = never> {
  /** 0 before the count. Without votes the list does not stand, but keeps its candidates in case it comes back. */
  votes?: number | Typed;
  /** As eCH deliveries identify it. */
  id?: string;
  /** As on the ballot: "03". */
  number?: string;
  /** In list order. */
  candidates?: Nominee<Typed>[];
}

export type Nominee<Typed = never> = Omit<Candidate, 'birthYear' | 'printed'> & {
  key: Key;
  birthYear?: number | Typed;
  printed?: number | Typed;
};

/** The lists that stand in a district, in the order of the parties. */
export function listsIn<Typed>(
  { parties }: Pick<Nominations, 'parties'>,
  { lists }: Constituency<Typed>,
): (List<Typed> & { party: Party })[] {
  return parties
    .filter(({ key }) => lists[key]?.votes !== undefined)
    .map((party) => ({ party, ...lists[party.key] }));
}

export function byKey<Item extends { key: Key }>(items: readonly Item[], key?: Key): Item | undefined {
  return items.find((item) => item.key === key);
}

export function named<Item extends { name: string }>(
  items: readonly Item[],
  name?: string,
): Item | undefined {
  return items.find((item) => item.name === name);
}
