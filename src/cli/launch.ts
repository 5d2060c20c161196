#!/usr/bin/env node
// Most of a short run is spent on loading code, so `allocate` has a bundle of its own in each language.
// This file and those bundles are built as CommonJS, which starts sooner.
import { join } from 'node:path';
import { type Glance, glance } from './glance.js';
import { requireCompiled } from './precompiled.js';

type Program = { start(glanced: Glance): Promise<void> };

const MAIN = './main.js';

async function launch(glanced: Glance): Promise<void> {
  const { start }: Program =
    glanced.name === 'allocate'
      ? requireCompiled(join(__dirname, 'allocate', `${glanced.language}.cjs`))
      : await import(MAIN);
  // Node.js 20 would spend up to two fifths of a run on optimising code that has ended by then.
  // Bytecode holds only under the flags that it was made with, so this comes after loading, and not in the build.
  if (process.version.startsWith('v20.') && !process.env.DOPPELPROPORZ_KEEP_BYTECODE)
    process.getBuiltinModule('node:v8').setFlagsFromString('--interrupt-budget=1000000');
  await start(glanced);
}

export const ended = launch(glance(process.argv.slice(2)));
