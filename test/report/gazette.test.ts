import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { allocate } from '../../src/index.js';
import { LANGUAGES } from '../../src/language/language.js';
import { gazetteText } from '../../src/report/gazette.js';
import { electedCsv } from '../../src/report/open-data.js';
import { publicationIn } from '../../src/report/publication.js';
import { viewResult } from '../../src/report/view.js';
import { command, scratchFolder } from '../support/cli.js';
import { fixture } from '../support/fixtures.js';
import { smallCanton } from '../support/site.js';

function canton() {
  const { election, circles } = smallCanton();
  Object.assign(election.districts[1].candidates.Grüne[0], {
    birthYear: 1975,
    occupation: 'Lehrerin',
    residence: 'Chur',
    origin: 'Vals',
  });
  election.names = {
    it: { title: 'Gran Consiglio', districts: { Chur: 'Coira' }, parties: { Grüne: 'Verdi' } },
  };
  return { election, circles };
}
const publicationOf = (election, more) => ({
  language: 'en',
  view: viewResult(allocate(election)),
  fingerprint: 'abc',
  ...more,
});

describe("the gazette's text", () => {
  test('has the ballots, the seats, the divisors, all candidates and the notice of appeal', () => {
    const { election, circles } = canton();
    const text = gazetteText(
      publicationOf(election, { circles }),
      'Within three days.\r\n\r\nTo the government.\r\n',
    );
    for (const part of [
      'Grand Council\nResult of the election\n17 May 2026\n',
      'Eligible voters: 4,000\n',
      'Mitte: 1,900 party votes, 2 seats\nGrüne: 1,200 party votes, 2 seats\n',
      'District Oberengadin (3 seats)\n\nList Mitte: 1,800 party votes, 2 seats\nElected:\n– Đorđe Łoś: 700 votes\n– Anna Müller: 500 votes\nSubstitutes:\n– Reto Caduff: 460 votes\n',
      'Not elected:\n– Urs Derungs: 100 votes\n',
      'Right of appeal\nWithin three days.\n\nTo the government.\n\n',
    ])
      expect(text).toContain(part);
    expect(text).toMatch(/^– Ladina Casanova, 1975, Lehrerin, .*Vals, Chur: 300 votes$/m);
    expect(text).toMatch(/^District divisor: Oberengadin [\d,]+; Chur [\d,]+$/m);
  });

  test('marks a missing notice of appeal, a rehearsal and a draft', () => {
    const text = gazetteText(publicationOf(canton().election, { rehearsal: true, draft: true }));
    expect(text).toMatch(/^Rehearsal: not a real result\nDraft, not published\n/);
    expect(text).toContain('[Add the notice of appeal here');
  });

  test('gives no votes for a silent election, and says which seats stay open', () => {
    expect(gazetteText(publicationOf(fixture('statute-cases/silent-election')))).toContain(
      'List SVP: 1 seat\nElected:\n– Anna\n',
    );
    expect(gazetteText(publicationOf(fixture('statute-cases/schwyz-no-qualified-list')))).toContain(
      'District Riemenstalden (1 seat)\nNo list here reaches the quorum.',
    );
  });

  test.each(LANGUAGES)('is whole in %s, whatever the procedure', (language) => {
    for (const name of [
      'valais-regions-by-name',
      'valais-short-list',
      'zug-fallback',
      'one-seat-canton',
      'guarantee-yields',
    ]) {
      const text = gazetteText(publicationIn(publicationOf(fixture(`statute-cases/${name}`)), language));
      expect(text, name).not.toMatch(/undefined|NaN|\[object|: *\n\n|\n{3}/);
    }
  });
});

test('the elected stand in a table, with translated names beside them and formulas disarmed', () => {
  const { election } = canton();
  election.districts[0].candidates.Mitte[0].name = '=1+1';
  const lines = electedCsv(publicationOf(election)).trim().split('\r\n');
  expect(lines).toHaveLength(5);
  expect(lines[0]).toMatch(/^candidate,.*,date,district_it,party_it,election_it$/);
  expect(lines[2]).not.toMatch(/^"?=/);
  expect(lines[4]).toBe(
    'Ladina Casanova,1975,Lehrerin,Chur,Vals,300,Chur,Grüne,,Grand Council,2026-05-17,Coira,Verdi,Gran Consiglio',
  );
});

test('publish writes the gazette in each language, with its own notice of appeal', {
  tags: 'slow',
}, async () => {
  const folder = scratchFolder();
  const path = (name) => join(folder, name);
  writeFileSync(path('election.json'), JSON.stringify(canton().election));
  writeFileSync(path('de.txt'), Buffer.from('Beschwerde gemäss Art. 95', 'latin1'));
  writeFileSync(path('it.txt'), 'Ricorso entro tre giorni');
  const publish = (...options) =>
    command(['publish', path('election.json'), '--out', path('site'), ...options]);
  const read = (name) => readFileSync(path(`site/${name}`), 'utf8');

  expect(
    (await publish('--languages', 'de,it', '--appeal', path('de.txt'), '--appeal', `it=${path('it.txt')}`))
      .status,
  ).toBe(0);
  expect(read('gazette.txt')).toBe(read('gazette.de.txt'));
  expect(read('gazette.de.txt')).toContain('Rechtsmittelbelehrung\nBeschwerde gemäss Art. 95\n');
  expect(read('gazette.it.txt')).toMatch(/Gran Consiglio.*Coira.*Ricorso entro tre giorni/s);
  const { resources } = JSON.parse(read('datapackage.json'));
  expect(
    resources.find(({ name }) => name === 'elected').schema.fields.every(({ description }) => description),
  ).toBe(true);

  expect((await publish('--languages', 'de', '--appeal', `it=${path('it.txt')}`)).status).toBe(2);
  expect((await publish('--languages', 'de')).status).toBe(0);
  expect(existsSync(path('site/gazette.it.txt'))).toBe(false);
});
