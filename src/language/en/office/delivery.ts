import { Term } from '../glossary.js';
import { n } from '../style.js';

export const officeDeliveryWords = {
  title: 'Delivery in eCH-0252',
  about:
    "The complete delivery is for a receiver such as the canton's results platform. Do not publish it: unlike the public files, it has the candidates' dates of birth and sex, and each municipality's panachage.",
  information: 'Lists and candidates (XML)',
  results: 'Results (XML)',
  leftOut: 'The site will have no files in eCH-0252.',
  noCanton: 'eCH-0252 needs the canton, and the rule set names none. Choose it below.',
  noDate: 'eCH-0252 needs the polling day. Add it to the set-up.',
  add: 'Add the canton, or dates of birth and sex',
  canton: 'Canton',
  byRuleSet: 'That of the rule set',
  people: 'File with dates of birth and sex',
  table: 'Table to fill in (CSV)',
  save: 'Save',
  nobody:
    "The files give no date of birth or sex of any candidate of this election. Fill in the office's table, with dates as 31.01.1970 and the sex as f, m or x.",
  peopleHint: (known: number) =>
    `Nominations in eCH-0157 or eCH-0252, or the table. Candidates for whom both are known: ${n(known)}.`,
  columns: {
    district: Term.district,
    list: Term.list,
    name: 'Name',
    dateOfBirth: 'Date of birth',
    sex: 'Sex',
  },
  sexes: { male: 'm', female: 'f', undetermined: 'x' },
};
