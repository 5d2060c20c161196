import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { own } from '../../election/records.js';
import type { Localized } from '../../language/language.js';
import { officeProjectionWords } from '../../language/words.js';
import { describeCounted, describeNoProjection } from '../../report/describe/projection.js';
import { UPLOAD_MEGABYTES } from '../http/limits.js';
import type { ProjectionView } from '../http/routes/projection.js';
import { Ranges } from '../public/ranges.js';
import { REPLAYED } from '../workflow/names.js';
import { Back, type OfBoard } from './board.js';
import { call, encodeFiles, type Loaded, useLoaded, useTask } from './client.js';
import { useTools } from './context.js';
import { Alert, Ask, Field, Heading, Sentences, sent, Waiting } from './parts.js';

const REPLAY = { step: 8, playStep: 2, milliseconds: 2000 };

export function ProjectionScreen({ board, live }: OfBoard): JSX.Element {
  const { language, may, central } = useTools();
  const w = officeProjectionWords[language];
  const loaded = useLoaded<ProjectionView>(`elections/${board.id}/projection`, true);
  const view = loaded.value;
  if (!view) return <Waiting loaded={loaded} />;
  const { projection, previous, fault, version } = view;
  const counting = board.approvedCount < board.circleCount;
  const show = async (): Promise<void> =>
    loaded.set(
      await call('POST', `elections/${board.id}/show-projection`, { version, public: !view.public }),
    );
  return (
    <>
      <Heading title={w.projection} over={<Back board={board} />} />
      <Alert trouble={loaded.trouble} />
      {board.id === REPLAYED && central && counting && <Replay board={board} live={live} />}
      {!previous && <p>{w.needsPrevious}</p>}
      {previous && counting && (
        <div class="card">
          <div class="row apart">
            <p role="status">{view.public && board.publications === 0 ? w.isPublic : w.isPrivate}</p>
            {may('show-projection') && board.publications === 0 && (
              <Ask
                label={view.public ? w.hide : w.show}
                text={view.public ? w.hideText : w.showText}
                act={show}
              />
            )}
          </div>
        </div>
      )}
      {fault && <p class="notice bad">{fault[language]}</p>}
      {previous && !counting && (
        <p class="notice">
          {w.counted} <a href={`#/elections/${board.id}`}>{board.title}</a>
        </p>
      )}
      {previous && board.state === 'setup' && <p>{w.notOpen}</p>}
      {view.pending && !projection && <p class="soft">{w.working}</p>}
      {projection &&
        ('parties' in projection ? (
          <Ranges
            projection={projection}
            history={view.history}
            parties={view.parties}
            names={board.names}
            language={language}
          />
        ) : (
          <p class="notice">{`${describeCounted(projection.counted, language)} ${describeNoProjection(projection, language)}`}</p>
        ))}
      {(previous || may('set-previous')) && <Previous election={board.id} view={view} loaded={loaded} />}
    </>
  );
}

function Previous(props: {
  election: string;
  view: ProjectionView;
  loaded: Loaded<ProjectionView>;
}): JSX.Element {
  const { election, view, loaded } = props;
  const { previous, version } = view;
  const { language, may, w: office } = useTools();
  const w = officeProjectionWords[language];
  const task = useTask();
  const [read, setRead] = useState<Localized[]>([]);
  const names = view.parties.map(({ name }) => name);
  const old = Object.keys(previous?.standing.parties ?? {});
  const ended = old.filter((party) => !names.includes(party) || own(previous?.successors, party));
  const put = async (fields: object): Promise<void> => {
    const answer = await call<ProjectionView>('PUT', `elections/${election}/previous`, {
      version,
      ...fields,
    });
    setRead(answer.notices ?? []);
    loaded.set(answer);
  };
  const upload = async (fields: FormData): Promise<void> =>
    put({
      files: await encodeFiles(fields.getAll('files') as File[], UPLOAD_MEGABYTES.setup),
      parliament: String(fields.get('parliament')).trim() || undefined,
    });
  const succeed = (fields: FormData): Promise<void> => {
    const heirs = fields.getAll('heir');
    return put({
      successors: Object.fromEntries(ended.map((party, at) => [party, heirs[at]]).filter(([, heir]) => heir)),
    });
  };
  return (
    <section class="card" aria-label={w.previous}>
      <h2>{w.previous}</h2>
      {previous && <p>{w.summary(previous.municipalities, old.length, previous.standing.title)}</p>}
      <Sentences texts={[...read, ...(view.projection?.notices ?? [])]} />
      <Alert trouble={task.trouble} />
      {may('set-previous') && previous && ended.length > 0 && (
        <form key={version} onSubmit={sent((fields) => task.run(() => succeed(fields)))}>
          {ended.map((party) => (
            <Field key={party} label={w.successorOf(party)}>
              {(link) => (
                <select {...link} name="heir">
                  <option value="">{w.noSuccessor}</option>
                  {names.map((name) => (
                    <option key={name} value={name} selected={own(previous.successors, party) === name}>
                      {name}
                    </option>
                  ))}
                </select>
              )}
            </Field>
          ))}
          <p>
            <button type="submit" aria-busy={task.busy}>
              {w.saveSuccessors}
            </button>
          </p>
        </form>
      )}
      {may('set-previous') && (
        <form onSubmit={sent((fields) => task.run(() => upload(fields)))}>
          <Field label={w.files} hint={w.filesHint}>
            {(link) => <input {...link} name="files" type="file" multiple required />}
          </Field>
          <Field label={office.whichElection} hint={office.whichElectionHint}>
            {(link) => <input {...link} name="parliament" maxLength={200} />}
          </Field>
          <button type="submit" class={previous ? undefined : 'primary'} aria-busy={task.busy}>
            {previous ? w.replace : w.add}
          </button>
        </form>
      )}
      {may('set-previous') && previous && (
        <div class="row apart">
          <p class="note">{w.changeHides}</p>
          <Ask
            label={w.remove}
            text={w.removeText}
            act={async () =>
              loaded.set(await call('POST', `elections/${election}/remove-previous`, { version }))
            }
          />
        </div>
      )}
    </section>
  );
}

const replay = (approved: number): Promise<unknown> => call('POST', 'rehearsal/replay', { approved });

/** For the rehearsal's bar. */
export function ReplayButton(): JSX.Element {
  const w = officeProjectionWords[useTools().language].replay;
  const task = useTask();
  const start = async (): Promise<void> => {
    await replay(0);
    location.hash = `#/elections/${REPLAYED}/projection`;
  };
  return (
    <>
      <button type="button" aria-busy={task.busy} onClick={() => task.run(start)}>
        {w.start}
      </button>
      <Alert trouble={task.trouble} />
    </>
  );
}

function Replay({ board, live }: OfBoard): JSX.Element {
  const { language, w: office } = useTools();
  const w = officeProjectionWords[language].replay;
  const task = useTask();
  const [playing, setPlaying] = useState(false);
  const { approvedCount, circleCount } = board;
  const advance = (circles: number): Promise<void> =>
    task.run(() => replay(approvedCount + circles).then(live.reload));
  useEffect(() => {
    const timer = playing ? setTimeout(advance, REPLAY.milliseconds, REPLAY.playStep) : undefined;
    return () => clearTimeout(timer);
  }, [playing, approvedCount]);
  return (
    <div class="card">
      <div class="row apart">
        <p>{`${w.about} ${office.progress(approvedCount, circleCount)}`}</p>
        <div class="row">
          <button type="button" aria-busy={task.busy} onClick={() => advance(REPLAY.step)}>
            {w.next(REPLAY.step)}
          </button>
          <button type="button" onClick={() => setPlaying(!playing)}>
            {playing ? w.pause : w.play}
          </button>
        </div>
      </div>
      <Alert trouble={task.trouble} />
    </div>
  );
}
