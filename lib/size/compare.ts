import { isObject, readJson } from './json-file';
import type { UrlSize } from './measure';
import type { Content } from './record';

/** What a comparison needs of a URL in an earlier `--json`. */
export type Earlier = Pick<UrlSize, 'url' | 'state' | 'js'> & { contents?: Content[] };

export interface Comparison {
  /** The earlier size. A URL that is new has none. */
  base?: number;
  /** By how much each package or file grew, largest change first. */
  changes: Content[];
}

/** Below this, a package's share moves with its neighbours in the script. */
const MIN_CHANGE = 500;

const isBytes = (value: unknown): boolean => typeof value === 'number' && value >= 0 && Number.isInteger(value);

function problemIn(one: unknown): string | undefined {
  if (!isObject(one) || typeof one.url !== 'string' || !one.url.trim()) return 'has no "url"';
  if (!isBytes(one.js)) return `has ${JSON.stringify(one.js) ?? 'nothing'} for "js", where a number of bytes belongs`;
  if (one.state != null && one.state !== 'signedIn' && one.state !== 'signedOut') return 'has an unknown "state"';
  const isContent = (part: unknown): boolean => isObject(part) && typeof part.name === 'string' && isBytes(part.js);
  const { contents } = one;
  return contents == null || (Array.isArray(contents) && contents.every(isContent))
    ? undefined
    : 'has damaged "contents"';
}

export function readBase(file: string): Earlier[] {
  const base = readJson(file);
  if (!isObject(base) || !Array.isArray(base.urls) || !base.urls.length || typeof base.version !== 'number')
    throw new Error(`${file}: it is not the output of \`phantom size --json\``);
  if (base.version !== 1) throw new Error(`${file}: it has version ${base.version}, and this Phantom reads version 1`);
  base.urls.forEach((one, index) => {
    const problem = problemIn(one);
    if (problem) throw new Error(`${file}: item ${index + 1} of "urls" ${problem}`);
  });
  return (base.urls as Earlier[]).map((one) => ({ ...one, url: one.url.trim(), state: one.state ?? undefined }));
}

export function compare(now: UrlSize, earlier: Earlier[]): Comparison {
  const same = earlier.filter(({ url }) => url === now.url);
  // A gate may have come or gone since.
  const before = same.find(({ state }) => state === now.state) ?? same.find(({ state }) => state !== 'signedIn');
  if (!before?.contents || before.js === now.js) return { base: before?.js, changes: [] };
  const changes = new Map(before.contents.map(({ name, js, via }) => [name, { name, js: -js, via }]));
  for (const { name, js, via } of now.contents) changes.set(name, { name, js: js + (changes.get(name)?.js ?? 0), via });
  return {
    base: before.js,
    changes: [...changes.values()]
      .filter(({ js }) => Math.abs(js) >= MIN_CHANGE)
      .sort((a, b) => Math.abs(b.js) - Math.abs(a.js)),
  };
}
