import { isCallee, isWritten, type Node, type NodeOf } from './ast';

type Member = NodeOf<'MemberExpression' | 'JSXMemberExpression'>;

function memberAround(node: Node): Member | undefined {
  const { parent } = node;
  if (parent.type === 'JSXMemberExpression') return parent.object === node ? parent : undefined;
  const isRead = parent.type === 'MemberExpression' && parent.object === node && !parent.computed;
  return isRead && !isWritten(parent) && !isCallee(parent) ? parent : undefined;
}

/**
 * Reads `import * as UI` and `<UI.Card />` as a named import whose local name is `UI.Card`, so that each member can
 * leave alone. Gives the nodes that remain.
 */
export function openNamespaces(nodes: Node[]): Node[] {
  const removed = new Set<Node>();
  for (const specifier of nodes.filter((node) => node.type === 'ImportNamespaceSpecifier')) {
    const declaration = specifier.parent as NodeOf<'ImportDeclaration'>;
    const { name } = specifier.local;
    if (/^react($|\/)/.test(String(declaration.source.value))) continue;
    const mentions = nodes.filter((node) => 'name' in node && node.name === name && node !== specifier.local);
    const members = mentions.map(memberAround).filter((member) => !!member);
    if (members.length < mentions.length || !members.some(({ type }) => type === 'JSXMemberExpression')) continue;
    const keys = new Set<string>();
    for (const member of members) {
      const key = (member.property as NodeOf<'Identifier'>).name;
      keys.add(key);
      removed.add(member.object).add(member.property);
      const opened = member as unknown as Record<string, unknown>;
      opened.type = member.type === 'MemberExpression' ? 'Identifier' : 'JSXIdentifier';
      opened.name = `${name}.${key}`;
      delete opened.object;
      delete opened.property;
    }
    const named = [...keys].map((key) => {
      const made = { ...specifier, type: 'ImportSpecifier' } as unknown as NodeOf<'ImportSpecifier'>;
      made.imported = { ...specifier.local, name: key, parent: made };
      made.local = { ...specifier.local, name: `${name}.${key}`, parent: made };
      return made;
    });
    declaration.specifiers = [...declaration.specifiers.filter((other) => other !== specifier), ...named];
    removed.add(specifier).add(specifier.local);
    nodes.push(...named);
  }
  return removed.size ? nodes.filter((node) => !removed.has(node)) : nodes;
}
