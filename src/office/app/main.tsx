import { type JSX, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { pageLanguage } from '../../language/format.js';
import { LANGUAGES, type Language } from '../../language/language.js';
import { accountWords, styleWords } from '../../language/words.js';
import type { Board, SessionView } from '../http/views.js';
import { Accounts } from './accounts.js';
import { BundleScreen } from './ballots/bundle.js';
import { EvotingScreen } from './ballots/evoting.js';
import { Banner } from './banner.js';
import { BoardScreen } from './board.js';
import { CircleScreen } from './circle.js';
import { call, type Loaded, sessionEvents, useLoaded, useTask } from './client.js';
import { Surroundings, useTools } from './context.js';
import { DistrictScreen } from './district.js';
import { Elections, NewElection } from './elections.js';
import { translateBoard, useLanguage } from './language.js';
import { mayLeave } from './leaving.js';
import { Log } from './log.js';
import { outboxOf } from './outbox.js';
import { FewCodesLeft, FirstSteps, hasFirstSteps, OwnAccount } from './own-account.js';
import { Waiting } from './parts.js';
import { ProjectionScreen } from './projection.js';
import { RehearsalBar, takeRehearsalLink } from './rehearsal.js';
import { ResultScreen } from './result.js';
import { SetupScreen } from './setup.js';
import { SignIn } from './sign-in.js';
import { SignIns } from './sign-ins.js';
import { mayDropSlips, SlipsWaiting } from './slips.js';
import { TermScreen } from './term.js';

function App(): JSX.Element {
  const [hash, setHash] = useState(location.hash);
  const session = useLoaded<SessionView>('session');
  const [language, switchLanguage] = useLanguage(session.value);
  useEffect(() => {
    const follow = ({ oldURL }: HashChangeEvent): void => {
      if (!mayLeave()) history.pushState(null, '', oldURL);
      if (location.hash.startsWith('#/roles/')) location.reload();
      setHash(location.hash);
    };
    addEventListener('hashchange', follow);
    sessionEvents.addEventListener('ended', session.reload);
  }, [session.reload]);
  useEffect(() => {
    document.documentElement.lang = pageLanguage(language);
  }, [language]);

  const account = session.value?.account ?? null;
  return (
    <Surroundings.Provider value={{ language, account }}>
      <Frame
        key={account?.name}
        path={hash.split('/').slice(1)}
        session={session}
        switchLanguage={switchLanguage}
      />
    </Surroundings.Provider>
  );
}

function Frame(props: {
  path: string[];
  session: Loaded<SessionView>;
  switchLanguage(other: Language): void;
}): JSX.Element {
  const { path, session } = props;
  const { w, account, may, central, language } = useTools();
  const task = useTask();
  const election = path[0] === 'elections' ? path[1] : undefined;
  const admitted = account && !hasFirstSteps(session.value);
  const board = useLoaded<Board>(admitted && election ? `elections/${election}` : undefined, true);
  const link = (section: string, label: string): JSX.Element => (
    <a href={`#/${section}`} aria-current={path[0] === section ? 'page' : undefined}>
      {label}
    </a>
  );
  const signOut = async (): Promise<void> => {
    if (!mayLeave() || !mayDropSlips(account.name, language)) return;
    await outboxOf(account.name).send();
    session.set(await call('DELETE', 'session'));
    location.hash = '#/';
  };
  return (
    <>
      <header>
        <div class="top">
          <a class="brand" href="#/">
            {w.office}
          </a>
          {admitted && (
            <nav aria-label={w.office}>
              {link('elections', w.elections)}
              {may('create-account') && link('accounts', accountWords[language].accounts)}
              {central && link('log', w.log)}
            </nav>
          )}
          <div class="end">
            {admitted && link('password', account.fullName)}
            {LANGUAGES.filter((other) => other !== language).map((other) => (
              <button key={other} type="button" lang={other} onClick={() => props.switchLanguage(other)}>
                {styleWords[other].name}
              </button>
            ))}
            {account && (
              <button type="button" onClick={() => task.run(signOut)}>
                {w.signOut}
              </button>
            )}
          </div>
        </div>
        {session.value?.rehearsal && <RehearsalBar session={session} board={board.value} />}
      </header>
      <main class="page">
        <Banner trouble={task.trouble ?? (board.value && board.trouble)} admitted={!!admitted} />
        {account && (!admitted || path[0] !== 'accounts') && <SlipsWaiting linked={!!admitted} />}
        <FewCodesLeft session={session} />
        {!session.value ? (
          <Waiting loaded={session} />
        ) : admitted ? (
          <Screen key={path.join('/')} path={path} board={board} session={session} />
        ) : account ? (
          <FirstSteps session={session} />
        ) : (
          <SignIn session={session} />
        )}
      </main>
    </>
  );
}

function Screen(props: { path: string[]; board: Loaded<Board>; session: Loaded<SessionView> }): JSX.Element {
  const [section, election, part, id = '', , bundle] = props.path;
  const { central, language } = useTools();
  if (section === 'accounts') return <Accounts session={props.session} />;
  if (section === 'log') return <Log election={election} circle={part} />;
  if (section === 'password') return <OwnAccount session={props.session} />;
  if (section === 'sign-ins') return <SignIns />;
  if (section === 'new') return <NewElection />;
  if (section !== 'elections' || !election) return <Elections passThrough={section !== 'elections'} />;

  const board = props.board.value && translateBoard(props.board.value, language);
  if (!board) return <Waiting loaded={props.board} />;
  const shared = { board, live: props.board };
  if (part === 'circles' && bundle) return <BundleScreen {...shared} circle={id} number={bundle} />;
  if (part === 'electronic-ballots') return <EvotingScreen {...shared} />;
  if (part === 'circles') return <CircleScreen {...shared} id={id} />;
  if (part === 'districts') return <DistrictScreen {...shared} id={id} />;
  if (part === 'projection') return <ProjectionScreen {...shared} />;
  if (part === 'term') return <TermScreen {...shared} />;
  if (part === 'result') return <ResultScreen {...shared} />;
  if (part === 'setup' || (board.state === 'setup' && central)) return <SetupScreen {...shared} />;
  return <BoardScreen {...shared} session={props.session} />;
}

void takeRehearsalLink().then(() => render(<App />, document.getElementById('app')!));
