// The library's way from an election and its ballots to votes.
import { Checker, type Path } from '../election/check/checker.js';
import { array, checkShape, either, object } from '../election/check/shape.js';
import { type CheckedElection, checkElection } from '../election/check.js';
import { InputError } from '../election/input-error.js';
import { type Ballot, type Paper, paperOf } from '../election/paper.js';
import type { CircleProtocol } from '../election/protocol.js';
import { entry, own } from '../election/records.js';
import { choice, count, name, text } from '../election/schema/values.js';
import type { Election } from '../election/types.js';
import { withZeros } from '../election/zeros.js';
import { say } from '../language/language.js';
import { ballotPaperWords } from '../language/words.js';
import { allocateDistricts } from './allocate.js';
import { type Evaluation, evaluate } from './ballot.js';
import { BallotBox } from './ballot-box.js';

/** A row of the table of ballots. */
export interface CastBallot extends Ballot {
  district: string;
  /** The counting circle. Default: the district as a whole. */
  circle?: string;
  /** How many ballots are just like this one. Default: 1. */
  count?: number;
}

const BALLOT = object<CastBallot>(
  {
    district: name,
    circle: name,
    list: text,
    count: count('ballots'),
    lines: either(
      array(text),
      choice(['unchanged', 'blank', 'invalid']),
      (value) => typeof value === 'string',
    ),
  },
  ['district', 'lines'],
);

/** Each district's paper by its place in the election. It is made, and checked, when it is first asked for. */
export function papersOf(election: CheckedElection): (district: number) => Paper {
  const papers = new Map<number, Paper>();
  let seats: number[] | undefined;
  return (district) =>
    entry(papers, district, () => {
      seats ??= seatsOfDistricts(election);
      return paperOf(election, district, seats[district]!);
    });
}

/** As given, or by the populations. */
export function seatsOfDistricts({ document, districts, districtSeats, rules }: CheckedElection): number[] {
  if (districtSeats) return districtSeats;
  const result = allocateDistricts({ ...document, rules });
  if (result.status === 'complete') return districts.map((district) => own(result.districtSeats, district)!);
  throw new InputError({ code: 'missing-value', place: {}, text: say(ballotPaperWords).seatsOpen });
}

/** What one ballot counts for, and what is struck from it. */
export function evaluateBallot(nominations: Election, ballot: CastBallot): Evaluation {
  const election = checkElection(withZeros(nominations), { needs: 'structure' });
  return evaluate(papersOf(election)(districtOf(ballot, [], election)), ballot);
}

/** Each circle's protocol, by district and then as they first appear. The election's own votes are passed over. */
export function tally(nominations: Election, ballots: Iterable<CastBallot>): { circles: CircleProtocol[] } {
  const election = checkElection(withZeros(nominations), { needs: 'structure' });
  const paperIn = papersOf(election);
  const boxes = election.districts.map(() => new Map<string, BallotBox>());
  const check = new Checker();
  if (!check.expect(Symbol.iterator in Object(ballots), 'array', ballots, ['ballots'])) check.finish();
  let index = 0;
  for (const ballot of ballots) {
    const path = ['ballots', index++];
    const district = districtOf(ballot, path, election);
    const box = entry(
      boxes[district]!,
      ballot.circle ?? ballot.district,
      () => new BallotBox(paperIn(district)),
    );
    try {
      box.add(ballot, ballot.count);
    } catch (error) {
      throw error instanceof InputError ? error.at({ path: `ballots[${path[1]}]` }) : error;
    }
    check.limit(box.received * box.paper.seats, 'count', path);
  }
  const circles = boxes.flatMap((inDistrict) =>
    [...inDistrict].map(([name, box]) => ({ district: box.paper.district, name, ...box.protocol() })),
  );
  return { circles };
}

function districtOf(ballot: CastBallot, path: Path, { districts }: CheckedElection): number {
  const check = new Checker();
  if (!checkShape(BALLOT, ballot, path, check)) check.finish();
  const { district } = ballot;
  const index = districts.indexOf(district);
  if (index < 0)
    check.unknown('unknown-district', [...path, 'district'], district, districts, (m) =>
      m.unknownDistrict(district),
    );
  check.finish();
  return index;
}
