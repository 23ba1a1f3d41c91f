import { messageOf } from '../../pipeline/build';
import type { Options } from '../../options';
import type { RouteSettings } from '../routes';
import { ADDRESS_VARIABLE, createAddress, serve } from './channel';
import type { ResolveSettings } from './host';
import { writeOutputs } from './outputs';
import { Planner } from './planner';

type AfterCompile = (folders: { projectDir: string; distDir: string }) => Promise<void>;

export interface TurbopackSettings {
  turbopack?: ResolveSettings & { rules?: Record<string, unknown> };
  compiler?: { runAfterProductionCompile?: AfterCompile };
}

const LOADER = require.resolve('./loader');
const SCRIPTS = '*.{js,jsx,mjs,ts,tsx,mts}';
/** The first whose rules have a `condition`. */
const OLDEST_NEXT = 16;

function nextVersion(): number {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { version } = require(require.resolve('next/package.json', { paths: [process.cwd(), __dirname] }));
    return parseInt(version, 10);
  } catch {
    return OLDEST_NEXT;
  }
}

/** Turbopack has no plugins. Its loaders run in several processes, which ask this one for the edits of one plan. */
export function addToTurbopack(config: TurbopackSettings & RouteSettings, options: Options): TurbopackSettings {
  const isRunning = !!process.env.TURBOPACK;
  if (nextVersion() < OLDEST_NEXT) {
    if (isRunning)
      console.warn(`Phantom split nothing: under Turbopack it needs Next ${OLDEST_NEXT}. Upgrade, or use webpack.`);
    return {};
  }
  const { turbopack, compiler } = config;
  const own = turbopack?.rules?.[SCRIPTS];
  // Wrapped twice, only the first does the work.
  if (JSON.stringify(own)?.includes(JSON.stringify(LOADER))) return {};
  let planner: Planner | undefined;
  const plannerAt = (root: string, isDev: boolean): Planner =>
    (planner ??= new Planner(root, { ...config, ...turbopack }, options, isDev));
  if (isRunning) {
    const address = (process.env[ADDRESS_VARIABLE] = createAddress());
    serve(address, ({ root, isDev, file }) => plannerAt(root, isDev).answer(file));
  }

  const rule = {
    condition: { all: ['browser', { not: 'foreign' }, ...(options.dev ? [] : ['production'])] },
    loaders: [LOADER],
  };
  const afterCompile: AfterCompile = async (folders) => {
    const { build, root } = plannerAt(folders.projectDir, false);
    await writeOutputs(build, { root, distDir: folders.distDir }, config.basePath).catch((error) =>
      console.warn(`Phantom wrote no manifest: ${messageOf(error)}`),
    );
    await compiler?.runAfterProductionCompile?.(folders);
  };
  return {
    turbopack: { ...turbopack, rules: { ...turbopack?.rules, [SCRIPTS]: own ? [own, rule].flat() : rule } },
    ...(isRunning && { compiler: { ...compiler, runAfterProductionCompile: afterCompile } }),
  };
}
