// Shows the arithmetic of a fault. Nothing is decided here.
import type { Quorum } from '../election/rules.js';
import { parseExact, toFixed } from '../exact/decimal.js';
import { compare, type Fraction, floor } from '../exact/fraction.js';
import { rootOf } from '../exact/root.js';
import type { FaultWords } from '../language/words.js';
import type { Divisor, Share } from './findings.js';
import type { Bounds } from './variations/bounds.js';
import { square, type Threshold } from './variations/roundings.js';

type Sentence = (m: FaultWords) => string;

/** A party's share of the votes or voters that a quorum is measured in. */
export interface Standing {
  kind: keyof Quorum;
  part: Fraction;
  whole: Fraction;
  percent: Fraction;
}

/** To some places, without zeros after the last that counts. */
export function figure(value: Fraction, places = 2): string {
  return toFixed(value, places).replace(/\.?0*$/, '');
}

export function wrongQuorum(
  qualifies: boolean,
  votes: Fraction,
  standings: Standing[],
  quorum: Quorum,
): Sentence {
  return (m) =>
    [
      qualifies ? m.qualifies : votes.n > 0n ? m.missesQuorum : m.noVotes,
      ...standings.map(({ kind, part, whole, percent }) =>
        m.share(kind, figure(part), figure(whole), toFixed(percent, 4, 'cut'), quorum[kind]!),
      ),
    ].join(' ');
}

export function wrongQuotient(
  { weight, seats }: Share,
  divisors: readonly Divisor[],
  squared: Fraction,
  threshold: Threshold,
  { least, most }: Bounds,
): Sentence {
  const quotient = rootOf(squared);
  const whole = Number(floor(quotient));
  const due = whole + Number(whole < 1e9 && compare(squared, threshold(whole + 1)) > 0);
  // Places enough to show on which side of the missed threshold the quotient lies.
  const side = seats > least && compare(squared, threshold(seats)) < 0 ? -1 : 1;
  const missed = threshold(side < 0 ? seats : seats + 1);
  let places = 2;
  while (places < 50 && compare(square(parseExact(toFixed(quotient, places))!), missed) !== side) places++;
  const terms = [figure(weight, Math.max(places, 4)), ...divisors.map(({ text }) => text)];
  return (m) => m.quotient(terms, toFixed(quotient, places), Math.min(Math.max(due, least), most), seats);
}
