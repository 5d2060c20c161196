import { Checker } from '../election/check/checker.js';
import { type CheckedElection, checkElection } from '../election/check.js';
import { InputError } from '../election/input-error.js';
import type { Election } from '../election/types.js';
import type { Language, Localized } from '../language/language.js';
import { localize, say } from '../language/language.js';
import { cleanName } from '../language/spelling.js';
import { type WriteWords, writeWords } from '../language/words.js';
import { Findings } from './findings.js';
import { formatJson } from './json-text.js';
import { readElection } from './read.js';
import { OUTPUT_FORMATS, type OutputFormat, type WrittenElection } from './types.js';

type Part = keyof WriteWords['parts'];

const HELD: Record<Exclude<OutputFormat, 'json'>, Part[]> = {
  csv: ['population', 'alliances', 'regions', 'listNumbers'],
  xlsx: ['population', 'candidates', 'alliances', 'regions', 'listNumbers'],
  // Its writer says which rules it cannot hold.
  bazi: ['title', 'rules'],
};

interface WriteOptions {
  /** Of a table's headers. */
  language?: Language;
  /** A line above a table. */
  heading?: string;
}

/** Writes an election in a format that `readElection` reads. The notices name what that format cannot hold. */
export async function writeElection(
  election: Election,
  format: OutputFormat,
  { language = 'en', heading }: WriteOptions = {},
): Promise<WrittenElection> {
  const check = new Checker();
  check.oneOf(format, ['format'], OUTPUT_FORMATS);
  check.finish();
  const checked = checkElection(election, { needs: format === 'bazi' ? 'votes' : 'structure' });
  if (format === 'json') return { bytes: new TextEncoder().encode(formatJson(election)), notices: [] };

  const findings = new Findings();
  const { bytes, rename, fault } = await (format === 'bazi'
    ? asBazi(checked, findings)
    : asTable(checked, format, { language, heading }));
  noteLosses(checked, format, findings);
  for (const name of [...checked.districts, ...checked.parties])
    if (rename(name) !== name.normalize('NFC'))
      findings.notice({}, say(writeWords).renamed(name, rename(name)));
  if (fault) findings.notice({}, fault);
  return { bytes, notices: findings.notices };
}

interface Written {
  bytes: Uint8Array;
  /** How a name comes back. */
  rename(name: string): string;
  /** Why the file does not read back, if it does not. */
  fault?: Localized;
}

async function asBazi(election: CheckedElection, findings: Findings): Promise<Written> {
  const { writeBazi, baziName } = await import('./bazi/write.js');
  const { bytes, kept } = writeBazi(election, findings);
  return readBack({ bytes, rename: baziName }, kept, false);
}

async function asTable(
  election: CheckedElection,
  format: 'csv' | 'xlsx',
  style: WriteOptions & { language: Language },
): Promise<Written> {
  const { writeCsv, writeWorkbook } = await import('./table/write.js');
  const attempt = async (totals: boolean): Promise<Written> => {
    const bytes = await (format === 'csv' ? writeCsv : writeWorkbook)(election, { ...style, totals });
    return readBack({ bytes, rename: cleanName }, election.document, format === 'xlsx');
  };
  const bare = await attempt(false);
  const totalled = bare.fault && (await attempt(true));
  return totalled && !totalled.fault ? totalled : bare;
}

function noteLosses(
  { document, rules }: CheckedElection,
  format: keyof typeof HELD,
  findings: Findings,
): void {
  const { title, date, colors = {}, lots, districts } = document;
  const present: Record<Part, unknown> = {
    title,
    date,
    rules: document.rules !== undefined && document.rules !== 'plain',
    colors: Object.keys(colors).length,
    names: Object.keys(document.names ?? {}).length,
    population: districts.some(({ population }) => population !== undefined),
    candidates: districts.some(({ candidates = {} }) =>
      Object.values(candidates).some(({ length }) => length > 0),
    ),
    alliances:
      districts.some(({ alliances }) => alliances?.length) &&
      (format !== 'bazi' || rules.system !== 'hagenbach-bischoff'),
    regions: districts.some(({ region }) => region !== undefined),
    listNumbers: districts.some(({ listNumbers = {} }) => Object.keys(listNumbers).length > 0),
    lots: lots?.length,
  };
  const lost = (Object.keys(present) as Part[]).filter(
    (part) => present[part] && !HELD[format].includes(part),
  );
  if (lost.length === 0) return;
  const ruleSet = lost.includes('rules') && typeof document.rules === 'string' ? document.rules : undefined;
  findings.notice(
    {},
    localize(
      writeWords,
      (m) =>
        `${m.lost(
          format.toUpperCase(),
          lost.map((part) => m.parts[part]),
        )}${ruleSet ? ` ${m.giveRules(ruleSet)}` : ''}`,
    ),
  );
}

/** A table has no way to say that a party called "Total" is one. Reading it back shows all such cases. */
async function readBack(written: Written, kept: Election, withCandidates: boolean): Promise<Written> {
  const { bytes, rename } = written;
  const needs = kept.districts.every(({ votes }) => votes) ? 'votes' : 'structure';
  const figures = ({ districts }: Election): string =>
    JSON.stringify(
      districts.map(({ name, region = '', seats, votes = {}, candidates = {} }) => [
        rename(name),
        rename === cleanName && cleanName(region),
        seats,
        needs === 'votes' &&
          Object.entries(votes)
            .map(([party, count]) => `${count} ${rename(party)}`)
            .sort(),
        withCandidates && Object.values(candidates).flat().length,
      ]),
    );
  try {
    const { election } = await readElection([{ name: '', bytes }], { rules: kept.rules, needs });
    return figures(election) === figures(kept) ? written : { ...written, fault: say(writeWords).misread };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { text } = error.problems[0]!;
    return { ...written, fault: localize(writeWords, (m, language) => `${m.misread} ${text[language]}`) };
  }
}
