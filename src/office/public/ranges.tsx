// The picture of a projection, for the public page and for staff. It has no half circle: that is the result's.

import type { JSX } from 'preact';
import type { ProjectedParty, Range } from '../../analysis/projection/types.js';
import { translate } from '../../election/names.js';
import { own } from '../../election/records.js';
import type { Election } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import { colon } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { glossaryWords, officeProjectionWords, projectionWords } from '../../language/words.js';
import { capitalised } from '../../language/writing.js';
import {
  describeContenders,
  describeCounted,
  formatChance,
  formatSeatRange,
  formatShareRange,
} from '../../report/describe/projection.js';
import { looksIn } from '../../report/site/colors.js';
import type { ShownOutlook } from '../workflow/previous.js';

export const RANGES_STYLE = `
.projection { max-width: 54rem; margin-bottom: 1.25rem; padding: 1rem clamp(.6rem, 2.5vw, 1.5rem); border: 2px dashed var(--mark); border-radius: var(--radius); background: var(--paper); }
.projection h2 { color: var(--mark); }
.projection table { width: 100%; margin-bottom: .9rem; table-layout: fixed; }
.projection :is(th, td) { padding: .35rem clamp(.25rem, 1vw, .6rem); overflow-wrap: anywhere; }
.projection thead :nth-child(1) { width: 30%; }
.projection thead :nth-child(2) { width: clamp(3.6rem, 8vw, 5rem); }
.projection thead :nth-child(4) { width: 24%; }
.projection td.number { font-weight: 600; }
.projection small { display: block; color: var(--ink-soft); font-size: .75rem; font-weight: 400; }
.projection svg { display: block; width: 100%; height: 2.1rem; overflow: visible; }
.projection .axis { stroke: var(--rule); }
.projection .likely { stroke: var(--ink); stroke-width: 1; }
.projection :is(.axis, .likely, polygon) { vector-effect: non-scaling-stroke; }
.projection details { margin: 0; padding: 0; }
.projection ul { margin: .5rem 0 0; padding-left: 1.1rem; font-size: .875rem; }
`;

interface Props extends ShownOutlook, Pick<Election, 'names'> {
  parties: readonly { name: string; color?: string }[];
  language: Language;
}

export function Ranges({ parties, names, language, ...outlook }: Props): JSX.Element {
  const { projection, history } = translate(outlook, { names }, language);
  const [m, w] = [projectionWords[language], officeProjectionWords[language]];
  const Term = capitalised(glossaryWords[language]);
  const looks = looksIn(parties, { names }, language);
  const rows = Object.entries(projection.parties).sort(
    ([, a], [, b]) => b.seats - a.seats || b.share - a.share,
  );
  const most = Math.max(...rows.map(([, { seatRange }]) => seatRange[1]));
  const bands = rows.map(([name]) =>
    history.map(({ circles, seats }) => ({
      part: circles / projection.counted.of,
      range: own(seats, name)!,
    })),
  );
  const edges = (band: Band): number[] => band.flatMap(({ range }) => range);
  // One scale for all parties, so that a wide band is always an unsure party.
  const height = 1 + Math.max(...bands.map((band) => Math.max(...edges(band)) - Math.min(...edges(band))));
  const size = sumOf(rows, ([, { seats }]) => seats);
  const open = sumOf(projection.open, ({ seats }) => seats);
  return (
    <section class="projection" aria-label={m.title}>
      <h2>{m.title}</h2>
      <p>{`${describeCounted(projection.counted, language)} ${w.caution} ${m.ranges}`}</p>
      {projection.draws.deadEnds > 0 && <p class="note">{m.deadEnds(projection.draws.deadEnds)}</p>}
      <table>
        <thead>
          <tr>
            <th>{`${Term.politicalParty}, ${glossaryWords[language].voterShare}`}</th>
            <th class="number">{Term.seats}</th>
            <th>{m.columns.range}</th>
            <th>{w.narrowing}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, party], index) => {
            const color = looks.get(name)?.color;
            const band = bands[index]!;
            return (
              <tr key={name}>
                <th scope="row">
                  {name}
                  <small>{formatShareRange(party.shareRange, language)}</small>
                  {party.quorum < 0.995 && <small>{w.quorum(formatChance(party.quorum))}</small>}
                </th>
                <td class="number">{formatSeatRange(party.seatRange)}</td>
                <td>
                  <Bar party={party} most={most} color={color} label={w.likely(party.seats)} />
                </td>
                <td>
                  <svg role="img" viewBox={`0 0 100 ${height}`} preserveAspectRatio="none">
                    <title>
                      {w.narrowed(formatSeatRange(band[0]!.range), formatSeatRange(party.seatRange))}
                    </title>
                    <line class="axis" x2="100" y1={height / 2} y2={height / 2} />
                    <polygon points={outline(band, height)} fill={color} fill-opacity=".45" stroke={color} />
                  </svg>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p class="note">{w.legend}</p>
      <details>
        <summary>{m.open}</summary>
        <p class="note">{open > 0 ? m.openMeaning(open, size) : m.noneOpen}</p>
        <ul>
          {projection.open.map((each) => (
            <li key={each.district}>
              <b>{`${each.district} (${each.seats})${colon(language)}`}</b>
              {describeContenders(each, language)}
            </li>
          ))}
        </ul>
      </details>
    </section>
  );
}

function Bar(props: { party: ProjectedParty; most: number; color?: string; label: string }): JSX.Element {
  const { seats, seatRange } = props.party;
  const [low, high] = seatRange;
  return (
    <svg role="img" viewBox={`0 0 ${props.most + 1} 10`} preserveAspectRatio="none">
      <title>{props.label}</title>
      <rect y="4" width={low} height="2" fill={props.color} fill-opacity=".35" />
      <rect x={low} y="2" width={high - low + 1} height="6" fill={props.color} />
      <line class="likely" x1={seats + 0.5} x2={seats + 0.5} y1="0.5" y2="9.5" />
    </svg>
  );
}

type Band = { part: number; range: Range }[];

/** Along the upper ends of the ranges and back along the lower, around the middle of the picture. */
function outline(band: Band, height: number): string {
  const edges = band.flatMap(({ range }) => range);
  const top = (Math.max(...edges) + Math.min(...edges) + height) / 2;
  const point = (part: number, seats: number): string => `${(100 * part).toFixed(1)},${top - seats}`;
  return [
    ...band.map(({ part, range }) => point(part, range[1] + 0.25)),
    ...band.toReversed().map(({ part, range }) => point(part, range[0] - 0.25)),
  ].join(' ');
}
