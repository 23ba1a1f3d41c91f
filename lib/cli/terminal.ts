import picocolors from 'picocolors';
import stringWidth from 'string-width';
import { displayPath } from '../common/paths';

export { displayPath };

const isTerminal = (stream: NodeJS.WriteStream): boolean => !!stream.isTTY && process.env.TERM !== 'dumb';

export const colors = picocolors.createColors(isTerminal(process.stdout) && !process.env.NO_COLOR);

/** Spells out what would move the cursor, recolour or reorder a line. All text from the user goes through this. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export interface Row {
  cells: string[];
  /** Lines that follow the row, each after an arrow. */
  notes?: string[];
  paint?: (text: string) => string;
}

export const arrow = (note: string): string => colors.dim(`    → ${printable(note)}`);

/** The lines of a table. The columns in `right` hold numbers. */
export function table(head: string[], rows: Row[], right: string[] = []): string[] {
  const all = [{ cells: head, paint: colors.bold }, ...rows].map((row: Row) => ({
    ...row,
    cells: row.cells.map(printable),
  }));
  const widths = head.map((_, column) => all.reduce((max, { cells }) => Math.max(max, stringWidth(cells[column])), 0));
  return all.flatMap(({ cells, notes = [], paint = String }) => {
    const padded = cells.map((cell, column) => {
      const padding = ' '.repeat(widths[column] - stringWidth(cell));
      return right.includes(head[column]) ? padding + cell : cell + padding;
    });
    return [`  ${paint(padded.join('  ').trimEnd())}`, ...notes.map(arrow)];
  });
}

const REDRAW_AFTER = 80;

/** One line on stderr, on a terminal only. */
export class Progress {
  private readonly isShown: boolean;
  private files = 0;
  private drawnAt = 0;

  constructor(isWanted: boolean) {
    this.isShown = isWanted && isTerminal(process.stderr);
  }

  step(file: string): void {
    this.files++;
    if (!this.isShown || Date.now() - this.drawnAt < REDRAW_AFTER) return;
    this.drawnAt = Date.now();
    const chars = [...`Analysing file ${this.files}: ${printable(displayPath(file))}`];
    // A line that wraps cannot be drawn over.
    while (stringWidth(chars.join('')) >= (process.stderr.columns || 80)) chars.pop();
    this.clear();
    process.stderr.write(chars.join(''));
  }

  clear(): void {
    if (this.drawnAt) process.stderr.write('\r\x1b[K');
  }
}
