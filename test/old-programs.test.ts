import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { InputError } from '../src/index.js';
import { LANGUAGES } from '../src/language/language.js';

const TODAY = `
import type { AnyLanguage, InputError, Localized } from 'doppelproporz';
import { allocate, type Election, type Result } from 'doppelproporz';
import { writeElection } from 'doppelproporz/formats';
export const all: Localized = { ${LANGUAGES.map((each) => `${each}: ''`)} };
export const say = (error: InputError, language: AnyLanguage): string => error.problems[0]!.text[language] ?? '';
export const write = (language: AnyLanguage) => writeElection({ districts: [] }, 'csv', { language });
export const each = (elections: Election[]): Result[] => elections.map(allocate);
export const shortest = (election: Election): Result => allocate(election, { divisors: 'shortest' });
// @ts-expect-error German is due.
export const half: Localized = { en: '' };
`;

function tsc(cwd, ...args) {
  const { status, stdout } = spawnSync(resolve('node_modules/.bin/tsc'), args, { cwd, encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
}

test('programs of the first release and of today compile with the published types', { tags: 'slow' }, () => {
  const folder = mkdtempSync(join(tmpdir(), 'old-programs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  tsc('.', '-p', 'tsconfig.build.json', '--noCheck', '--outDir', join(folder, 'dist/types'));
  copyFileSync('package.json', join(folder, 'package.json'));
  copyFileSync('test/fixtures/programs/first-release.ts', join(folder, 'first.ts'));
  writeFileSync(join(folder, 'today.ts'), TODAY);
  tsc(
    folder,
    ...'--strict --noEmit --skipDefaultLibCheck --module nodenext --lib es2023 first.ts today.ts'.split(' '),
  );
});

test("an error keeps a caller's sentence as it is", () => {
  const text = { en: 'Too late', de: 'Zu spät' };
  const error = new InputError({ code: 'late', place: { row: 1 }, text }).inFile('votes.csv');
  expect(error.message).toBe('votes.csv, row 1: Too late');
  expect(error.problems[0].text).toBe(text);
});
