// Publishing a night of Zurich's size, once and with nothing warmed up, as an office does it.
import { buildSite } from '../src/publish/build.js';
import { settle } from '../test/report/elections.js';
import { zurichNight } from '../test/support/night.js';
import { report } from './measure.js';

async function processorSeconds(task: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await task();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

const { election, circles } = zurichNight();
const result = settle(election);
const site = await processorSeconds(() => buildSite(result, { circles, languages: ['de'] }));
// The yardstick has none of our code in it.
const yardstick = await processorSeconds(() => {
  for (let round = 0; round < 20; round++) JSON.parse(JSON.stringify(circles));
});
report(
  "Zurich's night: the site / copying its protocols 20 times",
  site / yardstick,
  '×',
  undefined,
  `${site.toFixed(1)} s`,
);
