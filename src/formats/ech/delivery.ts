// eCH-0252 version 2, and the draft that VeWork wrote: that has no "resultData" or "countingCircle" around
// a circle's figures, and its own names for three elements. The nominations of eCH-0157 are built of the same parts.

import { NO_HEADING } from '../../election/protocol.js';
import { entry } from '../../election/records.js';
import { localize, say } from '../../language/language.js';
import { cleanName } from '../../language/spelling.js';
import { echWords } from '../../language/words.js';
import type { Figure, ListFigure } from '../count/count.js';
import { refuse } from '../findings.js';
import type { ReadOptions } from '../types.js';
import { PRODUCT, UNKNOWN } from './extension.js';
import { child, children, type Element, parseXml } from './xml.js';

/** The results of one election in one counting circle. They are most of a file, so they are kept small. */
export interface CircleResult {
  line: number;
  id: string;
  name: string;
  counted: boolean;
  figures: [Figure, number][];
  lists: ListResult[];
}

export interface ListResult {
  line: number;
  id: string;
  /** Party votes are these two together. */
  candidateTotal: number;
  additional: number;
  /** The ballots that the list heads. */
  ballots: [ListFigure, number][];
  candidates: string[];
  /** Their numbers on the ballot, where given. */
  references: string[];
  candidateVotes: number[];
  unchangedVotes?: number[];
  /** Each candidate's panachage, by the identification of the heading's list. */
  sources: ([list: string, votes: number][] | undefined)[];
}

export interface Delivery {
  file: string;
  format: 'ech-0252' | 'ech-0157';
  /** The file's elements, without the circles' results. */
  root: Element;
  /** By the "electionResult" that they stood in. */
  circles: Map<Element, CircleResult[]>;
}

/** As keys, the names become the very strings that the code below has, and compare at once. */
const words = (list: string): string[] =>
  Object.keys(Object.fromEntries(list.split(/\s+/).map((word) => [word, true])));

const BRANCHES = words(`delivery deliveryHeader electionInformationDelivery electionAssociation
  electionAssociationDescription electionGroupInfo electionGroup domainOfInfluence electionInformation election
  electionDescription electionDescriptionInfo candidate list listDescription listDescriptionInfo candidatePosition
  listUnion countingCircle electionResultDelivery electionGroupResult electionResult countingCircleResult resultData
  countOfVotersInformation proportionalElection listResults candidateResults elected electedCandidate
  majorityElection majoralElection extension namedElement initialDelivery contest contestDescription
  contestDescriptionInfo electionGroupBallot occupationalTitle occupationalTitleInfo dwellingAddress politicalAddress swiss`);

/** The lists from which a candidate's votes came. */
const PANACHAGE = 'candidateListResultsInfo';

const LEAVES =
  words(`testDeliveryFlag cantonId pollingDay electionAssociationId quorum language domainOfInfluenceType
  domainOfInfluenceName electionIdentification typeOfElection numberOfMandates referencedElectionAssociationId
  candidateIdentification familyName firstName callName politicalFamilyName politicalFirstName listIdentification
  listIndentureNumber listDescriptionShort isEmptyList positionOnList listUnionIdentification listUnionType
  referencedList referencedListUnion countingCircleId countingCircleName countOfVotersTotal isFullyCounted
  fullyCountedTrue countOfReceivedBallots countOfBlankBallots countOfInvalidBallots countOfValidBallots
  countOfBlankVotesOfChangedBallotsWithoutListDesignation countOfEmptyVotesOfChangedBallotsWithoutListDesignation
  countOfCandidateVotes countOfAdditionalVotes countOfVotesFromChangedBallots countOfVotesFromUnchangedBallots
  countOfSeatsGained isElectionResultComplete countOfChangedBallots countOfUnchangedBallots dateOfBirth yearOfBirth
  countOfChangedBallotsWithoutListDesignation incumbentYesNo candidateReference
  candidateReferenceOnPosition elementName text countOfVotesFromBallotsWithoutListDesignation ${PRODUCT}
  contestDate town origin sex`);

const FIGURES: [Figure, string][] = [
  ['ballotsReceived', 'countOfReceivedBallots'],
  ['blankBallots', 'countOfBlankBallots'],
  ['invalidBallots', 'countOfInvalidBallots'],
  ['validBallots', 'countOfValidBallots'],
];

const BALLOTS: [ListFigure, string][] = [
  ['unchangedBallots', 'countOfUnchangedBallots'],
  ['changedBallots', 'countOfChangedBallots'],
];

export async function parseDelivery(
  source: Parameters<typeof parseXml>[0],
  file: string,
  { encoding, panachage }: ReadOptions,
): Promise<Delivery> {
  const circles = new Map<Element, CircleResult[]>();
  const copies = new Map<string, string>();
  // A piece of a string keeps its whole chunk of the file in memory. A copy does not.
  const keep = (text: string): string => {
    let copy = copies.get(text);
    if (copy === undefined) {
      copy = [...text].join('');
      copies.set(copy, copy);
    }
    return copy;
  };
  const root = await parseXml(source, encoding, {
    leaves: LEAVES,
    branches: panachage ? [...BRANCHES, PANACHAGE, 'candidateListResults'] : BRANCHES,
    bulk: panachage ? undefined : PANACHAGE,
    root: checkRoot,
    closed(branch, parent) {
      if (branch.name !== 'countingCircleResult') return false;
      entry(circles, parent, () => []).push(readCircle(branch, keep));
      return true;
    },
  });
  return { file, format: child(root, 'initialDelivery') ? 'ech-0157' : 'ech-0252', root, circles };
}

function checkRoot(name: string, attributes: Record<string, string>): void {
  const standards = Object.values(attributes).flatMap(
    (value) => /ech\.ch\/xmlns\/(eCH-\d+\/\d+)/.exec(value)?.[1] ?? [],
  );
  if (name === 'delivery' && standards.some((each) => /0252\/2$|0157\/[45]$/.test(each))) return;
  const other = standards
    .find((standard) => /-0(?:252|110|222|157)/.test(standard))
    ?.replace('/', ' version ');
  const text = localize(echWords, (m) =>
    /^(?:html|table)$/i.test(name) ? m.webPage : other ? m.otherStandard(other) : m.otherXml,
  );
  refuse('unknown-format', {}, text);
}

function readCircle(result: Element, keep: (text: string) => string): CircleResult {
  const circle = child(result, 'countingCircle') ?? result;
  const data = child(result, 'resultData') ?? result;
  const proportional = child(child(data, 'electionResult'), 'proportionalElection');
  const figures: CircleResult['figures'] = [];
  const note = (figure: Figure, parent: Element | undefined, name: string): void => {
    if (child(parent, name)) figures.push([figure, countIn(parent!, name)]);
  };
  note('eligibleVoters', child(data, 'countOfVotersInformation'), 'countOfVotersTotal');
  for (const [figure, name] of FIGURES) note(figure, data, name);
  note('blankVotes', proportional, 'countOfBlankVotesOfChangedBallotsWithoutListDesignation');
  note('blankVotes', proportional, 'countOfEmptyVotesOfChangedBallotsWithoutListDesignation');
  const mark = children(proportional, 'namedElement').find(
    (each) => textIn(each, 'elementName') === UNKNOWN.mark,
  );
  const unknown = mark ? UNKNOWN.read(textIn(mark, 'text')) : [];
  if (!unknown.includes('ballotsWithoutList'))
    note('ballotsWithoutList', proportional, 'countOfChangedBallotsWithoutListDesignation');
  return {
    line: result.line,
    id: keep(textIn(circle, 'countingCircleId')),
    name: keep(textIn(circle, 'countingCircleName')),
    counted: isTrue(data, 'isFullyCounted') || isTrue(data, 'fullyCountedTrue'),
    figures,
    lists: children(proportional, 'listResults').map((list) => {
      const candidates = children(list, 'candidateResults');
      return {
        line: list.line,
        id: keep(required(list, 'listIdentification').text.trim()),
        candidateTotal: countIn(list, 'countOfCandidateVotes'),
        additional: countIn(list, 'countOfAdditionalVotes'),
        ballots: BALLOTS.filter(([figure, name]) => !unknown.includes(figure) && child(list, name)).map(
          ([figure, name]) => [figure, countIn(list, name)],
        ),
        unchangedVotes: unknown.includes('unchangedVotes')
          ? undefined
          : candidates.map((candidate) => countIn(candidate, 'countOfVotesFromUnchangedBallots')),
        sources: candidates.map((candidate) => {
          const info = child(candidate, PANACHAGE);
          return info && readSources(info, keep);
        }),
        candidates: candidates.map((candidate) =>
          keep(required(candidate, 'candidateIdentification').text.trim()),
        ),
        references: candidates.map((candidate) =>
          keep(child(candidate, 'candidateReferenceOnPosition')?.text ?? ''),
        ),
        candidateVotes: candidates.map(
          (candidate) =>
            countIn(candidate, 'countOfVotesFromChangedBallots') +
            countIn(candidate, 'countOfVotesFromUnchangedBallots'),
        ),
      };
    }),
  };
}

function readSources(info: Element, keep: (text: string) => string): [string, number][] {
  const sources = children(info, 'candidateListResults').map((source): [string, number] => [
    keep(required(source, 'listIdentification').text.trim()),
    countIn(source, 'countOfVotesFromChangedBallots'),
  ]);
  const without = 'countOfVotesFromBallotsWithoutListDesignation';
  if (child(info, without)) sources.push([NO_HEADING, countIn(info, without)]);
  return sources.filter(([, votes]) => votes > 0);
}

export function required(parent: Element, name: string): Element {
  return (
    child(parent, name) ??
    refuse('missing-value', { line: parent.line }, say(echWords).missing(parent.name, name))
  );
}

export function countIn(parent: Element, name: string): number {
  const { text, line } = required(parent, name);
  let value = text.length > 0 && text.length <= 15 ? 0 : Number.NaN;
  // By hand for plain digits, which is nearly all of a file.
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : Number.NaN;
  }
  if (value >= 0) return value;
  if (/^\s*\+?\d{1,15}\s*$/.test(text)) return Number(text);
  refuse('invalid-count', { line }, say(echWords).notACount(name, text.trim()));
}

export const textIn = (parent: Element | undefined, name: string): string =>
  cleanName(child(parent, name)?.text ?? '');

export const isTrue = (parent: Element | undefined, name: string): boolean =>
  /^(?:true|1)$/.test(textIn(parent, name));
