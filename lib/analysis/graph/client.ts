import { memoize } from '../../common/traverse';
import type { ImportedName, ImportFact } from '../facts/imports';
import type { Range } from '../syntax/ast';
import { RangeIndex } from '../syntax/ranges';
import { isAnalysed, type Analysed, type Module, type Vertex } from './vertex';

/**
 * What is left of each module once a framework has taken the server's code out. A rewrite must import nothing else:
 * the framework cannot remove a bare import, or an `import()`.
 */
export class ClientCode {
  /** The names that some module takes from each other one. A `loader` that the app imports is the client's. */
  private readonly taken = new Map<Vertex | undefined, Set<string>>();

  constructor(modules: Module[]) {
    for (const module of modules.filter(isAnalysed)) {
      for (const { kind, request, names } of module.facts.imports) {
        const target = module.targets.get(request);
        if (kind === 'reexport' || !isAnalysed(target) || !target.facts.server.exports.length) continue;
        this.taken.set(target, new Set([...(this.taken.get(target) ?? []), ...names.map(({ imported }) => imported)]));
      }
    }
  }

  private hasServerExports(module: Analysed): boolean {
    const taken = this.taken.get(module);
    return !taken?.has('*') && module.facts.server.exports.some((name) => !taken?.has(name));
  }

  private readonly rangesOf = memoize((module: Analysed): RangeIndex<Range> => {
    const { ranges, rangesWithExports } = module.facts.server;
    return new RangeIndex(this.hasServerExports(module) ? rangesWithExports : ranges);
  });

  isOnServer(module: Analysed, offset: number): boolean {
    return !!module.facts.server.boundary || !!this.rangesOf(module).at(offset);
  }

  private isStripped(module: Analysed, { kind }: ImportFact, { local, mentions }: ImportedName): boolean {
    if (kind === 'reexport') return this.hasServerExports(module) && module.facts.server.exports.includes(local);
    return mentions.length > 0 && mentions.every((at) => this.isOnServer(module, at));
  }

  /** A framework may take some of this declaration out, so it is never written again. */
  mayLose(module: Analysed, fact: ImportFact): boolean {
    const target = module.targets.get(fact.request);
    return (
      !!fact.conditional ||
      this.isOnServer(module, fact.start) ||
      (isAnalysed(target) && target.facts.server.boundary === 'hidden') ||
      fact.names.some((name) => this.isStripped(module, fact, name))
    );
  }

  /** The imports that the client is sure to have. */
  readonly importsOf = memoize((module: Analysed): ImportFact[] =>
    module.facts.imports.filter(
      (fact) =>
        !this.mayLose(module, fact) ||
        (!module.facts.server.boundary &&
          fact.names.some((name) => !this.isStripped(module, fact, name)) &&
          !(module.targets.get(fact.request) as Module).facts?.server.boundary),
    ),
  );

  /** Only the module itself can bring in what the client needs of these imports, whichever that is. */
  hasDoubtfulImports(module: Analysed): boolean {
    return (
      module.facts.server.boundary !== 'reference' &&
      module.facts.imports.some(
        (fact) => !fact.nested && module.targets.get(fact.request)?.kind !== 'asset' && this.mayLose(module, fact),
      )
    );
  }
}
