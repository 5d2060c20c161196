import type { JSX } from 'preact';
import type { Candidate } from '../../election/types.js';
import { toNumber } from '../../exact/fraction.js';
import { figureWords, partWords } from '../../language/words.js';
import { candidateMark, owesSeatToGuarantee } from '../steps/decisions.js';
import { listMarks } from '../steps/lower.js';
import type { Mark } from '../steps/table.js';
import type { DistrictView, ListView } from '../view.js';
import { Head, Party, percent, Section, Sign, SignKey, useRendered, useSite } from './parts.js';

/** A district with more seats shows its lists' seats as numbers only. */
const MOST_DOTS = 60;
/** Longer names of parties stand above their candidates, not beside them. */
const LONGEST_SIDE_NAME = 16;

type MarkedList = ListView & { mark?: Mark };

export function Districts(): JSX.Element {
  const { view, language, w } = useSite();
  const signs = listMarks(view, language);
  const longNames = view.parties.some(({ name, seats }) => seats > 0 && name.length > LONGEST_SIDE_NAME);
  const cards = useRendered(view.districts, (district, index) => (
    <District district={district} signs={signs} id={`district-${index + 1}`} />
  ));
  return (
    <Section id="districts" title={w.districtsTitle[view.hasCandidates ? 'elected' : 'seats']}>
      {view.hasCandidates && <p class="lead">{w.electedLead}</p>}
      <div
        class={!view.hasCandidates ? 'cards small' : longNames ? 'cards stacked' : 'cards'}
        dangerouslySetInnerHTML={cards}
      />
    </Section>
  );
}

function District({
  district,
  signs,
  id,
}: {
  district: DistrictView;
  signs: Map<ListView, Mark>;
  id: string;
}): JSX.Element {
  const { view, language, unguaranteed, t, w, n } = useSite();
  const { region, reason, droppedGuarantees = [] } = district.part;
  const m = partWords[language];
  const lists: MarkedList[] = district.lists
    // The guarantee gets a sentence instead, where it did decide a seat.
    .flatMap((list) =>
      list ? [{ ...list, mark: signs.get(list) === 'guarantee' ? undefined : signs.get(list) }] : [],
    )
    .sort((a, b) => b.seats - a.seats || b.votes - a.votes);
  // A long list of names spans several rows of cards, so that it leaves no gap beside it.
  const rows = Math.min(4, Math.round((district.seats + 5) / 6));
  const seated = lists.filter(({ seats }) => seats > 0);
  const followed = lists.filter(({ substitutes }) => substitutes.length > 0);
  const marks = lists.flatMap((list) => [
    list.mark,
    list.elected.at(-1) && candidateMark(view, list, list.elected.at(-1)!),
  ]);
  return (
    <article id={id} class={view.hasCandidates ? `card rows-${rows}` : 'card'}>
      <header>
        <h3>{district.name}</h3>
        <span class="note">
          {[...(region === undefined ? [] : [region]), t.seatCount(district.seats)].join(' · ')}
        </span>
      </header>
      {reason && <p class="note">{m.reasons[reason]}</p>}
      {district.seats <= MOST_DOTS && <Dots lists={seated} />}
      {seated.some(({ elected, vacant }) => elected.length + vacant > 0) ? (
        <Elected lists={seated} />
      ) : (
        <ul class="tally">
          {seated.map(({ party, seats, mark }) => (
            <li key={party}>
              {`${party} `}
              <b>{n(seats)}</b>
              {mark && <Sign mark={mark} />}
            </li>
          ))}
        </ul>
      )}
      <SignKey marks={[...new Set(marks)].filter((mark) => mark !== undefined)} />
      {seated
        .filter((list) => owesSeatToGuarantee(list, unguaranteed))
        .map(({ party }) => (
          <p key={party} class="note key">
            {w.guaranteed(party)}
          </p>
        ))}
      {droppedGuarantees
        .filter((list) => list.district === district.name)
        .map(({ party }) => (
          <p key={party} class="note key">
            {m.droppedHere(party)}
          </p>
        ))}
      {lists.length > 0 && (
        <details>
          <summary>
            {followed.length > 0 ? w.listsAndSubstitutes : w.lists}
            <span class="unseen">{w.inDistrict(district.name)}</span>
          </summary>
          <Votes lists={lists} all={toNumber(district.votes)} />
          <Unseated title={t.substitutes} lists={followed.filter(({ seats }) => seats > 0)} />
          <Unseated title={t.notElected} lists={followed.filter(({ seats }) => seats === 0)} />
          <SignKey
            marks={[
              ...new Set(
                followed.flatMap((list) =>
                  list.substitutes.flatMap((each) => candidateMark(view, list, each) ?? []),
                ),
              ),
            ].filter((mark) => !marks.includes(mark))}
          />
        </details>
      )}
    </article>
  );
}

/** A dot for each seat, in the order of the tally below. */
function Dots({ lists }: { lists: readonly ListView[] }): JSX.Element {
  const { looks } = useSite();
  return (
    <div class="dots" aria-hidden="true">
      {lists.map(({ party, seats }) => (
        <svg key={party} viewBox={`0 0 ${6 * seats - 1} 5`} width={14.4 * seats - 2.4} aria-hidden="true">
          <path d={`M2.5 2.5h0${'m6 0h0'.repeat(seats - 1)}`} stroke={looks.get(party)!.color} />
        </svg>
      ))}
    </div>
  );
}

function Elected({ lists }: { lists: readonly MarkedList[] }): JSX.Element {
  const { t } = useSite();
  return (
    <>
      <h4 class="unseen">{t.elected}</h4>
      {lists.map((list) => (
        <Ranking key={list.party} list={list} candidates={list.elected} seated />
      ))}
    </>
  );
}

function Unseated({ title, lists }: { title: string; lists: readonly MarkedList[] }): JSX.Element {
  return (
    <>
      {lists.length > 0 && <h4>{title}</h4>}
      {lists.map((list) => (
        <Ranking key={list.party} list={list} candidates={list.substitutes} />
      ))}
    </>
  );
}

function Ranking(props: {
  list: MarkedList;
  candidates: readonly Candidate[];
  seated?: boolean;
}): JSX.Element {
  const { view, language, t, n } = useSite();
  const { list, candidates, seated } = props;
  return (
    <div class="ranking">
      <div>
        <Party name={list.party} />
        {seated && list.mark && <Sign mark={list.mark} />}
      </div>
      <ol>
        {candidates.map((candidate, index) => {
          const mark = candidateMark(view, list, candidate);
          const details = figureWords[language].candidate({ ...candidate, name: '' });
          return (
            <li key={index}>
              <span>
                {candidate.name}
                {mark && <Sign mark={mark} />}
                {details && <small class="note">{` ${details}`}</small>}
              </span>
              {` ${n(candidate.votes)}`}
            </li>
          );
        })}
        {seated && list.vacant > 0 && <li>{t.vacant(list.vacant)}</li>}
      </ol>
    </div>
  );
}

function Votes({ lists, all }: { lists: readonly MarkedList[]; all: number }): JSX.Element {
  const { language, t, w, n } = useSite();
  return (
    <table>
      <Head columns={[w.party, t.votes, w.share, t.seats]} />
      <tbody>
        {lists.map(({ party, number, votes, seats, mark }) => (
          <tr key={party}>
            <th scope="row">{number === undefined ? party : `${number} ${party}`}</th>
            <td>{n(votes)}</td>
            <td>{percent(votes / (all || 1), language)}</td>
            <td>
              {n(seats)}
              {mark && <Sign mark={mark} />}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
