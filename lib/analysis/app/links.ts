import { memoize, reach } from '../../common/traverse';
import { DEFAULT_EXPORT, type ImportedName } from '../facts/imports';
import { forwarding, originOf, referentOf, type Referent } from '../graph/exports';
import { isAnalysed, type Analysed, type Vertex } from '../graph/vertex';
import { calleeName, isCall, isClass, isFunction, keyName, propertiesOf, type Node } from '../syntax/ast';
import type { Binding } from '../syntax/source';
import type { App } from '.';
import { beside, placeAt, valueNamed, type Place } from './place';

/** A mention of a value, or the place where we lose sight of it. */
export interface Mention extends Place {
  isLost?: boolean;
}

interface Importer {
  module: Analysed;
  name: ImportedName;
}

export function referentAt({ module, unit, node }: Place): Referent {
  const ref = unit.refOf(node);
  return ref ? referentOf(module, ref) : { kind: 'unknown' };
}

/** What an expression stands for, through local names, imports and the properties of object literals. */
export function definitionOf(place: Place): Place | undefined {
  const referent = referentAt(place);
  if (referent.kind === 'package' || referent.kind === 'asset') return undefined;
  if (referent.kind !== 'value') return beside(place, place.unit.valueOf(place.node));
  let found = valueNamed(referent.module, referent.name);
  for (const key of referent.members) {
    const node = found && propertiesOf(found.node).get(key);
    found = found && node && beside(found, found.unit.valueOf(node));
  }
  return found;
}

/** The function or class in a declaration, behind `memo()`, `useCallback()` and other wrappers. */
export function unwrap(node: Node | undefined): Node | undefined {
  if (isCall(node)) return node.arguments.map(unwrap).find(Boolean);
  return isFunction(node) || isClass(node) ? node : undefined;
}

/** The app's own function that an expression names. */
export function functionAt(place: Place): Place | undefined {
  const found = definitionOf(place);
  const node = isCall(found?.node) && calleeName(found.node) === 'useCallback' ? unwrap(found.node) : found?.node;
  return found && (isFunction(node) || isClass(node)) ? beside(found, node) : undefined;
}

/** Finds the mentions of a value in all of the app's files. */
export class Links {
  constructor(readonly app: App) {}

  private readonly index = memoize<void, { importers: Map<Vertex, Importer[]>; opened: Set<Vertex> }>(() => {
    const importers = new Map<Vertex, Importer[]>();
    // A framework or another build may use what an entry exports.
    const opened: Vertex[] = this.app.entries.flat();
    const passedOnBy = (vertex: Vertex): Vertex[] =>
      isAnalysed(vertex)
        ? vertex.facts.imports
            .filter(({ kind, names }) => kind === 'reexport' || names.some(({ local }) => forwarding(vertex, local)))
            .map(({ request }) => vertex.targets.get(request) as Vertex)
        : [];
    for (const module of this.app.modules) {
      opened.push(...module.lazy, ...(module.facts ? [] : module.targets.values()));
      if (!isAnalysed(module)) continue;
      for (const { kind, request, names } of module.facts.imports) {
        const target = module.targets.get(request) as Vertex;
        if (kind === 'require' || (kind === 'reexport' && names[0]?.imported === '*')) opened.push(target);
        for (const name of kind === 'import' && isAnalysed(target) ? names : []) {
          const origins =
            name.imported === '*' ? reach([target], passedOnBy) : [originOf(target, name.imported)?.module];
          for (const origin of origins.filter((found) => !!found))
            if (!importers.get(origin)?.push({ module, name })) importers.set(origin, [{ module, name }]);
        }
      }
    }
    return { importers, opened: new Set(reach(opened, passedOnBy)) };
  });

  private importedMentions(place: Place, local: string): Mention[] {
    const { module } = place;
    if (![...module.facts.exports.values()].includes(local)) return [];
    const { importers, opened } = this.index();
    // Without the whole app, or behind an `import()`, an export may have any user.
    if (!this.app.whole || opened.has(module)) return [{ ...beside(place, place.unit.program), isLost: true }];
    const leadsHere = (from: Analysed, name: ImportedName, member?: string): boolean => {
      const { request } = from.facts.imports.find(({ names }) => names.includes(name)) ?? {};
      const origin = originOf(from.targets.get(request ?? ''), member ?? name.imported);
      return origin?.module === module && module.facts.exports.get(origin.exported) === local;
    };
    return (importers.get(module) ?? []).flatMap(({ module: from, name }): Mention[] => {
      if (name.imported !== '*' && !leadsHere(from, name)) return [];
      const mentions = name.mentions.map((at) => placeAt(from, at)).filter(({ node }) => !isExported(node));
      if (name.imported !== '*') return mentions;
      return mentions.flatMap((mention): Mention[] => {
        const { parent } = mention.node;
        const isMember = parent.type === 'MemberExpression' || parent.type === 'JSXMemberExpression';
        const key = isMember ? keyName(parent.property, 'computed' in parent && parent.computed) : undefined;
        if (key === undefined) return [{ ...mention, isLost: true }];
        return leadsHere(from, name, key) ? [beside(mention, parent)] : [];
      });
    });
  }

  /** Every mention of a binding, in its own file and in those that import it. */
  mentionsOf(place: Place, binding: Binding): Mention[] {
    const own = binding.references.filter((node) => !isExported(node)).map((node) => beside(place, node));
    return binding.topLevel ? [...own, ...this.importedMentions(place, binding.name)] : own;
  }

  /** Every mention of the value of a declaration, or of `export default`. Nothing, for any other expression. */
  mentionsOfValue(place: Place): Mention[] | undefined {
    const { node, unit } = place;
    const { parent } = node;
    const isDeclaration = node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration';
    const binding = unit.bindingOf(isDeclaration ? node.id : parent.type === 'VariableDeclarator' ? parent.id : null);
    if (binding) return this.mentionsOf(place, binding);
    return parent.type === 'ExportDefaultDeclaration' ? this.importedMentions(place, DEFAULT_EXPORT) : undefined;
  }
}

const isExported = ({ parent }: Node): boolean =>
  parent.type === 'ExportSpecifier' || parent.type === 'ExportDefaultDeclaration';
