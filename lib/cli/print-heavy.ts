import { kilobytes } from '../output/summary';
import { otherImporters, type Heavy } from '../report/heavy';
import { colors, table } from './terminal';

function notesOn(heavy: Heavy): string[] {
  if (!heavy.avoidable) return [`Stays because ${heavy.reason}`];
  return [
    `Chain: ${heavy.chain.join(' > ')}`,
    otherImporters(heavy) ?? [],
    `Stays because ${heavy.reason}`,
    `To free it: ${heavy.remedy}`,
  ].flat();
}

/** Every one, however many there are. */
export function printHeavy(things: Heavy[]): string[] {
  const rows = things.map((heavy) => ({
    cells: [kilobytes(heavy.size), heavy.name, heavy.inEntry ? 'every URL' : 'some routes'],
    notes: notesOn(heavy),
    paint: heavy.avoidable ? colors.yellow : undefined,
  }));
  return [
    colors.bold('Over 20 KB in a first view:'),
    ...(rows.length ? table(['Source', 'Name', 'Loaded by'], rows, ['Source']) : ['  (none)']),
  ];
}
