import { printable } from '../language/names.js';
import { ProgressLine } from './progress.js';

/** Results go to standard output; notices, errors and progress to standard error. */
export class Terminal {
  /** Only on a terminal, and never against NO_COLOR. */
  readonly color = process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  private line?: ProgressLine;

  /** `working` labels progress that has no other label. Input of under `quickBytes` is never slow. */
  constructor(
    private readonly working: string,
    private readonly quickBytes = 0,
  ) {}

  /** Writes a finished report as it is: its names must be printable already. */
  print(text: string | Uint8Array): void {
    this.write(process.stdout, text);
  }

  /** One line. */
  notice(text: string): void {
    this.write(process.stderr, `${printable(text)}\n`);
  }

  /** Work on so many bytes begins. Once it has proved slow, a terminal shows its progress. */
  beginWork(bytes = Number.POSITIVE_INFINITY): void {
    // Node.js 21 and early 22 have no `getBuiltinModule`, and go without the line.
    const canDraw = process.env.TERM !== 'dumb' && 'getBuiltinModule' in process;
    if (bytes >= this.quickBytes && canDraw && process.stderr.isTTY)
      this.line ??= new ProgressLine(this.working);
  }

  /** Says what is being done, and how much of it is. Call freely. */
  progress(label: string, done?: number, total = 1): void {
    if (!this.line) return;
    if (done === undefined) this.line.show(printable(label));
    else
      this.line.show(done < total ? `${printable(label)} ${Math.floor((100 * done) / total)} %` : undefined);
  }

  endWork(): void {
    this.line?.end();
    this.line = undefined;
  }

  private write(stream: NodeJS.WriteStream, text: string | Uint8Array): void {
    if (this.line) this.line.aside(() => stream.write(text));
    else stream.write(text);
  }
}
