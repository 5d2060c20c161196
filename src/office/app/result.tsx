import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { changesSince } from '../../analysis/changes.js';
import { translate } from '../../election/names.js';
import type { CompleteResult, Result } from '../../election/result.js';
import { colon } from '../../language/format.js';
import type { Localized } from '../../language/language.js';
import { bindingWords, figureWords, versionWords } from '../../language/words.js';
import { describeChanges, formatChange } from '../../report/describe/changes.js';
import { formatAmount, formatVoterShare } from '../../report/describe/division.js';
import { describeDrawnLot } from '../../report/describe/lots.js';
import { describeParts } from '../../report/describe/parts.js';
import { fileFor } from '../../report/edition.js';
import { partyLooks } from '../../report/site/colors.js';
import { HalfCircle, Swatch } from '../../report/site/half-circle.js';
import { translateView, viewResult } from '../../report/view.js';
import type { ProjectionView } from '../http/routes/projection.js';
import type { Board } from '../http/views.js';
import { addressOf } from '../workflow/names.js';
import { publishedLots } from '../workflow/published-lots.js';
import { Back, type OfBoard, Outlook } from './board.js';
import { call, useLoaded } from './client.js';
import { Closest } from './closest.js';
import { useTools } from './context.js';
import { Delivery } from './delivery.js';
import { FaultyVersions } from './faulty-versions.js';
import { Gazette } from './gazette.js';
import { useKept } from './leaving.js';
import { DeadEnd, LotForm, SubstituteLots } from './lot.js';
import { Drafts } from './papers.js';
import { Ask, Badge, Heading, Scroll, Sentences, Waiting } from './parts.js';
import { BindingOf, Recount } from './recount.js';
import { CorrectedNames } from './setup.js';
import { Shifts } from './shifts.js';

export function ResultScreen({ board, live }: OfBoard): JSX.Element {
  const { w, may, time, language } = useTools();
  const { id, state, version, lots } = board;
  const decided = !['setup', 'counting', 'ready', 'discarded'].includes(state);
  // The version in the address makes a new result load, and hides the old one until it has.
  const loaded = useLoaded<Result>(decided ? `elections/${id}/result?version=${version}` : undefined);
  const result = loaded.value;
  const notices = useLoaded<{ code: string; text: Localized }[]>(
    decided ? `elections/${id}/notices?version=${version}` : undefined,
  );
  const v = versionWords[language];
  const [chosen, setComparison] = useState<boolean>();
  const comparison = chosen ?? board.comparison !== false;
  // The board follows the server, so the version on the screen need not be the one whose draft was read.
  const [read, setRead] = useKept<{ version: number; publications: number }>(`draft/${id}`);
  const unread = read?.publications === board.publications && read.version !== version;
  const outdated = notices.value?.some(({ code }) => code === 'outdated-result');
  const faulty = state === 'published' && board.versions.at(-1)!.faults !== undefined;
  const final = publishedLots(lots, board.versions);
  const act = async (action: string, fields?: object): Promise<void> =>
    live.set(await call('POST', `elections/${id}/${action}`, { version, ...fields }));
  const record = may('record-lot') ? (lot: object) => act('record-lot', lot) : undefined;
  const next = board.publications + 1;
  const noted = notices.value && notices.value.length > 0 && (
    <div class="notice warning">
      {state !== 'published' && <b>{w.beforePublishing}</b>}
      <Sentences texts={notices.value.map(({ text }) => text)} />
    </div>
  );
  return (
    <>
      <Heading title={w.allocation} over={<Back board={board} />}>
        <Badge state={state} />
      </Heading>
      {board.staticFault && <p class="notice bad">{board.staticFault[language]}</p>}
      <FaultyVersions board={board} />
      {state !== 'published' && board.bindings?.at(-1)?.number === board.publications && (
        <p class="notice warning">{bindingWords[language].replacing(board.publications)}</p>
      )}
      {state === 'counting' && <p>{w.stillCounting}</p>}
      {!decided ? <Outlook board={board} live={live} /> : !result && <Waiting loaded={loaded} />}
      {result && (notices.value ? noted : <Waiting loaded={notices} />)}
      {(outdated || faulty) && may('allocate') && (
        <p>
          <Ask label={v.allocateAgain} text={v.allocateAgainText} act={() => act('allocate')} />
        </p>
      )}
      {result?.status === 'lot-required' && (
        <LotForm key={version} tie={result} lots={lots} record={record} />
      )}
      {result?.status === 'no-solution' && <DeadEnd result={result} />}
      {result?.status === 'complete' && (
        <div class={`card outlook ${state}`}>
          <div class="row apart">
            <p role="status">{state === 'published' ? w.publishedAs(board.publications) : w.verified}</p>
            {state === 'allocated' && may('publish') && notices.value && !unread && !outdated && (
              <Ask
                key={version}
                main
                label={w.publish(next)}
                text={w.publishText}
                act={() => act('publish', { comparison })}
              >
                {noted}
              </Ask>
            )}
            {state === 'published' && (
              <a
                class="button primary"
                href={`/results/${addressOf(board)}/${fileFor('index.html', language, board)}`}
                target="_blank"
                rel="noopener"
              >
                {w.publicPage}
              </a>
            )}
          </div>
          {state === 'allocated' && may('publish') && (
            <label class="choice">
              <input type="checkbox" checked={comparison} onChange={() => setComparison(!comparison)} />
              {w.withComparison}
            </label>
          )}
          {state === 'allocated' && unread && (
            <p class="notice warning" role="alert">
              {v.draftChanged}
            </p>
          )}
          {state === 'allocated' && (
            <Drafts
              board={board}
              comparison={comparison}
              onRead={() => setRead({ version, publications: board.publications })}
            />
          )}
        </div>
      )}
      {result?.status === 'complete' &&
        state === 'allocated' &&
        (board.publications > 0 || board.recounts) && <Shifts board={board} />}
      {result?.status === 'complete' && <Closest board={board} election={result.election} />}
      {(decided || state === 'ready') && may('recount') && (
        <div class="card">
          <Recount board={board} act={act} />
        </div>
      )}
      {result?.status === 'complete' && (
        <SubstituteLots key={version} result={result} published={state === 'published'} record={record} />
      )}
      {lots.length > 0 && (
        <section class="card">
          <div class="row apart">
            <h2>{w.recordedLots}</h2>
            {may('annul-lots') && decided && lots.length > final && (
              <Ask
                label={w.annulLots}
                text={final > 0 ? `${w.annulText} ${v.annulNewer}` : w.annulText}
                reason={w.reason}
                act={(reason) => act('annul-lots', { reason })}
              />
            )}
          </div>
          <ul>
            {lots.map((lot, index) => (
              <li key={index}>
                {describeDrawnLot(lot, language)} {w.drawn(lot.drawnBy, time(lot.drawnAt))}{' '}
                {index < final && <b>{v.lotPublished}</b>}
              </li>
            ))}
          </ul>
          {state !== 'published' && board.publications > 0 && <p class="note">{w.lotsStay}</p>}
        </section>
      )}
      {result?.status === 'complete' && (
        <Gazette board={board} hasElected={Object.keys(result.elected ?? {}).length > 0} />
      )}
      {result?.status === 'complete' && <Delivery board={board} />}
      <CorrectedNames board={board} />
      {result?.status === 'complete' && <Seats election={id} result={result} />}
      {board.versions.length > 0 && <Versions board={board} act={act} />}
    </>
  );
}

function Seats({ election, result }: { election: string; result: CompleteResult }): JSX.Element {
  const { w, n, language } = useTools();
  const view = useMemo(() => translateView(viewResult(result), language), [result, language]);
  const looks = partyLooks(view.parties);
  const previous = useLoaded<ProjectionView>(`elections/${election}/projection`).value?.previous;
  const changes = useMemo(
    () =>
      previous &&
      translate(changesSince(previous.standing, result, previous.successors), result.election, language),
    [previous, result, language],
  );
  const change = (party: string, of: 'seats' | 'share'): JSX.Element | undefined =>
    changes && <small class="change"> {formatChange(changes, party, language)[of]}</small>;
  const seated = [...view.parties.keys()].filter((party) => view.parties[party]!.seats > 0);
  return (
    <>
      {describeParts(view.result, language).map(({ title, text }) => (
        <section key={title} class="card">
          <h2>{title}</h2>
          <p>{text}</p>
        </section>
      ))}
      <div class="card overview">
        <HalfCircle parties={view.parties} language={language} />
        <table>
          <thead>
            <tr>
              <th>{w.party}</th>
              <th class="number">{w.voters}</th>
              <th class="number">{w.share}</th>
              <th class="number">{w.seats}</th>
            </tr>
          </thead>
          <tbody>
            {view.parties.map(({ name, voters, shares, seats, missedQuorum }) => (
              <tr key={name}>
                <th scope="row">
                  <Swatch color={looks.get(name)!.color} />
                  {name} {missedQuorum && <small>{w.belowQuorum}</small>}
                </th>
                <td class="number">{formatAmount(voters, language, 0)}</td>
                <td class="number">
                  {formatVoterShare(shares.voters, language)}
                  {change(name, 'share')}
                </td>
                <td class="number strong">
                  {n(seats)}
                  {change(name, 'seats')}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {changes && <p class="note wide">{describeChanges(changes, language)}</p>}
      <Scroll label={w.seatsByDistrict}>
        <table class="card matrix full">
          <caption>{w.seatsByDistrict}</caption>
          <thead>
            <tr>
              <th>{w.district}</th>
              {[w.seats, ...seated.map((party) => view.parties[party]!.name)].map((name, column) => (
                <th key={column} class="number">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {view.districts.map(({ name, seats, lists }) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td class="number strong">{n(seats)}</td>
                {seated.map((party) => (
                  <td key={party} class={lists[party]?.seats ? 'number' : 'number soft'}>
                    {n(lists[party]?.seats ?? null)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroll>
      {view.hasCandidates && (
        <section class="card">
          <h2>{w.elected}</h2>
          <dl class="elected">
            {view.districts.map(({ name, lists }) => (
              <div key={name}>
                <dt>{name}</dt>
                {lists.flatMap((list) =>
                  [
                    ...(list?.elected.map(
                      (person) =>
                        `${figureWords[language].candidate(person)} (${list.party}, ${n(person.votes)})`,
                    ) ?? []),
                    ...(list?.vacant ? [w.vacant(list.party, list.vacant)] : []),
                  ].map((line, place) => <dd key={`${list!.party} ${place}`}>{line}</dd>),
                )}
              </div>
            ))}
          </dl>
        </section>
      )}
    </>
  );
}

function Versions({
  board,
  act,
}: {
  board: Board;
  act(action: string, fields: object): Promise<void>;
}): JSX.Element {
  const { w, time, language } = useTools();
  return (
    <section class="card">
      <h2>{w.versions}</h2>
      <ul>
        {board.versions.toReversed().map(({ number, by, at, chainHead, corrections }) => (
          <li key={number}>
            <a href={`/results/${addressOf(board)}/v${number}/${fileFor('index.html', language, board)}`}>
              {w.version(number)}
            </a>
            {` · ${by}, ${time(at)} · `}
            <a href={`/results/${addressOf(board)}/v${number}/${fileFor('protocol.pdf', language, board)}`}>
              {w.protocol}
            </a>
            <BindingOf board={board} act={act} number={number} />
            {corrections.map(({ circle, reason }, index) => (
              <div key={index}>{`${circle}${colon(language)}${reason}`}</div>
            ))}
            <div class="note">
              {w.chainHead + colon(language)}
              <code>{chainHead.hash}</code>
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
