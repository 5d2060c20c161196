// The sums of a protocol, as its table of fields gives them.
import { sumOf } from '../../exact/sum.js';
import { type Draft, FIELDS, type Sum } from '../protocol.js';

/** Null in an empty field, undefined where the protocol has no such field. */
export type Figure = number | null | undefined;

export const isKnown = (figure: Figure): figure is number => typeof figure === 'number';

/** Counts go up to 10¹⁵, so their sums need more than a double. */
export function total(figures: readonly Figure[]): bigint {
  return figures.reduce<bigint>((sum, figure) => sum + BigInt(figure ?? 0), 0n);
}

/** The figures that make up a sum. Where one of them is itself a sum and is not given, its own parts stand in. */
export function partsOf(sum: Sum, protocol: Draft, except?: string): Figure[] {
  return FIELDS.filter(({ partOf, key }) => partOf === sum && key !== except).flatMap((field): Figure[] => {
    if (field.level !== 'circle') return protocol.lists.flatMap((list) => list[field.key]);
    const figure = protocol[field.key];
    if (figure !== undefined) return [figure];
    if (field.rare) return [];
    const parts = partsOf(field.key as Sum, protocol);
    return parts.length > 0 ? parts : [undefined];
  });
}

/** The blank and the invalid ballots. */
export const voidBallots = (protocol: Draft): Figure[] =>
  partsOf('ballotsReceived', protocol, 'validBallots');

/** The sum that must come out: party votes plus empty votes against valid ballots × seats. */
export function balance(
  protocol: Draft,
  { votesPerBallot }: { votesPerBallot: number },
): { valid: bigint; due: bigint; entered: bigint } {
  const { ballotsReceived, validBallots } = protocol;
  const valid = isKnown(validBallots)
    ? BigInt(validBallots)
    : total([ballotsReceived]) - total(voidBallots(protocol));
  return { valid, due: valid * BigInt(votesPerBallot), entered: total(partsOf('lines', protocol)) };
}

/** With the numbers of ballots that follow from the others. One is empty where a figure that it needs is. */
export function completed<Kind extends Draft>(protocol: Kind): Kind {
  const full: Draft = { ...protocol };
  const fill = (key: Exclude<Sum, 'lines' | 'votes'>, parts: Figure[]): void => {
    if (full[key] !== undefined || parts.length === 0 || parts.includes(undefined)) return;
    full[key] = parts.every(isKnown) ? sumOf(parts) : null;
  };
  fill('validBallots', [full.ballotsReceived, ...voidBallots(full).map((figure) => figure && -figure)]);
  for (const key of ['unchangedBallots', 'changedBallots', 'validBallots', 'ballotsReceived'] as const)
    fill(key, partsOf(key, full));
  return full as Kind;
}
