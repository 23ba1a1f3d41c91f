import { STYLESHEET } from '../lib/analysis/graph/vertex';
import { virtualIdOf } from '../lib/common/ids';
import type { FilesOf } from '../lib/output/manifest';
import type { EmittedScript } from '../lib/output/scripts';
import { memoize, reach } from '../lib/common/traverse';
import { importKey } from './dialect';
import { parseId } from './host';
import { closureOf, type RenderedImport } from './render';
import type { Rollup } from './vite-types';

function chunksIn(bundle: Rollup.OutputBundle): Record<string, Rollup.OutputChunk> {
  const list = Object.values(bundle).filter((file) => file.type === 'chunk');
  return Object.fromEntries(list.map((chunk) => [chunk.fileName, chunk]));
}

export function scriptsIn(bundle: Rollup.OutputBundle): EmittedScript[] {
  const chunks = chunksIn(bundle);
  const list = Object.values(chunks);
  const initial = new Set(list.flatMap(({ isEntry, fileName }) => (isEntry ? closureOf(fileName, chunks) : [])));
  return list.map(({ fileName, code, modules }) => ({
    name: fileName,
    content: code,
    initial: initial.has(fileName),
    modules: Object.entries(modules).flatMap(([id, { renderedLength: size }]) => {
      const { file, query } = parseId(id.replace('\0', ''));
      return size && !STYLESHEET.test(file) ? { file: file + query, size } : [];
    }),
  }));
}

/** The files of each generated import. With `page`: only the imports that this entry can come to. */
export function filesIn(
  bundle: Rollup.OutputBundle,
  imports: Map<string, RenderedImport>,
  page?: Rollup.OutputChunk,
): FilesOf {
  const chunks = chunksIn(bundle);
  const list = Object.values(chunks);
  const finalNames = new Map(list.map((chunk) => [chunk.preliminaryFileName, chunk.fileName]));
  const segments = new Set(list.flatMap(({ moduleIds }) => moduleIds.map(virtualIdOf)));
  const closure = memoize((name: string) => closureOf(name, chunks));
  const next = (name: string): string[] => [...(chunks[name]?.imports ?? []), ...(chunks[name]?.dynamicImports ?? [])];
  const entries = (page ? [page] : list.filter(({ isEntry }) => isEntry)).map(({ fileName }) => ({
    initial: new Set(closure(fileName)),
    reached: new Set(reach([fileName], next)),
  }));

  return (host, target, segmentId) => {
    const rendered = imports.get(importKey(host, target));
    const owner = rendered && finalNames.get(rendered.owner);
    if (!owner || (segmentId && !segments.has(segmentId))) return undefined;
    const users = entries.filter(({ reached }) => reached.has(owner));
    if (page && !users.length) return undefined;
    const isLoaded = (name: string): boolean =>
      closure(owner).includes(name) || (users.length > 0 && users.every(({ initial }) => initial.has(name)));
    const names = closure(finalNames.get(rendered.target ?? '') ?? owner).filter((name) => !isLoaded(name));
    return [...new Set(names.flatMap((name) => [name, ...(chunks[name].viteMetadata?.importedCss ?? [])]))];
  };
}
