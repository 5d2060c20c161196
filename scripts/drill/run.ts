// Tries the built election office: killed in mid-write, under load, and with single ballots. With --short it is
// small, and no time is a target; --clerks and --ballots set those sizes. It starts its own server on loopback, in
// a temporary folder.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { typeBallots } from './ballots.js';
import { setUp } from './canton.js';
import { kill } from './kills.js';
import { percentile, rush } from './rush.js';
import { audit, Server } from './server.js';

const { short, ...given } = parseArgs({
  options: { short: { type: 'boolean' }, clerks: { type: 'string' }, ballots: { type: 'string' } },
}).values;
const { kills, rate, seconds, ...sizes } = short
  ? { kills: 3, clerks: 12, rate: 100, seconds: 2, ballots: 300 }
  : { kills: 100, clerks: 200, rate: 1000, seconds: 5, ballots: 100_000 };
const [clerks, ballots] = [Number(given.clerks ?? sizes.clerks), Number(given.ballots ?? sizes.ballots)];
if (![clerks, ballots].every((size) => Number.isInteger(size) && size > 0))
  throw new Error('--clerks and --ballots take whole numbers above 0.');
const MOST_RATIO = 5;
/** A blocked server delays /healthz as much as a read, so reads are also held against the whole rush. */
const MOST_OF_RUSH = 0.25;
/** What the last ballots may cost, against the first. */
const MOST_SLOWING = 1.5;
const MOST_MINUTES = 60;

function line(what: string, value: number, met = true): void {
  if (!met) process.exitCode = 1;
  const shown = Number.isInteger(value) ? String(value) : value.toFixed(2);
  console.log(`${what.padEnd(58)} ${shown.padStart(8)}${met ? '' : '  MISSED'}`);
}

const folder = mkdtempSync(join(tmpdir(), 'doppelproporz-drill-'));
process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
setTimeout(() => {
  console.error(`The drill has not ended after ${MOST_MINUTES} minutes.`);
  process.exit(1);
}, MOST_MINUTES * 60_000).unref();

console.error(`Setting up ${clerks} circles and their clerks, then killing the server ${kills} times.`);
let server = await Server.start(folder);
const canton = await setUp(server, clerks);
await server.stop('SIGTERM');

// A lost change or a broken chain throws.
const killed = await kill(folder, canton, kills, () => process.stderr.write('.'));
console.error();
line('Kills, each followed by a passed audit', killed.kills);
line('  with changes on their way', killed.midWrite, killed.midWrite >= (short ? 0 : kills));
line('Changes acknowledged, all found again', killed.acknowledged);
line('Changes saved but unanswered, repeated with no effect', killed.savedUnanswered);

server = await Server.start(folder);
const load = await rush(server, canton, rate, seconds);
await server.stop('SIGTERM');
const [reads, health] = [percentile(load.public, 0.95), percentile(load.health, 0.95)];
line('Clerks who submitted at once', load.submit.length);
line('Circles approved meanwhile', load.approved, load.approved === clerks);
line('Public reads', load.public.length);
line('  a second', Math.round(load.readsPerSecond), short || load.readsPerSecond >= 0.98 * rate);
line('Errors', load.errors.length, load.errors.length === 0);
line('Slowest submission, ms', percentile(load.submit, 1));
line('Median of a public read, ms', percentile(load.public, 0.5));
line('95th percentile of a public read, ms', reads);
line('95th percentile of /healthz, ms', health);
line(
  `Their ratio${short ? '' : `, at most ${MOST_RATIO}`}`,
  reads / health,
  short || reads <= MOST_RATIO * health,
);
const ofRush = reads / percentile(load.submit, 1);
line(
  `A read's to the slowest submission${short ? '' : `, at most ${MOST_OF_RUSH}`}`,
  ofRush,
  short || ofRush <= MOST_OF_RUSH,
);
line('Entries in the log, chain whole', await audit(folder));
for (const error of load.errors.slice(0, 10)) console.error(error);

const size = { ballots, kills: short ? 2 : 10 };
const typed = await typeBallots(folder, canton, size, () => process.stderr.write('.'));
console.error();
line('Ballots acknowledged, all found again', typed.acknowledged);
line('  kills meanwhile', typed.kills, typed.kills === size.kills);
line('The first of them, ms', typed.first);
line('As many at the end, ms', typed.last);
const slowing = typed.last / typed.first;
line(
  `The last against the first${short ? '' : `, at most ${MOST_SLOWING}`}`,
  slowing,
  short || slowing <= MOST_SLOWING,
);
line('Entries in the log, all ballots tallied again', typed.entries);
