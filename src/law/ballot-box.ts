import type { Ballot, Paper } from '../election/paper.js';
import { type ListProtocol, NO_HEADING, type Protocol } from '../election/protocol.js';
import { byName } from '../election/records.js';
import { sumOf } from '../exact/sum.js';
import { type Evaluation, evaluate } from './ballot.js';

interface Headed {
  unchanged: number;
  changed: number;
  /** The lines that no name fills: additional votes, or without a heading empty votes. */
  unused: number;
  /** The votes from the changed ballots, by the candidate's number. */
  given: Map<string, number>;
}

/** Sums the ballots of a bundle or a circle. It keeps no single ballot. */
export class BallotBox {
  received = 0;
  private blank = 0;
  private invalid = 0;
  private readonly headings: Map<string, Headed>;

  constructor(readonly paper: Paper) {
    const headings = [...paper.lists.map(({ party }) => party), NO_HEADING];
    this.headings = new Map(
      headings.map((each) => [each, { unchanged: 0, changed: 0, unused: 0, given: new Map() }]),
    );
  }

  /** Adds `count` ballots that are alike. One that cannot be read throws an InputError, and adds nothing. */
  add(ballot: Ballot, count = 1): Evaluation {
    const evaluation = evaluate(this.paper, ballot);
    const { kind, names, additionalVotes, emptyVotes } = evaluation;
    this.received += count;
    if (kind === 'blank' || kind === 'invalid') this[kind] += count;
    else {
      const headed = this.headings.get(ballot.list || NO_HEADING)!;
      headed[kind] += count;
      headed.unused += count * (additionalVotes + emptyVotes);
      if (kind === 'changed')
        for (const name of names) headed.given.set(name, (headed.given.get(name) ?? 0) + count);
    }
    return evaluation;
  }

  /** Adds the ballots of another box of the same paper. */
  pour(other: BallotBox): void {
    for (const kind of ['received', 'blank', 'invalid'] as const) this[kind] += other[kind];
    for (const [heading, theirs] of other.headings) {
      const headed = this.headings.get(heading)!;
      for (const kind of ['unchanged', 'changed', 'unused'] as const) headed[kind] += theirs[kind];
      for (const [name, votes] of theirs.given) headed.given.set(name, (headed.given.get(name) ?? 0) + votes);
    }
  }

  protocol(): Protocol {
    const [headings, all] = [[...this.headings.keys()], [...this.headings.values()]];
    const lists = this.paper.lists.map(({ party, candidates: people }): ListProtocol => {
      const { unchanged, changed, unused } = this.headings.get(party)!;
      const sources = people.map(({ number }) =>
        byName(headings, (at) => all[at]!.given.get(number) || undefined),
      );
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
}
