import allocate from './commands/allocate.js';
import type { Glance } from './glance.js';
import { runProgram } from './program.js';

export const start = (glanced: Glance): Promise<void> =>
  runProgram({ allocate: async () => ({ default: allocate }) }, glanced);
