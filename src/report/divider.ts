import { ROUNDING_RULES, roundExactly } from '../apportion/rounding.js';
import { own } from '../election/records.js';
import type { Settled } from '../election/result.js';
import type { Rounding, Rules } from '../election/rules.js';
import type { Alliance, Step } from '../election/types.js';
import { fromNumber, parseExact } from '../exact/decimal.js';
import { divide, type Fraction, fraction, multiply } from '../exact/fraction.js';
import { parseSquare, rootOf } from '../exact/root.js';
import type { Traits } from './procedures.js';
import { showQuotient } from './quotient.js';

/** One division that a reader can repeat: dividend ÷ divisors = quotient, so seats. */
export interface Division {
  dividend: Fraction;
  /** Exactly as published. */
  divisors: string[];
  quotient: Fraction;
  /** The quotient with places enough that its rounding is evident. */
  shown: string;
  rounding: Rounding;
  /** Why the seats are not simply the rounded quotient. `tie-break` is that of the old system. */
  decidedBy?: 'lot' | 'guarantee' | 'minimum' | 'maximum' | 'tie-break';
}

/** Makes the divisions of each step from a result's divisors. */
export class Divider {
  private readonly drawn = new Set<string>();

  private readonly alliances: Map<string, Alliance[] | undefined>;

  constructor(private readonly result: Settled) {
    this.alliances = new Map(result.election.districts.map(({ name, alliances }) => [name, alliances]));
    for (const { step, tied } of result.lots ?? []) {
      for (const { district, party } of tied) this.drawn.add(JSON.stringify([step, district, party]));
    }
  }

  district(name: string, population: number | undefined, seats: number, rules: Rules): Division | undefined {
    if (population === undefined) return undefined;
    return this.divide(
      ['districts', name, undefined],
      fraction(population),
      [this.result.divisors?.allocation],
      seats,
      rules.rounding.districts,
    );
  }

  party(name: string, voters: Fraction, seats: number, rules: Rules): Division | undefined {
    return this.divide(
      ['parties', undefined, name],
      voters,
      [this.result.divisors?.electionKey],
      seats,
      rules.rounding.parties,
    );
  }

  list(district: string, party: string, votes: number, seats: number, traits: Traits): Division | undefined {
    if (!traits.rounding) return undefined;
    const { districts, parties } = this.result.divisors ?? {};
    const divisors = [traits.allied ? this.allianceDivisor(district, party) : own(districts, district)];
    if (traits.upper) divisors.push(own(parties, party));
    const division = this.divide(
      ['lists', district, party],
      fromNumber(votes),
      divisors,
      seats,
      traits.rounding,
    );
    if (division?.decidedBy === 'minimum') division.decidedBy = 'guarantee';
    return division;
  }

  /** The divisor of the innermost alliance that holds a list, or the district's for a lone list. */
  private allianceDivisor(district: string, party: string): string | undefined {
    const { divisors = {} } = this.result;
    const alliance = this.alliances.get(district)?.find((members) => members.flat().includes(party));
    if (!alliance) return own(divisors.districts, district);
    const members =
      (alliance.find((member) => Array.isArray(member) && member.includes(party)) as string[] | undefined) ??
      alliance.flat();
    return own(divisors.alliances, district)?.find(
      ({ parties }) => parties.length === members.length && parties.includes(party),
    )?.divisor;
  }

  private divide(
    entry: [Step, string?, string?],
    dividend: Fraction,
    given: (string | undefined)[],
    seats: number,
    rounding: Rounding,
  ): Division | undefined {
    if (given.includes(undefined) || rounding === 'largest-remainder') return undefined;
    const divisors = given as string[];
    const exact = divisors.map(parseExact);
    // Divisors that are square roots are multiplied as squares.
    const product = exact.includes(undefined)
      ? rootOf(divisors.map((text) => parseSquare(text)!).reduce(multiply))
      : (exact as Fraction[]).reduce(multiply);
    const quotient = divide(dividend, product);
    const division: Division = {
      dividend,
      divisors,
      quotient,
      shown: showQuotient(quotient, rounding),
      rounding,
    };
    const { min, max } = roundExactly(ROUNDING_RULES[rounding], quotient);
    if (this.drawn.size > 0 && this.drawn.has(JSON.stringify(entry))) division.decidedBy = 'lot';
    else if (seats > max) division.decidedBy = 'minimum';
    else if (seats < min) division.decidedBy = 'maximum';
    else if (min < max) division.decidedBy = 'tie-break';
    return division;
  }
}
