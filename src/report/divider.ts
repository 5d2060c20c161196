import { ROUNDING_RULES, type RoundingName, roundExactly, roundRoughly } from '../apportion/rounding.js';
import { own } from '../election/records.js';
import type { Settled } from '../election/result.js';
import type { Rounding, Rules } from '../election/rules.js';
import type { Alliance, Step } from '../election/types.js';
import { fromNumber, parseExact } from '../exact/decimal.js';
import { divide, type Fraction, fraction, multiply, ONE, toNumber } from '../exact/fraction.js';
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
  private readonly divisors = new Map<string, Divisor>();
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
    const division = this.divide(['lists', district, party], votes, divisors, seats, traits.rounding);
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
    dividend: Fraction | number,
    given: (string | undefined)[],
    seats: number,
    rounding: Rounding,
  ): Division | undefined {
    if (given.includes(undefined) || rounding === 'largest-remainder') return undefined;
    const division = new LazyDivision(
      dividend,
      this.divisor(given[0]!),
      given[1] === undefined ? undefined : this.divisor(given[1]),
      rounding,
    );
    const { min, max } = division.rounded();
    if (this.drawn.size > 0 && this.drawn.has(JSON.stringify(entry))) division.decidedBy = 'lot';
    else if (seats > max) division.decidedBy = 'minimum';
    else if (seats < min) division.decidedBy = 'maximum';
    else if (min < max) division.decidedBy = 'tie-break';
    return division;
  }

  private divisor(text: string): Divisor {
    if (!this.divisors.has(text)) {
      const exact = parseExact(text);
      this.divisors.set(text, { text, exact, rough: exact ? toNumber(exact) : Number.NaN });
    }
    return this.divisors.get(text)!;
  }
}

/** One that is a square root has neither an exact nor a rough value. */
interface Divisor {
  text: string;
  exact?: Fraction;
  rough: number;
}

/** Far more than the error of a quotient in doubles. */
const DOUBT = 1e-13;

/** An election can have half a million divisions, of which a report shows few. So their terms are not kept. */
class LazyDivision implements Division {
  decidedBy: Division['decidedBy'];
  private text: string | undefined;

  constructor(
    private readonly amount: Fraction | number,
    private readonly first: Divisor,
    private readonly second: Divisor | undefined,
    readonly rounding: RoundingName,
  ) {}

  get dividend(): Fraction {
    return typeof this.amount === 'number' ? fromNumber(this.amount) : this.amount;
  }

  get divisors(): string[] {
    return this.second ? [this.first.text, this.second.text] : [this.first.text];
  }

  get quotient(): Fraction {
    const [first, second] = [this.first.exact, this.second ? this.second.exact : ONE];
    // Divisors that are square roots are multiplied as squares.
    const product =
      first && second
        ? multiply(first, second)
        : rootOf(this.divisors.map((text) => parseSquare(text)!).reduce(multiply));
    return divide(this.dividend, product);
  }

  get shown(): string {
    this.text ??= showQuotient(this.quotient, this.rounding);
    return this.text;
  }

  rounded(): { min: number; max: number } {
    const rule = ROUNDING_RULES[this.rounding];
    const rough =
      typeof this.amount === 'number' ? this.amount / this.first.rough / (this.second?.rough ?? 1) : 0;
    const [min, max] = [roundRoughly(rule, rough * (1 - DOUBT)), roundRoughly(rule, rough * (1 + DOUBT))];
    return rough > 0 && min === max ? { min, max } : roundExactly(rule, this.quotient);
  }
}
