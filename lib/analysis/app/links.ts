import { addTo, memoize, reach } from '../../common/traverse';
import { DEFAULT_EXPORT } from '../facts/imports';
import { forwarding, originOf, referentOf, type Referent } from '../graph/exports';
import { isAnalysed, type Analysed, type Vertex } from '../graph/vertex';
import type { Export } from '../packages';
import { calleeName, dottedName, isCall, isClass, isFunction, keyName, propertiesOf, type Node } from '../syntax/ast';
import type { Binding } from '../syntax/source';
import type { App } from '.';
import { beside, mentionsOfImport, valueNamed, type Place } from './place';

/** A mention of a value, or the place where we lose sight of it. */
export interface Mention extends Place {
  isLost?: boolean;
}

export function referentAt({ module, unit, node }: Place): Referent {
  const ref = unit.refOf(node);
  return ref ? referentOf(module, ref) : { kind: 'unknown' };
}

/** The package's export that an expression names, or the one that made the object that it names. */
export function packageAt(place: Place): (Export & { members: string[]; isMade: boolean }) | undefined {
  const referent = referentAt(place);
  const maker =
    referent.kind === 'value' && referent.value.madeBy ? referentOf(referent.module, referent.value.madeBy) : referent;
  if (maker.kind !== 'package' || !('members' in referent)) return undefined;
  return {
    request: maker.request,
    name: [maker.name, ...maker.members].join('.'),
    members: referent.members,
    isMade: maker !== referent,
  };
}

/** What an expression stands for, through local names, imports and the properties of object literals. */
export function definitionOf(place: Place): Place | undefined {
  const referent = referentAt(place);
  if (referent.kind === 'package' || referent.kind === 'asset') return undefined;
  if (referent.kind !== 'value') return beside(place, place.unit.valueOf(place.node));
  let found = valueNamed(referent.module, referent.name);
  for (const key of referent.members) {
    const members = isClass(found?.node) ? found.node.body.body : [];
    const method = members.find((member) => 'static' in member && member.static && dottedName(member.key) === key);
    const node = found && (method && 'value' in method ? method.value : propertiesOf(found.node).get(key));
    found = found && node ? beside(found, found.unit.valueOf(node)) : undefined;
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

/** The mentions of each exported value, by its module and its local name, and the modules whose users are not known. */
interface ExportUses {
  mentions: Map<Vertex, Map<string, Mention[]>>;
  /** The mentions of a whole namespace. */
  lost: Map<Vertex, Mention[]>;
  opened: Set<Vertex>;
}

const passedOnBy = (vertex: Vertex): Vertex[] =>
  isAnalysed(vertex)
    ? vertex.facts.imports
        .filter(({ kind, names }) => kind === 'reexport' || names.some(({ local }) => forwarding(vertex, local)))
        .map(({ request }) => vertex.targets.get(request) as Vertex)
    : [];

function readExportUses(app: App): ExportUses {
  const [mentions, lost]: [ExportUses['mentions'], ExportUses['lost']] = [new Map(), new Map()];
  // A framework or another build may use what an entry exports.
  const opened: Vertex[] = app.entries.flat();

  function add(target: Vertex, exported: string, mention: Mention): void {
    const origin = originOf(target, exported);
    const local = origin?.module.facts.exports.get(origin.exported);
    if (!origin || !local) return;
    const byLocal = mentions.get(origin.module) ?? new Map<string, Mention[]>();
    mentions.set(origin.module, byLocal);
    addTo(byLocal, local, mention);
  }

  function addMember(target: Vertex, mention: Mention): void {
    const { parent } = mention.node;
    const isMember = parent.type === 'MemberExpression' || parent.type === 'JSXMemberExpression';
    const key = isMember ? keyName(parent.property, 'computed' in parent && parent.computed) : undefined;
    if (key !== undefined) add(target, key, beside(mention, parent));
    else for (const origin of reach([target], passedOnBy)) addTo(lost, origin, { ...mention, isLost: true });
  }

  for (const module of app.modules) {
    opened.push(...module.lazy, ...(module.facts ? [] : module.targets.values()));
    if (!isAnalysed(module)) continue;
    for (const { kind, request, names } of module.facts.imports) {
      const target = module.targets.get(request) as Vertex;
      if (kind === 'require' || (kind === 'reexport' && names[0]?.imported === '*')) opened.push(target);
      for (const { local, imported } of kind === 'import' && isAnalysed(target) ? names : []) {
        for (const mention of mentionsOfImport(module, local).filter(({ node }) => !isExported(node)))
          if (imported === '*') addMember(target, mention);
          else add(target, imported, mention);
      }
    }
  }
  return { mentions, lost, opened: new Set(reach(opened, passedOnBy)) };
}

/** Finds the mentions of a value in all of the app's files. */
export class Links {
  constructor(readonly app: App) {}

  private readonly exportUses = memoize<void, ExportUses>(() => readExportUses(this.app));

  private readonly exportedLocals = memoize((module: Analysed) => new Set(module.facts.exports.values()));

  private importedMentions(place: Place, local: string): Mention[] {
    const { module } = place;
    if (!this.exportedLocals(module).has(local)) return [];
    // Without the whole app, or behind an `import()`, an export may have any user.
    if (!this.app.whole || this.exportUses().opened.has(module))
      return [{ ...beside(place, place.unit.program), isLost: true }];
    const { mentions, lost } = this.exportUses();
    return [...(mentions.get(module)?.get(local) ?? []), ...(lost.get(module) ?? [])];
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
