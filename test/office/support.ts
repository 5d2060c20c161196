import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Compile } from 'typebox/compile';
import { expect, onTestFinished } from 'vitest';
import { foundOffice, isFounded } from '../../src/office/founding.js';
import { createServer } from '../../src/office/http/server.js';
import { Lane } from '../../src/office/jobs/lane.js';
import { Pool } from '../../src/office/jobs/pool.js';
import { Office } from '../../src/office/office.js';
import { audit } from '../../src/office/store/audit.js';
import { CHILD_ENV, CLI, scratchFolder } from '../support/cli.js';

/** Quick to hash. That the real cost is used has a test of its own. */
const CHEAP = { N: 16, r: 1, p: 1 };

/** The same for an office in a process of its own. */
export const CHEAP_ENV = {
  ...CHILD_ENV,
  NODE_OPTIONS: `--require ${JSON.stringify(fileURLToPath(new URL('cheap-scrypt.cjs', import.meta.url)))}`,
};

const validators = new Map();

function validatorOf(schema) {
  if (validators.has(schema)) return validators.get(schema);
  // Each office makes some schemas anew.
  const text = JSON.stringify(schema);
  const validator = validators.get(text) ?? Compile(schema);
  validators.set(text, validator).set(schema, validator);
  return validator;
}

const lanes = {};

/** All offices of this process use the worker threads of the first: they hold no state, and start slowly. */
function shareLanes(office) {
  for (const [name, lane] of Object.entries(office)) {
    if (!(lane instanceof Lane || lane instanceof Pool)) continue;
    lanes[name] ??= { run: (...job) => lane.run(...job), stop() {} };
    office[name] = lanes[name];
  }
}

export const VALLEY = {
  title: 'Valley',
  rules: 'plain',
  districts: [
    { name: 'North', seats: 2, votes: { A: 0, B: 0 } },
    { name: 'South', seats: 2, votes: { A: 0, B: 0, C: 0 } },
  ],
};
export const CIRCLES = [
  { name: 'Hill', district: 'North' },
  { name: 'Lake', district: 'North' },
  { name: 'Town', district: 'South' },
];

/** Votes of the three circles that lead to each outcome. */
export const VOTES = {
  complete: { hill: { A: 300, B: 200 }, lake: { A: 280, B: 220 }, town: { A: 500, B: 420, C: 80 } },
  tie: { hill: { A: 150, B: 50 }, lake: { A: 150, B: 50 }, town: { A: 300, B: 100, C: 0 } },
  twoTies: { hill: { A: 125, B: 75 }, lake: { A: 125, B: 75 }, town: { A: 250, B: 150, C: 0 } },
  tieOrDeadEnd: { hill: { A: 200, B: 4 }, lake: { A: 200, B: 4 }, town: { A: 200, B: 2, C: 1000 } },
  deadEnd: { hill: { A: 10, B: 8 }, lake: { A: 10, B: 8 }, town: { A: 10, B: 10, C: 9000 } },
};

/** Figures that add up. A list's value is its votes, or `[votes, ...its candidates' votes]`. */
export function figuresFor(votes, seats = 2) {
  const lists = Object.entries(votes).map(([party, counts]) => {
    const [votes, ...candidates] = [counts].flat();
    return { party, votes, candidates };
  });
  const sum = lists.reduce((sum, list) => sum + list.votes, 0);
  const valid = Math.ceil(sum / seats);
  const ballots = { eligibleVoters: 2 * valid, ballotsReceived: valid, blankBallots: 0, invalidBallots: 0 };
  return { ...ballots, blankVotes: valid * seats - sum, lists };
}

export const file = (name, content) => ({ name, content: Buffer.from(content).toString('base64') });

/**
 * An office in this process, with no account but the administrator's, whose `password` it gives.
 * Every answer is checked against the schema that the OpenAPI document gives.
 */
export async function emptyOffice({ folder = scratchFolder(), now, ...exposure } = {}) {
  const office = new Office(folder, { passwordCost: CHEAP, now });
  shareLanes(office);
  // No test cuts the power, and the offices that are killed run in processes of their own.
  office.store.database.exec('PRAGMA synchronous = OFF');
  const reported = [];
  const server = await createServer(office, {
    local: true,
    publicLag: 0,
    report: (line) => reported.push(line),
    ...exposure,
  });
  server.addHook('preSerialization', async (request, reply, answer) => {
    const schemas = request.routeOptions.schema?.response;
    const schema = schemas?.[reply.statusCode] ?? schemas?.default;
    const sent = JSON.parse(JSON.stringify(answer));
    const validator = schema && validatorOf(schema);
    if (validator && !validator.Check(sent)) expect.soft(validator.Errors(sent), request.url).toEqual([]);
    return answer;
  });
  onTestFinished(() => server.close());
  const password = isFounded(office) ? undefined : (await foundOffice(office, 'en')).get('administrator');
  return { folder, office, server, reported, password };
}

function visit(server, cookie) {
  const send = async (method, path, body, headers = {}) => {
    const url = path.startsWith('/') ? path : `/api/${path}`;
    const answer = await server.inject({
      method,
      url,
      payload: body,
      headers: { ...(cookie && { cookie }), ...headers },
    });
    const json = /json/.test(answer.headers['content-type']) && !answer.headers['content-encoding'];
    return {
      status: answer.statusCode,
      headers: answer.headers,
      bytes: answer.rawPayload,
      body: json ? answer.json() : answer.body,
    };
  };
  const must = async (method, path, body) => {
    const answer = await send(method, path, body);
    expect(answer.status, `${method} ${path}: ${JSON.stringify(answer.body).slice(0, 600)}`).toBe(200);
    return answer.body;
  };
  /** An action on the version that stands now. */
  const act = async (path, action, fields) =>
    must('POST', `${path}/${action}`, { version: (await must('GET', path)).version, ...fields });
  return { cookie, send, must, act, get: (path) => must('GET', path) };
}

/** A copy of the folder as a kill would leave it. */
export function killed(folder) {
  const copy = scratchFolder();
  cpSync(folder, copy, { recursive: true, filter: (path) => !/\.lock$|-shm$|\.publishing-/.test(path) });
  return copy;
}

/** The office again, on this folder or a copy of it. All of `night` who were signed in still are. */
export async function restart(night, folder = night.folder) {
  const opened = await emptyOffice({ folder });
  const people = Object.entries(night).filter(([, value]) => value?.must);
  const again = people.map(([key, person]) => [key, { ...person, ...visit(opened.server, person.cookie) }]);
  return { ...opened, ...Object.fromEntries(again) };
}

/** With `admin`, `clerk` (of every circle that `setUp` makes), `reviewer` and `commissioner` signed in. */
export async function openOffice(options = {}) {
  const { folder, office, server, reported, password } = await emptyOffice(options);

  const visitor = (cookie) => visit(server, cookie);
  const anyone = visitor();
  /** As if each had chosen their password, so that a browser does not ask for another. */
  const signIn = async (name, password) => {
    office.store.database.run('UPDATE passwords SET handed_out = 0 WHERE account = ?', name);
    const { status, headers } = await anyone.send('POST', 'session', { name, password });
    expect(status).toBe(200);
    return { ...visitor(headers['set-cookie'].split(';')[0]), name, password };
  };
  const admin = await signIn('administrator', password);
  const hire = async (name, roles, circles = []) =>
    signIn(name, (await admin.must('POST', 'accounts', { name, fullName: name, roles, circles })).password);
  const [clerk, reviewer, commissioner] = await Promise.all(
    ['clerk', 'reviewer', 'commissioner'].map((role) => hire(role, [role])),
  );

  const night = {
    ...{
      folder,
      office,
      server,
      reported,
      anyone,
      admin,
      clerk,
      reviewer,
      commissioner,
      hire,
      signIn,
      visitor,
    },
    audit: () => audit(join(folder, 'office.sqlite')),

    async grant(name, election, ids) {
      const { version, circles } = office.records.get('account', name);
      const more = ids.map((circle) => ({ election, circle }));
      await admin.must('PATCH', `accounts/${name}`, { version, circles: [...circles, ...more] });
    },

    /** Gives the election's path. */
    async setUp({
      election = VALLEY,
      circles = election.districts === VALLEY.districts && CIRCLES,
      open = true,
      checks,
    } = {}) {
      let view = await admin.must('POST', 'elections', {
        files: [file('e.json', JSON.stringify(election))],
        language: 'en',
        checks,
      });
      const path = `elections/${view.id}`;
      if (circles)
        view = await admin.must('PUT', `${path}/setup`, { version: 1, setup: { ...view.setup, circles } });
      await night.grant(
        'clerk',
        view.id,
        view.setup.circles.map(({ id }) => id),
      );
      if (open) await admin.act(path, 'open-counting');
      return path;
    },

    /** Saves and submits, acknowledging whatever warnings there are. */
    async submit(circle, figures, by = clerk) {
      const draft = { version: (await by.get(circle)).version, figures };
      const { warnings } = await by.must('PUT', `${circle}/draft`, draft);
      const acknowledgement = warnings[0] && {
        warnings: warnings.map(({ id }) => id),
        note: 'Counted twice.',
      };
      return by.act(circle, 'submit', { acknowledgement });
    },

    /** Takes an election document through the count, one circle a district, and allocates. Gives its path. */
    async play(election) {
      const path = await night.setUp({ election });
      const { districts, circles } = await admin.get(path);
      for (const { id, name, seats } of districts) {
        const { votes, candidates } = election.districts.find((district) => district.name === name);
        const counts = Object.entries(votes).map(([party, count]) => [
          party,
          [count, ...(candidates?.[party] ?? []).map(({ votes }) => votes)],
        ]);
        const circle = circles.find(({ district }) => district === id);
        await night.count(path, { [circle.id]: Object.fromEntries(counts) }, seats);
      }
      await commissioner.act(path, 'allocate');
      return path;
    },

    /** Enters and approves these circles, and then every district that is ready. */
    async count(path, votes, seats = 2) {
      for (const [id, counts] of Object.entries(votes)) {
        await night.submit(`${path}/circles/${id}`, figuresFor(counts, seats));
        await reviewer.act(`${path}/circles/${id}`, 'approve');
      }
      for (const { id, state } of (await reviewer.get(path)).districts)
        if (state === 'ready') await reviewer.act(`${path}/districts/${id}`, 'approve');
    },
  };
  return night;
}

/**
 * The built command as a server. `through` is a shell's words to run before it, as a `ulimit`.
 * Passwords are hashed cheaply, which no other process can check, unless `realHashes` is set.
 */
export async function runOffice(args, { through = '', realHashes = false } = {}) {
  const command = [process.execPath, CLI, 'office', '--port', '0', '--lang', 'en', ...args];
  const [program, ...rest] = through ? ['sh', '-c', `${through}; exec "$@"`, 'sh', ...command] : command;
  const child = spawn(program, rest, {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: realHashes ? CHILD_ENV : CHEAP_ENV,
  });
  const exited = once(child, 'exit');
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    return (await exited)[0];
  };
  onTestFinished(() => stop('SIGKILL'));
  let errors = '';
  child.stderr.on('data', (text) => {
    errors += text;
  });
  const printed = String((await Promise.race([once(child.stdout, 'data'), exited]))[0]);
  expect(printed, errors).toContain('is running');
  const passwords = Object.fromEntries(
    [...printed.matchAll(/^([\w-]+) +(\w{4}-\w{4}-\w{4})$/gm)].map((row) => row.slice(1)),
  );
  const address = /http:\/\/[\d.]+:\d+/.exec(printed)[0];

  const signIn = async (name, password = passwords[name]) => {
    let cookie = '';
    const send = async (method, path, body) => {
      const headers = { cookie, ...(body && { 'content-type': 'application/json' }) };
      const answer = await fetch(`${address}/api/${path}`, {
        method,
        headers,
        body: body && JSON.stringify(body),
      });
      cookie = answer.headers.get('set-cookie')?.split(';')[0] ?? cookie;
      return { status: answer.status, body: await answer.json() };
    };
    return { send, status: (await send('POST', 'session', { name, password })).status };
  };
  return { printed, address, passwords, stop, signIn };
}
