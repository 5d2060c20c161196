// The whole workflow. No state changes except by a row of this table; docs/office-workflow.md draws it.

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

/** Who may do what. */
export const ACTIONS = {
  'create-election': ['administrator'],
  'edit-setup': ['administrator'],
  discard: ['administrator'],
  'open-counting': ['administrator', 'commissioner'],
  'correct-name': ['administrator', 'commissioner'],
  save: ['clerk'],
  submit: ['clerk'],
  withdraw: ['clerk'],
  'take-over': ['clerk'],
  'save-second': ['clerk'],
  'submit-second': ['clerk'],
  decide: ['clerk'],
  return: ['reviewer'],
  approve: ['reviewer'],
  'approve-district': ['reviewer'],
  reopen: ['reviewer', 'commissioner'],
  allocate: ['commissioner'],
  'record-lot': ['commissioner'],
  'annul-lots': ['commissioner'],
  publish: ['commissioner'],
  'set-previous': ['administrator'],
  'show-projection': ['commissioner'],
  'create-account': ['administrator'],
  'edit-account': ['administrator'],
  'reset-password': ['administrator'],
  'revoke-sessions': ['administrator'],
  'change-password': ROLES,
  'set-second-factor': ROLES,
  'reset-second-factor': ['administrator'],
  'require-second-factor': ['administrator'],
} as const satisfies Record<string, readonly Role[]>;
export type Action = keyof typeof ACTIONS;

/** Where there are several targets, the figures or the set-up choose among them. */
type Row<Of extends Subject> = readonly [from: State<Of>[], action: Action, to: State<Of>[]];

const DECIDED: State<'election'>[] = ['lot-required', 'no-solution', 'allocated'];

export const MACHINE: { [Of in Subject]: Row<Of>[] } = {
  circle: [
    [['open'], 'save', ['open']],
    [['returned'], 'save', ['returned']],
    [['open'], 'take-over', ['open']],
    [['returned'], 'take-over', ['returned']],
    [['open', 'returned'], 'submit', ['submitted', 'second-entry']],
    [['second-entry'], 'save-second', ['second-entry']],
    [['second-entry'], 'submit-second', ['submitted', 'differing']],
    [['differing'], 'decide', ['submitted']],
    [['submitted', 'second-entry', 'differing'], 'withdraw', ['open']],
    [['submitted', 'differing'], 'return', ['returned']],
    [['submitted'], 'approve', ['approved']],
    [['approved'], 'reopen', ['returned']],
  ],
  district: [
    [['counting'], 'approve', ['ready']],
    [['ready'], 'approve-district', ['approved']],
    [['ready', 'approved'], 'reopen', ['counting']],
  ],
  election: [
    [['setup'], 'edit-setup', ['setup']],
    [['setup'], 'discard', ['discarded']],
    [['setup'], 'open-counting', ['counting']],
    [['counting'], 'approve-district', ['ready']],
    [['ready'], 'allocate', DECIDED],
    [['lot-required'], 'record-lot', DECIDED],
    [['allocated', 'published'], 'record-lot', ['allocated']], // Among substitutes.
    [DECIDED, 'annul-lots', ['ready']],
    [['allocated'], 'publish', ['published']],
    [['counting', 'ready', ...DECIDED, 'published'], 'reopen', ['counting']],
    [['counting'], 'correct-name', ['counting']],
    [['ready', ...DECIDED, 'published'], 'correct-name', ['ready']],
  ],
};

/** The states that an action can lead to: none where it is not allowed. */
export function targets<Of extends Subject>(subject: Of, from: State<Of>, action: string): State<Of>[] {
  const rows: Row<Of>[] = MACHINE[subject];
  return rows.find((row) => row[1] === action && row[0].includes(from))?.[2] ?? [];
}

export function mayDo(roles: readonly Role[], action: Action): boolean {
  return ACTIONS[action].some((role) => roles.includes(role));
}
