/**
 * Tests run much code briefly, so V8's optimising compiler is held back for the loops that repay it.
 * Later releases of Node.js refuse the first flag.
 */
export const V8_FLAGS = process.version.startsWith('v20.')
  ? ['--interrupt-budget=1000000', '--no-turbo-inlining']
  : [];
