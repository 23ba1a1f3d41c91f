import fs from 'node:fs';
import type { Observation } from '../journeys/observe';
import type { Box } from '../page/read';
import { comparePixels } from './pixels';

type Picture = NonNullable<Observation['picture']>;
/** For each square of a picture that holds differing pixels, how many. */
type Cells = Map<number, number>;

const CELL = 16;
const COLUMNS = 1000;
/** What changes from run to run may also be a little wider or taller in the next. */
const MARGIN = 2;
/** About two letters. */
const MIN_PIXELS = 60;

const known = new Map<string, Cells>();

function cellsThatDiffer({ file: a }: Picture, { file: b }: Picture): Cells {
  const cells: Cells = known.get(a + b) ?? new Map();
  if (a === b || known.has(a + b)) return cells;
  const { count, mask } = comparePixels(fs.readFileSync(a), fs.readFileSync(b));
  for (let at = 0; count && at < mask.width * mask.height; at++) {
    if (!mask.data[at * 4 + 3]) continue;
    const cell = Math.floor(at / mask.width / CELL) * COLUMNS + Math.floor((at % mask.width) / CELL);
    cells.set(cell, (cells.get(cell) ?? 0) + 1);
  }
  known.set(a + b, cells);
  return cells;
}

const boxOf = (cell: number): Box => ({
  x: (cell % COLUMNS) * CELL,
  y: Math.floor(cell / COLUMNS) * CELL,
  width: CELL,
  height: CELL,
});

function isNear(a: Box, b: Box): boolean {
  const gap = MARGIN * CELL;
  return (
    a.x < b.x + b.width + gap && b.x < a.x + a.width + gap && a.y < b.y + b.height + gap && b.y < a.y + a.height + gap
  );
}

/** Where the builds look different, though each build's own pictures agree there. */
export function pictureDifference(unsplit: Picture[], split: Picture[]): { pixels: number; area: Box } | undefined {
  if (split.some(({ file }) => unsplit.some((other) => other.file === file))) return undefined;
  const unsteady = [unsplit, split].flatMap(([first, ...rest]) =>
    rest.flatMap((other) => [...cellsThatDiffer(first, other).keys()]),
  );
  const ignored = [...[...new Set(unsteady)].map(boxOf), ...[...unsplit, ...split].flatMap(({ masks }) => masks)];
  const cells = [...cellsThatDiffer(unsplit[0], split[0])]
    .map(([cell, count]) => ({ ...boxOf(cell), count }))
    .filter((cell) => !ignored.some((box) => isNear(cell, box)));
  const pixels = cells.reduce((sum, { count }) => sum + count, 0);
  if (pixels < MIN_PIXELS) return undefined;
  const [xs, ys] = [cells.map(({ x }) => x), cells.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { pixels, area: { x, y, width: Math.max(...xs) + CELL - x, height: Math.max(...ys) + CELL - y } };
}
