import type { CheckOptions } from '../election/check.js';
import type { CircleField, Sources } from '../election/protocol.js';
import type { ByList } from '../election/result.js';
import { type Candidate, type Election, NAME_LANGUAGES } from '../election/types.js';
import type { Localized } from '../language/language.js';
import type { MapSlot, TableMap } from './table/map/map.js';

/** A file in any format, recognised by its content. The name is only for messages. */
export interface InputFile {
  name: string;
  /** All of it, or its chunks. eCH XML that comes in chunks is never held whole. */
  bytes: Uint8Array | AsyncIterable<Uint8Array>;
  /** The bytes that the chunks will add up to, if known: for progress, and for an early refusal. */
  size?: number;
}

export type InputFormat =
  | 'json'
  | 'csv'
  | 'xlsx'
  | 'onegov'
  | 'ech-0252'
  | 'bazi'
  | 'bfs'
  | 'sesam'
  | 'wabstic'
  | 'ech-0157'
  | 'ech-0222'
  | 'ballots';

export const OUTPUT_FORMATS = ['json', 'csv', 'xlsx', 'bazi'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** What a table's rows are. `lists` has a column of parties and a column of votes. */
export const LAYOUTS = ['districts', 'parties', 'lists'] as const;
export type Layout = (typeof LAYOUTS)[number];

/** What a column of a table can be said to hold. */
export const COLUMN_ROLES = [
  'district',
  'municipality',
  'party',
  'votes',
  'seats',
  'population',
  'candidate',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export { NAME_LANGUAGES };

export interface ReadOptions {
  /**
   * `votes` (default): a final count. `populations`: enough for step 1 alone.
   * `structure`: districts, circles, lists and candidates, counted or not. Votes not yet known are 0.
   * `available`: as `votes` where the files have any, else as `structure`.
   */
  needs?: CheckOptions['needs'] | 'available';
  /** Takes the votes counted so far, and says so in the title. Otherwise an unfinished count is an error. */
  interim?: boolean;
  /** Replaces the files' rules. */
  rules?: Election['rules'];
  /** The parliament's size. */
  seats?: number;
  /** The files must have exactly its districts, seats and lists. It lends its seats and rules to files that state none. */
  nominations?: Election;
  /** Of several parliaments in an eCH delivery or a OneGov export: its number, identification or name. */
  election?: string;
  /** Reads the tables by this map, and guesses nothing. It replaces `layout`, `columns`, `ignore` and `keep`. */
  map?: TableMap;
  /** The sheets of a workbook to read. Default: all that hold a table. */
  sheets?: readonly string[];
  layout?: Layout;
  /** Headers, for columns that are not recognised or not the only one of their kind. */
  columns?: Partial<Record<ColumnRole, string>>;
  /** Headers of columns, or labels of rows, to leave out. */
  ignore?: readonly string[];
  /** Names of districts or parties that look like something else, as "Total Lokal". */
  keep?: readonly string[];
  /** The decimal mark. The other one then groups thousands. Default: decided from the whole table. */
  decimal?: '.' | ',';
  /** Of text files, as `macintosh`. Default: UTF-8 or UTF-16, else Windows-1252. */
  encoding?: string;
  /** Of names that a file gives in several languages: the one for the result's keys. Default: German, else the first. */
  names?: (typeof NAME_LANGUAGES)[number];
  /** Reads the panachage of eCH-0252 too, which is most of such a file. That of other formats is always read. */
  panachage?: boolean;
  /** Also gives `people`, where the files have the candidates' dates of birth or sex. */
  people?: boolean;
  /** Called now and then while a long file is read. */
  onProgress?: (file: string, done: number, total: number) => void;
}

/** A municipality, or a part of one, with the figures that the file has for it. */
export interface CountingCircle extends Partial<Record<CircleField, number>> {
  /** Empty where a file of one circle's results does not name it. */
  name: string;
  /** Usually the municipality's federal number. */
  id?: string;
  /** The district's name. Empty where a file of circles' results does not name it. */
  district: string;
  counted: boolean;
  /** Party to party votes. */
  votes: Record<string, number>;
  /** Party to the unused lines of its ballots. With its candidates' votes they make its party votes. */
  additionalVotes?: Record<string, number>;
  /** Party to the unchanged, and to the changed, ballots that its list heads. */
  unchangedListBallots?: Record<string, number>;
  changedListBallots?: Record<string, number>;
  /** Party to its candidates, with their votes in this circle. */
  candidates?: Record<string, Candidate[]>;
  /** Party to the votes that its `candidates` have from unchanged ballots, in their order. */
  unchangedVotes?: Record<string, number[]>;
  /** Panachage. Party to its `candidates`' votes from changed ballots, by the party that heads them; "" is none. */
  sources?: Record<string, Sources[]>;
  /** Where a file has panachage only from list to list: party to its sources in the whole district. */
  districtSources?: Record<string, Sources>;
}

/** What only a receiver of eCH may learn of a candidate, with what tells who is meant. It is in no election or result. */
export interface Person {
  name: string;
  id?: string;
  district?: string;
  party?: string;
  /** As YYYY-MM-DD. */
  dateOfBirth?: string;
  sex?: 'male' | 'female' | 'undetermined';
}

/** The outcome as the file records it. */
export interface OfficialResult {
  /** Covers the districts whose outcome is recorded. Lists without a seat are left out. */
  seats: ByList<number>;
  elected?: ByList<Candidate[]>;
}

/** What a row or column was taken for. `nothing` is left out, and `unread` is where a refusal came first. */
export type Meaning =
  | 'region'
  | 'district'
  | 'municipality'
  | 'party'
  | 'list'
  | 'candidate'
  | 'votes'
  | 'seats'
  | 'population'
  | 'alliance'
  | 'total'
  | 'figure'
  | 'detail'
  | 'nothing'
  | 'unread';

export interface UnderstoodLine {
  label: string;
  takenFor: Meaning;
  /** What its figures or its being hidden suggest. */
  reason?: Localized;
  /** `ignore` or `keep` with its label settles it. */
  doubtful?: boolean;
  /** The option that, with its label, has it read the other way. */
  switch?: 'ignore' | 'keep';
}

/** A table as it was understood, with rows and columns as the file has them. */
export interface UnderstoodTable {
  file: string;
  sheet?: string;
  /** Its title, or the name of its hidden sheet. */
  title?: UnderstoodLine;
  columns: UnderstoodLine[];
  /** The first and last rows, and those that were left out or are in doubt. */
  rows: (UnderstoodLine & { number: number; cells: string[] })[];
  moreRows: number;
  /** Its places in the map, for `withRole`. `columns` and `rows` run parallel to those above. */
  slots?: { table: MapSlot; lines: MapSlot[]; columns: (MapSlot | undefined)[]; rows: MapSlot[][] };
}

export interface Reading {
  /** Valid for what `needs` asked. */
  election: Election;
  format: InputFormat;
  /** One line: "18 districts, 13 parties, 180 seats, 3,565,562 votes". */
  summary: Localized;
  /** What was left out or assumed, a line each. */
  notices: Localized[];
  official?: OfficialResult;
  /** Where the files have municipalities: those of all districts, in the files' order. */
  circles?: CountingCircle[];
  /** The `circles`, and as one circle each district that has none, but has its voters or ballots. */
  counts?: CountingCircle[];
  /** Only where `ReadOptions.people` asks for them. */
  people?: Person[];
  /** The count is not finished, and was taken as it stands. */
  interim?: true;
  /** The sender has marked a file as a test. */
  test?: true;
  /** As "GR", where the files name it. */
  canton?: string;
  /** Where the files have tables. A refusal has them too, as a `TableError`. */
  tables?: UnderstoodTable[];
  /** By which the tables were read. */
  map?: TableMap;
}

/** From `readCircles`, which asks for no seats and takes any state of the count. */
export interface CirclesReading {
  /** The files' municipalities. Where there are none, each district is one circle of the same name. */
  circles: CountingCircle[];
  notices: Localized[];
  tables?: UnderstoodTable[];
  map?: TableMap;
}

export interface WrittenElection {
  bytes: Uint8Array;
  /** What the format cannot hold, a line each. */
  notices: Localized[];
}
