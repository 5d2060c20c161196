// A district's municipalities, each with an address, beside the district and the whole election.
import type { JSX } from 'preact';
import type { CircleProtocol, Protocol } from '../../../election/protocol.js';
import { toNumber } from '../../../exact/fraction.js';
import { sumOf } from '../../../exact/sum.js';
import { ballotWords, figureWords } from '../../../language/words.js';
import { turnoutOf } from '../../ballots.js';
import type { DistrictDetail } from '../../details.js';
import { pageName } from '../addresses.js';
import { Subpage } from '../frame.js';
import { Figures, Party, Person, percent, useSite } from '../parts.js';

const MOST_CANDIDATES = 10;

interface Props {
  detail: DistrictDetail;
  /** The sum of all districts. */
  whole: Protocol;
}

export function MunicipalitiesPage({ detail, whole }: Props): JSX.Element {
  const title = ballotWords[useSite().language].byMunicipality;
  const views = detail.circles.map((circle, at) => <Municipality key={at} {...{ circle, detail, whole }} />);
  return (
    <Subpage name={pageName('municipalities', detail)} title={title} within={detail}>
      <div class="views">{views}</div>
    </Subpage>
  );
}

function Municipality({ circle, detail, whole }: Props & { circle: CircleProtocol }): JSX.Element {
  const { view, language, t, w, d, n, to } = useSite();
  const b = ballotWords[language];
  const levels = [circle, detail.sum, whole];
  const heads = [d.here, t.district, d.overall];
  const counts = [
    ...(['eligibleVoters', 'ballotsReceived'] as const).map((key) => [
      figureWords[language].fields[key],
      ...levels.map((level) => (level[key] === undefined ? undefined : n(level[key]))),
    ]),
    [b.turnoutColumn, ...levels.map((level) => turnoutOf(level, language))],
  ].filter(([, here]) => here !== undefined);

  const [inCircle, inDistrict] = [sumOf(circle.lists, ({ votes }) => votes), toNumber(detail.district.votes)];
  const overall = new Map(view.parties.map(({ name, shares }) => [name, toNumber(shares.voters)]));
  const lists = detail.lists
    .flatMap(({ list }) =>
      circle.lists.filter(({ party }) => party === list.party).map(({ votes }) => ({ list, votes })),
    )
    .sort((a, b) => b.votes - a.votes);
  const at = detail.circles.indexOf(circle);
  const people = detail.lists
    .flatMap(({ list, candidates }) =>
      candidates.map((person) => ({ list, person, votes: person.byCircle?.[at] ?? 0 })),
    )
    .filter(({ votes }) => votes > 0)
    .sort((a, b) => b.votes - a.votes)
    .slice(0, MOST_CANDIDATES);
  return (
    <article id={to.anchor(circle)}>
      <h2>{circle.name}</h2>
      {circle.counted === false && <p class="notice warning">{d.uncounted}</p>}
      <div class="side">
        {lists.length > 0 && (
          <div>
            <Figures
              caption={d.lists}
              title={`${d.lists} · ${circle.name}`}
              head={[w.party, t.candidateVotes, ...heads]}
              rows={lists.map(({ list, votes }) => [
                <Party key="name" name={list.party} linked />,
                n(votes),
                <b key="share">{percent(votes / (inCircle || 1), language)}</b>,
                percent(list.votes / (inDistrict || 1), language),
                percent(overall.get(list.party) ?? 0, language),
              ])}
            />
            <p class="note">{d.sharesNote}</p>
          </div>
        )}
        {counts.length > 0 && (
          <Figures
            caption={b.title}
            title={`${b.title} · ${circle.name}`}
            head={[undefined, ...heads]}
            rows={counts}
          />
        )}
        {people.length > 0 && (
          <Figures
            caption={d.mostVotesHere}
            title={`${d.mostVotesHere} · ${circle.name}`}
            head={[t.name, t.candidateVotes]}
            rows={people.map(({ list, person, votes }) => [
              <>
                <Person list={list} person={person} />
                <small class="note">{` ${list.party}`}</small>
              </>,
              n(votes),
            ])}
          />
        )}
      </div>
    </article>
  );
}
