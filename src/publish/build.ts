import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Changes } from '../analysis/changes.js';
import { namedSeats } from '../analysis/compare/baseline.js';
import { compareChecked } from '../analysis/compare.js';
import { closestRaces } from '../analysis/margins.js';
import { withPublished } from '../calculator/published.js';
import { differingRules, resolveRules } from '../election/check/rules.js';
import { checkElection } from '../election/check.js';
import { InputError } from '../election/input-error.js';
import { translate } from '../election/names.js';
import { electionOfResult } from '../election/parts.js';
import type { CircleProtocol } from '../election/protocol.js';
import type { ByList, CompleteResult } from '../election/result.js';
import type { Election } from '../election/types.js';
import { sumOf } from '../exact/sum.js';
import { formatJson } from '../formats/json-text.js';
import { type Language, type Localized, say } from '../language/language.js';
import { publishWords } from '../language/words.js';
import { bySameTie } from '../law/lot.js';
import { allocateSeats } from '../law/seats.js';
import { packageFile, packageVersion } from '../package-files.js';
import { type Edition, fileIn, languagesOf } from '../report/edition.js';
import { gazetteText } from '../report/gazette.js';
import { decisiveReadings } from '../report/notices.js';
import { renderProtocol } from '../report/protocol/protocol.js';
import { type Publication, publicationIn } from '../report/publication.js';
import { siteOf } from '../report/site/frame.js';
import { parliamentPicture } from '../report/site/pages/newsroom.js';
import { renderSite } from '../report/site/site.js';
import { viewResult } from '../report/view.js';
import { renderWorkbook } from '../report/workbook/workbook.js';
import { verify } from '../verify/verify.js';
import { dataFiles } from './data.js';
import { siteDeliveries } from './deliveries.js';
import { protocolFonts } from './fonts.js';
import { requireShortNames, SITE_LIMITS } from './limits.js';

export interface SiteOptions extends Partial<Edition> {
  /** Whether to work out the closest seats. Default: for up to `SITE_LIMITS.listsForMargins` lists. */
  margins?: boolean;
  /** Whether the page shows what another method would have given. Default: it does. */
  comparison?: boolean;
  circles?: CircleProtocol[];
  /** For eCH-0252, where the rule set or the election has none. */
  canton?: string;
  date?: string;
  /** For eCH-0252 too: what tells this election from others of its day, and when the files are made. */
  key?: string;
  time?: string;
  /** Told what the files in eCH-0252 cannot hold, or why they or the closest seats are left out. */
  onNotice?: (notice: Localized) => void;
  /** With this, the gazette's text is among the files. It has the office's notice of appeal for each language. */
  appeals?: Partial<Record<Language, string>>;
  /** Gains and losses, for the page alone. */
  changes?: Changes;
  /** Called as the closest seats are worked out. */
  onProgress?: (done: number, total: number) => void;
  /** Called before each file that can take long. */
  onFile?: (name: string) => void;
}

/** A file's name to its bytes. */
export type SiteFiles = Map<string, Uint8Array>;

/** The files of the public site. Throws an InputError for a result that is not final or that `verify` rejects. */
export async function buildSite(result: CompleteResult, options: SiteOptions = {}): Promise<SiteFiles> {
  requireFinal(result);
  requireShortNames(options.circles?.map(({ name, id }) => [name, id]));
  const {
    language = options.languages?.[0] ?? 'en',
    version,
    rehearsal,
    draft,
    history,
    chainHead,
    circles,
  } = options;
  const languages = languagesOf({ ...options, language });
  const { election } = result;
  const view = viewResult(result);
  const json = encode(formatJson(result));
  const fingerprint = createHash('sha256').update(json).digest('hex');
  const publication: Publication = {
    ...{ language, languages, version, rehearsal, draft, history, chainHead, circles },
    view,
    changes: options.changes,
    revision: options.revision,
    fingerprint,
    generator: `doppelproporz ${packageVersion()}`,
    unguaranteed: seatsWithoutGuarantee(result),
    readings: decisiveReadings(result).map(({ text }) => text),
  };

  // The calculator must give the published seats, also if the rule set has been amended since the count.
  const { rules } = view;
  const amended = differingRules(rules, resolveRules(election.rules)).length > 0;
  const calculator = await readFile(packageFile('dist/assets/calculator.html'), 'utf8');
  const files: SiteFiles = new Map([
    [
      'calculator.html',
      encode(
        withPublished(calculator, {
          election: amended ? { ...election, rules } : election,
          fingerprint,
          language,
          languages,
          rehearsal,
          draft,
          version,
        }),
      ),
    ],
    ['result.json', json],
  ]);
  const editions = languages.map((each) => publicationIn(publication, each));
  for (const edition of options.languages ? editions : editions.slice(0, 1)) {
    const papers: [name: string, render: () => Uint8Array | Promise<Uint8Array>][] = [
      ['result.xlsx', () => renderWorkbook(edition)],
      ['protocol.pdf', () => renderProtocol(edition, protocolFonts())],
    ];
    const { appeals } = options;
    if (appeals)
      papers.push(['gazette.txt', () => encode(`\ufeff${gazetteText(edition, appeals[edition.language])}`)]);
    for (const [name, render] of papers) {
      options.onFile?.(options.languages ? fileIn(name, edition.language) : name);
      const bytes = await render();
      if (edition.language === language) files.set(name, bytes);
      if (options.languages) files.set(fileIn(name, edition.language), bytes);
    }
  }
  for (const [name, text] of dataFiles(publication)) files.set(name, encode(text));
  const deliveries = siteDeliveries(result, { ...options, language });
  for (const [name, bytes] of deliveries.files) files.set(name, bytes);
  for (const notice of deliveries.notices) options.onNotice?.(notice);

  const checked = electionOfResult(result);
  const closest = options.margins ?? fitsMargins(election);
  const comparison = options.comparison === false ? undefined : compareChecked(checked);
  const margins = closest ? closestRaces(checked, result, 6, options.onProgress) : undefined;
  if (closest && !margins) options.onNotice?.(say(publishWords).marginsStopped);
  const script = await readFile(packageFile('dist/assets/site.js'), 'utf8');
  const sites = editions.map((edition) => siteOf(edition, script));
  files.set('parliament.svg', encode(parliamentPicture(sites[0]!)));
  const downloads = { sizes: new Map([...files].map(([name, bytes]) => [name, bytes.length])), language };
  for (const site of sites) {
    options.onFile?.(fileIn('index.html', site.language));
    const content = {
      downloads,
      comparison: translate(comparison, election, site.language),
      margins: translate(margins, election, site.language),
    };
    for (const [name, text] of renderSite(site, content)) {
      files.set(name, encode(text));
      // An embed in the main language also has an address without it.
      if (site === sites[0] && name.startsWith('embed/'))
        files.set(name.replace(`.${language}.`, '.'), files.get(name)!);
    }
  }
  return new Map([['index.html', files.get(fileIn('index.html', language))!], ...files]);
}

export function fitsMargins({ districts }: Election): boolean {
  const lists = sumOf(districts, ({ votes = {} }) => Object.keys(votes).length);
  return lists <= SITE_LIMITS.listsForMargins;
}

export function requireSiteSize(election: Election): void {
  const { districts, parties } = checkElection(election);
  requireShortNames(election);
  const cells = districts.length * parties.length;
  if (cells > SITE_LIMITS.cells)
    refuse('limit-exceeded', [say(publishWords).tooLarge(cells, SITE_LIMITS.cells)]);
}

function requireFinal(result: CompleteResult): void {
  if (result.status !== 'complete') refuse('not-final', [say(publishWords).notComplete]);
  requireSiteSize(result.election);
  const { valid, faults, undrawn } = verify(result);
  if (!valid)
    refuse(
      'rejected-result',
      faults.map(({ text }) => text),
    );
  if (undrawn.length > 0) refuse('not-final', [say(publishWords).undrawn]);
}

function refuse(code: string, texts: readonly Localized[]): never {
  throw new InputError(texts.map((text) => ({ code, place: {}, text })));
}

function seatsWithoutGuarantee(result: CompleteResult): ByList<number> | undefined {
  const election = electionOfResult(result);
  if (!election.rules.winnerGuarantee) return undefined;
  const rules = resolveRules({ ...election.rules, winnerGuarantee: false });
  const { stop, seats } = allocateSeats({ ...election, rules }, bySameTie(result.lots));
  return stop ? undefined : namedSeats(election, seats!);
}

function encode(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}
