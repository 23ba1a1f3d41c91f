import fs from 'node:fs';
import path from 'node:path';
import type { Build } from '../../pipeline/build';
import { createHooks } from '../../pipeline/hooks';
import type { Options } from '../../options';
import { Session } from '../../pipeline/session';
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
  private readonly session: Session;
  private readonly stamp?: string;
  /** When each file that was read or asked about had last been saved. */
  private readonly versions = new Map<string, number | undefined>();

  constructor(root: string, settings: RouteSettings & ResolveSettings, options: Options, isDev: boolean) {
    this.root = fs.realpathSync(root);
    const host = (this.host = createTurbopackHost(this.root, settings));
    const { read } = host;
    if (isDev) {
      host.read = (file) => (this.versions.set(file, versionOf(file)), read(file));
      this.stamp = path.join(cacheFolderOf(this.root), 'plan');
      this.touchStamp(this.stamp);
    }
    placeRuntime(this.root);
    this.session = new Session(host, options, { entries: () => nextEntries(host, settings) });
    this.build = this.session.plan(createHooks());
  }

  private touchStamp(stamp: string): void {
    fs.mkdirSync(path.dirname(stamp), { recursive: true });
    fs.writeFileSync(stamp, String(process.hrtime.bigint()));
  }

  /** `file` is new to the plan, or has been saved since. */
  private async replan(file: string, stamp: string): Promise<void> {
    const { session } = this;
    for (const other of [file, ...[...this.versions.keys()].filter((known) => this.isStale(known))]) {
      this.versions.set(other, versionOf(other));
      session.changed.add(other);
    }
    this.host.forget();
    this.build = session.plan(createHooks());
    session.applied.delete(file);
    if ((await session.outdated()).length) this.touchStamp(stamp);
  }

  private isStale(file: string): boolean {
    return this.versions.get(file) !== versionOf(file);
  }

  async answer(file: string): Promise<Answer> {
    const { stamp } = this;
    await this.build.draft;
    if (stamp && (this.isStale(file) || this.build.fatal)) await this.replan(file, stamp);
    await this.build.draft;
    const { fatal } = this.build;
    if (fatal) return { fatal };
    if (!stamp) return { edits: await this.build.editsOf(file) };
    const edits = await this.build.editsOf(file);
    this.session.applied.set(file, edits);
    for (const warning of await this.session.newWarnings()) console.warn(warning);
    return { edits, stamp };
  }
}
