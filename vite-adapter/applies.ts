import type { ResolvedConfig } from './vite-types';

interface Output {
  format?: string;
  inlineDynamicImports?: boolean;
  codeSplitting?: unknown;
}

export const isEsFormat = (format = 'es'): boolean => ['es', 'esm', 'module'].includes(format);

const canSplit = ({ format, inlineDynamicImports, codeSplitting }: Output = {}): boolean =>
  isEsFormat(format) && !inlineDynamicImports && codeSplitting !== false;

/** Why a client's build must not be given more files. */
export function wholeBecause({ build }: ResolvedConfig): string | undefined {
  if (build.lib) return '`build.lib` is set, and those who use a library do not serve its chunks';
  if ([build.rollupOptions.output as Output | Output[]].flat().some(canSplit)) return undefined;
  return 'its output is not ES modules, or has code splitting turned off';
}

/** Whether this run of Vite makes modules for a page, and can put them in more than one file. */
export function isForPages(config: ResolvedConfig): boolean {
  const { command, build, experimental, plugins } = config;
  // Vitest runs tests through a dev server, and they expect what they render to be there at once.
  if (command === 'serve') return !experimental.bundledDev && !plugins.some(({ name }) => /^vitest(:|$)/.test(name));
  return !build.ssr && !wholeBecause(config);
}

export const isDevelopmentWatch = ({ build, mode }: ResolvedConfig): boolean => !!build.watch && mode === 'development';
