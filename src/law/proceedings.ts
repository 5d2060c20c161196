import type { CheckedElection } from '../election/check.js';
import { isWhole } from '../election/parts.js';
import { byName, copyOf, put } from '../election/records.js';
import type {
  Divisors,
  Draw,
  DrawnLot,
  LotRequiredResult,
  NoSolutionResult,
  Part,
  Settled,
} from '../election/result.js';
import type { Step } from '../election/types.js';
import { sumOf } from '../exact/sum.js';
import type { Allotment, Open, StepOutcome } from './allotment.js';
import type { Drawer, Tie } from './lot.js';

/** Where the steps stop short of a complete result. */
export type Stop = LotRequiredResult | NoSolutionResult;

type PartOutcome = Pick<Part, 'qualified' | 'partySeats'>;

/** One run of the law on one election: the steps write into it what they settle. */
export class Proceedings {
  districtSeats?: number[];
  allocationDivisor?: string;
  allotments: Allotment[] = [];
  listsSettled = false;
  readonly lots: DrawnLot[] = [];

  constructor(
    readonly election: CheckedElection,
    private readonly draw: Drawer,
  ) {}

  /** Takes one step in every part. */
  take(step: Step, inPart: (allotment: Allotment) => StepOutcome): Stop | undefined {
    return this.settle(step, this.allotments.map(inPart));
  }

  /** One lot serves the ties of all parts. Stops where it is yet to be drawn, or at the first dead end. */
  settle(step: Step, outcomes: StepOutcome[]): Stop | undefined {
    const opens: Open[] = [];
    for (const outcome of outcomes) {
      if (!('deadEnd' in outcome)) opens.push(outcome);
      else
        return this.result({
          status: 'no-solution' as const,
          step: step as NoSolutionResult['step'],
          reason: outcome.deadEnd,
        });
    }
    if (opens.every(({ tied }) => tied.length === 0)) {
      // The drawer refuses a lot for no tie.
      this.draw({ step, tied: [], draws: [] });
      for (const open of opens) open.close([]);
      return undefined;
    }
    let end = 0;
    const starts = opens.map(({ tied }) => {
      end += tied.length;
      return end - tied.length;
    });
    const own = (winners: readonly number[], at: number): number[] =>
      winners
        .map((place) => place - starts[at]!)
        .filter((place) => place >= 0 && place < opens[at]!.tied.length);
    const several = opens.filter(({ tied }) => tied.length > 0).length > 1;
    const confined = (draw: Draw, at: number): Draw =>
      several && !draw.district && !draw.region
        ? { districts: this.allotments[at]!.part.districts, ...draw }
        : draw;
    const tied = opens.flatMap((open) => open.tied);
    const draws = opens.flatMap((open, at) => open.draws.map((draw) => confined(draw, at)));
    const tie: Tie = {
      step,
      tied,
      draws,
      allows: (winners) => opens.every((open, at) => open.allows?.(own(winners, at)) ?? true),
      example: opens.flatMap(({ example = [] }, at) => example.map((place) => place + starts[at]!)),
    };

    const winners = this.draw(tie)?.toSorted((a, b) => a - b);
    if (!winners) return this.result({ status: 'lot-required' as const, step, tied, draws });
    for (const [at, open] of opens.entries()) open.close(own(winners, at));
    if (winners.length > 0) this.record(step, tied, winners);
    return undefined;
  }

  record(step: Step, tied: DrawnLot['tied'], places: readonly number[]): void {
    const winners = places.map((place) => tied[place]!).map(({ min: _min, max: _max, ...entry }) => entry);
    this.lots.push({ step, tied, winners });
  }

  /** The seats of all parts as `seats[district][party]`: the sure ones, until the lot between lists is drawn. */
  seats(): number[][] {
    const { election, allotments } = this;
    if (allotments[0]?.election === election) return allotments[0].seats!;
    const [rowOf, columnOf] = [election.districts, election.parties].map(
      (names) => new Map(names.map((name, at) => [name, at])),
    );
    const all = election.districts.map(() => election.parties.map(() => 0));
    for (const { election: part, seats = [] } of allotments) {
      for (const [district, row] of seats.entries()) {
        for (const [party, won] of row.entries())
          all[rowOf!.get(part.districts[district]!)!]![columnOf!.get(part.parties[party]!)!] = won;
      }
    }
    return all;
  }

  /** A result document, with its keys in a fixed order. */
  result<Head extends { status: string }, Tail = unknown>(head: Head, tail?: Tail): Settled & Head & Tail {
    const { election, districtSeats, lots } = this;
    // Assigned one by one, which is several times faster than spreading.
    const result: Settled = Object.assign({ format: 1 as const }, head, {
      // Copies, so that a caller who goes on to change the election does not change the result.
      election: copyOf(election.document),
      rules: copyOf(election.rules),
    }) as Settled & Head;
    if (districtSeats) result.districtSeats = byName(election.districts, (at) => districtSeats[at]);
    if (this.allotments.length > 0) this.enterParts(result);
    result.divisors = this.divisors();
    Object.assign(result, tail);
    if (lots.length > 0) result.lots = lots;
    return result as Settled & Head & Tail;
  }

  private enterParts(result: Settled): void {
    const { election, allotments, listsSettled } = this;
    const { districts, parties } = election;
    const outcomes = allotments.map(({ election: own, qualified, partySeats, seats = [] }) => {
      const won =
        partySeats ??
        (listsSettled ? own.parties.map((_, at) => sumOf(seats, (row) => row[at]!)) : undefined);
      const outcome: PartOutcome = {
        qualified: own.parties.filter((_, party) => qualified[party]),
      };
      if (won) outcome.partySeats = byName(own.parties, (party) => won[party]);
      return outcome;
    });
    const whole = isWhole(election, allotments[0]!.part);
    result.parts = allotments.map(({ part }, at) => (whole ? part : { ...part, ...outcomes[at] }));
    Object.assign(result, whole ? outcomes[0] : together(parties, outcomes));
    if (!listsSettled) return;
    const seats = this.seats();
    const unfilled = new Set<string>();
    for (const { part } of allotments)
      if (part.procedure === 'majority') for (const name of part.districts) unfilled.add(name);
    result.seats = byName(districts, (at) =>
      unfilled.has(districts[at]!) ? undefined : byName(parties, (party) => seats[at]![party] || undefined),
    );
  }

  private divisors(): Partial<Divisors> {
    const all: Partial<Divisors> =
      this.allocationDivisor === undefined ? {} : { allocation: this.allocationDivisor };
    const merge = <Value>(
      into: Record<string, Value> | undefined,
      from: Record<string, Value> = {},
    ): Record<string, Value> => {
      if (!into) return from;
      for (const [name, value] of Object.entries(from)) put(into, name, value);
      return into;
    };
    for (const { part, divisors = {} } of this.allotments) {
      const { electionKey, districts, parties, alliances } = divisors;
      const upper = electionKey === undefined ? {} : { electionKey };
      const regional = part.region !== undefined && part.procedure === 'biproportional';
      if (regional)
        all.regions = merge(
          all.regions,
          byName([part.region!], () => ({ ...upper, parties: parties ?? {} })),
        );
      else Object.assign(all, upper);
      if (districts || this.listsSettled) {
        all.districts = merge(all.districts, districts);
        all.parties = merge(all.parties, regional ? {} : parties);
      }
      if (alliances) all.alliances = merge(all.alliances, alliances);
    }
    return all;
  }
}

/** The parties that qualify in any part, and their seats once all parts have them. */
function together(parties: readonly string[], outcomes: readonly PartOutcome[]): PartOutcome {
  const qualified = new Set(outcomes.flatMap((outcome) => outcome.qualified));
  const totals = new Map<string, number>();
  for (const { partySeats = {} } of outcomes)
    for (const [party, won] of Object.entries(partySeats)) totals.set(party, (totals.get(party) ?? 0) + won);
  return {
    qualified: parties.filter((party) => qualified.has(party)),
    ...(outcomes.every(({ partySeats }) => partySeats) && {
      partySeats: byName(parties, (at) => totals.get(parties[at]!) ?? 0),
    }),
  };
}
