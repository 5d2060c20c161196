// A map says what each row and column of some tables is. docs/table-maps.md describes it for users.
import { own, put } from '../../../election/records.js';

/** The cells of such a column are the rows' labels. */
export const NAMING_ROLES = ['districts', 'municipalities', 'parties', 'candidates', 'labels'] as const;

/** The label is the name of one. */
export const NAMED_ROLES = ['district', 'municipality', 'party', 'candidate'] as const;

/** What is counted for a list. `personalVotes` are one candidate's, and `candidateVotes` those of all together. */
export const LIST_FIGURES = [
  'votes',
  'personalVotes',
  'candidateVotes',
  'additionalVotes',
  'seatsWon',
] as const;

/** What is counted for a district or a municipality. */
export const PLACE_FIGURES = [
  'seats',
  'population',
  'districtPopulation',
  'eligibleVoters',
  'ballotsReceived',
  'blankBallots',
  'invalidBallots',
  'validBallots',
  'unchangedBallots',
  'changedBallots',
  'ballotsWithoutList',
  'blankVotes',
  'invalidVotes',
  'blankOrInvalid',
] as const;

/** Text about a place, a list or a candidate. */
export const DETAIL_ROLES = [
  'region',
  'municipalityNumber',
  'counted',
  'status',
  'circles',
  'listNumber',
  'alliance',
  'subAlliance',
  'firstName',
  'candidateId',
  'candidateNumber',
  'elected',
  'person',
  'birthYear',
  'incumbent',
  'printed',
  'occupation',
  'residence',
  'origin',
] as const;

/** `read` says nothing more than its entry's fields. `?` is yet to be decided, and is refused. */
const OTHER_ROLES = ['total', 'read', 'ignore', '?'] as const;

const MAP_ROLES = [
  ...NAMING_ROLES,
  ...NAMED_ROLES,
  ...LIST_FIGURES,
  ...PLACE_FIGURES,
  ...DETAIL_ROLES,
  ...OTHER_ROLES,
] as const;
export type MapRole = (typeof MAP_ROLES)[number];

/** The roles that each kind of thing in a map can have. */
export const ROLES_FOR = {
  table: ['read', 'ignore', '?'],
  column: MAP_ROLES,
  row: [...NAMED_ROLES, ...LIST_FIGURES, ...PLACE_FIGURES, ...DETAIL_ROLES, ...OTHER_ROLES],
  line: [
    'districts',
    'municipalities',
    'parties',
    'district',
    'municipality',
    'party',
    ...PLACE_FIGURES,
    'read',
    'ignore',
    '?',
  ],
} as const satisfies Record<string, readonly MapRole[]>;

/** A role, with what its label leaves unsaid. */
export interface MapMeaning {
  role: MapRole;
  /** Replaces the label as the name. Labels with one name are one district, municipality or party. */
  name?: string;
  /** Whose figures these are, where no other label says it. */
  district?: string;
  municipality?: string;
  party?: string;
  /** The district's seats, where they are part of a label. */
  seats?: number;
  /** The list's number, where it is part of a label. */
  listNumber?: string;
  /** Of a column: an empty cell repeats the one above. Of a row: it heads the rows below it. */
  fill?: boolean;
}
export type MapEntry = MapRole | MapMeaning;

/** Where a table stands. Rows and columns count from 1. */
export interface MapBlock extends Pick<MapMeaning, 'district' | 'municipality' | 'party' | 'seats'> {
  file?: string;
  sheet?: string;
  /** The header's row, or its first and last. 0 for none. A header that has moved is found by its labels. */
  header: number | [number, number];
  /** The first and last column, where tables stand side by side. */
  across?: [number, number];
}

export interface MappedTable {
  /** Several blocks may have one layout, as a sheet for each district has. */
  at: MapBlock[];
  role?: (typeof ROLES_FOR.table)[number];
  /** The lines above and below the table, by their first cell. Text without a figure needs none. */
  lines?: Record<string, MapEntry>;
  /** By header. */
  columns: Record<string, MapEntry>;
  /** For a column of names, all its labels; `*` stands for any other. Without them, each is a name. */
  rows?: Record<string, Record<string, MapEntry>>;
  /** Single rows, by all their labels, that differ from what `rows` says. */
  except?: Record<string, MapEntry>;
  /** Cells that mean what an empty one does, as "NA". */
  empty?: string[];
}

export const MAP_FORMAT = 'doppelproporz-map/1';

export interface TableMap {
  format: typeof MAP_FORMAT;
  decimal?: '.' | ',';
  /** In the order in which they are read. */
  tables: MappedTable[];
}

/** A label whose role a person can set. */
export interface MapSlot {
  kind: keyof typeof ROLES_FOR;
  /** The index of its table in the map. */
  table: number;
  /** Its key in the map. */
  label: string;
  /** Of a row's label: the column that it stands in. Without one, the row is among the exceptions. */
  column?: string;
  /** `?` where the map does not know it. */
  meaning: MapMeaning;
}

export const ANY_LABEL = '*';

export const isAmong = <Role extends MapRole>(roles: readonly Role[], role: unknown): role is Role =>
  roles.includes(role as Role);

export const meaningOf = (entry: MapEntry): MapMeaning =>
  typeof entry === 'string' ? { role: entry } : entry;

/** What a label is in a column of names, unless the map says otherwise. */
export const roleUnder = (naming: MapRole): MapRole =>
  NAMED_ROLES[NAMING_ROLES.indexOf(naming as never)] ?? 'read';

/** A copy of the map in which one label has another role. */
export function withRole(map: TableMap, { kind, table, label, column }: MapSlot, entry: MapEntry): TableMap {
  const copy = structuredClone(map);
  const mapped = copy.tables[table]!;
  const { role } = meaningOf(entry);
  if (kind === 'table') mapped.role = role as MappedTable['role'];
  else if (kind === 'column') {
    // The labels' roles were those of the column's earlier one.
    if (meaningOf(own(mapped.columns, label) ?? '?').role !== role) delete mapped.rows?.[label];
    put(mapped.columns, label, entry);
  } else if (column === undefined) {
    const key = kind === 'line' ? 'lines' : 'except';
    mapped[key] = { ...mapped[key], [label]: entry };
  } else {
    const others = own(mapped.rows, column) ?? {
      [ANY_LABEL]: roleUnder(meaningOf(own(mapped.columns, column)!).role),
    };
    mapped.rows = { ...mapped.rows, [column]: { ...others, [label]: entry } };
  }
  return copy;
}
