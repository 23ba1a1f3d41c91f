import { Unit } from './unit';

/** A tree takes about a hundred times the memory of its text, so only the latest are kept. */
const MAX_TEXT = 1_500_000;

const kept = new Map<string, Unit>();
let keptText = 0;

/** The parsed form of a text, which is parsed again if it was let go. Throws what `parse` throws. */
export function unitOf(file: string, text: string): Unit {
  const known = kept.get(file);
  const unit = known?.text === text ? known : new Unit(file, text);
  keptText += text.length - (known?.text.length ?? 0);
  kept.delete(file);
  kept.set(file, unit);
  for (const [oldest, { text: oldText }] of kept) {
    if (keptText <= MAX_TEXT || oldest === file) break;
    kept.delete(oldest);
    keptText -= oldText.length;
  }
  return unit;
}
