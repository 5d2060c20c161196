// The whole workflow. Nothing changes except by a row of ACTIONS: the desk holds each new entry of the log to it,
// and the audit every old one. docs/office-workflow.md draws it.

export const ROLES = ['administrator', 'clerk', 'reviewer', 'commissioner'] as const;
export type Role = (typeof ROLES)[number];

/** In the order of the passwords in a rehearsal's link. An older rehearsal lacks the last. */
export const REHEARSAL_ACCOUNTS = [...ROLES, 'second-clerk'] as const;

export const STATES = {
  circle: ['open', 'submitted', 'returned', 'approved', 'second-entry', 'differing'],
  district: ['counting', 'ready', 'approved'],
  election: [
    'setup',
    'counting',
    'ready',
    'lot-required',
    'no-solution',
    'allocated',
    'published',
    'discarded',
  ],
} as const;
export type Subject = keyof typeof STATES;
export type State<Of extends Subject = Subject> = (typeof STATES)[Of][number];

/**
 * Each entry of the log names the edition of this table under which it was made; those of the first name none.
 * A guard or a proof that is added to an action holds only from its edition on, so that old logs stay valid.
 */
export const EDITION = 2;

/** What must hold before an action. guards.ts has each. */
export type Guard =
  | 'unpublished'
  | 'own-circle'
  | 'first-typist'
  | 'not-second-typist'
  | 'either-typist'
  | 'second-typist'
  | 'other-eyes'
  | 'circle-open'
  | 'by-ballots'
  | 'own-bundle'
  | 'live-bundle'
  | 'other-typist'
  | 'own-account'
  | 'unpublished-lot';

/** What must be true of an action's changes. proofs.ts has each. */
export type Proof =
  | 'second-entry-if-due'
  | 'as-compared'
  | 'as-decided'
  | 'as-tallied'
  | 'only-the-version'
  | 'only-the-name'
  | 'figures-kept'
  | 'only-outdated'
  | 'lots-kept'
  | 'only-who-has-seen'
  | 'keeps-published-lots'
  | 'projection-private'
  | 'new-change'
  | 'only-struck'
  | 'new-version';

/** Where there are several targets, the figures or the set-up choose among them. */
type Step<Of extends Subject> = { from: readonly State<Of>[]; to: readonly State<Of>[] };
type Steps = { [Of in Subject]?: readonly Step<Of>[] };

export interface Row extends Steps {
  roles: readonly Role[];
  /** The kind of record whose version the request names. The action changes it first. */
  on: string;
  guards: readonly Guard[];
  /**
   * What it may change besides taking its steps: kinds of records, a circle's `figures`, an election's `rules`.
   * A circle, district or election that is named here may be made, removed, or changed within its state.
   */
  writes?: readonly string[];
  proofs?: readonly Proof[];
}

const ADMINISTRATOR = ['administrator'] as const;
const COMMISSIONER = ['commissioner'] as const;
const CLERK = { roles: ['clerk'], on: 'circle' } as const;
const BUNDLE = { roles: ['clerk'], on: 'bundle', writes: ['bundle'] } as const;
const ACCOUNT = { on: 'account', writes: ['account'] } as const;
const TERM = { roles: COMMISSIONER, on: 'term', guards: [], writes: ['term', 'change'] } as const;
const DECIDED = ['lot-required', 'no-solution', 'allocated'] as const;

const REOPENING = {
  circle: [{ from: ['approved'], to: ['returned'] }],
  district: [{ from: ['ready', 'approved'], to: ['counting'] }],
  election: [{ from: ['counting', 'ready', ...DECIDED, 'published'], to: ['counting'] }],
  writes: ['result'],
} as const;

/** Steps that leave each of these states as it is. */
function within<Name extends State>(...states: Name[]): { from: Name[]; to: Name[] }[] {
  return states.map((state) => ({ from: [state], to: [state] }));
}

const TABLE = {
  'create-election': {
    roles: ADMINISTRATOR,
    on: 'election',
    guards: [],
    writes: ['election', 'setup', 'delivery'],
  },
  'edit-setup': {
    roles: ADMINISTRATOR,
    on: 'election',
    guards: [],
    election: within('setup'),
    writes: ['setup'],
  },
  discard: {
    roles: ADMINISTRATOR,
    on: 'election',
    guards: [],
    election: [{ from: ['setup'], to: ['discarded'] }],
  },
  'annul-district-lot': {
    roles: ['administrator', 'commissioner'],
    on: 'election',
    guards: [],
    election: within('setup'),
    writes: ['setup'],
  },
  'open-counting': {
    roles: ['administrator', 'commissioner'],
    on: 'election',
    guards: [],
    election: [{ from: ['setup'], to: ['counting'] }],
    writes: ['rules', 'district', 'circle'],
  },
  'correct-name': {
    roles: ['administrator', 'commissioner'],
    on: 'election',
    guards: [],
    election: [...within('counting'), { from: ['ready', ...DECIDED, 'published'], to: ['ready'] }],
    writes: ['setup', 'result', 'district', 'circle', 'figures', 'delivery'],
    proofs: ['only-the-name'],
  },
  amend: {
    roles: COMMISSIONER,
    on: 'election',
    guards: [],
    election: [{ from: ['counting', 'ready', ...DECIDED, 'published'], to: ['counting', 'ready'] }],
    district: [{ from: STATES.district, to: ['counting', 'ready'] }],
    circle: [{ from: STATES.circle, to: ['returned'] }],
    writes: ['setup', 'rules', 'result', 'district', 'circle', 'figures', 'subtotal'],
    proofs: ['figures-kept', 'only-outdated', 'lots-kept'],
  },
  'withdraw-election': {
    roles: COMMISSIONER,
    on: 'election',
    guards: ['unpublished'],
    election: [{ from: ['counting', 'ready', ...DECIDED], to: ['discarded'] }],
    writes: ['result', 'district', 'circle'],
  },

  save: {
    ...CLERK,
    guards: ['own-circle', 'first-typist'],
    circle: within('open', 'returned'),
    writes: ['figures'],
  },
  'take-over': {
    ...CLERK,
    guards: ['own-circle', 'not-second-typist'],
    circle: within('open', 'returned', 'differing'),
  },
  submit: {
    ...CLERK,
    guards: ['own-circle', 'first-typist'],
    circle: [{ from: ['open', 'returned'], to: ['submitted', 'second-entry'] }],
    writes: ['figures'],
    proofs: ['second-entry-if-due'],
  },
  withdraw: {
    ...CLERK,
    guards: ['own-circle', 'first-typist'],
    circle: [{ from: ['submitted', 'second-entry', 'differing'], to: ['open'] }],
  },
  'save-second': { ...CLERK, guards: ['own-circle', 'second-typist'], circle: within('second-entry') },
  'submit-second': {
    ...CLERK,
    guards: ['own-circle', 'second-typist'],
    circle: [{ from: ['second-entry'], to: ['submitted', 'differing'] }],
    proofs: ['as-compared'],
  },
  decide: {
    ...CLERK,
    guards: ['own-circle', 'either-typist'],
    circle: [{ from: ['differing'], to: ['submitted'] }],
    writes: ['figures'],
    proofs: ['as-decided'],
  },

  'choose-method': {
    ...CLERK,
    guards: ['own-circle', 'circle-open', 'first-typist'],
    writes: ['circle', 'figures'],
  },
  'open-bundle': { ...BUNDLE, guards: ['own-circle', 'by-ballots'] },
  'type-ballot': {
    roles: ['clerk'],
    on: 'ballot',
    guards: ['own-circle', 'by-ballots', 'own-bundle'],
    writes: ['ballot'],
  },
  'close-bundle': { ...BUNDLE, guards: ['own-circle', 'by-ballots', 'own-bundle'] },
  'check-bundle': { ...BUNDLE, roles: ['clerk', 'reviewer'], guards: ['by-ballots', 'other-typist'] },
  'take-bundle': { ...BUNDLE, guards: ['own-circle', 'by-ballots', 'live-bundle'] },
  'discard-bundle': { ...BUNDLE, guards: ['own-circle', 'by-ballots', 'own-bundle'] },
  'deliver-ballots': {
    roles: ['administrator', 'commissioner'],
    on: 'evoting',
    guards: [],
    writes: ['evoting', 'subtotal', 'circle'],
    proofs: ['only-the-version'],
  },

  return: {
    roles: ['reviewer'],
    on: 'circle',
    guards: ['other-eyes'],
    circle: [{ from: ['submitted', 'differing'], to: ['returned'] }],
  },
  approve: {
    roles: ['reviewer'],
    on: 'circle',
    guards: ['other-eyes'],
    circle: [{ from: ['submitted'], to: ['approved'] }],
    district: [{ from: ['counting'], to: ['ready'] }],
    writes: ['figures'],
    proofs: ['as-tallied'],
  },
  'approve-district': {
    roles: ['reviewer'],
    on: 'district',
    guards: ['other-eyes'],
    district: [{ from: ['ready'], to: ['approved'] }],
    election: [{ from: ['counting'], to: ['ready'] }],
  },
  reopen: {
    roles: ['reviewer', 'commissioner'],
    on: 'circle',
    guards: [],
    ...REOPENING,
  },
  recount: {
    roles: COMMISSIONER,
    on: 'election',
    guards: [],
    ...REOPENING,
  },

  allocate: {
    roles: COMMISSIONER,
    on: 'election',
    guards: [],
    election: [
      { from: ['ready'], to: DECIDED },
      // Only where a later release gives other seats, or the newest version fails the audit.
      { from: [...DECIDED, 'published'], to: DECIDED },
    ],
    writes: ['result'],
  },
  'record-lot': {
    roles: COMMISSIONER,
    on: 'election',
    guards: [],
    election: [
      { from: ['lot-required'], to: DECIDED },
      { from: ['allocated', 'published'], to: ['allocated'] }, // Among substitutes.
    ],
    writes: ['result'],
  },
  'annul-lots': {
    roles: COMMISSIONER,
    on: 'election',
    guards: ['unpublished-lot'],
    election: [{ from: DECIDED, to: ['ready'] }],
    writes: ['result'],
    proofs: ['keeps-published-lots'],
  },
  publish: {
    roles: COMMISSIONER,
    on: 'election',
    guards: [],
    election: [{ from: ['allocated'], to: ['published'] }],
    writes: ['publication', 'result'],
    proofs: ['new-version'],
  },
  'declare-binding': { roles: COMMISSIONER, on: 'election', guards: [], election: within('published') },
  'annul-binding': { roles: COMMISSIONER, on: 'election', guards: [], election: within('published') },

  'record-change': { ...TERM, proofs: ['new-change'] },
  'strike-change': { ...TERM, proofs: ['only-struck'] },

  'set-previous': {
    roles: ADMINISTRATOR,
    on: 'projection',
    guards: [],
    writes: ['projection', 'previous'],
    proofs: ['projection-private'],
  },
  'set-delivery': {
    roles: [...ADMINISTRATOR, ...COMMISSIONER],
    on: 'delivery',
    guards: [],
    writes: ['delivery'],
  },
  'show-projection': { roles: COMMISSIONER, on: 'projection', guards: [], writes: ['projection'] },

  'create-account': { ...ACCOUNT, roles: ADMINISTRATOR, guards: [] },
  'edit-account': {
    ...ACCOUNT,
    roles: ADMINISTRATOR,
    guards: [],
    writes: ['account', 'circle'],
    proofs: ['only-who-has-seen'],
  },
  'reset-password': { ...ACCOUNT, roles: ADMINISTRATOR, guards: [] },
  'revoke-sessions': { ...ACCOUNT, roles: ADMINISTRATOR, guards: [] },
  'change-password': { ...ACCOUNT, roles: ROLES, guards: ['own-account'] },
  'set-second-factor': { ...ACCOUNT, roles: ROLES, guards: ['own-account'] },
  'reset-second-factor': { ...ACCOUNT, roles: ADMINISTRATOR, guards: [] },
  'require-second-factor': { roles: ADMINISTRATOR, on: 'policy', guards: [], writes: ['policy'] },
} as const satisfies Record<string, Row>;
export type Action = keyof typeof TABLE;
export const ACTIONS: Record<Action, Row> = TABLE;

/** The states that an action can lead to: none where it is not allowed. */
export function targets(subject: Subject, from: State, action: Action): readonly State[] {
  const steps: readonly Step<Subject>[] = ACTIONS[action][subject] ?? [];
  return steps.find((step) => step.from.includes(from))?.to ?? [];
}

export function mayDo(roles: readonly Role[], action: Action): boolean {
  return ACTIONS[action].roles.some((role) => roles.includes(role));
}
