// Browser code. Many browsers remember that a module failed to load, and fail each later import that leads to it.

/** Becomes `import` once the chunk is rendered. Vite would wrap a real one, and report each failure twice. */
declare const __phantom_import: (url: string) => Promise<unknown>;

type Load = () => Promise<unknown>;

/** The chunks whose own `import()` has failed. */
const failed: Record<string, boolean> = {};
const recoveries: Record<string, Promise<unknown> | undefined> = {};
/** The URL under which each lost file did load. */
const moved: Record<string, string> = {};
let count = 0;

/** With `build.chunkImportMap`, a chunk's name is only a key to the page's import map. */
const urlOf = (file: string): string => import.meta.resolve?.(file) ?? file;

const pageNonce = (): string => document.querySelector<HTMLElement>('[nonce]')?.nonce ?? '';

/** Imports a file under a new URL. An import map for that URL alone points its imports at the files that have moved. */
function move(file: string): Promise<unknown> {
  const url = `${urlOf(file)}?retry=${++count}`;
  if (Object.keys(moved).length) {
    const map = document.createElement('script');
    map.type = 'importmap';
    map.nonce = pageNonce();
    map.textContent = JSON.stringify({ scopes: { [url]: moved } });
    document.head.append(map);
  }
  return __phantom_import(url).then((exports) => {
    moved[file] = url;
    return exports;
  });
}

/** Its own URL comes first, so that no module runs twice. It is lost if the browser fails it without a request. */
function recover(file: string): Promise<unknown> {
  let wasRequested = false;
  const note = (entries: PerformanceEntry[]): boolean =>
    (wasRequested ||= entries.some(({ name }) => name === urlOf(file)));
  const observer = new PerformanceObserver((list) => note(list.getEntries()));
  observer.observe({ entryTypes: ['resource'] });
  return __phantom_import(file)
    .catch((error) => (note(observer.takeRecords()) && !count ? Promise.reject(error) : move(file)))
    .finally(() => observer.disconnect());
}

function recoverOnce(file: string): Promise<unknown> {
  return (recoveries[file] ||= recover(file).catch((error) => {
    recoveries[file] = undefined;
    throw error;
  }));
}

function attempt(files: string[], load: Load): Promise<unknown> {
  const chunk = files[files.length - 1];
  if (failed[chunk] || recoveries[chunk])
    return files.reduce((last: Promise<unknown>, file) => last.then(() => recoverOnce(file)), Promise.resolve());
  return load().catch((error) => {
    failed[chunk] = true;
    throw error;
  });
}

/** An `import()` has no way to ask for a low priority, but it joins a fetch that is under way. */
function preloadAtLowPriority(file: string): void {
  const link = { rel: 'modulepreload', fetchPriority: 'low', crossOrigin: '', nonce: pageNonce(), href: urlOf(file) };
  document.head.append(Object.assign(document.createElement('link'), link));
}

/** Vite's manual has apps reload on `vite:preloadError`. If that did not bring the chunk, it would never end. */
function hasReloadedFor(chunk: string): boolean {
  const mark = `phantom:told:${chunk}`;
  try {
    const [{ type }] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    if (type === 'reload' && sessionStorage[mark] && sessionStorage[mark] !== `${performance.timeOrigin}`) return true;
    sessionStorage[mark] = performance.timeOrigin;
  } catch {
    // The page has no storage.
  }
  return false;
}

/**
 * `paths` lead from `base` to the files that an import needs, in the order in which they run: its own is the last.
 * `throughVite` is what Vite made of the import. It fires `vite:preloadError` for any failure that reaches it.
 */
export function __phantom_retry(
  base: string,
  paths: string[],
  isNeeded: boolean | undefined,
  mayPreload: boolean,
  throughVite: (attempt: (load: Load) => Promise<unknown>) => Promise<unknown>,
): Promise<unknown> {
  const files = paths.map((path) => new URL(path, base).href);
  const chunk = files[files.length - 1];
  if (mayPreload && !isNeeded && !failed[chunk]) files.forEach(preloadAtLowPriority);
  return new Promise((resolve, reject) => {
    const onFailure = (error: unknown): Promise<never> => {
      // Safari's message names no file, and a route reloads the page once for each message.
      if (error instanceof TypeError && /module script/.test(error.message)) error.message += ` (${chunk})`;
      if (isNeeded && !hasReloadedFor(chunk)) throw error;
      return new Promise(() => reject(error));
    };
    throughVite((load) => attempt(files, load).catch(onFailure)).then(resolve, reject);
  });
}
