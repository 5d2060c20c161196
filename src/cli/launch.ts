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
  await start(glanced);
}

export const ended = launch(glance(process.argv.slice(2)));
