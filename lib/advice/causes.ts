import path from 'node:path';
import type { ImportedName, ImportFact } from '../analysis/facts/imports';
import { originOf, targetOf } from '../analysis/graph/exports';
import { isAnalysed, type Analysed, type Vertex } from '../analysis/graph/vertex';
import { isSplit, type Decision } from '../analysis/plan/decisions';
import type { Loading } from '../analysis/plan/decisions/loading';
import type { Bundle } from './bundles';

/** Why something heavy stays. A decision's own reason and remedy come before the general ones. */
export interface Cause {
  reason: string;
  remedy: string;
  decision?: Decision;
}

/** One of the app's own files on a chain, and its import of the next. */
export interface Link {
  host: Analysed;
  fact: ImportFact;
  names: ImportedName[];
}

const FRAMEWORK = /^(react|react-dom|scheduler)$/;
const ROUTER = /^(react-router(-dom)?|@remix-run\/router|@tanstack\/(react-router|router-core))$/;

export const isFramework = ({ kind, place }: Bundle): boolean => kind === 'package' && FRAMEWORK.test(place);

/** Missing where the import is Phantom's own, which keeps an effect on time. */
export function linkBetween(host: Vertex, next: Vertex): Link | undefined {
  if (!isAnalysed(host)) return undefined;
  for (const fact of host.facts.imports) {
    const names = fact.names.filter(({ imported }) => {
      const target = targetOf(host, fact.request, imported);
      return target === next || originOf(target, imported)?.module === next;
    });
    if (names.length || (!fact.names.length && targetOf(host, fact.request, '*') === next))
      return { host, fact, names };
  }
  return undefined;
}

/** The components and handlers that stay, and use what a link imports. */
function stayingAt({ host, names }: Link, { decisionsOf }: Loading): Decision[] {
  const locals = new Set(names.map(({ local }) => local));
  const users = host.facts.functions.filter(
    ({ handler, traits }) => handler && traits?.uses.some(({ local }) => locals.has(local)),
  );
  return decisionsOf(host).filter(
    (decision) =>
      !isSplit(decision) &&
      (decision.kind === 'component'
        ? locals.has(decision.name.split('.')[0])
        : users.some(({ name, line }) => name === decision.name && line === decision.line)),
  );
}

function causeInFile({ host, fact, names }: Link, loading: Loading): Cause {
  const file = loading.app.pathOf(host).slice(1);
  const request = `'${fact.request}'`;
  const frozen = loading.app.frozenBecause(host);
  const later = `load ${request} with \`import()\` where it is used`;
  if (frozen) return { reason: `Phantom does not rewrite ${file}: ${frozen}`, remedy: later };
  if (fact.kind === 'require') return { reason: `${file} loads it with \`require\``, remedy: later };
  if (fact.kind === 'reexport')
    return { reason: `${file} exports it again`, remedy: `import ${request} only in the files that use it` };
  if (!names.length)
    return {
      reason: `${file} imports it for its effects`,
      remedy: `move the import of ${request} to the code that needs those effects`,
    };

  const isOurs = ({ local }: { local: string }): boolean => names.some((name) => name.local === local);
  const rendered = host.facts.sites.find((site) => site.role === 'element' && isOurs(site));
  if (rendered)
    return {
      reason: `${file} renders \`${rendered.local}\` in a first view`,
      remedy: 'use something lighter, or wrap it in `React.lazy` if it may appear late',
    };
  const early = host.facts.topLevel.uses.find(isOurs);
  if (early)
    return {
      reason: `${file} uses \`${early.local}\` as it loads`,
      remedy: `move that use into the function that needs it, or ${later}`,
    };
  const [{ local, imported, mentions }] = names;
  const user = host.facts.functions.findLast(({ start, end }) => mentions.some((at) => at >= start && at < end));
  const fewer = imported === '*' ? 'import only the names that are used, or ' : '';
  return {
    reason: `${user ? `\`${user.name}\` in ` : ''}${file} uses \`${local}\`, and may run before any wait`,
    remedy: `${fewer}${later}, if the first render can do without it`,
  };
}

function causeOfMany({ kind, place, files, members: [first] }: Bundle, chain: Vertex[], { app }: Loading): Cause {
  const one = 'load the one that is needed with `import()`';
  if (kind === 'files')
    return { reason: `${app.pathOf(chain[chain.length - 2]).slice(1)} imports all ${files.length}`, remedy: one };
  const asker = first.kind === 'package' ? first.packageName : app.pathOf(first).slice(1);
  return {
    reason: `${asker} asks for one by a computed name, so the bundler takes all ${files.length}`,
    remedy:
      first.kind === 'package'
        ? `leave ${path.basename(place)}/ out with webpack's \`IgnorePlugin\`, and import the files that are needed`
        : one,
  };
}

export function causeOf(bundle: Bundle, chain: Vertex[], loading: Loading): Cause {
  if (isFramework(bundle)) return { reason: 'every view needs React', remedy: 'nothing' };
  if (bundle.kind === 'package' && ROUTER.test(bundle.place))
    return { reason: 'every view needs the router', remedy: 'nothing' };
  if (bundle.kind === 'files' || bundle.kind === 'folder') return causeOfMany(bundle, chain, loading);

  const links = chain.slice(1).map((next, index) => linkBetween(chain[index], next));
  const last = links[chain.slice(0, -1).findLastIndex(({ kind }) => kind === 'source')];
  // A decision further up explains it only if splitting there would free it.
  const decision = links
    .flatMap((link) => (link ? stayingAt(link, loading) : []))
    .findLast(({ size }) => size >= bundle.size / 2);
  const handler = last && stayingAt(last, loading).find((one) => one.kind === 'function' && one.remedy);
  const isPage = last?.host.facts.sites.some(
    ({ local, route }) => route !== undefined && last.names.some((name) => name.local === local),
  );
  const divide = 'move the parts that the first view does not show into files of their own';
  if (chain.length === 1) return { reason: 'it is an entry', remedy: divide };
  if (bundle.kind === 'module' && isPage) return { reason: 'it is a route', remedy: divide, decision };
  const general = last
    ? causeInFile(last, loading)
    : {
        reason: 'it is part of code that loads with a route, or has effects that must run on time',
        remedy: 'load it with `import()` where it is used',
      };
  return { ...general, decision: decision ?? handler };
}
