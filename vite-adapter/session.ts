import { virtualIdOf } from '../lib/common/ids';
import { isPackageFile, SCRIPT_FILE } from '../lib/common/paths';
import { reactRouter } from '../lib/frameworks/react-router';
import { TANSTACK_PART, tanstackStart } from '../lib/frameworks/tanstack-start';
import type { Options } from '../lib/options';
import { NOTHING_PLANNED } from '../lib/output/summary';
import { messageOf, type Build } from '../lib/pipeline/build';
import type { PhantomHooks } from '../lib/pipeline/hooks';
import { Session } from '../lib/pipeline/session';
import { transform, type TransformResult } from '../lib/pipeline/transform';
import { dialectFor } from './dialect';
import { Entries, type Input } from './entries';
import { parseId, ViteHost, type Resolve } from './host';
import type { ResolvedConfig } from './vite-types';

export class ViteSession extends Session {
  declare readonly host: ViteHost;
  declare readonly framework: ReturnType<typeof reactRouter>;
  readonly entries: Entries;
  private current?: Build;

  constructor(
    readonly config: ResolvedConfig,
    options: Options,
    private readonly hooks: PhantomHooks,
    resolver: Resolve,
    input: Input,
  ) {
    super(new ViteHost(config, resolver), options, reactRouter(config) ?? tanstackStart(config.plugins, config.base));
    this.entries = new Entries(config, this.host, input);
  }

  /** Planning starts when the first module asks for it. */
  get build(): Build {
    return (this.current ??= this.plan(this.hooks, {
      entries: () => this.entries.list(),
      publicPath: this.config.base,
    }));
  }

  /** The next module to ask gets a new plan. */
  invalidate(...files: string[]): void {
    for (const file of files) this.changed.add(file);
    this.current = undefined;
  }

  async warn(): Promise<void> {
    const { command, logger } = this.config;
    // The dev server learns of an entry when its page is opened.
    for (const text of await this.newWarnings()) if (command === 'build' || text !== NOTHING_PLANNED) logger.warn(text);
  }

  /** Whether a module had edits when it was last transformed, or has them now. If not, other plugins may answer. */
  async isEdited(id: string): Promise<true | undefined> {
    const { file } = parseId(id);
    const edits = this.applied.has(file) && (this.applied.get(file) ?? (await this.build.editsOf(file)));
    return edits ? true : undefined;
  }

  /** Nothing that goes wrong here fails a build. */
  async transform(text: string, id: string): Promise<TransformResult | undefined> {
    const { file, query } = parseId(id);
    const virtualId = virtualIdOf(query);
    // `./file?raw` and the like want the text.
    const wantsText = query && !virtualId && !TANSTACK_PART.test(query);
    if (!SCRIPT_FILE.test(file) || isPackageFile(file) || wantsText) return undefined;
    const { command, build, logger } = this.config;
    const edits = await this.build.editsOf(file);
    const { fatal } = this.build;
    if (fatal && command === 'serve') {
      // The next module to ask may find the file mended.
      this.invalidate();
      throw fatal;
    }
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
