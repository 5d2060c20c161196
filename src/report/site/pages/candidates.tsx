// A district's candidates, each with an address. The style shows only the one that the address names.
import type { JSX } from 'preact';
import { NO_HEADING } from '../../../election/protocol.js';
import { fromNumber } from '../../../exact/decimal.js';
import { subtract } from '../../../exact/fraction.js';
import { sumOf } from '../../../exact/sum.js';
import { ballotWords, figureWords } from '../../../language/words.js';
import { formatVotes } from '../../describe/division.js';
import type { CandidateDetail, DistrictDetail } from '../../details.js';
import { candidateMark } from '../../steps/decisions.js';
import type { ListView } from '../../view.js';
import { pageName } from '../addresses.js';
import { Subpage } from '../frame.js';
import { numberOf, Party, type Site, useSite } from '../parts.js';

export function CandidatesPage({ detail }: { detail: DistrictDetail }): JSX.Element {
  const people = detail.lists.flatMap(({ list, candidates }) =>
    candidates.map((person) => ({ list, person })),
  );
  const views = people.map((each, at) => <Profile key={at} district={detail} {...each} />);
  return (
    <Subpage name={pageName('candidates', detail)} title={useSite().d.candidates} within={detail}>
      <div class="views">{views}</div>
    </Subpage>
  );
}

function Profile(props: { district: DistrictDetail; list: ListView; person: CandidateDetail }): JSX.Element {
  const site = useSite();
  const { view, language, t, d, n, to } = site;
  const { district, list, person } = props;
  const { candidate, rank, isElected, byCircle, sources } = person;
  const about = [
    ...numberOf(list, site),
    figureWords[language].candidate({ ...candidate, name: '' }),
    candidate.occupation,
    candidate.residence,
  ];
  const mark = candidateMark(view, list, candidate);
  const standing = isElected
    ? d.elected
    : list.seats > 0
      ? d.substitute(rank! - list.elected.length)
      : d.notElected;
  return (
    <article id={to.anchor(person)}>
      <h2>{candidate.name}</h2>
      <p>
        <Party name={list.party} linked />
        {about.filter(Boolean).map((text) => ` · ${text}`)}
      </p>
      <p class={isElected ? 'notice good' : 'notice'}>
        {rank && <b>{`${standing} `}</b>}
        {[
          d.votes(n(candidate.votes), candidate.votes),
          ...(rank
            ? [d.rank(rank, list.elected.length + list.substitutes.length), marginOf(site, list, person)]
            : []),
          ...(mark ? [`${t.decidedBy[mark]}.`] : []),
        ].join(' ')}
      </p>
      <div class="side">
        {sources && (
          <Votes
            title={d.bySource}
            subject={d.ballots}
            rows={[
              [d.unchanged, candidate.votes - sumOf(Object.values(sources))],
              ...Object.entries(sources)
                .filter(([, votes]) => votes > 0)
                .sort(([, a], [, b]) => b - a)
                .map(([heading, votes]): [string, number] => [
                  heading === NO_HEADING
                    ? d.noHeading
                    : heading === list.party
                      ? d.changed(heading)
                      : heading,
                  votes,
                ]),
            ]}
          />
        )}
        {byCircle && byCircle.length > 1 && (
          <Votes
            title={d.byMunicipality}
            subject={ballotWords[language].municipality}
            rows={district.circles.map(({ name }, at) => [name, byCircle[at]!])}
          />
        )}
      </div>
    </article>
  );
}

/** The votes that someone lacked or had to spare, against their own list. */
function marginOf(
  { d, language }: Site,
  list: ListView,
  { candidate, rival, isElected }: CandidateDetail,
): string {
  if (!rival) return list.seats > 0 ? d.unrivalled : d.seatless;
  const [ahead, behind] = isElected ? [candidate, rival] : [rival, candidate];
  const gap = formatVotes(subtract(fromNumber(ahead.votes), fromNumber(behind.votes)), language);
  return d[isElected ? 'spare' : 'lacking'](gap, rival.name);
}

/** Plainer than `Figures`, since a canton has thousands of these. */
function Votes({
  title,
  subject,
  rows,
}: {
  title: string;
  subject: string;
  rows: [string, number][];
}): JSX.Element {
  const { t, n } = useSite();
  return (
    <table class="pairs">
      <caption>{title}</caption>
      <thead>
        <tr>
          <th scope="col">{subject}</th>
          <th scope="col">{t.candidateVotes}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, votes]) => (
          <tr key={name}>
            <td>{name}</td>
            <td>{n(votes)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
