import type { Compiler, LoaderContext } from 'webpack';
import type { TransformResult } from '../pipeline/transform';
import { ruleLoaders } from './listed-loader';

const TS_LOADER = /(^|[\\/])ts-loader($|[\\/?])/;
const ESBUILD_LOADER = /[\\/]esbuild-loader[\\/]/;

export const isRspack = (compiler: Compiler | undefined): boolean => !!compiler && 'rspack' in compiler;

export function usesTsLoader(compiler: Compiler): boolean {
  return ruleLoaders(compiler).some(({ loader }) => TS_LOADER.test(loader));
}

/**
 * Where Phantom belongs in a list of loaders, whose last runs first. ts-loader keeps each file's text by its path, so
 * it must see the source: it would check Phantom's output in its place.
 */
export function placeAmong(loaders: string[]): number {
  const index = loaders.findIndex((loader) => TS_LOADER.test(loader));
  return index < 0 ? loaders.length : index;
}

/** The listed loader's pitch, which moves it to that place. Rspack keeps the order outside JavaScript. */
export function runAfterTsLoader(this: LoaderContext<unknown>): void {
  const { loaders, loaderIndex } = this;
  const place = placeAmong(loaders.map(({ path }) => path));
  if (place >= loaderIndex || isRspack(this._compiler)) return;
  // `getOptions` reads the module's own list.
  for (const list of [loaders, this._module?.loaders ?? []] as unknown[][])
    list.splice(place, 0, ...list.splice(loaderIndex, 1));
}

/** esbuild-loader drops the map that it is handed, but esbuild continues one that is written in the code. */
export function codeForNextLoader(context: LoaderContext<unknown>, { code, map }: TransformResult): string {
  if (!map || !ESBUILD_LOADER.test(context.loaders[context.loaderIndex - 1]?.path ?? '')) return code;
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}
