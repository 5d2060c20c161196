import { resolveRules } from '../../election/check/rules.js';
import { checkElection } from '../../election/check.js';
import type { Election } from '../../election/types.js';
import type { Findings } from '../findings.js';
import { type Gathered, inFile } from '../gather.js';
import { readOneGov } from '../onegov/read.js';
import { isOneGov } from '../onegov/rows.js';
import { chooseSheets, readTables } from '../table/read.js';
import type { InputFormat, ReadOptions } from '../types.js';
import { Count } from './count.js';

export { allCircles, assemble } from './assemble.js';

/** Puts what all the files say into one count. Tables come last, as they may add to any of the others. */
export async function countFiles(
  { document, deliveries, grids, format }: Gathered,
  options: ReadOptions,
  findings: Findings,
): Promise<{ count: Count; format: InputFormat }> {
  const count = new Count(findings);
  if (document) {
    const { file, content, root } = document;
    const election = { ...(content as Election), ...(options.rules && { rules: options.rules }) };
    await inFile(file, () => checkParts(election, root));
    count.addElection(election, { file });
  }
  if (deliveries.length > 0) (await import('../ech/read.js')).readDeliveries(deliveries, count, options);
  const sheets = chooseSheets(grids, options, findings);
  const exports = sheets.filter(isOneGov);
  if (exports.length > 0) readOneGov(exports, count, options);
  const whole = resolveRules(options.rules ?? count.head.rules).voterNumbers !== 'votes';
  readTables(
    sheets.filter((grid) => !exports.includes(grid)),
    count,
    { ...options, whole },
  );
  findings.finish();
  return { count, format: exports.length > 0 ? 'onegov' : deliveries.length > 0 ? 'ech-0252' : format };
}

/** Checks a document that may leave its seats to a table. */
function checkParts(election: Election, root: string[]): void {
  const { districts } = election;
  const seated = Array.isArray(districts)
    ? districts.map((district) => ({ seats: 1, ...district }))
    : districts;
  checkElection({ ...election, seats: undefined, districts: seated }, { needs: 'structure', root });
}
