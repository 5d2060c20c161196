import type { JSX } from 'preact';
import type { Comparison, MethodWithSeats } from '../../analysis/compare.js';
import { own } from '../../election/records.js';
import { Bar, Head, Party, percent, Section, useSite } from './parts.js';
import { byStrength } from './summary.js';

type Other = 'hagenbach-bischoff' | 'plain';

/** Hagenbach-Bischoff beside a biproportional election, and the biproportional method beside any other. */
export function OtherMethod({ comparison }: { comparison: Comparison }): JSX.Element {
  const words = useSite().w.comparison;
  const kind: Other = comparison.methods.plain ? 'plain' : 'hagenbach-bischoff';
  const law = comparison.methods.law as MethodWithSeats;
  const other = comparison.methods[kind]!;
  const outcome =
    other.seats === null
      ? words.unsettled
      : other.atMost
        ? words.tied(other.movedBetweenParties)
        : words.moved(other.movedBetweenParties);
  return (
    <Section id="comparison" title={words.title[kind]}>
      <p class="lead">{`${words.lead[kind]} ${outcome}`}</p>
      {other.seats !== null && (
        <>
          <div class="pair">
            <Seats kind={kind} other={other} />
            <Lost kind={kind} law={law} other={other} />
          </div>
          <p class="note">{words.caveat}</p>
        </>
      )}
    </Section>
  );
}

export function signed(change: number): string {
  return change > 0 ? `+${change}` : change < 0 ? `−${-change}` : '0';
}

function range(least: string, most: string): string {
  return least === most ? least : `${least} … ${most}`;
}

function Seats({ kind, other }: { kind: Other; other: MethodWithSeats }): JSX.Element {
  const { view, w, n, looks } = useSite();
  const rows = byStrength(view)
    .map(({ name, seats }) => {
      const least = own(other.partySeats, name)!;
      return { name, seats, least, most: own(other.atMost?.partySeats, name) ?? least };
    })
    .filter(({ seats, most }) => seats + most > 0);
  const widest = Math.max(1, ...rows.map(({ seats, least }) => Math.abs(least - seats)));
  return (
    <table class={other.atMost ? 'shifts ranged' : 'shifts'}>
      <caption>{w.comparison.seats}</caption>
      <Head columns={[w.party, w.comparison.actual, w.comparison.other[kind], w.comparison.difference]} />
      <tbody>
        {rows.map(({ name, seats, least, most }) => {
          const length = Math.abs(least - seats) / widest / 2;
          return (
            <tr key={name}>
              <th scope="row">
                <Party name={name} />
              </th>
              <td class="number">{n(seats)}</td>
              <td class="number">{range(n(least), n(most))}</td>
              <td>
                <div class="measure">
                  <b>{range(signed(least - seats), signed(most - seats))}</b>
                  <Bar
                    from={least < seats ? 0.5 - length : 0.5}
                    length={length}
                    color={looks.get(name)!.color}
                  />
                </div>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Lost({
  kind,
  law,
  other,
}: {
  kind: Other;
  law: MethodWithSeats;
  other: MethodWithSeats;
}): JSX.Element {
  const { view, language, w } = useSite();
  const words = w.comparison;
  const old = [law, other].find(({ rules, atMost }) => rules?.system === 'hagenbach-bischoff' && !atMost);
  const [worst] = Object.entries(old?.lostShareByDistrict ?? {}).sort(([, a], [, b]) => b - a);
  const largest = Math.max(law.lostShare, other.lostShare, 0.01);
  return (
    <div class="lost">
      <h3>{words.lost}</h3>
      {[law, other].map((method) => (
        <div key={method}>
          <p>
            <span class="figure">
              {range(
                percent(method.lostShare, language),
                percent((method.atMost ?? method).lostShare, language),
              )}
            </span>
            <b>{` ${method === law ? words.actual : words.other[kind]}`}</b>
          </p>
          <Bar length={method.lostShare / largest} color={method === law ? '#17191c' : '#85837c'} />
          <p class="note">
            {words.lostNote[method === law ? view.parts[0]!.rules.system : method.rules!.system]}
          </p>
        </div>
      ))}
      {worst && worst[1] > 0 && view.districts.length > 1 && (
        <p>{words.worst(worst[0], percent(worst[1], language))}</p>
      )}
    </div>
  );
}
