export const DIVISOR_ROUNDINGS = ['standard', 'down', 'up', 'geometric', 'harmonic'] as const;
export const ROUNDINGS = [...DIVISOR_ROUNDINGS, 'largest-remainder'] as const;
export const SYSTEMS = ['biproportional', 'separate', 'hagenbach-bischoff'] as const;
export const VOTER_NUMBERS = ['exact', 'rounded', 'votes'] as const;
export const CANDIDATE_TIES = ['lot', 'list-order'] as const;
export const DISTRICT_PROCEDURES = [
  'divisor',
  'federal',
  'rounded-up-quota',
  'one-advance-round',
  'one-plus-dhondt',
  'minimum-first',
] as const;

/** The rules whose value is one of some words, the default first. */
export const CHOICES = {
  system: SYSTEMS,
  voterNumbers: VOTER_NUMBERS,
  candidateTies: CANDIDATE_TIES,
  districtProcedure: DISTRICT_PROCEDURES,
  guaranteeHolder: ['qualified', 'strongest', 'seated', 'runner-up'],
  guaranteeConflict: ['no-solution', 'yields'],
  tiedStrongest: ['none', 'lot'],
  fallback: ['none', 'hagenbach-bischoff'],
  withoutList: ['no-solution', 'plurality'],
  singleList: ['allocate', 'unopposed'],
  oneSeat: ['allocate', 'plurality'],
  uncontested: ['poll', 'silent'],
  spareSeats: ['list', 'plurality'],
  withoutQualifiedList: ['no-solution', 'plurality'],
  regionsByName: ['none', 'valais'],
  surplusNames: ['last', 'printed-first'],
} as const;

type Choice<Rule extends keyof typeof CHOICES> = (typeof CHOICES)[Rule][number];

export type DistrictProcedure = Choice<'districtProcedure'>;
export type DivisorRounding = (typeof DIVISOR_ROUNDINGS)[number];
export type Rounding = (typeof ROUNDINGS)[number];

/** Shares in percent. Reaching any one is enough. */
export interface Quorum {
  /** Of all party votes in at least one district. */
  district?: number;
  /** Of all party votes overall. */
  total?: number;
  /** Of all voter numbers. */
  voters?: number;
}

export interface StepRoundings {
  districts: Rounding;
  parties: Rounding;
  /** `largest-remainder` only with the system `separate`. */
  lists: Rounding;
}

interface BasicRules {
  /** `separate`: each district alone, by `rounding.lists`. `hagenbach-bischoff`: the old system. */
  system: Choice<'system'>;
  quorum: Quorum;
  voterNumbers: Choice<'voterNumbers'>;
  winnerGuarantee: boolean;
  minimumDistrictSeats: number;
  maximumDistrictSeats: number | null;
  /** Also orders substitutes with equal votes. */
  candidateTies: Choice<'candidateTies'>;
  rounding: StepRoundings;
}

export interface CantonalRules {
  /** Step 1. `divisor` goes by `rounding.districts`. */
  districtProcedure: DistrictProcedure;
  /**
   * Who holds the winner guarantee: the strongest `qualified` list; the `strongest` of all, if it qualifies;
   * the strongest qualified one if its party is `seated` in step 2; or, if it is not, the `runner-up`.
   */
  guaranteeHolder: Choice<'guaranteeHolder'>;
  /** `yields`: where the sums cannot be met, the guarantee is dropped as seldom as can be. */
  guaranteeConflict: Choice<'guaranteeConflict'>;
  /** Who holds the guarantee where more lists are strongest than the district has seats. */
  tiedStrongest: Choice<'tiedStrongest'>;
  /** What applies where step 3 has no allocation, even without the guarantee. */
  fallback: Choice<'fallback'>;
  /** The next four take a district out of steps 2 and 3. */
  withoutList: Choice<'withoutList'>;
  singleList: Choice<'singleList'>;
  oneSeat: Choice<'oneSeat'>;
  /** Districts with fewer seats than this hold a majority election. */
  majorityBelow: number;
  /** Districts' regions always count. With this, an election without any gets a notice. */
  expectsRegions: boolean;
  /** How often one name may stand on a ballot. */
  cumulation: number;
}

/**
 * Rules that few statutes have. Each is left out where it has its default, so that a new one changes no result of
 * the other rule sets.
 */
export interface Provisos {
  /** `silent`: a district with no more candidates than seats, and no votes, elects them all and stays out. */
  uncontested?: Choice<'uncontested'>;
  /** Whether an unopposed list keeps the seats that it has no names for, or they go by plurality. */
  spareSeats?: Choice<'spareSeats'>;
  /** `plurality`: a district whose lists all miss the quorum stays out, and holds a by-election. */
  withoutQualifiedList?: Choice<'withoutQualifiedList'>;
  /** Whose regions apply, by the districts' names, where the election gives none. */
  regionsByName?: Choice<'regionsByName'>;
  /** Which names are struck from a ballot that has more than the district has seats. */
  surplusNames?: Choice<'surplusNames'>;
}

/** Rules with every default filled in, but for the provisos. */
export interface Rules extends BasicRules, CantonalRules, Provisos {}

/** `Rules` for callers, who may leave out the cantonal ones. */
export interface CallersRules extends BasicRules, Partial<CantonalRules>, Provisos {}

/** Rules as users write them. Each one given replaces that of the rule set it `extends`. */
export interface RulesInput extends Partial<Omit<Rules, 'rounding'>> {
  extends?: RuleSetName | (string & {});
  rounding?: Rounding | Partial<StepRoundings>;
}

export type RuleSetName =
  | 'plain'
  | 'aargau'
  | 'basel-landschaft'
  | 'grisons'
  | 'nidwalden'
  | 'schaffhausen'
  | 'schwyz'
  | 'uri'
  | 'valais'
  | 'zug'
  | 'zurich'
  | 'zurich-2006'
  | 'zurich-city'
  | 'national-council'
  | 'hagenbach-bischoff';
