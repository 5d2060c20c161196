// Kills the server while changes are on their way, and looks for every one that it acknowledged.
import { deepStrictEqual, ok } from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { LogView } from '../../src/office/http/routes/accounts.js';
import type { CircleView } from '../../src/office/http/views.js';
import type { Circle } from '../../src/office/workflow/model.js';
import { seeded } from '../../test/support/random.js';
import { type Canton, figures } from './canton.js';
import { audit, Refused, Server } from './server.js';

const WRITERS = 16;

export interface KillReport {
  kills: number;
  /** Kills at which at least one change was sent and not yet answered. */
  midWrite: number;
  acknowledged: number;
  /** Changes that were saved, but whose answer the kill cut off. */
  savedUnanswered: number;
  entries: number;
}

type Seen = Pick<Circle, 'id' | 'version' | 'state' | 'figures'>;
const seen = ({ id, version, state, figures }: Seen): Seen => ({ id, version, state, figures });

/** Takes one circle round and round the state machine. */
class Writer {
  readonly acknowledged: Seen[] = [];
  unanswered: [cookie: string, method: string, path: string, body: object] | undefined;
  private readonly path: string;

  constructor(
    private readonly clerk: Canton['clerks'][number],
    private readonly reviewer: string,
    private readonly random: () => number,
  ) {
    this.path = `elections/kills/circles/${clerk.circle}`;
  }

  async write(server: Server): Promise<void> {
    this.unanswered ??= this.next();
    const circle = await server.api<CircleView>(...this.unanswered);
    deepStrictEqual(circle.version, this.acknowledged.length + 2, 'A change had no effect, or two.');
    this.acknowledged.push(seen(circle));
    this.unanswered = undefined;
  }

  /** After a restart. True if the unanswered change had been saved. */
  async check(server: Server): Promise<boolean> {
    const circle = await server.api<CircleView>(this.reviewer, 'GET', this.path);
    const last = this.acknowledged.at(-1);
    const ahead = this.unanswered !== undefined && circle.version === (last?.version ?? 1) + 1;
    if (last && !ahead) deepStrictEqual(seen(circle), last, 'An acknowledged change is lost.');
    // Sent again, as a clerk's browser would, it must take effect exactly once.
    if (this.unanswered) await this.write(server);
    return ahead;
  }

  private next(): NonNullable<Writer['unanswered']> {
    const { state = 'open', version = 1 } = this.acknowledged.at(-1) ?? {};
    const either = this.random() < 0.5;
    if (state === 'submitted' && either) return [this.reviewer, 'POST', `${this.path}/approve`, { version }];
    if (state === 'submitted' || state === 'approved') {
      const action = state === 'approved' ? 'reopen' : 'return';
      return [this.reviewer, 'POST', `${this.path}/${action}`, { version, reason: 'Drill' }];
    }
    const body = { version, figures: figures(version) };
    return [this.clerk.cookie, either ? 'PUT' : 'POST', `${this.path}/${either ? 'draft' : 'submit'}`, body];
  }
}

export async function kill(
  folder: string,
  canton: Canton,
  kills: number,
  tick: () => void,
): Promise<KillReport> {
  const random = seeded(2023);
  const writers = canton.clerks.slice(0, WRITERS).map((clerk) => new Writer(clerk, canton.reviewer, random));
  const report = { kills, midWrite: 0, savedUnanswered: 0 };
  let server = await Server.start(folder);
  try {
    for (let round = 0; round < kills; round++) {
      await Promise.all(writers.map((writer) => writer.write(server)));
      let killed = false;
      const writing = writers.map(async (writer) => {
        while (!killed)
          await writer.write(server).catch((error) => ok(killed && !(error instanceof Refused), error));
      });
      await Promise.race([sleep(5 + 60 * random()), ...writing]);
      killed = true;
      await server.stop('SIGKILL');
      await Promise.all(writing);
      if (writers.some(({ unanswered }) => unanswered)) report.midWrite++;

      server = await Server.start(folder);
      await audit(folder);
      for (const writer of writers) if (await writer.check(server)) report.savedUnanswered++;
      tick();
    }
    const acknowledged = writers.flatMap((writer) => writer.acknowledged);
    await findInLog(server, canton.reviewer, acknowledged);
    return { ...report, acknowledged: acknowledged.length, entries: await audit(folder) };
  } finally {
    await server.stop('SIGTERM');
  }
}

async function findInLog(server: Server, reviewer: string, acknowledged: Seen[]): Promise<void> {
  const logged = new Map<string, Seen>();
  for (let before = ''; before !== '&before=1'; ) {
    const { entries } = await server.api<LogView>(reviewer, 'GET', `log?count=200${before}`);
    for (const { key, after } of entries.flatMap(({ changes }) => changes)) {
      if (key.startsWith('circle/kills/'))
        logged.set(`${key} ${(after as Circle).version}`, seen(after as Circle));
    }
    before = `&before=${entries.at(-1)!.number}`;
  }
  for (const circle of acknowledged)
    deepStrictEqual(
      logged.get(`circle/kills/${circle.id} ${circle.version}`),
      circle,
      'A change is not in the log.',
    );
}
