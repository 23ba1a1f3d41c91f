import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { GestureCalls } from '../page/gestures';
import { readHealth, type Health } from '../page/health';
import { readPage, type Box } from '../page/read';
import { pageOf } from './places';
import type { Step } from './steps';
import type { Tab } from './tab';

export type Aspect =
  | 'outcome'
  | 'URL'
  | 'title'
  | 'text in view'
  | 'passing text'
  | 'text'
  | 'fields'
  | 'accessibility tree'
  | 'scroll'
  | 'landing'
  | 'focus'
  | 'storage'
  | 'requests that write'
  | 'requests that read'
  | 'dialogs and downloads'
  | 'console errors';

/** What there was to see after one step. */
export interface Observation {
  /** An aspect that is missing cannot be compared at this step. */
  lines: Partial<Record<Aspect, string[]>>;
  /** Why the visit ended here. */
  failure?: string;
  /** No section was still to mount. */
  isWhole?: boolean;
  /** Why the page does not show the app. */
  fault?: string;
  asksToSignIn?: boolean;
  /** The other site that the page tried to go to. */
  leftFor?: string;
  gestures?: GestureCalls;
  shift?: number;
  offset?: number;
  extent?: number;
  picture?: { file: string; masks: Box[] };
}

/** It tells a reader nothing, and a toaster that has yet to mount has one. */
const EMPTY_REGION = /^\s*- region( "[^"]*")?$/;

/** Pictures are named by their content, so equal ones are stored and compared once. */
async function takePicture({ devtools, stage }: Tab): Promise<string> {
  const { data } = await devtools.send('Page.captureScreenshot', { optimizeForSpeed: true });
  const file = path.join(stage.pictures, `${createHash('sha1').update(data).digest('hex')}.png`);
  await fs.writeFile(file, data, { encoding: 'base64', flag: 'wx' }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EEXIST') throw error;
  });
  return file;
}

function faultOf({ shows }: Health, { thrown, errors }: Tab): string | undefined {
  if (shows === 'app' || (shows === 'static' && !thrown)) return undefined;
  if (thrown) return `crashes with "${thrown}"`;
  const [logged] = errors;
  return `${shows === 'error' ? 'shows only an error' : 'is blank'}${logged ? `, and logs "${logged}"` : ''}`;
}

/**
 * What must be the same after steps that did not wait for their chunks. Something showed later, so it took the focus and
 * its room later too. If it was left before it came, it never did what it does on mounting.
 */
export function afterRush({ lines, ...rest }: Observation, { overtakes }: Step): Observation {
  const { fault, gestures, offset, extent } = rest;
  if (overtakes) {
    const { outcome, URL, 'console errors': errors } = lines;
    return { fault, lines: { outcome, URL, 'console errors': errors } };
  }
  const moved = { focus: undefined, scroll: undefined, 'passing text': undefined };
  const inView = offset ? { 'text in view': undefined, fields: undefined } : {};
  return { fault, gestures, offset, extent, isWhole: rest.isWhole, lines: { ...lines, ...moved, ...inView } };
}

/** Reads a page that has settled after `step`. */
export async function observe(tab: Tab, step: Step): Promise<Observation> {
  const { page, traffic } = tab;
  const isLook = step.action === 'look';
  const isWhole = step.isWhole && !isLook;
  await traffic.downloaded();
  const [seen, health, gestures, cookies, tree, file] = await Promise.all([
    page.evaluate(readPage),
    page.evaluate(readHealth),
    page.evaluate(() => window.__phantomGestures.take()),
    page.context().cookies(),
    isWhole ? page.locator(':root').ariaSnapshot() : undefined,
    takePicture(tab),
  ]);
  return {
    lines: {
      URL: [seen.url],
      title: [seen.title],
      'text in view': seen.textInView,
      text: isWhole ? seen.text : undefined,
      fields: seen.fields,
      'accessibility tree': tree?.split('\n').flatMap((line) => (EMPTY_REGION.test(line) ? [] : line.trim())),
      scroll: seen.scroll,
      focus: [seen.focus],
      storage: [...seen.storage, ...cookies.map(({ name, value }) => `cookie ${name} = ${value}`).sort()],
      'requests that write': [...traffic.writes].sort(),
      'requests that read': [...traffic.reads].sort(),
      'dialogs and downloads': [...traffic.prompts],
      'console errors': [...tab.errors].sort(),
    },
    // No user scrolls as fast as these steps do, and what shifts while the browser seeks a place is a matter of chance.
    shift: ['look', 'scroll', 'reload'].includes(step.action) || pageOf(seen.url) !== seen.url ? undefined : seen.shift,
    isWhole: step.isWhole,
    fault: faultOf(health, tab),
    asksToSignIn: health.asksToSignIn,
    leftFor: traffic.leftFor,
    gestures,
    offset: seen.offset,
    extent: seen.extent,
    picture: { file, masks: seen.masks },
  };
}
