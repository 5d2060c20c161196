import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { bundleWords, unsentWords } from '../../../language/words.js';
import type { BundleView } from '../../http/routes/bundles.js';
import { isClerkOf } from '../../workflow/turn.js';
import { Back, type OfBoard } from '../board.js';
import { call, type Loaded, useLoaded, useTask } from '../client.js';
import { useTools } from '../context.js';
import { Alert, Ask, Heading, sent, Waiting } from '../parts.js';
import { BundleBadge } from './bundles.js';
import { BallotFace, headingOf, isPractice, OnPaper } from './face.js';
import { storedFace } from './pad.js';
import { Places } from './places.js';
import { type TypedBundle, useTypedBundle } from './typed-bundle.js';
import { Typing } from './typing.js';

export function BundleScreen({
  circle,
  number,
  board,
}: OfBoard & { circle: string; number: string }): JSX.Element {
  const circlePath = `elections/${board.id}/circles/${circle}`;
  const path = `${circlePath}/bundles/${number}`;
  const loaded = useLoaded<BundleView>(path, true);
  if (!loaded.value) return <Waiting loaded={loaded} />;
  return <Bundle {...{ board, circle, circlePath, path, loaded }} />;
}

function Bundle(
  props: Pick<OfBoard, 'board'> & {
    circle: string;
    circlePath: string;
    path: string;
    loaded: Loaded<BundleView>;
  },
): JSX.Element {
  const { board, circlePath, path, loaded } = props;
  const { w, account, may, time, language } = useTools();
  const m = bundleWords[language];
  const bundle = loaded.value!;
  const { number, version, state, typist, checked, returned, circle } = bundle;
  const typed = useTypedBundle(path, bundle, `${circle.name}, ${m.bundle(number)}`);
  const act = (verb: string, body?: object): Promise<BundleView> =>
    call('POST', `${path}/${verb}`, { version, ...body }, { seconds: 15 });
  const actAndLeave = async (verb: string, body?: object): Promise<void> => {
    await act(verb, body);
    location.hash = `#/${circlePath}`;
  };

  const open = (circle.state === 'open' || circle.state === 'returned') && state !== 'discarded';
  const mine = open && isClerkOf(account, board.id, props.circle);
  const typing = mine && state === 'typing' && typist === account.name;
  const checking =
    open && state === 'sampled' && (mine || may('approve')) && !bundle.enteredBy.includes(account.name);
  const practice = isPractice(board.id, bundle);
  const { refused } = typed;
  return (
    <>
      <Heading
        title={m.bundle(number)}
        over={
          <>
            <Back board={board} /> › <a href={`#/${circlePath}`}>{circle.name}</a>
          </>
        }
      >
        <BundleBadge state={state} />
        <span class="links">
          <button type="button" onClick={() => print()}>
            {m.coverSheet}
          </button>
        </span>
      </Heading>
      {returned && state === 'typing' && (
        <p class="notice bad wide">{m.sentBack(returned.by, returned.wrong.map(String))}</p>
      )}
      {refused && (
        <div class="notice bad row apart" role="alert">
          <span>
            <b>{m.ballot(refused.place)}</b> {refused.trouble.text[language]}
          </span>
          <div class="row">
            {typing && (
              <button type="button" onClick={() => typed.sendAgain()}>
                {w.keepMine}
              </button>
            )}
            <button type="button" onClick={() => typed.drop(refused.place)}>
              {unsentWords[language].discard}
            </button>
          </div>
        </div>
      )}
      {typing ? (
        <Typing {...{ path, bundle, typed, practice }} close={(size) => actAndLeave('close', { size })} />
      ) : checking ? (
        <Sample key={version} {...{ bundle, practice }} record={(wrong) => actAndLeave('check', { wrong })} />
      ) : (
        <Leafing bundle={bundle} typed={typed} />
      )}
      <div class="row">
        <p class="note">
          {m.typist(bundle.enteredBy.join(', '))} {checked && m.checked(checked.by, time(checked.at))}
          {state === 'sampled' && !checking && m.awaitsOther}
        </p>
        {mine && !typing && <Ask label={m.take} text={m.takeText} act={() => act('take').then(loaded.set)} />}
        {typing && (
          <Ask
            label={m.discard}
            text={m.discardText}
            reason={w.reason}
            act={(reason) => actAndLeave('discard', { reason })}
          />
        )}
      </div>
      <Cover title={board.title} bundle={bundle} size={state === 'typing' ? undefined : typed.size} />
    </>
  );
}

/** Nothing is chosen beforehand, so that each ballot takes a decision. */
function Sample(props: {
  bundle: BundleView;
  practice: boolean;
  record(wrong: number[]): Promise<void>;
}): JSX.Element {
  const { bundle, practice, record } = props;
  const m = bundleWords[useTools().language];
  const task = useTask();
  const sample = bundle.sample!;
  return (
    <form
      onSubmit={sent((fields) =>
        task.run(() => record(sample.filter((place) => fields.get(`${place}`) === 'differs'))),
      )}
    >
      <p class="notice wide">
        {m.compare} {m.oneIsEnough}
      </p>
      <div class="pair">
        {sample.map((place) => {
          const { list, lines } = bundle.ballots.find((ballot) => ballot.place === place)!;
          return (
            <fieldset key={place} class="card inline sampled">
              <legend>{m.ballot(place)}</legend>
              <div class="beside">
                <BallotFace lists={bundle} face={storedFace(bundle.printed, { list, lines: lines! })} />
                {practice && <OnPaper lists={bundle} place={place} />}
              </div>
              {(['agrees', 'differs'] as const).map((verdict) => (
                <label key={verdict} class="choice">
                  <input type="radio" name={`${place}`} value={verdict} required />
                  {m[verdict]}
                </label>
              ))}
            </fieldset>
          );
        })}
      </div>
      <Alert trouble={task.trouble} />
      <p>
        <button type="submit" class="primary" aria-busy={task.busy}>
          {m.recordCheck}
        </button>
      </p>
    </form>
  );
}

function Leafing({ bundle, typed }: { bundle: BundleView; typed: TypedBundle }): JSX.Element {
  const m = bundleWords[useTools().language];
  const [place, setPlace] = useState(1);
  const ballot = typed.ballots.get(place);
  return (
    <div class="split">
      <section class="card" aria-label={m.ballot(place)}>
        <h2>{m.ballot(place)}</h2>
        {ballot ? <BallotFace lists={bundle} face={storedFace(bundle.printed, ballot)} /> : '–'}
      </section>
      <aside class="card" aria-label={m.bundle(bundle.number)}>
        <h2>{m.ballots(typed.ballots.size)}</h2>
        <Places typed={typed} count={typed.size} place={place} goTo={setPlace} />
      </aside>
    </div>
  );
}

/** Only on paper. */
function Cover({ title, bundle, size }: { title: string; bundle: BundleView; size?: number }): JSX.Element {
  const { language } = useTools();
  const m = bundleWords[language];
  const boxes = [
    [m.heading, headingOf(bundle, bundle.list, language)],
    [m.cover.count, size],
    [m.cover.typedBy, bundle.enteredBy.join(', ')],
    [m.cover.checkedBy, bundle.checked?.by],
  ];
  return (
    <article class="cover">
      <p>{title}</p>
      <h2>{bundle.circle.name}</h2>
      <p class="large">{m.bundle(bundle.number)}</p>
      <dl>
        {boxes.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p>{m.cover.text}</p>
    </article>
  );
}
