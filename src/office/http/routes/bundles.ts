import Type, { type Static } from 'typebox';
import type { Paper } from '../../../election/paper.js';
import type { Office } from '../../office.js';
import { startPractice } from '../../practice.js';
import { Bundle, Heading, Place, TypedBallot } from '../../workflow/bundle-model.js';
import {
  checkBundle,
  chooseMethod,
  closeBundle,
  discardBundle,
  type OfBundle,
  openBundle,
  takeBundle,
  typeBallot,
} from '../../workflow/bundles.js';
import { ballotIn } from '../../workflow/count.js';
import type { Action } from '../../workflow/machine.js';
import { type Account, Ballot, Circle, Closed, Id, Version } from '../../workflow/model.js';
import { found } from '../../workflow/refusal.js';
import type { Turn } from '../../workflow/turn.js';
import { bundlesOf, paperIn } from '../../workflow/whole.js';
import { type Api, OfCircle, route, Seen, SeenWithReason, STAFF } from '../api.js';
import { CircleView, circleOf } from '../views.js';

const CIRCLE = '/api/elections/:election/circles/:circle';
const BUNDLE = `${CIRCLE}/bundles/:bundle`;

const Summary = Closed({
  ...Bundle.properties,
  size: Type.Integer(),
  outdated: Type.Optional(Type.Boolean({ description: 'The lists have changed since it was closed' })),
});
const BundlesView = Closed({
  lists: Type.Array(Type.String(), { description: "The number of each of the ballot's lists" }),
  bundles: Type.Array(Summary),
});
export type BundlesView = Static<typeof BundlesView>;

const BundleView = Closed({
  ...Bundle.properties,
  circle: Closed({ name: Type.String(), state: Circle.properties.state }),
  ballot: Ballot,
  printed: Type.Unsafe<Paper>(
    Type.Object(
      {},
      { additionalProperties: true, description: "The lists and candidates' numbers, and the rules" },
    ),
  ),
  ballots: Type.Array(TypedBallot),
});
export type BundleView = Static<typeof BundleView>;

export function bundleRoutes(api: Api, office: Office): void {
  const { records } = office;
  const params = Type.Object({ ...OfCircle.properties, bundle: Type.Integer({ minimum: 1 }) });
  const view = ({ election, circle, bundle }: OfBundle): BundleView => {
    const stored = found(records.get('bundle', election, circle, bundle));
    const { name, state, district } = found(records.get('circle', election, circle));
    return {
      ...stored,
      circle: { name, state },
      ballot: ballotIn(records, election, district),
      printed: paperIn(records, election, district),
      ballots: records.all('ballot', election, circle, String(bundle)),
    };
  };
  const act = <Request extends OfBundle>(
    { name }: Account,
    action: Action,
    request: Request,
    step: (turn: Turn, request: Request) => void,
  ): Promise<BundleView> => office.act(name, action, request, step).then(() => view(request));

  const Method = Closed({ version: Version, byBallots: Type.Boolean() });
  api.post(
    `${CIRCLE}/method`,
    route(
      'choose-method',
      'chooseMethod',
      'Count by ballots, or by totals',
      { params: OfCircle, body: Method },
      CircleView,
    ),
    async ({ account, params, body }) => {
      await office.act(account.name, 'choose-method', { ...params, ...body }, chooseMethod);
      return circleOf(office, params.election, params.circle, account);
    },
  );

  api.get(
    `${CIRCLE}/bundles`,
    route(STAFF, 'listBundles', "A circle's bundles", { params: OfCircle }, BundlesView),
    ({ params: { election, circle: id } }): BundlesView => {
      const circle = found(records.get('circle', election, id));
      const lists = circle.byBallots ? paperIn(records, election, circle.district).lists : [];
      return { lists: lists.map(({ number }) => number), bundles: bundlesOf(records, election, circle) };
    },
  );

  api.get(
    BUNDLE,
    route(STAFF, 'getBundle', 'A bundle with its ballots', { params }, BundleView),
    ({ params }) => view(params),
  );

  api.put(
    BUNDLE,
    route(
      'open-bundle',
      'openBundle',
      'Open the next bundle',
      { params, body: Closed({ list: Heading }) },
      BundleView,
    ),
    ({ account, params, body }) => act(account, 'open-bundle', { ...params, ...body }, openBundle),
  );

  const { place, ...typed } = TypedBallot.properties;
  api.put(
    `${BUNDLE}/ballots/:place`,
    route(
      'type-ballot',
      'typeBallot',
      'Save, correct or remove a ballot',
      { params: Type.Object({ ...params.properties, place }), body: Closed(typed) },
      TypedBallot,
    ),
    async ({ account, params, body }) => {
      await office.act(account.name, 'type-ballot', { ...params, ...body }, typeBallot);
      return { place: params.place, ...body };
    },
  );

  const Closing = Closed({
    version: Version,
    size: Type.With(Place, { description: 'How many ballots it has' }),
  });
  api.post(
    `${BUNDLE}/close`,
    route(
      'close-bundle',
      'closeBundle',
      'Close a bundle, which draws its sample',
      { params, body: Closing },
      BundleView,
    ),
    ({ account, params, body }) => act(account, 'close-bundle', { ...params, ...body }, closeBundle),
  );

  const wrong = Type.Array(Place, {
    uniqueItems: true,
    description: 'The ballots that differ from the paper',
  });
  api.post(
    `${BUNDLE}/check`,
    route(
      'check-bundle',
      'checkBundle',
      'Record the check of the sample',
      { params, body: Closed({ version: Version, wrong }) },
      BundleView,
    ),
    ({ account, params, body }) => act(account, 'check-bundle', { ...params, ...body }, checkBundle),
  );

  for (const [verb, summary, body, step] of [
    ['take', 'Become the typist of a bundle, and open it again', Seen, takeBundle],
    ['discard', 'Take a bundle out of the count', SeenWithReason, discardBundle],
  ] as const)
    api.post(
      `${BUNDLE}/${verb}`,
      route(`${verb}-bundle`, `${verb}Bundle`, summary, { params, body }, BundleView),
      ({ account, params, body }) => act(account, `${verb}-bundle`, { ...params, ...body }, step),
    );

  api.post(
    '/api/rehearsal/practice',
    route(
      STAFF,
      'startPractice',
      'In a rehearsal only: set up a circle to type',
      {},
      Closed({ election: Id, circle: Id }),
    ),
    () => startPractice(office),
  );
}
