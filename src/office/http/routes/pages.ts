import { readFileSync } from 'node:fs';
import type { FastifyReply } from 'fastify';
import Type from 'typebox';
import { LANGUAGES } from '../../../language/language.js';
import { packageFile } from '../../../package-files.js';
import type { PublicSite } from '../../public/site.js';
import { Closed } from '../../workflow/model.js';
import { found } from '../../workflow/refusal.js';
import { type Api, route } from '../api.js';
import { isEmbed, Resource } from '../resource.js';

const OPEN = { config: { access: 'anyone' }, schema: { hide: true } } as const;

/** All that needs no session: the public site, the staff's web interface, and what scripts start from. */
export function pageRoutes(api: Api, site: PublicSite): void {
  const health = Closed({ status: Type.Literal('ok') });
  api.get('/healthz', route('anyone', 'health', 'Whether the server answers', {}, health), () => ({
    status: 'ok',
  }));
  api.get('/api/openapi.json', OPEN, () => api.swagger());

  const app = new Resource('index.html', readFileSync(packageFile('dist/assets/office/index.html')));
  api.get('/office/', OPEN, (request, reply) => app.send(request, reply));
  api.get('/office', OPEN, (_, reply) => reply.redirect('/office/'));

  for (const url of ['/', '/index.html', ...LANGUAGES.map((each) => `/index.${each}.html`)])
    api.get(url, OPEN, (request, reply) =>
      found(site.file('', url.slice(1) || 'index.html')).send(request, reply),
    );

  const description =
    "Needs no session, and any site may fetch it. `count.json` has the progress and the approved votes. Once published there are `result.json`, `result.csv`, `candidates.csv`, `datapackage.json`, `result.xlsx` and `protocol.pdf`; for each of the set-up's `languages` also `result.fr.xlsx` and `protocol.fr.pdf` and the like; and each version under `v1/`, `v2/` and so on.";
  const schema = { operationId: 'getPublicFile', summary: 'The public site', description, security: [] };
  api.get('/results/*', { config: OPEN.config, schema }, (request, reply) => {
    openToAll(reply);
    const path = `results/${(request.params as { '*': string })['*']}`;
    const [, folder = path, name = ''] = /^(results\/[^/]+\/(?:v\d+\/)?)(.*)$/.exec(path) ?? [];
    const file = site.file(folder, name || 'index.html');
    // The pages' links are relative, so a folder's address must end in a slash.
    if (!file && site.file(`${path}/`, 'index.html')) return reply.redirect(`/${path}/`);
    if (file && isEmbed(name)) reply.removeHeader('x-frame-options').raw.removeHeader('x-frame-options');
    return found(file).send(request, reply);
  });
  // A browser asks first where a script sends a header of its own, such as If-None-Match.
  api.options('/results/*', OPEN, (_, reply) =>
    openToAll(reply)
      .headers({ 'access-control-allow-headers': '*', 'access-control-max-age': '86400' })
      .code(204)
      .send(),
  );
}

/** Any site may read the results, without cookies. No other path says so. */
function openToAll(reply: FastifyReply): FastifyReply {
  return reply.headers({
    'access-control-allow-origin': '*',
    'access-control-expose-headers': 'etag',
    'cross-origin-resource-policy': 'cross-origin',
  });
}
