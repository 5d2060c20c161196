import type { TypeBoxTypeProvider } from '@fastify/type-provider-typebox';
import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import Type, { type Static, type TSchema } from 'typebox';
import { ACTIONS, type Action, ROLES, type Role } from '../workflow/machine.js';
import { type Account, Closed, Name, Sentence, Version } from '../workflow/model.js';
import { Failure } from './views.js';

export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  TypeBoxTypeProvider
>;

/** Who may use a route. On a route of one circle, a clerk must be that circle's. */
export type Access = 'anyone' | readonly Role[];

declare module 'fastify' {
  interface FastifyContextConfig {
    access?: Access;
  }
  interface FastifyRequest {
    /** Set on every route that needs a session. */
    account: Account;
  }
}

export const MEGABYTE = 2 ** 20;
export const STAFF = ROLES;
export const CENTRAL_STAFF = ['administrator', 'reviewer', 'commissioner'] as const;

export const OfElection = Type.Object({ election: Type.String() });
export const OfCircle = Type.Object({ election: Type.String(), circle: Type.String() });
export const OfDistrict = Type.Object({ election: Type.String(), district: Type.String() });
export const Seen = Closed({ version: Version });
export const SeenWithReason = Closed({ version: Version, reason: Sentence });

export const Files = Type.Array(
  Closed({
    name: Name,
    content: Type.String({ pattern: '^[A-Za-z0-9+/]*={0,2}$', description: "The file's bytes in Base64" }),
  }),
  { minItems: 1, maxItems: 50 },
);

export function decodeFiles(files: Static<typeof Files>): { name: string; bytes: Uint8Array }[] {
  // Copied, since a small Buffer is a window on shared memory, all of which would go to the worker.
  return files.map(({ name, content }) => ({ name, bytes: new Uint8Array(Buffer.from(content, 'base64')) }));
}

/** The size of a request that carries files of this many megabytes. */
export function uploadLimit(megabytes: number): number {
  return Math.ceil((megabytes * MEGABYTE * 4) / 3) + 16_384;
}

/** A route's options: who may use it, which the guard enforces and the OpenAPI document states. */
export function route<Schemas extends { params?: TSchema; body?: TSchema; querystring?: TSchema }>(
  who: Access | Action,
  operationId: string,
  summary: string,
  schemas: Schemas,
  answer: TSchema,
): { config: { access: Access }; schema: Schemas } {
  const access = typeof who === 'string' && who !== 'anyone' ? ACTIONS[who].roles : who;
  const description = access === 'anyone' ? 'Needs no session.' : `Roles: ${access.join(', ')}.`;
  const security = access === 'anyone' ? [] : [{ session: [] }];
  const response = { 200: answer, default: Failure };
  return {
    config: { access },
    schema: { ...schemas, operationId, summary, description, security, response },
  };
}
