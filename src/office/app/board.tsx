import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { plainName } from '../../language/spelling.js';
import {
  bundleWords,
  officeProjectionWords,
  officeTermWords,
  secondEntryWords,
} from '../../language/words.js';
import { fileFor } from '../../report/edition.js';
import type { Board, SessionView } from '../http/views.js';
import type { State } from '../workflow/machine.js';
import { addressOf } from '../workflow/names.js';
import { isClerkOf } from '../workflow/turn.js';
import { call, type Loaded, useTask } from './client.js';
import { tasksOf, useTools } from './context.js';
import { FaultyVersions } from './faulty-versions.js';
import { Alert, Badge, Heading, Key, useOffer } from './parts.js';

/** What every screen of an election gets: the board as it stands, and the means to refresh it. */
export interface OfBoard {
  board: Board;
  live: Loaded<Board>;
}

const MOST_TASKS = 8;
const ONCE = ['open', 'submitted', 'returned', 'approved'] as const;
const TWICE = ['open', 'second-entry', 'differing', ...ONCE.slice(1)] as const;

export function BoardScreen({
  board,
  live,
  session,
}: OfBoard & { session: Loaded<SessionView> }): JSX.Element {
  const { w, n, central, language } = useTools();
  const [filter, setFilter] = useState<State<'circle'>>();
  const [search, setSearch] = useState('');
  // The administrator may hand a clerk another circle in the middle of the night.
  useEffect(() => {
    const timer = setInterval(session.reload, 15_000);
    return () => clearInterval(timer);
  }, [session.reload]);

  const lacking = board.circles
    .filter(({ id }) => board.lackSecondClerk?.includes(id))
    .map(({ name }) => name);
  const matches = (name: string): boolean => plainName(name).includes(plainName(search.trim()));
  const districts = board.districts.flatMap((district) => {
    const circles = board.circles.filter(
      (circle) =>
        circle.district === district.id &&
        (!filter || circle.state === filter) &&
        (matches(circle.name) || matches(district.name)),
    );
    return circles.length > 0 ? [{ district, circles }] : [];
  });
  return (
    <>
      <Heading title={board.title} over={w.board}>
        <Badge state={board.state} />
        <span class="links">
          {central && board.publications > 0 && (
            <a href={`#/elections/${board.id}/term`}>{officeTermWords[language].term}</a>
          )}
          <ProjectionLink board={board} />
          {central && (
            <a href={`#/elections/${board.id}/electronic-ballots`}>{bundleWords[language].electronic}</a>
          )}
          {central && <a href={`#/elections/${board.id}/setup`}>{w.setup}</a>}
          {board.districts.length > 0 && (
            <a
              href={`/results/${addressOf(board)}/${fileFor('index.html', language, board)}`}
              target="_blank"
              rel="noopener"
            >
              {w.publicPage}
            </a>
          )}
        </span>
      </Heading>
      {central && <FaultyVersions board={board} />}
      {board.staticFault && central && <p class="notice bad">{board.staticFault[language]}</p>}
      {central && lacking.length > 0 && (
        <p class="notice warning wide">{secondEntryWords[language].lackClerk(lacking)}</p>
      )}
      {board.uncounted.length > 0 && <p class="notice wide">{w.uncounted(board.uncounted)}</p>}
      <Outlook board={board} live={live} />
      <Tasks board={board} />
      {board.districts.length > 0 && (
        <>
          <div class="tally">
            {(board.checks?.secondEntry ? TWICE : ONCE).map((state) => (
              <button
                key={state}
                type="button"
                class={state}
                aria-pressed={filter === state}
                onClick={() => setFilter(filter === state ? undefined : state)}
              >
                <b>{n(board.circles.filter((circle) => circle.state === state).length)}</b>{' '}
                <Badge state={state} />
              </button>
            ))}
          </div>
          <div class="row apart">
            <h2>
              {w.districtsApproved(
                board.districts.filter(({ state }) => state === 'approved').length,
                board.districts.length,
              )}
            </h2>
            <input
              type="search"
              aria-label={w.find}
              placeholder={w.find}
              value={search}
              onInput={(event) => setSearch(event.currentTarget.value)}
            />
          </div>
          {districts.length === 0 && <p class="soft">{w.noMatch}</p>}
          <div class="districts">
            {districts.map(({ district, circles }) => (
              <DistrictCard key={district.id} election={board.id} district={district} circles={circles} />
            ))}
          </div>
        </>
      )}
    </>
  );
}

function DistrictCard(props: {
  election: string;
  district: Board['districts'][number];
  circles: Board['circles'];
}): JSX.Element {
  const { election, district, circles } = props;
  const { w, account, central, time } = useTools();
  const base = `#/elections/${election}`;
  return (
    <div class={`card district ${district.state}`}>
      <div class="row apart">
        <h3>{central ? <a href={`${base}/districts/${district.id}`}>{district.name}</a> : district.name}</h3>
        <Badge state={district.state} />
      </div>
      <ul>
        {circles.map(({ id, name, state, changed, warnings }) => (
          <li key={id}>
            {central || isClerkOf(account, election, id) ? (
              <a href={`${base}/circles/${id}`}>{name}</a>
            ) : (
              <span>{name}</span>
            )}
            <small>
              {[warnings > 0 && w.warningCount(warnings), changed && time(changed.at)]
                .filter(Boolean)
                .join(' · ')}
            </small>
            <Badge state={state} />
          </li>
        ))}
      </ul>
    </div>
  );
}

function Tasks({ board }: { board: Board }): JSX.Element | null {
  const { w, account, may, language } = useTools();
  const tasks = tasksOf(board, account, language);
  const first = useOffer<HTMLAnchorElement>(tasks[0]?.href);
  if (board.state !== 'counting' || !(may('save') || may('approve'))) return null;
  return (
    <section class="tasks" aria-label={w.yourTasks}>
      <h2>{w.yourTasks}</h2>
      {tasks.length === 0 && <p class="soft">{w.noTasks}</p>}
      <div class="row">
        {tasks.slice(0, MOST_TASKS).map(({ name, href, kind }, index) => (
          <a key={href} ref={index === 0 ? first : undefined} class={`card task ${kind}`} href={href}>
            <small>{kind === 'sample' ? bundleWords[language].checkSample : w.tasks[kind]}</small>{' '}
            <b>{name}</b>
          </a>
        ))}
        {tasks.length > MOST_TASKS && <span class="soft">{w.more(tasks.length - MOST_TASKS)}</span>}
      </div>
    </section>
  );
}

/** Where the election as a whole stands. When all is approved, Enter allocates. */
export function Outlook({ board, live }: OfBoard): JSX.Element | null {
  const { w, may, central } = useTools();
  const task = useTask();
  const { state, id, version } = board;
  const button = useOffer<HTMLButtonElement>(state === 'ready');
  const allocate = async (): Promise<void> => {
    live.set(await call('POST', `elections/${id}/allocate`, { version }));
    location.hash = `#/elections/${id}/result`;
  };
  if (state === 'counting')
    return board.publications > 0 ? <p class="notice warning">{w.correcting(board.publications)}</p> : null;
  return (
    <div class={`card outlook ${state}`}>
      <div class="row apart">
        <p role="status">{w.outlook[state]}</p>
        {state === 'ready' && may('allocate') && (
          <button
            ref={button}
            type="button"
            class="primary"
            aria-busy={task.busy}
            onClick={() => task.run(allocate)}
          >
            {w.allocate} <Key name="↵" />
          </button>
        )}
        {central && !['setup', 'ready', 'discarded'].includes(state) && (
          <a class="button primary" href={`#/elections/${id}/result`}>
            {w.showResult}
          </a>
        )}
      </div>
      <Alert trouble={task.trouble} />
    </div>
  );
}

export function ProjectionLink({ board }: { board: Board }): JSX.Element {
  const { projection } = officeProjectionWords[useTools().language];
  return <a href={`#/elections/${board.id}/projection`}>{projection}</a>;
}

export function Back({ board, more }: { board: Board; more?: string }): JSX.Element {
  return (
    <>
      <a href={`#/elections/${board.id}`}>{board.title}</a>
      {more && ` › ${more}`}
    </>
  );
}

/** After an action: back to the board, brought up to date first so that it offers the right next task. */
export async function toBoard({ board, live }: OfBoard): Promise<void> {
  await live.reload();
  location.hash = `#/elections/${board.id}`;
}
