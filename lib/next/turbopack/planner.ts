import fs from 'node:fs';
import path from 'node:path';
import { Build } from '../../pipeline/build';
import { createHooks } from '../../pipeline/hooks';
import type { Options } from '../../options';
import { Project } from '../../pipeline/project';
import { nextEntries } from '../entries';
import type { RouteSettings } from '../routes';
import type { Answer } from './channel';
import { cacheFolderOf, placeRuntime } from './dialect';
import { createTurbopackHost, type ResolveSettings } from './host';

const versionOf = (file: string): number | undefined => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;

/** Plans a Next app for Turbopack's loaders. In development it plans again when asked about a file that has changed. */
export class Planner {
  build: Build;
  readonly root: string;
  private readonly host: ReturnType<typeof createTurbopackHost>;
  private readonly project: Project;
  private readonly stamp?: string;
  /** When each file that was read or asked about had last been saved. */
  private readonly versions = new Map<string, number | undefined>();
  /** The edits that Turbopack has for each file. */
  private readonly given = new Map<string, string | undefined>();
  private warned: string[] = [];

  constructor(
    root: string,
    private readonly settings: RouteSettings & ResolveSettings,
    private readonly options: Options,
    isDev: boolean,
  ) {
    this.root = fs.realpathSync(root);
    const host = (this.host = createTurbopackHost(this.root, settings));
    const { read } = host;
    if (isDev) {
      host.read = (file) => (this.versions.set(file, versionOf(file)), read(file));
      this.stamp = path.join(cacheFolderOf(this.root), 'plan');
      this.touchStamp(this.stamp);
    }
    placeRuntime(this.root);
    this.project = new Project(host, options);
    this.build = this.plan();
  }

  private plan(previous?: Build): Build {
    const planning = nextEntries(this.host, this.settings).then((entries) =>
      this.project.plan(entries, { hydrates: true }),
    );
    return new Build(planning, this.options, createHooks(), { root: this.host.root, previous });
  }

  private touchStamp(stamp: string): void {
    fs.mkdirSync(path.dirname(stamp), { recursive: true });
    fs.writeFileSync(stamp, String(process.hrtime.bigint()));
  }

  /** `file` is new to the plan, or has been saved since. */
  private async replan(file: string, stamp: string): Promise<void> {
    const changed = new Set([file, ...[...this.versions.keys()].filter((other) => this.isStale(other))]);
    for (const other of changed) this.versions.set(other, versionOf(other));
    this.host.forget();
    this.project.invalidate(changed);
    const build = (this.build = this.plan(this.build));
    const { modules } = await build.plan;
    this.given.delete(file);
    if ([...this.given].some(([other, edits]) => JSON.stringify(modules.get(other)?.edits) !== edits))
      this.touchStamp(stamp);
  }

  private isStale(file: string): boolean {
    return this.versions.get(file) !== versionOf(file);
  }

  async answer(file: string): Promise<Answer> {
    const { stamp } = this;
    if (!stamp) return { edits: await this.build.editsOf(file) };
    await this.build.draft;
    if (this.isStale(file)) await this.replan(file, stamp);
    const edits = await this.build.editsOf(file);
    this.given.set(file, JSON.stringify(edits));
    const warnings = await this.build.warnings();
    for (const warning of warnings) if (!this.warned.includes(warning)) console.warn(warning);
    this.warned = warnings;
    return { edits, stamp };
  }
}
