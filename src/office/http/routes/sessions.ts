import type { FastifyReply, FastifyRequest } from 'fastify';
import Type, { type Static } from 'typebox';
import { encode } from 'uqr';
import { LANGUAGES } from '../../../language/language.js';
import type { Office } from '../../office.js';
import { enrolmentAddress } from '../../store/second-factors.js';
import { SESSION_SECONDS } from '../../store/sessions.js';
import { lacksSecondFactor } from '../../workflow/accounts.js';
import { type Account, Closed, type SignIn } from '../../workflow/model.js';
import { type Refusal, refusal } from '../../workflow/refusal.js';
import { type Api, route, STAFF } from '../api.js';
import { COOKIE, type Exposure, sessionToken } from '../guard.js';
import { SessionView } from '../views.js';

const Password = Type.String({ maxLength: 500 });
const Code = Type.String({ maxLength: 100, description: "The authenticator app's code" });
const Credentials = Closed({
  name: Type.String({ maxLength: 200 }),
  password: Password,
  code: Type.Optional(
    Type.String({ maxLength: 100, description: "With a second factor: the app's code, or a recovery code" }),
  ),
});
const NewPassword = Closed({ current: Password, password: Type.String({ minLength: 12, maxLength: 500 }) });

const Enrolment = Closed({
  secret: Type.String({ description: 'In Base32. Shown only this once' }),
  uri: Type.String({ description: 'As `otpauth://totp/…`' }),
  qrCode: Type.Array(Type.String(), { description: 'The rows of its QR code, with 1 for dark' }),
});
export type Enrolment = Static<typeof Enrolment>;

const Enrolled = Closed({
  ...SessionView.properties,
  recoveryCodes: Type.Array(Type.String(), { description: 'Shown only this once' }),
});
export type Enrolled = Static<typeof Enrolled>;

export function sessionRoutes(api: Api, office: Office, { origin }: Exposure): void {
  const { records, staff, signIns } = office;
  const cookie = {
    path: '/api',
    httpOnly: true,
    sameSite: 'strict',
    secure: origin?.startsWith('https:'),
  } as const;
  const view = (account?: Account): SessionView => ({
    rehearsal: office.rehearsal,
    account: account ?? null,
    language: account && staff.languageOf(account.name),
    ...(account && staff.hasHandedOutPassword(account.name) && { mustChangePassword: true }),
    ...(account && lacksSecondFactor(records, account) && { mustSetSecondFactor: true }),
    ...(account?.secondFactor && { recoveryCodesLeft: staff.factors.recoveryCodesLeft(account.name) }),
  });
  const begin = (reply: FastifyReply, account: Account): SessionView => {
    const token = office.sessions.begin(account);
    reply.header('set-cookie', api.serializeCookie(COOKIE, token, { ...cookie, maxAge: SESSION_SECONDS }));
    return view(account);
  };
  const nameOf = (request: FastifyRequest): string =>
    request.account?.name ?? (request.body as { name: string }).name.trim().toLowerCase();
  const failed = (request: FastifyRequest, outcome: SignIn['outcome'], refused: Refusal): Refusal => {
    signIns.note(outcome, records.get('account', nameOf(request))?.name, request.ip);
    return refused;
  };

  // Only failures count, and by address too, so that an outsider cannot lock the commissioner out.
  const passwordLimits = [
    api.createRateLimit({
      max: 10,
      timeWindow: 60_000,
      keyGenerator: (request) => `${request.ip} ${nameOf(request)}`,
    }),
    api.createRateLimit({ max: 250, timeWindow: 60_000 }),
  ];
  // From anywhere, since six digits are few. It takes the password to get this far, and a new one lifts it.
  const codeLimits = [
    api.createRateLimit({
      max: 10,
      timeWindow: 15 * 60_000,
      keyGenerator: (request) =>
        `${nameOf(request)} ${records.get('account', nameOf(request))!.sessionEpoch}`,
    }),
  ];
  async function limited<Outcome>(
    limits: typeof passwordLimits,
    request: FastifyRequest,
    reply: FastifyReply,
    attempt: () => Outcome | Promise<Outcome>,
  ): Promise<Outcome> {
    for (const limit of limits) {
      const state = await limit(request);
      if (state.isAllowed || !state.isExceeded) continue;
      reply.header('retry-after', state.ttlInSeconds);
      const refused = refusal('too-many-attempts', (m) => m.tooManyAttempts(state.ttlInSeconds));
      throw failed(request, 'too-many-attempts', refused);
    }
    const outcome = await attempt();
    for (const limit of limits) await limit(request, { refund: true });
    return outcome;
  }

  /** A change to one's own credentials takes the password, so that an unattended screen is not enough. */
  const confirmed = (request: FastifyRequest, reply: FastifyReply, password: string): Promise<Account> =>
    limited(passwordLimits, request, reply, async () => {
      const account = await staff.identify(request.account.name, password);
      if (account) return account;
      const refused = refusal('forbidden', (m) => m.wrongCurrentPassword);
      throw failed(request, 'wrong-password', refused);
    });

  api.get(
    '/api/session',
    route('anyone', 'getSession', 'Who is signed in, if anyone', {}, SessionView),
    (request) => view(office.sessions.accountOf(sessionToken(request))),
  );

  api.post(
    '/api/session',
    {
      ...route('anyone', 'signIn', 'Sign in, and get the session cookie', { body: Credentials }, SessionView),
      bodyLimit: 8192,
    },
    async (request, reply) => {
      const { password, code } = request.body;
      const account = await limited(passwordLimits, request, reply, async () => {
        const identified = await staff.identify(nameOf(request), password);
        if (identified) return identified;
        const known = records.get('account', nameOf(request));
        const outcome = !known ? 'unknown-name' : known.disabled ? 'disabled' : 'wrong-password';
        const refused = refusal('wrong-password', (m) => m.wrongPassword);
        throw failed(request, outcome, refused);
      });
      const spend = (code: string): 'code' | 'recovery-code' => {
        const spent = staff.factors.spend(account.name, code);
        if (spent) return spent;
        const refused = refusal('wrong-code', (m) => m.wrongCode);
        throw failed(request, 'wrong-code', refused);
      };
      if (account.secondFactor && !code) {
        const refused = refusal('code-required', (m) => m.codeRequired);
        throw failed(request, 'code-asked', refused);
      }
      const spent = account.secondFactor && (await limited(codeLimits, request, reply, () => spend(code!)));
      const earlier = sessionToken(request);
      if (earlier) office.sessions.end(earlier);
      signIns.note(spent === 'recovery-code' ? spent : 'signed-in', account.name, request.ip);
      return begin(reply, account);
    },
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

  const choice = { body: Closed({ language: Type.Enum(LANGUAGES) }) };
  api.put(
    '/api/session/language',
    route(STAFF, 'chooseLanguage', "Keep a language with one's own account", choice, SessionView),
    ({ account, body }) => {
      staff.chooseLanguage(account.name, body.language);
      return view(account);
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
    async (request, reply) => {
      const { current, password } = request.body;
      const account = await confirmed(request, reply, current);
      await staff.changePassword(account, current, password);
      return begin(reply, records.get('account', account.name)!);
    },
  );

  api.post(
    '/api/session/second-factor',
    route(
      'set-second-factor',
      'beginSecondFactor',
      'Get a secret for an authenticator app; it counts once it is confirmed',
      { body: Closed({ password: Password }) },
      Enrolment,
    ),
    async (request, reply) => {
      const account = await confirmed(request, reply, request.body.password);
      const secret = staff.offerSecret(account, sessionToken(request)!);
      const issuer = origin ? new URL(origin).hostname : 'doppelproporz';
      const uri = enrolmentAddress(secret, issuer.replaceAll(':', '-'), account.name);
      const qrCode = encode(uri, { ecc: 'M', border: 4 }).data.map((row) => row.map(Number).join(''));
      return { secret, uri, qrCode };
    },
  );

  api.post(
    '/api/session/second-factor/confirm',
    route(
      'set-second-factor',
      'confirmSecondFactor',
      'Confirm the secret with a code, get recovery codes, and end all other sessions',
      { body: Closed({ code: Code }) },
      Enrolled,
    ),
    (request, reply) => {
      const { name } = request.account;
      const recoveryCodes = staff.setSecondFactor(name, sessionToken(request)!, request.body.code);
      return { ...begin(reply, records.get('account', name)!), recoveryCodes };
    },
  );
}
