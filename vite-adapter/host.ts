import fs from 'node:fs';
import path from 'node:path';
import type { Host, Resolved } from '../lib/hosts/host';
import { listFiles, readText } from '../lib/hosts/files';
import { hashOf } from '../lib/common/ids';
import { isPackageFile } from '../lib/common/paths';
import type { ResolvedConfig, Rollup, ViteDevServer } from './vite-types';

export type Resolve = (request: string, importer?: string) => Promise<{ id: string; external?: unknown } | null>;

/** An import that leads to a module. */
export interface Origin {
  request: string;
  importer: string;
}

/** Stands for a module that a plugin makes up. A script with a query is one that the pipeline does not look into. */
const MADE_UP = '?virtual';

export function parseId(id: string): Resolved {
  const [file] = id.split('?');
  return { file: path.normalize(file), query: id.slice(file.length) };
}

/** Resolves as the dependency scanner does: to a package's own files, and without starting the optimiser. */
export function devResolver(server: ViteDevServer): Resolve {
  const container = server.environments?.client.pluginContainer ?? server.pluginContainer;
  return (request, importer) => container.resolveId(request, importer, { scan: true } as object);
}

export function buildResolver(context: Rollup.PluginContext, plugins: Rollup.Plugin[] = []): Resolve {
  // Up to Vite 7 the CommonJS plugin transforms what it resolves, and a transform waits for the plan that is asking.
  const commonjs = plugins.find(({ name }) => name === 'commonjs--resolver');
  const resolveId = commonjs?.resolveId;
  if (commonjs && typeof resolveId === 'function') {
    commonjs.resolveId = function (request, importer, options) {
      return options.custom?.phantom ? null : resolveId.call(this, request, importer, options);
    };
  }
  return (request, importer) => context.resolve(request, importer, { custom: { phantom: true } });
}

export class ViteHost implements Host {
  readonly root: string;
  readonly read = readText;
  readonly list = listFiles;
  /** How to come to each module that a path cannot name, by `keyOf`. */
  readonly origins = new Map<string, Origin>();

  constructor(
    private readonly config: ResolvedConfig,
    public resolver: Resolve,
  ) {
    this.root = config.resolve.preserveSymlinks ? path.normalize(config.root) : fs.realpathSync(config.root);
  }

  get prebundles(): boolean {
    return this.config.command === 'serve';
  }

  static keyOf({ file, query }: Resolved): string {
    return hashOf(file + query);
  }

  aliasedFolder(request: string): string | undefined {
    const alias = this.config.resolve.alias.find(({ find }) =>
      typeof find === 'string' ? request.startsWith(find.replace(/\/?$/, '/')) : find.test(request),
    );
    const folder = alias && request.replace(alias.find, alias.replacement);
    // An alias such as `/src` starts at the root.
    return folder && path.isAbsolute(folder) ? [path.join(this.root, folder), folder].find(fs.existsSync) : undefined;
  }

  async resolve(request: string, importer: string): Promise<Resolved | undefined> {
    const found = await this.resolver(request, importer.replaceAll(path.sep, '/')).catch(() => null);
    if (!found || found.external) return undefined;
    let resolved = parseId(found.id);
    const isMadeUp = !path.isAbsolute(resolved.file) || !fs.existsSync(resolved.file);
    if (isMadeUp) resolved = { file: path.join(this.root, '@id', resolved.file.replace('\0', '')), query: MADE_UP };
    // By its path, the dev server would serve a second copy of a package that it has pre-bundled.
    const isPrebundled = this.config.command === 'serve' && isPackageFile(resolved.file) && !isPackageFile(importer);
    if (isMadeUp || isPrebundled) this.origins.set(ViteHost.keyOf(resolved), { request, importer });
    return resolved;
  }
}
