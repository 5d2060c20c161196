import { titleIn } from '../../election/names.js';
import { NO_HEADING, type Protocol, type Sources } from '../../election/protocol.js';
import { own } from '../../election/records.js';
import type { CompleteResult } from '../../election/result.js';
import { sumOf } from '../../exact/sum.js';
import { type Language, type Localized, say } from '../../language/language.js';
import { deliveryWords } from '../../language/words.js';
import { CANTONS } from './cantons.js';
import { settingsOf, UNKNOWN } from './extension.js';
import { languagesOf, Parts, referenceOf } from './parts.js';
import { SEXES } from './people.js';
import {
  type DeliveryInput,
  type Plan,
  type PlannedCircle,
  type PlannedDistrict,
  planDeliveries,
  token,
  unknownIn,
} from './plan.js';
import { base, deliveryOf, e, extensionOf, type Tree } from './tree.js';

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

/** As VOTING Ausmittlung marks its deliveries of eCH-0252. */
const MESSAGE_TYPE = 1198;

/** The two deliveries of eCH-0252. Where the input lacks what the standard demands, an InputError says what to add. */
export function writeDeliveries(input: DeliveryInput, options: DeliveryOptions): Deliveries {
  const plan = planDeliveries(input);
  const { election, result } = input;
  const { language, version, time = `${plan.date}T12:00:00`, test = false } = options;
  const complete = 'status' in result && result.status === 'complete' ? result : undefined;
  const delivery = (kind: string, parts: Tree[], before?: Tree, extension?: Tree): Uint8Array => {
    const opening = [e('cantonId', plan.canton), e('pollingDay', plan.date)];
    const envelope = { standard: 'eCH-0252/2', builtOn: 5, messageType: MESSAGE_TYPE, version, time, test };
    return deliveryOf(
      e(kind, [opening, before, parts, e('numberOfEntries', parts.length), extension]),
      envelope,
    );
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
  const described = plan.districts.map((district) =>
    describe(district, plan, new Parts(election, languages)),
  );
  const extension = extensionOf(settingsOf(election, plan));
  return {
    information: delivery('electionInformationDelivery', described, association, extension),
    results: delivery(
      'electionResultDelivery',
      plan.districts.filter(({ isMajority }) => !isMajority).map((district) => results(district, complete)),
    ),
    notices: complete ? plan.notices : [...plan.notices, say(deliveryWords).noElected],
  };
}

const circleName = ({ id, circle }: PlannedCircle): Tree =>
  e('countingCircle', [
    e('countingCircleId', id),
    e('countingCircleName', token(circle.name || circle.district)),
  ]);

function describe(district: PlannedDistrict, plan: Plan, parts: Parts): Tree {
  const { id, isMajority, lists, circles } = district;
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
  return e('electionGroupInfo', [
    e('electionGroup', [
      e('electionGroupIdentification', id),
      parts.domain(district),
      e('electionInformation', [
        parts.district(district),
        e('referencedElectionAssociationId', plan.association),
        candidates,
        !isMajority && [lists.map((list) => parts.list(list, ({ name }) => name)), parts.alliances(district)],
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
