import type { Node, NodeOf } from './ast';
import { MAX_TREE_DEPTH, tooDeep } from './limits';

type Raw = Record<string, unknown> & { type: string; start: number; end: number };

const TYPE_KEYS = new Set([
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'returnType',
  'superTypeParameters',
  'superTypeArguments',
  'implements',
]);
const WRAPPERS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'TSTypeCastExpression',
  'ChainExpression',
]);
const TYPE_ONLY = new Set([
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'TSDeclareFunction',
  'TSDeclareMethod',
  'TSIndexSignature',
  'TSNamespaceExportDeclaration',
]);
const DECORATED = new Set([
  'ClassDeclaration',
  'ClassExpression',
  'MethodDefinition',
  'PropertyDefinition',
  'AccessorProperty',
]);

function isRaw(value: unknown): value is Raw {
  return typeof (value as Raw | null)?.type === 'string';
}

function isTypeOnly(node: Raw): boolean {
  if (TYPE_ONLY.has(node.type) || node.declare || node.importKind === 'type' || node.exportKind === 'type') return true;
  if (node.type === 'MethodDefinition') return !(node.value as Raw).body;
  return isRaw(node.declaration) && isTypeOnly(node.declaration);
}

/** Gives a node the fields that the scope manager expects of typescript-eslint's trees. */
function complete(node: Raw): void {
  if (DECORATED.has(node.type)) node.decorators ??= [];
  if (node.type === 'TSEnumDeclaration' && !node.body) {
    node.body = { type: 'TSEnumBody', members: node.members, start: node.start, end: node.end };
    node.members = undefined;
  }
  // Decorators may stand before `export`.
  if (isRaw(node.declaration)) node.start = Math.min(node.start, node.declaration.start);
  if (Array.isArray(node.params)) for (const param of node.params as Raw[]) param.decorators ??= [];
}

/** Erases TypeScript's types from a tree, as its compiler would, and links each node to its parent. */
export function normalize(program: unknown): { program: NodeOf<'Program'>; nodes: Node[] } {
  const nodes: Raw[] = [];
  /** One string for all the mentions of a name. */
  const names = new Map<string, string>();

  function visit(wrapped: Raw, parent: Raw | undefined, depth: number): Raw {
    if (depth > MAX_TREE_DEPTH) throw tooDeep();
    let node = wrapped;
    while (WRAPPERS.has(node.type)) node = node.expression as Raw;
    complete(node);
    nodes.push(node);
    for (const key in node) {
      const value = node[key];
      if (key === 'name' && typeof value === 'string')
        node.name = names.get(value) ?? names.set(value, value).get(value);
      if (typeof value !== 'object' || !value || key === 'parent') continue;
      if (TYPE_KEYS.has(key)) node[key] = undefined;
      else if (isRaw(value)) node[key] = visit(value, node, depth + 1);
      else if (Array.isArray(value)) {
        node[key] = value
          .filter((item) => !isRaw(item) || !isTypeOnly(item))
          .map((item) => (isRaw(item) ? visit(item, node, depth + 1) : item));
      }
    }
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') node.implements = [];
    node.parent = parent;
    return node;
  }

  const root = visit(program as Raw, undefined, 0);
  return { program: root as unknown as NodeOf<'Program'>, nodes: nodes as unknown as Node[] };
}
