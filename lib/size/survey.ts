import path from 'node:path';
import type { Heavy } from '../advice';
import { dependsOnSignIn, FirstView, type Visit } from '../advice/first-view';
import { Scope } from '../advice/scope';
import type { Vertex } from '../analysis/graph/vertex';
import type { Plan } from '../analysis/plan';
import type { Decision } from '../analysis/decisions';
import { toPattern, urlPattern } from '../analysis/app/url-patterns';
import { isPackageFile, localPath } from '../common/paths';
import type { Emitted } from '../output/emitted';
import type { ManifestPage } from '../output/pages';
import { Accounts } from './accounts';
import { scriptsIn } from './documents';
import { inOrder, Scales, type Read, type UrlSize } from './measure';
import { Output } from './output';
import type { RecordedView, SizeRecord } from './record';
import { placesOf, sampleOf, type Place } from './urls';

export interface Built {
  plan: Plan;
  output: Emitted;
  /** The emitted files of each split. */
  splits: Map<Decision, string[]>;
  pages?: ManifestPage[];
  root: string;
  /** The files of the output. */
  assets: string[];
}

export interface Survey {
  record: SizeRecord;
  output: Output;
  isFramework: boolean;
  /** Every URL but the fallback, with the splits that its first view loads. */
  views: (UrlSize & { splits: Decision[] })[];
}

/** The scripts that a page starts with. */
interface Start {
  url: string;
  files: string[];
  document?: string;
  publicPath?: string;
}

/** Each HTML file with scripts of its own, or else each entry. The one that serves the app's routes comes first. */
function startsOf({ groups, scripts }: Output, documents: string[], read: Read): Start[] {
  const entries = groups.filter(({ entry }) => entry !== undefined);
  const names = new Map([...scripts.keys()].map((name) => [name.split('?')[0], name]));
  const pages = documents.flatMap((document): Start[] => {
    const { files, publicPath } = scriptsIn(document, String(read(document) ?? ''), (file) => names.has(file));
    const named = files.map((file) => names.get(file) as string);
    const imported = entries.flatMap((entry) => (named.includes(entry.files.at(-1) ?? '') ? entry.files : []));
    const url = `/${document.replace(/(^|\/)index\.html$/, '$1')}`;
    return named.length ? [{ url, document, publicPath, files: [...new Set([...imported, ...named])] }] : [];
  });
  const starts = pages.length ? pages : entries.map(({ entry, files }) => ({ url: `(${entry})`, files }));
  const rank = ({ url }: Start): string => `${/^(\/|\((main|index)\))$/.test(url) ? '' : '~'}${url}`;
  return starts.filter(({ files }) => files.length).sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
}

function placesIn(starts: Start[], scope: Scope | undefined, publicPath: string): (Place & Omit<Start, 'url'>)[] {
  const [main, ...others] = starts;
  if (!main) return [];
  const apart = others.filter(({ files }) => String(files) !== String(main.files));
  const patternOf = (url: string): string | undefined =>
    url.startsWith('/')
      ? urlPattern([toPattern(url.endsWith('/') ? `${url}*` : url, false).source], [], false)
      : undefined;
  return [
    ...apart.map((start) => ({ ...start, sample: start.url, urlPattern: patternOf(start.url) })),
    ...placesOf(scope, publicPath).map((place) => ({ ...main, ...place })),
  ];
}

/** The entries whose own file is in these scripts. */
function entriesIn(scope: Scope, output: Output, files: string[], isStart?: (file: string) => boolean): Vertex[] {
  const { entries, pathOf } = scope.loading.app;
  const isHeld = ({ file }: Vertex): boolean => files.some((name) => output.modulesOf(name).has(path.normalize(file)));
  const own = entries.filter((list) => list.slice(-1).some((last) => (isStart ? isStart(pathOf(last)) : isHeld(last))));
  // A page that only the server renders has what every entry begins with.
  const common = entries
    .flat()
    .filter(
      (vertex) =>
        entries.every((list) => list.includes(vertex)) || (!isStart && !isPackageFile(vertex.file) && isHeld(vertex)),
    );
  return [...new Set([...own.flat(), ...common])];
}

/** Works out what the first view of each URL loads, from the plan and the bundler's output. */
export async function survey({ plan, output: emitted, splits, pages, root, assets }: Built): Promise<Survey> {
  const read: Read = (file) => emitted.textOf(file);
  const output = new Output(emitted, plan.loading?.app);
  const starts = startsOf(
    output,
    assets.filter((name) => name.endsWith('.html')),
    read,
  );
  const publicPath = localPath(starts[0]?.publicPath) ?? '/';
  const scope = plan.loading && (await Scope.of(plan.loading, publicPath));
  const accounts = new Accounts(output, root, scope);
  const places: (Place & Omit<Start, 'url'>)[] = pages
    ? pages.map((page) => ({ ...page, url: page.path, sample: sampleOf(page.path) }))
    : placesIn(starts, scope, publicPath);
  const hasGates = [...splits.keys()].some(dependsOnSignIn);
  const readsQuery = [...plan.modules.values()].some(({ edits }) => edits?.clients.length);

  function load(place: (typeof places)[0], who: Partial<Visit>): { view?: FirstView; files: string[] } {
    const { sample: url, route, fileRoutes } = place;
    const entries = scope ? entriesIn(scope, output, place.files, emitted.startsOfPage?.(place.url)) : [];
    const view =
      scope && new FirstView(scope, { url, entries, route, fileRoutes: fileRoutes?.map(({ id }) => id), ...who });
    const { to, isEarly } = view?.redirect ?? {};
    const next = to && places.find(({ urlPattern: source }) => source && new RegExp(source, 'i').test(to));
    const shown = next ? (isEarly ? [next] : [place, next]) : [place];
    const files = [
      ...place.files,
      ...shown.flatMap((one) => [
        ...one.files,
        ...(one.fileRoutes ?? []).flatMap(({ module }) => output.partsOf(module.file)),
      ]),
      ...[...(view?.splits ?? [])].flatMap((decision) => splits.get(decision) ?? []),
      ...[...(view?.clients ?? [])].flatMap(({ file }) => output.groupWith((id) => id === file)),
      ...[...(view?.ownImports ?? [])].flatMap(output.filesOf),
    ];
    return { view, files: [...new Set(files)].filter((name) => output.scripts.has(name)).sort() };
  }

  const heavy = new Map<string, number>();
  const indexOf = (thing: Heavy): number => {
    const key = JSON.stringify(thing);
    return heavy.get(key) ?? heavy.set(key, heavy.size).size - 1;
  };
  const views = new Map<RecordedView, Decision[]>();
  for (const place of places) {
    const signedOut = load(place, {});
    const signedIn = hasGates || signedOut.view?.redirect ? load(place, { isSignedIn: true }) : signedOut;
    const states = String(signedIn.files) === String(signedOut.files) ? [signedOut] : [signedOut, signedIn];
    for (const [index, { view, files }] of states.entries()) {
      const { url, urlPattern, isFallback, document } = place;
      const more = readsQuery ? load(place, { isSignedIn: index > 0, hasQuery: true }).files : [];
      const withQuery = more.filter((name) => !files.includes(name));
      views.set(
        {
          url,
          urlPattern,
          isFallback,
          state: states.length > 1 ? (index ? 'signedIn' : 'signedOut') : undefined,
          document,
          files,
          withQuery: withQuery.length ? withQuery : undefined,
          via: view && accounts.noteImporters(view),
          heavy: (await accounts.heavyIn(view, files)).map(indexOf),
        },
        [...(view?.splits ?? [])],
      );
    }
  }

  const loaded = [
    ...new Set([...views.keys()].flatMap(({ files, withQuery = [] }) => [...files, ...withQuery])),
  ].sort();
  const record: SizeRecord = {
    version: 1,
    views: [...views.keys()],
    scripts: Object.fromEntries(
      loaded.map((name) => [name, { js: output.gzipOf(name), contents: accounts.contentsOf(name) }]),
    ),
    heavy: [...heavy.keys()].map((key) => JSON.parse(key) as Heavy),
  };
  const scales = new Scales(record, (file) => (Object.hasOwn(record.scripts, file) ? undefined : read(file)));
  const named = [...views].filter(([{ isFallback }]) => !isFallback);
  return {
    record,
    output,
    isFramework: !!pages,
    views: inOrder(named.map(([view, first]) => ({ ...scales.weigh(view), splits: first }))),
  };
}
