// The fewest digits by branch and bound: a block takes each of its shortest decimals in turn, or else a longer one.
import { decimalAbove, decimalBelow, SLACK, spacing } from './decimal.js';
import type { Aim, Region } from './region.js';

/** In steps, of which one compares two blocks. It is no time, so that every machine finds the same divisors. */
const BUDGET = 60_000_000;
/** What each anchor gets in the first round, so that no hard one takes all. */
const FIRST_SHARE = 20_000;
/** From this share on an anchor has proved hard, and half goes to short probes that branch in other orders. */
const HARD = 2_000_000;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Where a block has more decimals of one length, it has so much room that those near its aim will do. */
const MOST_OPTIONS = 16;
/** No divisor is sought further than this factor from its aim. */
const FURTHEST = 100;
/** Decimals of this length lie far more than the slack apart. */
const LONGEST = 11;

// A block's numbers: the range of its scale, the least and the greatest scale in it that has a shortest
// decimal, roughly how many such there are, and their digits. A fixed block has length 0, and its decimal first.
const LOW = 0;
const HIGH = 1;
const FIRST = 2;
const LAST = 3;
const COUNT = 4;
const LENGTH = 5;
const FIELDS = 6;

interface State {
  blocks: number[];
  /** The fewest that all divisors can still have. */
  digits: number;
}

/**
 * By block, decimals with fewer than `digits` digits in all, of which one of the `anchors` is 1. They are the
 * shortest such, unless the budget runs out. The region must have no leaves.
 */
export function searchShortest(
  region: Region,
  aims: readonly Aim[],
  anchors: readonly number[],
  digits: number,
): number[] | undefined {
  const search = new Search(region, aims, digits);
  let open = anchors.flatMap((anchor) => search.start(anchor) ?? []).sort((a, b) => a.digits - b.digits);
  for (let share = FIRST_SHARE; open.length > 0 && search.steps < BUDGET; share *= 5) {
    open = open.filter((state, done) => {
      const limit = search.steps + Math.min(share, (BUDGET - search.steps) / (open.length - done));
      const half = (search.steps + limit) / 2;
      while (share >= HARD && search.steps < half) search.from(state, search.steps + FIRST_SHARE, 3);
      search.from(state, limit, 0);
      return search.steps >= limit;
    });
  }
  return search.best;
}

class Search {
  best: number[] | undefined;
  steps = 0;
  private readonly aims: readonly Aim[];
  private readonly most: number[];
  /** What `weigh` found: the block to branch on, or -1 where all are fixed. */
  private next = -1;
  /** How far chance may reorder the blocks. The count of steps is its only source. */
  private noise = 0;

  constructor(
    private readonly region: Region,
    private readonly allAims: readonly Aim[],
    /** To beat. */
    private digits: number,
  ) {
    this.aims = region.core.map((block) => allAims[block]!);
    this.most = region.most;
  }

  /** With one block at 1. */
  start(anchor: number): State | undefined {
    const free: State = { blocks: [], digits: 0 };
    for (const { inverse, preferred, lines } of this.aims) {
      const scale = inverse ? 1 / preferred : preferred;
      free.blocks.push(scale / FURTHEST, scale * FURTHEST, Number.NaN, Number.NaN, 0, 1);
      free.digits += lines;
    }
    return this.fix(free, anchor, decimalAbove(this.aims[anchor]!.preferred * (1 - SLACK), 1));
  }

  /** Searches all that can follow from a state, or stops at `limit` steps. */
  from({ blocks, digits }: State, limit: number, noise: number): void {
    this.noise = noise;
    this.branch({ blocks: blocks.slice(), digits }, limit);
  }

  private branch(state: State, limit: number): void {
    const { blocks } = state;
    while (this.steps < limit) {
      const bound = this.weigh(state);
      const place = this.next;
      if (bound >= this.digits) return;
      if (place < 0) {
        this.digits = bound;
        this.best = this.allAims.map(() => 1);
        for (const [at, block] of this.region.core.entries()) this.best[block] = blocks[at * FIELDS + FIRST]!;
        return;
      }
      for (const value of this.options(blocks, place)) {
        const child = this.fix(state, place, value);
        if (child) this.branch(child, limit);
        if (bound >= this.digits || this.steps >= limit) return;
      }
      blocks[place * FIELDS + LENGTH]!++;
      state.digits += this.aims[place]!.lines;
      if (!this.update(state, place)) return;
    }
  }

  /**
   * A lower bound on the digits. Two blocks are in conflict where each has one shortest decimal and these do
   * not go together, so each pair of a matching costs a digit more. Conflicts are also where to branch.
   */
  private weigh({ blocks, digits }: State): number {
    const { most } = this;
    const size = this.aims.length;
    const tight: number[] = [];
    const scales: number[] = [];
    for (let place = 0, at = 0; place < size; place++, at += FIELDS) {
      if (blocks[at + LENGTH] === 0 || blocks[at + COUNT] !== 1) continue;
      tight.push(place);
      scales.push(blocks[at + FIRST]!);
    }
    const count = tight.length;
    this.steps += 4 * size + count * count;

    const conflicts = new Array(size).fill(0);
    const paired = new Array(count).fill(false);
    let bound = digits;
    for (let one = 0; one < count; one++) {
      const scale = scales[one]! * (1 + 3 * SLACK);
      const onward = tight[one]! * size;
      for (let other = 0; other < count; other++) {
        if (scales[other]! <= scale * most[onward + tight[other]!]!) continue;
        conflicts[tight[one]!]++;
        conflicts[tight[other]!]++;
        if (paired[one] || paired[other]) continue;
        paired[one] = paired[other] = true;
        bound++;
      }
    }
    if (bound >= this.digits) return bound;

    this.next = -1;
    let bestRank = Number.POSITIVE_INFINITY;
    for (let place = 0, at = 0; place < size; place++, at += FIELDS) {
      if (blocks[at + LENGTH] === 0) continue;
      const narrowness = blocks[at + LOW]! / blocks[at + HIGH]!;
      let rank = (blocks[at + COUNT]! + 1) / (conflicts[place] + 0.5) - narrowness / 100;
      if (this.noise > 0) rank += this.noise * ((this.steps * (place + 1) * GOLDEN) % 1);
      if (rank >= bestRank) continue;
      bestRank = rank;
      this.next = place;
    }
    return bound;
  }

  /** The state in which a block has this decimal. Undefined where it cannot beat the best. */
  private fix(from: State, place: number, value: number): State | undefined {
    const { aims, most } = this;
    const size = aims.length;
    const scale = aims[place]!.inverse ? 1 / value : value;
    const blocks = from.blocks.slice();
    const state = { blocks, digits: from.digits };
    blocks[place * FIELDS + FIRST] = value;
    blocks[place * FIELDS + LENGTH] = 0;
    this.steps += 8 * size;
    for (let other = 0, at = 0; other < size; other++, at += FIELDS) {
      if (blocks[at + LENGTH] === 0) continue;
      const low = scale / most[other * size + place]!;
      const high = scale * most[place * size + other]!;
      if (low > blocks[at + LOW]!) blocks[at + LOW] = low;
      if (high < blocks[at + HIGH]!) blocks[at + HIGH] = high;
      if (!(blocks[at + FIRST]! >= low && blocks[at + LAST]! <= high) && !this.update(state, other))
        return undefined;
    }
    return state;
  }

  /** Finds a block's shortest decimals anew. False where the state can then no longer beat the best. */
  private update(state: State, place: number): boolean {
    const { blocks } = state;
    const at = place * FIELDS;
    const { inverse, lines } = this.aims[place]!;
    const least = (inverse ? 1 / blocks[at + HIGH]! : blocks[at + LOW]!) * (1 - SLACK);
    const greatest = (inverse ? 1 / blocks[at + LOW]! : blocks[at + HIGH]!) * (1 + SLACK);
    let length = blocks[at + LENGTH]!;
    for (let unit = spacing(least, length); length < LONGEST && state.digits < this.digits; unit /= 10) {
      const first = Math.ceil(least / unit) * unit;
      if (first <= greatest) {
        const last = first + unit > greatest ? first : decimalBelow(greatest, length);
        blocks[at + FIRST] = inverse ? 1 / last : first;
        blocks[at + LAST] = inverse ? 1 / first : last;
        blocks[at + COUNT] = 1 + (last - first) / unit;
        blocks[at + LENGTH] = length;
        return true;
      }
      state.digits += lines;
      length++;
    }
    return false;
  }

  /** A block's decimals of its present length, the nearest to its aim first. */
  private options(blocks: readonly number[], place: number): number[] {
    const at = place * FIELDS;
    const length = blocks[at + LENGTH]!;
    const { inverse, preferred } = this.aims[place]!;
    const least = (inverse ? 1 / blocks[at + LAST]! : blocks[at + FIRST]!) * (1 - SLACK);
    const greatest = (inverse ? 1 / blocks[at + FIRST]! : blocks[at + LAST]!) * (1 + SLACK);
    // A row's divisor keeps to the middle of its range, unless that is all but open.
    const [low, high] = [blocks[at + LOW]!, blocks[at + HIGH]!];
    const wanted = inverse && high < 10 * low ? 1 / Math.sqrt(low * high) : preferred;
    const aim = Math.min(Math.max(wanted, least), greatest);
    const found: number[] = [];
    let above = decimalAbove(aim, length);
    let below = decimalBelow(above * (1 - SLACK), length);
    while (found.length < MOST_OPTIONS && (above <= greatest || below >= least)) {
      const up = below < least || (above <= greatest && above - aim <= aim - below);
      const value = up ? above : below;
      if (up) above = decimalAbove(value * (1 + SLACK), length);
      else below = decimalBelow(value * (1 - SLACK), length);
      // Shorter ones had their turn.
      if (length === 1 || decimalAbove(value * (1 - SLACK), length - 1) > value * (1 + SLACK))
        found.push(value);
    }
    return found;
  }
}
