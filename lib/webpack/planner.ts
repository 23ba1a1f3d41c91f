import type { Compilation, Compiler } from 'webpack';
import type { Framework } from '../frameworks/framework';
import type { Options } from '../options';
import type { Build } from '../pipeline/build';
import type { PhantomHooks } from '../pipeline/hooks';
import { Session } from '../pipeline/session';
import type { Host } from '../hosts/host';
import { addedEntries, entriesOf } from './entries';
import { createHost } from './host';

type Factory = Compilation['params']['normalModuleFactory'];

/** Plans each compilation of one compiler. In watch mode it reads again only what has changed. */
export class Planner {
  private factory?: Factory;
  private session?: Session;
  private readonly host: Host;
  private readonly added: ReturnType<typeof addedEntries>;

  constructor(
    private readonly compiler: Compiler,
    private readonly options: Options,
    private readonly framework?: Framework,
  ) {
    this.added = addedEntries(compiler);
    const reader = { readFileSync: (file: string) => compiler.inputFileSystem?.readFileSync?.(file) as Buffer };
    this.host = createHost(
      compiler.context,
      compiler.inputFileSystem?.readFileSync && reader,
      (folder, request, done) =>
        this.factory?.getResolver('normal', { dependencyType: 'esm' }).resolve({}, folder, request, {}, done),
    );
  }

  plan(compilation: Compilation, factory: Factory, hooks: PhantomHooks): Build {
    const { compiler, host, framework } = this;
    const { watchMode, modifiedFiles, removedFiles = [] } = compiler;
    this.factory = factory;
    if (!this.session || !watchMode) this.session = new Session(host, this.options, framework);
    else if (!modifiedFiles) this.session.forget();
    else for (const file of [...modifiedFiles, ...removedFiles]) this.session.changed.add(file);
    return this.session.plan(hooks, {
      entries: async () => entriesOf(compiler, host, await this.added(compilation)),
      // A framework's public path is that of its assets, and not of its pages.
      publicPath: !framework && compiler.options.output.publicPath,
    });
  }
}
