// Runs before a request's body is read: the session, then where the request comes from, then the role.
import type { FastifyRequest } from 'fastify';
import type { Office } from '../office.js';
import { lacksSecondFactor } from '../workflow/accounts.js';
import type { Account } from '../workflow/model.js';
import { refusal } from '../workflow/refusal.js';
import { isClerkOf } from '../workflow/turn.js';
import { ACCOUNT_HEADER } from './limits.js';

export const COOKIE = 'office_session';

export interface Exposure {
  /** The address that browsers use, where a proxy stands in front. */
  origin?: string;
  /** Whether the server listens on loopback only. */
  local: boolean;
}

export function isChange({ method }: FastifyRequest): boolean {
  return method !== 'GET' && method !== 'HEAD';
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

export function sessionToken(request: FastifyRequest): string | undefined {
  return request.server.parseCookie(request.headers.cookie ?? '')[COOKIE];
}

export function signedIn(office: Office, request: FastifyRequest): Account {
  const account = office.sessions.accountOf(sessionToken(request));
  const meant = request.headers[ACCOUNT_HEADER];
  if (!account || (meant !== undefined && meant !== account.name))
    throw refusal('not-signed-in', (m) => m.notSignedIn);
  return account;
}

export function guard(office: Office, exposure: Exposure, request: FastifyRequest): void {
  // Every route states its access, so only an unknown address has none.
  const { access } = request.routeOptions.config;
  if (
    access === 'anyone'
      ? !request.routeOptions.url!.startsWith('/api/session')
      : !access && !isChange(request)
  )
    return;
  if (access !== 'anyone') request.account = signedIn(office, request);
  if (isForeign(request, exposure)) throw refusal('cross-site', (m) => m.crossSite);
  if (access === 'anyone' || access === undefined) return;

  const { account } = request;
  if (lacksSecondFactor(office.records, account) && !request.routeOptions.url!.startsWith('/api/session'))
    throw refusal('second-factor-required', (m) => m.secondFactorRequired);
  const roles = access.filter((role) => account.roles.includes(role));
  if (roles.length === 0) throw refusal('forbidden', (m) => m.forbidden);
  const { election, circle } = request.params as { election: string; circle?: string };
  if (
    circle !== undefined &&
    roles.every((role) => role === 'clerk') &&
    !isClerkOf(account, election, circle)
  )
    throw refusal('forbidden', (m) => m.notYourCircle);
}

/** Browsers say where a request comes from. Scripts say nothing, and carry nobody's cookie but their own. */
function isForeign({ headers }: FastifyRequest, { origin, local }: Exposure): boolean {
  const { host = '', 'sec-fetch-site': site = 'none' } = headers;
  if (site !== 'same-origin' && site !== 'none') return true;
  // Another site can point its own name at this address, and then passes for the same origin.
  const ownName = isLoopback(host.replace(/:\d+$/, '')) || (origin ? host === new URL(origin).host : !local);
  if (!ownName && !(origin && !local)) return true;
  return headers.origin !== undefined && headers.origin !== (origin ?? `http://${host}`);
}
