/** Left for closing the browser and writing the result. */
const RESERVE = 0.02;

/** The time that a run may take, in milliseconds. */
export class Budget {
  private readonly startedAt = Date.now();
  private excused = 0;
  private end: number;

  constructor(total: number) {
    this.end = total * (1 - RESERVE);
  }

  private get spent(): number {
    return Date.now() - this.startedAt - this.excused;
  }

  /** What is left for the task under way. */
  readonly left = (): number => this.end - this.spent;

  get isOver(): boolean {
    return this.left() <= 0;
  }

  /** Gives a task a share of what is left. What it does not use goes to the next. */
  async within<T>(share: number, task: () => Promise<T>): Promise<T> {
    const { end } = this;
    this.end -= Math.max(this.left(), 0) * (1 - share);
    return task().finally(() => (this.end = end));
  }

  /** Stops the clock for a build that the run cannot do without. */
  async excuse<T>(task: () => Promise<T>): Promise<T> {
    const start = Date.now();
    return task().finally(() => (this.excused += Date.now() - start));
  }
}
