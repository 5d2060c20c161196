// The protocol of a counting circle. The schema, the form, the papers, the readers and the reports are all drawn
// from the table of its fields.
import { sumOf } from '../exact/sum.js';
import { own, put } from './records.js';

/** The sums that figures take part in. `lines` is the valid ballots × the votes that each has. */
export type Sum =
  'ballotsReceived' | 'validBallots' | 'unchangedBallots' | 'changedBallots' | 'lines' | 'votes';

export interface Field {
  /** There is one figure for the circle, one for each list, or one for each candidate. */
  level: 'circle' | 'list' | 'candidate';
  key: string;
  partOf?: Sum;
  /**
   * When the office's form asks for it: always, or under that check of the set-up. `never` is kept where ballots or
   * a file give it. The office does not store the others.
   */
  asked?: 'always' | 'additionalVotes' | 'unchangedBallots' | 'never';
  /** Its column in municipalities.csv. The reports show a circle's figure if it has one. */
  column?: string;
  /** Few cantons count it, so a protocol without it has none. */
  rare?: true;
}

// biome-ignore format: a row for each field
const TABLE = [
  { level: 'circle', key: 'eligibleVoters', asked: 'always', column: 'eligible_voters' },
  { level: 'circle', key: 'ballotsReceived', asked: 'always', column: 'ballots_received' },
  { level: 'circle', key: 'blankBallots', partOf: 'ballotsReceived', asked: 'always', column: 'blank_ballots' },
  { level: 'circle', key: 'invalidBallots', partOf: 'ballotsReceived', asked: 'always', column: 'invalid_ballots' },
  { level: 'circle', key: 'validBallots', partOf: 'ballotsReceived', column: 'valid_ballots' },
  // Printed lists that were cast as they are.
  { level: 'circle', key: 'unchangedBallots', partOf: 'validBallots' },
  { level: 'circle', key: 'changedBallots', partOf: 'validBallots', asked: 'unchangedBallots' },
  { level: 'circle', key: 'ballotsWithoutList', partOf: 'changedBallots', asked: 'never' },
  // Empty votes: lines of valid ballots that count for no list.
  { level: 'circle', key: 'blankVotes', partOf: 'lines', asked: 'always', column: 'empty_votes' },
  { level: 'circle', key: 'invalidVotes', partOf: 'lines', column: 'invalid_votes', rare: true },
  // Party votes.
  { level: 'list', key: 'votes', partOf: 'lines', asked: 'always', column: 'votes' },
  { level: 'candidate', key: 'candidates', partOf: 'votes', asked: 'always' },
  // The unused lines of the ballots that the list heads.
  { level: 'list', key: 'additionalVotes', partOf: 'votes', asked: 'additionalVotes', column: 'additional_votes' },
  { level: 'list', key: 'unchangedBallots', partOf: 'unchangedBallots', asked: 'unchangedBallots' },
  { level: 'list', key: 'changedBallots', partOf: 'changedBallots', asked: 'never' },
  // The part of a candidate's votes that is from unchanged ballots.
  { level: 'candidate', key: 'unchangedVotes' },
] as const satisfies readonly Field[];

/** A row of the table, with its level and key as literal types. */
export type KnownField = (typeof TABLE)[number];
type KeyAt<Level> = Extract<KnownField, { level: Level }>['key'];
export type CircleField = KeyAt<'circle'>;
export type ListField = KeyAt<'list'>;
export type CandidateField = KeyAt<'candidate'>;

type FieldAt<Level> = Field & { level: Level; key: KeyAt<Level> };
export const FIELDS: readonly (FieldAt<'circle'> | FieldAt<'list'> | FieldAt<'candidate'>)[] = TABLE;
export const CIRCLE_FIELDS = FIELDS.filter((field) => field.level === 'circle');
/** What stands in a list's part of the protocol: its own figures, and its candidates'. */
export const LIST_FIELDS = FIELDS.filter((field) => field.level !== 'circle');

/** Panachage: votes from changed ballots, by the party whose list heads them. */
export type Sources = Record<string, number>;
/** Among sources, the ballots that no list heads. */
export const NO_HEADING = '';

/** What is not known is left out. In a form, `Count` is null for a field that is still empty. */
export interface Protocol<Count = number> extends Partial<Record<CircleField, Count>> {
  lists: ListProtocol<Count>[];
}

/** The arrays are in list order. */
export interface ListProtocol<Count = number>
  extends Partial<Record<ListField, Count>>,
    Partial<Record<CandidateField, Count[]>> {
  /** The party's key in the election, which no translation changes. */
  party: string;
  votes: Count;
  /** Each candidate's votes. Empty where they are not known. */
  candidates: Count[];
  sources?: Sources[];
  /** Where a file has panachage only from list to list: that of the whole district, the same in each circle. */
  districtSources?: Sources;
}

/** A municipality, or a part of one, with its protocol. */
export interface CircleProtocol extends Protocol {
  district: string;
  name: string;
  /** Usually the municipality's federal number. */
  id?: string;
  /** False while it is still counting. */
  counted?: boolean;
}

/** A protocol that may have empty fields. */
export type Draft = Protocol<number | null>;

/**
 * The same fields with other values, in the table's order. A field is named as `blankVotes` or
 * `lists.2.candidates.0`. Panachage is no field, and is left out.
 */
export function mapProtocol<From, To>(
  protocol: Protocol<From>,
  change: (name: string, value: From, field: Field) => To,
  takes: (field: Field) => boolean = () => true,
): Protocol<To> {
  const pick = (from: object, fields: readonly Field[], at: string): object => {
    const to: Record<string, To | To[]> = {};
    for (const field of fields) {
      const { key, level } = field;
      const value = (from as Record<string, From | From[] | undefined>)[key];
      if (value === undefined || !takes(field)) continue;
      to[key] =
        level === 'candidate'
          ? (value as From[]).map((each, place) => change(`${at}${key}.${place}`, each, field))
          : change(at + key, value as From, field);
    }
    return to;
  };
  return {
    ...pick(protocol, CIRCLE_FIELDS, ''),
    lists: protocol.lists.map(
      (list, index) =>
        ({ party: list.party, ...pick(list, LIST_FIELDS, `lists.${index}.`) }) as ListProtocol<To>,
    ),
  };
}

/**
 * The sum of bundles, or of circles. A figure that one of them lacks has no sum, since a partial one would pass for
 * the whole. An empty field counts as 0.
 */
export function addProtocols(protocols: readonly Draft[]): Protocol {
  const byParty = new Map<string, Draft['lists']>();
  for (const { lists } of protocols)
    for (const list of lists) if (!byParty.get(list.party)?.push(list)) byParty.set(list.party, [list]);
  const sum: Omit<Protocol, 'lists'> = {};
  for (const { key } of CIRCLE_FIELDS) {
    const counts = inAll(protocols, key);
    if (counts) sum[key] = addCounts(counts);
  }
  return { ...sum, lists: [...byParty].map(([party, lists]) => addLists(party, lists)) };
}

function addLists(party: string, lists: Draft['lists']): ListProtocol {
  const sum: ListProtocol = { party, votes: 0, candidates: [] };
  for (const field of LIST_FIELDS) {
    if (field.level === 'list') {
      const counts = inAll(lists, field.key);
      if (counts) sum[field.key] = addCounts(counts);
    } else {
      const rows = inAll(lists, field.key);
      if (rows) sum[field.key] = byPlace(rows, addCounts);
    }
  }
  const sources = inAll(lists, 'sources');
  if (sources) sum.sources = byPlace(sources, addSources);
  const [districtSources] = inAll(lists, 'districtSources') ?? [];
  return districtSources ? { ...sum, districtSources } : sum;
}

/** Where a list's candidates together got their votes from changed ballots. */
export function sourcesOf({ sources }: ListProtocol<unknown>): Sources | undefined {
  return sources && addSources(sources);
}

/** The same protocol with its parties under other names. */
export function withParties<Kind extends Draft>(protocol: Kind, rename: (party: string) => string): Kind {
  const renamed = (sources: Sources): Sources =>
    Object.fromEntries(
      Object.entries(sources).map(([party, votes]) => [party === NO_HEADING ? party : rename(party), votes]),
    );
  const lists = protocol.lists.map(({ party, sources, districtSources, ...figures }) => ({
    party: rename(party),
    ...figures,
    ...(sources && { sources: sources.map(renamed) }),
    ...(districtSources && { districtSources: renamed(districtSources) }),
  }));
  return { ...protocol, lists };
}

function addSources(parts: readonly Sources[]): Sources {
  const sum: Sources = {};
  for (const part of parts)
    for (const [heading, votes] of Object.entries(part)) put(sum, heading, (own(sum, heading) ?? 0) + votes);
  return sum;
}

const addCounts = (counts: readonly (number | null)[]): number => sumOf(counts, (count) => count ?? 0);

/** The values under a key, if there are any and none is missing. */
function inAll<Part, Key extends keyof Part>(
  parts: readonly Part[],
  key: Key,
): Exclude<Part[Key], undefined>[] | undefined {
  const values = parts.map((part) => part[key]);
  if (values.length === 0 || values.some((value) => value === undefined)) return undefined;
  return values as Exclude<Part[Key], undefined>[];
}

/** Adds candidate by candidate. Where one part does not know them, nothing is known. */
function byPlace<Value, Total>(rows: readonly Value[][], add: (values: Value[]) => Total): Total[] {
  if (rows.some(({ length }) => length !== rows[0]!.length)) return [];
  return rows[0]!.map((_, place) => add(rows.map((row) => row[place]!)));
}
