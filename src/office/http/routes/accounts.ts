import Type from 'typebox';
import type { Office } from '../../office.js';
import { Account, Closed, Version } from '../../workflow/model.js';
import { type Api, route, Seen } from '../api.js';

const { name, fullName, roles, circles, disabled } = Account.properties;
const { Optional } = Type;
const OfAccount = Type.Object({ name: Type.String() });
const NewAccount = Closed({ name, fullName, roles, circles: Optional(circles) });
const Edit = Closed({
  version: Version,
  fullName: Optional(fullName),
  roles: Optional(roles),
  circles: Optional(circles),
  disabled: Optional(disabled),
});
const WithPassword = Closed({
  account: Account,
  password: Type.String({ description: 'Shown only this once' }),
});

export function accountRoutes(api: Api, { records, staff }: Office): void {
  const account = (name: string): Account => records.get('account', name)!;

  api.get(
    '/api/accounts',
    route(['administrator'], 'listAccounts', 'All accounts', {}, Type.Array(Account)),
    () => records.all('account'),
  );

  api.post(
    '/api/accounts',
    route(
      'create-account',
      'createAccount',
      'Make an account and its password',
      { body: NewAccount },
      WithPassword,
    ),
    async ({ account: by, body }) => {
      const password = await staff.create(by.name, body);
      return { account: account(body.name), password };
    },
  );

  api.patch(
    '/api/accounts/:name',
    route(
      'edit-account',
      'editAccount',
      'Change or disable an account',
      { params: OfAccount, body: Edit },
      Account,
    ),
    async ({ account: by, params, body }) => {
      await staff.edit(by.name, { ...body, ...params });
      return account(params.name);
    },
  );

  const seen = { params: OfAccount, body: Seen };
  api.post(
    '/api/accounts/:name/reset-password',
    route(
      'reset-password',
      'resetPassword',
      "Make a new password, and end the account's sessions",
      seen,
      WithPassword,
    ),
    async ({ account: by, params, body }) => {
      const password = await staff.resetPassword(by.name, { ...body, ...params });
      return { account: account(params.name), password };
    },
  );

  api.post(
    '/api/accounts/:name/revoke-sessions',
    route('revoke-sessions', 'revokeSessions', "End all of the account's sessions", seen, Account),
    async ({ account: by, params, body }) => {
      await staff.revokeSessions(by.name, { ...body, ...params });
      return account(params.name);
    },
  );
}
