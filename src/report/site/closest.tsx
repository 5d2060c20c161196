import type { JSX } from 'preact';
import type { CandidateRace, ClosestRaces, VoteChange } from '../../analysis/margins/types.js';
import { signed } from './comparison.js';
import { Figures, Party, Section, useSite } from './parts.js';

/** Without margins, the section says that they were not worked out. */
export function Closest({ margins }: { margins?: ClosestRaces }): JSX.Element {
  const words = useSite().w.closest;
  const lead = !margins ? words.skipped : margins.closestSeats.length === 0 ? words.none : words.lead;
  return (
    <Section id="closest" title={words.title}>
      <p class="lead">{lead}</p>
      {margins && margins.closestSeats.length > 0 && (
        <ol class="changes">
          {margins.closestSeats.map((change, index) => (
            <Change key={index} change={change} />
          ))}
        </ol>
      )}
      {margins && margins.closestCandidates.length > 0 && <Races races={margins.closestCandidates} />}
    </Section>
  );
}

function Change({ change }: { change: VoteChange }): JSX.Element {
  const { t, w, n } = useSite();
  const { district, party, direction, votes, moves } = change;
  const crossings = moves.quorum.map(({ party, qualified }) =>
    w.closest[qualified ? 'reaches' : 'misses'](party),
  );
  const totals = moves.parties.map(({ party, from, to }) => `${party}\u00a0${signed(to - from)}`);
  return (
    <li>
      <p>
        <span class="figure">{n(votes)}</span>
        {` ${w.closest[direction](votes)} `}
        <b>{w.closest.forList(t.working.inDistrict(party, district))}</b>
      </p>
      <ul>
        {chain(change).map((name) => (
          <li key={name}>
            <span>{`${name} `}</span>
            {moves.lists
              .filter((list) => list.district === name)
              .sort((a, b) => b.to - b.from - (a.to - a.from))
              .map(({ party, from, to }) => (
                <span key={party}>
                  <Party name={party} />
                  {`\u00a0${signed(to - from)} `}
                </span>
              ))}
          </li>
        ))}
      </ul>
      <p class="note">
        {[
          ...crossings,
          totals.length > 0 ? w.closest.totals(totals.join(', ')) : w.closest.sameStrength,
        ].join(' ')}
      </p>
    </li>
  );
}

/** The districts in the order of events: a party that loses a seat in one makes up for it in the next. */
function chain({ district, moves }: VoteChange): string[] {
  const order = new Set([district]);
  for (const name of order) {
    const losers = moves.lists.filter((list) => list.district === name && list.to < list.from);
    for (const list of moves.lists) {
      if (list.to > list.from && losers.some(({ party }) => party === list.party)) order.add(list.district);
    }
  }
  const moved = new Set(moves.lists.map((list) => list.district));
  return [...new Set([...order, ...moved])].filter((name) => moved.has(name));
}

function Races({ races }: { races: readonly CandidateRace[] }): JSX.Element {
  const { t, w, n } = useSite();
  const words = w.closest;
  return (
    <div class="races">
      <Figures
        caption={words.candidates}
        title={words.candidates}
        head={[words.list, words.votesAhead, words.lastElected, words.firstSubstitute]}
        rows={races.map(({ district, party, elected, substitute, lead }) => [
          t.working.inDistrict(party, district),
          n(lead),
          elected.name,
          substitute.name,
        ])}
      />
    </div>
  );
}
