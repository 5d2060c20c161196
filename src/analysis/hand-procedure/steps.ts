import type { CheckedElection } from '../../election/check.js';
import { own } from '../../election/records.js';
import type { Result } from '../../election/result.js';
import { sumOf } from '../../exact/sum.js';
import type { UpperApportionment } from '../../law/lists.js';
import { columnSums, namedSeats } from '../compare/baseline.js';
import type { Correction, HandStep, Line } from '../explain/types.js';

/** Every step holds the whole table, so the steps of a large election must be few. */
const MOST_CELLS = 1_000_000;
const [FEWEST_STEPS, MOST_STEPS] = [4, 400];

/** Writes down the tables of step 3, each with what changed since the one before. */
export class Steps {
  readonly all: HandStep[] = [];
  /** The steps that an election of this size may take. */
  readonly most: number;
  private seats: readonly (readonly number[])[] = [];

  constructor(
    private readonly election: CheckedElection,
    private readonly upper: UpperApportionment,
    private readonly onProgress?: (done: number, total: number) => void,
  ) {
    const cells = election.districts.length * (election.parties.length + 1);
    this.most = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, Math.floor(MOST_CELLS / cells)));
  }

  add(
    divisors: HandStep['divisors'],
    seats: readonly (readonly number[])[],
    kind?: Correction['kind'],
    tied: Correction['tied'] = [],
  ): void {
    const step: HandStep = { divisors, seats: namedSeats(this.election, seats), off: this.off(seats) };
    if (kind) step.correction = { kind, changes: this.changes(divisors), moves: this.moves(seats), tied };
    this.all.push(step);
    this.seats = seats;
    const flaw = ({ off }: HandStep): number => sumOf(off.map((line) => Math.abs(line.seats - line.due)));
    this.onProgress?.(Math.max(0, flaw(this.all[0]!) - flaw(step)), flaw(this.all[0]!));
  }

  private off(seats: readonly (readonly number[])[]): HandStep['off'] {
    const { districts, parties, rules } = this.election;
    const { districtSeats, partySeats } = this.upper;
    const ofParties = rules.system === 'biproportional' ? columnSums(seats) : [];
    return [
      ...seats.map((row, at) => ({ district: districts[at]!, seats: sumOf(row), due: districtSeats[at]! })),
      ...ofParties.map((won, at) => ({ party: parties[at]!, seats: won, due: partySeats[at]! })),
    ].filter((line) => line.seats !== line.due);
  }

  private changes(after: HandStep['divisors']): Correction['changes'] {
    const before = this.all.at(-1)!.divisors;
    const among = (side: 'districts' | 'parties', line: (name: string) => Line): Correction['changes'] =>
      this.election[side].flatMap((name) => {
        const [from, to] = [own(before[side], name), own(after[side], name)];
        return from === to ? [] : [{ ...line(name), from: from!, to: to! }];
      });
    return [...among('districts', (district) => ({ district })), ...among('parties', (party) => ({ party }))];
  }

  private moves(after: readonly (readonly number[])[]): Correction['moves'] {
    const { districts, parties } = this.election;
    const moves: Correction['moves'] = [];
    for (const [row, district] of districts.entries()) {
      for (const [column, to] of after[row]!.entries()) {
        const from = this.seats[row]![column]!;
        if (from !== to) moves.push({ district, party: parties[column]!, from, to });
      }
    }
    return moves;
  }
}

/** The lists of the tie in step 3, whether or not its lot has been drawn. */
export function tiedLists(result: Result): Correction['tied'] {
  const ties = [...(result.lots ?? []), ...(result.status === 'lot-required' ? [result] : [])];
  const tied = ties.find(({ step }) => step === 'lists')?.tied ?? [];
  return tied.map(({ district, party }) => ({ district: district!, party: party! }));
}
