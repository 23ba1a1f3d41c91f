import type { Compilation, Compiler, NormalModule, ResolveData } from 'webpack';
import type { ModuleEdits } from '../analysis/edits';
import { hashOf, virtualIdOf } from '../common/ids';
import { isPackageFile, SCRIPT_FILE } from '../common/paths';
import { VERSION } from '../common/version';
import type { Build } from '../pipeline/build';
import { parseResource } from './host';
import { placeAmong, usesTsLoader } from './loader-order';
import { NAME } from './registry';

type Factory = Compilation['params']['normalModuleFactory'];

const EDIT_LOADER = require.resolve('./edit-loader');

/** A loader such as worker-loader writes the loaders after it into a request, where `!` and `#` have a meaning. */
function toQuery(edits: ModuleEdits | undefined): string {
  return JSON.stringify({ edits }).replace(/[!#]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`);
}

/** `./file?raw`, `raw-loader!./file`, `new URL('./file')` and an asset rule all want the text as it was saved. */
function wantsText({ request, contextInfo, createData, dependencies }: ResolveData, query: string): boolean {
  const hasInlineLoader = !!contextInfo.issuer && request.includes('!');
  return (
    !!query || hasInlineLoader || dependencies[0]?.category === 'url' || !createData.type?.startsWith('javascript')
  );
}

/** Gives each module that has edits the loader that applies them, and builds it again when they change. */
export function attachEdits(compilation: Compilation, factory: Factory, build: Build | undefined): void {
  factory.hooks.afterResolve.tapPromise(NAME, async (data) => {
    const { resource = '', loaders = [] } = data.createData;
    const { file, query } = parseResource(resource);
    const isVirtual = !!virtualIdOf(query);
    if (!SCRIPT_FILE.test(file) || isPackageFile(file) || (!isVirtual && wantsText(data, query))) return;
    const edits = await build?.editsOf(file);
    const paths = loaders.map(({ loader }) => loader);
    if ((edits || isVirtual) && !paths.includes(EDIT_LOADER))
      loaders.splice(placeAmong(paths), 0, { loader: EDIT_LOADER, options: toQuery(edits) } as never);
  });

  const stampOf = ({ loaders }: NormalModule): string | undefined => {
    const own = loaders?.find(({ loader }) => loader === EDIT_LOADER);
    return own && hashOf(VERSION + own.options);
  };
  compilation.hooks.succeedModule.tap(NAME, (module) => {
    const stamp = stampOf(module as NormalModule);
    if (stamp && module.buildInfo) module.buildInfo.phantomEdits = stamp;
  });
  compilation.compiler.webpack.NormalModule.getCompilationHooks(compilation).needBuild.tap(
    NAME,
    (module) => (stampOf(module) !== module.buildInfo?.phantomEdits || undefined) as boolean,
  );
}

/** `module.unsafeCache` reuses a module without resolving it again, and so with the edits of an earlier plan. */
export function resolveOwnFilesAfresh({ options: { module: options } }: Compiler, splits: () => boolean): void {
  const { unsafeCache } = options;
  if (!unsafeCache) return;
  options.unsafeCache = (module) =>
    (!splits() || isPackageFile(module.nameForCondition() ?? '')) && (unsafeCache === true || unsafeCache(module));
}

/** Rspack has no hook that changes a module's loaders, so there every script gets the loader, by a rule. */
export function attachRule(compiler: Compiler): void {
  compiler.options.module.rules.push({
    enforce: usesTsLoader(compiler) ? 'post' : 'pre',
    test: SCRIPT_FILE,
    exclude: isPackageFile,
    resourceQuery: /^$|[?&]phantom=/,
    dependency: { not: 'url' },
    loader: EDIT_LOADER,
  });
}
