import { expect, test } from 'vitest';
import { compareWithOfficial } from '../../../src/formats/index.js';
import { LANGUAGES } from '../../../src/language/language.js';
import { allocate } from '../../../src/law/allocate.js';
import { buildSite } from '../../../src/publish/build.js';
import { fixture } from '../../support/fixtures.js';
import { read } from '../support.js';
import { wonSeats } from './field-cases.js';

const awkward = {
  rules: 'hagenbach-bischoff',
  districts: [
    {
      name: 'Total',
      seats: 5,
      votes: { Total: 4100, 'A + B': 1900, A: 1750, '=C': 1620, Sitze: 310 },
      alliances: [['Sitze', ['A + B', 'A'], '=C']],
      candidates: {
        Total: [
          { name: 'Egli', votes: 900 },
          { name: 'Arn', votes: 950 },
        ],
      },
    },
  ],
};
const cases = (...names) =>
  names.map((name, index) => [name, LANGUAGES[(index + 3) % LANGUAGES.length], fixture(name)]);

test.each([
  ...cases(
    'elections/zug-2018',
    'elections/worked-example',
    'elections/zug-national-2015',
    'statute-cases/valais-regions',
    'statute-cases/valais-one-list',
    'statute-cases/district-without-list',
    'statute-cases/one-seat-canton',
    'statute-cases/uri-small-municipality',
    'statute-cases/zug-fallback',
  ),
  ['names that look like something else', 'en', awkward],
  [
    'seats by quotas, under French names',
    'fr',
    {
      rules: 'valais',
      seats: 9,
      names: {
        fr: { districts: { Brig: 'Brigue' }, parties: { A: 'B', B: 'A' }, regions: { Ober: 'Haut' } },
      },
      districts: [
        { name: 'Brig', region: 'Ober', population: 5200, votes: { A: 900, B: 400 } },
        { name: 'Sion', region: 'Unter', population: 3900, votes: { A: 300, B: 800 } },
      ],
    },
  ],
  [
    'translations for a region and a party that the workbook lacks',
    'de',
    {
      parties: ['A', 'B'],
      names: { de: { parties: { A: 'Ah', B: 'Beh' }, regions: { R: 'Er' } } },
      districts: [{ name: 'North', region: 'R', seats: 2, votes: { A: 5 } }],
    },
  ],
])('what is published of %s in %s reads back', { tags: 'slow' }, async (_, language, election) => {
  const result = allocate(election);
  const site = await buildSite(result, { language, comparison: false });
  for (const name of ['result.csv', 'result.xlsx']) {
    const reading = await read({ [name]: site.get(name) }, { rules: election.rules });
    const again = allocate(reading.election);
    expect([wonSeats(again.seats), again.districtSeats], name).toEqual([
      wonSeats(result.seats),
      result.districtSeats,
    ]);
    expect(compareWithOfficial(reading.official, again).agrees, name).toBe(true);
    expect(reading.notices, name).toEqual([]);
    if (name === 'result.xlsx') expect(again.elected).toEqual(result.elected);
  }
});
