import fs from 'node:fs';
import path from 'node:path';
import { readText } from '../hosts/files';
import { routeFilesIn } from '../next/routes';
import { SCRIPT_FILE } from '../common/paths';
import { memoize } from '../common/traverse';

/** What a bundler's configuration would say, guessed from convention. */
export interface AppPlace {
  root: string;
  entries: string[];
  /** Next finds its entries by their place. */
  isNext?: boolean;
}

const ENTRY_NAMES = ['main', 'index'].flatMap((stem) => ['tsx', 'jsx', 'ts', 'js'].map((end) => `${stem}.${end}`));

function entriesIn(folder: string): string[] {
  const page = (readText(path.join(folder, 'index.html')) ?? '').replace(/<!--.*?-->/gs, '');
  const scripts = (page.match(/<script\b[^>]*\btype=["']?module[^>]*>/gi) ?? [])
    .map((tag) => path.join(folder, /\ssrc=["']?([^"'>?]+)/i.exec(tag)?.[1] ?? ''))
    .filter((file) => SCRIPT_FILE.test(file) && fs.existsSync(file));
  const usual = ENTRY_NAMES.map((name) => path.join(folder, 'src', name)).filter(fs.existsSync);
  return (scripts.length ? scripts : usual.slice(0, 1)).map((file) => fs.realpathSync(file));
}

function isNextApp(root: string): boolean {
  const hasConfig = ['js', 'mjs', 'ts', 'mts', 'cjs'].some((end) =>
    fs.existsSync(path.join(root, `next.config.${end}`)),
  );
  const isUsed = hasConfig || /"next"\s*:/.test(readText(path.join(root, 'package.json')) ?? '');
  return isUsed && routeFilesIn(root, {}).length > 0;
}

/** Sorts files by their app: the nearest folder above with an entry or a package.json. */
export function groupByApp(files: string[], givenEntries: string[]): Map<AppPlace, string[]> {
  const appAbove: (folder: string) => AppPlace | undefined = memoize((root) => {
    if (isNextApp(root)) return { root, entries: [], isNext: true };
    const entries = entriesIn(root);
    if (entries.length || fs.existsSync(path.join(root, 'package.json'))) return { root, entries };
    return path.dirname(root) === root ? undefined : appAbove(path.dirname(root));
  });
  const loose: AppPlace = { root: process.cwd(), entries: [] };
  const appOf = (file: string): AppPlace => appAbove(path.dirname(file)) ?? loose;
  if (givenEntries.length) return new Map([[{ root: appOf(givenEntries[0]).root, entries: givenEntries }, files]]);
  const groups = new Map<AppPlace, string[]>();
  for (const file of files) if (!groups.get(appOf(file))?.push(file)) groups.set(appOf(file), [file]);
  return groups;
}
