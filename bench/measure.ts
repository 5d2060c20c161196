import { spawnSync } from 'node:child_process';

// The compiler takes about a second to settle on code that it has not run before.
const WARM_UP_MILLISECONDS = 2000;

/** The median milliseconds of one call of each task. They take turns, so that noise hits all alike. */
export async function medians<Name extends string>(
  tasks: Record<Name, () => unknown>,
  { rounds = 9, millisecondsEach = 100 } = {},
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => unknown>(tasks);
  const samples = entries.map((): number[] => []);
  // Round 0 only warms up.
  for (let round = 0; round <= rounds; round++) {
    for (const [index, [, task]] of entries.entries()) {
      const start = performance.now();
      const milliseconds = round === 0 ? WARM_UP_MILLISECONDS : millisecondsEach;
      let calls = 0;
      do {
        const outcome = task();
        if (outcome instanceof Promise) await outcome;
        calls++;
      } while (performance.now() - start < milliseconds);
      if (round > 0) samples[index]!.push((performance.now() - start) / calls);
    }
  }
  const middle = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]!;
  return Object.fromEntries(entries.map(([name], index) => [name, middle(samples[index]!)])) as Record<
    Name,
    number
  >;
}

/** Prints one figure. A missed target makes the benchmark exit with 1. */
export function report(what: string, value: number, unit: string, atMost?: number, note = ''): void {
  const missed = atMost !== undefined && !(value <= atMost);
  if (missed) process.exitCode = 1;
  const target = atMost === undefined ? '' : `${missed ? 'MISSED' : 'within'} ${atMost}`;
  console.log(
    `${what.padEnd(58)} ${value.toFixed(value < 10 ? 2 : 0).padStart(7)} ${unit.padEnd(3)} ${target.padEnd(12)} ${note}`.trimEnd(),
  );
}

/** Runs Node.js in a process of its own: its processor time, its peak memory, and what it printed. */
export function measureProcess(args: string[]): { milliseconds: number; megabytes: number; stdout: string } {
  // Linux hands this process's own peak on to its child as maxRSS, so the child reads its own from /proc.
  const probe = `import { existsSync, readFileSync, writeSync } from 'node:fs';
    process.on('exit', () => {
      const [status, used] = ['/proc/self/status', process.resourceUsage()];
      const peak = existsSync(status) ? /VmHWM:\\s*(\\d+)/.exec(readFileSync(status, 'utf8'))[1] : used.maxRSS;
      writeSync(3, JSON.stringify({ milliseconds: (used.userCPUTime + used.systemCPUTime) / 1000, megabytes: peak / 1024 }));
    });`;
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    ['--import', `data:text/javascript,${encodeURIComponent(probe)}`, ...args],
    { stdio: ['ignore', 'pipe', 'pipe', 'pipe'], encoding: 'utf8', maxBuffer: 2 ** 28 },
  );
  if (status !== 0) throw new Error(stderr);
  return { ...JSON.parse(output[3]!), stdout };
}
