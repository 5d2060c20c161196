// The statutes as data. statutes.ts has each rule's article. Before you amend a rule set, see history.ts.
import { type CantonalRules, CHOICES, type Provisos, type RuleSetName, type Rules } from './rules.js';
import type { Election } from './types.js';

export type RuleSets = Readonly<Record<RuleSetName, Readonly<Rules>>>;

export const CANTONAL_DEFAULTS: Readonly<CantonalRules> = {
  districtProcedure: 'divisor',
  guaranteeHolder: 'qualified',
  guaranteeConflict: 'no-solution',
  tiedStrongest: 'none',
  fallback: 'none',
  withoutList: 'no-solution',
  singleList: 'allocate',
  oneSeat: 'allocate',
  majorityBelow: 0,
  expectsRegions: false,
  cumulation: 2,
};

const plain: Rules = {
  system: 'biproportional',
  quorum: {},
  voterNumbers: 'exact',
  winnerGuarantee: false,
  minimumDistrictSeats: 0,
  maximumDistrictSeats: null,
  candidateTies: 'lot',
  rounding: { districts: 'standard', parties: 'standard', lists: 'standard' },
  ...CANTONAL_DEFAULTS,
};

/** The default of each proviso: of those choices that `plain` leaves out. */
export const NO_PROVISOS = Object.fromEntries(
  Object.entries(CHOICES).flatMap(([rule, [first]]) => (rule in plain ? [] : [[rule, first]])),
) as Readonly<Required<Provisos>>;

const inListOrder: Rules = { ...plain, candidateTies: 'list-order' };

export const RULE_SETS: RuleSets = {
  plain,
  aargau: { ...inListOrder, quorum: { district: 5, voters: 3 } },
  'basel-landschaft': {
    ...plain,
    districtProcedure: 'one-plus-dhondt',
    quorum: { district: 5, voters: 3 },
    uncontested: 'silent',
    surplusNames: 'printed-first',
  },
  grisons: {
    ...plain,
    districtProcedure: 'federal',
    quorum: { voters: 3 },
    winnerGuarantee: true,
    guaranteeConflict: 'yields',
    surplusNames: 'printed-first',
  },
  nidwalden: { ...inListOrder, districtProcedure: 'rounded-up-quota', minimumDistrictSeats: 2 },
  schaffhausen: {
    ...plain,
    minimumDistrictSeats: 1,
    winnerGuarantee: true,
    guaranteeHolder: 'seated',
    withoutList: 'plurality',
    uncontested: 'silent',
  },
  schwyz: {
    ...inListOrder,
    districtProcedure: 'federal',
    quorum: { voters: 1 },
    withoutList: 'plurality',
    withoutQualifiedList: 'plurality',
  },
  uri: { ...inListOrder, districtProcedure: 'one-advance-round', withoutList: 'plurality', majorityBelow: 5 },
  valais: {
    ...plain,
    districtProcedure: 'rounded-up-quota',
    quorum: { district: 8 },
    voterNumbers: 'rounded',
    withoutList: 'plurality',
    singleList: 'unopposed',
    expectsRegions: true,
    cumulation: 1,
    spareSeats: 'plurality',
    regionsByName: 'valais',
  },
  zug: {
    ...inListOrder,
    districtProcedure: 'minimum-first',
    minimumDistrictSeats: 2,
    quorum: { district: 5, voters: 3 },
    winnerGuarantee: true,
    guaranteeConflict: 'yields',
    tiedStrongest: 'lot',
    fallback: 'hagenbach-bischoff',
    surplusNames: 'printed-first',
  },
  zurich: { ...inListOrder, quorum: { district: 5, total: 3 } },
  'zurich-2006': { ...inListOrder, quorum: { district: 5 }, voterNumbers: 'rounded' },
  'zurich-city': { ...inListOrder, quorum: { district: 5 } },
  'national-council': {
    ...plain,
    system: 'hagenbach-bischoff',
    districtProcedure: 'federal',
    withoutList: 'plurality',
    oneSeat: 'plurality',
    uncontested: 'silent',
    surplusNames: 'printed-first',
  },
  'hagenbach-bischoff': { ...plain, system: 'hagenbach-bischoff' },
};

export const RULE_SET_NAMES = Object.keys(RULE_SETS) as readonly RuleSetName[];

/** The rule set that an election names or extends. */
export function ruleSetOf({ rules }: Pick<Election, 'rules'>): RuleSetName | undefined {
  return (typeof rules === 'object' ? rules.extends : rules) as RuleSetName | undefined;
}

/** Where a statute is silent or unclear, and we had to choose. */
export type Reading =
  | 'lot-by-default'
  | 'nearest'
  | 'whole-quota'
  | 'constructed-step-one'
  | 'quorum-base'
  | 'qualified-holder'
  | 'equal-ways'
  | 'no-runner-up'
  | 'strict-conflict'
  | 'tied-strongest'
  | 'one-lot'
  | 'fallback-quorum'
  | 'fallback-list-order'
  | 'silent-stays-out'
  | 'quorum-again'
  | 'dead-ends'
  | 'tied-substitutes'
  | 'total-quorum';

export interface RuleSetFacts {
  canton?: string;
  /** The parliament's size. */
  seats?: number;
  readings: readonly Reading[];
}

const USUAL = ['quorum-base', 'dead-ends', 'tied-substitutes'] as const;

export const RULE_SET_FACTS: Readonly<Record<RuleSetName, RuleSetFacts>> = {
  plain: { readings: [] },
  aargau: { canton: 'AG', seats: 140, readings: USUAL },
  'basel-landschaft': { canton: 'BL', seats: 90, readings: ['silent-stays-out', ...USUAL] },
  grisons: {
    canton: 'GR',
    seats: 120,
    readings: ['quorum-base', 'qualified-holder', 'equal-ways', 'tied-strongest', 'dead-ends'],
  },
  nidwalden: {
    canton: 'NW',
    seats: 60,
    readings: ['nearest', 'whole-quota', 'constructed-step-one', 'dead-ends', 'tied-substitutes'],
  },
  schaffhausen: {
    canton: 'SH',
    seats: 60,
    readings: [
      'lot-by-default',
      'no-runner-up',
      'strict-conflict',
      'tied-strongest',
      'silent-stays-out',
      'dead-ends',
      'tied-substitutes',
    ],
  },
  schwyz: { canton: 'SZ', seats: 100, readings: ['quorum-base', 'quorum-again', 'dead-ends'] },
  uri: {
    canton: 'UR',
    seats: 64,
    readings: ['lot-by-default', 'whole-quota', 'constructed-step-one', ...USUAL],
  },
  valais: {
    canton: 'VS',
    seats: 130,
    readings: ['lot-by-default', 'nearest', 'whole-quota', 'quorum-base', 'dead-ends'],
  },
  zug: {
    canton: 'ZG',
    seats: 80,
    readings: [
      'lot-by-default',
      'constructed-step-one',
      'one-lot',
      'fallback-quorum',
      'fallback-list-order',
      ...USUAL,
    ],
  },
  zurich: { canton: 'ZH', seats: 180, readings: ['total-quorum', ...USUAL] },
  'zurich-2006': { canton: 'ZH', readings: USUAL },
  'zurich-city': { canton: 'ZH', seats: 125, readings: USUAL },
  'national-council': { seats: 200, readings: [] },
  'hagenbach-bischoff': { readings: [] },
};
