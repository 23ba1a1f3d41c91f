import type { LoaderContext } from 'webpack';
import { virtualIdOf } from '../../common/ids';
import { isPackageFile } from '../../common/paths';
import { LostVerdict } from '../../observed/file';
import { applyEdits, type Input } from '../../webpack/apply-edits';
import { ADDRESS_VARIABLE, ask } from './channel';
import { dialectFor } from './dialect';

/** The loader that `withPhantom` gives Turbopack. */
export default function turbopackLoader(this: LoaderContext<unknown>, ...input: Input): void {
  const { rootContext: root, resourcePath: file, resourceQuery: query } = this;
  if (isPackageFile(file) || (query && !virtualIdOf(query))) return this.callback(null, ...input);
  const question = { root, file, isDev: process.env.NODE_ENV === 'development' };
  const planning = ask(process.env[ADDRESS_VARIABLE] ?? '', question).then(({ edits, stamp, fatal }) => {
    if (fatal) throw new LostVerdict(fatal.file, fatal.line, fatal.fault);
    if (stamp) this.addDependency(stamp);
    return edits;
  });
  applyEdits(this, input, planning, dialectFor(root, file));
}
