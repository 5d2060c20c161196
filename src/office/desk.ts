import { setImmediate as nextTurn } from 'node:timers/promises';
import { Queue } from './queue.js';
import { sha256 } from './store/log.js';
import type { Store } from './store/store.js';
import { requireGuards } from './workflow/guards.js';
import { type Action, EDITION } from './workflow/machine.js';
import type { Change } from './workflow/records.js';
import { findIllegal, requireAuthority } from './workflow/replay.js';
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
  turn({ by, action, target }: Order): Turn {
    const { records } = this.store;
    const guard = (): void => requireGuards(records, records.get('account', by)!, action, target);
    return new Turn(records, action, { by, at: this.now().toISOString() }, this.rushed, guard);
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
      turn.moveDraft();
      const { action, stamp, records } = turn;
      // Through JSON, so that this is judged exactly as the audit will read it.
      const changes: Change[] = JSON.parse(JSON.stringify(turn.changes));
      const entry = {
        at: stamp.at,
        by: stamp.by,
        action,
        edition: EDITION,
        reason: order.request.reason,
        changes,
      };
      requireAuthority(records, entry);
      const illegal = findIllegal(records, entry);
      if (illegal.length > 0)
        throw new Error(`The machine does not let ${action} change ${illegal.join(', ')}.`);
      this.store.append(entry, fingerprint(order));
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
