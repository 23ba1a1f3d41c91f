import type { Page } from 'playwright-core';

const SLOW_LINE = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const FULL_SPEED = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: -1 };

/**
 * Opens a URL at 1.6 Mbit/s with 150 ms round trips. Gives the time at which the probe's `expectedText` was all in
 * view, or null if it never was. The line is then freed, since photos would take many seconds more.
 */
export async function timeOnSlowLine(page: Page, url: string, timeout: number): Promise<number | null> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', SLOW_LINE);
  await page.goto(url, { waitUntil: 'commit' });
  const time = await page.evaluate((ms) => window.__phantomProbe.whenComplete(ms), timeout);
  await devtools.send('Network.emulateNetworkConditions', FULL_SPEED);
  return time;
}
