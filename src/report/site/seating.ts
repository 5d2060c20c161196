// The geometry of the half circle. The centre is at (0, 0), y grows downwards, and angles run
// from 0 on the left to π on the right.
import { sumOf } from '../../exact/sum.js';

export const OUTER = 300;
export const INNER = 126;
/** Labels are laid out for the largest size that the stylesheet gives them. */
const LABEL_SIZE = 24;

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export function polar(radius: number, angle: number): Point {
  return { x: tenths(-radius * Math.cos(angle)), y: tenths(-radius * Math.sin(angle)) };
}

function tenths(value: number): number {
  return Math.round(value * 10) / 10;
}

/** Every seat from left to right, in the fewest rows that leave as much room along a row as between rows. */
export function placeSeats(size: number): { seats: Point[]; radius: number } {
  for (let rows = 1; ; rows++) {
    const pitch = Math.min((OUTER - INNER) / rows, 62);
    const radii = Array.from({ length: rows }, (_, row) => OUTER - pitch * (row + 0.5));
    const length = sumOf(radii, (radius) => Math.PI * radius);
    if (length / size < pitch * 0.88) continue;

    const seats: { radius: number; angle: number }[] = [];
    let before = 0;
    for (const radius of radii) {
      before += Math.PI * radius;
      const count = Math.round((size * before) / length) - seats.length;
      // A single row may be sparse. Its seats then stand in the middle of their wedges.
      const margin = Math.max(Math.asin(pitch / 2 / radius), rows === 1 ? Math.PI / 2 / count : 0);
      for (let seat = 0; seat < count; seat++) {
        const along = count === 1 ? 0.5 : seat / (count - 1);
        seats.push({ radius, angle: margin + along * (Math.PI - 2 * margin) });
      }
    }
    seats.sort((a, b) => a.angle - b.angle || b.radius - a.radius);
    return {
      seats: seats.map(({ radius, angle }) => polar(radius, angle)),
      radius: tenths(0.42 * Math.min(pitch, length / size)),
    };
  }
}

export interface Wedge {
  from: number;
  to: number;
  /** The label's length, in characters. */
  letters: number;
}

export interface Label extends Point {
  anchor: 'start' | 'middle' | 'end';
  box: Box;
  /** A line to the rim, where the label had to stand further out. */
  leader?: { from: Point; to: Point };
}

/** A place outside the rim for each wedge's label; none where there is no room. */
export function placeLabels(wedges: readonly Wedge[]): (Label | undefined)[] {
  const span = ({ from, to }: Wedge): number => to - from;
  const widestFirst = [...wedges.keys()].sort((a, b) => span(wedges[b]!) - span(wedges[a]!));
  // Wide wedges can give way to narrow ones, but none should lose its label to them.
  const attempts = [widestFirst.toReversed(), widestFirst].map((order) => placeInOrder(wedges, order));
  const worth = (labels: (Label | undefined)[]): number =>
    sumOf(labels, (label, index) => (label ? span(wedges[index]!) ** 2 * (label.leader ? 0.99 : 1) : 0));
  return attempts[worth(attempts[0]!) > worth(attempts[1]!) ? 0 : 1]!;
}

function placeInOrder(wedges: readonly Wedge[], order: readonly number[]): (Label | undefined)[] {
  const labels: (Label | undefined)[] = wedges.map(() => undefined);
  const taken: Box[] = [];
  for (const index of order) {
    const { from, to, letters } = wedges[index]!;
    // Towards the end of a wide wedge, a label would seem to name the next one.
    const shifts = [0, 0.12, -0.12, 0.25, -0.25, ...(to - from < 0.3 ? [0.45, -0.45] : [])];
    const angles = shifts.map((shift) => from + (0.5 + shift) * (to - from));
    const label = [0, LABEL_SIZE + 2]
      .flatMap((lift) =>
        angles.flatMap((angle) => labelsAt(angle, letters, lift)).sort((a, b) => overhang(a) - overhang(b)),
      )
      .find((each) => boxesOf(each).every((box) => taken.every((other) => !overlap(box, other))));
    if (label) taken.push(...boxesOf(label));
    labels[index] = label;
  }
  return labels;
}

/** At the sides a label leads away from the rim; near the top it may also stand across its place. */
function labelsAt(angle: number, letters: number, lift: number): Label[] {
  const width = letters * LABEL_SIZE * 0.52;
  const { x, y } = polar(OUTER + 18 + 8 * Math.sin(angle) + lift, angle);
  const outwards = x < 0 ? 'end' : 'start';
  const leader =
    lift > 0 ? { from: polar(OUTER + 9, angle), to: polar(OUTER + 12 + lift, angle) } : undefined;
  return (Math.abs(x) < 50 ? (['middle', outwards] as const) : ([outwards] as const)).map((anchor) => {
    const left = x - { start: 0, middle: width / 2, end: width }[anchor];
    return {
      x,
      y,
      anchor,
      leader,
      box: { left, right: left + width, top: y - LABEL_SIZE / 2, bottom: y + LABEL_SIZE / 2 },
    };
  });
}

/** How far a label reaches past the usual width, which makes the whole figure smaller. */
function overhang({ box }: Label): number {
  return Math.max(0, Math.max(-box.left, box.right) - OUTER - 85);
}

function boxesOf({ box, leader }: Label): Box[] {
  if (!leader) return [box];
  const [xs, ys] = [
    [leader.from.x, leader.to.x],
    [leader.from.y, leader.to.y],
  ];
  return [
    box,
    { left: Math.min(...xs) - 2, right: Math.max(...xs) + 2, top: Math.min(...ys), bottom: Math.max(...ys) },
  ];
}

function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
