import type { Plan } from '../lib/analysis/plan';
import { createHooks } from '../lib/pipeline/hooks';
import type { Options } from '../lib/options';
import { isPackageFile } from '../lib/common/paths';
import type { Input } from './entries';
import type { Resolve } from './host';
import { ViteSession } from './session';
import type { ResolvedConfig } from './vite-types';

/**
 * A plan from before the bundler has started, so with Vite's aliases but no plugin's. Files are parsed once for this
 * and the real plan. Packages are read again, which is most of the cost, so they can be left out.
 */
export function forecast(config: ResolvedConfig, input: Input, options: Options, withPackages: boolean): Promise<Plan> {
  const resolve = config.createResolver();
  const leftOut = new Set<string>();
  const resolver: Resolve = async (request, importer) => {
    const id = leftOut.has(request) ? undefined : await resolve(request, importer);
    if (id && !withPackages && isPackageFile(id)) leftOut.add(request);
    return id && !leftOut.has(request) ? { id } : null;
  };
  const session = new ViteSession(config, { ...options, cerebrasApiKey: undefined }, createHooks(), resolver, input);
  session.entries.isEarly = true;
  return session.build.draft;
}
