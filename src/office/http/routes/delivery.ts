import Type, { type Static } from 'typebox';
import { CANTONS } from '../../../formats/ech/cantons.js';
import { LANGUAGES } from '../../../language/language.js';
import type { Office } from '../../office.js';
import { sha256 } from '../../store/log.js';
import { deliverySetting, setDelivery } from '../../workflow/delivery.js';
import { Closed, Text, Version } from '../../workflow/model.js';
import { found } from '../../workflow/refusal.js';
import { type Api, CENTRAL_STAFF, decodeFiles, Files, OfElection, route, uploadLimit } from '../api.js';
import { UPLOAD_MEGABYTES } from '../limits.js';

const { Optional } = Type;
const DELIVERY = '/api/elections/:election/delivery';
const Canton = Type.Enum(
  CANTONS.map(({ code }) => code),
  { description: "Default: the rule set's" },
);

const DeliveryView = Closed({
  version: Version,
  canton: Optional(Canton),
  described: Type.Integer({ description: 'How many candidates have a date of birth and a sex' }),
  possible: Optional(
    Type.Boolean({ description: 'Whether there are files. Absent until the seats are allocated' }),
  ),
  notices: Type.Array(Text, { description: 'What stands in the way, or what a receiver will miss' }),
});
export type DeliveryView = Static<typeof DeliveryView>;

const Download = Type.Unsafe<Buffer>({ type: 'string' });

export function deliveryRoutes(api: Api, office: Office): void {
  const { records, deliveries } = office;
  const params = OfElection;
  const view = async (election: string): Promise<DeliveryView> => {
    found(records.get('election', election));
    const { version, canton, people } = deliverySetting(records, election);
    const described = people.filter(({ dateOfBirth, sex }) => dateOfBirth && sex).length;
    return { version, canton, described, notices: [], ...(await deliveries.check(election)) };
  };

  api.get(
    DELIVERY,
    route(
      CENTRAL_STAFF,
      'getDelivery',
      'What the delivery in eCH-0252 has and lacks',
      { params },
      DeliveryView,
    ),
    (request) => view(request.params.election),
  );

  const body = Closed({ version: Version, canton: Optional(Canton), files: Optional(Files) });
  const summary = "Name the canton, or add the candidates' dates of birth and sex from files";
  api.put(
    DELIVERY,
    {
      ...route('set-delivery', 'setDelivery', summary, { params, body }, DeliveryView),
      bodyLimit: uploadLimit(UPLOAD_MEGABYTES.setup),
    },
    async ({ account, params, body }) => {
      const files = body.files && decodeFiles(body.files);
      const people = files && (await deliveries.readPeople(params.election, files));
      const request = { ...params, ...body, files: files?.map(({ bytes }) => sha256(bytes)) };
      await office.act(account.name, 'set-delivery', request, (turn) => setDelivery(turn, request, people));
      return view(params.election);
    },
  );

  for (const [name, id, summary, part] of [
    ['result.xml', 'getResultDelivery', 'The complete result delivery, with panachage', 'results'],
    ['result-information.xml', 'getInformationDelivery', 'The complete information delivery', 'information'],
  ] as const) {
    api.get(
      `${DELIVERY}/${name}`,
      route(CENTRAL_STAFF, id, summary, { params }, Download),
      async (request, reply) => {
        const files = await deliveries.write(request.params.election);
        reply.type('application/xml').header('content-disposition', `attachment; filename="${name}"`);
        return Buffer.from(files[part]);
      },
    );
  }

  const querystring = Type.Object({ language: Optional(Type.Enum(LANGUAGES)) });
  api.get(
    `${DELIVERY}/people.csv`,
    route(
      CENTRAL_STAFF,
      'getPeople',
      'The candidates, to fill in and upload',
      { params, querystring },
      Download,
    ),
    async (request, reply) => {
      const table = await deliveries.peopleTable(request.params.election, request.query.language);
      reply
        .type('text/csv; charset=utf-8')
        .header('content-disposition', 'attachment; filename="people.csv"');
      return Buffer.from(table);
    },
  );
}
