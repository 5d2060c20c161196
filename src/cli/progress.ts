// The work is synchronous, so a thread of its own draws the line that says how far it has come.
import type { Worker } from 'node:worker_threads';

/** The line is either blank or shown. While one thread writes to the terminal, it is taken. */
const [BLANK, SHOWN, TAKEN] = [0, 1, 2];
/** In milliseconds: the silence before the line appears, and the time between two drawings. */
const [PATIENCE, TICK] = [1000, 200];

/** Its shared numbers are the line's state and how often the other thread has written. */
const DRAWING = `
const { parentPort, workerData: { shared, started } } = require('node:worker_threads');
const { writeSync } = require('node:fs');
let [label, writes, quietSince] = ['', 0, started];
parentPort.on('message', (text) => { label = text; });
setInterval(() => {
  const before = Atomics.exchange(shared, 0, ${TAKEN});
  if (before === ${TAKEN}) return;
  if (shared[1] !== writes) [writes, quietSince] = [shared[1], Date.now()];
  const draws = Date.now() - quietSince >= ${PATIENCE};
  const line = label + ' · ' + Math.floor((Date.now() - started) / 1000) + ' s';
  try {
    // Without wrapping, or a long line could not be wiped.
    if (draws) writeSync(2, '\\r\\x1b[?7l' + line + '\\x1b[K\\x1b[?7h');
  } catch {}
  Atomics.store(shared, 0, draws ? ${SHOWN} : before);
}, ${TICK});
`;

/** One line on standard error, which must be a terminal: what is being done, and for how many seconds. */
export class ProgressLine {
  private readonly shared = new Int32Array(new SharedArrayBuffer(8));
  private readonly worker: Worker;
  private label = '';

  constructor(private readonly usual: string) {
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    const started = Date.now() - 1000 * process.uptime();
    this.worker = new Worker(DRAWING, {
      eval: true,
      execArgv: [],
      workerData: { shared: this.shared, started },
    });
    // The work matters more than the line.
    this.worker.on('error', () => undefined).unref();
    this.show();
  }

  show(label = this.usual): void {
    if (label !== this.label) this.worker.postMessage(label);
    this.label = label;
  }

  /** Wipes the line, and keeps it away while `write` runs. What was being done is over then. */
  aside(write: () => void): void {
    this.take();
    try {
      write();
      this.show();
    } finally {
      this.shared[1]!++;
      Atomics.store(this.shared, 0, BLANK);
    }
  }

  end(): void {
    this.take();
    void this.worker.terminate();
  }

  private take(): void {
    let before = Atomics.exchange(this.shared, 0, TAKEN);
    for (; before === TAKEN; before = Atomics.exchange(this.shared, 0, TAKEN))
      Atomics.wait(this.shared, 0, TAKEN, 1);
    if (before === SHOWN) process.stderr.write('\r\x1b[K');
  }
}
