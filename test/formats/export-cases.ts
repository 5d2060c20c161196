import { fixture, fixturePath, thirdPartyPath } from '../support/fixtures.js';
import { wabsticRows } from './export-samples.js';

/** The field cases that are no tables. */
export const EXPORT_CASES = fixture('field-cases/cases')
  .filter(({ name }) => /^(?:ech|bazi|onegov)-/.test(name))
  .map(({ files, args: [, rules], ...rest }) => ({
    ...rest,
    rules,
    paths: files.map((file) => fixturePath(`field-cases/${file}`)),
  }));

/** The offices' own files, each of which records its seats. */
export const REAL_EXPORTS = [
  {
    name: 'BFS 2023',
    files: ['bfs/national-council-2023-lists.json'],
    rules: 'national-council',
    seats: 200,
  },
  {
    name: 'BFS 2019',
    files: ['bfs/national-council-2019-lists.xlsx'],
    rules: 'national-council',
    seats: 200,
  },
  { name: 'SESAM', files: ['sesam/basel-2024.csv'], rules: { system: 'separate' }, seats: 100 },
  {
    name: 'WabstiC',
    files: Object.keys(wabsticRows()).map((name) => `wabstic/st-gallen-2016/${name}`),
    rules: 'hagenbach-bischoff',
    seats: 120,
  },
].map(({ files, ...rest }) => ({ ...rest, paths: files.map(thirdPartyPath) }));
