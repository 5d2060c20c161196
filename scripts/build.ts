// Runs every step in scripts/build/. Each writes its own files under dist/.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import './words.js';

// The declarations are left alone: `prepare` writes them, and tests do not need them.
mkdirSync('dist', { recursive: true });
for (const entry of readdirSync('dist')) {
  if (entry !== 'types') rmSync(`dist/${entry}`, { recursive: true });
}
mkdirSync('dist/assets');

const steps = new URL('build/', import.meta.url);
for (const step of readdirSync(steps).sort()) await import(new URL(step, steps).href);
