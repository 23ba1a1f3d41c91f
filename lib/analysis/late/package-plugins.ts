import path from 'node:path';
import { addTo, memoize, reach } from '../../common/traverse';
import { because, type Reason } from '../../reasons';
import type { App } from '../app';
import { runnerOf } from '../app/place';
import type { BrowserUse } from '../facts/browser';
import { targetOf } from '../graph/exports';
import { isAnalysed, type Analysed, type Module, type Part, type Vertex } from '../graph/vertex';
import { isPartOfReact } from '../packages';

/** A module that completes a package: with a plugin that it imports for its effect, or with a patch of its own. */
interface Completion {
  module: Analysed;
  /** Where it does so. */
  start: number;
  packages: Set<string>;
  /** Nothing but the order of two imports says so. */
  isGuess?: boolean;
}

/** Knows which packages and modules depend on each other's effects, and so move together and in order, or all stay. */
export class PackageTies {
  private readonly completions: Completion[];

  /**
   * `isLifted`: the statement travels with its package, in a module of its own.
   * `staysAnyway`: the module is evaluated on time even if its patches of this global may move.
   */
  constructor(
    private readonly app: App,
    isLifted: (module: Vertex, start: number) => boolean,
    private readonly staysAnyway: (module: Analysed, global: string) => boolean,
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
    return new Set(names.filter((name) => used.has(name) && !isPartOfReact(name)));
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
        !isPartOfReact(neighbour.packageName) &&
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
      const target = module.targets.get(request) ?? this.settersOf().get(request.replace('window.', ''))?.[0];
      return target?.kind === 'package' && !isPartOfReact(target.packageName)
        ? { module, start, packages: new Set([target.packageName]) }
        : [];
    });
  }

  /** The imports of the app that set each global. */
  private readonly settersOf = memoize<void, Map<string, Part[]>>(() => {
    const setters = new Map<string, Part[]>();
    for (const part of this.named()) for (const name of this.app.globalsOf(part)) addTo(setters, name, part);
    return setters;
  });

  /** The modules that use each global of the page or of a package. */
  private readonly globalUses = memoize<void, Map<string, (BrowserUse & { module: Analysed })[]>>(() => {
    const uses = new Map<string, (BrowserUse & { module: Analysed })[]>();
    for (const module of this.app.analysed)
      for (const use of module.facts.ties.browser)
        if (/^window\.(?!on[a-z]+$)/.test(use.area)) addTo(uses, use.area.slice('window.'.length), { ...use, module });
    return uses;
  });

  /** A package sets this global, or some function of the app assigns it, so it matters when it is read. */
  isChanged(name: string): boolean {
    const uses = this.globalUses().get(name);
    return !!uses && (this.settersOf().has(name) || uses.some(({ writes, node }) => writes && runnerOf(node)));
  }

  private readonly readGlobalsOf = memoize((part: Vertex): string[] =>
    this.globalUses().size ? this.app.globalsOf(part).filter((name) => this.globalUses().has(name)) : [],
  );

  /** The modules that bring a global's package before any reader runs; nothing, if some reader can run without one. */
  private readonly bringersOf = memoize((name: string): Set<Analysed> | undefined => {
    const setters = this.settersOf().get(name) ?? [];
    const importAt = (module: Analysed, test: (target: Vertex) => boolean): number =>
      module.facts.imports.findIndex(({ request, names }) =>
        (names.length ? names : [{ imported: '*' }]).some(({ imported }) => test(targetOf(module, request, imported))),
      );
    const bringers = new Set<Analysed>();
    const bringsFor = (reader: Analysed, user: Module): boolean => {
      const at = isAnalysed(user) ? importAt(user, (target) => setters.includes(target as Part)) : -1;
      const isEarly = reader.facts.ties.browser.some(({ area, node }) => area === `window.${name}` && !runnerOf(node));
      return (
        at >= 0 &&
        (user === reader || !isEarly || at < importAt(user as Analysed, (target) => target === reader)) &&
        !!bringers.add(user as Analysed)
      );
    };
    const isServed = (reader: Analysed): boolean => {
      const users = this.app.importersOf(reader);
      if (bringsFor(reader, reader)) return true;
      // One that stays runs without its importers, and so without what they bring.
      return users.length > 0 && !this.staysAnyway(reader, name) && users.every((user) => bringsFor(reader, user));
    };
    return this.app.isComplete() &&
      this.globalUses()
        .get(name)
        ?.every(({ module }) => isServed(module))
      ? bringers
      : undefined;
  });

  private uses(vertex: Vertex, { packages }: Completion): boolean {
    return vertex.kind === 'package' && [...packages].some((name) => this.app.closureOf(vertex).packages.has(name));
  }

  /** Every module that uses the package imports the one that completes it, so neither can run without the other. */
  private readonly canTravel = memoize((completion: Completion): boolean => {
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
    const globals = this.named()
      .filter((part) => this.uses(part, completion))
      .flatMap(this.readGlobalsOf);
    return (
      app.isComplete() &&
      !completion.isGuess &&
      globals.every((name) => this.bringersOf(name)) &&
      users.every((user) => brings(user) || isAlike(user))
    );
  });

  private readonly alongside = memoize(({ packages }: Completion): Completion[] =>
    this.completions.filter((other) => [...other.packages].some((name) => packages.has(name))),
  );

  /** All that complete a package move, or none does, since the last one wins. A plugin of two packages joins theirs. */
  private readonly travels = memoize((completion: Completion): boolean =>
    reach([completion], this.alongside).every(this.canTravel),
  );

  private lineOf({ module, start }: Completion): string {
    return /.*/.exec(module.text.slice(start, start + 200))?.[0] ?? '';
  }

  /** The statement or import that starts here only completes a package that loads with it. */
  movesAlong(module: Vertex, start: number): boolean {
    return this.completions.some((one) => one.module === module && one.start === start && this.travels(one));
  }

  /** Why a package must be evaluated on time: what completes it is. */
  pinOf(part: Vertex): Reason | undefined {
    const name = this.readGlobalsOf(part).find((one) => !this.bringersOf(one));
    if (name) return because('sets-global', { name });
    const stays = this.completions.find((one) => this.uses(part, one) && !this.travels(one));
    return stays && because('completed-at-start', { file: this.app.pathOf(stays.module).slice(1) });
  }

  private readonly travelling = memoize<void, Completion[]>(() => this.completions.filter(this.travels));

  /** A module must not put off one half of such a pair, since the other half would then run alone. */
  isTied(host: Analysed, vertex: Vertex): boolean {
    if (vertex.kind === 'package' && this.readGlobalsOf(vertex).some((name) => this.bringersOf(name)?.has(host)))
      return true;
    return this.travelling().some(
      (one) =>
        this.uses(vertex, one) || (vertex === one.module && this.namedBy(host).some((part) => this.uses(part, one))),
    );
  }
}
