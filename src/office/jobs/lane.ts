import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { say } from '../../language/language.js';
import { jobWords } from '../../language/words.js';
import { packageFile } from '../../package-files.js';
import { Queue } from '../queue.js';
import { Refusal, refusal } from '../workflow/refusal.js';
import type { Answer, Jobs } from './worker.js';

export interface Limits {
  seconds: number;
  megabytes: number;
}

const READERS: (keyof Jobs)[] = [
  'readElection',
  'readCircleFiles',
  'readBallots',
  'readPrevious',
  'previewTables',
];

/** A worker thread, started when it is first needed. A job past its limits is ended and refused. */
export class Lane {
  private readonly queue = new Queue();
  private worker: Worker | undefined;
  private isStopped = false;
  /** Ends the wait for the running job. */
  private running?: AbortController;

  constructor(private readonly limits: Limits) {}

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

  /** For good. The running job is ended, and it and all later ones are refused. */
  stop(): Promise<void> {
    this.isStopped = true;
    this.running?.abort();
    return this.endWorker();
  }

  private async endWorker(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private async ask(job: { name: keyof Jobs; input: unknown[] }): Promise<Answer> {
    if (this.isStopped) throw stopping();
    const { seconds, megabytes } = this.limits;
    this.worker ??= new Worker(packageFile('dist/assets/office/worker.js'), {
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: megabytes },
    }).on('error', () => void this.endWorker());
    const running = new AbortController();
    this.running = running;
    const deadline = setTimeout(() => running.abort(), seconds * 1000);
    try {
      this.worker.postMessage(job);
      return (await once(this.worker, 'message', { signal: running.signal }))[0];
    } catch (error) {
      await this.endWorker();
      if (this.isStopped) throw stopping();
      if (!running.signal.aborted && (error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY')
        throw error;
      throw READERS.includes(job.name)
        ? refusal('too-large', (m) => m.tooHeavy)
        : new Refusal('too-large', say(jobWords).overLimit);
    } finally {
      clearTimeout(deadline);
    }
  }
}

export function stopping(): Refusal {
  return new Refusal('stopping', say(jobWords).stopping);
}
