import fs from 'node:fs';
import path from 'node:path';
import { CachedInputFileSystem, ResolverFactory } from 'enhanced-resolve';
import type { Host, Resolved } from './host';
import { isPackageFile } from '../common/paths';
import { listFiles, readText } from './files';
import { createAliases, type Problem } from './tsconfig';

/** A host with no bundler: it resolves as one would, with `paths` and `baseUrl`. `report` hears of broken configs. */
export function createFileHost(root: string, report: (problem: Problem) => void = () => {}): Host {
  const resolver = ResolverFactory.createResolver({
    fileSystem: new CachedInputFileSystem(fs as never, Infinity),
    useSyncFileSystemCalls: true,
    extensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts', '.json'],
    roots: [root],
    extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.jsx': ['.jsx', '.tsx'], '.mjs': ['.mjs', '.mts'] },
    conditionNames: ['browser', 'import', 'module', 'production'],
    mainFields: ['browser', 'module', 'main'],
  });
  const aliasesOf = createAliases(report);

  function attempt(folder: string, request: string): Resolved | undefined {
    let resolved: Resolved | undefined;
    resolver.resolve({}, folder, request, {}, (_error, _result, found) => {
      if (found?.path) resolved = { file: found.path, query: found.query ?? '' };
    });
    return resolved;
  }

  return {
    root,
    read: (file) => readText(file),
    list: listFiles,
    async resolve(request, importer) {
      const folder = path.dirname(importer);
      const mapped = request.startsWith('.') || isPackageFile(importer) ? [] : aliasesOf(request, importer);
      for (const candidate of [...mapped, request]) {
        const resolved = attempt(folder, candidate);
        if (resolved) return resolved;
      }
      return undefined;
    },
  };
}
