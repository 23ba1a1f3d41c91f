import { kB } from '../output/summary';
import { importOf, otherImporters, type Spread } from '../size/heaviest';
import { colors, printable } from './terminal';

const INDENT = ' '.repeat(12);

function linesOf(thing: Spread, isAll: boolean, about: string): string[] {
  const via = importOf(thing);
  const others = thing.alsoImportedBy.length ? ` and ${thing.alsoImportedBy.length} more` : '';
  const place = colors.dim(printable(`on ${thing.where}${via ? `, through ${via}${others}` : ''}`));
  const notes = [
    ...(isAll && thing.chain.length ? [`Chain: ${thing.chain.join(' > ')}`, otherImporters(thing) ?? []].flat() : []),
    `Why: ${thing.reason}`,
    `Change: ${thing.remedy}`,
  ];
  return [
    `${(about + kB(thing.js)).padStart(10)}  ${colors.yellow(printable(thing.name))}  ${place}`,
    ...notes.map((note) => INDENT + printable(note)),
  ];
}

/** The blocks of lines on what is heavy. `about` marks a size as an estimate. */
export function printHeavy(things: Spread[], isAll: boolean, about = ''): string[][] {
  return [false, true].flatMap((needed) => {
    const lines = things.filter((thing) => thing.needed === needed).flatMap((thing) => linesOf(thing, isAll, about));
    const title = needed ? 'Heaviest that a first view runs:' : 'Could leave the first view:';
    return lines.length ? [[colors.bold(title), ...lines]] : [];
  });
}
