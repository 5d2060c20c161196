// Random people take random actions while the office is killed at random. The model is what each of them was told:
// whatever the office answers, nothing acknowledged is lost, nothing published is bent, and blind means blind.
import { readFileSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { lotOutcomes } from '../../src/election/draws.js';
import { Office } from '../../src/office/office.js';
import { audit } from '../../src/office/store/audit.js';
import { seeded } from '../support/random.js';
import { figuresFor, file, killed, openOffice, restart, VOTES } from './support.js';

const CIRCLES = ['hill', 'lake', 'town'];
const PEOPLE = ['admin', 'clerk', 'second', 'third', 'turncoat', 'reviewer', 'commissioner'];
const CLERKS = ['clerk', 'second', 'third', 'turncoat'];
const WARNINGS = [
  'unusual-turnout:ballotsReceived',
  'unusual-turnout:eligibleVoters',
  ...[0, 1, 2].map((list) => `unusual-share:lists.${list}.votes`),
];
const PREVIOUS = (a) =>
  `District,Seats,Municipality,A,B,C\nNorth,2,Hill,${a},200,\nNorth,2,Lake,280,220,\nSouth,2,Town,500,420,80\n`;

/** Who would sensibly do what, by the state of a circle or of the election. */
const SENSIBLE = {
  open: ['clerk draft', 'clerk submit', 'clerk submit', 'clerk submit'],
  returned: ['clerk draft', 'clerk submit', 'clerk submit', 'clerk submit'],
  'second-entry': [
    ...CLERKS.flatMap((who) => [`${who} second-entry/submit`, `${who} second-entry/submit`]),
    'third second-entry/draft',
    ...Array(3).fill('admin change-role'),
    'clerk withdraw',
  ],
  differing: [...CLERKS.map((who) => `${who} decide`), 'clerk withdraw', 'reviewer return'],
  submitted: [...Array(8).fill('reviewer approve'), 'reviewer return', 'clerk withdraw'],
  ready: ['commissioner allocate', 'commissioner withdraw-election'],
  'lot-required': ['commissioner record-lot'],
  allocated: [
    'commissioner publish',
    'commissioner publish',
    'commissioner annul-lots',
    'commissioner annul-lots',
    'admin previous',
    'commissioner read',
  ],
  published: [
    'admin correct-name',
    'commissioner amend',
    'reviewer reopen',
    'commissioner recount',
    'commissioner declare-binding',
  ],
};
const ACTIONS = [
  ...new Set(
    Object.values(SENSIBLE)
      .flat()
      .map((move) => move.split(' ')[1]),
  ),
  'take-over',
  'change-role',
];

class Night {
  /** Each first entry has a number of eligible voters that occurs nowhere else. By circle, the one that stands. */
  secrets = {};
  /** By person, the secrets that any answer to them has held. */
  told = Object.fromEntries(PEOPLE.map((who) => [who, new Set()]));
  /** Person and secret, where they have typed the second entry to it. */
  confirmed = new Set();
  /** By circle: who has saved a draft of the present second entry. */
  drafter = {};
  kinds = { hill: 'tie', lake: 'tie', town: 'tie' };
  /** Each with its bytes, and its votes and seats by place. */
  versions = [];
  /** What happened, so that the test can tell that its invariants were put to work. */
  seen = new Set();
  serial = 700_000;

  constructor(seed) {
    this.random = seeded(seed);
    this.seed = seed;
  }

  pick = (items) => items[Math.floor(this.random() * items.length)];

  async begin() {
    const night = await openOffice();
    this.path = await night.setUp({
      checks: { additionalVotes: false, unchangedBallots: false, secondEntry: true },
    });
    const own = CIRCLES.map((circle) => ({ election: 'valley', circle }));
    for (const name of ['second', 'third']) night[name] = await night.hire(name, ['clerk'], own);
    night.turncoat = await night.hire('turncoat', ['clerk', 'reviewer'], own);
    this.night = night;
  }

  get records() {
    return this.night.office.records;
  }

  async step(number) {
    this.where = `seed ${this.seed}, step ${number}`;
    const { state } = this.records.get('election', 'valley');
    const ready = this.records.all('district', 'valley').find((district) => district.state === 'ready');
    if (ready) return this.night.reviewer.act(`${this.path}/districts/${ready.id}`, 'approve');
    const unfinished = this.records.all('circle', 'valley').filter((circle) => circle.state !== 'approved');
    const circle = this.pick(unfinished.length > 0 ? unfinished : this.records.all('circle', 'valley'));
    const [who, action] =
      this.random() < 0.75
        ? this.pick(SENSIBLE[state === 'counting' ? circle.state : state] ?? SENSIBLE.published).split(' ')
        : [this.pick(PEOPLE), this.pick(ACTIONS)];
    this.where += `: ${who} ${action} ${circle.id}`;
    for (const clerk of new Set(['turncoat', this.pick(CLERKS)])) await this.look(clerk, circle.id);
    await this.act(who, action, circle);
  }

  /** All that one person can ask for about a circle. */
  async look(who, id) {
    const circle = `${this.path}/circles/${id}`;
    const { body } = await this.send(who, 'GET', circle);
    for (const path of [
      this.path,
      `${this.path}/districts/north`,
      `${this.path}/districts/south`,
      'log?count=5',
      `${circle}/bundles`,
    ])
      await this.send(who, 'GET', path);
    if (body.blind && body.state === 'second-entry' && this.drafter[id] !== who) {
      expect(JSON.stringify(body.figures), this.where).not.toMatch(/:\[?\d/);
      if (body.correction) this.seen.add('an empty second entry of a correction');
    }
  }

  async send(who, ...request) {
    const answer = await this.night[who].send(...request);
    // A difference shows the first entry's figure by design, to the one who has just typed the second.
    const { comparison, ...rest } = answer.body;
    const text = JSON.stringify(comparison?.by === this.night[who].name ? rest : answer.body);
    for (const [secret] of text.replace(/(?<=\d)[,'’\s](?=\d{3})/g, '').matchAll(/\b7\d{5}\b/g))
      this.told[who].add(Number(secret));
    return answer;
  }

  figures(id, eligibleVoters) {
    const { parties } = this.records.get('setup', 'valley').election;
    const votes = Object.values(VOTES[this.kinds[id]][id]).map((count, place) => [parties[place], count]);
    return { ...figuresFor(Object.fromEntries(votes)), eligibleVoters };
  }

  async request(action, circle) {
    const { path, records, random } = this;
    const { id, version } = circle;
    const at = `${path}/circles/${id}/${action}`;
    const election = { version: records.get('election', 'valley').version };
    const method = action.endsWith('draft') ? 'PUT' : 'POST';
    switch (action) {
      case 'draft':
      case 'submit': {
        // A draft has a slip in its sums, so that a refusal has something to quote.
        const figures = this.figures(id, ++this.serial);
        if (action === 'draft')
          return [method, at, { version, figures: { ...figures, ballotsReceived: 999_999 } }];
        const acknowledgement = { warnings: WARNINGS, note: 'Seen' };
        return [method, at, { version, acknowledgement, figures: random() < 0.8 ? figures : undefined }];
      }
      case 'second-entry/draft':
      case 'second-entry/submit': {
        const eligibleVoters = action.endsWith('draft') || random() < 0.3 ? 1 : this.secrets[id];
        return [
          method,
          at,
          { version, figures: random() < 0.9 ? { ...circle.figures, eligibleVoters } : undefined },
        ];
      }
      case 'decide':
        return [
          method,
          at,
          { version, decisions: [{ field: 'eligibleVoters', value: this.secrets[id] ?? 0 }] },
        ];
      case 'return':
      case 'reopen':
        return [method, at, { version, reason: 'Recount' }];
      case 'record-lot': {
        const result = records.get('result', 'valley');
        const winners = result?.tied ? this.pick(lotOutcomes(result)) : [];
        return [
          method,
          `${path}/${action}`,
          { ...election, winners, drawnBy: 'The president', drawnAt: '2023-02-12T20:00:00Z' },
        ];
      }
      case 'recount':
        return [method, `${path}/${action}`, { ...election, circles: [id], reason: 'Close' }];
      case 'amend': {
        const setup = records.get('setup', 'valley');
        const date = setup.election.date === '2023-02-12' ? '2023-02-11' : '2023-02-12';
        return [
          method,
          `${path}/${action}`,
          { ...election, setup: { ...setup, election: { ...setup.election, date } }, reason: 'Wrong day' },
        ];
      }
      case 'declare-binding':
        return [method, `${path}/${action}`, { ...election, date: '2023-03-01', body: 'Parliament' }];
      // Before the first publication it would end the walk, so it then names a version that never was.
      case 'withdraw-election':
        return [
          method,
          `${path}/${action}`,
          { version: election.version + Number(this.versions.length === 0), reason: 'A mistake' },
        ];
      case 'annul-lots':
        return [method, `${path}/${action}`, { ...election, reason: 'Once more' }];
      case 'correct-name': {
        const place = this.pick([0, 1]);
        const party = records.get('setup', 'valley').election.parties[place];
        // Z sorts a party after the others, and the second correction takes the first back.
        const name = party.length > 1 ? party[1] : `Z${party}`;
        return [method, `${path}/${action}`, { ...election, party, name, reason: 'Misspelt' }];
      }
      case 'previous': {
        const files = [file('previous.csv', PREVIOUS(this.pick([100, 300, 900])))];
        return [
          'PUT',
          `${path}/previous`,
          { version: records.get('projection', 'valley')?.version ?? 1, files },
        ];
      }
      case 'change-role': {
        const { version, roles } = records.get('account', 'turncoat');
        return [
          'PATCH',
          'accounts/turncoat',
          { version, roles: roles.length > 1 ? ['clerk'] : ['clerk', 'reviewer'] },
        ];
      }
      case 'read':
        return ['GET', `${path}/draft/index.html`];
      // With the version whose draft was last read, if any was.
      case 'publish':
        return [method, `${path}/${action}`, { version: this.read?.version ?? election.version }];
      case 'allocate':
        return [method, `${path}/${action}`, election];
      default:
        return [method, at, { version }];
    }
  }

  async act(given, action, circle) {
    const who = action === 'change-role' ? 'admin' : given;
    const { id } = circle;
    const request = await this.request(action, circle);
    const knew = this.told[who].has(this.secrets[id]);
    const before = this.night.office.store.head.number;
    const { status, body } = await (this.random() < 0.06
      ? this.killDuring(who, request)
      : this.send(who, ...request));
    expect(status, `${this.where}: ${body.message}`).toBeLessThan(500);
    expect(this.night.office.store.head.number - before, this.where).toBe(
      status === 200 && action !== 'read' ? 1 : 0,
    );
    this.seen.add(`${action} ${status === 200 ? 'done' : body.code}`);
    if (action === 'publish' && body.code === 'stale') this.read = undefined;
    if (action === 'annul-lots' && /published version/.test(body.message))
      this.seen.add('a published lot kept');
    if (action.startsWith('second-entry') && knew && body.code === 'own-entry') {
      const isClerkAlone = this.records.get('account', who).roles.length === 1;
      if (circle.enteredBy.includes(who)) this.seen.add('a first typist kept out');
      else if (isClerkAlone) this.seen.add('a former reviewer kept out');
    }
    if (status !== 200) return;

    if (action === 'draft' || action === 'submit') {
      this.secrets[id] = request[2].figures?.eligibleVoters ?? this.secrets[id];
      this.drafter[id] = undefined;
    }
    if (action.startsWith('second-entry')) {
      // A clerk who confirmed these very figures before a correction knows them from the paper.
      expect(knew && !this.confirmed.has(`${who} ${this.secrets[id]}`), this.where).toBe(false);
      this.drafter[id] = who;
      if (action.endsWith('submit')) this.confirmed.add(`${who} ${this.secrets[id]}`);
    }
    if ((action === 'reopen' || action === 'recount') && this.random() < 0.6)
      this.kinds[id] = this.kinds[id] === 'tie' ? 'complete' : 'tie';
    if (action === 'read')
      this.read = { version: this.records.get('election', 'valley').version, page: body };
    if (action === 'publish') await this.checkPublication();
  }

  /** The kill comes before, during or after the request. Sent again, it takes effect once. */
  async killDuring(who, request) {
    const old = this.night;
    const acknowledged = old.office.store.head;
    const answer = old[who].send(...request);
    for (let turn = this.random() * 40; turn > 0; turn--) await nextTurn();
    const folder = killed(old.folder);
    await answer;
    await old.server.close();

    const harmed = killed(folder);
    const wal = join(harmed, 'office.sqlite-wal');
    if (this.random() < 0.5) rmSync(wal);
    else truncateSync(wal, Math.floor(this.random() * statSync(wal).size));
    let survivor = null;
    try {
      survivor = new Office(harmed);
    } catch (error) {
      expect(error.message, this.where).toContain('office restore');
      this.seen.add('a loss refused');
    }
    if (survivor) expect(survivor.store.head.number, this.where).toBeGreaterThanOrEqual(acknowledged.number);
    await survivor?.close();

    this.night = await restart(old, folder);
    expect(audit(join(folder, 'office.sqlite'), acknowledged.hash).faults, this.where).toEqual([]);
    await this.checkVersions();
    return this.send(who, ...request);
  }

  async checkPublication() {
    const { anyone } = this.night;
    const number = this.versions.length + 1;
    const { bytes, body: page } = await anyone.send('GET', `/results/valley/v${number}/index.html`);
    const { election, seats: byName } = await anyone.get(`/results/valley/v${number}/result.json`);
    const byPlace = (of) =>
      election.districts.map((district) => election.parties.map((party) => of(district)[party] ?? 0));
    const [votes, seats] = [byPlace(({ votes }) => votes), byPlace(({ name }) => byName[name])];
    const figures = this.records
      .all('circle', 'valley')
      .map(({ figures }) => JSON.stringify(figures, (key, value) => (key === 'party' ? 0 : value)));

    for (const earlier of this.versions.filter((each) => String(each.votes) === String(votes))) {
      expect(seats, `${this.where}: the same votes as a published version`).toEqual(earlier.seats);
      if (election.lots) this.seen.add('a lot published twice');
    }
    const last = this.versions.at(-1);
    if (last) {
      const { corrected, revision } = (await anyone.get('/results/valley/count.json')).versions.at(-1);
      const moved = election.districts.flatMap(({ name }, d) =>
        election.parties.flatMap((party, p) =>
          seats[d][p] === last.seats[d][p] ? [] : [`${party} in ${name}`],
        ),
      );
      expect(
        revision.seats.map(({ party, district }) => `${party} in ${district}`).sort(),
        this.where,
      ).toEqual(moved.sort());
      expect(revision.names.map(({ after }) => after).sort(), this.where).toEqual(
        election.parties.filter((party) => !last.parties.includes(party)).sort(),
      );
      expect(corrected, this.where).toEqual(
        ['Hill', 'Lake', 'Town'].filter((_, at) => figures[at] !== last.figures[at]),
      );
      for (const words of [`replaces version ${number - 1}`, ...moved.map((list) => `<li>${list}: `)])
        expect(page, this.where).toContain(words);
      if (moved.length > 0) this.seen.add('a seat moved');
    }
    if (this.read) {
      const shown = (text) => [
        text.match(/class="change [^<]*/g),
        text.match(/id="revision".*?<\/header>/s)?.[0],
      ];
      expect(shown(page), this.where).toEqual(shown(this.read.page));
      this.seen.add('a draft published');
    }
    this.read = undefined;
    this.versions.push({ bytes, votes, seats, figures, parties: election.parties });
  }

  async checkVersions() {
    for (const [index, { bytes }] of this.versions.entries()) {
      const path = `results/valley/v${index + 1}/index.html`;
      const served = (await this.night.anyone.send('GET', `/${path}`)).bytes;
      expect(
        [served.equals(bytes), readFileSync(join(this.night.folder, 'public', path)).equals(bytes)],
        this.where,
      ).toEqual([true, true]);
    }
  }
}

/** A walk goes on until it has met all of these, so that no invariant holds for want of a case. */
const OCCASIONS = [
  ...['amend done', 'withdraw-election wrong-state'],
  ...[
    'a loss refused',
    'a draft published',
    'publish stale',
    'a seat moved',
    'a lot published twice',
    'a published lot kept',
  ],
  ...[
    'an empty second entry of a correction',
    'a first typist kept out',
    'a former reviewer kept out',
    'submit forbidden',
    'decide forbidden',
  ],
];
const SEEDS = Array.from(
  { length: Number(process.env.RUNS ?? 1) },
  (_, run) => Number(process.env.SEED ?? 2) + run,
);

test.each(SEEDS)(
  'nothing acknowledged is lost, nothing published is bent, and blind means blind: seed %i',
  { timeout: 900_000 },
  async (seed) => {
    const night = new Night(seed);
    const unmet = () => OCCASIONS.filter((each) => !night.seen.has(each));
    await night.begin();
    for (let step = 0; step < 200 || (step < 1500 && unmet().length > 0); step++) await night.step(step);
    await night.checkVersions();
    expect([unmet(), audit(join(night.night.folder, 'office.sqlite')).faults]).toEqual([[], []]);
  },
);
