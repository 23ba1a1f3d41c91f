import type { Compilation, Compiler } from 'webpack';
import { createHooks, type PhantomHooks } from './pipeline/hooks';
import { nextFramework } from './next/webpack';
import { isTurnedOff, resolveOptions, type PhantomOptions } from './options';
import { attachEdits } from './webpack/attach';
import { isServerTarget } from './webpack/host';
import { detachListedLoader, listedOptions } from './webpack/listed-loader';
import { isRspack } from './webpack/loader-order';
import { builds, NAME } from './webpack/registry';
import { splitCompiler } from './webpack/split-compiler';

const hooksOf = new WeakMap<Compilation, PhantomHooks>();

export class PhantomPlugin {
  /** Private in earnest, so that no log or dump of the configuration shows a key. */
  readonly #given: PhantomOptions;

  constructor(options: PhantomOptions = {}) {
    resolveOptions(options);
    this.#given = options;
  }

  static getHooks(compilation: Compilation): PhantomHooks {
    const hooks = hooksOf.get(compilation) ?? createHooks();
    hooksOf.set(compilation, hooks);
    return hooks;
  }

  apply(compiler: Compiler): void {
    if (!compiler?.hooks) throw new Error("PhantomPlugin is for webpack. For Vite, use 'phantom-loader/vite'.");
    if (builds.has(compiler)) return;
    builds.set(compiler, undefined);
    if (!isRspack(compiler)) compiler.hooks.normalModuleFactory.tap(NAME, detachListedLoader);

    // The target and the other defaults are known by now.
    compiler.hooks.afterEnvironment.tap(NAME, () => {
      const options = resolveOptions({ ...listedOptions(compiler), ...this.#given });
      // A cache may hold the edited modules of an earlier build.
      if (isTurnedOff() && !isRspack(compiler))
        compiler.hooks.thisCompilation.tap(NAME, (compilation, { normalModuleFactory }) =>
          attachEdits(compilation, normalModuleFactory, undefined),
        );
      if (options.ssr || isServerTarget(compiler.options.target, compiler.options.loader?.target)) return;
      splitCompiler(compiler, options, PhantomPlugin.getHooks, nextFramework(compiler));
    });
  }
}
