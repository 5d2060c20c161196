import type { RuleSetName, RulesInput } from './rules.js';

/** The election document: what users write, and what every reader of files gives. */
export interface Election {
  format?: 1;
  title?: string;
  /** Election day, as YYYY-MM-DD. */
  date?: string;
  /** A rule set's name, or rules. Default: `plain`. */
  rules?: RuleSetName | (string & {}) | RulesInput;
  /** The parliament's size. Needed where the districts have populations in place of seats. */
  seats?: number;
  /** Fixes the parties' order. Default: as they first appear. */
  parties?: string[];
  /** Party to colour, as `#rrggbb` or `#rgb`. */
  colors?: Record<string, string>;
  /** What the title, districts, parties and regions are called in each language. Only reports use them. */
  names?: Partial<Record<NameLanguage, Names>>;
  /** How eCH-0252 identifies the parliament, whose districts are elections of their own there. */
  associationId?: string;
  districts: District[];
  lots?: Lot[];
}

/** Switzerland's four, and English. */
export const NAME_LANGUAGES = ['de', 'fr', 'it', 'rm', 'en'] as const;
export type NameLanguage = (typeof NAME_LANGUAGES)[number];

/** Each record goes from the name in the document to that in one language. What it leaves out keeps its name. */
export interface Names {
  title?: string;
  districts?: Record<string, string>;
  parties?: Record<string, string>;
  regions?: Record<string, string>;
}

export interface District {
  name: string;
  /** The part of the parliament in which it is allocated. All districts have one, or none. */
  region?: string;
  seats?: number;
  population?: number;
  /** Party to party votes. A party that is absent has no list here. Only step 1 runs without votes. */
  votes?: Record<string, number>;
  /** Party to its candidates, in list order. */
  candidates?: Record<string, Candidate[]>;
  /** Party to the number that its list has on the ballot here, as "03". */
  listNumbers?: Record<string, string>;
  /** How eCH files identify the district's election, each party's list, and the ballot that no list heads. */
  electionId?: string;
  listIds?: Record<string, string>;
  emptyListId?: string;
  /** For the old system. */
  alliances?: Alliance[];
}

export interface Candidate {
  name: string;
  votes: number;
  /** Tells apart two candidates of one name, within their list. */
  id?: string | number;
  /** Identifies someone across the whole election. */
  person?: string | number;
  birthYear?: number;
  /** Sits in the outgoing parliament. */
  incumbent?: boolean;
  /** As printed on the ballot, such as "03.07". Default: the list's number and the place on it. */
  number?: string;
  /** How often the list prints the name. Default: 1. */
  printed?: number;
  occupation?: string;
  residence?: string;
  /** The place of origin (Heimatort). */
  origin?: string;
}

/** Allied parties; an inner array is a sub-alliance. */
export type Alliance = (string | string[])[];

/** Where a lot can be drawn. No result waits for the last, which only puts substitutes in order. */
export const STEPS = ['districts', 'parties', 'guarantee', 'lists', 'candidates', 'substitutes'] as const;
export type Step = (typeof STEPS)[number];

/** Who can win a lot: a district, a party, a list (district and party), or a list's candidate. */
export interface Entry {
  /** Of a party, where the districts have regions. */
  region?: string;
  district?: string;
  party?: string;
  /** The candidate's name. In a lot, the `id` will do too. */
  candidate?: string;
  id?: string | number;
  /** The place on the list, from 1. Given where neither name nor `id` tells two candidates apart. */
  position?: number;
}

/** A lot already drawn. The winners are the tied entries that get their `max`; substitutes, in the order drawn. */
export interface Lot {
  step: Step;
  winners: (Entry & { min?: number; max?: number })[];
  drawnBy?: string;
  drawnAt?: string;
}
