import Type from 'typebox';
import type { Office } from '../../office.js';
import { annulBinding, declareBinding } from '../../workflow/binding.js';
import { recount } from '../../workflow/count.js';
import { Binding, Closed, Id, Sentence, Version } from '../../workflow/model.js';
import { type Api, OfElection, route, SeenWithReason } from '../api.js';
import { Board, boardOf } from '../views.js';

const ELECTION = '/api/elections/:election';

const Recount = Closed({
  version: Version,
  circles: Type.Array(Id, { minItems: 1, uniqueItems: true }),
  reason: Sentence,
});
const Declaration = Closed({
  version: Version,
  date: Binding.properties.date,
  body: Binding.properties.body,
});

/** What may follow a result: a recount, and the act that makes it binding. */
export function recountRoutes(api: Api, office: Office): void {
  const params = OfElection;
  api.post(
    `${ELECTION}/recount`,
    route(
      'recount',
      'recount',
      'Reopen these approved circles in one step',
      { params, body: Recount },
      Board,
    ),
    async ({ account, params, body }) => {
      await office.act(account.name, 'recount', { ...params, ...body }, (turn, request) =>
        recount(turn, request, office.store.head.number),
      );
      return boardOf(office, params.election);
    },
  );

  api.post(
    `${ELECTION}/declare-binding`,
    route(
      'declare-binding',
      'declareBinding',
      'Record that the newest version is binding',
      { params, body: Declaration },
      Board,
    ),
    async ({ account, params, body }) => {
      await office.act(account.name, 'declare-binding', { ...params, ...body }, declareBinding);
      return boardOf(office, params.election);
    },
  );

  api.post(
    `${ELECTION}/annul-binding`,
    route(
      'annul-binding',
      'annulBinding',
      'Strike out a declaration that was recorded wrongly',
      { params, body: SeenWithReason },
      Board,
    ),
    async ({ account, params, body }) => {
      await office.act(account.name, 'annul-binding', { ...params, ...body }, annulBinding);
      return boardOf(office, params.election);
    },
  );
}
