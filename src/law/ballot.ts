// From one ballot to its votes. The articles are the National Council's (BPR); docs/ballots.md has the cantons'.
import {
  type Ballot,
  type Line,
  type Paper,
  type PrintedList,
  printedLines,
  readBallot,
} from '../election/paper.js';
import { sumOf } from '../exact/sum.js';

export interface Strike {
  /** The line's place on the ballot, from 0. */
  line: number;
  /** The name is on no list of the district, stands there too often, or is one more than there are seats. */
  reason: 'not-nominated' | 'repeated' | 'surplus';
}

/** On a valid ballot, the names, the additional votes and the empty votes are as many as the seats. */
export interface Evaluation {
  kind: 'unchanged' | 'changed' | 'blank' | 'invalid';
  /** A candidate's number for each vote, in reading order. */
  names: string[];
  /** For the list of the heading. */
  additionalVotes: number;
  emptyVotes: number;
  /** What the office strikes on the paper, in the order of the statute's steps. */
  struck: Strike[];
}

export function evaluate(paper: Paper, ballot: Ballot): Evaluation {
  const { kept, ...evaluation } = applyStatute(paper, ballot);
  return { ...evaluation, names: kept.map(({ number }) => number!) };
}

/** As `evaluate`, with the lines that count in place of their names. */
export function applyStatute(paper: Paper, ballot: Ballot): Omit<Evaluation, 'names'> & { kept: Line[] } {
  const { list, lines } = readBallot(paper, ballot);
  const struck = strike(lines, paper);
  const kept = struck.length === 0 ? lines : without(struck, lines);
  // Art. 38: a ballot without a name from the district's lists is invalid.
  if (kept.length === 0) {
    const blank = !list && lines.length === 0 && ballot.lines !== 'invalid';
    return { kind: blank ? 'blank' : 'invalid', kept, additionalVotes: 0, emptyVotes: 0, struck };
  }
  // Art. 37: the unused lines count for the list of the heading, or else for none.
  const unused = paper.seats - kept.length;
  return {
    kind: list && isAsPrinted(lines, list) ? 'unchanged' : 'changed',
    kept,
    additionalVotes: list ? unused : 0,
    emptyVotes: list ? 0 : unused,
    struck,
  };
}

function without(struck: Strike[], lines: Line[]): Line[] {
  const gone = new Set(struck.map(({ line }) => line));
  return lines.filter((_, index) => !gone.has(index));
}

function strike(lines: Line[], { seats, cumulation, surplusNames }: Paper): Strike[] {
  const unknown: Strike[] = [];
  const repeats: Strike[] = [];
  const left: number[] = [];
  const times = new Map<number, number>();
  for (let line = 0; line < lines.length; line++) {
    const { number, place } = lines[line]!;
    const time = (times.get(place) ?? 0) + 1;
    times.set(place, time);
    // Art. 37: names that stand on no list of the district.
    if (number === undefined) unknown.push({ line, reason: 'not-nominated' });
    // Art. 35, 38: a name's repeats beyond what may be cumulated, from the end.
    else if (time > cumulation) repeats.push({ line, reason: 'repeated' });
    else left.push(line);
  }
  if (left.length <= seats) return [...unknown, ...repeats];
  const order = surplusNames === 'printed-first' ? printedFirst(left.reverse(), lines) : left.reverse();
  const surplus = order.slice(0, left.length - seats).map((line): Strike => ({ line, reason: 'surplus' }));
  return [...unknown, ...repeats, ...surplus];
}

/** Art. 38(3): first the last printed names that the voter did not also write, then the last handwritten ones. */
function printedFirst(fromTheEnd: number[], lines: Line[]): number[] {
  const written = new Set(fromTheEnd.filter((at) => lines[at]!.handwritten).map((at) => lines[at]!.number));
  const turn = (at: number): number => (lines[at]!.handwritten ? 1 : written.has(lines[at]!.number) ? 2 : 0);
  return fromTheEnd.toSorted((a, b) => turn(a) - turn(b));
}

function isAsPrinted(lines: Line[], list: PrintedList): boolean {
  if (lines.some(({ handwritten }) => handwritten)) return false;
  if (lines.length !== sumOf(list.candidates, ({ printed }) => printed)) return false;
  const printed = printedLines(list).sort();
  return lines
    .map(({ number }) => number)
    .sort()
    .every((number, index) => number === printed[index]);
}
