import fs from 'node:fs';
import path from 'node:path';
import { putUpSign } from '../../observed/sign';
import { readTold, TRIAL_VARIABLE, writeTrial, type Split, type Told, type Trial } from '../../observed/trial';
import { serveFolder, type StaticServer } from '../browser/static-server';
import type { Budget } from '../budget';
import { CannotRun } from '../cannot-run';
import type { Site } from '../journeys/tab';
import type { Settings } from '../settings';
import { freeOrigin, startServer } from './app-server';
import { Command } from './command';
import { basePathOf, OutputFolder } from './output-folder';
import { sizesOf } from './sizes';

/** No build is given up sooner than this, however small the budget. */
const MIN_BUILD_LIMIT_MS = 1_800_000;
/** How much longer than the last one a build may turn out to be. */
const SLOWER_BUILD = 1.5;

/** Phantom off, or on with the changes of a trial. An empty trial is the normal build. */
export type Variant = 'unsplit' | Trial;

/** A build that leaves splits out, to find a cause. Only these count against the budget. */
const isSearch = (variant: Variant): boolean => variant !== 'unsplit' && !!variant.only;

const isAt = (url: string, file: string): boolean => url.split('?')[0].endsWith(`/${file}`);

export interface Built extends Site, Told {
  /** The path that the app is served under. */
  base: string;
  /** The bytes that these splits defer. */
  weigh(splits: Split[]): number;
}

/** Builds the app with the user's own command, and serves one build at a time, always at the same origin. */
export class Builder {
  /** The milliseconds that the last build took. */
  private pace = 0;
  private readonly output?: OutputFolder;
  private readonly copies = new Map<string, { folder: string; told: Told }>();
  private builds = 0;
  private lastBuilt?: string;
  private current?: { key: string; built: Built };
  private files?: StaticServer;
  private server?: Command;
  private origin?: string;

  constructor(
    private readonly settings: Settings,
    private readonly workspace: string,
    private readonly budget: Budget,
  ) {
    if (settings.dir !== undefined) this.output = new OutputFolder(settings.dir);
  }

  private async run(env: NodeJS.ProcessEnv, what: string): Promise<void> {
    const { build, budget, signal, progress } = this.settings;
    signal.throwIfAborted();
    progress(`Building ${what}`);
    const started = Date.now();
    const removeSign = putUpSign();
    const command = new Command(build, { PHANTOM: undefined, [TRIAL_VARIABLE]: undefined, ...env });
    const stop = (): void => void command.stop();
    const timer = setTimeout(stop, Math.max(budget, MIN_BUILD_LIMIT_MS));
    signal.addEventListener('abort', stop);
    const failure = await command.ended;
    clearTimeout(timer);
    signal.removeEventListener('abort', stop);
    await command.stop();
    removeSign();
    this.pace = Date.now() - started;
    signal.throwIfAborted();
    if (failure) throw new CannotRun(`\`${build}\` failed with ${failure}, building ${what}.`, command.output);
  }

  private async build(variant: Variant, key: string): Promise<{ folder: string; told: Told }> {
    const home = path.join(this.workspace, `build-${++this.builds}`);
    const folder = path.join(home, 'site');
    fs.mkdirSync(home);
    writeTrial(home, variant === 'unsplit' ? {} : variant);
    this.lastBuilt = key;
    if (variant === 'unsplit') await this.run({ PHANTOM: 'off', [TRIAL_VARIABLE]: home }, 'with PHANTOM=off');
    else await this.run({ [TRIAL_VARIABLE]: home }, key === '{}' ? 'with Phantom' : 'with other splits');
    const told = variant === 'unsplit' ? { splits: [] } : readTold(home);
    if (!told)
      throw new CannotRun(
        `Phantom took no part in \`${this.settings.build}\`. Add it to the bundler's configuration. ` +
          `A task runner must pass on PHANTOM and ${TRIAL_VARIABLE}, and must not answer from its cache.`,
      );
    this.output?.keep(
      folder,
      told.splits.flatMap(({ files = [] }: Split) => files),
    );
    this.output?.restore();
    return { folder, told };
  }

  /** Runs a task while the unsplit app is built. A server reads the build's own folder, so with one the build must wait. */
  async whileBuildingUnsplit<T>(task: () => Promise<T>): Promise<T> {
    const key = JSON.stringify('unsplit');
    if (!this.output || this.copies.has(key)) return task();
    const building = this.build('unsplit', key).then((copy) => this.copies.set(key, copy));
    building.catch(() => {});
    return task().finally(() => this.budget.excuse(() => building));
  }

  /** Whether there is time to serve a variant and to use it. */
  canAfford(variant: Variant): boolean {
    const key = JSON.stringify(variant);
    const isFree = !isSearch(variant) || this.copies.has(key) || this.current?.key === key;
    return this.budget.left() > (isFree ? 0 : this.pace * SLOWER_BUILD);
  }

  /** Builds a variant unless a copy of it is at hand, and serves it in place of the last. */
  serve(variant: Variant): Promise<Built> {
    return isSearch(variant) ? this.replace(variant) : this.budget.excuse(() => this.replace(variant));
  }

  private async replace(variant: Variant): Promise<Built> {
    const key = JSON.stringify(variant);
    if (this.current?.key === key) return this.current.built;
    const { start, timeout, signal } = this.settings;
    await this.server?.stop();
    const { folder, told } = this.copies.get(key) ?? (await this.build(variant, key));
    let base = '/';
    if (start === undefined) {
      this.copies.set(key, { folder, told });
      base = basePathOf(folder);
      this.files ??= await serveFolder(folder);
      this.files.show(folder, base);
      this.origin = this.files.origin;
    } else {
      this.origin ??= await freeOrigin();
      const env = { PHANTOM: variant === 'unsplit' ? 'off' : undefined };
      this.server = await startServer(start, { origin: this.origin, env, timeout, signal });
    }
    const { splits } = told;
    const chunks = splits.flatMap(({ files = [] }) => files);
    // Where the bundler does not say which files are chunks, every script is late.
    const isLate = (url: string): boolean =>
      splits.some(({ files }) => !files) || chunks.some((file) => isAt(url, file));
    const sizes = sizesOf(splits, start === undefined ? folder : process.cwd());
    const weigh = (some: Split[]): number => some.reduce((sum, split) => sum + (sizes.get(split.key) ?? 0), 0);
    const isWarm = (fetched: string[]): boolean =>
      splits.every(({ files }) => files?.every((file) => !/js$/.test(file) || fetched.some((url) => isAt(url, file))));
    this.current = { key, built: { origin: this.origin, base, ...told, isLate, isWarm, weigh } };
    return this.current.built;
  }

  /** Whether what the build command writes may now differ from what a normal build leaves. */
  get leavesOtherBuild(): boolean {
    return !this.output && this.builds > 1 && this.lastBuilt !== '{}';
  }

  /** Ends with a normal build, where no copy can stand for one. `hasChanged`: it would differ from the first. */
  async finish(hasChanged: boolean): Promise<void> {
    await this.server?.stop();
    if (hasChanged || this.leavesOtherBuild) await this.run({}, 'once more, to leave a normal build');
    this.lastBuilt = '{}';
  }

  async close(): Promise<void> {
    await Promise.all([this.server?.stop(), this.files?.close()]);
    if (this.lastBuilt !== '{}') this.output?.restore();
  }
}
