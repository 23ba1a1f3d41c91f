import type { Compiler, LoaderContext } from 'webpack';
import { isTurbopack } from './host';

/** webpack-dev-server sets this, and so does Rspack's. */
const isServing = (): boolean => !!process.env.WEBPACK_SERVE;

/** Whether this is a dev server, or a watching build in development mode. It is known once the compiler runs. */
export function isDevelopment(compiler: Compiler): boolean {
  const { watchMode, options } = compiler.root ?? compiler;
  return watchMode && (options.mode === 'development' || isServing());
}

/** The same for a loader. Under Turbopack, and in a worker of thread-loader's, it sees no real compiler. */
export function runsInDevelopment(context: LoaderContext<unknown>): boolean {
  if (isTurbopack(context)) return context.mode === 'development';
  return context._compiler?.hooks ? isDevelopment(context._compiler) : isServing();
}
