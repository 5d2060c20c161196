#!/usr/bin/env node
// Most of a short run is spent on loading code, so `allocate` has a bundle of its own in each language.
import { type Glance, glance } from './glance.js';

const glanced = glance(process.argv.slice(2));
const bundle = glanced.name === 'allocate' ? `./allocate/${glanced.language}.js` : './main.js';
const { start }: { start(glanced: Glance): Promise<void> } = await import(bundle);
await start(glanced);
