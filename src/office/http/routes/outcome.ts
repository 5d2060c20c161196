import Type from 'typebox';
import type { Closeness } from '../../../analysis/recount.js';
import { LANGUAGES } from '../../../language/language.js';
import type { Office } from '../../office.js';
import { found } from '../../workflow/refusal.js';
import { type Api, CENTRAL_STAFF, OfElection, route } from '../api.js';
import { LONGEST_APPEAL } from '../limits.js';

const ClosestView = Type.Unsafe<Partial<Closeness>>(
  Type.Object(
    {},
    {
      additionalProperties: true,
      description:
        '`closestSeats` and `closestCandidates` as in `margins --json`, `narrow` where under the threshold of `recount`. Empty where they take too long',
    },
  ),
);
const ForGazette = Type.Object({
  language: Type.Optional(Type.Enum(LANGUAGES, { description: "Default: the set-up's" })),
  appeal: Type.Optional(Type.String({ maxLength: LONGEST_APPEAL, description: 'The notice of appeal' })),
});

/** What the central staff draw from an allocated or a published result. */
export function outcomeRoutes(api: Api, { publisher }: Office): void {
  const params = OfElection;
  api.get(
    '/api/elections/:election/closest',
    route(CENTRAL_STAFF, 'getClosest', 'The closest seats and candidates, in votes', { params }, ClosestView),
    async (request) => (await publisher.closest(request.params.election)) ?? {},
  );
  api.get(
    '/api/elections/:election/gazette.txt',
    route(
      CENTRAL_STAFF,
      'getGazette',
      "The gazette's text",
      { params, querystring: ForGazette },
      Type.String(),
    ),
    async ({ params, query }, reply) => {
      const { gazette } = await publisher.papers(params.election, query);
      reply.type('text/plain; charset=utf-8');
      return gazette;
    },
  );
  api.get(
    '/api/elections/:election/elected.csv',
    route(CENTRAL_STAFF, 'getElected', 'The elected, for a mail merge', { params }, Type.String()),
    async ({ params }, reply) => {
      const table = found((await publisher.papers(params.election, {})).elected);
      reply
        .type('text/csv; charset=utf-8')
        .header('content-disposition', 'attachment; filename="elected.csv"');
      return table;
    },
  );
}
