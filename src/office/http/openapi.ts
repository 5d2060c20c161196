import type { SwaggerOptions } from '@fastify/swagger';
import { jsonSchemas } from '../../election/schema.js';
import { packageVersion } from '../../package-files.js';
import { COOKIE } from './guard.js';

const ABOUT = `Election night: set-up, entry, approval, allocation and publication.

Sign in with \`POST /api/session\` and send the cookie back. Every change names the \`version\` that its sender saw: \
an older one is refused with 409, and the same request sent again has no second effect.`;

/** The routes take any object for a document, since the library's own check says better what is wrong with one. */
const DOCUMENTS = new Map([
  ['An election document', 'election'],
  ['A result document', 'result'],
]);

export function openApiOptions(): SwaggerOptions {
  return {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'doppelproporz office', version: packageVersion(), description: ABOUT },
      components: {
        securitySchemes: { session: { type: 'apiKey', in: 'cookie', name: COOKIE } },
        schemas: jsonSchemas(),
      },
    },
    transformObject: (document) =>
      JSON.parse(JSON.stringify('openapiObject' in document && document.openapiObject), (_, value) => {
        const name = value?.type === 'object' && DOCUMENTS.get(value.description);
        return name ? { $ref: `#/components/schemas/${name}` } : value;
      }),
  };
}
