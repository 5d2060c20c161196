import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    tags: [
      { name: 'slow', description: 'Takes over a tenth of a second, so `npm run test:quick` leaves it out.' },
    ],
    // Files share a worker, so libraries load and code warms up once.
    isolate: false,
    // Browser tests wait much, so even two cores carry two workers.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    server: { deps: { external: [/\/dist\//] } },
    // These only stop a hang. Speed is measured by `npm run bench`.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
