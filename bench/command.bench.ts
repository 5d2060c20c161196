// The whole command against a bare start. In a process of its own, since a large heap slows every spawn.
import { spawnSync } from 'node:child_process';
import { medians, report } from './measure.js';

// Settings such as NODE_EXTRA_CA_CERTS slow every start, which would flatter the ratio.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));
const start = (...args: string[]): void => {
  if (spawnSync(process.execPath, args, { env }).status !== 0)
    throw new Error(`node ${args.join(' ')} failed`);
};
const starts = await medians(
  {
    node: () => start('-e', '0'),
    command: () => start('dist/cli.cjs', 'allocate', 'examples/zurich-2023.json'),
  },
  { rounds: 31, millisecondsEach: 0 },
);
report(
  'Zurich 2023: the command / node -e 0',
  starts.command / starts.node,
  '×',
  8,
  `${starts.command.toFixed(0)} ms`,
);
