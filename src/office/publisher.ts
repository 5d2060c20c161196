// The site of an election's next version. A draft and a publication are made here from the same records, and
// whatever changes those moves the election's version, so what is published is what was read.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Closeness } from '../analysis/recount.js';
import type { CompleteResult, Result } from '../election/result.js';
import { sumOf } from '../exact/sum.js';
import { type Language, type Localized, say } from '../language/language.js';
import { versionWords } from '../language/words.js';
import type { SiteFiles, SiteOptions } from '../publish/build.js';
import { SITE_LIMITS } from '../publish/limits.js';
import type { Revision } from '../report/edition.js';
import type { Desk } from './desk.js';
import type { ResultPapers } from './jobs/papers.js';
import type { Pool } from './jobs/pool.js';
import { countedCircles } from './public/circles.js';
import type { Store } from './store/store.js';
import { versionPath } from './store/witnesses.js';
import { tally } from './workflow/count.js';
import { deliverySetting } from './workflow/delivery.js';
import type { Publication } from './workflow/model.js';
import { addressOf } from './workflow/names.js';
import { type ElectionRequest, publish, seenElection } from './workflow/outcome.js';
import { changesOf } from './workflow/previous.js';
import type { Records } from './workflow/records.js';
import { found, Refusal, refusal } from './workflow/refusal.js';
import { recountOf, revisionOf } from './workflow/revision.js';
import type { Turn } from './workflow/turn.js';

export class Publisher {
  private readonly records: Records;
  private lastDraft: { election: string; comparison: boolean; files: Promise<SiteFiles> } | undefined;
  /** For versions of earlier releases, which did not record the choice. */
  private readonly compared = new WeakMap<Publication, boolean>();

  constructor(
    private readonly store: Store,
    desk: Desk,
    private readonly solver: Pick<Pool, 'run'>,
  ) {
    this.records = store.records;
    desk.onChange(({ changes }) => {
      if (changes.some(({ key }) => key.split('/')[1] === this.lastDraft?.election))
        this.lastDraft = undefined;
    });
  }

  /** Whether the next version compares with other methods, unless the commissioner says otherwise: as the last did. */
  comparison(id: string): boolean {
    const last = this.lastVersion(id);
    if (!last) return true;
    if (last.comparison !== undefined) return last.comparison;
    if (!this.compared.has(last))
      this.compared.set(
        last,
        this.store.publishedFile(id, last, 'index.html')?.includes('id="comparison"') ?? true,
      );
    return this.compared.get(last)!;
  }

  /** What the audit found at the start in a published version. */
  faultsOf(id: string, number: number): Localized[] {
    return this.store.faults.flatMap(({ version }) => {
      if (version?.election !== id || version.number !== number) return [];
      return [version.file ? say(versionWords).faultyFile(version.file) : say(versionWords).faultyResult];
    });
  }

  /** The seats as this release allocates them, and whether the stored ones, from an earlier release, are others. */
  async settle(id: string): Promise<{ result: Result; outdated: boolean }> {
    const stored = this.records.get('result', id);
    const { lots } = this.records.get('election', id)!;
    const result = await this.solver.run(id, 'settle', tally(this.records, id), lots);
    return {
      result,
      outdated: stored !== undefined && !isDeepStrictEqual(outcomeOf(stored), outcomeOf(result)),
    };
  }

  /** What the allocated result changes as against the last published version, and what was recounted. */
  revision(id: string): Revision | undefined {
    const result = this.allocated(id);
    const last = this.lastVersion(id);
    const ids = new Set(this.records.get('election', id)!.recounts?.flatMap(({ circles }) => circles));
    const names = this.records
      .all('circle', id)
      .flatMap((circle) => (ids.has(circle.id) ? [circle.name] : []));
    const recounted = names.length > 0 ? names : undefined;
    if (!last)
      return (
        recounted && { recounted, ...recountOf(id, this.records, (entry) => this.store.recordsAt(entry)) }
      );
    const records = this.store.recordsAt(last.chainHead.number);
    const file = this.store.publishedFile(id, last, 'result.json');
    const published = file ? JSON.parse(file.toString()) : records.get('result', id);
    return {
      recounted,
      ...revisionOf(id, last.number, { records, result: published }, { records: this.records, result }),
    };
  }

  /** The site that `publish` would now give, marked as a draft. Nothing is stored; the last one is kept at hand. */
  draft(election: string, comparison = this.comparison(election)): Promise<SiteFiles> {
    this.allocated(election);
    if (this.lastDraft?.election === election && this.lastDraft.comparison === comparison)
      return this.lastDraft.files;
    const files = this.build(election, { comparison, draft: true }).then(({ site }) => site);
    this.lastDraft = { election, comparison, files };
    files.catch(() => {
      this.lastDraft = undefined;
    });
    return files;
  }

  /** The closest seats and candidates. None where they would take too long. */
  async closest(id: string): Promise<Closeness | undefined> {
    const result = this.complete(id);
    const lists = sumOf(result.election.districts, ({ votes = {} }) => Object.keys(votes).length);
    // Under an owner of its own, so that publishing never waits for it.
    return lists > SITE_LIMITS.listsForMargins
      ? undefined
      : this.solver.run(`${id}/closest`, 'closeness', result);
  }

  /** The gazette's text and the table of the elected: of the published version, or marked as a draft of the next. */
  papers(id: string, { language, appeal }: { language?: Language; appeal?: string }): Promise<ResultPapers> {
    const { records } = this;
    const result = this.complete(id);
    const { state, publications } = records.get('election', id)!;
    const published = state === 'published' ? this.lastVersion(id) : undefined;
    const edition = {
      language: language ?? records.get('setup', id)!.language,
      version: published ? publications : publications + 1,
      draft: !published,
      rehearsal: records.get('office')?.rehearsal === true,
      circles: countedCircles(records, id),
      fingerprint: published?.files.find(({ name }) => name === 'result.json')?.sha256 ?? '',
    };
    return this.solver.run(id, 'resultPapers', result, edition, appeal);
  }

  /** Builds the site, and gives the step that records it. */
  async prepare(
    turn: Turn,
    request: ElectionRequest & { comparison?: boolean },
  ): Promise<(turn: Turn) => void> {
    const { id, publications } = seenElection(turn, request);
    const { comparison = this.comparison(id) } = request;
    const chainHead = this.store.head;
    const { result, revision, site } = await this.build(id, {
      comparison,
      chainHead: chainHead.hash,
      history: 'count.html',
      time: turn.stamp.at,
    });
    return (turn) => {
      const path = versionPath(addressOf(turn.records.get('election', id)!), publications + 1);
      if (existsSync(join(this.store.folder, path)))
        throw new Refusal('wrong-state', say(versionWords).taken(path));
      const files = [...site].map(([name, bytes]) => ({ name, sha256: this.store.keepFile(bytes) }));
      publish(turn, request, { chainHead, files, comparison, revision });
      // A later release may choose other divisors, or say more of the same seats.
      if (JSON.stringify(result) !== JSON.stringify(this.records.get('result', id)))
        turn.put('result', [id], result);
    };
  }

  /** All is read before the first wait, so that no site mixes two states of the records. */
  private async build(
    id: string,
    given: SiteOptions,
  ): Promise<{ result: CompleteResult; revision?: Revision; site: SiteFiles }> {
    const { records } = this;
    const { language, languages } = records.get('setup', id)!;
    const options = {
      language,
      languages,
      version: records.get('election', id)!.publications + 1,
      rehearsal: records.get('office')?.rehearsal === true,
      circles: countedCircles(records, id),
      canton: deliverySetting(records, id).canton,
      key: id,
      changes: changesOf(records, id, this.allocated(id)),
      revision: this.revision(id),
      ...given,
    };
    const { result, outdated } = await this.settle(id);
    if (outdated || result.status !== 'complete')
      throw new Refusal('wrong-state', say(versionWords).outdated);
    return {
      result,
      revision: options.revision,
      site: await this.solver.run(id, 'buildSite', result, options),
    };
  }

  private complete(id: string): CompleteResult {
    const isPublished = found(this.records.get('election', id)).state === 'published';
    return isPublished ? (this.records.get('result', id) as CompleteResult) : this.allocated(id);
  }

  private allocated(id: string): CompleteResult {
    const { state } = found(this.records.get('election', id));
    if (state !== 'allocated') throw refusal('wrong-state', (m) => m.wrongState(m.states[state]));
    return this.records.get('result', id) as CompleteResult;
  }

  private lastVersion(id: string): Publication | undefined {
    return this.records.all('publication', id).at(-1);
  }
}

/** Who gets what, or what stands in the way. */
function outcomeOf(result: Result): unknown {
  const { status, seats, elected, tied } = result as Partial<CompleteResult> & { tied?: unknown };
  return JSON.parse(JSON.stringify({ status, seats, elected, tied }));
}
