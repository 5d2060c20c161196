import { glance } from './glance.js';
import { type Loaders, runProgram } from './program.js';

/** A command's libraries load only when it runs. */
const LOADERS: Loaders = {
  allocate: () => import('./commands/allocate.js'),
  districts: () => import('./commands/districts.js'),
  verify: () => import('./commands/verify.js'),
  convert: () => import('./commands/convert.js'),
  explain: () => import('./commands/explain.js'),
  compare: () => import('./commands/compare.js'),
  margins: () => import('./commands/margins.js'),
  project: () => import('./commands/project.js'),
  members: () => import('./commands/members.js'),
  tally: () => import('./commands/tally.js'),
  rules: () => import('./commands/rules.js'),
  publish: () => import('./commands/publish.js'),
  calculator: () => import('./commands/calculator.js'),
  office: () => import('./commands/office.js'),
};

export const main = (args: string[]): Promise<void> => runProgram(LOADERS, glance(args));
