import { calleeName, closest, dottedName, isFunction, keyName, rangeOf, stringValue } from '../syntax/ast';
import type { Node, NodeOf, Range } from '../syntax/ast';
import type { Source } from '../syntax/source';

export interface ImportedName {
  /** For a re-export, the name that it is exported under. */
  local: string;
  /** `default`, `*` or a name. */
  imported: string;
  /** The offset of each mention. */
  mentions: number[];
}

/** A static dependency. */
export interface ImportFact extends Range {
  kind: 'import' | 'reexport' | 'require';
  request: string;
  line: number;
  names: ImportedName[];
  /** `export * from`. */
  star?: boolean;
  /** The text of `with { … }`. */
  attributes?: string;
  /** The declaration cannot be written again from its names. */
  frozen?: boolean;
  /** A `require` inside a function. */
  nested?: boolean;
  /** A `require` in a branch, which a bundler may find dead. */
  conditional?: boolean;
}

export interface ModuleLinks {
  imports: ImportFact[];
  /** Requests that the app loads by itself, with `import()`. */
  dynamicImports: string[];
  /** Folders from which the bundler takes any file: `require.context`, `import.meta.glob`, a template. */
  folders: string[];
  /** An eager `import.meta.glob` imports scripts or stylesheets that no declaration names. */
  hasEagerGlob?: boolean;
  /** Exported name to local name. */
  exports: Map<string, string>;
}

/** The local name of `export default <expression>`. */
export const DEFAULT_EXPORT = '*default*';

/** Identifies an imported name in the source and in its compiled text, where locals may be renamed. */
export function importKey(request: string, imported: string): string {
  return `${imported} from ${request}`;
}

const TYPESCRIPT = /\.[cm]?tsx?$/i;

/** The words in each list that exports a type of the file's own, or one that it imports. */
function typeExportsOf({ file, text }: Source): string[] {
  const lists = TYPESCRIPT.test(file) ? text.match(/export\s*(type\s*\{|\{[^}]*\btype\s)[^}]*\}(?!\s*from)/g) : null;
  return (lists ?? []).flatMap((list) => list.match(/[\w$]+/g)?.slice(2) ?? []);
}

function readImport(source: Source, node: NodeOf<'ImportDeclaration'>, typeExports: string[]): ImportFact | undefined {
  const names = node.specifiers.map((specifier) => ({
    local: specifier.local.name,
    imported:
      specifier.type === 'ImportSpecifier'
        ? (keyName(specifier.imported) ?? '')
        : specifier.type === 'ImportDefaultSpecifier'
          ? 'default'
          : '*',
    mentions: source.topLevel.get(specifier.local.name)?.references.map(({ start }) => start) ?? [],
  }));
  const isTypeScript = TYPESCRIPT.test(source.file);
  const clause = source.text.slice(node.start, node.source.start);
  // TypeScript drops what is imported only as a type. Classic JSX mentions its factory without naming it.
  const kept = names.filter(({ local, mentions }) => !isTypeScript || mentions.length || isPragma(source, local));
  if (!kept.length && /\bfrom\s*$/.test(clause) && !/\{\s*\}/.test(clause)) return undefined;
  const attributes = /^\s*((?:with|assert)\s*\{[^}]*\})/.exec(source.text.slice(node.source.end, node.end))?.[1];
  const reexportsType = typeExports.some((name) => clause.includes(name));
  return {
    ...place(source, node, node.source),
    kind: 'import',
    names: kept,
    attributes,
    frozen: !!attributes || reexportsType,
    // `import defer` runs its module when that is first used, as a nested `require` does.
    ...('phase' in node && { frozen: true, nested: true }),
  };
}

/** Compiled JSX will call this name. */
export function isPragma(source: Source, local: string): boolean {
  return (
    local === 'React' ||
    source.comments.some(({ value }) =>
      value
        .split(/@jsx(?:Frag)?\s+/)
        .slice(1)
        .some((rest) => /^[\w$]+/.exec(rest)?.[0] === local),
    )
  );
}

function place(source: Source, node: Node, request: Node): Range & { request: string; line: number } {
  return { ...rangeOf(node), request: stringValue(request) ?? '', line: source.lineOf(node) };
}

function declaredNames(source: Source, declaration: Node): string[] {
  const targets = declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
  return targets
    .flatMap((target) => ('id' in target && target.id ? source.within(target.id, 'Identifier') : []))
    .filter(
      (id) => source.topLevel.has(id.name) && (id.parent === declaration || source.topLevel.get(id.name)?.id === id),
    )
    .map(({ name }) => name);
}

function readStatement(source: Source, node: Node, links: ModuleLinks, typeExports: string[]): void {
  if (node.type === 'ImportDeclaration') {
    const fact = readImport(source, node, typeExports);
    if (fact) links.imports.push(fact);
  } else if (node.type === 'ExportAllDeclaration') {
    const names = node.exported ? [{ local: keyName(node.exported) ?? '', imported: '*', mentions: [] }] : [];
    links.imports.push({ ...place(source, node, node.source), kind: 'reexport', names, star: !node.exported });
  } else if (node.type === 'ExportDefaultDeclaration') {
    const value = node.declaration as Node;
    const id = value.type === 'FunctionDeclaration' || value.type === 'ClassDeclaration' ? value.id : value;
    links.exports.set('default', source.bindingOf(id)?.name ?? DEFAULT_EXPORT);
  } else if (node.type === 'ExportNamedDeclaration') {
    const pairs = node.specifiers.map(({ local, exported }) => [keyName(exported) ?? '', keyName(local) ?? '']);
    if (node.source) {
      const names = pairs.map(([local, imported]) => ({ local, imported, mentions: [] }));
      if (names.length) links.imports.push({ ...place(source, node, node.source), kind: 'reexport', names });
      return;
    }
    for (const [exported, local] of pairs) links.exports.set(exported, local);
    for (const name of node.declaration ? declaredNames(source, node.declaration) : []) links.exports.set(name, name);
  }
}

/** The fixed folder at the start of a request that is built at run time, or of a glob. */
function folderOf(request: Node | undefined): string[] {
  if (request?.type === 'ArrayExpression') return request.elements.flatMap((item) => folderOf(item ?? undefined));
  if (request?.type === 'BinaryExpression') return folderOf(request.left);
  const head = request?.type === 'TemplateLiteral' ? request.quasis[0].value.raw : stringValue(request);
  return head && !head.startsWith('!') ? [head.split(/[*{]/)[0].replace(/[^/]*$/, '')] : [];
}

export function readLinks(source: Source): ModuleLinks {
  const links: ModuleLinks = { imports: [], dynamicImports: [], folders: [], exports: new Map() };
  const typeExports = typeExportsOf(source);
  for (const node of source.program.body) readStatement(source, node, links, typeExports);
  for (const node of source.all('ImportExpression')) {
    const request = stringValue(node.source);
    if (request) links.dynamicImports.push(request);
    else links.folders.push(...folderOf(node.source));
  }
  // `new Worker(new URL('./work', import.meta.url))`
  for (const node of source.all('NewExpression')) {
    const [url] = node.arguments;
    const isWorker = dottedName(node.callee).endsWith('Worker') && url?.type === 'NewExpression';
    const request = isWorker && stringValue(url.arguments[0]);
    if (request) links.dynamicImports.push(request);
  }
  for (const call of source.all('CallExpression')) {
    const [first] = call.arguments;
    if (source.globals.has(call.callee) && calleeName(call) === 'require') {
      if (stringValue(first) === undefined) links.folders.push(...folderOf(first));
      else
        links.imports.push({
          ...place(source, call, first),
          kind: 'require',
          names: [],
          nested: !!closest(call, isFunction),
          conditional: !!closest(call, ({ type }) => /^(If|Switch)Statement$|^(Conditional|Logical)Exp/.test(type)),
        });
    } else if (/^(context|webpackContext)$/.test(calleeName(call)) && /^(require)?\./.test(dottedName(call.callee))) {
      if (stringValue(first)?.startsWith('.')) links.folders.push(`${stringValue(first)}/`);
    } else if (calleeName(call) === 'glob' && source.textOf(call).startsWith('import.meta')) {
      links.folders.push(...folderOf(first));
      const [pattern = '', options = ''] = call.arguments.map((argument) => source.textOf(argument));
      const takesCode = /\b([cm]?[jt]sx?|mdx|s?css|sass|less|styl)\b|\*['"`]/.test(pattern);
      if (takesCode && /\beager\b(?!\W*false)/.test(options) && !/\b(raw|url|inline)\b/.test(options))
        links.hasEagerGlob = true;
    }
  }
  return links;
}
