import { quote } from '../../names.js';
import { Term, term } from '../glossary.js';
import { plural } from '../style.js';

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
};
