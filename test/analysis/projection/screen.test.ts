import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../../../src/analysis/projection.js';
import { projectionText } from '../../../src/report/text/projection.js';
import { oneGovCsv, oneGovRows } from '../../formats/onegov-export.js';
import { noticesOf, read } from '../../formats/support.js';
import { fixturePath } from '../../support/fixtures.js';
import { only, SUCCESSORS, thurgau } from './night.js';

const file = (name) => readFileSync(fixturePath(`field-cases/projection/${name}.csv`), 'utf8');
const counted = (text) => read(text, { needs: 'structure', rules: 'zurich' });
const projected = async (count, previous = file('previous')) =>
  project(await counted(count), await counted(previous), { draws: 20 });
const withoutEligible = (text) => text.replace(/^((?:[^,]*,){3})[^,]*,/gm, '$1');

describe('what the projection is fed', () => {
  test('gets no notice where it is in order', async () => {
    const found = await projected(file('count'));
    expect([found.notices, found.doubtful]).toEqual([[], undefined]);
  });

  test.each([
    ['an extra digit', file('count-extra-digit'), /170,978 votes are more than there can be/],
    ['a tenth of a town', file('count-town-partly'), /about 319 voters, where about 3,\d+ are/],
    ['an empty cell', file('count').replace('SP,14748', 'SP,'), /"SP" has a list in the district, but no/],
    [
      'too many eligible voters',
      file('count').replaceAll('Oberaarwil,9000', 'Oberaarwil,90000'),
      /about 31,/,
    ],
    [
      'too few eligible voters',
      file('count').replaceAll('Oberaarwil,9000', 'Oberaarwil,900'),
      /more than there/,
    ],
    ['a zero', file('count').replace('SP,14748', 'SP,0'), /"SP" has a list in the district, but no/],
    [
      'two lists exchanged',
      file('count').replace('SP,14748', 'SP,7468').replace('SVP,7468', 'SVP,14748'),
      /exchanged with those of "SP"/,
    ],
  ])('with %s is named, and projected as if that town had not counted', async (_, count, reason) => {
    const found = await projected(count);
    const open = await projected(file('count').replace(/(Oberaarwil,.*,)\d+$/gm, '$1'));
    expect(found.doubtful.current).toEqual([{ district: 'Aarwil', name: 'Oberaarwil', setAside: true }]);
    expect(noticesOf(found)).toMatch(reason);
    expect(found.parties).toEqual(open.parties);
  });

  test.each(['count-extra-digit', 'count-town-partly'])(
    'needs no eligible voters to find %s',
    async (name) => {
      const found = await projected(withoutEligible(file(name)), withoutEligible(file('previous')));
      expect(noticesOf(found)).toMatch(/^Check "Oberaarwil"\. Its votes are those of about/);
    },
  );

  test.each([
    ['an extra digit', (text) => text.replace('SP,14988', 'SP,149880')],
    ['a tenth of a town', (text) => text.replace(/(Oberaarwil,.*)\d$/gm, '$1')],
    ['an empty cell', (text) => text.replace('SP,14988', 'SP,')],
  ])('with %s in the previous election blames that, and not the count', async (_, spoil) => {
    const found = await projected(file('count'), spoil(file('previous')));
    expect(found.doubtful).toEqual({
      current: [],
      previous: [{ district: 'Aarwil', name: 'Oberaarwil', setAside: true }],
    });
  });

  test('is named but taken as it stands where everything is counted', async () => {
    const found = await projected(file('previous').replace('SP,14988', 'SP,149880'));
    expect([found.status, found.doubtful.current[0].setAside]).toEqual(['complete', false]);
  });

  test('raises no doubt in a real night', async () => {
    const half = only(await thurgau('2024'), (_, index) => index % 2 === 0);
    expect(
      project(half, await thurgau('2020'), { successors: SUCCESSORS, draws: 1 }).doubtful,
    ).toBeUndefined();
  });
});

test('an interim export is never said to be counted', async () => {
  const options = { needs: 'structure', rules: 'hagenbach-bischoff' };
  const final = await read(oneGovCsv(), options);
  const interim = await read(
    oneGovCsv(oneGovRows().map((row) => ({ ...row, election_status: 'interim' }))),
    options,
  );
  const [done, open] = [final, interim].map((count) => project(count, final, { draws: 5 }));
  expect([done.status, open.status]).toEqual(['complete', 'projected']);
  const text = projectionText(interim.election, open, false, 'en');
  expect(text).toMatch(/the count is not final/);
  expect(text).not.toMatch(/Everything is counted/);
});
