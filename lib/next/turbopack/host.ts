import path from 'node:path';
import type { Host } from '../../hosts/host';
import { createFileHost } from '../../hosts/file-host';

type Alias = string | string[] | Record<string, string | string[]>;

export interface ResolveSettings {
  resolveAlias?: Record<string, Alias>;
  resolveExtensions?: string[];
}

/** What `turbopack.resolveAlias` makes of a request in the browser. Each is tried from the project's root. */
function aliasesOf(request: string, aliases: Record<string, Alias>): string[] {
  return Object.entries(aliases).flatMap(([name, alias]) => {
    const [start, end] = name.split('*');
    const matches = end === undefined ? request === name : request.startsWith(start) && request.endsWith(end);
    const targets = typeof alias === 'string' || Array.isArray(alias) ? alias : (alias.browser ?? []);
    const rest = request.slice(start.length, request.length - (end?.length ?? 0));
    return matches ? [targets].flat().map((target) => target.replace('*', () => rest)) : [];
  });
}

/** Resolves as Turbopack does, which only its loaders can ask. `forget` drops what it knows of the disk. */
export function createTurbopackHost(root: string, settings: ResolveSettings): Host & { forget(): void } {
  const { resolveAlias = {}, resolveExtensions = [] } = settings;
  let files = createFileHost(root);
  return {
    ...files,
    forget: () => void (files = createFileHost(root)),
    async resolve(request, importer) {
      const attempts = [
        ...aliasesOf(request, resolveAlias).map((alias) => [alias, path.join(root, 'entry')]),
        ...[...resolveExtensions, ''].map((extension) => [request + extension, importer]),
      ];
      for (const [candidate, from] of attempts) {
        const resolved = await files.resolve(candidate, from);
        if (resolved) return resolved;
      }
      return undefined;
    },
  };
}
