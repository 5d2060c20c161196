import type { Ballot, Paper } from '../election/paper.js';
import { type ListProtocol, NO_HEADING, type Protocol } from '../election/protocol.js';
import { byName } from '../election/records.js';
import { sumOf } from '../exact/sum.js';
import { applyStatute, type Evaluation } from './ballot.js';

interface Headed {
  unchanged: number;
  changed: number;
  /** The lines that no name fills: additional votes, or without a heading empty votes. */
  unused: number;
  /** The votes from the changed ballots, by the candidate's place in the district. Undefined before the first. */
  given?: Float64Array;
}

/** Sums the ballots of a bundle or a circle. It keeps no single ballot. */
export class BallotBox {
  received = 0;
  private blank = 0;
  private invalid = 0;
  private readonly headings: Map<string, Headed>;

  constructor(readonly paper: Paper) {
    const headings = [...paper.lists.map(({ party }) => party), NO_HEADING];
    this.headings = new Map(headings.map((each) => [each, { unchanged: 0, changed: 0, unused: 0 }]));
  }

  /** Adds `count` ballots that are alike. One that cannot be read throws an InputError, and adds nothing. */
  add(ballot: Ballot, count = 1): Pick<Evaluation, 'kind' | 'struck'> {
    const evaluation = applyStatute(this.paper, ballot);
    const { kind, kept, additionalVotes, emptyVotes } = evaluation;
    this.received += count;
    if (kind === 'blank' || kind === 'invalid') this[kind] += count;
    else {
      const headed = this.headings.get(ballot.list || NO_HEADING)!;
      headed[kind] += count;
      headed.unused += count * (additionalVotes + emptyVotes);
      if (kind === 'changed') {
        const given = this.givenBy(headed);
        for (const { place } of kept) given[place]! += count;
      }
    }
    return evaluation;
  }

  /** Adds the ballots of another box of the same paper. */
  pour(other: BallotBox): void {
    for (const kind of ['received', 'blank', 'invalid'] as const) this[kind] += other[kind];
    for (const [heading, theirs] of other.headings) {
      const headed = this.headings.get(heading)!;
      for (const kind of ['unchanged', 'changed', 'unused'] as const) headed[kind] += theirs[kind];
      for (const [place, votes] of theirs.given?.entries() ?? []) this.givenBy(headed)[place]! += votes;
    }
  }

  protocol(): Protocol {
    const [headings, all] = [[...this.headings.keys()], [...this.headings.values()]];
    let first = 0;
    const lists = this.paper.lists.map(({ party, candidates: people }): ListProtocol => {
      const { unchanged, changed, unused } = this.headings.get(party)!;
      const sources = people.map((_, place) =>
        byName(headings, (at) => all[at]!.given?.[first + place] || undefined),
      );
      first += people.length;
      const candidates = people.map(
        ({ printed }, at) => printed * unchanged + sumOf(Object.values(sources[at]!)),
      );
      return {
        party,
        votes: sumOf(candidates) + unused,
        additionalVotes: unused,
        unchangedBallots: unchanged,
        changedBallots: changed,
        candidates,
        sources,
      };
    });
    const headless = this.headings.get(NO_HEADING)!;
    return {
      ballotsReceived: this.received,
      blankBallots: this.blank,
      invalidBallots: this.invalid,
      blankVotes: headless.unused,
      ballotsWithoutList: headless.changed,
      lists,
    };
  }

  private givenBy(headed: Headed): Float64Array {
    headed.given ??= new Float64Array(sumOf(this.paper.lists, ({ candidates }) => candidates.length));
    return headed.given;
  }
}
