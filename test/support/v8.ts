/** Tests run much code briefly, so V8's optimising compiler is held back for the loops that repay it. */
export const V8_FLAGS = ['--interrupt-budget=1000000', '--no-turbo-inlining'];
