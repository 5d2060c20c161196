// Random people try random actions on random versions. A model, written from the manual, says what must happen.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lotOutcomes } from '../../src/election/draws.js';
import { allocate } from '../../src/law/allocate.js';
import { ACTIONS, STATES } from '../../src/office/workflow/machine.js';
import { seeded } from '../support/random.js';
import { figuresFor, openOffice, VALLEY, VOTES } from './support.js';

const DISTRICTS = { north: ['hill', 'lake'], south: ['town'] };
const districtOf = (circle) => (circle === 'town' ? 'south' : 'north');
const ROLES = {
  admin: ['administrator'],
  clerk: ['clerk'],
  reviewer: ['reviewer'],
  commissioner: ['commissioner'],
  both: ['clerk', 'reviewer'],
  second: ['clerk'],
};
const WARNINGS = [
  'no-ballots:ballotsReceived',
  ...[0, 1, 2].map((list) => `unusual-share:lists.${list}.votes`),
];
/** The manual tells of these in words, as it does of allocating again, and other files try them. */
const UNDRAWN = ['amend', 'withdraw-election', 'recount', 'declare-binding', 'annul-binding'];
const EDGES = Object.entries(ACTIONS)
  .filter(([action]) => !UNDRAWN.includes(action))
  .flatMap(([action, row]) =>
    Object.keys(STATES).flatMap((subject) =>
      (row[subject] ?? []).flatMap(({ from, to }) =>
        from.flatMap((a) => to.map((b) => `${subject}: ${a} --> ${b}: ${action}`)),
      ),
    ),
  )
  .filter((edge) => !/: (?!ready)\S+ --> .*: allocate$/.test(edge));

const FIRST_ENTRY = ['draft', 'submit', 'withdraw', 'take-over'];

class Model {
  election = 'counting';
  districts = { north: 'counting', south: 'counting' };
  circles = { hill: 'open', lake: 'open', town: 'open' };
  authors = { hill: new Set(), lake: new Set(), town: new Set() };
  votes = {};
  /** Who typed the second entry. */
  seconds = { hill: new Set(), lake: new Set(), town: new Set() };
  compared = {};
  /** The tie's entries, to the lot that was drawn for them. */
  lots = new Map();
  /** So many of them are published. */
  final = 0;
  published = [];

  constructor(twice) {
    this.twice = twice;
  }

  /** Each typist keeps to one entry, and who sees all figures cannot type the second. */
  bars(action, circle, who) {
    const second = this.seconds[circle].has(who);
    if (!action.startsWith('second-entry')) return second && FIRST_ENTRY.includes(action);
    return who === 'both' || (this.authors[circle].has(who) && !second);
  }

  /** Who may yet type the second entry must take the first over before they touch it. */
  isBlind(action, circle, who) {
    const hidden = this.twice && this.authors[circle].size > 0 && !this.bars('second-entry', circle, who);
    return (
      hidden &&
      (action === 'decide' ? this.compared[circle] !== who : ['draft', 'submit', 'withdraw'].includes(action))
    );
  }

  outcome() {
    const add = (party) => this.votes.hill[party] + this.votes.lake[party];
    const [north, south] = VALLEY.districts;
    const districts = [
      { ...north, votes: { A: add('A'), B: add('B') } },
      { ...south, votes: this.votes.town },
    ];
    const lots = [];
    for (;;) {
      const result = allocate({ districts, lots });
      const lot = this.lots.get(JSON.stringify(result.tied));
      if (!lot) return result;
      lots.push(lot);
    }
  }

  settle() {
    this.election = this.outcome().status.replace('complete', 'allocated');
  }

  /** The role that an action needs, whether the state allows it, whose work it checks, and its effect. */
  rule(action, { circle, who, votes, winners, slip }) {
    const district = districtOf(circle);
    const state = this.circles[circle];
    const put = (next) => () => {
      this.circles[circle] = next;
    };
    const enter = (next) => () => {
      put(next)();
      this.votes[circle] = votes;
      this.authors[circle].add(who);
    };
    const join = (next) => () => {
      put(next)();
      this.authors[circle].add(who);
      if (action.startsWith('second-entry')) this.seconds[circle].add(who);
      if (action === 'second-entry/submit') this.compared[circle] = who;
    };
    const editable = state === 'open' || state === 'returned';
    return {
      draft: ['clerk', editable, [], enter(state)],
      submit: ['clerk', editable, [], enter(this.twice ? 'second-entry' : 'submitted')],
      'take-over': ['clerk', editable || state === 'differing', [], join(state)],
      'second-entry/draft': ['clerk', state === 'second-entry', [], join(state)],
      'second-entry/submit': ['clerk', state === 'second-entry', [], join(slip ? 'differing' : 'submitted')],
      decide: ['clerk', state === 'differing', [], join('submitted')],
      'correct-name': [
        'administrator commissioner',
        true,
        [],
        () => {
          if (this.election !== 'counting') this.election = 'ready';
        },
      ],
      withdraw: ['clerk', ['submitted', 'second-entry', 'differing'].includes(state), [], put('open')],
      return: ['reviewer', state === 'submitted' || state === 'differing', [circle], put('returned')],
      approve: [
        'reviewer',
        state === 'submitted',
        [circle],
        () => {
          put('approved')();
          if (DISTRICTS[district].every((id) => this.circles[id] === 'approved'))
            this.districts[district] = 'ready';
        },
      ],
      'approve-district': [
        'reviewer',
        this.districts[district] === 'ready',
        DISTRICTS[district],
        () => {
          this.districts[district] = 'approved';
          if (Object.values(this.districts).every((state) => state === 'approved')) this.election = 'ready';
        },
      ],
      reopen: [
        'reviewer commissioner',
        state === 'approved',
        [],
        () => {
          put('returned')();
          this.districts[district] = 'counting';
          this.election = 'counting';
        },
      ],
      allocate: ['commissioner', this.election === 'ready', [], () => this.settle()],
      'record-lot': [
        'commissioner',
        this.election === 'lot-required',
        [],
        () => {
          const { step, tied } = this.outcome();
          this.lots.set(JSON.stringify(tied), { step, winners });
          this.settle();
        },
      ],
      'annul-lots': [
        'commissioner',
        !['counting', 'ready', 'published'].includes(this.election) && this.lots.size > this.final,
        [],
        () => {
          this.lots = new Map([...this.lots].slice(0, this.final));
          this.election = 'ready';
        },
      ],
      publish: [
        'commissioner',
        this.election === 'allocated',
        [],
        () => {
          this.final = this.lots.size;
          this.published.push(this.outcome().seats);
          this.election = 'published';
        },
      ],
    }[action];
  }
}

/** Each action, with how much more often than its peers it is chosen. */
const WEIGHTS = {
  draft: 2,
  submit: 8,
  withdraw: 1,
  return: 1,
  approve: 12,
  'approve-district': 24,
  reopen: 1,
  allocate: 12,
  'record-lot': 5,
  'annul-lots': 3,
  publish: 1,
};
const WITH_SECOND_ENTRY = {
  withdraw: 3,
  return: 5,
  'take-over': 2,
  'second-entry/draft': 3,
  'second-entry/submit': 12,
  decide: 5,
};

/** The clerks enter each kind of votes for 200 steps. */
async function walk(seed, kinds, walked, { twice = false, ...weights } = {}) {
  const actions = Object.entries({ ...WEIGHTS, ...(twice && WITH_SECOND_ENTRY), ...weights }).flatMap(
    ([action, weight]) => Array(weight).fill(action),
  );
  const steps = 200 * kinds.length;
  const random = seeded(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const night = await openOffice();
  const path = await night.setUp({
    checks: { additionalVotes: false, unchangedBallots: false, secondEntry: twice },
  });
  await night.admin.act(await night.setUp({ open: false }), 'discard');
  const people = {
    ...night,
    both: await night.hire('both', ROLES.both, [{ election: 'valley', circle: 'hill' }]),
    second: await night.hire('second', ROLES.second),
  };
  await night.grant('second', 'valley', ['hill', 'lake', 'town']);
  const model = new Model(twice);
  let board = await night.admin.get(path);
  let kind = 'complete';

  for (let step = 0; step < steps; step++) {
    if (step % 200 === 0) kind = kinds[step / 200];
    // Mostly what can succeed, or the walk would hardly leave the start.
    const sensible = random() < 0.75;
    let move = null;
    do {
      const [action, circle, who] = [pick(actions), pick(['hill', 'lake', 'town']), pick(Object.keys(ROLES))];
      const tie = action === 'record-lot' && model.election === 'lot-required';
      const winners = tie ? pick(lotOutcomes(model.outcome())) : [];
      const slip = action === 'second-entry/submit' && random() < 0.6;
      const [roles, possible, checked, apply] = model.rule(action, {
        circle,
        who,
        votes: VOTES[kind][circle],
        winners,
        slip,
      });
      const entitled =
        ROLES[who].some((role) => roles.includes(role)) &&
        (roles !== 'clerk' || who !== 'both' || circle === 'hill');
      // Two clerks who both typed a first entry would leave nobody for the second.
      const spoils =
        twice && who === 'second' && FIRST_ENTRY.includes(action) && !model.seconds[circle].has(who);
      move = { spoils, slip, action, circle, who, winners, possible, checked, apply, entitled };
    } while (move.spoils || (sensible && !(move.possible && move.entitled)));

    const { slip, action, circle, who, winners, possible, checked, apply, entitled } = move;
    const [url, record] =
      action === 'approve-district'
        ? [
            `${path}/districts/${districtOf(circle)}/approve`,
            board.districts.find(({ id }) => id === districtOf(circle)),
          ]
        : ['allocate', 'record-lot', 'annul-lots', 'publish', 'correct-name'].includes(action)
          ? [`${path}/${action}`, board]
          : [`${path}/circles/${circle}/${action}`, board.circles.find(({ id }) => id === circle)];
    const off = random() < 0.1 ? (record.version > 2 ? -2 : 1) : 0;
    const typed = model.votes[circle] && figuresFor(model.votes[circle]);
    const body = {
      version: record.version + off,
      ...(['draft', 'submit'].includes(action) && { figures: figuresFor(VOTES[kind][circle]) }),
      ...(action.startsWith('second-entry') && {
        figures: { ...(typed ?? figuresFor(VOTES[kind][circle])), ...(slip && { eligibleVoters: 1 }) },
      }),
      ...(action === 'decide' && {
        decisions: [{ field: 'eligibleVoters', value: typed?.eligibleVoters ?? 0 }],
      }),
      ...(action === 'correct-name' && { name: `Valley ${step}`, reason: 'Misspelt' }),
      ...(action === 'submit' && { acknowledgement: { warnings: WARNINGS, note: 'Seen' } }),
      ...(['return', 'reopen', 'annul-lots'].includes(action) && { reason: `Step ${step}` }),
      ...(action === 'record-lot' && { winners, drawnBy: 'The president', drawnAt: '2023-02-12T20:00:00Z' }),
    };
    const own = model.bars(action, circle, who) || checked.some((id) => model.authors[id].has(who));
    const expected = !entitled
      ? 'forbidden'
      : off
        ? 'stale'
        : !possible
          ? 'wrong-state'
          : own
            ? 'own-entry'
            : model.isBlind(action, circle, who)
              ? 'forbidden'
              : undefined;
    const send = () => people[who].send(action.endsWith('draft') ? 'PUT' : 'POST', url, body);
    const where = `seed ${seed}, step ${step}: ${who} ${url}`;

    const entries = night.office.store.head.number;
    const answers = await Promise.all(random() < 0.2 ? [send(), send()] : [send()]);
    for (const answer of answers) expect(answer.body.code, where).toBe(expected);
    expect(night.office.store.head.number - entries, where).toBe(expected ? 0 : 1);
    if (!expected) apply();

    board = await night.admin.get(path);
    const states = (records) => Object.fromEntries(records.map(({ id, state }) => [id, state]));
    expect([board.state, states(board.districts), states(board.circles)], where).toEqual([
      model.election,
      model.districts,
      model.circles,
    ]);
    await checkPublic(night, model, where);
  }

  for (const { entry } of night.office.store.entries(Number.MAX_SAFE_INTEGER, steps + 50)) {
    const { action, changes } = JSON.parse(entry);
    for (const { key, before, after } of changes)
      if (before?.state) walked.add(`${key.split('/')[0]}: ${before.state} --> ${after.state}: ${action}`);
  }
  for (const [index, seats] of model.published.entries())
    expect((await night.anyone.get(`/results/valley/v${index + 1}/result.json`)).seats).toEqual(seats);
  const { faults, versions } = night.audit();
  expect([faults, versions.length]).toEqual([[], model.published.length]);
}

/** The public sees the approved votes, the newest published seats, and nothing else. */
async function checkPublic({ anyone }, model, where) {
  const { districts } = await anyone.get('/results/valley/count.json');
  const shown = districts.flatMap(({ circles }) => circles.map(({ figures }) => figures?.votes));
  const approved = Object.entries(model.circles).map(([id, state]) =>
    state === 'approved' ? model.votes[id] : undefined,
  );
  expect(shown, where).toEqual(approved);
  expect((await anyone.send('GET', '/results/valley/result.json')).body.seats, where).toEqual(
    model.published.at(-1),
  );
}

test('seeded walks agree with the model, and take the transitions of the machine', async () => {
  const walked = new Set();
  await walk(1, ['twoTies', 'twoTies', 'tie', 'complete'], walked);
  await walk(2, ['tieOrDeadEnd', 'deadEnd', 'tieOrDeadEnd'], walked);
  await walk(3, ['complete', 'complete'], walked, { twice: true });
  await walk(4, ['tie', 'deadEnd'], walked, { 'correct-name': 2, publish: 6 });
  await walk(5, ['complete'], walked, { 'correct-name': 3 });
  // Valley has no candidates. law.server.test.ts takes the two steps that order substitutes.
  expect(EDGES.filter((edge) => !walked.has(edge))).toEqual([
    'election: setup --> setup: annul-district-lot',
    'election: allocated --> allocated: record-lot',
    'election: published --> allocated: record-lot',
  ]);
});

test('the manual draws exactly this machine', () => {
  const manual = readFileSync(new URL('../../docs/office-workflow.md', import.meta.url), 'utf8');
  const drawn = [...manual.matchAll(/%% (\w+)\n([^`]*)/g)].flatMap(([, subject, diagram]) =>
    [...diagram.matchAll(/^ +(\w+ --> \w+): (.+)$/gm)].flatMap(([, edge, actions]) =>
      actions.split(', ').map((action) => `${subject}: ${edge.replaceAll('_', '-')}: ${action}`),
    ),
  );
  expect(drawn.sort()).toEqual(EDGES.toSorted());
});
