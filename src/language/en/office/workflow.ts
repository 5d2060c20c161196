import { quote } from '../../names.js';
import { term } from '../glossary.js';

export const workflowWords = {
  states: {
    open: 'open',
    submitted: 'submitted',
    returned: 'returned',
    approved: 'approved',
    'second-entry': 'second entry due',
    differing: 'entries differ',
    setup: 'being set up',
    counting: 'counting',
    ready: 'ready',
    'lot-required': 'lot required',
    'no-solution': 'no legal allocation',
    allocated: 'allocated',
    published: 'published',
    discarded: 'discarded',
  },
  notSignedIn: 'Sign in first. Your session may have ended.',
  wrongPassword: 'The name or the password is wrong.',
  wrongCurrentPassword: 'The present password is wrong.',
  codeRequired: 'This account also needs the code of its authenticator app, or a recovery code.',
  wrongCode: 'The code is wrong, or was used already. Wait for the next one.',
  codeDoesNotFit:
    "This is not the code of the secret shown. Check the entry in the app, and the device's clock.",
  noSecretOffered: 'No secret is waiting to be confirmed. Begin the set-up again.',
  secondFactorRequired: 'Your role needs a second factor. Set one up first.',
  protocolHidden: 'The protocol holds the first entry, which whoever may type the second does not see.',
  tooManyAttempts: (seconds: number) => `Too many attempts. Try again in ${seconds} seconds.`,
  forbidden: 'Your role does not allow this.',
  notYourCircle: `This ${term.circle} is not one of yours.`,
  ownEntry: 'You entered figures here, so another reviewer must check them.',
  seenFirstEntry:
    'The second entry is for someone who cannot have seen the first: another clerk, who has no other role.',
  typedSecondEntry: 'You typed the second entry here, so another clerk must see to the first.',
  decideEach: (differences: number) => `Decide each difference exactly once. There are ${differences}.`,
  decisionsWrong:
    'With these decisions the figures have errors. If the protocol itself is wrong, take the entry back or have it returned.',
  noSuchName:
    'There is no such name. Give a circle, a district or a party; or district, party and position for a candidate.',
  sameName: 'The name is spelt that way already.',
  circleOfWhich: 'To filter by a circle, name its election too.',
  crossSite: 'Requests from other sites are refused. Behind a proxy, start the office with --origin.',
  notFound: 'There is no such thing here.',
  stale: (seen: number, now: number, by: string | undefined) =>
    `This was changed${by ? ` by ${quote(by)}` : ''} in the meantime: you saw version ${seen}, and it is now version ${now}. Nothing was saved. Look at it again.`,
  noPrevious: 'The previous election has not been added.',
  notRehearsal: 'Only a rehearsal can replay a night.',
  wrongState: (state: string) => `This is not possible in the state "${state}".`,
  nameTaken: (name: string) => `There is already an account ${quote(name)}.`,
  lastAdministrator: 'The office needs one administrator who can sign in.',
  unknownCircle: (name: string) => `There is no ${term.circle} ${quote(name)}.`,
  badRequest: (cause: string) => `The request is not valid: ${cause}`,
  badInput: 'This cannot be used as it is.',
  tooLarge: (megabytes: number) => `The request is past the limit of ${megabytes} MB.`,
  tooHeavy: 'The file takes too much time or memory to read.',
  unsupportedType: 'Send JSON, with the header Content-Type: application/json.',
  figuresWrong: 'The figures have errors and cannot be submitted.',
  unacknowledged: 'Check the warnings, and acknowledge them in writing.',
  noList: (party: string) => `No list ${quote(party)} stands in this district.`,
  listOnce: (party: string) => `The list ${quote(party)} must be given exactly once.`,
  candidateCount: (party: string, count: number) =>
    `The list ${quote(party)} needs one figure for each of its ${count} candidates.`,
  noCandidate: (name: string, party: string) =>
    `${quote(name)} matches no single candidate of the list ${quote(party)}.`,
  notWhole: (value: number) => `${value} is not a whole number of votes or ballots.`,
  notInFile: (name: string, found: string) =>
    `The file has no results for ${quote(name)}, only for ${found}.`,
  twiceInFile: (name: string) => `The file has more than one result for ${quote(name)}.`,
  notCounted: (name: string) => `The file marks ${quote(name)} as not yet counted.`,
  maybeDistrict: (name: string) =>
    `These may be the figures of the whole district ${quote(name)}. Check that they are this circle's alone.`,
  stillEmpty: (fields: number) => `Fields that the file leaves empty: ${fields}. Type them in.`,
  invalidVotes: (votes: number) => `The file's ${votes} invalid votes were added to the ${term.emptyVotes}.`,
  validDiffers: (stated: number, computed: bigint) =>
    `The file states ${stated} valid ballots, but its other figures make ${computed}.`,
  unpublishable: (cells: number) =>
    `Districts × parties is past the limit of ${cells} that can be published.`,
  noTitle: 'The election needs a title.',
  noRules: 'The file names no rules, so "plain" applies, which has no quorum. Check this.',
  votesDropped: 'The votes in the file were not taken over: the clerks enter them.',
  noDistrict: (circle: string, district: string) =>
    `The ${term.circle} ${quote(circle)} is in ${quote(district)}, which is not a district.`,
  circleTwice: (name: string) => `The ${term.circle} ${quote(name)} is given twice.`,
  noCircles: (district: string) => `The district ${quote(district)} has no ${term.circle}.`,
  noLists: (district: string) => `The district ${quote(district)} has no list.`,
  laterLot: 'The set-up takes only a lot among districts. The others are drawn after the count.',
  seatsUnsettled: "The districts' seats are not settled yet. The set-up says why.",
  noLots: 'No lot has been recorded.',
  lotInFuture: 'The lot cannot have been drawn in the future.',
  notVerified: 'The independent check rejected the result, so it is withheld. Report this as a fault.',
  diskFull: 'The disk is full. Nothing of this change was saved. Free some space and try again.',
  storageFault: (cause: string) =>
    `The database cannot be written (${cause}); the disk may be full or faulty. The change was not accepted.`,
  staticFault: (cause: string) =>
    `The static files cannot be written (${cause}). The server's own pages are up to date, and it keeps trying.`,
  fault: 'This is a fault of the program. The server has printed the details.',
};
