// `if (!import.meta.env.URL) throw …` does the same whenever it runs, and nothing in a build that has its settings.
import { accessFrom, dottedName, isCall, type Node } from '../syntax/ast';
import type { Source } from '../syntax/source';
import { some } from '../syntax/walk';
import { initialiserOf } from './functions/bindings';

const MAX_HOPS = 4;

/** It is made of literals and the build's environment, so the build has fixed its value. */
function isFixed(source: Source, expression: Node, hops = 0): boolean {
  return !some(expression, (node) => {
    if (/^(Assignment|Await|Import|This)Expression$/.test(node.type)) return true;
    if (source.globals.has(node))
      return dottedName(node) === 'process' ? accessFrom(node).members[0] !== 'env' : dottedName(node) !== 'undefined';
    const binding = source.bindingOf(node);
    const origin = binding && !binding.reassigned && hops < MAX_HOPS ? initialiserOf(binding) : undefined;
    return !!binding && !(origin && isFixed(source, origin, hops + 1));
  });
}

function onlyComplains(source: Source, statement: Node): boolean {
  if (statement.type === 'BlockStatement') return statement.body.every((inner) => onlyComplains(source, inner));
  const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  return isCall(call)
    ? /^console\.(warn|error)$/.test(dottedName(call.callee)) && call.arguments.every((given) => isFixed(source, given))
    : statement.type === 'ThrowStatement';
}

export const isCheckOfSettings = (source: Source, node: Node): boolean =>
  node.type === 'IfStatement' &&
  !node.alternate &&
  onlyComplains(source, node.consequent) &&
  isFixed(source, node.test);
