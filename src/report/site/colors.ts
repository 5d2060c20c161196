import { namesIn } from '../../election/names.js';
import type { Election } from '../../election/types.js';
import type { Language } from '../../language/language.js';
import { withoutAccents } from '../../language/spelling.js';

/** Swiss parties as they sit, from left to right: their names in the national languages, and their usual colour. */
const SWISS_PARTIES: readonly (readonly [names: string, color: string])[] = [
  ['pda|pop|pst|partei der arbeit', '#8f1d1d'],
  ['al|alternative liste', '#a3195b'],
  ['sp|ps|spgb|juso|sozialdemokratische|parti socialiste|partito socialista', '#e0332f'],
  ['grune|grunen|gp|gps|gb|alg|alternative|verts|vert e s|verdi|verda|greens', '#86c232'],
  ['csp|pcs', '#1b9aa0'],
  ['glp|jglp|pvl|grunliberale|grunliberalen|vert liberaux', '#96900f'],
  ['evp|jevp|pev|evangelische volkspartei', '#f5ca1b'],
  ['mitte|centre|centro|cvp|jcvp|pdc|ppd', '#f28a1a'],
  ['bdp|pbd', '#d9b25f'],
  ['fdp|plr|prd|pld|jungfreisinnige|freisinnige', '#2b6cb8'],
  ['ldp|lps', '#6fa8dc'],
  ['svp|jsvp|udc|schweizerische volkspartei', '#1f6b3a'],
  ['edu|jedu|udf', '#9a5aa8'],
  ['lega', '#7d8fc4'],
  ['sd|schweizer demokraten', '#7a5236'],
];

// Paul Tol's "bright" and "muted" schemes, which stay apart for colour-blind readers.
const PALETTE =
  '#4477aa #ee6677 #228833 #ccbb44 #66ccee #aa3377 #332288 #44aa99 #882255 #999933 #777777'.split(' ');
const SHADES = [0, 1, 2, 3, 4]
  .flatMap((step) => PALETTE.map((base) => shade(base, step)))
  .map((color) => [color, toRgb(color)] as const);

export interface PartyLook {
  /** As `#rrggbb`. */
  color: string;
  /** The place in the half circle, from 0 on the left. */
  place: number;
}

/**
 * A colour and a place for each party. A colour that is set wins; then comes the usual one of a Swiss
 * party, in shades for its lists after the strongest; the rest get colours far from all those taken.
 * Swiss parties sit from left to right, the others after them in the order given.
 */
export function partyLooks(
  parties: readonly { name: string; original?: string; color?: string; seats?: number }[],
): Map<string, PartyLook> {
  // By the name in the document, so that a party looks the same in every language.
  const families = parties.map(({ name, original = name }) => swissParty(original));
  const seats = parties.map((party) => party.seats ?? 0);
  const colors = parties.map(({ color }, index) => {
    if (color) return toHex(toRgb(color));
    const family = families[index]!;
    if (family === SWISS_PARTIES.length) return undefined;
    const kin = [...parties.keys()].filter((other) => families[other] === family);
    return shade(SWISS_PARTIES[family]![1], kin.sort((a, b) => seats[b]! - seats[a]!).indexOf(index));
  });
  const taken = colors.filter((color) => color !== undefined);
  const seating = [...parties.keys()].sort((a, b) => families[a]! - families[b]!);
  return new Map(
    parties.map(({ name }, index) => {
      const color = colors[index] ?? freeColor(taken);
      if (!colors[index]) taken.push(color);
      return [name, { color, place: seating.indexOf(index) }];
    }),
  );
}

/** The same looks, under the parties' names in a language. */
export function looksIn(
  parties: readonly { name: string; color?: string }[],
  election: Pick<Election, 'names'>,
  language: Language,
): Map<string, PartyLook> {
  const shown = namesIn(election, language);
  return new Map([...partyLooks(parties)].map(([name, look]) => [shown('party', name), look]));
}

/** The party named first, as SP in "SP & Grüne", or the table's length for none. */
function swissParty(name: string): number {
  const letters = withoutAccents(name);
  const words = ` ${letters.replace(/[^a-z]+/g, ' ')} `;
  let best = { family: SWISS_PARTIES.length, at: Number.POSITIVE_INFINITY };
  for (const [family, [names]] of SWISS_PARTIES.entries()) {
    const at = words.search(new RegExp(` (?:${names}) `));
    if (at >= 0 && at < best.at) best = { family, at };
  }
  return best.family;
}

function freeColor(taken: readonly string[]): string {
  const others = taken.slice(-40).map(toRgb);
  let best = { color: PALETTE[0]!, gap: -1 };
  for (const [color, rgb] of SHADES) {
    const gap = others.reduce((least, other) => Math.min(least, distance(rgb, other)), Infinity);
    if (gap > 60) return color;
    if (gap > best.gap) best = { color, gap };
  }
  return best.color;
}

function distance(one: readonly number[], other: readonly number[]): number {
  return Math.hypot(one[0]! - other[0]!, one[1]! - other[1]!, one[2]! - other[2]!);
}

/** Step 0 is the colour itself; then lighter and darker in turn. */
function shade(color: string, step: number): string {
  const weight = 0.62 * (1 - 0.45 ** Math.ceil(step / 2));
  return toHex(toRgb(color).map((part) => part + ((step % 2 === 1 ? 255 : 0) - part) * weight));
}

function toRgb(color: string): number[] {
  const digits = color.length === 4 ? color.replace(/[\da-f]/gi, '$&$&') : color;
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16));
}

function toHex(rgb: readonly number[]): string {
  return `#${rgb.map((part) => Math.round(part).toString(16).padStart(2, '0')).join('')}`;
}
