import type { Compilation, Module, NormalModule } from 'webpack';
import { isScriptFile } from '../output/emitted';
import type { EmittedScript } from '../output/scripts';
import { parseResource } from './host';

function partsOf(module: Module): EmittedScript['modules'] {
  const { modules: concatenated, resource } = module as NormalModule & { modules?: Module[] };
  if (concatenated) return concatenated.flatMap(partsOf);
  if (!resource || !/^(javascript|json)/.test(module.type)) return [];
  const { file, query } = parseResource(resource);
  return [{ file: file + query, size: module.size(), text: () => module.originalSource()?.source().toString() }];
}

export function emittedScripts(compilation: Compilation): EmittedScript[] {
  return [...compilation.chunks].flatMap((chunk) =>
    [...chunk.files]
      .filter((name) => isScriptFile(name) && !name.includes('.hot-update.'))
      .flatMap((name) => {
        // Another plugin may have inlined it into the page.
        const content = compilation.getAsset(name)?.source.buffer();
        const modules = compilation.chunkGraph.getChunkModules(chunk).flatMap(partsOf);
        return content ? [{ name, content, initial: chunk.canBeInitial(), modules }] : [];
      }),
  );
}
