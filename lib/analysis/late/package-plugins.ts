import path from 'node:path';
import { memoize } from '../../common/traverse';
import type { App } from '../app';
import { targetOf } from '../graph/exports';
import type { Analysed, Part, Vertex } from '../graph/vertex';

/** A module that completes a package: with a plugin that it imports for its effect, or with a patch of its own. */
interface Completion {
  module: Analysed;
  /** Where it does so. */
  start: number;
  packages: Set<string>;
  /** Nothing but the order of two imports says so. */
  isGuess?: boolean;
}

const REACT = /^(react|react-dom|scheduler|prop-types)$/;

/** Knows which packages and modules depend on each other's effects, and so move together and in order, or all stay. */
export class PackageTies {
  private readonly completions: Completion[];

  /** `isLifted`: the statement travels with its package, in a module of its own. */
  constructor(
    private readonly app: App,
    isLifted: (module: Vertex, start: number) => boolean,
  ) {
    this.completions = app.analysed
      .flatMap((module) => [...this.pluginsOf(module), ...this.patchesOf(module)])
      .filter(({ module, start, packages }) => packages.size && !isLifted(module, start));
  }

  private readonly named = memoize<void, Part[]>(() => [
    ...new Set(this.app.analysed.flatMap((module) => this.namedBy(module))),
  ]);

  private readonly namedBy = memoize((module: Analysed): Part[] =>
    module.facts.imports
      .flatMap(({ kind, request, names }) =>
        kind === 'require'
          ? targetOf(module, request, '*')
          : names.map(({ imported }) => targetOf(module, request, imported)),
      )
      .filter((vertex) => vertex.kind === 'package'),
  );

  /** The packages that a plugin may need to find: its own, its peers, and those whose globals it mentions. */
  private readonly hostsOf = memoize((plugin: Part): Set<string> => {
    const { graph, packageText } = this.app;
    const peers = graph.packages.packageJson(path.dirname(plugin.file))?.peerDependencies ?? {};
    const parts = this.named().flatMap((part) => this.app.closureOf(part).parts as Part[]);
    const providers = parts.filter(({ globals }) => globals.some((name) => packageText.mentions(plugin, name)));
    const names = [plugin.packageName, ...Object.keys(peers), ...providers.map(({ packageName }) => packageName)];
    const used = new Set(parts.map(({ packageName }) => packageName));
    return new Set(names.filter((name) => used.has(name) && !REACT.test(name)));
  });

  private pluginsOf(module: Analysed): Completion[] {
    return module.facts.imports.flatMap(({ kind, names, request, start }, index) => {
      const plugin = module.targets.get(request);
      if (kind !== 'import' || names.length || plugin?.kind !== 'package') return [];
      const hosts = this.hostsOf(plugin);
      // A plugin that does not say what it needs is taken to need the package that is imported just before it.
      const before = module.facts.imports.slice(0, index).findLast((fact) => fact.names.length);
      const neighbour = before && module.targets.get(before.request);
      const guess =
        neighbour?.kind === 'package' &&
        !REACT.test(neighbour.packageName) &&
        !this.app.graph.packages.isSideEffectFree(neighbour.file);
      return {
        module,
        start,
        packages: hosts.size || !guess ? hosts : new Set([neighbour.packageName]),
        isGuess: !hosts.size,
      };
    });
  }

  private patchesOf(module: Analysed): Completion[] {
    return module.facts.topLevel.patches.flatMap(({ request, start }) => {
      const target = module.targets.get(request);
      return target?.kind === 'package' && !REACT.test(target.packageName)
        ? { module, start, packages: new Set([target.packageName]) }
        : [];
    });
  }

  private uses(vertex: Vertex, { packages }: Completion): boolean {
    return vertex.kind === 'package' && [...packages].some((name) => this.app.closureOf(vertex).packages.has(name));
  }

  /** Every module that uses the package imports the one that completes it, so neither can run without the other. */
  private readonly travels = memoize((completion: Completion): boolean => {
    const { app } = this;
    // A component is worth deferring even if its package then has to stay.
    const hasComponents = [...completion.module.facts.values.values()].some(({ body }) => body?.extents.length);
    const brings = (user: Analysed): boolean =>
      user === completion.module || (!hasComponents && [...user.targets.values()].includes(completion.module));
    const users = app.analysed.filter((module) => this.namedBy(module).some((part) => this.uses(part, completion)));
    const isAlike = (user: Analysed): boolean =>
      this.completions.some(
        (other) => other.module === user && user.text.startsWith(this.lineOf(completion), other.start),
      );
    return app.isComplete() && !completion.isGuess && users.every((user) => brings(user) || isAlike(user));
  });

  private lineOf({ module, start }: Completion): string {
    return /.*/.exec(module.text.slice(start, start + 200))?.[0] ?? '';
  }

  /** The statement or import that starts here only completes a package that loads with it. */
  movesAlong(module: Vertex, start: number): boolean {
    return this.completions.some((one) => one.module === module && one.start === start && this.travels(one));
  }

  /** Why a package must be evaluated on time: what completes it is. */
  pinOf(part: Vertex): string | undefined {
    const stays = this.completions.find((one) => this.uses(part, one) && !this.travels(one));
    return stays && `${this.app.pathOf(stays.module).slice(1)} completes it at start-up`;
  }

  /** A module must not put off one half of such a pair, since the other half would then run alone. */
  isTied(host: Analysed, vertex: Vertex): boolean {
    const travelling = this.completions.filter(this.travels);
    return travelling.some(
      (one) =>
        this.uses(vertex, one) || (vertex === one.module && this.namedBy(host).some((part) => this.uses(part, one))),
    );
  }
}
