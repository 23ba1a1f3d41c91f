import { promisify } from 'node:util';
import type { Compilation, Compiler } from 'webpack';
import type { Build } from '../pipeline/build';
import type { Framework } from '../frameworks/framework';
import type { Emitted } from '../output/emitted';
import type { Options } from '../options';
import type { Destination, Writer, WriteRest } from '../output/files';
import { emitEmptyManifest } from '../pipeline/development';
import type { PhantomHooks } from '../pipeline/hooks';
import { isRedone } from './one-file';
import { NAME } from './registry';
import { say } from './say';

/** What is left to write for a compilation, once its output folder has been written. */
const remaining = new WeakMap<Compilation, WriteRest>();

export function writeAfterEmit(compiler: Compiler): void {
  compiler.hooks.afterEmit.tapPromise(NAME, async (compilation) => {
    const files = compiler.outputFileSystem;
    if (!files) return;
    const [mkdir, writeFile] = [files.mkdir, files.writeFile].map((method) => promisify(method).bind(files));
    await remaining.get(compilation)?.({ mkdir, writeFile } as Writer);
  });
}

/** Calls `emit` once file names have their final hashes. */
function whenNamed(compilation: Compilation, emit: (destination: Destination) => Promise<WriteRest>): void {
  const { compiler } = compilation;
  const {
    Compilation: { PROCESS_ASSETS_STAGE_REPORT: stage },
    sources,
    WebpackError,
  } = compiler.webpack;
  compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, async () => {
    if (isRedone(compilation)) return;
    const writeRest = await emit({
      folder: compilation.getPath(compiler.outputPath, {}),
      assets: Object.keys(compilation.assets),
      emit: (asset, content) => compilation.emitAsset(asset, new sources.RawSource(content)),
      warn: (message) => void compilation.warnings.push(new WebpackError(message)),
    });
    remaining.set(compilation, writeRest);
  });
}

/** Writes a build's files, warnings and summary. */
export function emitOutputs(
  compilation: Compilation,
  build: Build,
  emitted: Emitted,
  framework?: Framework<Compilation>,
): void {
  // Before the bundler decides whether to emit.
  compilation.hooks.finishModules.tapPromise(NAME, async () => {
    await build.draft;
    if (!build.fatal) return;
    compilation.errors.push(new compilation.compiler.webpack.WebpackError(build.fatal.message));
  });
  whenNamed(compilation, async (destination) => {
    const { writeRest, summary } = await build.emit(emitted, framework?.pages(compilation), destination);
    // A barrel that is bypassed is in no chunk, yet the plan depends on it.
    compilation.fileDependencies.addAll([...(await build.plan).modules.keys()]);
    if (build.fatal) compilation.fileDependencies.add(build.fatal.file);
    for (const warning of await build.warnings()) destination.warn(warning);
    if (summary) say(compilation.compiler, summary);
    return writeRest;
  });
}

export function emitUnplanned(compilation: Compilation, options: Options, hooks: PhantomHooks): void {
  whenNamed(compilation, (destination) => emitEmptyManifest(options, hooks, destination));
}
