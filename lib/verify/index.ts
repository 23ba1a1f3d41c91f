import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { launch } from './browser/launch';
import { startProxy } from './browser/proxy';
import { Budget } from './budget';
import { Builder } from './builds/builder';
import { CannotRun } from './cannot-run';
import { check, NOTHING_TO_CHECK } from './check';
import { loadScript } from './journeys/script';
import { galleryOf, resultOf, type Gallery, type Result } from './result';
import type { Settings } from './settings';
import { writeObserved } from './write-observed';

export { renderResult } from './report/page';

const HOUR_MS = 3_600_000;

/** Builds an app with and without Phantom, and compares the two in a browser. It leaves no process and no stray file. */
export async function verify(settings: Settings): Promise<{ result: Result; gallery: Gallery }> {
  const { allowedHosts, timeout, signal } = settings;
  const budget = new Budget(settings.budget);
  const cleanUps: (() => unknown)[] = [];
  try {
    const script = await loadScript(settings.script);
    const workspace = fs.mkdtempSync(path.join(os.tmpdir(), 'phantom-verify-'));
    cleanUps.push(() => fs.rmSync(workspace, { recursive: true, force: true }));
    const builder = new Builder(settings, workspace, budget);
    cleanUps.push(async () => {
      await builder.close();
      if (builder.leavesOtherBuild)
        settings.warn('The last build was not a normal one. Build again before you deploy.');
    });
    const proxy = await startProxy();
    cleanUps.push(proxy.close);
    const ownSignals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
    const browser = await launch({ through: proxy.origin, args: ['--disable-smooth-scrolling'], ...ownSignals });
    cleanUps.push(() => browser.close());
    // That ends whatever waits for a page.
    signal.addEventListener('abort', () => void browser.close().catch(() => {}));

    // On the hour, so that a page's clock is far from its next minute.
    const epoch = Math.floor(Date.now() / HOUR_MS) * HOUR_MS;
    const stage = {
      browser,
      script,
      allowedHosts,
      timeout,
      epoch,
      pictures: workspace,
      unsent: new Set<string>(),
      signal,
      timeLeft: budget.left,
    };
    const run = { settings, stage, builder, budget };
    const { observedFile, splits } = await builder.serve({});
    if (settings.write && !observedFile)
      throw new CannotRun('--write has no file to write, since `observedPath` is false.');
    // With --write, the splits that are in doubt remain to be tried, on the pages that a comparison finds.
    const checked =
      splits.length || settings.write
        ? await budget.within(settings.write ? 0.5 : 1, () => check(run, {}, true))
        : NOTHING_TO_CHECK;
    const written = settings.write && observedFile ? await writeObserved(run, checked, observedFile) : undefined;
    await builder.finish(!!written?.hasChanged);
    const result = { ...resultOf(checked, stage.unsent, settings), observed: written?.observed };
    return { result, gallery: galleryOf(checked) };
  } finally {
    for (const cleanUp of cleanUps.reverse()) await Promise.resolve().then(cleanUp).catch(settings.warn);
  }
}
