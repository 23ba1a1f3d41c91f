import type { ModuleEdits } from '../lib/analysis/plan/edits';
import { Build, messageOf } from '../lib/pipeline/build';
import type { PhantomHooks } from '../lib/pipeline/hooks';
import { virtualIdOf } from '../lib/common/ids';
import type { Options } from '../lib/options';
import { NOTHING_PLANNED } from '../lib/output/summary';
import { isPackageFile, SCRIPT_FILE } from '../lib/common/paths';
import { Project } from '../lib/pipeline/project';
import { transform, type TransformResult } from '../lib/pipeline/transform';
import { dialectFor } from './dialect';
import { Entries, type Input } from './entries';
import { entriesIn, type Framework } from './frameworks/framework';
import { reactRouter } from './frameworks/react-router';
import { TANSTACK_PART, tanstackStart } from './frameworks/tanstack-start';
import { parseId, ViteHost, type Resolve } from './host';
import type { ResolvedConfig } from './vite-types';

/** One dev server, or one build with its rebuilds: what has been read, and the current plan. */
export class Session {
  readonly host: ViteHost;
  readonly entries: Entries;
  readonly framework?: Framework;
  /** The edits with which each file was last transformed. */
  readonly applied = new Map<string, ModuleEdits | undefined>();
  /** The files that the next plan must read again. */
  readonly changed = new Set<string>();
  private readonly project: Project;
  private current?: Build;
  private previous?: Build;
  private warned: string[] = [];

  constructor(
    readonly config: ResolvedConfig,
    readonly options: Options,
    private readonly hooks: PhantomHooks,
    resolver: Resolve,
    input: Input,
  ) {
    this.host = new ViteHost(config, resolver);
    this.entries = new Entries(config, this.host, input);
    this.framework = reactRouter(config) ?? tanstackStart(config);
    const exclude = [options.exclude, this.framework?.needsSource ?? []].flat();
    this.project = new Project(this.host, { ...options, exclude });
  }

  /** Planning starts when the first module asks for it. */
  get build(): Build {
    if (this.current) return this.current;
    const { base } = this.config;
    const { framework } = this;
    const circumstances = { publicPath: /^\/(?!\/)/.test(base) ? base : undefined, hydrates: !!framework };
    const changed = [...this.changed];
    this.changed.clear();
    const listing = framework ? entriesIn(framework, this.host) : this.entries.list();
    const planning = listing.then((entries) => {
      this.project.invalidate(changed);
      return this.project.plan(entries, circumstances);
    });
    const context = { root: this.host.root, previous: this.previous };
    return (this.current = this.previous = new Build(planning, this.options, this.hooks, context));
  }

  /** The next module to ask gets a new plan. */
  invalidate(...files: string[]): void {
    for (const file of files) this.changed.add(file);
    this.current = undefined;
  }

  /** Gives the plan's warnings that the one before it did not have. */
  async warn(): Promise<void> {
    // The dev server learns of an entry when its page is opened.
    const warnings = (await this.build.warnings()).filter(
      (text) => this.config.command === 'build' || text !== NOTHING_PLANNED,
    );
    for (const warning of warnings) if (!this.warned.includes(warning)) this.config.logger.warn(warning);
    this.warned = warnings;
  }

  /** Whether a module had edits when it was last transformed, or has them now. If not, other plugins may answer. */
  async isEdited(id: string): Promise<true | undefined> {
    const { file } = parseId(id);
    const edits = this.applied.has(file) && (this.applied.get(file) ?? (await this.build.editsOf(file)));
    return edits ? true : undefined;
  }

  /** Nothing that goes wrong here fails the build. */
  async transform(text: string, id: string): Promise<TransformResult | undefined> {
    const { file, query } = parseId(id);
    const virtualId = virtualIdOf(query);
    // `./file?raw` and the like want the text.
    const wantsText = query && !virtualId && !TANSTACK_PART.test(query);
    if (!SCRIPT_FILE.test(file) || isPackageFile(file) || wantsText) return undefined;
    const { command, build, logger } = this.config;
    const edits = await this.build.editsOf(file);
    if (!virtualId) this.applied.set(file, edits);
    try {
      const dialect = dialectFor(file, this.host, command === 'build');
      return transform({ file, text, edits, virtualId, dialect, sourceMap: command === 'serve' || !!build.sourcemap });
    } catch (error) {
      logger.warn(`Phantom left ${file} unsplit: ${messageOf(error)}`);
      return undefined;
    }
  }
}
