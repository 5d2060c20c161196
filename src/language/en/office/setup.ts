import { Term, term } from '../glossary.js';
import { plural, quote } from '../style.js';

export const setupWords = {
  checks: 'Checks on the night',
  check: {
    additionalVotes: Term.additionalVotes,
    unchangedBallots: 'Unchanged and changed ballots',
    secondEntry: 'Second entry',
  },
  checkHint: {
    additionalVotes: `With its ${term.candidateVotes}, they must add up to each list's ${term.partyVotes}.`,
    unchangedBallots: 'If your protocols have them.',
    secondEntry: `Another clerk types each protocol again. Every ${term.circle} needs two clerks.`,
  },
  languages: 'Languages of the public site',
  languagesHint: 'Each has its own pages, protocol and workbook.',
  firstLanguage: 'Main language',
  firstLanguageHint: 'That of the first page, and of protocol.pdf.',
  translations: 'Names in each language',
  translationsHint: 'An empty field keeps the name as it is. Files and open data always go by that name.',
  nameIn: (name: string, language: string) => `${name} (${language})`,
  parties: Term.parties,
  party: (place: number) => `${Term.party} ${place}`,
  addParties: 'Add parties',
  partyTwice: (name: string) => `There are two parties called ${quote(name)}.`,
  districtName: "The district's name",
  region: Term.region,
  addDistricts: 'Add districts',
  removeDistrict: 'Remove this district',
  districtSummary: (circles: number, lists: number, people: number) =>
    `${plural(circles, 'circle', 'circles')} · ${plural(lists, term.list, term.lists)} · ${plural(people, 'candidate', 'candidates')}`,
  circle: (place: number) => `${Term.circle} ${place}`,
  addCircles: 'Add circles',
  lists: Term.lists,
  listOf: (party: string) => `${Term.list} ${party}`,
  listsHint: 'Tick the parties that have a list here. Candidates go in list order, a cumulated name once.',
  number: 'No.',
  numberOf: (name: string) => `Number of ${name}`,
  candidate: (party: string, place: number) => `${party}, candidate ${place}`,
  addCandidates: 'Add candidates',
  birthYear: 'Born',
  birthYearOf: (name: string) => `Birth year of ${name}`,
  incumbent: 'incumbent',
  moveUp: (name: string) => `Move ${name} up`,
  remove: (name: string) => `Remove ${name}`,
  add: 'Add',
  names: 'Names',
  oneALine: 'One on each line.',
  emptyName: 'A name is empty. Type it, or remove its row.',
  warningsStand: (warnings: number) => `The set-up has ${plural(warnings, 'warning', 'warnings')}.`,
  correct: 'Correct…',
  correctOne: (name: string) => `Correct ${quote(name)}`,
  correctName: 'Correct the name',
  rightSpelling: 'Right spelling',
  correctText:
    'For a misspelt name only: its votes stay with it. The old name and your reason stay in the log.',
  correctLate: 'The seats must then be allocated again, and a published result followed by a new version.',
  correctedNames: 'Corrected names',
  corrected: (before: string, name: string, by: string, time: string) =>
    `${quote(before)} became ${quote(name)} (${by}, ${time}):`,

  within: (whose: string, text: string) => `${whose}: ${text}`,
  withoutFiles: 'Without a file, you start with an empty set-up.',
  startEmpty: 'Start without a file',
  sizeHint: 'Only if the districts get their seats by their populations.',
  choose: 'Choose…',
  address: (path: string) => `The public address is ${path}. It follows the title until the count opens.`,
  basis: 'The districts’ seats',
  bases: { seats: 'Are given', population: 'Follow from their populations' },
  partiesFirst: 'Add the parties above. Then tick here those that have a list.',
  circlesHint:
    'Whoever receives the results as eCH-0252 knows a municipality only by its federal (FSO) number.',
  showDetails: 'Show the candidates’ numbers, occupations and places',
  unticked: (people: number) =>
    `This list goes when you save, and its ${plural(people, 'candidate', 'candidates')} with it. Tick it again to keep it.`,
  fromOrigin: (place: string) => `of ${place}`,
  printedTimes: (times: number) => `printed ${times} times`,
  columns: {
    name: 'Name',
    firstName: 'First name',
    number: 'Number',
    birthYear: 'Year of birth',
    incumbent: 'Incumbent',
    printed: 'Printed',
    occupation: 'Occupation',
    residence: 'Residence',
    origin: 'Place of origin',
    municipality: 'FSO no.',
    size: 'Seats or population',
  },
  orColumns: 'Or paste cells from a spreadsheet, with or without their headers.',
  pastedRows: (rows: number) => `${plural(rows, 'row', 'rows')}. Check what each column holds.`,
  column: (place: number) => `Column ${place}`,
  leaveOut: 'Leave out',
  noNameInRow: (row: number) => `Row ${row} has no name. Choose the column that holds the names.`,
  notYesOrNo: (row: number, text: string) =>
    `Row ${row}: ${quote(text)} does not say whether this is an incumbent. Write yes or no, or leave the column out.`,

  dropEdits: 'Drop the changes',
  dropEditsText: 'All that you have changed since the set-up was last saved is lost.',
  overtaken:
    'Someone else has changed the set-up since you began. Cancel to see theirs, or replace it with yours.',
  keepMine: 'Go on with mine',
  tooLate:
    'The count has opened since, so you can no longer save these changes. The commissioner can amend the set-up.',
  withoutClerk: (circles: number, names: string) =>
    `${plural(circles, 'circle has', 'circles have')} no clerk: ${names}.`,
  withoutTwoClerks: (circles: number, names: string) =>
    `${plural(circles, 'circle lacks', 'circles lack')} the two clerks that a second entry needs: ${names}.`,
  withoutNumber: (circles: number, names: string) =>
    `${plural(circles, 'circle has', 'circles have')} no municipality number, which eCH-0252 needs: ${names}.`,
  openText:
    'This puts up the public page. From then on, the set-up changes only by an amendment with a reason.',
  noDistricts: 'The election has no district yet.',
  annulText: 'Only for a lot that was recorded wrongly. The log keeps it.',
  replaceLot: 'Replace the lot…',
  noLotDate: (text: string) => `${quote(text)} is no date for the lot.`,
  lotTooEarly: (drawn: string, day: string) =>
    `The lot cannot have been drawn on ${drawn}: election day is ${day}.`,

  frozen: 'The count is open. Names are corrected one by one, and all else by an amendment.',
  amend: 'Amend…',
  amendSetup: 'Amend the set-up',
  amendHint:
    'Add what was forgotten, or correct the rules. Before it is saved, you see which circles it concerns.',
  goBack: (circles: number, names: string) =>
    `${plural(circles, 'circle goes', 'circles go')} back to the clerks, with the figures typed so far: ${names}.`,
  noneGoBack: 'No circle goes back to its clerks. A new circle needs clerks, whom the administrator assigns.',
  nothingAmended: 'Nothing has changed.',
  checksStay: 'The checks and the languages stay as they were when the count opened.',
  circleStays: (name: string) =>
    `${quote(name)} keeps its name and its district. Correct a misspelt name on its own, or remove the circle and add a new one.`,
  circleHasFigures: (name: string) =>
    `${quote(name)} would no longer be counted, but it has figures. A clerk must empty them first.`,
  votesWouldGo: (circle: string) =>
    `${quote(circle)} has votes for a list or a candidate that would be gone. Correct a misspelt name on its own, or have those votes set to 0 first.`,
  publishedStays: (name: string) => `The result is published, so ${quote(name)} cannot be removed.`,
  lotStays: 'The result is published, so the lot among districts stands.',
  withdraw: 'Withdraw the election',
  withdrawText:
    'Only for an election that was opened by mistake. It disappears from all lists and from the public site, with all its figures, and stays only in the log. This cannot be undone.',
  publishedElection: 'A published election cannot be withdrawn.',
};
