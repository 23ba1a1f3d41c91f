import type { Compilation, Compiler } from 'webpack';
import { isNextClient } from './host';
import { htmlPlugins } from './html';
import { NAME } from './registry';

export const LIBRARY = '`output.library` is set, and those who use a library do not serve its chunks';
export const INLINED = 'a page has its scripts inlined, and so may be used without other files';

const redone = new WeakSet<Compilation>();
export const isRedone = (compilation: Compilation): boolean => redone.has(compilation);

/** Text that only `script-loading.ts` has. */
const RUNTIME_MARK = /createPolicy\(\\?["'`]phantom-loader/;

export function isLibrary(compiler: Compiler | undefined): boolean {
  const { output, entry } = compiler?.options ?? {};
  const entries = typeof entry === 'object' ? Object.values(entry) : [];
  return !isNextClient(compiler) && [output, ...entries].some((options) => options?.library);
}

/**
 * Any plugin or template can inline a script, so only the finished page tells. If one holds the runtime, this drops the
 * compilation's output, calls `onInlined` and has the compiler run again.
 */
export function redoIfInlined(compilation: Compilation, onInlined: () => void): void {
  const { compiler } = compilation;
  const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT - 1;
  compilation.hooks.processAssets.tap({ name: NAME, stage }, (assets) => {
    const names = Object.keys(assets);
    if (!names.some((name) => /\.html?$/.test(name) && RUNTIME_MARK.test(String(assets[name].source())))) return;
    onInlined();
    redone.add(compilation);
    for (const name of names) compilation.deleteAsset(name);
    // Otherwise it would emit the same page again.
    for (const { options } of htmlPlugins(compiler)) if (options) options.cache = false;
    compilation.hooks.needAdditionalPass.tap(NAME, () => true);
  });
}
