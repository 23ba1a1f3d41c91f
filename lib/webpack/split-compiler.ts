import type { Compilation, Compiler } from 'webpack';
import type { Framework } from '../frameworks/framework';
import { IN_DEVELOPMENT } from '../pipeline/development';
import type { PhantomHooks } from '../pipeline/hooks';
import type { Options } from '../options';
import { summarizeWhole } from '../output/summary';
import { attachEdits, attachRule, resolveOwnFilesAfresh } from './attach';
import { nameChunkGlobal } from './chunk-global';
import { EmittedChunks, isSplitChunk, shareModules } from './chunks';
import { isDevelopment } from './development';
import { emitOutputs, emitUnplanned, writeAfterEmit } from './emit';
import { isRspack } from './loader-order';
import { INLINED, isLibrary, LIBRARY, redoIfInlined } from './one-file';
import { packSharedChunks } from './packing';
import { Planner } from './planner';
import { Preloading } from './preloading';
import { builds, NAME } from './registry';
import { say } from './say';

/** Sets a page's compiler up to plan each compilation, apply the edits and write the outputs. */
export function splitCompiler(
  compiler: Compiler,
  options: Options,
  hooksOf: (compilation: Compilation) => PhantomHooks,
  framework?: Framework<Compilation>,
): void {
  const isWebpack = !isRspack(compiler);
  let wholeBecause = isLibrary(compiler) ? LIBRARY : undefined;
  const splits = (): boolean => options.dev || !isDevelopment(compiler);
  if (!wholeBecause && isWebpack) {
    resolveOwnFilesAfresh(compiler, splits);
    shareModules(compiler, isSplitChunk);
  }
  let hasBegun = false;
  // Only now is it known whether the compiler watches. Rspack has yet to read its options.
  compiler.hooks.beforeCompile.tapPromise(NAME, async () => {
    if (hasBegun || wholeBecause) return;
    hasBegun = true;
    if (!splits()) {
      if (!options.silent) say(compiler, summarizeWhole(IN_DEVELOPMENT));
      return;
    }
    await nameChunkGlobal(compiler);
    if (isWebpack) return;
    attachRule(compiler);
    shareModules(compiler, 'async');
  });
  writeAfterEmit(compiler);
  const planner = new Planner(compiler, options, framework);
  const preloading = new Preloading();

  compiler.hooks.thisCompilation.tap(NAME, (compilation, { normalModuleFactory }) => {
    if (wholeBecause || !splits()) {
      builds.set(compiler, undefined);
      // A cache may hold the edited modules of an earlier build.
      if (isWebpack) attachEdits(compilation, normalModuleFactory, undefined);
      if (!wholeBecause) emitUnplanned(compilation, options, hooksOf(compilation));
      else if (!options.silent) say(compiler, summarizeWhole(wholeBecause));
      return;
    }
    const build = planner.plan(compilation, normalModuleFactory, hooksOf(compilation));
    const chunks = new EmittedChunks(compilation);
    builds.set(compiler, build);
    if (isWebpack) attachEdits(compilation, normalModuleFactory, build);
    if (isWebpack) packSharedChunks(compilation, build);
    preloading.attach(compilation, build, chunks);
    redoIfInlined(compilation, () => (wholeBecause = INLINED));
    emitOutputs(compilation, build, chunks, framework);
  });
}
