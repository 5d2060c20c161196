// What a clerk has typed into a circle's form. Every change goes to the outbox at once.
import { say } from '../../language/language.js';
import { unsentWords } from '../../language/words.js';
import type { CircleView } from '../http/views.js';
import { asAsked, differences, fieldsOf } from '../workflow/figures.js';
import type { Figures } from '../workflow/model.js';
import { Trouble } from './client.js';
import { type Remembered, remembered } from './device.js';
import { markOf, Overtaken, roundOf, sendFigures, type TypedFigures } from './figures-work.js';
import type { Outbox, Work } from './outbox.js';
import { figuresOf, readCount, type Texts, textsOf } from './typed.js';

const PAUSE_MILLISECONDS = 700;
const SUBMISSION_SECONDS = 10;

export class Draft {
  texts: Texts;
  /** As the server last confirmed it. */
  circle: CircleView;
  /** Whether this is the second entry. */
  readonly blind: boolean;
  /** What the typing started from. It is older than `circle` where the work was kept from an earlier visit. */
  private base: Pick<TypedFigures, 'version' | 'round' | 'known'>;
  /** Figures that bring along what nobody types: a file's panachage. */
  private brought: Figures | undefined;
  private overtaken: Overtaken | undefined;
  /** Texts that are no numbers cannot be sent, so they are kept apart. */
  private readonly slips: Remembered<Texts>;
  private readonly href = location.hash;

  constructor(
    private readonly path: string,
    loaded: CircleView,
    private readonly outbox: Outbox,
  ) {
    const answered = outbox.answerFor<CircleView>(path);
    const kept = outbox.at(path)?.work as TypedFigures | undefined;
    this.circle = answered && answered.version > loaded.version ? answered : loaded;
    this.blind = kept?.blind ?? this.circle.blind === true;
    this.base = kept ?? baseOf(this.circle);
    this.slips = remembered('localStorage', `unreadable/${outbox.account}/${path}`);
    this.brought = kept?.version === this.circle.version ? kept.figures : undefined;
    this.texts = textsOf(kept?.figures ?? this.circle.figures);
    for (const [field, text] of Object.entries(this.slips.get() ?? {}))
      if (this.texts[field] === '') this.texts[field] = text;
  }

  get figures(): Figures {
    const { figures, ballot } = this.circle;
    return figuresOf(this.texts, this.blind ? figures : asAsked(this.brought ?? figures, ballot));
  }

  get unsaved(): boolean {
    return this.outbox.at(this.path) !== undefined;
  }

  /** Why the latest figures are not saved. */
  get trouble(): Trouble | undefined {
    const parcel = this.outbox.at(this.path);
    // Typing on replaces the refused parcel, but does not end the conflict.
    const refusal = this.outbox.refusalOf(parcel);
    if (refusal instanceof Overtaken) this.overtaken = refusal;
    return this.overtaken ?? refusal ?? (parcel && this.outbox.hindrance);
  }

  /** The circle as someone else has changed it meanwhile. */
  get conflict(): CircleView | undefined {
    const { trouble } = this;
    return trouble instanceof Overtaken ? trouble.newer : undefined;
  }

  get mayOverwrite(): boolean {
    const { state = '', blind = false, byBallots } = this.conflict ?? {};
    return (
      byBallots === this.circle.byBallots &&
      blind === this.blind &&
      (blind ? ['second-entry'] : ['open', 'returned']).includes(state)
    );
  }

  get unreadable(): string[] {
    return Object.keys(this.texts).filter((field) => readCount(this.texts[field]) === undefined);
  }

  /** Follows the server's answers. `movedOn`: an earlier submission turns out to have arrived. */
  watch(movedOn: (circle: CircleView) => void): () => void {
    return this.outbox.delivered.listen(({ work, answer }) => {
      const circle = answer as CircleView;
      if (work.path !== this.path || circle.version < this.circle.version) return;
      if (roundOf(circle) !== this.base.round) return movedOn(circle);
      if (work.kind === 'figures' && markOf(work.figures) === markOf(this.brought ?? work.figures))
        this.brought = undefined;
      this.circle = circle;
      this.base = baseOf(circle);
      if (this.unsaved) this.keep();
    });
  }

  type(texts: Texts): void {
    this.texts = { ...this.texts, ...texts };
    const slips = this.unreadable.map((field) => [field, this.texts[field]]);
    this.slips.set(slips.length > 0 ? Object.fromEntries(slips) : undefined);
    if (this.unsaved || differences(this.figures, this.circle.figures).length > 0) this.keep();
  }

  /** What a file lacks stays as it is typed. */
  take(read: Figures): void {
    const given = fieldsOf(read).filter(([, value]) => value !== null);
    this.type(Object.fromEntries(given.map(([field, value]) => [field, String(value)])));
    if (this.blind || !read.lists.some(({ sources }) => sources)) return;
    this.brought = figuresOf(this.texts, asAsked(read, this.circle.ballot));
    this.keep();
  }

  /** Carries the figures itself, so a save that hangs does not hold it up. */
  async submit(acknowledgement?: { warnings: string[]; note: string }): Promise<CircleView> {
    const sending = { seconds: SUBMISSION_SECONDS, account: this.outbox.account };
    const work = this.work();
    this.outbox.markSent(this.path);
    try {
      const submitted = await sendFigures(work, sending, { acknowledgement });
      this.discard();
      return submitted;
    } catch (error) {
      if (error instanceof Overtaken) this.overtaken = error;
      if ((error as Trouble).code !== 'offline') throw error;
      throw new Trouble('offline', say(unsentWords).notSubmitted);
    }
  }

  /** Settles a conflict in favour of what is typed here. */
  overwrite(): void {
    this.circle = this.conflict!;
    this.brought = undefined;
    this.base = baseOf(this.circle);
    this.keep();
    this.overtaken = undefined;
  }

  discard(): void {
    this.slips.set(undefined);
    this.outbox.drop(this.path);
  }

  private keep(): void {
    this.outbox.keep(this.work(), PAUSE_MILLISECONDS);
  }

  private work(): TypedFigures & Work {
    const { path, blind, figures, href, circle } = this;
    const last = this.outbox.at(path);
    const { version, round } = this.base;
    const sent = last?.sent ? [markOf((last.work as TypedFigures).figures)] : [];
    this.base = { version, round, known: [...new Set([...this.base.known, ...sent])] };
    return { kind: 'figures', path, blind, figures, ...this.base, title: circle.name, href };
  }
}

function baseOf(circle: CircleView): Pick<TypedFigures, 'version' | 'round' | 'known'> {
  return { version: circle.version, round: roundOf(circle), known: [markOf(circle.figures)] };
}
