import { Lane, type Limits, stopping } from './lane.js';
import type { Jobs } from './worker.js';

/** At once. No owner of jobs, as a circle or an account, can take all the threads. */
const MOST_THREADS = { inAll: 6, forOne: 3 };

/** Lanes side by side, so that a slow job holds up no other. One stays warm, and the rest end when idle. */
export class Pool {
  private readonly busy = new Map<Lane, string>();
  private readonly waiting: { owner: string; start(lane: Lane): void; refuse(why: Error): void }[] = [];
  private readonly idle: Lane[] = [];
  private isStopped = false;

  constructor(private readonly limits: Limits) {}

  async run<Name extends keyof Jobs>(
    owner: string,
    name: Name,
    ...input: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    if (this.isStopped) throw stopping();
    const lane = await new Promise<Lane>((start, refuse) => {
      this.waiting.push({ owner, start, refuse });
      this.dispatch();
    });
    try {
      return await lane.run(name, ...input);
    } finally {
      this.busy.delete(lane);
      this.idle.push(lane);
      this.dispatch();
      for (const spare of this.idle.splice(1)) void spare.stop();
    }
  }

  /** For good. Jobs that run or wait are refused. */
  async stop(): Promise<void> {
    this.isStopped = true;
    for (const { refuse } of this.waiting.splice(0)) refuse(stopping());
    await Promise.all([...this.idle, ...this.busy.keys()].map((lane) => lane.stop()));
  }

  private dispatch(): void {
    const hasRoom = ({ owner }: { owner: string }): boolean =>
      [...this.busy.values()].filter((other) => other === owner).length < MOST_THREADS.forOne;
    while (this.busy.size < MOST_THREADS.inAll) {
      const next = this.waiting.findIndex(hasRoom);
      if (next < 0) return;
      const { owner, start } = this.waiting.splice(next, 1)[0]!;
      const lane = this.idle.pop() ?? new Lane(this.limits);
      this.busy.set(lane, owner);
      start(lane);
    }
  }
}
