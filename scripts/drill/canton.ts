// A made-up canton, set up through the API as an administrator would: one clerk for each circle.
import type { SetupView } from '../../src/office/http/views.js';
import type { Figures } from '../../src/office/workflow/model.js';
import type { Server } from './server.js';

export const PARTIES = Array.from({ length: 12 }, (_, index) => `Party ${index + 1}`);
export const SEATS = 9;
const CIRCLES_A_DISTRICT = 10;

/** An election for each part of the drill, all with the same circles. */
export const ELECTIONS = ['kills', 'rush', 'ballots'] as const;

export interface Canton {
  /** Session cookies, which outlast every restart. */
  reviewer: string;
  clerks: { circle: string; cookie: string }[];
}

/** Figures that pass every check. `mark` tells one write from another. */
export function figures(mark: number): Figures {
  const lists = PARTIES.map((party, index) => ({
    party,
    votes: 20_000 + 3000 * index + ((mark * (index + 7)) % 997),
    candidates: Array.from({ length: SEATS }, (_, place) => 2000 - 100 * place + (mark % 89)),
  }));
  const blankVotes = 50_000 * SEATS - lists.reduce((sum, { votes }) => sum + votes, 0);
  const ballots = { ballotsReceived: 50_300, blankBallots: 100, invalidBallots: 200 };
  return { eligibleVoters: 120_000 + mark, ...ballots, blankVotes, lists };
}

export async function setUp(server: Server, clerkCount: number): Promise<Canton> {
  const admin = await server.signIn('administrator', /^administrator +(\S+)$/m.exec(server.greeting)![1]!);
  const districtOf = (circle: number): string => `District ${Math.floor(circle / CIRCLES_A_DISTRICT) + 1}`;
  const circles = Array.from({ length: clerkCount }, (_, index) => ({
    id: `circle-${index + 1}`,
    name: `Circle ${index + 1}`,
    district: districtOf(index),
  }));
  const each = <Value>(value: Value): Record<string, Value> =>
    Object.fromEntries(PARTIES.map((party) => [party, value]));
  const candidates = each(
    Array.from({ length: SEATS }, (_, place) => ({ name: `Name ${place + 1}`, votes: 0 })),
  );
  const names = new Set(circles.map(({ district }) => district));
  const districts = [...names].map((name) => ({ name, seats: SEATS, votes: each(0), candidates }));

  for (const title of ELECTIONS) {
    const content = Buffer.from(JSON.stringify({ title, rules: 'zurich', districts })).toString('base64');
    const { setup } = await server.api<SetupView>(admin, 'POST', 'elections', {
      files: [{ name: 'canton.json', content }],
    });
    await server.api(admin, 'PUT', `elections/${title}/setup`, { version: 1, setup: { ...setup, circles } });
    await server.api(admin, 'POST', `elections/${title}/open-counting`, { version: 2 });
  }

  const hire = async (name: string, role: string, circles: object[]): Promise<string> => {
    const account = { name, fullName: name, roles: [role], circles };
    const { password } = await server.api<{ password: string }>(admin, 'POST', 'accounts', account);
    return server.signIn(name, password);
  };
  const clerks: Canton['clerks'] = [];
  // A few at a time: hashing passwords is slow on purpose.
  for (let first = 0; first < clerkCount; first += 4) {
    const hired = circles.slice(first, first + 4).map(async ({ id: circle }) => {
      const own = ELECTIONS.map((election) => ({ election, circle }));
      return { circle, cookie: await hire(circle, 'clerk', own) };
    });
    clerks.push(...(await Promise.all(hired)));
  }
  return { reviewer: await hire('reviewer', 'reviewer', []), clerks };
}
