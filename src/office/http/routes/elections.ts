import Type from 'typebox';
import { LIMITS } from '../../../election/limits.js';
import { type Office, orderOf } from '../../office.js';
import type { PublicSite } from '../../public/site.js';
import { amend, withdrawElection } from '../../workflow/amend.js';
import { correctName } from '../../workflow/correct-name.js';
import {
  Checks,
  Closed,
  Id,
  Name,
  NameCorrection,
  PlannedCircle,
  ResultDocument,
  RevisionDocument,
  Setup,
  Text,
  Time,
  Version,
  Winner,
} from '../../workflow/model.js';
import { annulLots } from '../../workflow/outcome.js';
import { found } from '../../workflow/refusal.js';
import { annulDistrictLot, discard, editSetup, openCounting } from '../../workflow/setup.js';
import {
  type Api,
  CENTRAL_STAFF,
  decodeFiles,
  Files,
  MEGABYTE,
  OfElection,
  route,
  Seen,
  SeenWithReason,
  STAFF,
  uploadLimit,
} from '../api.js';
import { UPLOAD_MEGABYTES } from '../limits.js';
import { Board, boardOf, SetupView, Summary, setupOf, summaryOf } from '../views.js';
import { SWITCHES } from './tables.js';

const ELECTION = '/api/elections/:election';
const { Optional } = Type;

const NewElection = Closed({
  files: Optional(Type.With(Files, { description: 'Without them the set-up is empty, and needs a title' })),
  title: Optional(Name),
  language: Optional(Setup.properties.language),
  languages: Setup.properties.languages,
  rules: Optional(
    Type.Union([Type.String({ maxLength: 200 }), Type.Object({}, { additionalProperties: true })], {
      description: "A rule set or a rules object, in place of the files' rules",
    }),
  ),
  seats: Optional(Type.Integer({ minimum: 1, maximum: LIMITS.seats, description: "The parliament's size" })),
  election: Optional(Type.String({ maxLength: 200, description: 'Which of several in the files' })),
  checks: Optional(Checks),
  ...SWITCHES,
});
const Created = Closed({ ...SetupView.properties, notices: Type.Array(Text) });
const Plan = Closed({
  ...Setup.properties,
  circles: Type.Array(Closed({ ...PlannedCircle.properties, id: Optional(Id) }), { maxItems: 20_000 }),
});
const { by: _by, at: _at, before: _before, ...corrected } = NameCorrection.properties;
const Corrected = Closed({ version: Version, ...corrected });
const Notices = Type.Array(Closed({ code: Type.String(), text: Text }));
const Publishing = Closed({
  version: Version,
  comparison: Optional(
    Type.Boolean({
      description:
        'False leaves out what another method would have given. Default: as in the last version, and at first true',
    }),
  ),
});
const Lot = Closed({
  version: Version,
  winners: Type.Array(Winner, {
    description: 'The entries of `tied` that get their `max`; substitutes in the order drawn',
  }),
  drawnBy: Name,
  drawnAt: Time,
});

export function electionRoutes(api: Api, office: Office, site: PublicSite): void {
  const params = OfElection;
  const seen = { params, body: Seen };
  const board = ({ election }: { election: string }): Board => ({
    ...boardOf(office, election),
    staticFault: site.staticFault,
  });

  api.get('/api/elections', route(STAFF, 'listElections', 'All elections', {}, Type.Array(Summary)), () =>
    office.records
      .all('election')
      .filter(({ state }) => state !== 'discarded')
      .map(({ id }) => summaryOf(office, id)),
  );

  api.post(
    '/api/elections',
    {
      ...route(
        'create-election',
        'createElection',
        'Set up an election, from files or from nothing',
        { body: NewElection },
        Created,
      ),
      bodyLimit: uploadLimit(UPLOAD_MEGABYTES.setup),
    },
    async ({ account, body }) => {
      const given = { language: body.languages?.[0] ?? 'de', ...body, files: decodeFiles(body.files ?? []) };
      const { id, notices } = await office.createElection(account.name, given);
      return { ...setupOf(office, id), notices };
    },
  );

  api.get(
    ELECTION,
    route(STAFF, 'getBoard', 'The state of every district and circle', { params }, Board),
    (request) => board(request.params),
  );

  api.get(
    `${ELECTION}/setup`,
    route(CENTRAL_STAFF, 'getSetup', "The set-up, and the districts' seats", { params }, SetupView),
    (request) => setupOf(office, request.params.election),
  );

  const edit = { params, body: Closed({ version: Version, setup: Plan }) };
  api.put(
    `${ELECTION}/setup`,
    { ...route('edit-setup', 'editSetup', 'Replace the set-up', edit, SetupView), bodyLimit: 16 * MEGABYTE },
    async ({ account, params, body }) => {
      await office.act(account.name, 'edit-setup', { ...params, ...body }, editSetup);
      return setupOf(office, params.election);
    },
  );

  for (const [action, id, summary, decide] of [
    ['discard', 'discardElection', 'Give up an election that is being set up', discard],
    ['open-counting', 'openCounting', 'Open the count', openCounting],
  ] as const) {
    api.post(`${ELECTION}/${action}`, route(action, id, summary, seen, Board), ({ account, params, body }) =>
      office.act(account.name, action, { ...params, ...body }, decide).then(() => board(params)),
    );
  }

  for (const [action, id, summary, decide] of [
    ['annul-district-lot', 'annulDistrictLot', 'Strike out the lot among districts', annulDistrictLot],
    [
      'withdraw-election',
      'withdrawElection',
      'Give up an open election that is not published',
      withdrawElection,
    ],
  ] as const) {
    api.post(
      `${ELECTION}/${action}`,
      route(action, id, summary, { params, body: SeenWithReason }, Board),
      ({ account, params, body }) =>
        office.act(account.name, action, { ...params, ...body }, decide).then(() => board(params)),
    );
  }

  const amendment = { params, body: Closed({ ...SeenWithReason.properties, setup: Plan }) };
  api.post(
    `${ELECTION}/amend`,
    {
      ...route('amend', 'amend', 'Replace the set-up once the count is open', amendment, Board),
      bodyLimit: 16 * MEGABYTE,
    },
    ({ account, params, body }) =>
      office.act(account.name, 'amend', { ...params, ...body }, amend).then(() => board(params)),
  );

  const Returned = Closed({ returned: Type.Array(Type.String(), { description: "The circles' names" }) });
  api.post(
    `${ELECTION}/try-amendment`,
    {
      ...route(
        'amend',
        'tryAmendment',
        'Which circles an amendment would send back. Nothing is saved',
        edit,
        Returned,
      ),
      bodyLimit: 16 * MEGABYTE,
    },
    ({ account, params, body }) => {
      const request = { ...params, ...body, reason: '' };
      return { returned: amend(office.desk.turn(orderOf(account.name, 'amend', request)), request) };
    },
  );

  api.post(
    `${ELECTION}/correct-name`,
    route(
      'correct-name',
      'correctName',
      "Correct a circle's, a region's, a district's or a party's name; with district, party and position a candidate's; with none the title",
      { params, body: Corrected },
      Board,
    ),
    ({ account, params, body }) =>
      office.act(account.name, 'correct-name', { ...params, ...body }, correctName).then(() => board(params)),
  );

  api.post(
    `${ELECTION}/allocate`,
    route('allocate', 'allocate', 'Allocate the seats, and have them verified', seen, Board),
    ({ account, params, body }) =>
      office.allocate(account.name, { ...params, ...body }).then(() => board(params)),
  );

  api.get(
    `${ELECTION}/result`,
    route(CENTRAL_STAFF, 'getResult', 'The seats, the tie or the dead end', { params }, ResultDocument),
    (request) => found(office.records.get('result', request.params.election)),
  );

  api.get(
    `${ELECTION}/notices`,
    route(
      CENTRAL_STAFF,
      'getNotices',
      'What to know of the result before publishing it',
      { params },
      Notices,
    ),
    (request) => office.notices(request.params.election),
  );

  api.get(
    `${ELECTION}/revision`,
    route(
      CENTRAL_STAFF,
      'getRevision',
      'What the allocated result changes as against the last published version',
      { params },
      RevisionDocument,
    ),
    (request) => found(office.publisher.revision(request.params.election)),
  );

  api.post(
    `${ELECTION}/record-lot`,
    route('record-lot', 'recordLot', 'Record the lot, and go on allocating', { params, body: Lot }, Board),
    ({ account, params, body }) =>
      office.recordLot(account.name, { ...params, ...body }).then(() => board(params)),
  );

  api.post(
    `${ELECTION}/annul-lots`,
    route('annul-lots', 'annulLots', 'Strike out the recorded lots', { params, body: SeenWithReason }, Board),
    ({ account, params, body }) =>
      office.act(account.name, 'annul-lots', { ...params, ...body }, annulLots).then(() => board(params)),
  );

  api.post(
    `${ELECTION}/publish`,
    route(
      'publish',
      'publish',
      'Publish the result as the next version',
      { params, body: Publishing },
      Board,
    ),
    async ({ account, params, body }) => {
      await office.publish(account.name, { ...params, ...body });
      await site.writeStatic();
      return board(params);
    },
  );
}
