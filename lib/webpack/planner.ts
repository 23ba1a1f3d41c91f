import type { Compilation, Compiler } from 'webpack';
import type { Plan } from '../analysis/plan';
import type { Host } from '../hosts/host';
import type { Options } from '../options';
import { Project } from '../pipeline/project';
import { addedEntries, entriesOf } from './entries';
import type { Framework } from './framework';
import { createHost } from './host';

type Factory = Compilation['params']['normalModuleFactory'];

/** Plans each compilation of one compiler. In watch mode it reads again only what has changed. */
export class Planner {
  private factory?: Factory;
  private project?: Project;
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

  async plan(compilation: Compilation, factory: Factory): Promise<Plan> {
    const { watchMode, modifiedFiles, removedFiles, options } = this.compiler;
    this.factory = factory;
    if (this.project && watchMode && modifiedFiles)
      this.project.invalidate([...modifiedFiles, ...(removedFiles ?? [])]);
    else this.project = new Project(this.host, this.options);
    const { publicPath } = options.output;
    const circumstances = {
      publicPath: typeof publicPath === 'string' && /^\/(?!\/)/.test(publicPath) ? publicPath : undefined,
    };
    const { project } = this;
    if (this.framework) return project.plan(await this.framework.entries(this.host), { hydrates: true });
    return project.plan(await entriesOf(this.compiler, this.host, await this.added(compilation)), circumstances);
  }
}
