import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { allocate } from '../../src/law/allocate.js';
import { command, scratchFolder } from '../support/cli.js';

test("the README's command turns a French spreadsheet into a French and German site", {
  tags: 'slow',
}, async () => {
  const [, line] = /doppelproporz (publish examples\/valais.*) site/.exec(readFileSync('README.md', 'utf8'));
  const out = join(scratchFolder(), 'site');
  expect((await command([...line.split(' '), out])).status).toBe(0);
  const text = (name) => readFileSync(join(out, name), 'utf8');

  expect(text('index.html')).toMatch(
    /<html lang="fr.*Grand Conseil du Valais.*En tête\u00a0: Le Centre.*Viège/s,
  );
  expect(text('index.de.html')).toMatch(/<html lang="de.*Grosser Rat des Wallis.*Kraft ist Die Mitte.*Visp/s);
  for (const name of ['protocol.fr.pdf', 'protocol.de.pdf']) expect(text(name)).toMatch(/^%PDF/);

  // The same invented election, under its German names.
  const { partySeats } = allocate(JSON.parse(readFileSync('examples/valais-invented.json', 'utf8')));
  const result = JSON.parse(text('result.json'));
  expect(Object.values(result.partySeats)).toEqual(Object.values(partySeats));
  expect(new Set(result.parts.map(({ region }) => region)).size).toBe(6);

  // The command's Italian bundle has few French words, but must know the workbook.
  const again = await command([
    'allocate',
    join(out, 'result.fr.xlsx'),
    '--rules',
    'valais',
    '--lang',
    'it',
    '--json',
  ]);
  expect(JSON.parse(again.stdout).seats).toEqual(result.seats);
});
