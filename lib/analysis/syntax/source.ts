import { analyze, type Variable as ScopeVariable } from '@typescript-eslint/scope-manager';
import type { Comment } from 'acorn';
import { calleeName, isCall, isFunction, keyName, pathOf } from './ast';
import type { FunctionNode, NameNode, Node, NodeOf, Range } from './ast';
import { parse } from './parse';
import { countWhile, startingIn } from './ranges';

export interface Binding {
  name: string;
  /** The name where it is declared. */
  id: Node;
  /** The declarator, function, class, enum or import specifier. For a parameter, its function. */
  declaration: Node;
  kind: 'import' | 'parameter' | 'variable' | 'function' | 'other';
  topLevel: boolean;
  reassigned: boolean;
  /** The function, block or program in which the name is visible. */
  scope: Node;
  /** Every mention but the first declaration and closing tags. */
  references: NameNode[];
}

/** A module-level binding and a path into it: `api.users.list`. It means the same without the tree. */
export interface Ref {
  local: string;
  members: string[];
}

const KINDS: Record<string, Binding['kind']> = {
  ImportBinding: 'import',
  Parameter: 'parameter',
  Variable: 'variable',
  FunctionName: 'function',
};

function toBinding(variable: ScopeVariable): Binding {
  const [definition] = variable.defs;
  const mentions = variable.references.filter((reference) => !reference.init);
  // `var` and `function` may declare a name again.
  const again = variable.defs.slice(1).filter(({ type }) => type in KINDS);
  const nodes = new Set([...mentions.map(({ identifier }) => identifier), ...again.map(({ name }) => name)]);
  // `import A = B.C` is a variable to everything but TypeScript.
  const isAlias = definition.node.type === 'TSImportEqualsDeclaration';
  return {
    name: variable.name,
    id: definition.name as unknown as Node,
    declaration: definition.node as unknown as Node,
    kind: (!isAlias && KINDS[definition.type]) || 'other',
    scope: variable.scope.block as unknown as Node,
    topLevel: variable.scope.type === 'module',
    reassigned: again.length > 0 || mentions.some((reference) => reference.isWrite()),
    references: ([...nodes] as unknown as NameNode[]).filter((node) => !inClosingTag(node)).slice(),
  };
}

function inClosingTag(node: Node): boolean {
  return node.parent.type === 'JSXMemberExpression'
    ? inClosingTag(node.parent)
    : node.parent.type === 'JSXClosingElement';
}

const startOf = ({ start }: Node): number => start;

/** Joins sorted lists. `flatMap` would copy one item at a time, at many times the cost. */
function inOrder(lists: Node[][]): Node[] {
  const nodes = ([] as Node[]).concat(...lists);
  return lists.length > 1 ? nodes.sort((a, b) => a.start - b.start) : nodes;
}

/** A parsed file with its bindings resolved. */
export class Source {
  readonly program: NodeOf<'Program'>;
  readonly comments: Comment[];
  readonly topLevel = new Map<string, Binding>();
  /** Mentions of names that the file does not declare. */
  readonly globals = new Set<Node>();
  private readonly bindings = new Map<Node, Binding>();
  private readonly declared: Binding[] = [];
  private readonly byType = new Map<string, Node[]>();
  private namesByScope?: Map<Node, Set<string>>;
  private readonly lineStarts: number[];

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    const { program, nodes, comments } = parse(file, text);
    this.program = program;
    this.comments = comments;
    this.lineStarts = [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
    for (const node of nodes) {
      const list = this.byType.get(node.type);
      if (list) list.push(node);
      else this.byType.set(node.type, [node]);
    }
    // A parser does not always attach children in source order. A copy of a list has no room to spare, and is kept.
    for (const [type, list] of this.byType) this.byType.set(type, list.sort((a, b) => a.start - b.start).slice());
    const manager = analyze(program as never, { sourceType: 'module', lib: [], jsxPragma: null });
    for (const scope of manager.scopes) {
      for (const variable of scope.variables) if (variable.defs.length) this.add(toBinding(variable));
    }
    for (const scope of manager.scopes) {
      for (const { identifier } of scope.references) {
        const node = identifier as unknown as Node;
        if (!this.bindings.has(node)) this.globals.add(node);
      }
    }
  }

  private add(binding: Binding): void {
    // A class is declared twice: around itself and inside itself.
    const outer = this.bindings.get(binding.id);
    if (outer) outer.references.push(...binding.references);
    else this.bindings.set(binding.id, binding);
    for (const node of binding.references) this.bindings.set(node, outer ?? binding);
    this.declared.push(binding);
    if (binding.topLevel) this.topLevel.set(binding.name, binding);
  }

  all<Type extends Node['type']>(...types: Type[]): NodeOf<Type>[] {
    return inOrder(types.map((type) => this.byType.get(type) ?? [])) as NodeOf<Type>[];
  }

  /** The nodes of these types that start inside a range. */
  within<Type extends Node['type']>(range: Range, ...types: Type[]): NodeOf<Type>[] {
    return inOrder(types.map((type) => startingIn(this.byType.get(type) ?? [], range, startOf))) as NodeOf<Type>[];
  }

  bindingOf(node: Node | null | undefined): Binding | undefined {
    return node ? this.bindings.get(node) : undefined;
  }

  /** At this node, the binding's name means another binding. */
  isShadowed(binding: Binding, at: Node): boolean {
    if (!this.namesByScope) {
      this.namesByScope = new Map();
      for (const { scope, name } of this.declared)
        this.namesByScope.set(scope, (this.namesByScope.get(scope) ?? new Set<string>()).add(name));
    }
    for (let scope = at; scope && scope !== binding.scope; scope = scope.parent) {
      if (this.namesByScope.get(scope)?.has(binding.name)) return true;
    }
    return false;
  }

  /** What a binding holds for all its life, where its declaration says so. */
  initOf(binding: Binding | undefined): Node | undefined {
    if (!binding || binding.reassigned || binding.kind === 'parameter' || binding.kind === 'import') return undefined;
    const { declaration } = binding;
    if (declaration.type !== 'VariableDeclarator') return declaration;
    return declaration.id === binding.id ? (declaration.init ?? undefined) : undefined;
  }

  /** Follows a name to the expression that it stands for. */
  valueOf(node: Node): Node {
    let value = node;
    for (let hops = 0; hops < 8; hops++) value = this.initOf(this.bindingOf(value)) ?? value;
    return value;
  }

  /** The function behind an expression, through names and `useCallback`. */
  functionOf(node: Node | undefined): FunctionNode | undefined {
    let value = node && this.valueOf(node);
    if (isCall(value) && calleeName(value) === 'useCallback') value = value.arguments[0];
    return isFunction(value) ? value : undefined;
  }

  refOf(node: Node): Ref | undefined {
    const { root, members } = pathOf(node);
    const binding = this.bindingOf(root);
    return binding?.topLevel ? { local: binding.name, members } : undefined;
  }

  /** For `X` or `X.y` on an imported `X`: where it comes from, and its name there. */
  importOf(node: Node): { request: string; name: string } | undefined {
    const { root, members } = pathOf(node);
    const specifier = this.bindingOf(root)?.declaration;
    if (specifier?.parent.type !== 'ImportDeclaration') return undefined;
    const own = specifier.type === 'ImportSpecifier' ? keyName(specifier.imported) : 'default';
    return { request: String(specifier.parent.source.value), name: members.at(-1) ?? own ?? '' };
  }

  lineOf(node: { start: number }): number {
    return countWhile(this.lineStarts, (start) => start <= node.start);
  }

  textOf(node: { start: number; end: number }): string {
    return this.text.slice(node.start, node.end);
  }
}

export const OPT_OUT = 'use no phantom';

/** The file or function begins with this directive. */
export function hasDirective(node: Node, directive: string): boolean {
  const block = isFunction(node) ? node.body : node;
  if (block.type !== 'BlockStatement' && block.type !== 'Program') return false;
  for (const statement of block.body) {
    if (!('directive' in statement)) break;
    if (statement.directive === directive) return true;
  }
  return false;
}

export const optsOut = (node: Node): boolean => hasDirective(node, OPT_OUT);

/** The node is, or lies in, a function or file that opted out. */
export function isOptedOut(node: Node): boolean {
  for (let at = node; at; at = at.parent) if ((isFunction(at) || !at.parent) && optsOut(at)) return true;
  return false;
}

/** A node's text, short enough for a message. */
export const excerpt = (source: Source, node: Range): string =>
  source.text
    .slice(node.start, Math.min(node.end, node.start + 400))
    .replace(/\s+/g, ' ')
    .slice(0, 60);
