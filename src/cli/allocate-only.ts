import allocate from './commands/allocate.js';
import { runProgram } from './program.js';

export const start = (): Promise<void> => runProgram({ allocate: async () => ({ default: allocate }) });
