import type { Standing } from '../../analysis/changes.js';
import type { MunicipalCount } from '../../analysis/projection/types.js';
import type { Result } from '../../election/result.js';
import type { Person } from '../../formats/types.js';
import type { Bundle, Evoting, Subtotal, TypedBallot } from './bundle-model.js';
import type { Account, Circle, District, Policy, Proceeding, Publication, Setup, Stamp } from './model.js';
import type { RecordedChange } from './term-model.js';

/** An election's previous one, by municipality. */
export interface Previous extends MunicipalCount {
  standing: Standing;
  successors: Record<string, string>;
  /** Today's parties, and how many names were corrected, when the successors were named. */
  among?: { parties: string[]; corrections: number };
}

/** Each kind of record. Its key is the kind and its ids, as `circle/ELECTION/CIRCLE`. */
export interface Kinds {
  office: { rehearsal: boolean };
  policy: Policy;
  account: Account;
  election: Proceeding;
  setup: Setup;
  district: District;
  circle: Circle;
  /** `bundle/ELECTION/CIRCLE/NUMBER`, and for a ballot then its place. */
  bundle: Bundle;
  ballot: TypedBallot;
  evoting: Evoting;
  subtotal: Subtotal;
  result: Result;
  publication: Publication;
  term: { version: number; changed: Stamp };
  change: RecordedChange;
  previous: Previous;
  delivery: { version: number; canton?: string; people: Person[]; changed?: Stamp };
  projection: { version: number; public: boolean; changed: Stamp };
}
export type Kind = keyof Kinds;

export interface Change {
  key: string;
  /** Null where there is no such record. */
  before: unknown;
  after: unknown;
}

export function keyOf(kind: Kind, ...ids: (string | number)[]): string {
  return [kind, ...ids].join('/');
}

/** The office's state. Records are never changed in place, only replaced. */
export class Records {
  /** By all of the key but its last id, so that listing an election's circles needs no search. */
  private readonly folders = new Map<string, Map<string, unknown>>();

  get<Of extends Kind>(kind: Of, ...ids: (string | number)[]): Kinds[Of] | undefined {
    return (this.at(keyOf(kind, ...ids)) ?? undefined) as Kinds[Of] | undefined;
  }

  /** In the order in which they were made. */
  all<Of extends Kind>(kind: Of, ...ids: string[]): Kinds[Of][] {
    return [...(this.folders.get(`${keyOf(kind, ...ids)}/`)?.values() ?? [])] as Kinds[Of][];
  }

  at(key: string): unknown {
    return this.folders.get(folderOf(key))?.get(key) ?? null;
  }

  set(key: string, value: unknown): void {
    const folder = this.folders.get(folderOf(key)) ?? new Map();
    this.folders.set(folderOf(key), folder);
    if (value === null) folder.delete(key);
    else folder.set(key, value);
  }

  keys(): string[] {
    return [...this.folders.values()].flatMap((folder) => [...folder.keys()]);
  }
}

function folderOf(key: string): string {
  return key.slice(0, key.lastIndexOf('/') + 1);
}
