import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { CannotRun } from '../cannot-run';

type PageTask = (page: Page) => unknown;

/** The user's `--script`. */
export interface Script {
  prepare?: PageTask;
  journeys: Map<string, PageTask>;
}

export async function loadScript(file: string | undefined): Promise<Script> {
  if (file === undefined) return { journeys: new Map() };
  if (!fs.existsSync(file)) throw new CannotRun(`The script ${file} does not exist.`);
  const loaded: Record<string, unknown> = await import(pathToFileURL(path.resolve(file)).href).catch((error: Error) => {
    throw new CannotRun(`The script ${file} cannot be loaded: ${error.message}`);
  });
  // Node finds only some of a CommonJS module's exports. All of them are on its default.
  const commonJs = loaded.default as Record<string, unknown> | undefined;
  const exported = { ...loaded, ...commonJs, 'module.exports': undefined };
  const journeys = new Map(
    Object.entries(exported).filter((entry: [string, unknown]) => typeof entry[1] === 'function') as unknown as [
      string,
      PageTask,
    ][],
  );
  if (!journeys.size) throw new CannotRun(`The script ${file} exports no function.`);
  const prepare = journeys.get('default');
  journeys.delete('default');
  return { prepare, journeys };
}
