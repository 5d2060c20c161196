// What a district's ballot papers print, and what a voter made of one.
import { say } from '../language/language.js';
import { ballotPaperWords } from '../language/words.js';
import type { CheckedElection } from './check.js';
import { InputError, type Problem } from './input-error.js';
import { own } from './records.js';
import type { Rules } from './rules.js';
import type { Candidate } from './types.js';

/** One ballot as it was cast. */
export interface Ballot {
  /** The heading: the party whose list it names. */
  list?: string;
  /**
   * Candidates' numbers in reading order, without those that the voter struck out. An `h` after the number marks a
   * handwritten line, and `?` stands for a name that is on no list. Or one word for the whole ballot.
   */
  lines: readonly string[] | 'unchanged' | 'blank' | 'invalid';
}

export interface PrintedList {
  party: string;
  number: string;
  candidates: (Pick<Candidate, 'name' | 'id'> & Required<Pick<Candidate, 'number' | 'printed'>>)[];
}

/** All that counting a district's ballots needs. It is plain data, so a page can be sent it. */
export interface Paper extends Required<Pick<Rules, 'cumulation' | 'surplusNames'>> {
  district: string;
  seats: number;
  lists: PrintedList[];
}

export const HANDWRITTEN = 'h';
export const NOBODY = '?';

const padded = (number: string | number): string => String(number).replace(/^\d$/, '0$&');

/** The number of a candidate who has none: the list's, and the place on it. */
export const usualNumber = (list: string, index: number): string => `${padded(list)}.${padded(index + 1)}`;

/** Many files give the number on the ballot as the `id`. Where a list has a gap, its places would name others. */
const numberIn = (id: Candidate['id']): string | undefined =>
  typeof id === 'string' && /^\d+[a-z]?\.\d\d+$/.test(id) ? id : undefined;

/** A district's lists. One without a number gets its party's place. */
export function printedLists({ document, parties }: CheckedElection, district: number): PrintedList[] {
  const { votes, candidates, listNumbers } = document.districts[district]!;
  return parties.flatMap((party, index) => {
    if (own(votes, party) === undefined) return [];
    const number = own(listNumbers, party)?.trim() ?? padded(index + 1);
    const people = (own(candidates, party) ?? []).map(({ name, id, ...candidate }, place) => ({
      name,
      ...(id !== undefined && { id }),
      number: (candidate.number ?? numberIn(id) ?? usualNumber(number, place)).replace(/\s/g, ''),
      printed: candidate.printed ?? 1,
    }));
    return [{ party, number, candidates: people }];
  });
}

/** The lines of a list's ballot as it comes from the printer. */
export function printedLines({ candidates }: PrintedList): string[] {
  return candidates.flatMap(({ number, printed }) => new Array<string>(printed).fill(number));
}

/** Throws an InputError for nominations by which no ballot could be counted rightly. */
export function paperOf(election: CheckedElection, index: number, seats: number): Paper {
  const { cumulation, surplusNames = 'last' } = election.rules;
  const district = election.districts[index]!;
  const lists = printedLists(election, index);
  const problems: Problem[] = [];
  const said = say(ballotPaperWords);
  const taken = new Set([NOBODY, NOBODY + HANDWRITTEN]);
  for (const list of lists) {
    const place = { district, party: list.party };
    const lines = printedLines(list).length;
    if (lines === 0) problems.push({ code: 'missing-value', place, text: said.noCandidates(list.party) });
    if (lines > seats)
      problems.push({ code: 'invalid-value', place, text: said.tooLong(list.party, lines, seats) });
    for (const { name, number, printed } of list.candidates) {
      if (printed > cumulation)
        problems.push({
          code: 'invalid-value',
          place,
          text: said.printedTooOften(name, printed, cumulation),
        });
      if (taken.has(number) || taken.has(number + HANDWRITTEN))
        problems.push({ code: 'duplicate-name', place, text: said.numberTaken(name, number) });
      taken.add(number).add(number + HANDWRITTEN);
    }
  }
  if (problems.length > 0) throw new InputError(problems.slice(0, 20));
  return { district, seats, cumulation, surplusNames, lists };
}

/** A line of a ballot. */
export interface Line {
  /** Undefined for a name that stands on no list of the district. */
  number: string | undefined;
  /** The candidate's place among all of the district, from 0. Without one, -1. */
  place: number;
  handwritten: boolean;
}

const readings = new WeakMap<Paper, Map<string, Line>>();

/** What each text means that can stand for a line. */
function linesOf(paper: Paper): Map<string, Line> {
  let lines = readings.get(paper);
  if (!lines) {
    lines = new Map();
    const numbers = paper.lists.flatMap((list) => list.candidates.map(({ number }) => number));
    for (const [index, number] of [undefined, ...numbers].entries()) {
      lines.set(number ?? NOBODY, { number, place: index - 1, handwritten: false });
      lines.set((number ?? NOBODY) + HANDWRITTEN, { number, place: index - 1, handwritten: true });
    }
    readings.set(paper, lines);
  }
  return lines;
}

/** Finds a ballot's list and lines on the paper. What is not there is a slip of the typist, and an error. */
export function readBallot(paper: Paper, ballot: Ballot): { list: PrintedList | undefined; lines: Line[] } {
  const { district } = paper;
  const list = paper.lists.find(({ party }) => party === ballot.list);
  if (!list && ballot.list) {
    const parties = paper.lists.map(({ party }) => party);
    const text = say(ballotPaperWords).unknownList(ballot.list, parties);
    throw new InputError({ code: 'unknown-party', place: { district }, text });
  }
  if (ballot.lines === (list ? 'blank' : 'unchanged')) {
    const text = say(ballotPaperWords)[list ? 'blankWithHeading' : 'unchangedWithoutHeading'];
    throw new InputError({ code: 'invalid-ballot', place: { district }, text });
  }
  const known = linesOf(paper);
  const written = ballot.lines === 'unchanged' ? printedLines(list!) : ballot.lines;
  const lines = (typeof written === 'string' ? [] : written).map((text) => {
    const line = known.get(text);
    if (line) return line;
    const example = paper.lists[0]?.candidates[0]?.number ?? '01.01';
    throw new InputError({
      code: 'unknown-candidate',
      place: { district },
      text: say(ballotPaperWords).unknownNumber(text, example),
    });
  });
  return { list, lines };
}
