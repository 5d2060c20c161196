import Type from 'typebox';
import { LANGUAGES } from '../../../language/language.js';
import type { Office } from '../../office.js';
import { circleProtocol, tallySheet } from '../../papers/content.js';
import { found, refusal } from '../../workflow/refusal.js';
import { isHiddenFrom } from '../../workflow/typists.js';
import { type Api, CENTRAL_STAFF, OfCircle, OfElection, route, STAFF } from '../api.js';
import { Resource } from '../resource.js';

const File = Type.Unsafe<Buffer>({ type: 'string', contentMediaType: 'application/pdf' });
const OfDraft = Type.Object({
  ...OfElection.properties,
  file: Type.String({ description: 'As `index.html` or `protocol.pdf`' }),
});
const InLanguage = Type.Object({
  language: Type.Optional(Type.Enum(LANGUAGES, { description: "Default: the set-up's" })),
});

/** What the staff print, and the public does not see. */
export function paperRoutes(api: Api, office: Office): void {
  const { records } = office;
  const schemas = { params: OfCircle, querystring: InLanguage };
  for (const [name, id, summary, content] of [
    ['protocol', 'getCircleProtocol', "The circle's protocol, to sign", circleProtocol],
    ['tally-sheet', 'getTallySheet', 'A blank sheet in the order of the form', tallySheet],
  ] as const) {
    api.get(
      `/api/elections/:election/circles/:circle/${name}.pdf`,
      route(STAFF, id, summary, schemas, File),
      async ({ account, params: { election, circle: id }, query }, reply) => {
        const circle = found(records.get('circle', election, id));
        const setup = records.get('setup', election)!;
        if (name === 'protocol' && isHiddenFrom(account, circle, setup))
          throw refusal('forbidden', (m) => m.protocolHidden);
        const paper = content(records, election, circle, query.language ?? setup.language);
        const bytes = await office.print(election, id, paper);
        reply.type('application/pdf').header('content-disposition', `inline; filename="${id}-${name}.pdf"`);
        return Buffer.from(bytes);
      },
    );
  }

  // In the path, since the pages' links would lose a query.
  for (const [folder, id, summary, comparison] of [
    ['draft', 'getDraft', 'A file of the site that is about to be published, marked as a draft', undefined],
    ['draft-with-comparison', 'getDraftWithComparison', 'The same, with the other methods', true],
    ['draft-without-comparison', 'getDraftWithoutComparison', 'The same, without the other methods', false],
  ] as const) {
    const options = route(
      CENTRAL_STAFF,
      id,
      summary,
      { params: OfDraft },
      Type.Unsafe<Buffer>({ type: 'string' }),
    );
    for (const inner of ['', 'embed/'])
      api.get(
        `/api/elections/:election/${folder}/${inner}:file`,
        { ...options, schema: { ...options.schema, hide: inner !== '' } },
        async ({ params: { election, file } }, reply) => {
          const name = file || 'index.html';
          const bytes = Buffer.from(
            found((await office.publisher.draft(election, comparison)).get(inner + name)),
          );
          // Not the public files' headers: no cache may keep this, and no site frame it.
          reply.headers(new Resource(name, bytes).pageHeaders);
          return bytes;
        },
      );
  }
}
