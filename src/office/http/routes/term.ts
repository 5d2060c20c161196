import Type, { type Static } from 'typebox';
import type { Members } from '../../../election/term.js';
import { LANGUAGES } from '../../../language/language.js';
import { isMovingUp, TermAccount } from '../../../report/describe/term.js';
import type { Office } from '../../office.js';
import { Closed, ElectionDocument, Sentence, Text, Version } from '../../workflow/model.js';
import { changeTerm, pendingConflict, propose, termVersion } from '../../workflow/term.js';
import { GivenChange, RecordedChange } from '../../workflow/term-model.js';
import { type Api, CENTRAL_STAFF, OfElection, route } from '../api.js';

const TERM = '/api/elections/:election/term';

const MembersDocument = Type.Unsafe<Members>(
  Type.Object(
    {},
    { additionalProperties: true, description: "As `members --json`. A move's `change` is its number" },
  ),
);
const seen = { version: Version, publication: Type.Integer({ description: 'The latest published version' }) };
export const TermView = Closed({
  ...seen,
  today: Type.String({ format: 'date' }),
  election: ElectionDocument,
  members: MembersDocument,
  changes: Type.Array(RecordedChange),
  conflict: Type.Optional(Text),
});
export type TermView = Static<typeof TermView>;

const Proposal = Type.Union([Closed({ change: GivenChange }), Closed({ strike: Type.Integer() })]);
const OfChange = Type.Object({ ...OfElection.properties, change: Type.Integer() });
const Notices = Type.Object({
  language: Type.Optional(Type.Enum(LANGUAGES, { description: "Default: the set-up's" })),
  change: Type.Optional(Type.Integer({ description: 'Only those that this change caused' })),
});

export function termRoutes(api: Api, office: Office): void {
  const { records, term } = office;
  const params = OfElection;
  const view = (election: string): TermView => ({
    ...term.on(election),
    version: termVersion(records, election),
    publication: term.basis(election).number,
    today: term.today,
    changes: records.all('change', election),
    conflict: pendingConflict(records, election),
  });

  api.get(
    TERM,
    route(
      CENTRAL_STAFF,
      'getTerm',
      'Who sits after all recorded changes, and those changes',
      { params },
      TermView,
    ),
    (request) => view(request.params.election),
  );

  api.post(
    `${TERM}/preview`,
    route(
      'record-change',
      'previewChange',
      'Who would sit after a change, or without one. Nothing is saved',
      { params, body: Proposal },
      MembersDocument,
    ),
    ({ params: { election }, body }) => propose(records, election, term.basis(election), body),
  );

  api.post(
    `${TERM}/changes`,
    route(
      'record-change',
      'recordChange',
      'Record a change',
      { params, body: Closed({ ...seen, change: GivenChange }) },
      TermView,
    ),
    async ({ account, params: { election }, body }) => {
      await office.act(account.name, 'record-change', { election, ...body }, (turn, request) =>
        changeTerm(turn, request, term.basis(election), { change: body.change }),
      );
      return view(election);
    },
  );

  api.post(
    `${TERM}/changes/:change/strike`,
    route(
      'strike-change',
      'strikeChange',
      'Strike out a change that was recorded wrongly',
      { params: OfChange, body: Closed({ ...seen, reason: Sentence }) },
      TermView,
    ),
    async ({ account, params, body }) => {
      await office.act(account.name, 'strike-change', { ...params, ...body }, (turn, request) =>
        changeTerm(turn, request, term.basis(params.election), { strike: params.change }),
      );
      return view(params.election);
    },
  );

  api.get(
    `${TERM}/notices.txt`,
    route(
      CENTRAL_STAFF,
      'getMovingUpNotices',
      'The notice of each moving up, for the gazette',
      { params, querystring: Notices },
      Type.String(),
    ),
    ({ params, query }, reply) => {
      const { election, members } = term.on(params.election);
      const account = new TermAccount(
        election,
        query.language ?? records.get('setup', params.election)!.language,
      );
      const moves = members.moves
        .filter(isMovingUp)
        .filter(({ change }) => (query.change ?? change) === change);
      reply.type('text/plain; charset=utf-8');
      return moves.map((move) => account.notice(move)).join('\n\n');
    },
  );
}
