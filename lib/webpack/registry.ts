import type { Compiler } from 'webpack';
import type { Build } from '../pipeline/build';

export const NAME = 'PhantomPlugin';

/** Each compiler that has the plugin, with its current build. A server's compiler has none. */
export const builds = new WeakMap<Compiler, Build | undefined>();

export function hasPlugin(compiler: Compiler | undefined): boolean {
  return !!compiler && builds.has(compiler.root ?? compiler);
}

export function currentBuild(compiler: Compiler | undefined): Build | undefined {
  return compiler && builds.get(compiler);
}
