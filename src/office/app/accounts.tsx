import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { groupBy } from '../../election/records.js';
import { semicolon } from '../../language/format.js';
import { plainName } from '../../language/spelling.js';
import { accountWords, secondEntryWords, setupWords } from '../../language/words.js';
import type { Board, SessionView, SetupView, Summary } from '../http/views.js';
import { ROLES } from '../workflow/machine.js';
import type { Account, Policy } from '../workflow/model.js';
import { slug } from '../workflow/names.js';
import { secondTypists } from '../workflow/typists.js';
import { call, type Loaded, useLoaded, useTask } from './client.js';
import { useTools } from './context.js';
import { Alert, Ask, Dialog, Field, Heading, Scroll, Waiting } from './parts.js';
import { type Made, type Slip, Slips, useMade } from './slips.js';

/** A circle that a clerk can be given. */
interface Post {
  election: string;
  circle: string;
  name: string;
  title: string;
  /** Two where the election has second entry. */
  clerks: number;
  published: boolean;
  /** Who has typed and seen what, once the count of an election with second entry is open. */
  typed?: Board['circles'][number];
}

async function loadPosts(): Promise<Post[]> {
  const elections = await call<Summary[]>('GET', 'elections');
  const views = await Promise.all(elections.map(({ id }) => call<SetupView>('GET', `elections/${id}/setup`)));
  const boards = await Promise.all(
    views.map(({ id, setup }) =>
      setup.checks?.secondEntry ? call<Board>('GET', `elections/${id}`) : undefined,
    ),
  );
  return views.flatMap(({ id: election, setup, state }, index) =>
    setup.circles.map(({ id, name }) => ({
      election,
      circle: id,
      name,
      title: setup.election.title!,
      clerks: setup.checks?.secondEntry ? 2 : 1,
      published: state === 'published',
      typed: boards[index]?.circles.find((circle) => circle.id === id),
    })),
  );
}

function holds({ circles }: Pick<Account, 'circles'>, post: Post): boolean {
  return circles.some(({ election, circle }) => election === post.election && circle === post.circle);
}

export function Accounts({ session }: { session: Loaded<SessionView> }): JSX.Element {
  const { w, language, account: me } = useTools();
  const a = accountWords[language];
  const policy = useLoaded<Policy>('policy');
  const loaded = useLoaded<Account[]>('accounts');
  const task = useTask();
  const [posts, setPosts] = useState<Post[]>();
  const [edited, setEdited] = useState<Account | 'new'>();
  const [made, setMade] = useMade();
  useEffect(() => void task.run(() => loadPosts().then(setPosts)), []);
  const accounts = loaded.value;
  if (!accounts || !posts) return <Waiting loaded={{ ...loaded, trouble: loaded.trouble ?? task.trouble }} />;

  const change = async (method: string, path: string, body: object): Promise<void> => {
    try {
      const answer = await call<Made | Account>(method, `accounts${path}`, body);
      if ('password' in answer)
        setMade((made) => [...made.filter(({ account }) => account.name !== answer.account.name), answer]);
    } finally {
      await Promise.all([loaded.reload(), session.reload()]);
    }
  };
  const needsFactor = ({ roles, secondFactor }: Account): boolean =>
    !secondFactor && roles.some((role) => policy.value?.secondFactor.includes(role));
  const slipOf = ({ account: { name }, account: asMade, password }: Made): Slip => {
    const account = accounts.find((each) => each.name === name) ?? asMade;
    const circles = posts.filter((post) => holds(account, post)).map((post) => post.name);
    return { account, password, circles: [...new Set(circles)], needsFactor: needsFactor(account) };
  };
  const clerks = accounts.filter(({ roles, disabled }) => roles.includes('clerk') && !disabled);
  // Whoever may see all figures has seen the first entry, and cannot type the second.
  const unseeingOf = (post: Post): Account[] =>
    secondTypists(
      clerks.filter((clerk) => holds(clerk, post)),
      post.typed ?? { state: 'open', enteredBy: [] },
    );
  const lastFor = ({ name }: Account): string[] =>
    posts.flatMap((post) =>
      post.clerks > 1 && String(unseeingOf(post).map((each) => each.name)) === name ? [post.name] : [],
    );
  const lacking = (post: Post): number => {
    const own = clerks.filter((clerk) => holds(clerk, post));
    const unseeing = post.clerks === 1 || unseeingOf(post).length > 0;
    return Math.max(post.clerks - own.length, unseeing ? 0 : 1);
  };
  // Each election by itself. One that is published needs no more clerks.
  const vacancies = groupBy(
    posts.filter((post) => !post.published && lacking(post) > 0),
    ({ election }) => election,
  );
  const staffVacant = async (vacant: Post[]): Promise<void> => {
    const taken = new Set(accounts.map(({ name }) => name));
    for (const { election, circle, name: fullName } of vacant.flatMap((post) =>
      Array<Post>(lacking(post)).fill(post),
    )) {
      const name = slug(fullName, 'clerk', (name) => taken.has(name));
      taken.add(name);
      await change('POST', '', { name, fullName, roles: ['clerk'], circles: [{ election, circle }] });
    }
  };
  return (
    <>
      <Heading title={a.accounts}>
        <a href="#/sign-ins">{a.signIns}</a>
        <button type="button" class="primary" onClick={() => setEdited('new')}>
          {a.newAccount}
        </button>
      </Heading>
      <Alert trouble={task.trouble} />
      {[...vacancies].map(([election, vacant]) => (
        <div key={election} class="notice warning row apart">
          {setupWords[language].within(vacant[0]!.title, a.vacantCircles(vacant.length))}
          <button type="button" aria-busy={task.busy} onClick={() => task.run(() => staffVacant(vacant))}>
            {a.staffVacant}
          </button>
        </div>
      ))}
      {made.length > 0 && <Slips slips={made.map(slipOf)} onDone={() => setMade(() => [])} />}
      {policy.value && <PolicyLine policy={policy} session={session} />}
      <Scroll label={a.accounts}>
        <table class="card matrix full accounts">
          <thead>
            <tr>
              {[a.accountName, a.fullName, a.rolesTitle, a.circles].map((head) => (
                <th key={head}>{head}</th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {accounts.map((account) => {
              const { name, version } = account;
              const own = posts.filter((post) => holds(account, post));
              const act = (action: string) => () => change('POST', `/${name}/${action}`, { version });
              return (
                <tr key={name}>
                  <th scope="row">
                    {name} {account.disabled && <span class="badge returned">{a.disabled}</span>}{' '}
                    {account.secondFactor && <span class="badge approved">{a.withFactor}</span>}
                    {needsFactor(account) && <span class="badge lot-required">{a.factorDue}</span>}
                  </th>
                  <td>{account.fullName}</td>
                  <td>{account.roles.map((role) => w.roles[role]).join(', ')}</td>
                  <td>
                    {own.length > 3 ? own.length : own.map((post) => post.name).join(semicolon(language))}
                  </td>
                  <td>
                    <div class="row">
                      <button type="button" onClick={() => setEdited(account)}>
                        {a.edit}
                      </button>
                      {/* One's own would end the session before the new password could be read. */}
                      {name !== me.name && (
                        <Ask label={a.newPassword} text={a.resetText(name)} act={act('reset-password')} />
                      )}
                      {account.secondFactor && (
                        <Ask
                          label={a.resetFactor}
                          text={a.resetFactorText(name)}
                          act={act('reset-second-factor')}
                        />
                      )}
                      <Ask label={a.revoke} text={a.revokeText(name)} act={act('revoke-sessions')} />
                    </div>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroll>
      {edited && (
        <AccountDialog
          account={edited === 'new' ? undefined : edited}
          posts={posts}
          lastFor={edited === 'new' ? [] : lastFor(edited)}
          change={change}
          onClose={() => setEdited(undefined)}
        />
      )}
    </>
  );
}

function PolicyLine({
  policy,
  session,
}: {
  policy: Loaded<Policy>;
  session: Loaded<SessionView>;
}): JSX.Element {
  const { w, language } = useTools();
  const a = accountWords[language];
  const [editing, setEditing] = useState(false);
  const { version, secondFactor } = policy.value!;
  const save = (fields: FormData): Promise<unknown> =>
    call('PUT', 'policy', { version, secondFactor: fields.getAll('roles') }).finally(() =>
      Promise.all([policy.reload(), session.reload()]),
    );
  return (
    <div class="card row apart">
      {secondFactor.length > 0
        ? a.requiredOf(secondFactor.map((role) => w.roles[role]).join(', '))
        : a.notRequired}
      <button type="button" onClick={() => setEditing(true)}>
        {a.requireFactor}
      </button>
      {editing && (
        <Dialog title={a.requireFactor} confirm={w.save} act={save} onClose={() => setEditing(false)}>
          <p>{a.requireHint}</p>
          <fieldset class="inline">
            <legend>{a.rolesTitle}</legend>
            {ROLES.map((role) => (
              <label key={role} class="choice">
                <input
                  type="checkbox"
                  name="roles"
                  value={role}
                  defaultChecked={secondFactor.includes(role)}
                />
                {w.roles[role]}
              </label>
            ))}
          </fieldset>
        </Dialog>
      )}
    </div>
  );
}

function AccountDialog(props: {
  account?: Account;
  posts: Post[];
  /** The circles whose second entry only this account can type. */
  lastFor: string[];
  change(method: string, path: string, body: object): Promise<void>;
  onClose(): void;
}): JSX.Element {
  const { account, posts, change } = props;
  const { w, language } = useTools();
  const a = accountWords[language];
  const [roles, setRoles] = useState<Account['roles']>(account?.roles ?? ['clerk']);
  const [search, setSearch] = useState('');
  const several = new Set(posts.map(({ election }) => election)).size > 1;
  const save = (fields: FormData): Promise<void> => {
    const circles = fields.getAll('circles').map((index) => {
      const { election, circle } = posts[Number(index)]!;
      return { election, circle };
    });
    const shared = { fullName: String(fields.get('fullName')).trim(), roles, circles };
    return account
      ? change('PATCH', `/${account.name}`, {
          ...shared,
          version: account.version,
          disabled: fields.has('disabled'),
        })
      : change('POST', '', { ...shared, name: fields.get('name') });
  };
  return (
    <Dialog title={account?.name ?? a.newAccount} confirm={w.save} act={save} onClose={props.onClose}>
      {props.lastFor.length > 0 && (
        <p class="notice warning">{secondEntryWords[language].lastAccount(props.lastFor)}</p>
      )}
      {!account && (
        <Field label={a.accountName} hint={a.accountNameRule}>
          {(link) => (
            <input {...link} name="name" required pattern="[a-z0-9][a-z0-9.\-]{0,79}" autocomplete="off" />
          )}
        </Field>
      )}
      <Field label={a.fullName}>
        {(link) => (
          <input {...link} name="fullName" required maxLength={200} defaultValue={account?.fullName} />
        )}
      </Field>
      <fieldset class="inline">
        <legend>{a.rolesTitle}</legend>
        {ROLES.map((role) => (
          <label key={role} class="choice">
            <input
              type="checkbox"
              checked={roles.includes(role)}
              required={roles.length === 0}
              onChange={() => setRoles(ROLES.filter((other) => roles.includes(other) !== (other === role)))}
            />
            {w.roles[role]}
          </label>
        ))}
      </fieldset>
      {roles.includes('clerk') && posts.length > 0 && (
        <fieldset>
          <legend>{a.circles}</legend>
          <input
            type="search"
            aria-label={w.find}
            placeholder={w.find}
            onInput={(e) => setSearch(e.currentTarget.value)}
          />
          <div class="picker">
            {posts.map((post, index) => (
              <label
                key={index}
                class="choice"
                hidden={!plainName(`${post.name} ${post.title}`).includes(plainName(search.trim()))}
              >
                <input
                  type="checkbox"
                  name="circles"
                  value={index}
                  defaultChecked={account && holds(account, post)}
                />
                {post.name} {several && <small>{post.title}</small>}
              </label>
            ))}
          </div>
        </fieldset>
      )}
      {account && (
        <label class="choice">
          <input type="checkbox" name="disabled" defaultChecked={account.disabled} />
          {a.disable}
        </label>
      )}
    </Dialog>
  );
}
