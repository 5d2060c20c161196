import Type, { type Static } from 'typebox';
import type { Office } from '../../office.js';
import { sha256 } from '../../store/log.js';
import { Evoting } from '../../workflow/bundle-model.js';
import { deliverBallots, evotingOf } from '../../workflow/evoting.js';
import { Closed, Id, Text, Version } from '../../workflow/model.js';
import { found } from '../../workflow/refusal.js';
import { type Api, CENTRAL_STAFF, decodeFiles, Files, OfElection, route, uploadLimit } from '../api.js';
import { UPLOAD_MEGABYTES } from '../limits.js';

const PATH = '/api/elections/:election/electronic-ballots';

const EvotingView = Closed({
  ...Evoting.properties,
  circles: Type.Array(Closed({ id: Id, ballots: Type.Integer() })),
  notices: Type.Optional(Type.Array(Text)),
});
export type EvotingView = Static<typeof EvotingView>;

const Delivery = Closed({
  version: Version,
  files: Type.Optional(
    Type.With(Files, { description: 'eCH-0222. Without files, the delivery is taken out' }),
  ),
  trial: Type.Optional(Type.Boolean({ description: 'Takes a trial delivery into a real count' })),
});

export function evotingRoutes(api: Api, office: Office): void {
  const { records } = office;
  const params = OfElection;
  const view = (election: string): EvotingView => {
    found(records.get('election', election));
    const circles = records.all('circle', election).flatMap(({ id }) => {
      const subtotal = records.get('subtotal', election, id);
      return subtotal ? [{ id, ballots: subtotal.figures.ballotsReceived! }] : [];
    });
    return { ...evotingOf(records, election), circles };
  };

  api.get(
    PATH,
    route(CENTRAL_STAFF, 'getElectronicBallots', "Each circle's electronic ballots", { params }, EvotingView),
    ({ params }) => view(params.election),
  );

  api.put(
    PATH,
    {
      ...route(
        'deliver-ballots',
        'deliverBallots',
        'Replace the electronic ballots',
        { params, body: Delivery },
        EvotingView,
      ),
      bodyLimit: uploadLimit(UPLOAD_MEGABYTES.setup),
    },
    async ({ account, params: { election }, body }) => {
      const setup = found(records.get('setup', election));
      const files = body.files ? decodeFiles(body.files) : [];
      const read = body.files ? await office.readBallots(election, files) : { circles: [], notices: [] };
      const request = { ...body, election, files: files.map(({ bytes }) => sha256(bytes)) };
      await office.act(account.name, 'deliver-ballots', request, (turn) =>
        deliverBallots(turn, request, { ...read, setup }),
      );
      return { ...view(election), notices: read.notices };
    },
  );
}
