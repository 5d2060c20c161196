/** Runs tasks one after the other. A failure is its caller's alone. */
export class Queue {
  /** The tasks that run or wait. */
  length = 0;
  private last: Promise<unknown> = Promise.resolve();

  add<Outcome>(task: () => Outcome | Promise<Outcome>): Promise<Outcome> {
    this.length++;
    const outcome = this.last.then(task).finally(() => this.length--);
    this.last = outcome.catch(() => undefined);
    return outcome;
  }
}
