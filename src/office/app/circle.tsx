import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { namesIn } from '../../election/names.js';
import { inEveryLanguage } from '../../language/language.js';
import { bundleWords, secondEntryWords } from '../../language/words.js';
import type { BundlesView } from '../http/routes/bundles.js';
import type { CircleView } from '../http/views.js';
import { fieldsOf } from '../workflow/figures.js';
import { sortingSections } from '../workflow/sorting.js';
import { isClerkOf } from '../workflow/turn.js';
import { typedSecond } from '../workflow/typists.js';
import { Bundles, Piles } from './ballots/bundles.js';
import { Back, type OfBoard, toBoard } from './board.js';
import { call, useLoaded, useTask } from './client.js';
import { useTools } from './context.js';
import { Entry } from './entry.js';
import { useOutbox } from './outbox.js';
import { CirclePapers } from './papers.js';
import { Alert, Ask, Badge, Heading, MainAction, Sentences, Waiting } from './parts.js';
import { BeforeTyping, Compared, Decide, NotYet } from './second-entry.js';
import { Balance, Sheet } from './sheet.js';

export function CircleScreen({ id, ...props }: OfBoard & { id: string }): JSX.Element {
  const { board } = props;
  const { w, account, may, central, time, language } = useTools();
  const path = `elections/${board.id}/circles/${id}`;
  const loaded = useLoaded<CircleView>(path);
  const [fresh, setFresh] = useState(0);
  const circle = loaded.value;
  const bundles = useLoaded<BundlesView>(circle?.byBallots ? `${path}/bundles` : undefined, true);
  const mine = isClerkOf(account, board.id, id);
  const outbox = useOutbox();
  const editable =
    mine && (circle?.blind ? ['second-entry'] : ['open', 'returned']).includes(circle?.state ?? '');
  // Figures that the server has not taken are shown until the clerk has decided about them.
  const editing = editable || outbox.at(path) !== undefined;
  const reviewing =
    may('approve') && circle?.state === 'submitted' && !circle.enteredBy.includes(account.name);

  // Figures never change under a reviewer's eyes or a clerk's hands. For all others they follow the board.
  const newest = board.circles.find((other) => other.id === id)?.version ?? 0;
  const behind = circle !== undefined && newest > circle.version;
  const follow = behind && !editing && !reviewing && newest;
  useEffect(() => {
    if (follow) void loaded.reload();
  }, [follow, loaded.reload]);

  if (!circle) return <Waiting loaded={loaded} />;
  if (circle.byBallots && !bundles.value) return <Waiting loaded={bundles} />;
  const b = bundleWords[language];
  const list = bundles.value && (
    <Bundles path={path} circle={circle} view={bundles.value} mayOpen={editable} />
  );
  const { returned } = circle;
  const district = namesIn(board, language)('district', circle.districtName);
  const startOver = (newer: CircleView): void => {
    loaded.set(newer);
    setFresh(fresh + 1);
  };
  return (
    <>
      <Heading
        title={circle.name === circle.districtName ? district : circle.name}
        over={<Back board={board} more={district} />}
      >
        {circle.number && <span class="soft">{w.circleNumber(circle.number)}</span>}
        <Badge state={circle.state} />
        {/* A print of the first entry must not pass for the protocol that decides the differences. */}
        <CirclePapers board={board} path={path} withFigures={!circle.blind && circle.state !== 'differing'} />
        {central && <a href={`#/log/${board.id}/${id}`}>{w.log}</a>}
      </Heading>
      {returned && (
        <p class={`notice wide ${editing ? 'bad' : ''}`}>
          <b>{w.returnedBy(returned.by, time(returned.at))}</b> {returned.reason}
        </p>
      )}
      {behind && reviewing && (
        <div class="notice warning row apart" role="alert">
          {w.changedMeanwhile}
          <button type="button" onClick={loaded.reload}>
            {w.showNewest}
          </button>
        </div>
      )}
      {circle.electronic && (
        <p class={`notice wide ${circle.electronic.trial ? 'warning' : ''}`}>
          {(editing || !(circle.protocol || circle.state === 'approved') ? b.paperOnly : b.included)(
            circle.electronic.ballots,
          )}{' '}
          {circle.electronic.trial && b.isTrial}
        </p>
      )}
      {editable && <BeforeTyping path={path} circle={circle} show={startOver} />}
      {editing ? (
        <Entry
          key={fresh}
          path={path}
          circle={circle}
          newest={newest}
          bundles={bundles.value?.bundles}
          show={startOver}
          done={() => toBoard(props)}
        >
          {list}
        </Entry>
      ) : mine && circle.state === 'differing' && circle.comparison ? (
        <Decide
          key={circle.comparison.at}
          path={path}
          circle={circle}
          show={startOver}
          done={() => toBoard(props)}
        />
      ) : circle.blind ? (
        <NotYet path={path} circle={circle} show={startOver} />
      ) : (
        <Review
          {...props}
          key={circle.version}
          path={path}
          circle={circle}
          show={loaded.set}
          reviewing={reviewing}
          bundles={bundles.value?.bundles}
        >
          {list}
        </Review>
      )}
    </>
  );
}

function Review(
  props: OfBoard & {
    path: string;
    circle: CircleView;
    reviewing: boolean;
    bundles?: BundlesView['bundles'];
    children: ComponentChildren;
    show(circle: CircleView): void;
  },
): JSX.Element {
  const { board, path, circle, reviewing } = props;
  const { w, n, account, may, time, language } = useTools();
  const task = useTask();
  const { version, state, ballot, acknowledgement, changed } = circle;
  const [paperAlone, setPaperAlone] = useState(false);
  const figures = (!paperAlone && circle.protocol) || circle.figures;
  // There is no protocol until all bundles are checked.
  const bundles = circle.protocol || state === 'approved' ? undefined : props.bundles;
  const act = (action: string, reason?: string): Promise<CircleView> =>
    call('POST', `${path}/${action}`, { version, reason });
  const actAndLeave = (action: string, reason?: string): Promise<void> =>
    act(action, reason).then(() => toBoard(props));

  const now = new Map(fieldsOf(figures));
  const before = new Map(circle.returned && !paperAlone ? fieldsOf(circle.returned.figures) : now);
  // A language in which a warning was not stored has it as it reads now, or else as it was in German.
  const acknowledged = (acknowledgement?.warnings ?? []).map(({ id, text }) => ({
    ...(circle.warnings.find((now) => now.id === id)?.text ?? inEveryLanguage(() => text.de)),
    ...text,
  }));
  // More circles have come in since the clerk submitted, so there may be new ones.
  const further = circle.warnings.filter(
    ({ id }) => !acknowledgement?.warnings.some((seen) => seen.id === id),
  );
  const unchecked =
    ballot.checks?.additionalVotes &&
    figures.lists.some(
      ({ candidates, additionalVotes }) => candidates.length > 0 && additionalVotes === undefined,
    );
  const marks = new Map(
    [...(acknowledgement?.warnings ?? []), ...further].map(({ field }) => [field, 'warning']),
  );
  return (
    <div class="split">
      <div>
        {props.children}
        {circle.protocol && !circle.byBallots && (
          <label class="choice">
            <input type="checkbox" checked={paperAlone} onChange={() => setPaperAlone(!paperAlone)} />
            {bundleWords[language].paperAlone}
          </label>
        )}
        <Sheet
          sections={bundles && sortingSections(ballot, language)}
          ballot={ballot}
          figures={figures}
          marks={marks}
          cell={(field) => (
            <span>
              {before.get(field) !== now.get(field) && (
                <del title={w.before}>{n(before.get(field) ?? null)}</del>
              )}{' '}
              {n(now.get(field)!)}
            </span>
          )}
        />
      </div>
      <aside class="card" aria-label={w.check}>
        <h2>{w.check}</h2>
        {bundles ? (
          <Piles figures={figures} bundles={bundles} />
        ) : (
          <Balance ballot={ballot} figures={figures} />
        )}
        <div class="row">
          {reviewing && (
            <MainAction
              label={w.approve}
              busy={task.busy}
              onClick={() => task.run(() => actAndLeave('approve'))}
            />
          )}
          {(reviewing ||
            (state === 'differing' && may('return') && !circle.enteredBy.includes(account.name))) && (
            <Ask
              label={w.return}
              text={w.returnText}
              reason={w.reason}
              act={(why) => actAndLeave('return', why)}
            />
          )}
          {(state === 'submitted' || state === 'second-entry') &&
            isClerkOf(account, board.id, circle.id) &&
            !typedSecond(account.name, circle) && (
              <button type="button" onClick={() => task.run(() => act('withdraw').then(props.show))}>
                {w.withdraw}
              </button>
            )}
          {state === 'approved' && may('reopen') && (
            <Ask
              label={w.reopen}
              text={w.reopenText}
              reason={w.reason}
              act={(why) => actAndLeave('reopen', why)}
            />
          )}
        </div>
        <p class="note saved">
          {changed ? w.lastChange(version, changed.by, time(changed.at)) : w.nothingTyped}
          {changed && ` ${w.enteredBy(circle.enteredBy.join(', '))}`}
        </p>
        <Alert trouble={task.trouble} />
        {state === 'submitted' && may('approve') && !reviewing && <p class="notice">{w.ownEntry}</p>}
        {state === 'second-entry' && <p class="notice">{secondEntryWords[language].awaited}</p>}
        {state === 'submitted' && unchecked && <p class="notice warning">{w.noAdditionalVotes}</p>}
        {state === 'submitted' && circle.errors.length > 0 && (
          <div class="notice bad">
            <Sentences texts={circle.errors.map(({ text }) => text)} />
          </div>
        )}
        <Compared circle={circle} />
        {acknowledgement && (
          <div class="notice warning">
            <Sentences texts={acknowledged} />
            <p>
              <b>{w.clerksNote}</b> {acknowledgement.note}
            </p>
          </div>
        )}
        {further.map(({ id, text }) => (
          <p key={id} class="notice warning">
            <b>{w.warning}</b> {text[language]}
          </p>
        ))}
      </aside>
    </div>
  );
}
