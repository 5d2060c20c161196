import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../src/language/language.js';
import { CHILD_ENV, CLI, scratchFolder } from '../support/cli.js';

/** Says on standard error what V8 made of the bytecode. */
const WATCH = `
  const vm = require('node:vm');
  vm.Script = class extends vm.Script {
    constructor(...given) {
      super(...given);
      console.error({ true: 'rejected', false: 'taken', undefined: 'none' }[this.cachedDataRejected]);
    }
  };`;

/** The built command in a folder of its own. `run` gives the fate of its bytecode, and what it prints. */
function copyOfCommand() {
  const folder = scratchFolder();
  const filter = (path) => !/[\\/]dist[\\/](assets|commands|library|types|allocate[\\/]\w+)$/.test(path);
  cpSync(dirname(CLI), folder, { recursive: true, filter });
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  writeFileSync(join(folder, 'watch.cjs'), WATCH);
  const bundles = join(folder, 'allocate');
  const bytecode = readdirSync(bundles).find((name) => /^en\..*bytecode$/.test(name));
  const run = (language = 'en', launcher = 'cli.cjs') => {
    const args = [join(folder, launcher), 'allocate', 'examples/zurich-2023.json', '--lang', language];
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['-r', join(folder, 'watch.cjs'), ...args],
      {
        encoding: 'utf8',
        env: CHILD_ENV,
      },
    );
    expect(status, stderr).toBe(0);
    return [stderr.split('\n')[0], stdout];
  };
  return { run, source: join(bundles, 'en.cjs'), bytecode: join(bundles, bytecode) };
}

const SEATS = expect.stringContaining('SVP 46, SP 36, FDP 29');

test('allocate starts from bytecode in every language, and by the path of the first release', () => {
  const { run } = copyOfCommand();
  for (const language of LANGUAGES) expect(run(language)).toEqual(['taken', SEATS]);
  expect(run('en', 'cli.js')).toEqual(['taken', SEATS]);
});

test('with its bytecode cut short or gone, allocate prints the same', () => {
  const { run, bytecode } = copyOfCommand();
  const [, printed] = run();
  truncateSync(bytecode, readFileSync(bytecode).length - 1000);
  expect(run()).toEqual(['rejected', printed]);
  rmSync(bytecode);
  expect(run()).toEqual(['none', printed]);
});

test('what runs is the source, though a change has kept its length', () => {
  const { run, source } = copyOfCommand();
  writeFileSync(source, readFileSync(source, 'utf8').replaceAll('To check a seat', 'TO CHECK A SEAT'));
  expect(run()).toEqual(['none', expect.stringContaining('TO CHECK A SEAT')]);
});
