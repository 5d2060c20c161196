// Keeps what a clerk types: in the tab at once, and on the server as soon as the typing pauses.
import type { CircleView } from '../http/views.js';
import { Queue } from '../queue.js';
import { asAsked, differences } from '../workflow/figures.js';
import type { Figures } from '../workflow/model.js';
import { call, type Trouble } from './client.js';
import { remembered } from './context.js';
import { figuresOf, readCount, type Texts, textsOf } from './typed.js';

const PAUSE = 700;
const RETRY = 4000;

export class Draft {
  texts: Texts;
  /** As the server last confirmed it. */
  circle: CircleView;
  trouble: Trouble | undefined;
  /** The circle as someone else has changed it meanwhile. */
  conflict: CircleView | undefined;
  private version: number;
  /** Where this entry is saved: the second has addresses of its own. */
  private readonly entry: string;
  private readonly stash;
  private readonly queue = new Queue();
  private timer: number | undefined;
  private ended = false;
  /** A save whose answer never came. It goes again first: had it arrived, the next would look stale. */
  private unanswered: { version: number; figures: Figures } | undefined;

  constructor(
    private readonly path: string,
    circle: CircleView,
    account: string,
    private readonly changed: () => void,
  ) {
    this.entry = circle.blind ? `${path}/second-entry` : path;
    this.stash = remembered<{ version: number; texts: Texts }>(
      'sessionStorage',
      `draft/${account}/${this.entry}`,
    );
    const kept = this.stash.get();
    this.circle = circle;
    this.texts = kept?.texts ?? textsOf(circle.figures);
    // A reload can overtake a save. Any other difference is someone else's change, and so a conflict.
    const overtaken = kept?.version === circle.version - 1 && circle.changed?.by === account;
    this.version = kept && !overtaken ? kept.version : circle.version;
    if (!this.unsaved) this.version = circle.version;
    if (kept) this.saveIn(0);
  }

  get figures(): Figures {
    const { figures, ballot, blind } = this.circle;
    return figuresOf(this.texts, blind ? figures : asAsked(figures, ballot));
  }

  get unsaved(): boolean {
    return differences(this.figures, this.circle.figures).length > 0;
  }

  get mayOverwrite(): boolean {
    const states = this.circle.blind ? ['second-entry'] : ['open', 'returned'];
    return states.includes(this.conflict?.state ?? '');
  }

  get unreadable(): string[] {
    return Object.keys(this.texts).filter((field) => readCount(this.texts[field]) === undefined);
  }

  type(texts: Texts): void {
    this.texts = { ...this.texts, ...texts };
    this.keep();
    this.saveIn(PAUSE);
  }

  /** Never fails: what went wrong is in `trouble`. */
  save(): Promise<void> {
    return this.queue.add(async () => {
      try {
        await this.pastNames(() => this.send());
        this.trouble = undefined;
      } catch (error) {
        this.trouble = error as Trouble;
        if (['offline', 'disk-full', 'storage-fault'].includes(this.trouble.code)) this.saveIn(RETRY);
      }
      this.keep();
    });
  }

  submit(acknowledgement?: { warnings: string[]; note: string }): Promise<CircleView> {
    return this.queue.add(async () => {
      const submitted = await this.pastNames(async () => {
        if (this.unanswered) await this.send();
        const body = { version: this.version, figures: this.figures, acknowledgement };
        return call<CircleView>('POST', `${this.entry}/submit`, body);
      });
      this.ended = true;
      this.stash.set(undefined);
      return submitted;
    });
  }

  /** Settles a conflict in favour of what is typed here. */
  overwrite(): Promise<void> {
    const newer = this.conflict!;
    this.circle = { ...newer, blind: this.circle.blind };
    this.version = newer.version;
    this.conflict = undefined;
    return this.save();
  }

  discard(): void {
    this.ended = true;
    this.stash.set(undefined);
  }

  /** The form is closing: one last save, and no more tries. */
  async leave(): Promise<void> {
    await this.save();
    this.ended = true;
  }

  /** A corrected name gives the circle a new version, but is no conflict: nobody else has typed. */
  private async pastNames<Answer>(request: () => Promise<Answer>): Promise<Answer> {
    try {
      return await request();
    } catch (error) {
      if ((error as Trouble).code !== 'stale') throw error;
      const newer = await call<CircleView>('GET', this.path);
      const typed = ({ state, blind, figures }: CircleView): string =>
        JSON.stringify([state, blind, textsOf(figures)]);
      if (this.version !== this.circle.version || typed(newer) !== typed(this.circle)) {
        this.conflict = newer;
        this.trouble = error as Trouble;
        throw error;
      }
      this.circle = newer;
      this.version = newer.version;
      return request();
    }
  }

  private async send(): Promise<void> {
    while (!this.ended && (this.unanswered || this.unsaved)) {
      const body = this.unanswered ?? { version: this.version, figures: this.figures };
      this.unanswered = undefined;
      try {
        this.circle = await call<CircleView>('PUT', `${this.entry}/draft`, body);
        this.version = this.circle.version;
      } catch (error) {
        if ((error as Trouble).code === 'offline') this.unanswered = body;
        throw error;
      }
    }
  }

  private keep(): void {
    if (this.ended) return;
    const needed = this.unsaved || this.unreadable.length > 0;
    this.stash.set(needed ? { version: this.version, texts: this.texts } : undefined);
    this.changed();
  }

  private saveIn(delay: number): void {
    clearTimeout(this.timer);
    if (!this.ended) this.timer = window.setTimeout(() => this.save(), delay);
  }
}
