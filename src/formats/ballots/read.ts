// Files of ballots, counted by the nominations that stand beside them.
import { type CheckedElection, checkElection } from '../../election/check.js';
import type { Place } from '../../election/input-error.js';
import type { CircleProtocol } from '../../election/protocol.js';
import { entry } from '../../election/records.js';
import type { Election } from '../../election/types.js';
import { withZeros } from '../../election/zeros.js';
import { type Localized, say } from '../../language/language.js';
import { ballotFileWords } from '../../language/words.js';
import { papersOf } from '../../law/tally.js';
import { Findings, refuse } from '../findings.js';
import { gather, inFile } from '../gather.js';
import type { InputFile, ReadOptions } from '../types.js';
import { type BallotFile, Boxes, type Circle } from './boxes.js';
import { hasBallots } from './header.js';
import { sheetOfBallots } from './table.js';

export interface BallotReading {
  /** By district, and then as they first appear. A circle of eCH-0222 has its identification as `name` and `id`. */
  circles: CircleProtocol[];
  /** A sender has marked a file as a test. */
  test?: true;
  notices: Localized[];
}

/** Counts files that hold only ballots: tables, or eCH-0222. They may cover any part of the election. */
export async function readBallots(
  files: readonly InputFile[],
  nominations: Election,
  options: ReadOptions = {},
): Promise<BallotReading> {
  const findings = new Findings();
  const ballots: BallotFile[] = [];
  for (const file of files) {
    const gathered = await gather([file], options, findings);
    const found = [...gathered.ballots, ...gathered.grids.filter(hasBallots).map(sheetOfBallots)];
    if (found.length === 0) refuse('unknown-format', { file: file.name }, say(ballotFileWords).noBallotFile);
    ballots.push(...found);
  }
  const election = checkElection(withZeros({ ...nominations, rules: options.rules ?? nominations.rules }), {
    needs: 'structure',
  });
  const { circles, test } = await countBallots(ballots, election, options, findings);
  return {
    circles: circles.map(({ protocol }) => protocol),
    ...(test && { test }),
    notices: findings.notices,
  };
}

/** Sums all files. Neither their order nor how the ballots are spread over them changes a figure. */
export async function countBallots(
  files: readonly BallotFile[],
  election: CheckedElection,
  options: ReadOptions,
  findings: Findings,
): Promise<{ circles: { protocol: CircleProtocol; place: Place }[]; test: boolean }> {
  const said = say(ballotFileWords);
  const paperIn = papersOf(election);
  const all = new Boxes(election, paperIn, options, findings);
  const sums = new Map<string, BallotFile>();
  const delivered = new Map<string, BallotFile>();
  for (const each of files) {
    const { file, format } = each;
    const boxes = new Boxes(election, paperIn, options, findings);
    await inFile(file, () => each.read(boxes));
    findings.finish();
    all.test ||= boxes.test;
    if (boxes.circles.size === 0) findings.notice({ file }, said.noBallots);
    else if (files.length > 1) {
      // Two bundles can be alike by chance. Two deliveries that are alike are one.
      const twin = entry(
        sums,
        String([...boxes.circles.values()].map((circle) => JSON.stringify(protocolOf(circle))).sort()),
        () => each,
      );
      if (twin !== each && format === 'ech-0222')
        findings.stop('conflicting-files', { file }, said.sameBallots(twin.file));
      if (twin !== each) findings.notice({ file }, said.sameBallots(twin.file));
    }
    for (const [key, { district, name, id, place, box }] of boxes.circles) {
      const first = format === 'ech-0222' ? entry(delivered, key, () => each) : each;
      if (first !== each) findings.notice({ file }, said.deliveredTwice(first.file));
      all.of(district, name, place, id).pour(box);
    }
  }
  const circles = [...all.circles.values()]
    .sort((a, b) => a.district - b.district)
    .map((circle) => ({ protocol: protocolOf(circle), place: circle.place }));
  return { circles, test: all.test };
}

function protocolOf({ name, id, box }: Circle): CircleProtocol {
  return { district: box.paper.district, name, ...(id !== undefined && { id }), ...box.protocol() };
}
