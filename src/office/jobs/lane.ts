import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../package-files.js';
import { Queue } from '../queue.js';
import { Refusal, refusal } from '../workflow/refusal.js';
import type { Answer, Jobs } from './worker.js';

export interface Limits {
  seconds: number;
  megabytes: number;
}

/** A worker thread, started when it is first needed. With limits, a job past them is ended and refused. */
export class Lane {
  private readonly queue = new Queue();
  private worker: Worker | undefined;

  constructor(private readonly limits?: Limits) {}

  run<Name extends keyof Jobs>(
    name: Name,
    ...input: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    return this.queue.add(async () => {
      const answer = await this.ask({ name, input });
      if ('fault' in answer) throw new Error(answer.fault);
      if ('value' in answer) return answer.value;
      throw new Refusal(answer.refusal.code, answer.refusal.text, answer.refusal.problems);
    }) as Promise<Awaited<ReturnType<Jobs[Name]>>>;
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private async ask(job: object): Promise<Answer> {
    const { limits } = this;
    this.worker ??= new Worker(packageFile('dist/assets/office/worker.js'), {
      execArgv: [],
      resourceLimits: limits && { maxOldGenerationSizeMb: limits.megabytes },
    }).on('error', () => void this.stop());
    try {
      this.worker.postMessage(job);
      const signal = limits && AbortSignal.timeout(limits.seconds * 1000);
      return (await once(this.worker, 'message', { signal }))[0];
    } catch (error) {
      await this.stop();
      const { code = '' } = error as NodeJS.ErrnoException;
      if (limits && ['ABORT_ERR', 'ERR_WORKER_OUT_OF_MEMORY'].includes(code))
        throw refusal('too-large', (m) => m.tooHeavy);
      throw error;
    }
  }
}
