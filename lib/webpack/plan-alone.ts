import type { LoaderContext } from 'webpack';
import type { Circumstances } from '../analysis/app/indices';
import type { ModuleEdits } from '../analysis/edits';
import { analyzeOnce } from '../analysis/facts/cache';
import { virtualIdOf } from '../common/ids';
import type { Host } from '../hosts/host';
import { signsAbove } from '../observed/sign';
import type { Options } from '../options';
import { warningFor } from '../output/summary';
import { Project } from '../pipeline/project';
import { logPassThrough } from './apply-edits';
import { nameChunkGlobal } from './chunk-global';
import { entriesOf } from './entries';
import { createHost, isNextClient, isTurbopack, type Resolve } from './host';

interface Shared {
  host: Host;
  project: Project;
  /** What its modules have warned of in phantom.observed.json. */
  said: Set<string>;
  /** The app's entries, and the files that hydrate. */
  starts?: Promise<{ entries: string[]; hydrators: Awaited<ReturnType<Project['hydrators']>> }>;
}

/** What the modules of one compilation have read, by their options. A thread-loader worker sees no compilation. */
const sharedBy = new WeakMap<object, WeakMap<object, Shared>>();

function createShared(context: LoaderContext<unknown>, options: Options): Shared {
  const resolver = context._compilation?.params?.normalModuleFactory?.getResolver('normal', { dependencyType: 'esm' });
  const resolve: Resolve = resolver
    ? (folder, request, done) => resolver.resolve({}, folder, request, {}, done)
    : context.getResolve({ dependencyType: 'esm' });
  const host = createHost(context.rootContext, context.fs, resolve);
  return { host, project: new Project(host, options), said: new Set() };
}

function share(context: LoaderContext<unknown>, options: Options): Shared {
  const factory = context._compilation?.params?.normalModuleFactory;
  const byOptions = (factory && sharedBy.get(factory)) ?? new WeakMap<object, Shared>();
  if (factory) sharedBy.set(factory, byOptions);
  const key = (typeof context.query === 'object' && context.query) || byOptions;
  const shared = byOptions.get(key) ?? createShared(context, options);
  byOptions.set(key, shared);
  return shared;
}

/** A file that only parses after an earlier loader is planned from that loader's output, which no other plan sees. */
function projectFor(file: string, text: string, { host, project }: Shared, options: Options): Project {
  const saved = host.read(file);
  if (saved === text || (saved !== undefined && analyzeOnce(file, saved).facts)) return project;
  if (!analyzeOnce(file, text).facts) return project;
  return new Project({ ...host, read: (other) => (other === file ? text : host.read(other)) }, options);
}

/** The one fact of the whole app that no module may ignore. */
async function hydration(context: LoaderContext<unknown>, shared: Shared): Promise<Circumstances> {
  if (isNextClient(context._compiler) || isTurbopack(context)) return { hydrates: true };
  if (!context._compiler?.options?.entry) return {};
  shared.starts ??= entriesOf(context._compiler, shared.host).then(async (lists) => {
    const entries = lists.flat();
    return { entries, hydrators: await shared.project.hydrators(entries) };
  });
  const { entries, hydrators } = await shared.starts;
  for (const file of [...entries, ...hydrators.map((hydrator) => hydrator.file)]) context.addDependency(file);
  return { hydrates: hydrators.length > 0, legacyHydrate: hydrators.some(({ isLegacy }) => isLegacy) };
}

/** Without the plugin: the edits that a module and its imports justify. */
export async function planAlone(
  context: LoaderContext<unknown>,
  options: Options,
  text: string,
): Promise<ModuleEdits | undefined> {
  const { resourcePath: file } = context;
  const shared = share(context, options);
  const project = projectFor(file, text, shared, options);
  let planned = await project.planAlone(file);
  const circumstances = planned.plan.modules.get(file)?.edits?.chunks.length ? await hydration(context, shared) : {};
  if (circumstances.hydrates) planned = await project.planAlone(file, circumstances);
  for (const read of planned.read) context.addDependency(read);
  // The bundler watches for a missing file. When that appears, this module must be planned again.
  if (planned.missesFile) context.cacheable(false);
  const { verdicts } = planned.plan;
  if (verdicts?.file && !planned.read.includes(verdicts.file)) context.addMissingDependency?.(verdicts.file);
  const cache = context._compiler?.options?.cache;
  if (cache && cache.type === 'filesystem')
    for (const sign of signsAbove(context.rootContext)) context.addMissingDependency(sign);
  const ignored = !virtualIdOf(context.resourceQuery) && verdicts?.warning([file], shared.said);
  if (ignored) context.emitWarning(new Error(ignored));
  const plan = planned.plan.modules.get(file);
  const warning = plan && !virtualIdOf(context.resourceQuery) && warningFor(plan);
  if (warning) context.emitWarning(new Error(warning));
  else if (plan?.skipped) logPassThrough(context, plan.skipped);
  if (plan?.edits && context._compiler?.hooks) await nameChunkGlobal(context._compiler);
  return plan?.edits;
}
