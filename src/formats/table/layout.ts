import type { Localized } from '../../language/language.js';
import type { Figure } from '../count/count.js';
import type { Findings } from '../findings.js';
import type { Layout } from '../types.js';
import type { Labels } from './labels.js';
import type { Table } from './table.js';

export type FigureItem = Figure | 'seats' | 'population' | 'void';

type Detail =
  'region' | 'municipalityId' | 'listNumber' | 'additionalVotes' | 'person' | 'birthYear' | 'incumbent';

/** What the columns of a table hold. A table with parties in rows has been turned round by now. */
export interface Columns {
  table: Table;
  district?: number;
  municipality?: number;
  counted?: number;
  /** Figures of the row's district or municipality. */
  figures: [number, FigureItem][];
  /** With districts in rows: the parties, and what claims to be their sum. */
  parties: [number, string][];
  totals: number[];
  /** With a row for each list or candidate. Several columns of `votes` add up. */
  party?: number;
  votes: number[];
  /** What claims to be their sum. */
  listTotal?: number;
  alliance?: number;
  subAlliance?: number;
  candidate?: { names: number[]; votes?: number; id?: number; elected?: number };
  details: Partial<Record<Detail, number>>;
}

export interface Context {
  labels: Labels;
  findings: Findings;
  layout?: Layout;
  needs: 'votes' | 'populations' | 'structure';
  /** Whether another file or sheet has named this district. */
  isDistrict(name: string): boolean;
  /** The seats that another file or sheet has given to the district of this key. */
  seatsOf(key: string): number | undefined;
  /** Whether another file or sheet has given votes. */
  hasVotes(): boolean;
  /** A region's name as it was first written. */
  region(name: string): string;
  /** Whether the rules have alliances, and whether they may have regions. */
  alliances: boolean;
  regions: boolean;
  sketch: { judge(label: string, weight: 'out' | 'doubt' | 'note', reason: Localized): void };
}
