import { importKey, type ImportedName, type ImportFact } from '../facts/imports';
import type { ValueFact } from '../facts/values';
import type { Ref } from '../syntax/source';
import { isAnalysed, type Analysed, type Part, type Vertex } from './vertex';

export interface Imported {
  fact: ImportFact;
  name: ImportedName;
}

/** Looks a module's imported or re-exported names up by their local name. */
function tableOf(kind: ImportFact['kind']): (module: Analysed) => Map<string, Imported> {
  const tables = new WeakMap<object, Map<string, Imported>>();
  return ({ facts }) => {
    let table = tables.get(facts);
    if (!table) {
      const imports = facts.imports.filter((fact) => fact.kind === kind);
      table = new Map(imports.flatMap((fact) => fact.names.map((name) => [name.local, { fact, name }])));
      tables.set(facts, table);
    }
    return table;
  };
}

const [importsOf, reexportsOf] = [tableOf('import'), tableOf('reexport')];

export function importOf(module: Analysed, local: string): Imported | undefined {
  return importsOf(module).get(local);
}

const repeatedImports = new WeakMap<object, Set<string>>();

/** The module takes the same export of the same request under two names. */
export function isImportedTwice({ facts }: Analysed, { fact, name }: Imported): boolean {
  let repeated = repeatedImports.get(facts);
  if (!repeated) {
    const seen = new Set<string>();
    const keys = facts.imports.flatMap(({ request, names }) =>
      names.map(({ imported }) => importKey(request, imported)),
    );
    repeatedImports.set(facts, (repeated = new Set(keys.filter((key) => seen.has(key) || !seen.add(key)))));
  }
  return repeated.has(importKey(fact.request, name.imported));
}

/** What an imported name of a module needs directly: a file, or a part of a package. */
export function targetOf(module: Analysed, request: string, imported: string): Vertex {
  return module.parts.get(importKey(request, imported)) ?? (module.targets.get(request) as Vertex);
}

/** The module that declares an export, or the last of the app's own on the way to it. */
export interface Origin {
  module: Analysed;
  exported: string;
  /** The barrels on the way. */
  through: Analysed[];
}

/** The import or re-export by which a module passes a name on. */
export function forwarding(module: Analysed, exported: string): Imported | undefined {
  const local = module.facts.exports.get(exported);
  return local ? importOf(module, local) : reexportsOf(module).get(exported);
}

const offers = (module: Analysed, name: string): boolean =>
  module.facts.exports.has(name) || reexportsOf(module).has(name);

/** A module behind a barrel's `export *`, and how it is reached. */
interface Way {
  module: Analysed;
  from?: Way;
}

let starTables = new WeakMap<Analysed, Map<string, Way>>();

function readStars(barrel: Analysed): Map<string, Way> {
  const table = new Map<string, Way>();
  const seen = new Set<Analysed>();
  const stack: Way[] = [{ module: barrel }];
  for (let way = stack.pop(); way; way = stack.pop()) {
    const { module } = way;
    if (seen.has(module)) continue;
    seen.add(module);
    for (const name of [...module.facts.exports.keys(), ...reexportsOf(module).keys()]) {
      if (!table.has(name)) table.set(name, way);
    }
    const stars = module.facts.imports.filter(({ star }) => star).map(({ request }) => module.targets.get(request));
    for (const next of stars.filter(isAnalysed).reverse()) stack.push({ module: next, from: way });
  }
  return table;
}

/** The modules from a barrel to the one that offers a name, both included. */
function wayTo(barrel: Analysed, name: string): Analysed[] {
  if (offers(barrel, name)) return [barrel];
  const table = starTables.get(barrel) ?? readStars(barrel);
  starTables.set(barrel, table);
  const modules: Analysed[] = [];
  for (let way = name === 'default' ? undefined : table.get(name); way; way = way.from) modules.push(way.module);
  return modules.reverse();
}

let referents = new WeakMap<Analysed, Map<string, Referent>>();

/** What a name or an `export *` leads to depends on other files, so it is read again when any of them changes. */
export function forgetLinks(): void {
  starTables = new WeakMap();
  referents = new WeakMap();
}

/** Follows `export *`, renames and chains. Cycles end. */
export function originOf(start: Vertex | undefined, name: string): Origin | undefined {
  const visited: Analysed[] = [];
  const seen = new Set<Imported>();
  let [next, exported] = [start, name];
  let found = name;
  while (isAnalysed(next) && exported !== '*') {
    const way = wayTo(next, exported);
    const module = way.at(-1);
    const forwarded = module && forwarding(module, exported);
    if (!module || (forwarded && seen.has(forwarded))) break;
    for (const step of way) visited.push(step);
    found = exported;
    if (!forwarded) break;
    seen.add(forwarded);
    [next, exported] = [module.targets.get(forwarded.fact.request), forwarded.name.imported];
  }
  const module = visited.pop();
  return module && { module, exported: found, through: visited };
}

export type Referent =
  | { kind: 'value'; module: Analysed; name: string; value: ValueFact; members: string[] }
  | { kind: 'package'; request: string; name: string; members: string[]; part?: Part }
  | { kind: 'asset' | 'unknown' };

function throughImport(module: Analysed, { fact, name }: Imported, path: string[], depth: number): Referent {
  const [imported, ...members] = name.imported === '*' && path.length ? path : [name.imported, ...path];
  const target = targetOf(module, fact.request, name.imported);
  if (target.kind === 'asset' || target.kind === 'stylesheet') return { kind: 'asset' };
  if (target.kind === 'package' || target.kind === 'external') {
    // `import Poppers from 'kit/Popper'` is the kit's Popper.
    const label =
      imported === 'default' || imported === '*' ? (/\/([A-Z]\w+)$/.exec(fact.request)?.[1] ?? name.local) : imported;
    return {
      kind: 'package',
      request: fact.request,
      name: label,
      members,
      part: target.kind === 'package' ? target : undefined,
    };
  }
  const origin = originOf(target, imported);
  const forwarded = origin && forwarding(origin.module, origin.exported);
  if (!origin || depth > 20) return { kind: 'unknown' };
  if (forwarded) return throughImport(origin.module, forwarded, members, depth + 1);
  return referentOf(
    origin.module,
    { local: origin.module.facts.exports.get(origin.exported) ?? '', members },
    depth + 1,
  );
}

/** What a module-level name stands for, through imports, barrels and aliases. */
export function referentOf(module: Analysed, ref: Ref, depth = 0): Referent {
  let known = referents.get(module);
  if (!known) referents.set(module, (known = new Map()));
  const key = ref.members.length ? [ref.local, ...ref.members].join('\n') : ref.local;
  let referent = known.get(key);
  if (!referent) known.set(key, (referent = follow(module, ref, depth)));
  return referent;
}

function follow(module: Analysed, { local, members }: Ref, depth: number): Referent {
  const imported = importOf(module, local);
  if (imported) return throughImport(module, imported, members, depth);
  const value = module.facts.values.get(local);
  if (!value || depth > 20) return { kind: 'unknown' };
  if (!value.alias || value.mutable) return { kind: 'value', module, name: local, value, members };
  return referentOf(module, { local: value.alias.local, members: [...value.alias.members, ...members] }, depth + 1);
}
