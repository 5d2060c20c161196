import type { FastifyReply, FastifyRequest } from 'fastify';
import Type from 'typebox';
import type { Office } from '../../office.js';
import { SESSION_SECONDS } from '../../store/sessions.js';
import { type Account, Closed } from '../../workflow/model.js';
import { refusal } from '../../workflow/refusal.js';
import { type Api, route, STAFF } from '../api.js';
import { COOKIE, type Exposure, sessionToken } from '../guard.js';
import { SessionView } from '../views.js';

const Password = Type.String({ maxLength: 500 });
const SignIn = Closed({ name: Type.String({ maxLength: 200 }), password: Password });
const NewPassword = Closed({ current: Password, password: Type.String({ minLength: 12, maxLength: 500 }) });

export function sessionRoutes(api: Api, office: Office, { origin }: Exposure): void {
  const cookie = {
    path: '/api',
    httpOnly: true,
    sameSite: 'strict',
    secure: origin?.startsWith('https:'),
  } as const;
  const view = (account?: Account): SessionView => ({
    rehearsal: office.rehearsal,
    account: account ?? null,
  });
  const begin = (reply: FastifyReply, account: Account): SessionView => {
    const token = office.sessions.begin(account);
    reply.header('set-cookie', api.serializeCookie(COOKIE, token, { ...cookie, maxAge: SESSION_SECONDS }));
    return view(account);
  };
  const nameOf = (request: FastifyRequest): string =>
    request.account?.name ?? (request.body as { name: string }).name.trim().toLowerCase();

  // Only failures count, and by address too, so that an outsider cannot lock the commissioner out.
  const limits = [
    api.createRateLimit({
      max: 10,
      timeWindow: 60_000,
      keyGenerator: (request) => `${request.ip} ${nameOf(request)}`,
    }),
    api.createRateLimit({ max: 250, timeWindow: 60_000 }),
  ];
  async function limited<Outcome>(
    request: FastifyRequest,
    reply: FastifyReply,
    attempt: () => Promise<Outcome>,
  ): Promise<Outcome> {
    for (const limit of limits) {
      const state = await limit(request);
      if (state.isAllowed || !state.isExceeded) continue;
      reply.header('retry-after', state.ttlInSeconds);
      throw refusal('too-many-attempts', (m) => m.tooManyAttempts(state.ttlInSeconds));
    }
    const outcome = await attempt();
    for (const limit of limits) await limit(request, { refund: true });
    return outcome;
  }

  api.get(
    '/api/session',
    route('anyone', 'getSession', 'Who is signed in, if anyone', {}, SessionView),
    (request) => view(office.sessions.accountOf(sessionToken(request))),
  );

  api.post(
    '/api/session',
    {
      ...route('anyone', 'signIn', 'Sign in, and get the session cookie', { body: SignIn }, SessionView),
      bodyLimit: 8192,
    },
    (request, reply) =>
      limited(request, reply, async () => {
        const account = await office.staff.identify(nameOf(request), request.body.password);
        if (!account) throw refusal('wrong-password', (m) => m.wrongPassword);
        const earlier = sessionToken(request);
        if (earlier) office.sessions.end(earlier);
        return begin(reply, account);
      }),
  );

  api.delete(
    '/api/session',
    route(STAFF, 'signOut', 'End this session', {}, SessionView),
    (request, reply) => {
      office.sessions.end(sessionToken(request)!);
      reply.header('set-cookie', api.serializeCookie(COOKIE, '', { ...cookie, maxAge: 0 }));
      return view();
    },
  );

  api.post(
    '/api/session/password',
    route(
      'change-password',
      'changePassword',
      'Choose a password, and end all other sessions',
      { body: NewPassword },
      SessionView,
    ),
    (request, reply) =>
      limited(request, reply, async () => {
        const { name } = request.account;
        await office.staff.changePassword(name, request.body.current, request.body.password);
        return begin(reply, office.records.get('account', name)!);
      }),
  );
}
