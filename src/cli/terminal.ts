import { printable } from '../language/names.js';

/** Results go to standard output; notices, errors and progress to standard error. */
export class Terminal {
  /** Only on a terminal, and never against NO_COLOR. */
  readonly color = process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  private readonly showsProgress = process.stderr.isTTY === true && process.env.TERM !== 'dumb';
  /** The line of progress that is on the screen. */
  private status = '';

  /** `working` labels progress that has no other label. */
  constructor(private readonly working: string) {}

  /** Writes a finished report as it is: its names must be printable already. */
  print(text: string | Uint8Array): void {
    this.endWork();
    process.stdout.write(text);
  }

  /** One line. */
  notice(text: string): void {
    const wasWorking = this.status !== '';
    this.endWork();
    process.stderr.write(`${printable(text)}\n`);
    if (wasWorking) this.beginWork();
  }

  beginWork(): void {
    this.progress(this.working);
  }

  /** Says what is being done, and how much of it is. Call freely: only a change is drawn. */
  progress(label: string, done?: number, total = 1): void {
    if (done === undefined) this.show(`${label} …`);
    else if (done < total) this.show(`${label} ${Math.floor((100 * done) / total)} %`);
    else this.beginWork();
  }

  endWork(): void {
    this.show('');
  }

  private show(status: string): void {
    if (!this.showsProgress || status === this.status) return;
    this.status = status;
    // Wrapping is turned off meanwhile, since only one line can be wiped.
    process.stderr.write(`\r\x1b[K${status && `\x1b[?7l${printable(status)}\x1b[?7h`}`);
  }
}
