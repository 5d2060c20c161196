// eCH-0222, the ballots of an e-voting system. Version 1 has each in a "ballotRawData" within "electionRawData".
// In version 3, "electionRawData" is itself the ballot.
import type { Place } from '../../election/input-error.js';
import { type Ballot, HANDWRITTEN, NOBODY, type Paper } from '../../election/paper.js';
import { entry, groupBy } from '../../election/records.js';
import { say } from '../../language/language.js';
import { ballotFileWords, echWords } from '../../language/words.js';
import { evaluate } from '../../law/ballot.js';
import { isTrue, required, textIn } from '../ech/delivery.js';
import { electionIdOf, identificationsOf } from '../ech/identifications.js';
import { child, children, type Element, parseXml } from '../ech/xml.js';
import type { BallotFile, Boxes } from './boxes.js';

const BRANCHES =
  `delivery deliveryHeader rawDataDelivery rawData countingCircleRawData electionGroupBallotRawData
  electionRawData ballotRawData listRawData ballotPosition candidate`.split(/\s+/);
const LEAVES =
  `testDeliveryFlag countingCircleId electionIdentification listIdentification candidateIdentification
  writeIn isEmpty isUnchangedBallot`.split(/\s+/);

/** A district's lists and candidates by their identifications. The empty list has no party. */
interface Known {
  paper: Paper;
  parties: Map<string, string>;
  numbers: Map<string, string>;
}

export function rawData(source: Parameters<typeof parseXml>[0], file: string): BallotFile {
  return { file, format: 'ech-0222', read: (boxes) => readRawData(source, file, boxes) };
}

async function readRawData(
  source: Parameters<typeof parseXml>[0],
  file: string,
  boxes: Boxes,
): Promise<void> {
  const { election, findings } = boxes;
  const said = say(ballotFileWords);
  const all = election.document.districts;
  const districts = groupBy(all.keys(), (index) => electionIdOf(all[index]!));
  for (const [id, { length }] of districts)
    if (length > 1) findings.stop('duplicate-name', {}, say(echWords).twice('election', id));
  const known = new Map<number, Known>();
  const others = new Map<string, number>();

  const add = (ballot: Element, electionData: Element, circle: Element | undefined): void => {
    const id = required(electionData, 'electionIdentification').text.trim();
    const [district] = districts.get(id) ?? [];
    if (district === undefined) return void others.set(id, (others.get(id) ?? 0) + 1);
    const place = { file, line: ballot.line, district: all[district]!.name };
    const circleId = required(circle ?? electionData, 'countingCircleId').text.trim();
    const cast = readBallot(
      ballot,
      entry(known, district, () => knownIn(district, boxes)),
      place,
      boxes,
    );
    if (!cast) return;
    const { struck } = boxes.of(district, circleId, place, circleId).add(cast);
    if (struck.some(({ reason }) => reason === 'repeated')) findings.notice({ file }, said.repeatsStruck);
  };

  const root = await parseXml(source, boxes.options.encoding, {
    leaves: LEAVES,
    branches: BRANCHES,
    root: () => undefined,
    closed(branch, parent, open) {
      const { name } = branch;
      const circle = (): Element | undefined => open.find((each) => each.name === 'countingCircleRawData');
      if (name === 'ballotRawData') {
        add(branch, parent, circle());
        // Its ballots are used up, and one stands for them all.
        return child(parent, name) !== undefined;
      }
      if (name === 'electionRawData' && !child(branch, 'ballotRawData')) add(branch, branch, circle());
      return ['electionRawData', 'electionGroupBallotRawData', 'countingCircleRawData'].includes(name);
    },
  });
  findings.finish();
  if (boxes.circles.size === 0 && others.size > 0)
    findings.stop('unknown-election', { file }, said.noneOfOurs([...others.keys()]));
  for (const [id, ballots] of others) findings.notice({ file }, said.otherElection(id, ballots));
  boxes.test = isTrue(child(root, 'deliveryHeader'), 'testDeliveryFlag');
  if (boxes.test) findings.notice({ file }, say(echWords).trial);
}

function knownIn(index: number, { election, paperIn }: Boxes): Known {
  const paper = paperIn(index);
  const { emptyList, lists } = identificationsOf(election.document.districts[index]!, paper.lists);
  const known: Known = { paper, parties: new Map([[emptyList, '']]), numbers: new Map() };
  for (const [at, { party, candidates }] of paper.lists.entries()) {
    known.parties.set(lists[at]!.id, party);
    for (const [place, { number }] of candidates.entries())
      known.numbers.set(lists[at]!.candidates[place]!, number);
  }
  return known;
}

/** Undefined for a ballot that does not fit the nominations, which is reported. */
function readBallot(element: Element, known: Known, place: Place, { findings }: Boxes): Ballot | undefined {
  const { paper, parties, numbers } = known;
  const said = say(ballotFileWords);
  const heading = child(element, 'listRawData');
  const listId = heading && required(heading, 'listIdentification').text.trim();
  const list = listId === undefined ? '' : parties.get(listId);
  if (list === undefined) return void findings.report('unknown-party', place, said.unknownList(listId!));

  const positions = children(element, 'ballotPosition');
  if (positions.length > paper.seats)
    return void findings.report('seats-mismatch', place, said.tooManyLines(positions.length, paper.seats));
  const lines: string[] = [];
  for (const position of positions) {
    if (!child(position, 'candidate') && isTrue(position, 'isEmpty')) continue;
    const candidate = required(position, 'candidate');
    const id =
      child(candidate, 'candidateIdentification') || !child(candidate, 'writeIn')
        ? required(candidate, 'candidateIdentification').text.trim()
        : undefined;
    const number = id === undefined ? NOBODY : numbers.get(id);
    if (number === undefined)
      return void findings.report(
        'unknown-candidate',
        { ...place, line: candidate.line },
        said.unknownCandidate(id!),
      );
    lines.push(number);
  }

  // The sender need not say whether a ballot is unchanged. Where it does, it knows best what the voter did.
  if (textIn(element, 'isUnchangedBallot') === '') return { list, lines };
  if (!isTrue(element, 'isUnchangedBallot')) return { list, lines: lines.map((line) => line + HANDWRITTEN) };
  if (list && evaluate(paper, { list, lines }).kind !== 'unchanged')
    return void findings.report('conflicting-values', place, said.notAsPrinted(list));
  return { list, lines };
}
