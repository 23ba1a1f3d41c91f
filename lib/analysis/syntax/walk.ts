import { base } from 'acorn-walk';
import { isFunction, type FunctionNode, type Node } from './ast';

type Descend = (node: Node, state: unknown, as?: string) => void;
type Walker = (node: Node, state: unknown, descend: Descend) => void;

function through(...keys: string[]): Walker {
  return (node, state, descend) => {
    for (const key of keys) {
      const value = (node as unknown as Record<string, Node | Node[] | null>)[key];
      if (Array.isArray(value)) for (const child of value) descend(child, state);
      else if (value) descend(value, state);
    }
  };
}

const decorators = through('decorators');

const walkers: Record<string, Walker | undefined> = {
  ...(base as unknown as Record<string, Walker>),
  DoWhileStatement: through('body', 'test'),
  JSXElement: through('openingElement', 'children'),
  JSXFragment: through('children'),
  JSXOpeningElement: through('name', 'attributes'),
  JSXAttribute: through('value'),
  JSXMemberExpression: through('object'),
  JSXExpressionContainer: through('expression'),
  JSXSpreadChild: through('expression'),
  JSXSpreadAttribute: through('argument'),
  AccessorProperty: through('key', 'value'),
  TSEnumDeclaration: through('id', 'body'),
  TSEnumBody: through('members'),
  TSEnumMember: through('initializer'),
  TSModuleDeclaration: through('body'),
  TSModuleBlock: through('body'),
  Decorator: through('expression'),
  TSExportAssignment: through('expression'),
  TSParameterProperty: through('parameter'),
};

/** Visits `root` and what it holds, in source order. Return `false` to leave a node's children out. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const descend: Descend = (node, state, as) => {
    // acorn-walk passes through a node once for each of its roles; a name in a pattern has only this one.
    if (!as || as === 'VariablePattern') {
      if (visit(node) === false) return;
      if ('decorators' in node) decorators(node, state, descend);
    }
    walkers[as ?? node.type]?.(node, state, descend);
  };
  descend(root, undefined);
}

export function some(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}

/** The expressions that a function returns. */
export function returnedBy(fn: FunctionNode): Node[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body];
  const values: Node[] = [];
  walk(fn.body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) values.push(node.argument);
    return !isFunction(node) && !node.type.endsWith('Expression') && node.type !== 'JSXElement';
  });
  return values;
}
