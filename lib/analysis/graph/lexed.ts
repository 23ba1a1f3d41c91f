import { parse } from 'es-module-lexer';

/** A file's imports and exports, from a lexer and not a parser: packages are too large to parse. */
export interface Lexed {
  /** What the file's own code needs: each request, with the names that it takes. */
  imports: [request: string, name: string][];
  reexports: Map<string, [request: string, name: string]>;
  stars: string[];
  /** Every static request, in order. */
  requests: string[];
  ownExports: Set<string>;
  dynamicImports: string[];
}

const LINE_OF_COMMENT = /^[ \t]*\/\/.*/gm;

/** The pairs in `a, { b as c }` or `* as d`, as [their name, our name]. */
function namesIn(clause: string): [string, string][] {
  const braces = /\{([^}]*)\}/.exec(clause);
  const outside = clause
    .replace(/\{[^}]*\}/, '')
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
  const inside =
    braces?.[1]
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean) ?? [];
  return [
    ...outside.map((item): [string, string] => [
      item.startsWith('*') ? '*' : 'default',
      item.replace(/^\*\s*as\s*/, ''),
    ]),
    ...inside.map((item): [string, string] => {
      const [theirs, ours = theirs] = item.split(/\s+as\s+/);
      return [theirs, ours];
    }),
  ];
}

/** What a file takes from a namespace: the members that it names, as a bundler sees it, or else all. */
function membersOf(text: string, local: string): string[] {
  const mention = new RegExp(
    `(?<![\\w$/'"-]|[^.]\\.|\\* as )${local.replaceAll('$', '\\$&')}(?![\\w$])(?:\\.([\\w$]+))?`,
    'g',
  );
  const members = Array.from(text.replace(LINE_OF_COMMENT, '').matchAll(mention), ([, member]) => member ?? '*');
  return members.includes('*') ? ['*'] : [...new Set(members)];
}

function lexModule(text: string, lexed: Lexed): boolean {
  const [imports, exports] = parse(text);
  const locals = new Map<string, [string, string]>();
  for (const { n: request, d: dynamic, ss: start, s: end } of imports) {
    if (!request) continue;
    if (dynamic >= 0) {
      lexed.dynamicImports.push(request);
      continue;
    }
    lexed.requests.push(request);
    const clause = text
      .slice(start + 'import'.length, end - 1)
      .replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '')
      .replace(/from\s*$/, '')
      .trim();
    if (text.startsWith('export', start)) {
      if (clause === '*') lexed.stars.push(request);
      else for (const [theirs, ours] of namesIn(clause)) lexed.reexports.set(ours, [request, theirs]);
      continue;
    }
    const names = namesIn(clause);
    for (const [theirs, ours] of names) locals.set(ours, [request, theirs]);
    const taken = names.flatMap(([theirs, ours]) => (theirs === '*' ? membersOf(text, ours) : theirs));
    for (const name of taken.length ? taken : ['*']) lexed.imports.push([request, name]);
  }
  for (const { n: name, ln: local } of exports) {
    const imported = local ? locals.get(local) : undefined;
    if (imported) lexed.reexports.set(name, imported);
    else if (!lexed.reexports.has(name)) lexed.ownExports.add(name);
  }
  return lexed.imports.length + lexed.stars.length + exports.length > 0;
}

/** The lexer must have been initialised. Text that it cannot read, such as JSX, is searched for requests instead. */
export function lex(text: string): Lexed {
  const lexed: Lexed = {
    imports: [],
    reexports: new Map(),
    stars: [],
    requests: [],
    ownExports: new Set(),
    dynamicImports: [],
  };
  // A bundler takes no other object's `require` for an import.
  let pattern = /(?<!\.)\b(?:module\.)?require\(\s*['"]([^'"\n]+)['"]\s*\)/g;
  try {
    if (lexModule(text, lexed)) return lexed;
  } catch {
    pattern = /(?<!\.)\b(?:from|import|(?:module\.)?require)\s*\(?\s*['"]([^'"\n]+)['"]/g;
  }
  for (const [, request] of text.matchAll(pattern)) lexed.imports.push([request, '*']);
  return lexed;
}
