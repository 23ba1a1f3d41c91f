import type { LoaderContext } from 'webpack';
import type { ModuleEdits } from '../analysis/edits';
import { applyEdits, type Input } from './apply-edits';
import { currentBuild } from './registry';

/** The loader that the plugin adds. webpack hands it a module's edits, which reach thread-loader's workers too. */
export default function editLoader(this: LoaderContext<{ edits?: ModuleEdits }>, ...input: Input): void {
  const { edits } = this.getOptions();
  const build = edits ? undefined : currentBuild(this._compiler);
  // Rspack cannot be told that a plan has changed, so a module that a plan could change is never cached.
  const planning = build?.draft.then(({ modules }) => {
    const plan = modules.get(this.resourcePath);
    if (plan?.edits || plan?.couldChange) this.cacheable(false);
    return build.editsOf(this.resourcePath);
  });
  applyEdits(this, input, planning ?? Promise.resolve(edits));
}
