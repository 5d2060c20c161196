// Whole commands on large elections, by the processor time and the memory of their processes.
// `GROWTH_CLI=…/dist/cli.cjs` measures another build.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { realisticElection } from '../test/support/random.js';
import { oneDistrict } from './elections.js';
import { report } from './measure.js';

const CLI = process.env.GROWTH_CLI ?? 'dist/cli.cjs';

const folder = mkdtempSync(join(tmpdir(), 'doppelproporz-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const saved = (name: string, content: unknown): string => {
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  return join(folder, name);
};
const meter = saved(
  'meter.cjs',
  `process.on('exit', () => require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage()) + '\\n'));`,
);
// Settings such as NODE_EXTRA_CA_CERTS slow every start, which would flatter the ratios.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

function run(args: string[]): { seconds: number; megabytes: number } {
  // Through a shell of its own: a direct child would inherit this process's peak.
  const { status, output } = spawnSync(
    'sh',
    ['-c', '"$@"; exit $?', 'sh', process.execPath, '-r', meter, ...args],
    {
      env,
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    },
  );
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(String(output[3]).trim().split('\n').at(-1)!);
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

/** The median seconds of each. They take turns, so that noise hits all alike. */
function seconds(rounds: number, ...commands: string[][]): number[] {
  const samples = Array.from({ length: rounds }, () => commands.map((args) => run(args).seconds));
  return commands.map((_, at) => samples.map((each) => each[at]!).sort((a, b) => a - b)[rounds >> 1]!);
}

const command = (name: string, file: string): string[] => [
  CLI,
  name,
  file,
  ...(name === 'publish' ? ['--out', `${file}.site`] : []),
];

const AGAINST_ALLOCATE = [
  ['margins', '200 × 20', realisticElection(200, 20, 1)],
  ['margins', '1 × 500 with 100,000 seats', oneDistrict(500, 100_000)],
  ['publish', '40 × 50', realisticElection(40, 50, 1)],
  ['publish', '40 × 50 by the old system', { ...realisticElection(40, 50, 1), rules: 'hagenbach-bischoff' }],
] as const;
for (const [at, [name, size, election]] of AGAINST_ALLOCATE.entries()) {
  const file = saved(`${at}.json`, election);
  const [allocate, own] = seconds(3, command('allocate', file), command(name, file));
  report(
    `${name} / allocate, ${size}`,
    own! / allocate!,
    '×',
    30,
    `${own!.toFixed(1)} s against ${allocate!.toFixed(2)} s`,
  );
}

const [large, small] = [500, 50].map((districts) =>
  saved(`${districts}.json`, realisticElection(districts, 40, 1)),
) as [string, string];
// The yardstick has none of our code in it.
const reread = `let text = fs.readFileSync(process.argv[1], 'utf8');
for (let round = 0; round < 500; round++) text = JSON.stringify(JSON.parse(text));`;
const [yardstick, few, many] = seconds(
  3,
  ['-e', reread, large],
  command('publish', small),
  command('publish', large),
);
report(
  'publish, 500 × 40 / reading and writing its JSON 500 times',
  many! / yardstick!,
  '×',
  30,
  `${many!.toFixed(1)} s`,
);
report('publish, 500 × 40 / 50 × 40', many! / few!, '×', 12, `against ${few!.toFixed(1)} s`);

const largest = saved('largest.json', realisticElection(5000, 100, 1));
for (const name of ['allocate', 'explain']) {
  const used = run(command(name, largest));
  report(
    `${name} as text, 5,000 × 100: peak memory`,
    used.megabytes,
    'MB',
    600,
    `${used.seconds.toFixed(1)} s`,
  );
}
