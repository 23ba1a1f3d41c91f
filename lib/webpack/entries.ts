import type { Compilation, Compiler } from 'webpack';
import { distinctEntries, entryFiles } from '../hosts/entries';
import type { Host } from '../hosts/host';
import { isRspack } from './loader-order';
import { NAME } from './registry';

type Entries = Record<string, { import?: string[]; dependOn?: string[] }>;

interface EntryDependency {
  request?: string;
  /** Module Federation's container. */
  exposes?: [name: string, options: { import: string[] }][];
}

function readEntries({ entries, globalEntry }: Compilation): Entries {
  const requestsOf = (dependencies: unknown[]): string[] =>
    (dependencies as EntryDependency[]).flatMap(({ request }) => request ?? []);
  const found: Entries = {};
  for (const [name, { dependencies, options }] of entries) {
    found[name] = { import: requestsOf([...globalEntry.dependencies, ...dependencies]), dependOn: options.dependOn };
    for (const { exposes = [] } of dependencies as EntryDependency[])
      for (const [exposed, { import: requests }] of exposes) found[`${name}/${exposed}`] = { import: requests };
  }
  return found;
}

/** Gives a compilation's entries once each plugin has had its turn to add some. Rspack adds them out of our sight. */
export function addedEntries(compiler: Compiler): (compilation: Compilation) => Promise<Entries> {
  if (isRspack(compiler)) return async () => ({});
  const waiting = new WeakMap<Compilation, (entries: Entries) => void>();
  compiler.hooks.make.tap({ name: NAME, stage: Infinity }, (made) => waiting.get(made)?.(readEntries(made)));
  return (compilation) => new Promise((resolve) => waiting.set(compilation, resolve));
}

/** The files of each entry. One that depends on another runs after it. */
export async function entriesOf({ options }: Compiler, host: Host, added: Entries = {}): Promise<string[][]> {
  const entries: Entries = {
    ...(typeof options.entry === 'function' ? await options.entry() : options.entry),
    ...added,
  };
  const requestsOf = (name: string, seen: string[]): string[] => {
    const { dependOn = [], import: requests = [] } = entries[name] ?? {};
    return seen.includes(name) ? [] : [...dependOn.flatMap((other) => requestsOf(other, [...seen, name])), ...requests];
  };
  const bare = (request: string): string => request.slice(request.lastIndexOf('!') + 1).split('?')[0];
  return distinctEntries(Object.keys(entries).map((name) => entryFiles(host, requestsOf(name, []).map(bare))));
}
