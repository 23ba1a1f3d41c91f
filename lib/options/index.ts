import path from 'node:path';
import { validate } from 'schema-utils';
import schema from './options.json';
import { toPosix } from '../common/paths';

/** A path (a file or a folder, absolute or from the project's root), a package, a pattern for absolute paths, or a test. */
export type FileCondition = string | RegExp | ((file: string) => boolean);

/** `options.json` describes each option. */
export interface PhantomOptions {
  confidenceThreshold?: number;
  enableHandlers?: boolean;
  enableLazy?: boolean;
  enableRoutes?: boolean;
  minSize?: number | 'auto';
  preload?: 'idle' | 'intent';
  exclude?: FileCondition | FileCondition[];
  assumePure?: FileCondition | FileCondition[];
  dev?: boolean;
  ssr?: boolean;
  manifestPath?: string | false;
  reportPath?: string;
  observedPath?: string | false;
  silent?: boolean;
  cerebrasApiKey?: string;
  cerebrasModel?: string;
  cerebrasBaseUrl?: string;
  llmTimeout?: number;
}

type Optional = 'reportPath' | 'cerebrasApiKey';
export type Options = Required<Omit<PhantomOptions, Optional>> & Pick<PhantomOptions, Optional>;

export const DEFAULTS: Options = {
  confidenceThreshold: 0.8,
  enableHandlers: true,
  enableLazy: true,
  enableRoutes: true,
  minSize: 'auto',
  preload: 'idle',
  exclude: [],
  assumePure: [],
  dev: false,
  ssr: false,
  manifestPath: 'phantom.manifest.json',
  observedPath: 'phantom.observed.json',
  silent: false,
  cerebrasModel: 'gpt-oss-120b',
  cerebrasBaseUrl: 'https://api.cerebras.ai',
  llmTimeout: 5000,
};

export const isTurnedOff = (): boolean => process.env.PHANTOM === 'off';

/** Throws an error that names any option that is unknown or ill-typed. `PHANTOM=off` acts as `ssr: true`. */
export function resolveOptions(given: PhantomOptions = {}): Options {
  try {
    // Compiling the schema takes a tenth of a second, which a build with no options can save.
    if (given?.constructor !== Object || Object.keys(given).length)
      validate(schema as Parameters<typeof validate>[0], given, { name: 'Phantom', baseDataPath: 'options' });
  } catch (error) {
    // The details hold the options, the key among them, and Node prints them with an uncaught error.
    throw Object.assign(error as Error, { errors: [], schema: undefined });
  }
  const defined = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  return { ...DEFAULTS, ...defined, ...(isTurnedOff() && { ssr: true }) };
}

/** Where a path in an option may lead. `/src/App.tsx` is how the manifest writes one from the root. */
export function placesOf(given: string, root: string): string[] {
  return [path.resolve(root, given), path.join(root, given)];
}

export function matchesFile(conditions: FileCondition | FileCondition[], file: string, root: string): boolean {
  return [conditions].flat().some((condition) => {
    if (typeof condition === 'function') return condition(file);
    // `search` ignores the `lastIndex` of a global pattern.
    if (typeof condition !== 'string') return [file, toPosix(file)].some((form) => form.search(condition) >= 0);
    const given = toPosix(condition);
    if (toPosix(file).includes(`/node_modules/${given}/`)) return true;
    return placesOf(given, root)
      .map((place) => toPosix(place).replace(/\/$/, ''))
      .some((place) => toPosix(file) === place || toPosix(file).startsWith(`${place}/`));
  });
}
