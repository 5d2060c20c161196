import Type from 'typebox';
import type { Office } from '../../office.js';
import { FAILED_SIGN_INS, policyOf } from '../../workflow/accounts.js';
import { Account, Closed, Id, Policy, SignIn, Version } from '../../workflow/model.js';
import { type Api, route, Seen } from '../api.js';

const { name, fullName, roles, circles, disabled } = Account.properties;
const { Optional } = Type;
const SignInPage = Type.Object({
  before: Optional(
    Type.Integer({ minimum: 1, maximum: 2 ** 52, description: 'Only those with a lower number' }),
  ),
  count: Optional(Type.Integer({ minimum: 1, maximum: 500, default: 100 })),
  account: Optional(Id),
  failed: Optional(Type.Boolean({ description: 'Only failed attempts' })),
});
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

export function accountRoutes(api: Api, { records, staff, signIns }: Office): void {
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

  api.get(
    '/api/sign-ins',
    route(
      ['administrator'],
      'listSignIns',
      'Sign-ins and failed attempts, newest first',
      { querystring: SignInPage },
      Type.Array(SignIn),
    ),
    ({ query: { count = 100, failed, before, account } }) => {
      const outcomes = failed ? FAILED_SIGN_INS : SignIn.properties.outcome.enum;
      return signIns.list({ before, account, outcomes }, count);
    },
  );

  api.get(
    '/api/policy',
    route(['administrator'], 'getPolicy', 'Which roles need a second factor', {}, Policy),
    () => policyOf(records),
  );

  api.put(
    '/api/policy',
    route(
      'require-second-factor',
      'setPolicy',
      'Require a second factor of these roles',
      { body: Policy },
      Policy,
    ),
    ({ account: by, body }) => staff.requireSecondFactor(by.name, body).then(() => policyOf(records)),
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
    '/api/accounts/:name/reset-second-factor',
    route(
      'reset-second-factor',
      'resetSecondFactor',
      "Remove the second factor, and end the account's sessions",
      seen,
      Account,
    ),
    async ({ account: by, params, body }) => {
      await staff.resetSecondFactor(by.name, { ...body, ...params });
      return account(params.name);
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
