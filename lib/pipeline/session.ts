import type { ModuleEdits } from '../analysis/edits';
import { localPath } from '../common/paths';
import type { Framework } from '../frameworks/framework';
import type { Host } from '../hosts/host';
import type { Options } from '../options';
import { Build } from './build';
import type { PhantomHooks } from './hooks';
import { Project } from './project';

/** What a bundler's configuration says of the app. */
export interface Start {
  /** The files of each entry. Under a framework it is not asked. */
  entries?(): Promise<string[][]>;
  publicPath?: unknown;
}

/** Leaves out the estimates, which any edit to a component may change, and which a running page can do without. */
const essenceOf = (edits: ModuleEdits | undefined): string | undefined =>
  JSON.stringify(edits, (key, value) => (key === 'height' || key === 'urlPattern' ? undefined : value));

/** One dev server, or one build with its rebuilds, under any bundler. Each plan reads again only what has changed. */
export class Session {
  /** The files that the next plan must read again. */
  readonly changed = new Set<string>();
  /** The edits that the bundler has for each file, where it keeps them from one plan to the next. */
  readonly applied = new Map<string, ModuleEdits | undefined>();
  private project?: Project;
  private latest?: Build;
  private warned: string[] = [];

  constructor(
    readonly host: Host,
    readonly options: Options,
    readonly framework?: Omit<Framework, 'pages'>,
  ) {}

  /** The next plan reads every file again. */
  forget(): void {
    this.project = undefined;
  }

  plan(hooks: PhantomHooks, { entries = async () => [], publicPath }: Start = {}): Build {
    const { host, options, framework } = this;
    const exclude = [options.exclude, framework?.needsSource ?? []].flat();
    const project = (this.project ??= new Project(host, { ...options, exclude }));
    const planning = (framework?.entries(host) ?? entries()).then((lists) => {
      project.invalidate([...this.changed]);
      this.changed.clear();
      return project.plan(lists, { publicPath: localPath(publicPath), hydrates: !!framework });
    });
    return (this.latest = new Build(planning, options, hooks, { root: host.root, previous: this.latest }));
  }

  /** Gives the files whose edits the latest plan has changed, and takes the new ones for applied. */
  async outdated(): Promise<{ file: string; isEssential: boolean }[]> {
    const found = [];
    for (const [file, applied] of [...this.applied]) {
      const edits = await this.latest?.editsOf(file);
      if (JSON.stringify(edits) === JSON.stringify(applied)) continue;
      this.applied.set(file, edits);
      found.push({ file, isEssential: essenceOf(edits) !== essenceOf(applied) });
    }
    return found;
  }

  /** The latest plan's warnings, but for those that the last call saw. */
  async newWarnings(): Promise<string[]> {
    const warnings = (await this.latest?.warnings()) ?? [];
    const news = warnings.filter((warning) => !this.warned.includes(warning));
    this.warned = warnings;
    return news;
  }
}
