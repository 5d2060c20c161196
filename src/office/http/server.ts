import cookie from '@fastify/cookie';
import helmet from '@fastify/helmet';
import rateLimit from '@fastify/rate-limit';
import swagger from '@fastify/swagger';
import { type TypeBoxTypeProvider, TypeBoxValidatorCompiler } from '@fastify/type-provider-typebox';
import Fastify, {
  type FastifyError,
  type FastifyReply,
  type FastifyRequest,
  type FastifySchemaValidationError,
} from 'fastify';
import { localize } from '../../language/language.js';
import { type WorkflowWords, workflowWords } from '../../language/words.js';
import type { Office } from '../office.js';
import { missingPage } from '../public/frame.js';
import { PublicSite } from '../public/site.js';
import { asRefusal, Refusal, refusal, STATUS } from '../workflow/refusal.js';
import { type Api, MEGABYTE } from './api.js';
import { type Exposure, guard, isChange, signedIn } from './guard.js';
import { openApiOptions } from './openapi.js';
import { Resource } from './resource.js';
import { accountRoutes } from './routes/accounts.js';
import { bundleRoutes } from './routes/bundles.js';
import { countRoutes } from './routes/counts.js';
import { deliveryRoutes } from './routes/delivery.js';
import { electionRoutes } from './routes/elections.js';
import { evotingRoutes } from './routes/evoting.js';
import { logRoutes } from './routes/log.js';
import { outcomeRoutes } from './routes/outcome.js';
import { pageRoutes } from './routes/pages.js';
import { paperRoutes } from './routes/papers.js';
import { projectionRoutes } from './routes/projection.js';
import { recountRoutes } from './routes/recounts.js';
import { sessionRoutes } from './routes/sessions.js';
import { tableRoutes } from './routes/tables.js';
import { termRoutes } from './routes/term.js';
import { fieldAt, forScreen, takesFiles } from './screen.js';
import type { Failure } from './views.js';

export interface ServerOptions extends Exposure {
  /** The addresses of proxies whose X-Forwarded-For is believed. Default with `origin`: loopback. */
  proxies?: string[];
  /** For how many milliseconds the public pages may lack an approval. */
  publicLag?: number;
  /** Gets what the operator must hear of: faults of the program and of the disk. */
  report(line: string): void;
}

/** The office's HTTP server, ready to listen. Closing it closes the office. */
export async function createServer(office: Office, options: ServerOptions): Promise<Api> {
  const missing = new Resource('missing.html', Buffer.from(missingPage()));
  const fail = (thrown: unknown, request: FastifyRequest, reply: FastifyReply): FastifyReply => {
    const { code, message, text, problems } = explain(thrown, request);
    if (STATUS[code] >= 500)
      options.report(
        `${request.method} ${request.url}: ${code === 'fault' ? (thrown as Error)?.stack : text.en}`,
      );
    reply.code(STATUS[code]).header('cache-control', 'no-store');
    if (
      code === 'not-found' &&
      !request.url.startsWith('/api/') &&
      request.headers.accept?.includes('text/html')
    )
      return reply.headers(missing.pageHeaders).send(missing.bytes);
    return reply.send({ code, message, ...forScreen({ text, problems }, request) } satisfies Failure);
  };

  const api = Fastify({
    bodyLimit: MEGABYTE,
    requestTimeout: 120_000,
    forceCloseConnections: 'idle',
    routerOptions: { maxParamLength: 200 },
    trustProxy: options.proxies?.length ? options.proxies : options.origin ? 'loopback' : false,
    // A party may have any name. No body is merged into another object, so these are only keys.
    onProtoPoisoning: 'ignore',
    onConstructorPoisoning: 'ignore',
    frameworkErrors(error, request, reply) {
      try {
        if (isChange(request)) signedIn(office, request);
        fail(error, request, reply);
      } catch (refused) {
        fail(refused, request, reply);
      }
    },
  }).withTypeProvider<TypeBoxTypeProvider>();

  // Neither may convert: Fastify's own would read null as 0, and drop what a schema lacks.
  api.setValidatorCompiler(TypeBoxValidatorCompiler);
  api.setSerializerCompiler(() => (answer) => JSON.stringify(answer));
  api.removeContentTypeParser('text/plain');
  api.setErrorHandler(fail);
  api.setNotFoundHandler((request, reply) =>
    fail(
      refusal('not-found', (m) => m.notFound),
      request,
      reply,
    ),
  );

  await api.register(cookie, { hook: false });
  await api.register(rateLimit, { global: false });
  await api.register(helmet, {
    // Each page replaces this by its own policy, with the hashes of its script and style.
    contentSecurityPolicy: {
      useDefaults: false,
      directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
    },
    strictTransportSecurity: options.origin?.startsWith('https:') ? { includeSubDomains: false } : false,
    referrerPolicy: { policy: 'same-origin' },
    xFrameOptions: { action: 'deny' },
  });
  await api.register(swagger, openApiOptions());

  api.decorateRequest('account', null as never);
  api.addHook('onRoute', ({ config, url }) => {
    if (!config?.access) throw new Error(`The route ${url} does not say who may use it.`);
  });
  api.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    guard(office, options, request);
  });
  api.addHook('preSerialization', async (request, reply, answer) =>
    reply.statusCode < 400 && takesFiles(request) ? forScreen(answer, request) : answer,
  );

  const site = new PublicSite(office, options.report, options.publicLag);
  pageRoutes(api, site);
  sessionRoutes(api, office, options);
  accountRoutes(api, office);
  logRoutes(api, office);
  electionRoutes(api, office, site);
  countRoutes(api, office);
  recountRoutes(api, office);
  bundleRoutes(api, office);
  evotingRoutes(api, office);
  tableRoutes(api, office);
  paperRoutes(api, office);
  outcomeRoutes(api, office);
  deliveryRoutes(api, office);
  projectionRoutes(api, office);
  termRoutes(api, office);
  api.addHook('onReady', () => site.writeStatic());
  api.addHook('onClose', async () => {
    await site.close();
    await office.close();
  });
  return api;
}

function explain(thrown: unknown, request: FastifyRequest): Refusal {
  const error = asRefusal(thrown);
  if (error instanceof Refusal) return error;
  const { statusCode = 500, code, validation, validationContext } = error as FastifyError;
  if (validation) {
    // Of a union's faults the first says most; of an unknown key's, the last, which names it.
    const fault = validation.find(({ keyword }) => keyword === 'additionalProperties') ?? validation[0]!;
    const at = `${validationContext}${fault.instancePath}`.slice(0, 200);
    const tell = (place: string, m: WorkflowWords): string =>
      m.badRequest(describeFault(fault, place, m.requestFaults));
    const text = localize(workflowWords, (m, language) => tell(fieldAt(fault.instancePath, language), m));
    return Object.assign(new Refusal('bad-request', text), { message: tell(at, workflowWords.en) });
  }
  if (statusCode === 413) {
    const megabytes = Math.round((100 * request.routeOptions.bodyLimit) / MEGABYTE) / 100;
    return refusal('too-large', (m) => m.tooLarge(megabytes));
  }
  if (statusCode === 415) return refusal('unsupported-type', (m) => m.unsupportedType);
  return statusCode < 500
    ? refusal('bad-request', (m) => m.badRequest(/JSON/.test(code) ? m.requestFaults.notJson : code))
    : refusal('fault', (m) => m.fault);
}

/** The validator's own messages are only in English. */
function describeFault(
  { keyword, params }: FastifySchemaValidationError,
  at: string,
  m: WorkflowWords['requestFaults'],
): string {
  const listed = (values: unknown): string => [values].flat().slice(0, 5).join(', ').slice(0, 100);
  const limit = Number(params.limit);
  if (keyword === 'required') return m.missing(at, listed(params.requiredProperties));
  if (keyword === 'additionalProperties') return m.unknown(at, listed(params.additionalProperties));
  if (keyword === 'type') return m.type(at, listed(params.type));
  if (keyword === 'minimum') return m.least(at, limit);
  if (keyword === 'maximum') return m.most(at, limit);
  if (keyword === 'minLength' || keyword === 'minItems') return m.shortest(at, limit);
  if (keyword === 'maxLength' || keyword === 'maxItems') return m.longest(at, limit);
  return m.other(at);
}
