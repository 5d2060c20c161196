// An explanation in sentences, free of any layout.

import type { Correction, Explanation, HandStep, Trials } from '../../analysis/explain/types.js';
import type { CheckedElection } from '../../election/check.js';
import { electionOfResult } from '../../election/parts.js';
import { own } from '../../election/records.js';
import type { Result } from '../../election/result.js';
import type { Entry, Step } from '../../election/types.js';
import { parseExact } from '../../exact/decimal.js';
import { compare, fraction, multiply } from '../../exact/fraction.js';
import { parseSquare } from '../../exact/root.js';
import { sumOf } from '../../exact/sum.js';
import { formatNumber, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { explainWords, ruleWords } from '../../language/words.js';
import { formatAmount } from '../describe/division.js';
import { describeEntries, describeEntry } from '../describe/lots.js';
import { traitsOf } from '../procedures.js';

export interface Passage {
  heading: string;
  sentences: string[];
}

export interface Narration {
  seatsToParties?: Passage;
  /** One for each of the explanation's steps. */
  steps: Passage[];
  /** Absent unless the last step has the legal seats. */
  ending?: Passage;
}

type Sentences = (string | false | undefined)[];

export function narrateDistricts(
  { seatsToDistricts, result }: Explanation,
  language: Language,
): Passage | undefined {
  return seatsToDistricts && new Narrator(result, language).trials('seatsToDistricts', seatsToDistricts);
}

/** Steps 2 and 3 of one part. */
export function narrate(explanation: Explanation, language: Language): Narration {
  const { seatsToParties, steps, result } = explanation;
  const narrator = new Narrator(result, language);
  return {
    ...(seatsToParties && { seatsToParties: narrator.trials('seatsToParties', seatsToParties) }),
    steps: steps.map((step, at) =>
      at === 0 ? narrator.start(step) : narrator.correction(at, steps[at - 1]!, step),
    ),
    ...(result.seats && steps.length > 0 && { ending: narrator.ending(steps) }),
  };
}

export function passage(heading: string, sentences: Sentences): Passage {
  return { heading, sentences: sentences.filter((sentence): sentence is string => Boolean(sentence)) };
}

function raises({ from, to }: { from: string; to: string }): boolean {
  return compare(parseSquare(to)!, parseSquare(from)!) > 0;
}

class Narrator {
  private readonly election: CheckedElection;
  private readonly m: (typeof explainWords)[Language];

  constructor(
    private readonly result: Result,
    private readonly language: Language,
  ) {
    this.election = electionOfResult(result);
    this.m = explainWords[language];
  }

  trials(step: 'seatsToDistricts' | 'seatsToParties', { total, due, rounding, trials }: Trials): Passage {
    const { m, language } = this;
    const { rules } = this.election;
    const [first, second] = [trials[0]!, trials[1]];
    const [name, whole] = [m.divisorNames[step], parseExact(total)!];
    const exact = compare(multiply(parseExact(first.divisor)!, fraction(due)), whole) === 0;
    const quota = first.divisor.includes('/')
      ? `≈ ${formatAmount(parseExact(first.divisor)!, language, 4)}`
      : `${exact ? '=' : '≈'} ${this.n(first.divisor)}`;
    const ofParties = step === 'seatsToParties';
    const tied = second?.tied.map((each) => (ofParties ? { party: each } : { district: each })) ?? [];
    const byRemainder = rounding === 'largest-remainder';
    return passage(m[step], [
      ofParties && rules.voterNumbers !== 'votes' && m.voterNumbers,
      ofParties && rules.voterNumbers === 'rounded' && m.roundedVoters,
      ofParties && this.missedQuorum(),
      m.firstTry(name, formatAmount(whole, language), m.amounts[step], due, quota),
      m.rounds[rounding],
      !ofParties && (rules.minimumDistrictSeats > 0 || rules.maximumDistrictSeats !== null) && m.bounds,
      second ? m.misses(first.sum, due) : m.fits(due),
      second && byRemainder && (first.sum > due ? m.surplus : m.remainders),
      second &&
        second.divisor !== first.divisor &&
        m.retry(raises({ from: first.divisor, to: second.divisor }), name, this.n(second.divisor)),
      ...this.lot(ofParties ? 'parties' : 'districts', tied, byRemainder),
      second?.sum === due && m.sumFits,
    ]);
  }

  start({ off, divisors }: HandStep): Passage {
    const { m, language, result } = this;
    const { system, winnerGuarantee } = this.election.rules;
    const { upper, rounding } = traitsOf(this.election.rules);
    const dropped = result.parts?.[0]?.droppedGuarantees;
    const seatless = result.qualified!.filter((party) => own(divisors.parties, party) === undefined);
    const lines = (say: (lines: string) => string, sign: number): string | false => {
      const named = off
        .filter(({ seats, due }) => Math.sign(seats - due) === sign)
        .map((line) => `${describeEntry(line, language)} (${m.has(line.seats, line.due)})`);
      return named.length > 0 && say(series(named, language));
    };
    return passage(m.start, [
      !upper && this.missedQuorum(),
      m.starts[system],
      m.rounds[rounding!],
      winnerGuarantee && m.guarantee,
      dropped && m.except(describeEntries(dropped, language)),
      this.election.rules.guaranteeHolder === 'seated' && ruleWords[language].holders.seated,
      upper && this.missedQuorum() && m.qualifiedOnly,
      upper && seatless.length > 0 && m.seatless(series(seatless.map(printable), language)),
      lines(m.tooMany, 1),
      lines(m.tooFew, -1),
      off.length === 0 && m.settled,
    ]);
  }

  correction(number: number, before: HandStep, step: HandStep): Passage {
    const { m, language } = this;
    const { kind, moves, tied } = step.correction!;
    const moved = (say: typeof m.takes, sign: number): string | false => {
      const some = moves.filter(({ from, to }) => Math.sign(to - from) === sign);
      const count = sumOf(some, ({ from, to }) => Math.abs(to - from));
      const names = some.map(
        (move) => `${describeEntry(move, language)} (${this.n(move.from)}→${this.n(move.to)})`,
      );
      return count > 0 && say(count, series(names, language), some.length);
    };
    const { allied } = traitsOf(this.election.rules);
    const offParties = step.off.filter(({ party }) => party !== undefined).length;
    return passage(m.correction(number), [
      ...(kind === 'single' ? this.single(before, step) : this.several(kind, step.correction!)),
      ...(allied ? this.tieBreaks(tied) : this.lot('lists', tied, kind === 'remainders')),
      moved(m.takes, -1),
      moved(m.gives, 1),
      step.off.length === 0 ? m.settled : m.stillOff(step.off.length - offParties, offParties),
    ]);
  }

  ending(steps: readonly HandStep[]): Passage {
    const { districts, parties } = this.result.divisors!;
    const last = steps.at(-1)!.divisors;
    const differs = JSON.stringify([districts, parties]) !== JSON.stringify([last.districts, last.parties]);
    const published = Object.keys(districts!).length > 0;
    return passage(this.m.end, [
      this.m.ending(steps.length - 1),
      published && differs && this.m.otherDivisors,
    ]);
  }

  private single(before: HandStep, { correction, divisors }: HandStep): Sentences {
    const { m, language } = this;
    const { changes, moves, tied } = correction!;
    const [change] = changes;
    // Where each district stands alone, its alliances or a tie can need a step though its divisor stays.
    const line = change ?? { district: (moves[0] ?? tied[0])!.district, party: undefined };
    const off = before.off.find(({ district, party }) => district === line.district && party === line.party);
    const alliances = line.district === undefined ? undefined : own(divisors.alliances, line.district);
    const cause = off && m.lineHas(describeEntry(off, language), off.seats, off.due);
    if (alliances) {
      const shared = alliances.map(({ parties, divisor }) =>
        m.divisorFor(this.n(divisor), printable(parties.join(' + '))),
      );
      return [
        cause,
        m.pooled(this.n(own(divisors.districts, line.district!)!)),
        m.shared(series(shared, language)),
      ];
    }
    const side = line.party === undefined ? 'district' : 'party';
    return [cause, change && m.change(raises(change), side, this.n(change.from), this.n(change.to))];
  }

  private several(kind: Exclude<Correction['kind'], 'single'>, { changes }: Correction): Sentences {
    const { m, language } = this;
    const those = (say: (changes: string) => string, up: boolean): string | false => {
      const named = changes
        .filter((change) => raises(change) === up)
        .map((change) => m.fromTo(describeEntry(change, language), this.n(change.from), this.n(change.to)));
      return named.length > 0 && say(series(named, language));
    };
    return [m.several[kind], those(m.raise, true), those(m.lower, false)];
  }

  private lot(step: Step, tied: readonly Entry[], byRemainder: boolean): Sentences {
    if (tied.length === 0) return [];
    const { m, language } = this;
    const cause = byRemainder ? m.equalRemainders : m.onBoundary;
    return [cause(describeEntries(tied, language)), this.drawn(step, tied) || m.lotOpen];
  }

  private tieBreaks(tied: readonly Entry[]): Sentences {
    return tied.length > 0
      ? [this.m.tieBreaks(describeEntries(tied, this.language)), this.drawn('lists', tied)]
      : [];
  }

  private drawn(step: Step, among: readonly Entry[]): string | false {
    const keys = new Set(among.map(({ district, party }) => JSON.stringify([district, party])));
    const winners = (this.result.lots?.find((lot) => lot.step === step)?.winners ?? []).filter(
      ({ district, party }) => keys.has(JSON.stringify([district, party])),
    );
    return winners.length > 0 && this.m.lotDrawn(describeEntries(winners, this.language));
  }

  private missedQuorum(): string | false {
    const { parties, rules } = this.election;
    const missed = parties.filter((party) => !this.result.qualified!.includes(party)).map(printable);
    return (
      Object.keys(rules.quorum).length > 0 &&
      missed.length > 0 &&
      this.m.missed(series(missed, this.language))
    );
  }

  private n(value: number | string): string {
    return formatNumber(value, this.language);
  }
}
