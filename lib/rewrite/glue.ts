import { generate } from 'escodegen';
import type * as ES from 'estree';

/** Builders for the code that Phantom adds. Every string from the user becomes a literal, which the printer escapes. */

export const name = (text: string): ES.Identifier => ({ type: 'Identifier', name: text });

export const literal = (value: string | number | undefined): ES.Expression =>
  value === undefined
    ? { type: 'UnaryExpression', operator: 'void', prefix: true, argument: literal(0) }
    : { type: 'Literal', value };

export const member = (object: ES.Expression, key: string): ES.Expression => ({
  type: 'MemberExpression',
  object,
  property: name(key),
  computed: false,
  optional: false,
});

export function call(callee: string | ES.Expression, args: ES.Expression[]): ES.Expression {
  return {
    type: 'CallExpression',
    callee: typeof callee === 'string' ? name(callee) : callee,
    arguments: args,
    optional: false,
  };
}

/** A call that a bundler may drop with its result. Trailing arguments that are not given are left out. */
export function pureCall(
  callee: string,
  args: ES.Expression[],
  optional: (string | number | undefined)[],
): ES.Expression {
  const given = optional.slice(0, optional.findLastIndex((value) => value !== undefined) + 1);
  return {
    ...call(callee, [...args, ...given.map(literal)]),
    leadingComments: [{ type: 'Block', value: '#__PURE__' }],
  };
}

/** A function and not an arrow, since Phantom may run after the user's compiler. */
export function callback(params: string[], body: ES.Statement[], async = false): ES.Expression {
  return { type: 'FunctionExpression', params: params.map(name), body: { type: 'BlockStatement', body }, async };
}

export const and = (left: ES.Expression, right: ES.Expression): ES.Expression => ({
  type: 'LogicalExpression',
  operator: '&&',
  left,
  right,
});

export const assignment = (id: string, right: ES.Expression): ES.Statement =>
  statement({ type: 'AssignmentExpression', operator: '=', left: name(id), right });

/** A member of an opened namespace, such as `UI.Card`, is a property of an object that stands for it. */
export const isMember = (local: string): boolean => local.includes('.');

/** Gives an imported name another value. */
export const binding = (local: string, value: ES.Expression): ES.Statement =>
  isMember(local) ? assignment(local, value) : variable(local, value);

export function object(entries: [string, ES.Expression][], kind: 'init' | 'get' = 'init'): ES.Expression {
  const properties = entries.map(([key, value]): ES.Property => ({
    type: 'Property',
    key: literal(key),
    value,
    kind,
    method: false,
    shorthand: false,
    computed: false,
  }));
  return { type: 'ObjectExpression', properties };
}

export const returns = (argument: ES.Expression): ES.Statement => ({ type: 'ReturnStatement', argument });
export const statement = (expression: ES.Expression): ES.Statement => ({ type: 'ExpressionStatement', expression });

export function variable(id: string, init?: ES.Expression): ES.Statement {
  return {
    type: 'VariableDeclaration',
    kind: 'var',
    declarations: [{ type: 'VariableDeclarator', id: name(id), init }],
  };
}

/** An export's name can be any string. */
const exportName = (text: string): ES.Identifier =>
  name(/^[\p{ID_Continue}$]+$/u.test(text) ? text : JSON.stringify(text));

export function importDeclaration(request: string, local?: string, imported?: string): ES.ImportDeclaration {
  const specifiers: ES.ImportDeclaration['specifiers'] =
    !local || !imported
      ? []
      : imported === '*'
        ? [{ type: 'ImportNamespaceSpecifier', local: name(local) }]
        : imported === 'default'
          ? [{ type: 'ImportDefaultSpecifier', local: name(local) }]
          : [{ type: 'ImportSpecifier', local: name(local), imported: exportName(imported) }];
  return { type: 'ImportDeclaration', specifiers, source: { type: 'Literal', value: request }, attributes: [] };
}

export function exportNames(locals: string[]): ES.ExportNamedDeclaration {
  const specifiers = locals.map((local): ES.ExportSpecifier => ({
    type: 'ExportSpecifier',
    local: name(local),
    exported: name(local),
  }));
  return { type: 'ExportNamedDeclaration', specifiers, attributes: [] };
}

/** Marks a place in glue where the user's own text goes. */
export const SLOT = name('__phantom_slot');

export function exportedFunction(
  id: string,
  params: string[],
  body: ES.Statement[],
  async = false,
): ES.ExportNamedDeclaration {
  const declaration: ES.FunctionDeclaration = {
    type: 'FunctionDeclaration',
    id: name(id),
    params: params.map(name),
    body: { type: 'BlockStatement', body },
    async,
  };
  return { type: 'ExportNamedDeclaration', declaration, specifiers: [], attributes: [] };
}

/** On one line, so that the user's lines keep their numbers where there is no source map. */
export function print(...nodes: ES.Node[]): string {
  const format = { indent: { style: '' }, quotes: 'double' as const };
  return nodes.map((node) => generate(node, { comment: true, format }).replaceAll('\n', ' ')).join(' ');
}
