// Where each rule set's rules stand. A bare article is of the act; KV is the canton's constitution.
import type { Catalogue } from '../language/language.js';
import type { RuleSetName } from './rules.js';

export const TOPICS = [
  'seats',
  'districts',
  'outside',
  'silent',
  'regions',
  'quorum',
  'parties',
  'lists',
  'guarantee',
  'fallback',
  'candidates',
  'cumulation',
] as const;
export type Topic = (typeof TOPICS)[number];

export interface Statute {
  /** Its official title and number. */
  act: string;
  /** The same in the act's other official languages. */
  otherTitles?: Partial<Catalogue<string>>;
  /** The day of the version that was read. None where we have only secondary sources. */
  version?: string;
  articles: Partial<Record<Topic, string>>;
  /** The article that sends seats which cannot be filled to a plurality vote, without saying which seats. */
  unfillable?: string;
  /** A gap under `percent` of the votes cast, or under so many `votes`, calls for a recount. */
  recount?: { article: string; percent: number; votes: number };
}

const GPR = 'Gesetz über die politischen Rechte (GPR)';
const BPR = {
  act: 'Bundesgesetz über die politischen Rechte (BPR), SR 161.1',
  otherTitles: {
    fr: 'Loi fédérale sur les droits politiques (LDP), RS 161.1',
    it: 'Legge federale sui diritti politici (LDP), RS 161.1',
  },
  version: '2022-10-23',
};
const ZURICH = { quorum: '§ 102', parties: '§ 103', lists: '§ 104' };

export const STATUTES: Readonly<Partial<Record<RuleSetName, Statute>>> = {
  aargau: {
    act: 'Grossratswahlgesetz, SAR 152.100',
    version: '2012-05-01',
    articles: {
      seats: '§ 2',
      districts: '§ 2',
      quorum: '§ 13',
      parties: '§ 14',
      lists: '§ 14a',
      candidates: '§ 14b',
      cumulation: '§ 10',
    },
  },
  'basel-landschaft': {
    act: 'Gesetz über die politischen Rechte, SGS 120',
    version: '2025-05-01',
    articles: {
      seats: '§ 40',
      districts: '§ 49',
      silent: '§ 46',
      quorum: '§ 39a',
      parties: '§ 40',
      lists: '§ 41',
      candidates: '§ 42',
    },
  },
  grisons: {
    act: 'Grossratswahlgesetz, BR 150.400',
    otherTitles: { it: 'Legge sull’elezione del Gran Consiglio, CSC 150.400' },
    version: '2026-01-01',
    articles: {
      seats: 'Art. 4',
      districts: 'Art. 4',
      quorum: 'Art. 26',
      parties: 'Art. 27',
      lists: 'Art. 28',
      guarantee: 'Art. 28',
      candidates: 'Art. 29',
      cumulation: 'Art. 20',
    },
  },
  nidwalden: {
    act: 'Proporzgesetz, NG 132.1',
    version: '2017-08-01',
    articles: {
      seats: 'Art. 23',
      districts: 'NG 132.2 Art. 54–56',
      parties: 'Art. 23',
      lists: 'Art. 24',
      candidates: 'Art. 25',
    },
  },
  schaffhausen: {
    act: 'Wahlgesetz, SHR 160.100',
    version: '2019-07-01',
    recount: { article: 'Art. 26a', percent: 0.3, votes: 6 },
    articles: {
      seats: 'Art. 2c',
      districts: 'SHR 161.110 § 3, KV Art. 25',
      outside: 'SHR 161.111 § 42',
      silent: 'SHR 161.111 § 41',
      parties: 'Art. 2c',
      lists: 'Art. 2d',
      guarantee: 'Art. 2d',
      candidates: 'Art. 2e',
    },
  },
  schwyz: {
    act: 'Kantonsratswahlgesetz, SRSZ 120.200',
    version: '2023-02-01',
    unfillable: '§ 20',
    articles: {
      seats: '§ 2',
      districts: '§ 2',
      outside: '§ 20',
      quorum: '§ 16',
      parties: '§ 17',
      candidates: '§ 19, § 21',
    },
  },
  uri: {
    act: 'Proporzgesetz, RB 2.1205',
    version: '2019-10-01',
    unfillable: 'Art. 27',
    articles: {
      seats: 'KV Art. 87',
      districts: 'KV Art. 88',
      outside: 'KV Art. 88, Art. 27',
      parties: 'Art. 23',
      candidates: 'Art. 25',
    },
  },
  valais: {
    act: 'Loi sur les droits politiques (LcDP), RS 160.1',
    version: '2023-04-01',
    articles: {
      seats: 'KV Art. 84',
      districts: 'KV Art. 84',
      outside: 'Art. 158, 159',
      regions: 'Art. 136a',
      quorum: 'Art. 154',
      parties: 'Art. 155',
      lists: 'Art. 156',
      candidates: 'Art. 157',
      cumulation: 'Art. 140, 150',
    },
  },
  zug: {
    act: 'Wahl- und Abstimmungsgesetz (WAG), BGS 131.1',
    version: '2026-01-01',
    articles: {
      seats: '§ 52d',
      districts: 'BGS 131.11, KV § 38',
      quorum: '§ 52c',
      parties: '§ 52d',
      lists: '§ 52e',
      guarantee: '§ 52e, BGS 131.2 § 51a',
      fallback: '§ 52g',
      candidates: '§ 52f',
      cumulation: '§ 42',
    },
  },
  zurich: { act: GPR, articles: { districts: '§ 88', ...ZURICH } },
  'zurich-2006': { act: GPR, articles: { districts: '§ 88', ...ZURICH } },
  'zurich-city': { act: GPR, articles: ZURICH },
  'national-council': {
    ...BPR,
    articles: {
      seats: 'Art. 17',
      districts: 'Art. 17',
      outside: 'Art. 46, 47',
      silent: 'Art. 45, 47',
      lists: 'Art. 40–42',
      candidates: 'Art. 43',
    },
  },
  'hagenbach-bischoff': { ...BPR, articles: { lists: 'Art. 40–42' } },
};
