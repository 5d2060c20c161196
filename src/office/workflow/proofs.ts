// What must be true of an action's changes. The machine's table says which action owes which proof.
import { isDeepStrictEqual } from 'node:util';
import { copyOf } from '../../election/records.js';
import { isRefitted } from './amend.js';
import { isCorrected } from './correct-name.js';
import { ballotIn } from './count.js';
import { differences, fieldsOf, mapFigures } from './figures.js';
import type { Proof } from './machine.js';
import type { Circle, Proceeding } from './model.js';
import { displacements, followLots } from './people.js';
import { publishedLots } from './published-lots.js';
import type { Change, Kind, Kinds, Records } from './records.js';
import { isCombined, wholeOf } from './whole.js';

/** One change among `all` of an entry. `records` are as they were before the entry. */
type Test = (change: Change, all: readonly Change[], records: Records, edition: number) => boolean;

export const PROOFS: Record<Proof, Test> = {
  'second-entry-if-due': of('circle', (_, after, { key }, _all, records) => {
    const twice = records.get('setup', key.split('/')[1]!)!.checks?.secondEntry === true;
    return (twice && !after.byBallots) === (after.state === 'second-entry');
  }),
  'as-compared': of('circle', (before, after) => {
    const found = differences(before.figures, after.second!);
    const state = found.length > 0 ? 'differing' : 'submitted';
    return after.state === state && isDeepStrictEqual(found, after.comparison!.differences);
  }),
  'as-decided': of('circle', (before, after) => {
    const open = new Set(before.comparison!.differences.map(({ field }) => field));
    const decided = new Map(after.comparison!.differences.map(({ field, decided }) => [field, decided]));
    const due = mapFigures(before.figures, (field, value) => (open.has(field) ? decided.get(field)! : value));
    return isDeepStrictEqual(due, after.figures);
  }),
  'as-tallied': of('circle', (before, after, { key }, _all, records) => {
    const election = key.split('/')[1]!;
    // Totals alone are approved as they stand, by whichever checks held when they were submitted.
    if (!isCombined(records, election, before)) return isDeepStrictEqual(before.figures, after.figures);
    const { figures, errors } = wholeOf(
      records,
      election,
      before,
      ballotIn(records, election, before.district),
    );
    return errors.length === 0 && isDeepStrictEqual(copyOf(figures), after.figures);
  }),
  'only-the-version': of(
    'circle',
    (before, after) =>
      before.state !== 'approved' && isDeepStrictEqual(after, { ...before, version: before.version + 1 }),
  ),
  'only-the-name': ({ key, before, after }, all) => {
    if (key.startsWith('result/')) return after === null;
    if (before === null || after === null) return false;
    if (key.startsWith('circle/'))
      return isDeepStrictEqual(fieldsOf((before as Circle).figures), fieldsOf((after as Circle).figures));
    if (!key.startsWith('setup/')) return true;
    const correction = (all[0]!.after as Proceeding).correctedNames!.at(-1)!;
    return isCorrected(before as Kinds['setup'], after as Kinds['setup'], correction);
  },
  'only-who-has-seen': of('circle', (before, after, _, [account]) =>
    isDeepStrictEqual(after, { ...before, seenBy: [...(before.seenBy ?? []), account!.key.split('/')[1]] }),
  ),
  'keeps-published-lots': of('election', ({ id, lots }, after, _change, _all, records, edition) => {
    const final = lots.slice(0, publishedLots(lots, records.all('publication', id)));
    return edition < 2 || isDeepStrictEqual(after.lots, final);
  }),
  'lots-kept': of('election', ({ id, lots }, after, _, all, records) => {
    const setup = records.get('setup', id)!;
    const amended = (all.find(({ key }) => key === `setup/${id}`)?.after ?? setup) as Kinds['setup'];
    return isDeepStrictEqual(followLots(lots, displacements(setup.election, amended.election)), after.lots);
  }),
  'only-outdated': of(
    'subtotal',
    (before, after) => before !== null && isDeepStrictEqual({ ...before, paper: '' }, after),
  ),
  'figures-kept': of('circle', isRefitted),
  'projection-private': of('projection', (_, after) => !after.public),
  'new-change': of('change', (before, after) => before === null && !after.struck),
  'only-struck': of(
    'change',
    (before, { struck, ...rest }) => struck !== undefined && isDeepStrictEqual(before, rest),
  ),
  'new-version': of('publication', (before) => before === null),
};

/** A test of the changes to one kind of record. It lets the others pass. */
function of<Of extends Kind>(
  kind: Of,
  holds: (before: Kinds[Of], after: Kinds[Of], ...rest: Parameters<Test>) => boolean,
): Test {
  return (change, ...rest) =>
    !change.key.startsWith(`${kind}/`) ||
    holds(change.before as Kinds[Of], change.after as Kinds[Of], change, ...rest);
}
