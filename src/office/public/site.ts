import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { formatJson } from '../../formats/json-text.js';
import { LANGUAGES, type Language, type Localized, say } from '../../language/language.js';
import { workflowWords } from '../../language/words.js';
import { writeSite } from '../../publish/write.js';
import { fileIn, languagesOf } from '../../report/edition.js';
import { Resource } from '../http/resource.js';
import type { Office } from '../office.js';
import { Queue } from '../queue.js';
import { readIfThere } from '../store/witnesses.js';
import type { Action } from '../workflow/machine.js';
import type { Publication } from '../workflow/model.js';
import { addressOf } from '../workflow/names.js';
import { projectionSetting } from '../workflow/previous.js';
import { type PublicCount, publicCount } from './count.js';
import { forwardPage } from './frame.js';
import { membersPage } from './members.js';
import { countEmbed, countPage, homePage } from './pages.js';

/** File name to file. Each is made when it is first asked for. A published one that is damaged gives none. */
type Folder = Map<string, () => Resource | undefined>;

/** An action that changes nothing else changes nothing that the public sees, unless it approves. */
const UNSEEN = ['circle', 'bundle', 'ballot', 'evoting', 'subtotal', 'account', 'policy'];
const SHOWN_SOON: Action[] = ['approve', 'approve-district'];
const STATIC_DELAY = { change: 500, retry: 15_000 };

/** What the public reads: served from memory, and kept as the same tree of files in DIR/public for a CDN. */
export class PublicSite {
  /** Why the static files are behind, if they are. */
  staticFault: Localized | undefined;
  private readonly folders = new Map<string, Folder>();
  private readonly counts = new Map<string, () => PublicCount>();
  private readonly unwritten = new Set<string>();
  private readonly writing = new Queue();
  private readonly lagging = new Map<string, NodeJS.Timeout>();
  private readonly calendar: NodeJS.Timeout;
  private timer: NodeJS.Timeout | undefined;

  /** Approvals within `lag` milliseconds are shown together, so that a run of them costs one new page. */
  constructor(
    private readonly office: Office,
    private readonly report: (line: string) => void,
    lag = 500,
  ) {
    for (const { id } of office.records.all('election')) this.refresh(id);
    this.refreshHome();
    // A change that was recorded ahead takes effect on its day.
    let day = office.term.today;
    this.calendar = setInterval(() => {
      if (day === office.term.today) return;
      day = office.term.today;
      for (const { id, publications } of office.records.all('election')) if (publications > 0) this.show(id);
    }, 60_000).unref();
    office.projector.onChange((id) => projectionSetting(office.records, id).public && this.show(id));
    office.desk.onChange(({ action, changes }) => {
      const id = changes[0]!.key.split('/')[1]!;
      const soon = SHOWN_SOON.includes(action);
      if (soon ? lag === 0 : changes.some(({ key }) => !UNSEEN.includes(key.split('/')[0]!))) this.show(id);
      else if (soon && !this.lagging.has(id))
        this.lagging.set(
          id,
          setTimeout(() => this.show(id), lag),
        );
    });
  }

  /** `folder` is empty or ends in a slash. */
  file(folder: string, name: string): Resource | undefined {
    // An election is also found under its id, where its address is another.
    const addressed = folder.replace(/^results\/([^/]+)/, (whole, id: string) => {
      const election = this.office.records.get('election', id);
      return election ? `results/${addressOf(election)}` : whole;
    });
    return this.folders.get(addressed)?.get(name)?.();
  }

  /** Never fails: the database has all that these files hold, and every start writes those that differ. */
  writeStatic(): Promise<void> {
    return this.writing.add(async () => {
      // Inner folders first, so that no page links to what is not there yet.
      for (const path of [...this.unwritten].sort((a, b) => b.length - a.length)) {
        this.unwritten.delete(path);
        try {
          const folder = join(this.office.folder, 'public', path);
          if (this.folders.get(path)!.size === 0) {
            if (!existsSync(join(folder, 'v1'))) await rm(folder, { recursive: true, force: true });
            continue;
          }
          const files = [...this.folders.get(path)!].flatMap(([name, file]) => {
            const bytes = file()?.bytes;
            return bytes && !readIfThere(join(folder, name))?.equals(bytes) ? [[name, bytes] as const] : [];
          });
          // The home page had other languages before the first count was opened, and an earlier version other files.
          const earlier = [...this.folders].flatMap(([inner, files]) =>
            inner.startsWith(`${path}v`) ? [...files.keys()] : [],
          );
          const stale = [
            ...new Set([...LANGUAGES.map((language) => fileIn('index.html', language)), ...earlier]),
          ].filter((name) => !this.folders.get(path)!.has(name) && existsSync(join(folder, name)));
          await writeSite(folder, new Map(files), stale);
        } catch (error) {
          const { code, message } = error as NodeJS.ErrnoException;
          const fault = say(workflowWords).staticFault(code ?? message);
          if (!this.staticFault) this.report(fault.en);
          this.staticFault = fault;
          this.unwritten.add(path);
          return this.schedule(STATIC_DELAY.retry);
        }
      }
      this.staticFault = undefined;
    });
  }

  async close(): Promise<void> {
    clearInterval(this.calendar);
    for (const id of this.lagging.keys()) this.show(id);
    await this.writeStatic();
    clearTimeout(this.timer);
  }

  private show(id: string): void {
    clearTimeout(this.lagging.get(id));
    this.lagging.delete(id);
    this.refresh(id);
    this.refreshHome();
    this.schedule(STATIC_DELAY.change);
  }

  private schedule(delay: number): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      void this.writeStatic();
    }, delay).unref();
  }

  private refresh(id: string): void {
    const { records } = this.office;
    const election = records.get('election', id)!;
    const path = `results/${addressOf(election)}/`;
    // One that was withdrawn takes its pages with it.
    if (election.state === 'discarded') {
      this.counts.delete(id);
      this.put(path, new Map());
    }
    if (election.state === 'setup' || election.state === 'discarded') return;
    let latest: Folder | undefined;
    for (const publication of records.all('publication', id)) {
      const inner = `${path}v${publication.number}/`;
      latest = this.folders.get(inner) ?? this.put(inner, this.versionFolder(id, publication));
    }
    const count = once(() => ({
      ...publicCount(records, id),
      outlook: this.office.projector.publicOutlook(id),
    }));
    this.counts.set(id, count);
    const languages = languagesOf(records.get('setup', id)!);
    const term = latest && this.office.term.ofToday(id);
    const pages = (name: string): Folder =>
      inLanguages(name, languages, (language) =>
        countPage(count(), { language, languages, name, term: !!term }),
      );
    const document = made('count.json', () => formatJson(count()));
    const embed = (name: string, shows: 'progress' | 'projection'): Folder =>
      inLanguages(`embed/${name}`, languages, (language) => countEmbed(count(), language, shows));
    const folder = new Map([
      // A newsroom can frame the parliament in advance: the progress stands in for it until it is published.
      ...embed('parliament', 'progress'),
      ...(latest ?? pages('index')),
      ...pages('count'),
      ...embed('progress', 'progress'),
      ...embed('projection', 'projection'),
      ['count.json', document],
    ]);
    if (term) {
      const page = (language: Language): string =>
        membersPage(term, this.office.rehearsal, { language, languages, name: 'members' });
      for (const [name, file] of inLanguages('members', languages, page)) folder.set(name, file);
      folder.set(
        'members.json',
        made('members.json', () => formatJson(term.members)),
      );
    }
    this.put(path, folder);
  }

  private refreshHome(): void {
    const { records, rehearsal } = this.office;
    const counts = [...this.counts].map(([id, count]) => ({
      count,
      setup: records.get('setup', id)!,
      path: `results/${addressOf(records.get('election', id)!)}/`,
    }));
    const newestFirst = counts.toReversed().flatMap(({ setup }) => languagesOf(setup));
    const languages = counts.length > 0 ? [...new Set(newestFirst)] : languagesOf({ language: 'de' });
    const page = (language: Language): string =>
      homePage(
        counts.map((each) => ({ ...each, count: each.count() })),
        rehearsal,
        { language, languages, name: 'index' },
      );
    this.put('', inLanguages('index', languages, page));
  }

  private versionFolder(id: string, publication: Publication): Folder {
    const folder: Folder = new Map();
    for (const { name } of publication.files)
      folder.set(
        name,
        once(() => {
          const bytes = this.office.store.publishedFile(id, publication, name);
          return bytes && new Resource(name, bytes);
        }),
      );
    // A version's page is the same file here and one folder up, and links to count.html beside it.
    return folder.set(
      'count.html',
      made('count.html', () => forwardPage('../count.html')),
    );
  }

  private put(path: string, folder: Folder): Folder {
    this.folders.set(path, folder);
    this.unwritten.add(path);
    return folder;
  }
}

function inLanguages(name: string, languages: Language[], page: (language: Language) => string): Folder {
  const folder: Folder = new Map(
    languages.map((language) => [`${name}.${language}.html`, made(`${name}.html`, () => page(language))]),
  );
  return folder.set(`${name}.html`, folder.get(`${name}.${languages[0]}.html`)!);
}

function made(name: string, content: () => string | Buffer): () => Resource {
  return once(() => new Resource(name, Buffer.from(content())));
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
