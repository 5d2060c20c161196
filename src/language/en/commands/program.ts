import { LANGUAGES } from '../../language.js';
import { n, quote, series } from '../style.js';

export const programWords = {
  about:
    "Turns votes into seats by Zurich's biproportional method: exactly, and with divisors that anyone can check on a pocket calculator.",
  usage: 'Usage',
  commandsTitle: 'Commands',
  optionsTitle: 'Options',
  examplesTitle: 'Examples',
  exitCodesTitle: 'Exit codes',
  commands: {
    allocate: 'Seats to districts, parties, lists and candidates',
    districts: 'Seats to districts alone, from their populations',
    verify: 'Check a claimed result against its divisors',
    convert: 'Write any input as JSON, CSV, XLSX or BAZI',
    explain: 'The hand procedure, step by step',
    compare: 'The law beside Hagenbach-Bischoff and other methods',
    margins: 'How many votes would win or lose each list a seat',
    project: 'The likely parliament from a partial count',
    rules: 'The rule sets, each with its statute',
    publish: 'Write the public site, the workbook and the protocol',
    calculator: 'Open the calculator in a browser',
    office: 'Run election night: enter, approve, allocate, publish',
  },
  exitCodes: [
    'Complete, or verified',
    'The claim is wrong',
    'Bad input or usage',
    'A lot must be drawn',
    'No legal allocation exists',
  ],
  aboutAllocate:
    'Fills a parliament, and prints the divisors that prove it. FILE is an election in JSON, a table (CSV, TSV, XLSX), an export of OneGov, SESAM, WabstiC or the Federal Statistical Office, an eCH-0252 delivery or a BAZI file; - is standard input.\nExits with 3 where a lot must be drawn, and with 4 where no legal allocation exists.',
  aboutDistricts:
    'Shares out the seats of a parliament among its districts, by population. It needs no votes.',
  aboutVerify:
    'Checks a result by dividing and rounding, with none of the code that allocates. The file needs "election", "seats" and "divisors", so a printed table can be typed in.\nExits with 0 where the claim is right, and with 1 where it is wrong.',
  helpOption: 'Show this help',
  versionOption: 'Show the version',
  langOption: 'Language of the output (default: that of the locale, else English)',
  jsonOption: 'Print JSON in place of text',
  moreHelp: 'Run "doppelproporz COMMAND --help" for its options.',
  unknownCommand: (name: string) => `Unknown command ${quote(name)}.`,
  unknownOption: (name: string) => `Unknown option ${quote(name)}.`,
  suggestion: (name: string) => `Did you mean ${quote(name)}?`,
  seeHelp: 'Add --help to see what there is.',
  needsValue: (name: string) => `--${name} needs a value.`,
  takesNoValue: (name: string) => `--${name} takes no value.`,
  givenTwice: (name: string) => `--${name} is given twice. Give it once.`,
  notWhole: (name: string, value: string, least: number, most: number) =>
    `--${name} must be a whole number from ${least} to ${n(most)}, not ${quote(value)}.`,
  unknownLanguage: (value: string) => `--lang must be ${series(LANGUAGES, 'or')}, not ${quote(value)}.`,
  noFile: 'Name a file, or - for standard input.',
  oneFile: 'Name one file only.',
  missingFile: 'There is no such file.',
  folder: 'This is a folder. Name a file.',
  unreadable: (cause: string) => `The file cannot be read (${cause}).`,
  fault: 'This is a fault of doppelproporz, not of your input. Please report it with these lines:',
};
