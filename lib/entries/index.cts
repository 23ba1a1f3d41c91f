import { phantomLoader } from '../loader';
import { routeFiles } from '../output/route-files';
import { PhantomPlugin as Plugin } from '../plugin';
import { runAfterTsLoader } from '../webpack/loader-order';
import type * as Types from './types';

// `require('phantom-loader')` is the loader itself, as other loaders are, and carries the named exports.
const loader = Object.assign(phantomLoader, {
  default: phantomLoader,
  pitch: runAfterTsLoader,
  PhantomPlugin: Plugin,
  routeFiles,
});

declare namespace loader {
  type PhantomPlugin = Plugin;
  type ComponentDecision = Types.ComponentDecision;
  type Decision = Types.Decision;
  type FileCondition = Types.FileCondition;
  type FunctionClass = Types.FunctionClass;
  type FunctionDecision = Types.FunctionDecision;
  type Manifest = Types.Manifest;
  type ManifestEntry = Types.ManifestEntry;
  type ManifestPage = Types.ManifestPage;
  type PhantomHooks = Types.PhantomHooks;
  type PhantomOptions = Types.PhantomOptions;
  type Profile = Types.Profile;
  type Strategy = Types.Strategy;
}

export = loader;
