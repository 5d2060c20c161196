// The districts at a glance, on the first page. Each leads to a page of its own.
import type { JSX } from 'preact';
import { partWords } from '../../language/words.js';
import type { DistrictDetail, ListDetail } from '../details.js';
import { candidateMark, owesSeatToGuarantee } from '../steps/decisions.js';
import type { Mark } from '../steps/table.js';
import type { ListView } from '../view.js';
import { Party, Person, Section, Sign, SignKey, useSite } from './parts.js';

/** A district with more seats shows its lists' seats as numbers only. */
const MOST_DOTS = 60;

export function Districts(): JSX.Element {
  const { view, w, details } = useSite();
  const cards = details.map((detail, at) => <Card key={at} detail={detail} />);
  return (
    <Section id="districts" title={w.districtsTitle[view.hasCandidates ? 'elected' : 'seats']}>
      <p class="lead">{w.districtsLead[view.hasCandidates ? 'elected' : 'seats']}</p>
      <div class="cards">{cards}</div>
    </Section>
  );
}

function Card({ detail }: { detail: DistrictDetail }): JSX.Element {
  const { to } = useSite();
  return (
    <article id={`district-${detail.number}`} class="card">
      <header>
        <h3>
          <a href={to.page('district', detail)}>{detail.district.name}</a>
        </h3>
        <Size detail={detail} />
      </header>
      <Winners detail={detail} />
    </article>
  );
}

export function Size({ detail: { district } }: { detail: DistrictDetail }): JSX.Element {
  const { region } = district.part;
  const seats = useSite().t.seatCount(district.seats);
  return <span class="note">{region === undefined ? seats : `${region} · ${seats}`}</span>;
}

/** Who has the district's seats, and what decided them besides the votes. */
export function Winners({ detail: { district, lists } }: { detail: DistrictDetail }): JSX.Element {
  const { view, language, unguaranteed, signs, w, n } = useSite();
  const { reason, droppedGuarantees = [] } = district.part;
  const m = partWords[language];
  // The guarantee gets a sentence instead, where it did decide a seat.
  const markOf = (list: ListView): Mark | undefined =>
    signs.get(list) === 'guarantee' ? undefined : signs.get(list);
  const seated = lists.filter(({ list }) => list.seats > 0);
  const marks = seated.flatMap(({ list }) => [
    markOf(list),
    list.elected.at(-1) && candidateMark(view, list, list.elected.at(-1)!),
  ]);
  const named = seated.some(({ list }) => list.elected.length + list.vacant > 0);
  const notes = [
    ...seated
      .filter(({ list }) => owesSeatToGuarantee(list, unguaranteed))
      .map(({ list }) => w.guaranteed(list.party)),
    ...droppedGuarantees
      .filter((list) => list.district === district.name)
      .map(({ party }) => m.droppedHere(party)),
  ];
  return (
    <>
      {reason && <p class="note">{m.reasons[reason]}</p>}
      {!named && district.seats <= MOST_DOTS && <Dots lists={seated.map(({ list }) => list)} />}
      <ul class={named ? 'winners' : 'tally'}>
        {seated.map((each) => {
          const { party, seats } = each.list;
          const mark = markOf(each.list);
          return (
            <li key={party}>
              {named ? <Party name={party} /> : party}
              {(!named || seats > 1) && <b>{` ${n(seats)}`}</b>}
              {mark && <Sign mark={mark} />}
              {named && <Elected detail={each} />}
            </li>
          );
        })}
      </ul>
      <SignKey marks={[...new Set(marks)].filter((mark) => mark !== undefined)} />
      {notes.map((note) => (
        <p key={note} class="note key">
          {note}
        </p>
      ))}
    </>
  );
}

function Elected({ detail: { list, candidates } }: { detail: ListDetail }): JSX.Element {
  const { t } = useSite();
  const names = [
    ...candidates
      .filter(({ isElected }) => isElected)
      .map((person) => <Person key={person} list={list} person={person} />),
    ...(list.vacant > 0 ? [t.vacant(list.vacant)] : []),
  ];
  return <span class="names">{names.flatMap((name, at) => [at > 0 ? ', ' : ' ', name])}</span>;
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
