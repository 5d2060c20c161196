// All clerks type ballots at once, each in their own bundles, while the server is killed now and then.
import { deepStrictEqual, ok } from 'node:assert/strict';
import type { BundleView } from '../../src/office/http/routes/bundles.js';
import type { CircleView } from '../../src/office/http/views.js';
import { type Canton, PARTIES, SEATS } from './canton.js';
import { audit, Refused, Server } from './server.js';

const BUNDLE = 25;

export interface BallotReport {
  kills: number;
  acknowledged: number;
  /** Milliseconds that the first and the last ballots took: a thousand each, or a fifth of a small drill. */
  first: number;
  last: number;
  entries: number;
}

/** Two names struck, two written. Its number among a clerk's ballots decides which. */
function ballotOf(serial: number): { list: string; lines: string[] } {
  const two = (number: number): string => String(number + 1).padStart(2, '0');
  const list = Math.floor(serial / BUNDLE) % PARTIES.length;
  const struck = [serial % SEATS, (serial + 4) % SEATS];
  const printed = Array.from({ length: SEATS }, (_, place) => place).filter(
    (place) => !struck.includes(place),
  );
  const written = struck.map((place) => `${two((list + 1 + (serial % 5)) % PARTIES.length)}.${two(place)}h`);
  return { list: two(list), lines: [...printed.map((place) => `${two(list)}.${two(place)}`), ...written] };
}

export async function typeBallots(
  folder: string,
  { clerks, reviewer }: Canton,
  { ballots, kills }: { ballots: number; kills: number },
  tick: () => void,
): Promise<BallotReport> {
  const each = BUNDLE * Math.ceil(ballots / clerks.length / BUNDLE);
  const all = each * clerks.length;
  const stretch = Math.min(1000, Math.floor(all / 5));
  // The measured stretches have no kill in or just before them, and each follows as many ballots of warming up.
  const killsAt = Array.from({ length: kills }, (_, at) =>
    Math.round(2 * stretch + ((all - 4 * stretch) * (at + 0.5)) / kills),
  );
  const times: number[] = [];
  let running = Server.start(folder);
  let killed = 0;

  /** As a browser's outbox does: the same request again, until it is answered. */
  const send = async <Value>(cookie: string, method: string, path: string, body?: object): Promise<Value> => {
    for (;;) {
      const tried = running;
      try {
        return await (await tried).api<Value>(cookie, method, path, body);
      } catch (error) {
        ok(tried !== running && !(error instanceof Refused), error as Error);
      }
    }
  };
  const acknowledge = (): void => {
    if (times.push(performance.now()) < (killsAt[killed] ?? Infinity)) return;
    killed++;
    running = running.then((server) => server.stop('SIGKILL')).then(() => Server.start(folder));
    tick();
  };
  const circleOf = (circle: string): string => `elections/ballots/circles/${circle}`;
  const bundles = Array.from({ length: each / BUNDLE }, (_, at) => at + 1);

  try {
    await Promise.all(
      clerks.map(async ({ circle, cookie }) => {
        await send(cookie, 'POST', `${circleOf(circle)}/method`, { version: 1, byBallots: true });
        for (const number of bundles) {
          const path = `${circleOf(circle)}/bundles/${number}`;
          const first = (number - 1) * BUNDLE;
          await send(cookie, 'PUT', path, { list: ballotOf(first).list });
          for (let place = 1; place <= BUNDLE; place++) {
            await send(cookie, 'PUT', `${path}/ballots/${place}`, {
              version: 1,
              ...ballotOf(first + place - 1),
            });
            acknowledge();
          }
          await send(cookie, 'POST', `${path}/close`, { version: 1, size: BUNDLE });
        }
      }),
    );

    for (const { circle, cookie } of clerks) {
      for (const number of bundles) {
        const path = `${circleOf(circle)}/bundles/${number}`;
        const { ballots } = await send<BundleView>(reviewer, 'POST', `${path}/check`, {
          version: 2,
          wrong: [],
        });
        const typed = Array.from({ length: BUNDLE }, (_, at) => ({
          place: at + 1,
          version: 1,
          ...ballotOf((number - 1) * BUNDLE + at),
        }));
        deepStrictEqual(ballots, typed, 'An acknowledged ballot is lost, or was saved twice.');
      }
      await approve(send, cookie, reviewer, circleOf(circle), each);
    }
  } finally {
    await (await running).stop('SIGTERM');
  }
  const took = (end: number): number => times[end - 1]! - times[end - stretch - 1]!;
  return {
    kills: killed,
    acknowledged: times.length,
    first: took(2 * stretch),
    last: took(all),
    entries: await audit(folder),
  };
}

/** So that the audit tallies every ballot again. */
async function approve(
  send: Server['api'],
  clerk: string,
  reviewer: string,
  path: string,
  received: number,
): Promise<void> {
  const { figures: empty } = await send<CircleView>(clerk, 'GET', path);
  const lists = empty.lists.map((list) => ({ ...list, unchangedBallots: 0 }));
  const figures = {
    ...empty,
    eligibleVoters: 2 * received,
    ballotsReceived: received,
    blankBallots: 0,
    invalidBallots: 0,
    lists,
  };
  const { warnings } = await send<CircleView>(clerk, 'PUT', `${path}/draft`, { version: 2, figures });
  const acknowledgement = { warnings: warnings.map(({ id }) => id), note: 'Drill' };
  await send(clerk, 'POST', `${path}/submit`, { version: 3, acknowledgement });
  await send(reviewer, 'POST', `${path}/approve`, { version: 4 });
}
