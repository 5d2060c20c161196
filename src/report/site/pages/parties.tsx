// The parties, each with an address: its seats, how they were worked out, and its lists with their elected.
import type { JSX } from 'preact';
import { groupBy } from '../../../election/records.js';
import { toNumber } from '../../../exact/fraction.js';
import type { DistrictDetail, ListDetail } from '../../details.js';
import { type Working, workingIn } from '../../steps/table.js';
import { partiesStep } from '../../steps/upper.js';
import type { PartyView } from '../../view.js';
import { pageName } from '../addresses.js';
import { Subpage } from '../frame.js';
import { Figures, Party, Person, percent, useSite, Workings } from '../parts.js';
import { byStrength } from '../summary.js';

type Stand = ListDetail & { district: DistrictDetail };

export function PartiesPage(): JSX.Element {
  const { view, language, details, d } = useSite();
  const stands = details.flatMap((district) => district.lists.map((list): Stand => ({ ...list, district })));
  const lists = groupBy(stands, ({ list }) => list.party);
  const steps = view.parts
    .filter(({ upper }) => upper)
    .flatMap((part) =>
      (partiesStep(part, language, 'full')?.tables[0]?.rows ?? []).map((row) => {
        const working = workingIn(row);
        return {
          party: row.label.text,
          working: working && { ...working, subject: part.part.region ?? working.subject },
        };
      }),
    );
  const workings = groupBy(steps, ({ party }) => party);
  const views = byStrength(view).map((party, at) => (
    <Profile
      key={at}
      party={party}
      lists={lists.get(party.name) ?? []}
      workings={workings.get(party.name)?.flatMap(({ working }) => working ?? []) ?? []}
    />
  ));
  return (
    <Subpage name={pageName('parties')} title={d.parties}>
      <div class="views">{views}</div>
    </Subpage>
  );
}

function Profile({
  party,
  lists,
  workings,
}: {
  party: PartyView;
  lists: Stand[];
  workings: Working[];
}): JSX.Element {
  const { language, t, w, d, n, to } = useSite();
  const elected = lists.flatMap(({ list, candidates }) =>
    candidates.filter(({ isElected }) => isElected).map((person) => ({ list, person })),
  );
  return (
    <article id={to.anchor(party.name)}>
      <h2>
        <Party name={party.name} />
      </h2>
      <p class="notice">
        <b>{t.seatCount(party.seats)}</b>
        {` · ${w.voterShare} ${percent(toNumber(party.shares.voters), language)}`}
        {party.missedQuorum && ` · ${w.belowQuorum}`}
      </p>
      <Workings workings={workings} />
      <div class="side">
        {lists.length > 0 && (
          <Figures
            caption={d.lists}
            title={`${d.lists} · ${party.name}`}
            head={[t.district, t.candidateVotes, w.share, t.seats]}
            rows={lists.map(({ list, district }) => [
              <a key="name" href={to.page('district', district)}>
                {list.district}
              </a>,
              n(list.votes),
              percent(list.votes / (toNumber(district.district.votes) || 1), language),
              <b key="seats">{n(list.seats)}</b>,
            ])}
          />
        )}
        {elected.length > 0 && (
          <Figures
            caption={t.elected}
            title={`${t.elected} · ${party.name}`}
            head={[t.name, t.candidateVotes]}
            rows={elected.map(({ list, person }) => [
              <>
                <Person list={list} person={person} />
                <small class="note">{` ${list.district}`}</small>
              </>,
              n(person.candidate.votes),
            ])}
          />
        )}
      </div>
    </article>
  );
}
