import { resolveRules } from '../../election/check/rules.js';
import { checkElection } from '../../election/check.js';
import type { Election } from '../../election/types.js';
import { withZeros } from '../../election/zeros.js';
import { say } from '../../language/language.js';
import { ballotFileWords } from '../../language/words.js';
import { hasBallots } from '../ballots/header.js';
import { isBfs, readBfs } from '../bfs/read.js';
import type { Findings } from '../findings.js';
import { type Gathered, inFile } from '../gather.js';
import { isOneGov, readOneGov } from '../onegov/read.js';
import { isSesam, readSesam } from '../sesam/read.js';
import type { Grid } from '../table/grid.js';
import { checkMap } from '../table/map/file.js';
import { readPublished } from '../table/published.js';
import { chooseSheets, isMapped, readTables } from '../table/read.js';
import { isTranslations, readTranslations } from '../table/translations.js';
import type { InputFormat, ReadOptions } from '../types.js';
import { isWabstic } from '../wabstic/files.js';
import { readWabstic } from '../wabstic/read.js';
import { joinCandidates, requireCandidateVotes, setCandidatesAside } from './candidates.js';
import { Count } from './count.js';
import { isCounted, requireListVotes, takeZeros } from './nominations.js';
import { checkPanachage } from './panachage.js';

export { allCircles, assemble } from './assemble.js';

type Reader = (grids: Grid[], count: Count, options: ReadOptions) => void;

const EXPORTS: [InputFormat, (grid: Grid) => boolean, Reader][] = [
  ['onegov', isOneGov, readOneGov],
  ['bfs', isBfs, readBfs],
  ['sesam', isSesam, readSesam],
  ['wabstic', isWabstic, readWabstic],
];

/** Puts what all the files say into one count. Tables may add to any of the others, and ballots come last. */
export async function countFiles(
  gathered: Gathered,
  options: ReadOptions,
  findings: Findings,
): Promise<{ count: Count; format: InputFormat }> {
  if (options.map !== undefined) checkMap(options.map);
  const grids = chooseSheets(gathered.grids, options, findings);
  const sheets = grids.filter(hasBallots);
  const others = { ...gathered, grids: grids.filter((grid) => !sheets.includes(grid)) };
  const unchosen = gathered.grids.filter((grid) => !grids.includes(grid));
  if (gathered.ballots.length + sheets.length === 0) return countTotals(others, unchosen, options, findings);
  const { addBallots, asNominations, sheetOfBallots } = await import('../ballots/add.js');
  const ballots = [...gathered.ballots, ...sheets.map(sheetOfBallots)];
  const { count } = await countTotals(
    asNominations(others, options),
    unchosen,
    { ...options, needs: 'structure' },
    findings,
  );
  await addBallots(ballots, count, options);
  return { count, format: ballots[0]!.format };
}

async function countTotals(
  { document, deliveries, grids, format }: Gathered,
  unchosen: Grid[],
  options: ReadOptions,
  findings: Findings,
): Promise<{ count: Count; format: InputFormat }> {
  const count = new Count(findings, options.rules);
  const besideTables = grids.length > 0 && (document !== undefined || deliveries.length > 0);
  const awaitsVotes = besideTables && (options.needs ?? 'votes') === 'votes';
  if (document) {
    const { file, content, root } = document;
    const election = {
      ...(withZeros(content, besideTables) as Election),
      ...(options.rules && { rules: options.rules }),
    };
    await inFile(file, () => checkParts(election, root));
    count.addElection(election, { file });
    setCandidatesAside(count);
  }
  // The votes for the nominations of eCH-0157 may stand in a table.
  const needs = besideTables && deliveries[0]?.format === 'ech-0157' ? 'structure' : options.needs;
  if (deliveries.length > 0)
    (await import('../ech/read.js')).readDeliveries(deliveries, count, { ...options, needs });
  setCandidatesAside(count);
  const nominated = awaitsVotes ? takeZeros(count) : undefined;
  const mapped = grids.filter((grid) => isMapped(grid, options));
  let tables = readPublished(
    grids.filter((grid) => !mapped.includes(grid)),
    count,
    options,
  );
  setCandidatesAside(count);
  let found: InputFormat | undefined = deliveries[0]?.format;
  // Whoever names a table's columns wants it read by them.
  const asTable = Object.keys(options.columns ?? {}).length > 0;
  for (const [name, recognises, read] of EXPORTS) {
    const exports = tables.filter(
      (grid) => (!asTable || name === 'onegov' || 'path' in grid) && recognises(grid),
    );
    if (exports.length === 0) continue;
    read(exports, count, options);
    setCandidatesAside(count);
    tables = tables.filter((grid) => !exports.includes(grid));
    found = name;
    count.final ??= name === 'sesam' || name === 'wabstic';
  }
  const { voterNumbers, system } = resolveRules(options.rules ?? count.head.rules);
  const translations = tables.filter(isTranslations);
  tables = grids.filter(
    (grid) => mapped.includes(grid) || (tables.includes(grid) && !translations.includes(grid)),
  );
  readTables(tables, unchosen, count, { ...options, whole: voterNumbers !== 'votes', system });
  readTranslations(translations, count);
  findings.finish();
  if (nominated) {
    if (needs === 'structure' && ![...count.districts.values()].some(isCounted))
      findings.stop('no-votes', { file: deliveries[0]!.file }, say(ballotFileWords).onlyNominations);
    requireListVotes(nominated, count);
    requireCandidateVotes(count);
  }
  joinCandidates(count);
  checkPanachage(count);
  return { count, format: found ?? format };
}

/** Checks a document that may leave its seats to a table. */
function checkParts(election: Election, root: string[]): void {
  const { districts } = election;
  const seated = Array.isArray(districts)
    ? districts.map((district) => ({ seats: 1, ...district }))
    : districts;
  checkElection({ ...election, seats: undefined, districts: seated }, { needs: 'structure', root });
}
