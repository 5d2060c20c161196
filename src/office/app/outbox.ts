// Typed work stays on the device, under its account, until the server has it. Screens only put it here: it is
// sent from whichever screen or tab of that account is open, in order, and tried again until it arrives.
import { call, type Sending, type Trouble } from './client.js';
import { useTools } from './context.js';
import { keysUnder, type Remembered, remembered, Signal, useSignal } from './device.js';
import { sendFigures, type TypedFigures } from './figures-work.js';

/** A PUT that has no second effect when it is sent again. */
interface Put {
  kind: 'put';
  path: string;
  body: object;
}

/** Later work for the same `path` replaces the earlier. `title` and `href` name the screen that shows it. */
export type Work = (TypedFigures | Put) & { title: string; href: string };

export interface Parcel {
  work: Work;
  /** Orders the parcels, and tells one from its replacement. */
  number: number;
  /** When its tab last kept or sent it. Other tabs leave it alone for a while. */
  touched: number;
  /** Whether the server may have it although no answer came. */
  sent?: boolean;
}

const PREFIX = 'outbox/';
const RETRY_MILLISECONDS = 2000;
const ABANDONED_MILLISECONDS = 5000;
/** How long each try waits. The later ones wait longer, so that a slow line gets through too. */
const PATIENCE_SECONDS = [5, 5, 10, 20];
/** These pass by themselves. After any other refusal, a person must decide. */
const PASSING = [
  'offline',
  'fault',
  'disk-full',
  'storage-fault',
  'too-many-attempts',
  'not-signed-in',
  'second-factor-required',
];

export class Outbox {
  readonly changed = new Signal();
  readonly delivered = new Signal<{ work: Work; answer: unknown }>();
  /** Why nothing gets through at the moment. */
  hindrance: Trouble | undefined;
  /** What this tab has typed. The device's storage has a copy, unless its path is in `unstored`. */
  private readonly own = new Map<string, Parcel>();
  private readonly unstored = new Set<string>();
  private readonly refusals = new Map<number, Trouble>();
  /** The server's last answer for each path, for a screen that was loading meanwhile. */
  private readonly answers = new Map<string, unknown>();
  private started: number | undefined;
  private failures = 0;
  private lastNumber = 0;
  private timer: number | undefined;
  private sending: Promise<void> | undefined;

  constructor(readonly account: string) {}

  /** Whether closing the tab would lose something. */
  get atRisk(): boolean {
    return this.unstored.size > 0;
  }

  /** Oldest first. */
  parcels(): Parcel[] {
    const paths = new Set([...this.own.keys(), ...keysUnder(`${PREFIX}${this.account}/`)]);
    return [...paths].flatMap((path) => this.at(path) ?? []).sort((a, b) => a.number - b.number);
  }

  at(path: string): Parcel | undefined {
    return this.own.get(path) ?? this.stored(path).get();
  }

  refusalOf(parcel: Parcel | undefined): Trouble | undefined {
    return parcel && this.refusals.get(parcel.number);
  }

  answerFor<Answer>(path: string): Answer | undefined {
    return this.answers.get(path) as Answer | undefined;
  }

  answersUnder<Answer>(prefix: string): Answer[] {
    return [...this.answers].flatMap(([path, answer]) => (path.startsWith(prefix) ? [answer as Answer] : []));
  }

  /** `pause`: how many milliseconds to wait for more typing. */
  keep(work: Work, pause = 0): void {
    this.lastNumber = Math.max(this.lastNumber + 1, Date.now());
    this.own.set(work.path, { work, number: this.lastNumber, touched: Date.now() });
    this.store(this.own.get(work.path)!);
    this.changed.tell();
    this.sendIn(pause);
  }

  /** For work that has gone by another way than this, as figures do with a submission. */
  markSent(path: string): void {
    const parcel = this.at(path);
    if (parcel) this.store(Object.assign(parcel, { sent: true, touched: Date.now() }));
  }

  drop(path: string): void {
    const own = this.own.get(path);
    // Another tab may have put newer work there.
    if (!own || (this.stored(path).get()?.number ?? 0) <= own.number) this.stored(path).set(undefined);
    this.own.delete(path);
    this.unstored.delete(path);
    this.changed.tell();
  }

  /** Sends for as long as the account is signed in. Gives the function that ends it. */
  start(): () => void {
    const send = (): void => void this.send();
    this.started = Date.now();
    this.hindrance = undefined;
    addEventListener('online', send);
    document.addEventListener('visibilitychange', send);
    send();
    return () => {
      this.started = undefined;
      clearTimeout(this.timer);
      removeEventListener('online', send);
      document.removeEventListener('visibilitychange', send);
    };
  }

  /** Ends when all is sent or refused, or the server is out of reach. Never fails. */
  send(): Promise<void> {
    this.sending ??= this.sendAll().finally(() => {
      this.sending = undefined;
      this.sendIn(RETRY_MILLISECONDS);
    });
    return this.sending;
  }

  private async sendAll(): Promise<void> {
    for (let due = this.due(); due.length > 0; due = this.due())
      for (const parcel of due) {
        if (this.at(parcel.work.path)?.number !== parcel.number) continue;
        await this.deliver(parcel);
        this.changed.tell();
        if (this.hindrance) return;
      }
    if (!this.hindrance) return;
    this.hindrance = undefined;
    this.changed.tell();
  }

  private due(): Parcel[] {
    if (this.started === undefined) return [];
    const abandoned = Math.max(this.started, Date.now() - ABANDONED_MILLISECONDS);
    return this.parcels().filter(
      ({ work, number, touched }) =>
        !this.refusals.has(number) && (this.own.has(work.path) || touched <= abandoned || this.hindrance),
    );
  }

  private async deliver({ work, number }: Parcel): Promise<void> {
    const seconds = PATIENCE_SECONDS[this.failures] ?? PATIENCE_SECONDS.at(-1);
    const sending: Sending = { seconds, account: this.account };
    this.markSent(work.path);
    try {
      const answer = await (work.kind === 'figures'
        ? sendFigures(work, sending)
        : call('PUT', work.path, work.body, sending));
      this.answers.set(work.path, answer);
      if (this.at(work.path)?.number === number) this.drop(work.path);
      this.delivered.tell({ work, answer });
    } catch (error) {
      if (PASSING.includes((error as Trouble).code)) {
        this.hindrance = error as Trouble;
        this.failures++;
        return;
      }
      this.refusals.set(number, error as Trouble);
    }
    this.hindrance = undefined;
    this.failures = 0;
  }

  private sendIn(delay: number): void {
    clearTimeout(this.timer);
    if (this.started !== undefined) this.timer = window.setTimeout(() => this.send(), delay);
  }

  private store(parcel: Parcel): void {
    const { path } = parcel.work;
    if (this.stored(path).set(parcel)) this.unstored.delete(path);
    else if (this.own.has(path)) this.unstored.add(path);
  }

  private stored(path: string): Remembered<Parcel> {
    return remembered('localStorage', `${PREFIX}${this.account}/${path}`);
  }
}

const outboxes = new Map<string, Outbox>();

export function outboxOf(account: string): Outbox {
  if (!outboxes.has(account)) outboxes.set(account, new Outbox(account));
  return outboxes.get(account)!;
}

/** The signed-in account's. The component follows its changes. */
export function useOutbox(): Outbox {
  const outbox = outboxOf(useTools().account.name);
  useSignal(outbox.changed);
  return outbox;
}

/** The accounts whose work waits on this device. */
export function accountsWithWork(): string[] {
  const names = new Set([...outboxes.keys(), ...keysUnder(PREFIX).map((key) => key.split('/')[0]!)]);
  return [...names].filter((name) => outboxOf(name).parcels().length > 0);
}

addEventListener('beforeunload', (event) => {
  const inDanger = ({ atRisk, hindrance }: Outbox): boolean => atRisk || hindrance?.code === 'offline';
  if ([...outboxes.values()].some(inDanger)) event.preventDefault();
});
