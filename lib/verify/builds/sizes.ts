import fs from 'node:fs';
import path from 'node:path';
import { toPosix } from '../../common/paths';
import type { Split } from '../../observed/trial';

const NO_OUTPUT = /^(node_modules|\.git)$/;

/** The size of each of these files, which lie somewhere below a folder. Only a bundler knows its own output folder. */
function find(folder: string, wanted: string[], sizes: Map<string, number>): Map<string, number> {
  let entries: fs.Dirent[] = [];
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that is not ours to read.
  }
  for (const entry of entries) {
    if (sizes.size === wanted.length) break;
    const place = path.join(folder, entry.name);
    const file = entry.isFile() && /\.[cm]?js$/.test(place) && wanted.find((one) => toPosix(place).endsWith(`/${one}`));
    if (file) sizes.set(file, fs.statSync(place).size);
    else if (entry.isDirectory() && !NO_OUTPUT.test(entry.name)) find(place, wanted, sizes);
  }
  return sizes;
}

/**
 * The bytes that each split defers, by its key. Splits that need one file each have an equal part of it. Where the
 * bundler does not name the files, all splits weigh the same.
 */
export function sizesOf(splits: Split[], folder: string): Map<string, number> {
  const scriptsOf = ({ files = [] }: Split): string[] => [...new Set(files)].filter((file) => /\.[cm]?js$/.test(file));
  const users = new Map<string, number>();
  for (const file of splits.flatMap(scriptsOf)) users.set(file, (users.get(file) ?? 0) + 1);
  const sizes = find(folder, [...users.keys()], new Map());
  const sizeOf = (split: Split): number =>
    scriptsOf(split).reduce((sum, file) => sum + (sizes.get(file) ?? 0) / (users.get(file) ?? 1), 0);
  return new Map(splits.map((split) => [split.key, Math.max(sizeOf(split), 1)]));
}
