import stringWidth from 'string-width';
import { printable } from './terminal';

const LOG_EVERY_MS = 10_000;

/** A long run's progress, on stderr. A terminal gets one line that is drawn over, and a log a line now and then. */
export class StatusLine {
  private readonly isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private readonly startedAt = Date.now();
  private loggedAt = 0;

  show(text: string): void {
    const seconds = Math.round((Date.now() - this.startedAt) / 1000);
    const line = `[${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, '0')}] ${text}`;
    if (this.isTerminal) {
      const chars = [...printable(line)].slice(0, 500);
      // A line that wraps cannot be drawn over.
      while (stringWidth(chars.join('')) >= (process.stderr.columns || 80)) chars.pop();
      this.clear();
      process.stderr.write(chars.join(''));
    } else if (Date.now() - this.loggedAt >= LOG_EVERY_MS || text.startsWith('Building')) {
      this.loggedAt = Date.now();
      this.say(line);
    }
  }

  /** A line that stays. */
  say(text: string): void {
    this.clear();
    process.stderr.write(`${printable(text)}\n`);
  }

  clear(): void {
    if (this.isTerminal) process.stderr.write('\r\x1b[K');
  }
}
