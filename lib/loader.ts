import type { LoaderContext } from 'webpack';
import { virtualIdOf } from './common/ids';
import { isTurnedOff, resolveOptions, type PhantomOptions } from './options';
import { isPackageFile, SCRIPT_FILE } from './common/paths';
import { applyEdits, logPassThrough, type Input } from './webpack/apply-edits';
import { runsInDevelopment } from './webpack/development';
import { isServerTarget } from './webpack/host';
import { hideFromModuleIds } from './webpack/listed-loader';
import { isLibrary, LIBRARY } from './webpack/one-file';
import { planAlone } from './webpack/plan-alone';
import { hasPlugin } from './webpack/registry';

/** A file with no element and no route cannot hold a split, and is not parsed. */
const MAY_SPLIT = /<[A-Za-z>]|\b(jsxs?|jsxDEV|createElement)\b|\b[cC]omponent\s*:/;

export function phantomLoader(this: LoaderContext<PhantomOptions>, ...input: Input): void {
  if (!this?.getOptions)
    throw new Error(
      "'phantom-loader' itself is the loader. The plugin is its `PhantomPlugin`, or 'phantom-loader/vite'.",
    );
  const options = resolveOptions(this.getOptions());
  const { resourcePath: file, resourceQuery: query } = this;
  const isVirtual = !!virtualIdOf(query);
  const isServer = options.ssr || isServerTarget(this.target, this._compiler?.options?.target);
  // A cached pass-through would leave the next build unsplit.
  if (isTurnedOff()) this.cacheable(false);
  if (isServer) hideFromModuleIds(this._compilation);
  // A cache may hold a module that an earlier build split, and which still imports its virtual modules.
  const isResting = !options.dev && !isVirtual && runsInDevelopment(this);
  const isOff = isServer || isResting || hasPlugin(this._compiler);
  const isOwnScript = SCRIPT_FILE.test(file) && !isPackageFile(file) && (!query || isVirtual);
  if (isOff || !isOwnScript || !(isVirtual || MAY_SPLIT.test(input[0]))) this.callback(null, ...input);
  else if (isLibrary(this._compiler)) {
    logPassThrough(this, LIBRARY);
    this.callback(null, ...input);
  } else applyEdits(this, input, planAlone(this, options, input[0]));
}
