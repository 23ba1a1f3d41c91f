import type { Browser, BrowserType, LaunchOptions } from 'playwright-core';
import { findBrowser, HOW_TO_INSTALL } from './find';

// Chromium heeds only the last --disable-features, so these repeat the ones that Playwright relies on.
const PLAYWRIGHTS_FEATURES =
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay,MediaRouter,' +
  'OptimizationHints,PaintHolding,Translate';
// These halve the cost of a page load: no browser interface, no spare process, no new frame for each document.
const COSTLY_FEATURES =
  'InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,WebUIOmniboxPopup,' +
  'WebUIReloadButton,SpareRendererForSitePerProcess,RenderDocument';

/** playwright-core is optional, since it needs a later Node than a build does. */
function loadChromium(): BrowserType {
  if (parseInt(process.versions.node, 10) < 20) throw new Error('Driving a browser needs Node 20 or later.');
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return (require('playwright-core') as { chromium: BrowserType }).chromium;
  } catch (cause) {
    throw new Error('playwright-core could not be loaded. Run `npm install --save-dev playwright-core`.', { cause });
  }
}

/** A headless browser that can resolve no name but loopback's. With `through`, it sends everything to that proxy. */
export async function launch({
  args = [],
  through,
  ...options
}: LaunchOptions & { through?: string } = {}): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(HOW_TO_INSTALL);
  return loadChromium().launch({
    executablePath,
    args: [
      `--disable-features=${PLAYWRIGHTS_FEATURES},${COSTLY_FEATURES}`,
      '--disable-site-isolation-trials',
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      // WebRTC's UDP would pass any proxy. Chrome and its headless shell name the switch differently.
      '--webrtc-ip-handling-policy=disable_non_proxied_udp',
      '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
      ...(through ? [`--proxy-server=${through}`, '--proxy-bypass-list=<-loopback>'] : ['--no-proxy-server']),
      ...args,
    ],
    ...options,
  });
}
