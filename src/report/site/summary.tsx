import type { JSX } from 'preact';
import { compare, toNumber } from '../../exact/fraction.js';
import { series } from '../../language/format.js';
import { partWords } from '../../language/words.js';
import { describeChanges, formatChange } from '../describe/changes.js';
import { reportDecisions } from '../steps/decisions.js';
import { MARK_SIGNS } from '../steps/table.js';
import type { PartyView, ResultView } from '../view.js';
import { HalfCircle } from './half-circle.js';
import { Bar, Party, percent, type Site, useSite } from './parts.js';

export function byStrength({ parties }: ResultView): PartyView[] {
  return [...parties].sort(
    (a, b) => b.seats - a.seats || Number(b.qualified) - Number(a.qualified) || compare(b.voters, a.voters),
  );
}

/** The result in two sentences. */
export function standfirst({ view, language, w, n }: Site): string {
  const seated = byStrength(view).filter(({ seats }) => seats > 0);
  if (seated.length === 0) return partWords[language].open(view.size);
  const most = seated[0]!.seats;
  const first = seated.filter(({ seats }) => seats === most).map(({ name }) => name);
  // A party is named only with all those that have as many seats.
  const next = seated.slice(first.length, 3).filter(({ seats }) => seats !== seated[3]?.seats);
  const lead = w[first.length > 1 ? 'equallyStrong' : 'strongest'](
    series(first, language, 'and', 5),
    most,
    view.size,
  );
  const ahead =
    next.length > 0
      ? w.aheadOf(
          series(
            next.map(({ name, seats }) => `${name}\u00a0(${n(seats)})`),
            language,
          ),
        )
      : '';
  return `${lead}${ahead}. ${view.parties.length > 1 ? w.entering(seated.length, view.parties.length) : ''}`.trim();
}

export function Summary(): JSX.Element {
  const site = useSite();
  const { view, language, w } = site;
  return (
    <section id="result" aria-label={w.nav.result}>
      <div class="parliament">
        <figure>
          <HalfCircle parties={view.parties} language={language} />
          <figcaption class="note">
            {[
              w.majority(Math.floor(view.size / 2) + 1),
              ...(view.filled < view.size ? [partWords[language].open(view.size - view.filled)] : []),
            ].join(' ')}
          </figcaption>
        </figure>
        <div>
          <Standings />
          {site.changes && <p class="note changes">{describeChanges(site.changes, language)}</p>}
        </div>
      </div>
      {reportDecisions(view, language, site)
        .filter(({ idle }) => !idle)
        .map(({ mark, title, text }) => (
          <div key={text} class="notice warning decision">
            <h2>
              {mark && <span aria-hidden="true">{`${MARK_SIGNS[mark]} `}</span>}
              {title}
            </h2>
            <p>{text}</p>
          </div>
        ))}
    </section>
  );
}

function Standings(): JSX.Element {
  const { view, t, w, n, looks, changes, language } = useSite();
  const parties = byStrength(view);
  const largest = Math.max(Number.MIN_VALUE, ...parties.map(({ shares }) => toNumber(shares.voters)));
  const missed = parties.filter(({ missedQuorum }) => missedQuorum);
  const seatless = parties.filter((party) => party.seats === 0 && !missed.includes(party));
  const group = (title: string, members: PartyView[]): JSX.Element | false =>
    members.length > 0 && (
      <tbody class="missed">
        <tr>
          <th scope="rowgroup" colSpan={3}>
            {title}
          </th>
        </tr>
        {members.map(row)}
      </tbody>
    );
  const change = ({ name }: PartyView, of: 'seats' | 'share'): JSX.Element | undefined =>
    changes && <small class={`change of-${of}`}> {formatChange(changes, name, language)[of]}</small>;
  const row = (party: PartyView): JSX.Element => (
    <tr key={party.name}>
      <th scope="row">
        <Party name={party.name} linked />
      </th>
      <td class="number seats">
        {n(party.seats)}
        {change(party, 'seats')}
      </td>
      <td>
        <div class="measure">
          <span>{percent(toNumber(party.shares.voters), language)}</span>
          {change(party, 'share')}
          <Bar length={toNumber(party.shares.voters) / largest} color={looks.get(party.name)!.color} />
        </div>
      </td>
    </tr>
  );
  return (
    <table class="standings">
      <caption class="unseen">{w.byParty}</caption>
      <thead>
        <tr>
          <th scope="col">{w.party}</th>
          <th scope="col" class="number">
            {t.seats}
          </th>
          <th scope="col">{w.voterShare}</th>
        </tr>
      </thead>
      <tbody>{parties.filter(({ seats }) => seats > 0).map(row)}</tbody>
      {group(w.seatless, seatless)}
      {group(w.belowQuorum, missed)}
    </table>
  );
}
