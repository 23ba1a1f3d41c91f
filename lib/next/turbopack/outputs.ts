import fs from 'node:fs/promises';
import path from 'node:path';
import type { Build } from '../../pipeline/build';
import { EmittedChunks } from './chunks';
import { pagesIn } from './pages';

export interface Folders {
  root: string;
  distDir: string;
}

/** Writes the manifest and the report of a finished build, and prints its warnings and summary. */
export async function writeOutputs(build: Build, { root, distDir }: Folders, basePath?: string): Promise<void> {
  const inside = new Map<string, string>();
  const { writeRest, summary } = await build.emit(new EmittedChunks(root, distDir), pagesIn(distDir, basePath), {
    folder: distDir,
    assets: await fs.readdir(distDir),
    emit: (name, content) => inside.set(name, content),
    warn: console.warn,
  });
  for (const [name, content] of inside) {
    await fs.mkdir(path.dirname(path.join(distDir, name)), { recursive: true });
    await fs.writeFile(path.join(distDir, name), content);
  }
  await writeRest(fs);
  for (const warning of await build.warnings()) console.warn(warning);
  if (summary) console.log(`[phantom] ${summary}`);
}
