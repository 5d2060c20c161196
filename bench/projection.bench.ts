// Replays the nights in ../shared/nights. Each pair gets the constants that were chosen without it.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkCount } from '../src/analysis/projection/count.js';
import { nightAlone, nightOf } from '../src/analysis/projection/night.js';
import { allocator } from '../src/analysis/projection/parliament.js';
import { screen, without } from '../src/analysis/projection/screen.js';
import type { Projection } from '../src/analysis/projection/types.js';
import { project, projectNight } from '../src/analysis/projection.js';
import { sumOf } from '../src/exact/sum.js';
import { allocate } from '../src/law/allocate.js';
import { medians, report } from './measure.js';
import {
  fileOf,
  ordersOf,
  type Pair,
  partialCount,
  readPairs,
  replaysOf,
  STAGES,
} from './projection/nights.js';
import { proportionalSwing } from './projection/swing.js';

const ORDERS = 10;
const DRAWS = 300;
const heldOut = JSON.parse(readFileSync('bench/projection/held-out.json', 'utf8'));
const pairs = await readPairs();

interface Replay {
  pair: string;
  stage: number;
  real: boolean;
  misplaced: number;
  bySwing: number;
  parties: { seatsInside: boolean; seated: boolean; shareInside: boolean; width: number; error: number }[];
  /** Every number of seats to which a list was given a chance, or which it got. */
  chances: { stated: number; came: boolean }[];
}

function replay(pair: Pair): Replay[] {
  const before = checkCount(pair.previous, 'previous');
  const previous = without(before, screen(nightAlone(before)));
  const final = project(pair.current, pair.previous, { successors: pair.successors }) as Projection;
  const truth = Object.values(final.parties);
  const misplaced = (seats: number[]): number =>
    sumOf(seats.map((won, party) => Math.max(0, won - truth[party]!.seats)));
  return replaysOf(pair, ordersOf(pair, ORDERS)).map(({ stage, real, count }, seed) => {
    const night = nightOf(checkCount(count, 'current'), previous, pair.successors);
    const found = projectNight(
      without(night, screen(night)),
      { seed, draws: DRAWS },
      heldOut[pair.name],
    ) as Projection;
    const parties = Object.values(found.parties);
    const swing = allocator(night, () => 0.5)(proportionalSwing(night))!.seats;
    const inside = (value: number, [low, high]: number[]): boolean => low! <= value && value <= high!;
    return {
      pair: pair.name,
      stage,
      real,
      misplaced: misplaced(parties.map(({ seats }) => seats)),
      bySwing: misplaced(parties.map((_, party) => sumOf(swing.map((row) => row[party]!)))),
      parties: parties.map(({ seatRange, share, shareRange }, party) => ({
        seatsInside: inside(truth[party]!.seats, seatRange),
        seated: truth[party]!.seats > 0,
        shareInside: inside(truth[party]!.share, shareRange),
        width: shareRange[1] - shareRange[0],
        error: Math.abs(share - truth[party]!.share),
      })),
      chances: found.lists.flatMap(({ chances }, list) => {
        const won = String(final.lists[list]!.seats);
        return Object.entries({ [won]: 0, ...chances }).map(([seats, stated]) => ({
          stated,
          came: seats === won,
        }));
      }),
    };
  });
}

const mean = <Each>(all: Each[], value: (each: Each) => number | boolean): number =>
  sumOf(all.map((each) => Number(value(each)))) / all.length;

function figures(replays: Replay[]) {
  const parties = replays.flatMap((each) => each.parties);
  const seated = parties.filter((party) => party.seated);
  return {
    misplaced: mean(replays, (each) => each.misplaced),
    swing: mean(replays, (each) => each.bySwing),
    ratio: mean(replays, (each) => each.misplaced) / mean(replays, (each) => each.bySwing),
    'seats in %': 100 * mean(parties, (party) => party.seatsInside),
    'of seated %': 100 * mean(seated, (party) => party.seatsInside),
    'shares in %': 100 * mean(parties, (party) => party.shareInside),
    'error, points': 100 * mean(parties, (party) => party.error),
    'width / error': mean(parties, (party) => party.width) / mean(parties, (party) => party.error),
  };
}

function table(rows: [string, Record<string, number>][]): void {
  const rounded = (row: object) =>
    Object.fromEntries(Object.entries(row).map(([key, value]) => [key, Number(value.toFixed(2))]));
  console.table(Object.fromEntries(rows.map(([name, row]) => [name, rounded(row)])));
}

const replays = pairs.flatMap(replay);
const of = (test: (replay: Replay) => boolean) => figures(replays.filter(test));
const all = figures(replays);
table([
  ...pairs.map(({ name }): [string, typeof all] => [name, of(({ pair }) => pair === name)]),
  ['in the real order', of(({ real }) => real)],
  ...STAGES.map((part): [string, typeof all] => [
    `${100 * part} % counted`,
    of(({ stage }) => stage === part),
  ]),
  [`all ${replays.length} replays`, all],
]);
const chances = replays.flatMap((each) => each.chances);
table(
  Array.from({ length: 10 }, (_, tenth) => {
    const some = chances.filter(({ stated }) => Math.min(9, Math.floor(10 * stated)) === tenth);
    const row = {
      cases: some.length,
      'stated %': 100 * mean(some, ({ stated }) => stated),
      'observed %': 100 * mean(some, ({ came }) => came),
    };
    return [`chance ${10 * tenth} to ${10 * tenth + 10} %`, row];
  }),
);
report('Party seats misplaced / proportional swing', all.ratio, '×', 0.85);
report(
  'The same, in the worst pair',
  Math.max(...pairs.map(({ name }) => of(({ pair }) => pair === name).ratio)),
  '×',
  1.15,
);
report('Final seats outside their range', 100 - all['seats in %'], '%', 12);
report('Final shares outside their range', 100 - all['shares in %'], '%', 15);
report("A share's range / its mean error", all['width / error'], '×', 6);

const halfOf = (pair: Pair) => ordersOf(pair, 1)[0]!.slice(0, pair.current.circles.length >> 1);
for (const pair of pairs.filter(({ name }) => /^(thurgau|aargau)/.test(name))) {
  const half = partialCount(pair.current, halfOf(pair));
  const times = await medians(
    {
      allocate: () => allocate(pair.current.election),
      project: () => project(half, pair.previous, { successors: pair.successors }),
    },
    { rounds: 5 },
  );
  const note = `${times.project.toFixed(0)} ms against ${times.allocate.toFixed(2)} ms`;
  report(`1,000 draws / allocate, ${pair.name}`, times.project / times.allocate, '×', 2000, note);
}

const swiss = pairs.find(({ name }) => name.startsWith('ch-'))!;
const folder = mkdtempSync(join(tmpdir(), 'projection-'));
const counted = new Set(halfOf(swiss));
const rows = swiss.current.circles.flatMap((circle) => {
  const { seats } = swiss.current.election.districts.find(({ name }) => name === circle.district)!;
  return Object.entries(circle.votes).map(([party, votes]) =>
    [
      circle.district,
      seats,
      circle.name,
      circle.eligibleVoters,
      party,
      counted.has(circle) ? votes : '',
    ].join('\t'),
  );
});
writeFileSync(
  join(folder, 'half.tsv'),
  ['district\tseats\tmunicipality\teligible\tparty\tvotes', ...rows].join('\n'),
);
const run = (...args: string[]): void => {
  const rules = ['--rules', String(swiss.current.election.rules), '--json'];
  const { status, stderr } = spawnSync(process.execPath, ['dist/cli.cjs', ...args, ...rules]);
  if (status !== 0) throw new Error(String(stderr));
};
const commands = await medians(
  {
    allocate: () => run('allocate', fileOf(swiss.name, 'current')),
    project: () => run('project', join(folder, 'half.tsv'), '--previous', fileOf(swiss.name, 'previous')),
  },
  { rounds: 3, millisecondsEach: 0 },
).finally(() => rmSync(folder, { recursive: true }));
const note = `${commands.project.toFixed(0)} ms against ${commands.allocate.toFixed(0)} ms`;
report('Switzerland: the command project / allocate', commands.project / commands.allocate, '×', 20, note);
