import { n, plural, quote, series } from '../style.js';

/** Counting a circle by ballots, and electronic ballots. */
export const bundleWords = {
  // The circle
  countByBallots: 'Count by ballots',
  byBallotsText:
    'The unchanged ballots are only counted, and the changed ones are typed in bundles. The totals typed so far are cleared.',
  countByTotals: 'Count by totals',
  byTotalsText: 'The form asks for the sums of a finished protocol. The figures typed so far are cleared.',
  sorted: 'Unchanged, blank and invalid',
  inBundles: 'In bundles',
  bundles: 'Bundles of changed ballots',
  noBundles: 'There is no bundle yet.',
  newBundle: 'New bundle',
  bundle: (number: number) => `Bundle ${number}`,
  ballot: (place: number) => `Ballot ${place}`,
  ballots: (count: number) => `${plural(count, 'ballot', 'ballots')}`,
  heading: 'Heading',
  noHeading: 'No heading',
  states: {
    typing: 'being typed',
    sampled: 'sample to check',
    checked: 'checked',
    discarded: 'discarded',
  },
  checkSample: 'Check a sample',

  // A bundle
  coverSheet: 'Print the cover sheet',
  cover: {
    count: 'Number of ballots',
    typedBy: 'Typed by',
    checkedBy: 'Sample checked by',
    text: "Write on each ballot its place in the bundle, and keep them in this order. Make the office's own strikes in a colour of their own.",
  },
  close: 'Close the bundle',
  closeText: (count: number) =>
    `Count the paper: the bundle must have ${plural(count, 'ballot', 'ballots')}. A sample is then drawn for someone else to check.`,
  take: 'Take the bundle to correct it',
  takeText: 'You become its typist. Once it is closed again, a new sample must be checked.',
  discard: 'Discard the bundle',
  discardText: 'Its ballots no longer count, and its number is not used again.',
  typist: (name: string) => `Typed by ${name}.`,
  checked: (name: string, time: string) => `The sample was checked by ${name}, ${time}.`,
  awaitsOther: 'Someone who has not typed in this bundle must check its sample.',
  compare: 'Take these ballots from the bundle, and compare each with the paper.',
  agrees: 'As on the paper',
  differs: 'Differs',
  recordCheck: 'Record the check',
  oneIsEnough: 'One wrong ballot sends the whole bundle back.',
  sentBack: (name: string, places: string[]) =>
    `${name} found a difference at no. ${series(places)}. Compare the whole bundle with the paper, then close it again.`,

  // Typing
  entry: "Line or candidate's number",
  keys: {
    name: 'writes the name with this number',
    strike: 'strikes line 3, or restores it; 0 is all printed lines',
    again: 'writes the name of line 3 again; alone, the last name written',
    heading: 'makes list 2 the heading; 0 is none; twice, it also starts from that printed list',
    place: 'puts the next names below line 3',
    nobody: 'writes a name that is on no list, or illegible',
    undo: 'takes back the last step',
    next: 'saves the ballot, and goes to the next',
  },
  votes: (count: number) => `${plural(count, 'name', 'names')}`,
  saveBallot: 'Save the ballot',
  removeBallot: 'Remove this ballot',
  removeText: 'It is the last of the bundle, which then has one less.',
  dropEdits: 'Drop these edits',
  faults: {
    number: (typed: string) => `No single candidate has the number ${typed}.`,
    line: (typed: string) => `The ballot has no line ${typed}.`,
    list: (typed: string) => `No list has the number ${typed}.`,
    open: (typed: string) => `${typed} is typed, but not finished.`,
    unsaved: () => 'This ballot is not saved yet.',
  },
  goOn: 'Press − twice to go on.',
  nobody: 'A name on no list',
  handwritten: 'handwritten',
  byVoter: 'struck by the voter',
  strikes: {
    'not-nominated': 'to strike: not nominated',
    repeated: 'to strike: too often',
    surplus: 'to strike: one too many',
  },
  strikeOnPaper: (lines: string[]) => `Strike on the paper: ${series(lines)}.`,
  orderDecides: 'Their order decides, so the lines must stand as on the paper.',
  kinds: {
    unchanged: 'This ballot is unchanged.',
    blank: 'This ballot is blank.',
    invalid: 'This ballot has no name left, and is invalid.',
  },
  replaces: (place: number) => `This replaces ballot ${place}, which is saved already.`,
  enterAgain: 'Enter again saves it so, and − goes back to it.',
  allSaved: 'All ballots are saved.',
  waiting: (count: number) => `Still to be sent: ${n(count)}.`,
  unfinished: (place: number) =>
    `Ballot ${place} has edits that are not saved. Save them with Enter, or drop them.`,
  notAllSent: 'The server does not have all ballots yet. Close the bundle once they are saved.',

  // The set-up
  sampleSize: "Ballots in a bundle's sample",
  sampleHint:
    'Where a circle is counted by ballots, someone else compares so many of each bundle with the paper.',

  // The rehearsal
  practice: {
    start: 'Practise typing ballots',
    title: 'Practice with ballots',
    paper: 'The paper',
    next: 'Next: open the bundle and type its ballots. Check the sample as the second clerk, then submit the circle.',
    done: 'That was the last ballot. Close the bundle.',
  },

  // Electronic ballots
  electronic: 'Electronic ballots',
  electronicText:
    "Upload the e-voting system's eCH-0222 delivery once for the whole election. Each circle gets its sum, beside the paper. A new delivery replaces the last one.",
  deliver: 'Read the delivery',
  takeTrial: 'Count it although it is a trial',
  removeDelivery: 'Take the delivery out',
  removeDeliveryText: 'No circle then has electronic ballots.',
  delivered: (count: number, by: string, time: string) =>
    `${plural(count, 'ballot', 'ballots')}, delivered by ${by}, ${time}.`,
  isTrial: 'They come from a trial delivery.',
  paperOnly: (count: number) =>
    `Type the paper ballots only. The office adds the electronic ones: ${n(count)}.`,
  included: (count: number) => `Electronic ballots in these figures: ${n(count)}.`,
  paperAlone: 'Show the paper ballots alone, as they were typed',

  // Refusals and errors
  notByBallots: 'This circle is not counted by ballots.',
  hasBundles: 'The circle has bundles. Discard them first.',
  oneVote: 'Under these rules a voter has one vote, so there are no lines to type.',
  numberTwice: (number: string) => `Two lists have the number ${number}.`,
  notNext: (next: number) => `The next bundle has the number ${next}.`,
  bundleIs: (state: string) => `The bundle's state does not allow this: ${state}.`,
  othersBundle: (name: string) => `This bundle is being typed by ${name}.`,
  typedElsewhere: (place: number) =>
    `Ballot ${place} was saved otherwise in the meantime, perhaps on another device.`,
  otherSize: (size: number) => `The server does not have exactly the ballots 1 to ${size} of this bundle.`,
  notInSample: (place: number) => `Ballot ${place} is not in the sample.`,
  unchecked: (numbers: string[]) =>
    `These bundles are not closed and checked yet: ${series(numbers, 'and', 10)}.`,
  outdated: (numbers: string[]) =>
    `The lists were changed after these bundles were closed: ${series(numbers, 'and', 10)}. Take each, compare it with the paper, and close it again.`,
  notReceived: (counted: number, received: number) =>
    `The sorted ballots and the bundles make ${n(counted)}, but ${n(received)} were received.`,
  numberStays: (circle: string, number: string, name: string) =>
    `Ballots of ${quote(circle)} were typed with the number ${number} for ${quote(name)}, which would no longer hold. Keep that number, and give a new one to whoever is added, or have those bundles discarded first. Correct a misspelt name on its own.`,
  deliveryOutdated:
    'The lists were changed after the electronic ballots were read. The delivery must be uploaded again.',
  trial: 'This is a trial delivery, and this is a real count.',
  unknownCircle: (name: string, district: string) =>
    `The delivery has ballots for ${quote(name)} in ${quote(district)}. No single circle there has this number or name.`,
  approvedAlready: (names: string[]) =>
    `This would change circles that are approved: ${series(names, 'and', 10)}. Reopen them first.`,

  // The log
  sentences: {
    'choose-method': (by: string, what: string) => `${by} chose how ${quote(what)} is counted.`,
    'open-bundle': (by: string, what: string) => `${by} opened ${quote(what)}.`,
    'type-ballot': (by: string, what: string) => `${by} typed ${quote(what)}.`,
    'close-bundle': (by: string, what: string) => `${by} closed ${quote(what)}.`,
    'check-bundle': (by: string, what: string) => `${by} checked the sample of ${quote(what)}.`,
    'take-bundle': (by: string, what: string) => `${by} took ${quote(what)} to correct it.`,
    'discard-bundle': (by: string, what: string) => `${by} discarded ${quote(what)}.`,
    'deliver-ballots': (by: string, what: string) =>
      `${by} changed the electronic ballots of ${quote(what)}.`,
  },
};
