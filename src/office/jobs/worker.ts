// What takes long runs here, in a thread of its own, so that the server goes on answering.
import { parentPort } from 'node:worker_threads';
import { closeness } from '../../analysis/recount.js';
import { readBallots } from '../../formats/ballots/read.js';
import { readElection } from '../../formats/index.js';
import type * as publishing from '../../publish/build.js';
import { notices } from '../../report/notices.js';
import type * as printing from '../papers/print.js';
import { settle } from '../workflow/outcome.js';
import { asRefusal, Refusal } from '../workflow/refusal.js';
import { readCircleFiles } from './circle-files.js';
import * as delivery from './delivery.js';
import { resultPapers } from './papers.js';
import { project, readPrevious } from './projection.js';
import { previewTables } from './tables.js';

/** Their libraries are slow to load, and only these two jobs need them. */
const buildSite: typeof publishing.buildSite = async (...input) =>
  (await import('../../publish/build.js')).buildSite(...input);
const printCirclePaper: typeof printing.printCirclePaper = async (paper) =>
  (await import('../papers/print.js')).printCirclePaper(paper);

const JOBS = {
  ...delivery,
  project,
  readPrevious,
  printCirclePaper,
  readElection,
  readCircleFiles,
  readBallots,
  previewTables,
  settle,
  notices,
  closeness,
  resultPapers,
  buildSite,
};
export type Jobs = typeof JOBS;

export type Answer =
  { value: unknown } | { refusal: Pick<Refusal, 'code' | 'text' | 'problems'> } | { fault: string };

async function answer(name: keyof Jobs, input: unknown[]): Promise<Answer> {
  try {
    return { value: await (JOBS[name] as (...input: unknown[]) => unknown)(...input) };
  } catch (thrown) {
    const error = asRefusal(thrown);
    if (!(error instanceof Refusal)) return { fault: String((error as Error)?.stack ?? error) };
    return { refusal: { code: error.code, text: error.text, problems: error.problems } };
  }
}

parentPort!.on('message', async ({ name, input }) => parentPort!.postMessage(await answer(name, input)));
