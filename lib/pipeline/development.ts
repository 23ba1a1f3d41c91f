import path from 'node:path';
import type { Options } from '../options';
import { emitFiles, type Destination, type WriteRest } from '../output/files';
import type { Manifest } from '../output/manifest';
import { messageOf } from './build';
import type { PhantomHooks } from './hooks';

export const IN_DEVELOPMENT = 'nothing is split in development, unless the option `dev` is true';

/** Emits the manifest of a build that has no plan, for a server that reads one. It costs the same in any app. */
export async function emitEmptyManifest(
  { manifestPath }: Options,
  hooks: PhantomHooks,
  destination: Destination,
): Promise<WriteRest> {
  if (manifestPath === false) return emitFiles([], destination);
  const empty: Manifest = { version: 1, entries: [], stats: { totalModulesProcessed: 0, totalSegmentsExtracted: 0 } };
  const manifest = await hooks.manifest.promise(structuredClone(empty)).catch((error) => {
    destination.warn(`Phantom ignored the \`manifest\` hook, which failed: ${messageOf(error)}`);
    return empty;
  });
  const files = Object.entries({
    [manifestPath]: manifest,
    [path.join(path.dirname(manifestPath), 'phantom.profiles.json')]: { version: 1, profiles: [] },
  });
  return emitFiles(
    files.map(([name, value]) => ({ option: 'manifestPath', name, content: `${JSON.stringify(value, null, 2)}\n` })),
    destination,
  );
}
