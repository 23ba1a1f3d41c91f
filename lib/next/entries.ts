import { init as lexerReady } from 'es-module-lexer';
import { analyzeOnce } from '../analysis/facts/cache';
import { lex } from '../analysis/graph/lexed';
import { entryFiles } from '../hosts/entries';
import type { Host } from '../hosts/host';
import { isPackageFile, SCRIPT_FILE } from '../common/paths';
import { isInAppRouter, routeFilesIn, type RouteSettings } from './routes';

/** Comments, then the directives at the start of a file. */
const PROLOGUE = /^(?:\s|\/\/[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/|(['"])use [\w :]+\1;?)*/;
const COMMENT = /\/\/[^\n]*\n|\/\*[^]*?\*\//g;

const isClientFile = (text: string): boolean =>
  /['"]use client['"]/.test((PROLOGUE.exec(text)?.[0] ?? '').replace(COMMENT, ''));

function requestsIn(file: string, text: string): string[] {
  const { facts } = SCRIPT_FILE.test(file) ? analyzeOnce(file, text) : {};
  if (facts) return [...facts.imports.map(({ request }) => request), ...facts.dynamicImports];
  const { imports, reexports, stars } = lex(text);
  return [...[...imports, ...reexports.values()].map(([request]) => request), ...stars];
}

/** The `'use client'` files that these server components lead to. */
async function clientFilesBelow(host: Host, files: string[]): Promise<string[]> {
  await lexerReady;
  const seen = new Set<string>();
  const found: string[] = [];
  async function visit(file: string | undefined): Promise<unknown> {
    if (!file || seen.has(file) || isPackageFile(file) || !(SCRIPT_FILE.test(file) || file.endsWith('.mdx'))) return;
    seen.add(file);
    const text = host.read(file) ?? '';
    if (isClientFile(text)) return found.push(file);
    return Promise.all(requestsIn(file, text).map(async (request) => visit((await host.resolve(request, file))?.file)));
  }
  await Promise.all(files.map(visit));
  return found.sort();
}

/**
 * What the browser runs of a Next app. A page of the pages router runs after `_app`. In the app router each client
 * component that the server names is an entry of its own, since Next evaluates it only when a page shows it.
 */
export async function nextEntries(host: Host, settings: RouteSettings): Promise<string[][]> {
  const filesOf = (...requests: string[]): Promise<string[]> => entryFiles(host, requests);
  const routes = routeFilesIn(host.root, settings);
  const [inApp, inPages] = [routes.filter(isInAppRouter), routes.filter((route) => !isInAppRouter(route))];
  const shell = inPages.filter(({ name }) => name === 'pages/_app').map(({ file }) => file);
  const onServer = [...inApp.map(({ file }) => file), ...(await filesOf('./mdx-components', './src/mdx-components'))];
  // Each page has these whatever it imports, so no split can claim their weight.
  const always = await filesOf('react', 'react-dom', './instrumentation-client', './src/instrumentation-client');
  const appRouter = inApp.length ? await filesOf('next/navigation') : [];
  const pagesRouter = inPages.length ? await filesOf('next/router') : [];
  return [
    ...(await clientFilesBelow(host, onServer)).map((file) => [...always, ...appRouter, file]),
    ...inPages.map(({ file }) => [...new Set([...always, ...pagesRouter, ...shell, file])]),
  ];
}
