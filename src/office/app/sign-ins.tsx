import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatTime } from '../../language/format.js';
import { accountWords } from '../../language/words.js';
import { FAILED_SIGN_INS } from '../workflow/accounts.js';
import type { Account, SignIn } from '../workflow/model.js';
import { useLoaded } from './client.js';
import { useTools } from './context.js';
import { Heading, Waiting } from './parts.js';

const PAGE = 100;

export function SignIns(): JSX.Element {
  const { language } = useTools();
  const a = accountWords[language];
  const [query, setQuery] = useState<{ account?: string; failed?: boolean; before?: number }>({});
  const search = Object.entries({ ...query, count: PAGE }).flatMap(([key, value]) =>
    value ? [`${key}=${value}`] : [],
  );
  const loaded = useLoaded<SignIn[]>(`sign-ins?${search.join('&')}`, true);
  const accounts = useLoaded<Account[]>('accounts').value ?? [];
  const filter = (change: typeof query): void => setQuery({ ...query, ...change, before: undefined });
  const rows = loaded.value;
  return (
    <>
      <Heading title={a.signIns} over={<a href="#/accounts">{a.accounts}</a>} />
      <div class="row filters">
        <select aria-label={a.accountName} onChange={(e) => filter({ account: e.currentTarget.value })}>
          <option value="">{a.everyone}</option>
          {accounts.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <label class="choice">
          <input type="checkbox" onChange={(e) => filter({ failed: e.currentTarget.checked })} />
          {a.onlyFailed}
        </label>
      </div>
      {!rows ? (
        <Waiting loaded={loaded} />
      ) : rows.length === 0 ? (
        <p>{a.noSignIns}</p>
      ) : (
        <ul class="card plain sign-ins">
          {rows.map(({ number, at, outcome, account, address }) => (
            <li key={number}>
              <time dateTime={at}>{formatTime(at, language)}</time>
              <b>{account ?? '–'}</b>
              <span>
                <span class={`badge ${FAILED_SIGN_INS.includes(outcome) ? 'returned' : TONES[outcome]}`}>
                  {a.outcomes[outcome]}
                </span>
              </span>
              <span class="soft">{address}</span>
            </li>
          ))}
        </ul>
      )}
      <div class="row">
        <button type="button" disabled={!query.before} onClick={() => filter({})}>
          {a.newest}
        </button>
        <button
          type="button"
          disabled={rows?.length !== PAGE}
          onClick={() => setQuery({ ...query, before: rows!.at(-1)!.number })}
        >
          {a.older}
        </button>
      </div>
    </>
  );
}

const TONES: Partial<Record<SignIn['outcome'], string>> = {
  'signed-in': 'approved',
  'recovery-code': 'lot-required',
  'code-asked': 'open',
};
