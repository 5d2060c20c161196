import type { JSX } from 'preact';
import { NO_HEADING } from '../../../election/protocol.js';
import { sumOf } from '../../../exact/sum.js';
import { balancesOf, bestDraws, type Flows, flowsOf } from '../../panachage.js';
import { pageName } from '../addresses.js';
import { Subpage } from '../frame.js';
import { Figures, Party, Person, Section, useSite } from '../parts.js';

/** Of more parties, those that gave and got most are shown. */
const MOST_PARTIES = { picture: 14, table: 30 };
const MOST_CANDIDATES = 20;

export function PanachagePage(): JSX.Element {
  const { view, details, withPanachage, t, w, d, n } = useSite();
  const p = d.panachage;
  const flows = flowsOf(withPanachage, 'voters');
  const standing = new Set(withPanachage.flatMap(({ lists }) => lists.map(({ list }) => list.party)));
  const parties = view.parties.map(({ name }) => name).filter((name) => standing.has(name));
  const contested = details.filter((each) => each.lists.length > 1 || withPanachage.includes(each));
  const draws = bestDraws(withPanachage, MOST_CANDIDATES);
  const whole = (amount: number): string => n(Math.round(amount));
  const signed = (amount: number): string =>
    `${amount >= 0.5 ? '+' : amount < -0.5 ? '−' : ''}${whole(Math.abs(amount))}`;
  return (
    <Subpage name={pageName('panachage')} title={p.title}>
      <p class="lead">{`${p.lead} ${p.inVoters}`}</p>
      {withPanachage.length < contested.length && (
        <p class="notice warning">{p.partial(withPanachage.length, contested.length)}</p>
      )}
      <Section id="flows" title={p.flows}>
        <Picture flows={flows} parties={parties} />
        <Matrix flows={flows} parties={parties} />
      </Section>
      <Section id="draws" title={p.draws}>
        <div class="side">
          <Figures
            caption={d.parties}
            title={d.parties}
            head={[w.party, p.received, p.given, p.balance]}
            rows={balancesOf(flows, parties).map(({ party, received, given }) => [
              <Party key="name" name={party} linked />,
              whole(received),
              whole(given),
              <b key="balance">{signed(received - given)}</b>,
            ])}
          />
          {draws.length > 0 && (
            <div>
              <Figures
                caption={d.candidates}
                title={d.candidates}
                head={[t.name, t.candidateVotes, p.perThousand]}
                rows={draws.map(({ list: { list }, person, votes, perThousand }) => [
                  <>
                    <Person list={list} person={person} />
                    <small class="note">{` ${list.party} · ${list.district}`}</small>
                  </>,
                  n(votes),
                  <b key="rate">{whole(perThousand)}</b>,
                ])}
              />
              <p class="note">{p.perThousandNote}</p>
            </div>
          )}
        </div>
      </Section>
      <p class="after">
        <a href="panachage.csv" download="panachage.csv">
          {p.download}
        </a>
      </p>
    </Subpage>
  );
}

/** In their given order. */
function busiest(flows: Flows, parties: readonly string[], most: number): string[] {
  const balances = balancesOf(flows, parties).sort((a, b) => b.given + b.received - a.given - a.received);
  const shown = new Set(balances.slice(0, most).map(({ party }) => party));
  return parties.filter((party) => shown.has(party));
}

/** A row for the heading of the ballots, and a column for the list that got their votes. */
export function Matrix({ flows, parties }: { flows: Flows; parties: readonly string[] }): JSX.Element {
  const { d, n } = useSite();
  const shown = busiest(flows, parties, MOST_PARTIES.table);
  const headings = [...shown, ...(flows.has(NO_HEADING) ? [NO_HEADING] : [])];
  return (
    <>
      <Figures
        title={d.panachage.flows}
        head={[d.panachage.fromTo, ...shown.map((party) => <Party key={party} name={party} />)]}
        rows={headings.map((heading) => [
          heading === NO_HEADING ? d.noHeading : <Party key={heading} name={heading} />,
          ...shown.map((party) =>
            party === heading ? '–' : n(Math.round(flows.get(heading)?.get(party) ?? 0)),
          ),
        ])}
      />
      {shown.length < parties.length && <p class="note">{d.panachage.busiest(shown.length)}</p>}
    </>
  );
}

/** Each party has a row of this height on both sides, so that its name can stand beside the picture as text. */
const ROW = 100;

/** Ribbons from the ballots' lists on the left to the lists that gained on the right. The table has the figures. */
function Picture({ flows, parties }: { flows: Flows; parties: readonly string[] }): JSX.Element | null {
  const { looks, d, n } = useSite();
  const shown = busiest(flows, parties, MOST_PARTIES.picture).sort(
    (a, b) => looks.get(a)!.place - looks.get(b)!.place,
  );
  const flow = (from: string, to: string): number => flows.get(from)?.get(to) ?? 0;
  const given = shown.map((from) => sumOf(shown, (to) => flow(from, to)));
  const received = shown.map((to) => sumOf(shown, (from) => flow(from, to)));
  const largest = Math.max(...given, ...received);
  if (!(largest > 0)) return null;
  const scale = (0.9 * ROW) / largest;
  const tops = (sums: number[]): number[] => sums.map((sum, row) => (row + 0.5) * ROW - (sum * scale) / 2);
  const [left, right] = [tops(given), tops(received)];
  const y = (value: number): string => value.toFixed(1);

  const ends = [given, received].flatMap((sums, side) =>
    tops(sums).map((top, row) => (
      <rect
        key={`${side} ${row}`}
        x={side * 96}
        y={y(top)}
        width="4"
        height={y(sums[row]! * scale)}
        fill={looks.get(shown[row]!)!.color}
      />
    )),
  );
  const ribbons = shown.flatMap((from, source) =>
    shown.flatMap((to, target) => {
      const height = flow(from, to) * scale;
      if (height === 0) return [];
      const [a, b] = [left[source]!, right[target]!];
      [left[source], right[target]] = [a + height, b + height];
      const curve = (start: number, end: number, x: number): string =>
        `C50 ${y(start)} 50 ${y(end)} ${x} ${y(end)}`;
      return [
        <path
          key={`${source} ${target}`}
          d={`M4 ${y(a)}${curve(a, b, 96)}V${y(b + height)}${curve(b + height, a + height, 4)}Z`}
          fill={looks.get(from)!.color}
        >
          <title>{`${from} → ${to} · ${n(Math.round(flow(from, to)))}`}</title>
        </path>,
      ];
    }),
  );
  const names = (title: string, sums: number[]): JSX.Element => (
    <ul aria-label={title}>
      {shown.map((party, row) => (
        <li key={party}>
          <b>{party}</b>
          {` ${n(Math.round(sums[row]!))}`}
        </li>
      ))}
    </ul>
  );
  return (
    <figure class="flows">
      <span class="note">{d.panachage.given}</span>
      <span class="note">{d.panachage.received}</span>
      {names(d.panachage.given, given)}
      <div>
        <svg
          viewBox={`0 0 100 ${ROW * shown.length}`}
          preserveAspectRatio="none"
          role="img"
          aria-label={d.panachage.picture}
        >
          {ribbons}
          {ends}
        </svg>
      </div>
      {names(d.panachage.received, received)}
      {shown.length < parties.length && (
        <figcaption class="note">{d.panachage.busiest(shown.length)}</figcaption>
      )}
    </figure>
  );
}
