#!/usr/bin/env node
// Most of a short run is spent on loading files, so `allocate` has a bundle of its own that starts from one.
const { start } = await (process.argv[2] === 'allocate' ? import('./allocate-only.js') : import('./main.js'));
await start();

export {};
