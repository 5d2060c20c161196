import { resolveRules } from '../election/check/rules.js';
import { type CheckedElection, type CheckOptions, checkElection } from '../election/check.js';
import { InputError, type Problem } from '../election/input-error.js';
import { LIMITS } from '../election/limits.js';
import { isRecord } from '../election/records.js';
import type { Election } from '../election/types.js';
import { withZeros } from '../election/zeros.js';
import { type Localized, say } from '../language/language.js';
import { fileWords, nominatedWords } from '../language/words.js';
import { decodeFile } from './decode.js';
import { Findings, refuse, TableError } from './findings.js';
import { type Document, type Gathered, gather, inFile } from './gather.js';
import { parseJson, startsAsJson } from './json-text.js';
import { openSource } from './source.js';
import { summarize } from './summary.js';
import type { CirclesReading, InputFile, InputFormat, Reading, ReadOptions } from './types.js';

/** Reads files in any format as one election. Bad input throws an InputError with every place at fault. */
export async function readElection(files: readonly InputFile[], options: ReadOptions = {}): Promise<Reading> {
  // Wrong rules are no fault of a file, so they are found before any is opened.
  resolveRules(options.rules);
  if (options.nominations) {
    options = { ...options, nominations: withZeros(options.nominations) as Election };
    checkElection(options.nominations, { needs: 'structure', root: ['nominations'] });
  }
  const findings = new Findings();
  const gathered = await gather(files, options, findings);
  const { needs } = options;
  const attempt = (needs: CheckOptions['needs'], own: Findings): Promise<Reading> =>
    withTables(own, () => understand(gathered, { ...options, needs }, own));
  if (needs !== 'available') return attempt(needs, findings);
  try {
    return await attempt('votes', findings.copy());
  } catch (error) {
    if (!(error instanceof InputError && error.problems.every(lacksAllVotes))) throw error;
    return attempt('structure', findings);
  }
}

const lacksAllVotes = ({ code, place }: Problem): boolean =>
  code === 'no-votes' || (code === 'missing-value' && place.path?.endsWith('.votes') === true);

/** So that a page can show what was understood before a refusal. */
async function withTables<Outcome>(findings: Findings, work: () => Promise<Outcome>): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError) || !findings.understood) throw error;
    // If a total is off, a column that was wrongly taken for a party may be the cause, so name those too.
    const doubts = findings.doubts.map(({ problem }) => problem);
    const wrong = error.problems.some(({ code }) => code === 'checksum');
    const { tables, map } = findings.understood(true);
    throw new TableError(wrong ? [...doubts, ...error.problems] : error.problems, tables, map);
  }
}

async function settleDoubts(election: Election | undefined, findings: Findings): Promise<void> {
  if (findings.doubts.length > 0)
    (await import('./table/propose/judge/doubts.js')).settleDoubts(election, findings);
}

async function understand(
  gathered: Gathered,
  options: ReadOptions & CheckOptions,
  findings: Findings,
): Promise<Reading> {
  const { document, grids, deliveries, ballots } = gathered;
  const { nominations } = options;
  const nominated = nominations && (await import('./nominated.js'));
  if (nominations?.rules && !options.rules && !(document?.content as Election | undefined)?.rules) {
    options = { ...options, rules: nominations.rules };
    findings.notice({}, say(nominatedWords).rulesLent);
  }
  let { format } = gathered;
  let checked: CheckedElection;
  let extras: Pick<
    Reading,
    'official' | 'circles' | 'counts' | 'canton' | 'interim' | 'test' | 'tables' | 'map'
  >;

  if (document && grids.length + deliveries.length + ballots.length === 0) {
    checked = await inFile(document.file, () => checkDocument(document, format, options));
    extras = document.official ? { official: document.official } : {};
    nominated?.holdToNominations({ election: checked.document }, nominations!, document.file, findings);
  } else {
    const { countFiles, assemble } = await import('./count/files.js');
    const counted = await countFiles(gathered, options, findings);
    nominated?.lendSeats(counted.count, nominations!);
    nominated?.lendSilentLists(counted.count, nominations!);
    const { election, ...rest } = await inFile(gathered.file, () => assemble(counted.count, options));
    format = counted.format;
    checked = await inFile(gathered.file, () =>
      checkDocument({ content: election, root: [] }, 'csv', options),
    );
    if (nominated) {
      const read = { ...rest, election: checked.document };
      nominated.holdToNominations(read, nominations, gathered.file, findings, counted.count);
      checked = checkElection(read.election, options);
    }
    extras = { ...rest, ...findings.understood?.(false) };
    // Before the count, any party may yet win a seat.
    await settleDoubts((options.needs ?? 'votes') === 'votes' ? checked.document : undefined, findings);
    if (rest.official && counted.count.final && !rest.interim && (options.needs ?? 'votes') === 'votes') {
      const { withRecordedLots } = await import('./count/recorded-lot.js');
      checked = { ...checked, document: withRecordedLots(checked.document, rest.official, findings) };
    }
  }

  noteIdleOptions(options, gathered, format, findings);
  const allied = checked.document.districts.some(({ alliances }) => alliances?.length);
  if (allied && checked.rules.system !== 'hagenbach-bischoff' && options.needs !== 'populations')
    findings.notice({}, say(fileWords).idleAlliances);
  const summary = summarize(checked, extras.circles?.length ?? 0, extras.tables !== undefined);
  const people = options.people && { people: (await import('./people.js')).peopleOf(gathered) };
  return { election: checked.document, format, summary, notices: findings.notices, ...extras, ...people };
}

/** Reads the results of counting circles, as a clerk uploads them: with or without seats and districts. */
export async function readCircles(
  files: readonly InputFile[],
  options: ReadOptions = {},
): Promise<CirclesReading> {
  const findings = new Findings();
  const gathered = await gather(files, options, findings);
  const { countFiles, allCircles } = await import('./count/files.js');
  return withTables(findings, async () => {
    const { count } = await countFiles(gathered, { ...options, needs: 'votes', interim: true }, findings);
    await settleDoubts(undefined, findings);
    return { circles: allCircles(count), notices: findings.notices, ...findings.understood?.(false) };
  });
}

/** Reads one JSON document of any kind, up to the size of the largest result. `wanted` is the refusal of a file that is no JSON at all. */
export async function readJson(file: InputFile, findings: Findings, wanted?: Localized): Promise<unknown> {
  const source = await openSource(file, undefined, LIMITS.resultBytes);
  if (!('bytes' in source)) await ('xml' in source ? source.xml : source.ballots).return();
  else if (!wanted || startsAsJson(source.bytes))
    return parseJson(decodeFile(source.bytes, file.name, findings));
  refuse('invalid-json', {}, wanted ?? say(fileWords).notJson);
}

function checkDocument(
  { content, root }: Pick<Document, 'content' | 'root'>,
  format: InputFormat,
  { rules, seats, needs }: ReadOptions & CheckOptions,
): CheckedElection {
  const overrides: Partial<Election> = {
    ...(rules !== undefined && { rules }),
    ...(seats !== undefined && { seats }),
  };
  try {
    return checkElection(isRecord(content) ? withHead(content, overrides) : content, { needs, root });
  } catch (error) {
    if (format === 'json' || !(error instanceof InputError)) throw error;
    // A path into our document means nothing to someone who wrote a table.
    throw new InputError(
      error.problems.map(({ place: { path, ...place }, ...rest }): Problem => ({ ...rest, place })),
    );
  }
}

/** Keeps the short fields above the long ones, where people look for them. */
function withHead(content: Record<string, unknown>, overrides: Partial<Election>): Record<string, unknown> {
  const added = Object.entries(overrides).filter(([key]) => !Object.hasOwn(content, key));
  const fields = Object.entries(content);
  const long = fields.findIndex(([key]) => key === 'parties' || key === 'districts');
  return { ...Object.fromEntries(fields.toSpliced(Math.max(long, 0), 0, ...added)), ...overrides };
}

function noteIdleOptions(
  options: ReadOptions,
  { grids, ballots, deliveries }: Gathered,
  format: InputFormat,
  findings: Findings,
): void {
  const { sheets, layout, columns = {}, ignore, keep, decimal, election, map } = options;
  const guesses = { layout, column: Object.keys(columns).length, ignore: ignore?.length, keep: keep?.length };
  const idle = {
    ...((grids.length + ballots.length === 0 || map) && guesses),
    ...(grids.length + ballots.length === 0 && { sheet: sheets?.length, decimal }),
    map: map && !findings.understood,
    election: deliveries.length === 0 && format !== 'onegov' && election,
  };
  for (const [option, given] of Object.entries(idle))
    if (given) findings.notice({}, say(fileWords).unusedOption(option));
}
