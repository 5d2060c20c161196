import { setImmediate as nextTurn } from 'node:timers/promises';
import { Queue } from './queue.js';
import { sha256 } from './store/log.js';
import type { Store } from './store/store.js';
import type { Action } from './workflow/machine.js';
import { Turn } from './workflow/turn.js';

/** One person's request to change one record, and perhaps others with it. */
export interface Order {
  by: string;
  action: Action;
  /** The key of the record whose version the request names. */
  target: string;
  request: object & { reason?: string };
}

/** So many orders at once are a rush. */
const RUSH = 3;
/** Node.js accepts one connection in each turn of its loop, so after a single turn new readers would still wait. */
const TURNS = 16;

/** Goes between the blocking steps of long work. */
export async function letOthersIn(): Promise<void> {
  for (let turn = 0; turn < TURNS; turn++) await nextTurn();
}

/** Where every change passes: one at a time, decided and logged in one transaction. */
export class Desk {
  private readonly queue = new Queue();
  private readonly listeners: ((turn: Turn) => void)[] = [];

  constructor(
    private readonly store: Store,
    private readonly now: () => Date,
  ) {}

  /** In a rush, work that can wait is put off. */
  get rushed(): boolean {
    return this.queue.length >= RUSH;
  }

  /** A turn for trying an order out before slow work begins. It changes nothing. */
  turn({ by, action }: Order): Turn {
    return new Turn(this.store.records, action, { by, at: this.now().toISOString() }, this.rushed);
  }

  /** Whether this very order was the last to change its record: its answer was lost, or it was sent twice. */
  isRepeated(order: Order): boolean {
    return this.store.changedBy(order.target, fingerprint(order));
  }

  /** Resolves once the change is on the disk. A repeated order succeeds without a second effect. */
  carryOut(order: Order, decide: (turn: Turn) => void): Promise<void> {
    return this.queue.add(async () => {
      // A commit blocks until the disk has it. Readers get their answers between any two.
      await letOthersIn();
      if (!this.isRepeated(order)) this.carryOutNow(order, decide);
    });
  }

  carryOutNow(order: Order, decide: (turn: Turn) => void): void {
    const turn = this.turn(order);
    this.store.transaction(() => {
      decide(turn);
      const { action, stamp, changes } = turn;
      const { reason } = order.request;
      this.store.append({ at: stamp.at, by: stamp.by, action, reason, changes }, fingerprint(order));
      for (const listener of this.listeners) this.store.whenCommitted(() => listener(turn));
    });
  }

  onChange(listener: (turn: Turn) => void): void {
    this.listeners.push(listener);
  }

  idle(): Promise<void> {
    return this.queue.add(() => undefined);
  }
}

function fingerprint({ by, action, request }: Order): string {
  return sha256(JSON.stringify([by, action, request]));
}
