import { toPosix } from '../../common/paths';
import { reach } from '../../common/traverse';
import { calleeName, closest, isCall, isFunction, rangeOf, type Node, type Range } from '../syntax/ast';
import { RangeIndex } from '../syntax/ranges';
import { hasDirective, type Binding, type Source } from '../syntax/source';
import type { ModuleLinks } from './imports';
import { declarationAround } from './owner';

/** The parts of a file that a framework keeps from the client, which it does after Phantom has run. */
export interface ServerFacts {
  /** `reference`: the client gets a stub in its place. `hidden`: the client must never import it. */
  boundary?: 'reference' | 'hidden';
  /** Its exports that a framework calls on the server. */
  exports: string[];
  /** The code that only the server runs, and the same if those exports are the server's too. */
  ranges: Range[];
  rangesWithExports: Range[];
}

const SERVER_EXPORT =
  /^(loader|action|headers|(unstable_)?middleware|get(ServerSide|Static)(Props|Paths)|generate(Metadata|StaticParams|Viewport)|GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;
const SERVER_FACTORY = /^(create(Server\w*|Isomorphic\w*|Middleware)|server(Only)?\$?)$/;
const ASKS_FOR_SIDE = /\b(import\.meta\.env\.SSR|typeof (window|document)\b|process\.(browser|env\.NEXT_RUNTIME))/;

/** `createServerFn().validator(a).handler(b)`: a compiler takes out what any call of the chain is given. */
function isServerChain(node: Node): boolean {
  if (isCall(node)) return SERVER_FACTORY.test(calleeName(node)) || isServerChain(node.callee);
  return node.type === 'MemberExpression' && isServerChain(node.object);
}

function markedCode(source: Source): Node[] {
  const functions = source
    .all('FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression')
    .filter((fn) => hasDirective(fn, 'use server') || (isCall(fn.parent) && isServerChain(fn.parent)));
  const branches = ASKS_FOR_SIDE.test(source.text)
    ? source.all('IfStatement', 'ConditionalExpression').flatMap(({ test, consequent, alternate }) => {
        const text = source.textOf(test);
        if (!ASKS_FOR_SIDE.test(text)) return [];
        const asksForServer = /SSR|NEXT_RUNTIME|[^!]==\s*['"]undefined/.test(text) !== text.startsWith('!');
        return (asksForServer ? consequent : alternate) ?? [];
      })
    : [];
  const handlers = source
    .all('Property')
    .filter((node) => source.textOf(node.key) === 'server' && !closest(node, isFunction) && isCall(node.parent.parent));
  return [...functions, ...branches, ...handlers];
}

/** These nodes, and the declarations that nothing else leads to. */
function withHelpers(source: Source, links: ModuleLinks, seeds: Node[]): Range[] {
  if (!seeds.length) return [];
  const marked = new RangeIndex(seeds);
  const own = [...source.topLevel.values()].filter(({ kind }) => kind !== 'import');
  const mentioned = new Map<Node, Binding[]>();
  for (const binding of own) {
    for (const mention of binding.references.filter(({ start }) => !marked.at(start))) {
      // `Receipt.displayName = …` goes with Receipt, and an export is judged by its name.
      const home = declarationAround(mention);
      if (mention.parent.type === 'ExportSpecifier' || home.start === mention.start) continue;
      mentioned.set(home, [...(mentioned.get(home) ?? []), binding]);
    }
  }
  const homeOf = ({ id }: Binding): Node => declarationAround(id);
  const homes = new Set(own.map(homeOf));
  const exported = new Set(links.exports.values());
  const roots = [
    ...[...mentioned.keys()].filter((home) => !homes.has(home)),
    ...own.filter(({ name, id }) => exported.has(name) && !marked.at(id.start)).map(homeOf),
  ];
  const onClient = new Set(reach(roots, (home) => mentioned.get(home)?.map(homeOf) ?? []));
  return [...seeds, ...[...homes].filter((home) => !onClient.has(home))].map(rangeOf);
}

export function readServerCode(source: Source, links: ModuleLinks): ServerFacts {
  const passedOn = links.imports.flatMap(({ kind, names }) => (kind === 'reexport' ? names : []));
  const exports = [...links.exports.keys(), ...passedOn.map(({ local }) => local)].filter((name) =>
    SERVER_EXPORT.test(name),
  );
  const declarations = exports.flatMap((name) => {
    const binding = source.topLevel.get(links.exports.get(name) ?? '');
    if (!binding) return [];
    return binding.kind === 'import' ? binding.references : declarationAround(binding.id);
  });
  const marked = markedCode(source);
  const isHidden =
    /\.server(\.\w+$|\/)/.test(toPosix(source.file)) ||
    links.imports.some(({ request }) => /(^|\/)server-only$/.test(request));
  return {
    boundary: hasDirective(source.program, 'use server') ? 'reference' : isHidden ? 'hidden' : undefined,
    exports,
    ranges: withHelpers(source, links, marked),
    rangesWithExports: withHelpers(source, links, [...marked, ...declarations]),
  };
}
