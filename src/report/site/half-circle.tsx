import type { JSX } from 'preact';
import { sumOf } from '../../exact/sum.js';
import { colon, formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { glossaryWords } from '../../language/words.js';
import { partyLooks } from './colors.js';
import { INNER, OUTER, placeLabels, placeSeats, polar } from './seating.js';

/** A larger parliament is drawn as solid wedges. */
const MOST_DOTS = 800;
const LONGEST_LABEL = 12;
const INK = '#17191c';

export interface HalfCircleProps {
  /** All parties, also those without a seat, so that colours agree with `partyLooks(parties)`. */
  parties: readonly { name: string; original?: string; seats: number; color?: string }[];
  language: Language;
  /** For a file of its own, which must itself say that it is a rehearsal or a draft. */
  file?: { marks: string[] };
}

/** The parliament, a dot for each seat, with the parties named along the rim. Styled by BASE_STYLE. */
export function HalfCircle({ parties, language, file }: HalfCircleProps): JSX.Element {
  const looks = partyLooks(parties);
  const n = (value: number): string => formatNumber(value, language);
  const size = sumOf(parties, ({ seats }) => seats);
  let taken = 0;
  const wedges = parties
    .filter(({ seats }) => seats > 0)
    .sort((a, b) => looks.get(a.name)!.place - looks.get(b.name)!.place)
    .map(({ name, seats }) => {
      const first = taken;
      taken += seats;
      // "List 1: 3", not "List 1 3".
      const short = shorten(name).replace(/\d$/, `$&${colon(language).trimEnd()}`);
      const [from, to] = [(Math.PI * first) / size, (Math.PI * taken) / size];
      return { name, short, seats, first, from, to, letters: widthOf(`${short} ${n(seats)}`) };
    });
  const labels = placeLabels(wedges);
  const dots = size > 0 && size <= MOST_DOTS ? placeSeats(size) : undefined;
  const half = Math.ceil(
    Math.max(OUTER + 12, ...labels.flatMap((at) => (at ? [-at.box.left, at.box.right] : []))),
  );
  const top = Math.floor(Math.min(-OUTER - 40, ...labels.map((at) => (at ? at.box.top - 2 : 0))));
  const marks = file?.marks.join(' · ');
  const height = (marks ? 44 : 12) - top;
  const unit = glossaryWords[language][size === 1 ? 'seat' : 'seats'];

  return (
    <svg
      class="half-circle"
      viewBox={`${-half} ${top} ${2 * half} ${height}`}
      {...(file && {
        xmlns: 'http://www.w3.org/2000/svg',
        width: 2 * half,
        height,
        'font-family': 'Arial, sans-serif',
        'font-size': 17,
      })}
      role="img"
      aria-label={`${n(size)} ${unit}${colon(language)}${wedges.map(({ name, seats }) => `${name} ${n(seats)}`).join(', ')}`}
    >
      {wedges.map(({ name, short, seats, first, from, to }, index) => {
        const label = labels[index];
        const gap = Math.min(0.006, (to - from) / 4);
        return (
          <g key={name} fill={looks.get(name)!.color}>
            <title>{`${name}${colon(language)}${n(seats)}`}</title>
            <path d={band(dots ? OUTER + 6 : INNER, OUTER + 9, from + gap, to - gap)} />
            {dots?.seats.slice(first, first + seats).map(({ x, y }) => (
              <circle key={`${x} ${y}`} cx={x} cy={y} r={dots.radius} />
            ))}
            {label?.leader && (
              <path
                d={`M${label.leader.from.x} ${label.leader.from.y}L${label.leader.to.x} ${label.leader.to.y}`}
                stroke={looks.get(name)!.color}
                stroke-width="1.5"
              />
            )}
            {label && (
              <text x={label.x} y={label.y} dy=".35em" text-anchor={label.anchor} fill={INK}>
                {`${short} `}
                <tspan font-weight="700">{n(seats)}</tspan>
              </text>
            )}
          </g>
        );
      })}
      <text class="size" font-size="68" font-weight="700" y="-34" text-anchor="middle">
        {n(size)}
      </text>
      <text class="unit" y="-4" text-anchor="middle">
        {unit}
      </text>
      {marks && (
        <text y="34" text-anchor="middle" font-weight="700">
          {marks}
        </text>
      )}
    </svg>
  );
}

/** A party's colour, to stand before its name. An image, so that it needs no inline style and prints. */
export function Swatch({ color }: { color: string }): JSX.Element {
  return (
    <svg class="swatch" viewBox="0 0 2 2" aria-hidden="true">
      <circle cx="1" cy="1" r="1" fill={color} />
    </svg>
  );
}

/** In small letters, and enough for a wide font such as DejaVu Sans, since the reader's is not known. */
function widthOf(label: string): number {
  return sumOf([...label], (letter) => (/[\p{Lu}\d&…mw]/u.test(letter) ? 1.4 : letter === ' ' ? 0.6 : 1));
}

function shorten(name: string): string {
  const letters = [...name];
  return letters.length > LONGEST_LABEL
    ? `${letters
        .slice(0, LONGEST_LABEL - 1)
        .join('')
        .trimEnd()}…`
    : name;
}

function band(inner: number, outer: number, from: number, to: number): string {
  const at = (radius: number, angle: number): string => Object.values(polar(radius, angle)).join(' ');
  return `M${at(outer, from)}A${outer} ${outer} 0 0 1 ${at(outer, to)}L${at(inner, to)}A${inner} ${inner} 0 0 0 ${at(inner, from)}Z`;
}
