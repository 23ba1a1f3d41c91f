import { gzipSync } from 'node:zlib';
import type { EmittedScript } from '../output/scripts';

/**
 * What a first view would load without Phantom, gzipped: the entry with all that was split from it. One file
 * compresses better than many, so they are joined first. The runtime's few kilobytes are still in it.
 */
export function unsplitSize(output: EmittedScript[], splitNames: Set<string>): number {
  const scripts = output.filter(({ initial, name }) => initial || splitNames.has(name));
  return gzipSync(Buffer.concat(scripts.map(({ content }) => Buffer.from(content)))).length;
}
