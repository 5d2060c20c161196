import Type, { type Static } from 'typebox';
import type { Standing } from '../../../analysis/changes.js';
import type { NoProjection, Projection } from '../../../analysis/projection/types.js';
import { own } from '../../../election/records.js';
import type { Office } from '../../office.js';
import { replayNight } from '../../replayed-night.js';
import { Closed, Id, Name, Stamp, Text, Version } from '../../workflow/model.js';
import {
  type Moment,
  previousOf,
  projectionSetting,
  setPrevious,
  showProjection,
} from '../../workflow/previous.js';
import { found } from '../../workflow/refusal.js';
import {
  type Api,
  CENTRAL_STAFF,
  decodeFiles,
  Files,
  OfElection,
  route,
  Seen,
  STAFF,
  uploadLimit,
} from '../api.js';
import { UPLOAD_MEGABYTES } from '../limits.js';

const ELECTION = '/api/elections/:election';
const { Optional } = Type;
const Successors = Type.Record(Type.String(), Name, {
  description: 'A previous party to the one that takes its place',
});
const Document = <Shape>(description: string) =>
  Type.Unsafe<Shape>(Type.Object({}, { additionalProperties: true, description }));

const ProjectionView = Closed({
  version: Version,
  public: Type.Boolean(),
  changed: Optional(Stamp),
  previous: Optional(
    Closed({
      municipalities: Type.Integer(),
      standing: Document<Standing>("`{title, date, recorded, parties}`: each party's `seats` and `share`"),
      successors: Successors,
    }),
  ),
  parties: Type.Array(Closed({ name: Type.String(), color: Optional(Type.String()) })),
  pending: Type.Boolean({ description: 'A newer projection is being worked out' }),
  projection: Optional(
    Document<Projection | NoProjection>('As `project --json` prints it. None once all is approved'),
  ),
  history: Type.Array(
    Document<Moment>("`{circles, seats}`: the parties' ranges when so many circles were approved"),
  ),
  fault: Optional(Text),
  notices: Optional(Type.Array(Text, { description: 'About the files that were just read' })),
});
export type ProjectionView = Static<typeof ProjectionView>;

const NewPrevious = Closed({
  version: Version,
  files: Optional(Files),
  successors: Optional(Successors),
  parliament: Optional(Type.String({ maxLength: 200, description: 'Which of several in the files' })),
});

export function projectionRoutes(api: Api, office: Office): void {
  const params = OfElection;
  const view = (election: string): ProjectionView => {
    const { parties = [], colors } = found(office.records.get('setup', election)).election;
    const previous = previousOf(office.records, election);
    return {
      ...projectionSetting(office.records, election),
      previous: previous && {
        municipalities: (previous.circles ?? previous.election.districts).length,
        standing: previous.standing,
        successors: previous.successors,
      },
      parties: parties.map((name) => ({ name, color: own(colors, name) })),
      ...office.projector.outlook(election),
    };
  };

  api.get(
    `${ELECTION}/projection`,
    route(
      STAFF,
      'getProjection',
      'The likely parliament, from the approved circles',
      { params },
      ProjectionView,
    ),
    (request) => view(request.params.election),
  );

  api.put(
    `${ELECTION}/previous`,
    {
      ...route(
        'set-previous',
        'setPrevious',
        'Add or replace the previous election. Without files, change its successors',
        { params, body: NewPrevious },
        ProjectionView,
      ),
      bodyLimit: uploadLimit(UPLOAD_MEGABYTES.setup),
    },
    async ({ account, params, body }) => {
      const request = { ...params, ...body, files: body.files && decodeFiles(body.files) };
      const notices = await office.setPrevious(account.name, request);
      return { ...view(params.election), notices };
    },
  );

  api.post(
    `${ELECTION}/remove-previous`,
    route(
      'set-previous',
      'removePrevious',
      'Remove the previous election',
      { params, body: Seen },
      ProjectionView,
    ),
    async ({ account, params, body }) => {
      await office.act(account.name, 'set-previous', { ...params, ...body }, (turn, request) =>
        setPrevious(turn, request, null),
      );
      return view(params.election);
    },
  );

  const Shown = Closed({ version: Version, public: Type.Boolean() });
  api.post(
    `${ELECTION}/show-projection`,
    route(
      'show-projection',
      'showProjection',
      'Make the projection public, or stop that',
      { params, body: Shown },
      ProjectionView,
    ),
    async ({ account, params, body }) => {
      await office.act(account.name, 'show-projection', { ...params, ...body }, showProjection);
      return view(params.election);
    },
  );

  const Replay = Closed({
    approved: Type.Integer({ minimum: 0, description: 'Until so many circles are approved' }),
  });
  api.post(
    '/api/rehearsal/replay',
    route(
      CENTRAL_STAFF,
      'replayNight',
      'In a rehearsal only: replay a real night',
      { body: Replay },
      Closed({ id: Id }),
    ),
    async ({ body }) => ({ id: await replayNight(office, body.approved) }),
  );
}
