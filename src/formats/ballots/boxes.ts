import type { CheckedElection } from '../../election/check.js';
import type { Place } from '../../election/input-error.js';
import type { Paper } from '../../election/paper.js';
import { entry } from '../../election/records.js';
import { say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { ballotFileWords } from '../../language/words.js';
import { BallotBox } from '../../law/ballot-box.js';
import { type Findings, refuse } from '../findings.js';
import type { ReadOptions } from '../types.js';

/** Each circle has a sum for every candidate, so their number decides the memory. */
const MOST_CIRCLES = 10_000;

/** A file of ballots. It is read only once the nominations are known, and then as a stream. */
export interface BallotFile {
  file: string;
  format: 'ballots' | 'ech-0222';
  read(boxes: Boxes): Promise<void>;
}

export interface Circle {
  /** The district's place in the election. */
  district: number;
  name: string;
  id?: string;
  /** Of its first ballot. */
  place: Place;
  box: BallotBox;
}

/** What a file is read into: a ballot box for each circle. */
export class Boxes {
  readonly circles = new Map<string, Circle>();
  /** The sender has marked the file as a test. */
  test = false;

  constructor(
    readonly election: CheckedElection,
    readonly paperIn: (district: number) => Paper,
    readonly options: ReadOptions,
    readonly findings: Findings,
  ) {}

  /** A circle without a name is its whole district. */
  of(district: number, called: string, place: Place, id?: string): BallotBox {
    const name = called || this.election.districts[district]!;
    const circle = entry(this.circles, `${district} ${nameKey(name)}`, () => {
      if (this.circles.size >= MOST_CIRCLES)
        refuse('limit-exceeded', place, say(ballotFileWords).tooManyCircles(MOST_CIRCLES));
      return { district, name, place, box: new BallotBox(this.paperIn(district)) };
    });
    circle.id ??= id;
    return circle.box;
  }
}
