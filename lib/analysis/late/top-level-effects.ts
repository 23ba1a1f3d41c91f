import { addTo, memoize } from '../../common/traverse';
import { matchesFile } from '../../options';
import { because, type Reason } from '../../reasons';
import type { App } from '../app';
import type { Links } from '../app/links';
import { byPlace, placeOf, runnerOf, valueNamed, type Place } from '../app/place';
import type { EarlyUse, Evaluation } from '../facts/evaluation';
import type { Patch } from '../facts/top-level';
import { usesOf } from '../flow/forward';
import { importOf, referentOf, type Referent } from '../graph/exports';
import { isAnalysed, type Analysed, type Module, type Vertex } from '../graph/vertex';
import { clientOf, isPurePackage, isReact, kitOf, onlyMakesValue, pureOf } from '../packages';
import type { Client } from '../packages/entry';
import { MUTATING_METHODS, PURE_METHODS } from '../packages/platform';
import { accessFrom, isWritten } from '../syntax/ast';
import { excerpt } from '../syntax/source';
import type { PackageReferent } from './late-code';
import { PackageTies } from './package-plugins';
import type { LiftedSetup } from './package-setups';

/** A call that reaches more functions than this is taken to have an effect. */
const MAX_CALLS = 200;

/** Knows which modules must be evaluated on time, and why. */
export class Effects {
  readonly ties: PackageTies;

  private readonly app: App;

  constructor(
    private readonly links: Links,
    readonly lifted: LiftedSetup[],
  ) {
    this.app = links.app;
    this.ties = new PackageTies(
      this.app,
      (module, start) => this.isLifted(module, start),
      (module, global) => !!this.pinOfSource(module, ({ request }) => request === `window.${global}`),
    );
  }

  /** This position lies in a statement that travels with its package. */
  isLifted(module: Vertex, at: number): boolean {
    return this.lifted.some(
      (setup) => setup.module === module && setup.statements.some(({ start, end }) => start <= at && at < end),
    );
  }

  /** A property of a package's object, such as `i18n.language`, that the package assigns. */
  private readsWhatChanges(referent: Referent): boolean {
    if (referent.kind !== 'package' && referent.kind !== 'value') return false;
    const maker = referent.kind === 'value' && referent.value.madeBy;
    const owner = maker ? referentOf(referent.module, maker) : referent;
    const property = referent.members.at(-1);
    if (owner.kind !== 'package' || !owner.part || !property || kitOf(owner.request) || isPurePackage(owner.request))
      return false;
    return this.app.packageText.assigns(owner.part, property);
  }

  /** Where the app changes each package's defaults. */
  private readonly reconfigurations = memoize<void, Map<string, Place[]>>(() => {
    const places = new Map<string, Place[]>();
    for (const module of this.app.analysed) {
      for (const use of [...module.facts.ties.changes, ...module.facts.ties.calls]) {
        const referent = referentOf(module, use);
        if (referent.kind !== 'package' || !referent.part) continue;
        const last = referent.members.at(-1) ?? referent.name;
        const isChange =
          isWritten(accessFrom(use.node).top) ||
          (pureOf(referent.request)?.configures?.includes(last) && last !== 'extend');
        if (isChange) addTo(places, referent.part.packageName, placeOf(module, use.node));
      }
    }
    return places;
  });

  /** A function or a later module changes the package's defaults, so this module would find others if it came late. */
  private isReconfiguredAfter(module: Analysed, packageName: string): boolean {
    const places = this.reconfigurations().get(packageName) ?? [];
    // A setup is lifted only where nothing uses its package before it, or it repeats an earlier one.
    return places.some(
      ({ module: changer, node }) =>
        runnerOf(node) || !(this.app.order.finishesBefore(changer, module) || this.isLifted(changer, node.start)),
    );
  }

  /** Every user of a package that finds its client by itself imports the module that makes the client. */
  private readonly servesAllUsers = memoize((module: Analysed): boolean => {
    const clients = module.facts.imports
      .flatMap(({ request }) => clientOf(request) ?? [])
      .filter(({ isShared }) => isShared);
    const isUser = ({ facts }: Analysed): boolean =>
      facts.imports.some(({ request }) => clients.includes(clientOf(request) as Client));
    return (
      this.app.isComplete() &&
      this.app.analysed.filter(isUser).every((user) => user === module || this.app.importersOf(module).includes(user))
    );
  });

  private packageHasEffect(module: Analysed, referent: PackageReferent, use: EarlyUse): boolean {
    const { request, name, members, part } = referent;
    const path = [name, ...members];
    if (part && this.isReconfiguredAfter(module, part.packageName)) return true;
    if (!use.called) return false;
    const { unsteady = [], counts = [] } = pureOf(request) ?? {};
    const isItself = !members.length && importOf(module, use.local)?.name.imported === 'default';
    if (
      isItself
        ? unsteady.includes('default') && use.isGivenNothing
        : [...unsteady, ...counts].includes(path[path.length - 1])
    )
      return true;
    const client = clientOf(request);
    if (client?.isShared && !this.servesAllUsers(module)) return true;
    // What it reads from storage now may be gone later.
    if (
      part &&
      !(client || kitOf(request) || pureOf(request) || isReact(request)) &&
      this.app.packageText.reachOf(part).usesStorage
    )
      return true;
    return (
      !onlyMakesValue(request, path, use.constructed) ||
      !use.onResult.every((method) => onlyMakesValue(request, [method], false)) ||
      (use.isGivenEffect && !pureOf(request))
    );
  }

  /** It makes a client that takes a session from the URL. */
  readonly readsUrl = memoize(
    (vertex: Vertex): boolean =>
      isAnalysed(vertex) &&
      vertex.facts.topLevel.uses.some((use) => {
        const referent = use.called ? referentOf(vertex, use) : undefined;
        return referent?.kind === 'package' && clientOf(referent.request)?.readsUrl;
      }),
  );

  /** Its reads of the clock are given the time at which the app opened, which is when the unsplit app runs it. */
  readsStartTime(module: Analysed): boolean {
    const { app } = this;
    return (
      app.whole &&
      !app.frozenBecause(module) &&
      !module.facts.server.exports.length &&
      app.order.runs.some(({ started }) => started.has(module))
    );
  }

  /** Some function changes a list under another name, such as a prop's. */
  private readonly isChangedElsewhere = byPlace(
    (list: Place): boolean =>
      list.node.type === 'ArrayExpression' &&
      [...MUTATING_METHODS]
        .filter((method) => method in Array.prototype)
        .some((method) =>
          usesOf(this.links, list, [method]).some(({ kind, place }) => kind === 'called' && runnerOf(place.node)),
        ),
  );

  private hasEffect(module: Analysed, use: EarlyUse, open: Set<Evaluation>): boolean {
    const referent = referentOf(module, use);
    if (!use.called && this.readsWhatChanges(referent)) return true;
    if (referent.kind === 'package') return this.packageHasEffect(module, referent, use);
    if (referent.kind !== 'value') return use.called && !PURE_METHODS.has(use.members.at(-1) ?? '');
    const { value, members, name } = referent;
    const made = members.length ? valueNamed(referent.module, name) : undefined;
    if (this.app.isMutable(value) || (made && this.isChangedElsewhere(made))) return true;
    if (!use.called) return false;
    if (members.length || !value.onCall) {
      const maker = value.madeBy && referentOf(referent.module, value.madeBy);
      if (maker?.kind !== 'package') return !PURE_METHODS.has(members.at(-1) ?? '');
      // A call on an object that other modules share is an effect, also when its result is assigned.
      return members.length
        ? !(
            PURE_METHODS.has(members[members.length - 1]) ||
            (pureOf(maker.request) && onlyMakesValue(maker.request, members.slice(-1), false))
          )
        : !onlyMakesValue(maker.request, [name], false);
    }
    if (open.has(value.onCall)) return false;
    if (open.size >= MAX_CALLS) return true;
    open.add(value.onCall);
    return !!value.onCall.effect || value.onCall.uses.some((inner) => this.hasEffect(referent.module, inner, open));
  }

  /** One member of the cycle reads another while it is evaluated, so it matters where the cycle is entered. */
  private readonly isFragile = memoize((cycle: Set<Vertex>) =>
    [...cycle]
      .filter(isAnalysed)
      .some((module) =>
        module.facts.topLevel.uses.some(
          ({ local, at }) =>
            cycle.has(module.targets.get(importOf(module, local)?.fact.request ?? '') as Vertex) &&
            !module.facts.sites.some((site) => site.at === at && site.route !== undefined),
        ),
      ),
  );

  isInFragileCycle(vertex: Vertex): boolean {
    const cycle = this.app.order.cycles.get(vertex);
    return !!cycle && this.isFragile(cycle);
  }

  /** A cycle with one way in is evaluated in the same order whenever that is. */
  private readonly hasOneWayIn = memoize(
    (cycle: Set<Vertex>) => this.app.whole && [...cycle].filter((member) => this.waysIn().has(member)).length === 1,
  );

  /** The members of cycles that something outside their cycle leads to. */
  private readonly waysIn = memoize<void, Set<Vertex>>(() => {
    const { modules, order, entries } = this.app;
    const across = modules.flatMap((module) =>
      order
        .linksOf(module)
        .map(({ to }) => to)
        .filter((to) => !order.cycles.get(module)?.has(to)),
    );
    return new Set(
      [...entries.flat(), ...across, ...modules.flatMap(({ lazy }) => lazy)].filter((vertex) =>
        order.cycles.has(vertex),
      ),
    );
  });

  private pinOfSource(module: Module, movesAlong: (patch: Patch) => boolean): Reason | undefined {
    const exclusion = this.app.exclusionOf(module);
    if (exclusion) return exclusion;
    if (!isAnalysed(module)) return because('unreadable', { why: 'it could not be analysed' });
    if (module.facts.server.boundary === 'reference') return undefined;
    if (this.app.client.hasDoubtfulImports(module)) return because('server-import');
    const cycle = this.app.order.cycles.get(module);
    if (cycle && this.isFragile(cycle) && !this.hasOneWayIn(cycle)) return because('fragile-cycle');
    const { topLevel, imports } = module.facts;
    const beyond = imports.find(
      ({ request }) => module.targets.get(request)?.kind === 'external' && /^\.|!/.test(request),
    );
    if (beyond) return because('opaque', { what: `its import of '${beyond.request}'` });
    if (matchesFile(this.app.options.assumePure, module.file, this.app.graph.host.root)) return undefined;
    if (module.facts.hasEagerGlob) return because('opaque', { what: 'its eager `import.meta.glob`' });
    const use = topLevel.uses.find((candidate) => this.hasEffect(module, candidate, new Set()));
    const [clock] = this.readsStartTime(module) ? [] : topLevel.clocks;
    const global = topLevel.globals.find((name) => this.ties.isChanged(name));
    const effect =
      topLevel.effect ??
      (clock && { what: excerpt(module.facts.unit, clock), line: module.facts.unit.lineOf(clock) }) ??
      (global ? { what: global, line: 1 } : undefined) ??
      topLevel.patches.find((patch) => !this.isLifted(module, patch.start) && !movesAlong(patch)) ??
      (use && { what: [use.local, ...use.members].join('.') + (use.called ? '()' : ''), line: use.line });
    return (
      effect && because('top-level-effect', { line: effect.line, code: effect.what, file: this.app.pathOf(module) })
    );
  }

  /** Why a module may not be evaluated later than it is in the unsplit app. */
  readonly pinOf = memoize((vertex: Vertex): Reason | undefined => {
    if (vertex.kind === 'asset') return undefined;
    if (vertex.kind === 'stylesheet') return because('stylesheet');
    if (vertex.kind === 'source') return this.pinOfSource(vertex, ({ start }) => this.ties.movesAlong(vertex, start));
    if (matchesFile(this.app.options.assumePure, vertex.file, this.app.graph.host.root)) return undefined;
    if (vertex.kind !== 'package') return because('opaque', { what: 'it' });
    const { parts } = this.app.closureOf(vertex);
    return (
      this.app.exclusionOf(vertex) ??
      this.ties.pinOf(vertex) ??
      (parts.some((part) => part.definesElements) ? because('custom-elements') : undefined)
    );
  });
}
