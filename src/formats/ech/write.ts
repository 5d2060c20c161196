import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { namesIn, titleIn } from '../../election/names.js';
import { usualNumber } from '../../election/paper.js';
import { NO_HEADING, type Protocol, type Sources } from '../../election/protocol.js';
import { own } from '../../election/records.js';
import type { CompleteResult } from '../../election/result.js';
import type { Election, NameLanguage } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import { type Language, type Localized, say } from '../../language/language.js';
import { deliveryWords } from '../../language/words.js';
import { SEXES } from '../people.js';
import { CANTONS } from './cantons.js';
import { PRODUCT, settingsOf, UNKNOWN } from './extension.js';
import {
  type DeliveryInput,
  type Plan,
  type PlannedCircle,
  type PlannedDistrict,
  type PlannedList,
  planDeliveries,
  token,
  unknownIn,
} from './plan.js';

export interface DeliveryOptions {
  /** That of the election's own names, if the canton has it. Otherwise they are taken to be in the canton's. */
  language?: Language;
  /** Of this program. */
  version: string;
  /** When the message was made. Default: noon of the polling day, so that the same input gives the same bytes. */
  time?: string;
  test?: boolean;
}

export interface Deliveries {
  information: Uint8Array;
  results: Uint8Array;
  notices: Localized[];
}

/** A value, or an element's children. */
type Content = string | number | boolean | Tree[];
type Tree = { name: string; content: Content } | Tree[] | undefined | false;

const element =
  (prefix: string) =>
  (name: string, content: Content): Tree => ({ name: prefix + name, content });
/** Elements of eCH-0252, of eCH-0155 on which it builds, and of the header, eCH-0058. */
const [e, base, head] = [element(''), element('eCH-0155:'), element('eCH-0058:')];

const NAMESPACES = [
  'xmlns="http://www.ech.ch/xmlns/eCH-0252/2"',
  'xmlns:eCH-0155="http://www.ech.ch/xmlns/eCH-0155/5"',
  'xmlns:eCH-0058="http://www.ech.ch/xmlns/eCH-0058/5"',
  `xmlns:own="urn:${PRODUCT}:1"`,
];
/** As VOTING Ausmittlung marks its deliveries of eCH-0252. */
const MESSAGE_TYPE = 1198;

function render(tree: Tree, indent: string): string {
  if (!tree) return '';
  if (Array.isArray(tree)) return tree.map((each) => render(each, indent)).join('');
  const { name, content } = tree;
  const inner = Array.isArray(content)
    ? `\n${render(content, `${indent} `)}${indent}`
    : String(content).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return `${indent}<${name}>${inner}</${name}>\n`;
}

/** The two deliveries of eCH-0252. Where the input lacks what the standard demands, an InputError says what to add. */
export function writeDeliveries(input: DeliveryInput, options: DeliveryOptions): Deliveries {
  const plan = planDeliveries(input);
  const { election, result } = input;
  const { language, version, time = `${plan.date}T12:00:00`, test = false } = options;
  const complete = 'status' in result && result.status === 'complete' ? result : undefined;
  const delivery = (kind: string, parts: Tree[], before?: Tree, extension?: Tree): Uint8Array => {
    const opening = [e('cantonId', plan.canton), e('pollingDay', plan.date)];
    const body = render(
      e(kind, [opening, before, parts, e('numberOfEntries', parts.length), extension]),
      ' ',
    );
    const encoder = new TextEncoder();
    const header = e('deliveryHeader', [
      head('senderId', PRODUCT),
      head('messageId', bytesToHex(sha256(encoder.encode(time + body))).slice(0, 32)),
      head('messageType', MESSAGE_TYPE),
      head('sendingApplication', [
        head('manufacturer', PRODUCT),
        head('product', PRODUCT),
        head('productVersion', version.slice(0, 10)),
      ]),
      head('messageDate', time),
      head('action', 1),
      head('testDeliveryFlag', test),
    ]);
    const root = `<delivery ${NAMESPACES.join(' ')}>\n${render(header, ' ')}${body}</delivery>\n`;
    return encoder.encode(`<?xml version="1.0" encoding="UTF-8"?>\n${root}`);
  };

  const languages = languagesOf(election, CANTONS[plan.canton - 1]!.languages, language);
  const association = e('electionAssociation', [
    e('electionAssociationId', plan.association),
    languages.map((each) =>
      e('electionAssociationDescription', [
        e('language', each),
        e('electionAssociationDescription', token(titleIn(election, each) ?? '') || plan.date),
      ]),
    ),
  ]);
  const described = plan.districts.map((district) => describe(district, plan, election, languages));
  // All ASCII, so that no name is changed by the way XML treats spaces and controls.
  const settings = JSON.stringify(settingsOf(election, plan)).replace(
    /[^ -~]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const extension = e('extension', [{ name: `own:${PRODUCT}`, content: settings }]);
  return {
    information: delivery('electionInformationDelivery', described, association, extension),
    results: delivery(
      'electionResultDelivery',
      plan.districts.filter(({ isMajority }) => !isMajority).map((district) => results(district, complete)),
    ),
    notices: complete ? plan.notices : [...plan.notices, say(deliveryWords).noElected],
  };
}

/** The language of the election's own names, and those into which it translates them. */
function languagesOf(
  { names = {} }: Election,
  official: NameLanguage[],
  preferred?: Language,
): NameLanguage[] {
  const translated = Object.keys(names) as NameLanguage[];
  const untranslated = official.filter((language) => !translated.includes(language));
  const original = untranslated.find((language) => language === preferred) ?? untranslated[0];
  // Where the main language is among the translations, nothing says that the own names are in another.
  return original && (original === preferred || original === official[0])
    ? [original, ...translated]
    : translated;
}

function referenceOf({ number, candidates }: PlannedList, place: number): string {
  return token(candidates[place]!.candidate.number ?? usualNumber(number, place)).slice(-10);
}

const circleName = ({ id, circle }: PlannedCircle): Tree =>
  e('countingCircle', [
    e('countingCircleId', id),
    e('countingCircleName', token(circle.name || circle.district)),
  ]);

function describe(
  { district, id, seats, isMajority, lists, circles }: PlannedDistrict,
  plan: Plan,
  election: Election,
  languages: readonly NameLanguage[],
): Tree {
  const name = token(district.name);
  const info = (inner: string, language: string, value: string): Tree =>
    base(`${inner}Info`, [base('language', language), base(inner, value)]);
  const text = (outer: string, inner: string, value: string): Tree =>
    base(outer, [info(inner, languages[0]!, value)]);
  const named = (element: string, kind: 'district' | 'party', key: string): Tree =>
    base(
      element,
      languages.map((each) => info(element, each, token(namesIn(election, each)(kind, key)))),
    );
  const candidates = lists.map((list) =>
    list.candidates.map(({ id, candidate, person }, index) =>
      e('candidate', [
        base('candidateIdentification', id),
        // An election has a name in one piece.
        base('familyName', token(candidate.name)),
        person?.dateOfBirth
          ? base('dateOfBirth', person.dateOfBirth)
          : candidate.birthYear !== undefined && base('yearOfBirth', candidate.birthYear),
        person?.sex && base('sex', SEXES.indexOf(person.sex) + 1),
        candidate.incumbent !== undefined && base('incumbentYesNo', candidate.incumbent),
        base('candidateReference', referenceOf(list, index)),
      ]),
    ),
  );
  const ballots = lists.map((list) =>
    e('list', [
      base('listIdentification', list.id),
      base('listIndentureNumber', list.number),
      named('listDescription', 'party', list.party),
      base('isEmptyList', false),
      list.candidates
        .flatMap((each, place) =>
          Array.from({ length: each.candidate.printed ?? 1 }, () => ({ ...each, place })),
        )
        .map(({ id, candidate, place }, line) =>
          base('candidatePosition', [
            base('positionOnList', line + 1),
            base('candidateReferenceOnPosition', referenceOf(list, place)),
            base('candidateIdentification', id),
            text('candidateTextOnPosition', 'candidateText', token(candidate.name)),
          ]),
        ),
    ]),
  );
  const listIds = new Map(lists.map((list) => [list.party, list.id]));
  const union = (label: string, members: string[], parent?: string): Tree =>
    e('listUnion', [
      base('listUnionIdentification', `union-${label}`),
      text('listUnionDescription', 'listUnionDescription', label),
      base('listUnionType', parent ? 2 : 1),
      members.map((party) => base('referencedList', listIds.get(party)!)),
      parent !== undefined && base('referencedListUnion', `union-${parent}`),
    ]);
  const unions = (district.alliances ?? []).map((members, index) => [
    union(`${index + 1}`, members.flat()),
    members.filter(Array.isArray).map((part, at) => union(`${index + 1}.${at + 1}`, part, `${index + 1}`)),
  ]);
  return e('electionGroupInfo', [
    e('electionGroup', [
      e('electionGroupIdentification', id),
      e('domainOfInfluence', [
        base('domainOfInfluenceType', plan.districts.length > 1 ? 'BZ' : 'CT'),
        base('domainOfInfluenceIdentification', id),
        base('domainOfInfluenceName', name),
      ]),
      e('electionInformation', [
        e('election', [
          base('electionIdentification', id),
          base('typeOfElection', isMajority ? 2 : 1),
          named('electionDescription', 'district', district.name),
          base('numberOfMandates', seats),
        ]),
        e('referencedElectionAssociationId', plan.association),
        candidates,
        !isMajority && [ballots, unions],
      ]),
    ]),
    circles.map(circleName),
  ]);
}

function results(district: PlannedDistrict, result: CompleteResult | undefined): Tree {
  const { id, circles } = district;
  const counts = circles.map((circle) =>
    e('countingCircleResult', [circleName(circle), circle.count && resultData(circle.count, district)]),
  );
  return e('electionGroupResult', [
    e('electionGroupIdentification', id),
    e('electionResult', [e('electionIdentification', id), counts, result && elected(district, result)]),
  ]);
}

function resultData(count: Protocol, { id, lists }: PlannedDistrict): Tree {
  const panachage = (sources: Sources): Tree =>
    e('candidateListResultsInfo', [
      lists
        .filter(({ party }) => own(sources, party))
        .map(({ id, party }) =>
          e('candidateListResults', [
            e('listIdentification', id),
            e('countOfVotesFromChangedBallots', own(sources, party)!),
          ]),
        ),
      e('countOfVotesFromBallotsWithoutListDesignation', own(sources, NO_HEADING) ?? 0),
    ]);
  const listResults = lists.map((list, index) => {
    const { votes, candidates, changedBallots, unchangedBallots, unchangedVotes, sources } =
      count.lists[index]!;
    return e('listResults', [
      e('listIdentification', list.id),
      e('listIndentureNumber', list.number),
      e('countOfChangedBallots', changedBallots ?? 0),
      e('countOfUnchangedBallots', unchangedBallots ?? 0),
      e('countOfCandidateVotes', sumOf(candidates)),
      e('countOfAdditionalVotes', votes - sumOf(candidates)),
      candidates.map((total, at) =>
        e('candidateResults', [
          e('candidateIdentification', list.candidates[at]!.id),
          e('countOfVotesFromChangedBallots', total - (unchangedVotes?.[at] ?? 0)),
          e('countOfVotesFromUnchangedBallots', unchangedVotes?.[at] ?? 0),
          sources && panachage(sources[at]!),
        ]),
      ),
    ]);
  });
  const unknown = unknownIn(count);
  const proportional = e('proportionalElection', [
    e('countOfChangedBallotsWithoutListDesignation', count.ballotsWithoutList ?? 0),
    e('countOfBlankVotesOfChangedBallotsWithoutListDesignation', count.blankVotes!),
    listResults,
    unknown.length > 0 &&
      e('namedElement', [e('elementName', UNKNOWN.mark), e('text', UNKNOWN.write(unknown))]),
  ]);
  return e('resultData', [
    e('countOfVotersInformation', [e('countOfVotersTotal', count.eligibleVoters!)]),
    e('isFullyCounted', true),
    e('countOfReceivedBallots', count.ballotsReceived!),
    e('countOfBlankBallots', count.blankBallots!),
    e('countOfInvalidBallots', count.invalidBallots!),
    e('countOfValidBallots', count.validBallots!),
    e('electionResult', [e('electionIdentification', id), proportional]),
  ]);
}

function elected({ district: { name }, seats, lists }: PlannedDistrict, result: CompleteResult): Tree {
  const drawn = (result.lots ?? [])
    .filter(({ step }) => step === 'candidates')
    .flatMap(({ winners }) => winners);
  const outcomes = lists.map(({ party, id, number, candidates }) => {
    const winners = drawn.filter((winner) => winner.district === name && winner.party === party);
    const byLot = candidates.filter(({ candidate }, index) =>
      winners.some(
        (winner) =>
          winner.candidate === candidate.name &&
          winner.id === candidate.id &&
          (winner.position ?? index + 1) === index + 1,
      ),
    );
    // Of namesakes with equal votes, the lot's winner goes first, and then the list's order decides.
    const left = new Set([...byLot, ...candidates]);
    const members = (own(own(result.elected, name), party) ?? []).map((member, index) => {
      const found = [...left].find(
        ({ candidate }) =>
          candidate.name === member.name && candidate.id === member.id && candidate.votes === member.votes,
      )!;
      left.delete(found);
      return e('electedCandidate', [
        e('candidateIdentification', found.id),
        byLot.includes(found) && e('isElectedByDraw', true),
        e('sortID', index + 1),
      ]);
    });
    return e('list', [
      e('listIdentification', id),
      e('listIndentureNumber', number),
      members,
      e('countOfSeatsGained', own(own(result.seats, name), party) ?? 0),
    ]);
  });
  // Seats that no list has won are left to another election.
  const isComplete = sumOf(Object.values(own(result.seats, name) ?? {})) === seats;
  return e('elected', [e('proportionalElection', [e('isElectionResultComplete', isComplete), outcomes])]);
}
