import { memoize, reach } from '../../common/traverse';
import type { App } from '../app';
import { componentOf, componentOfElement } from '../app/components';
import type { Links } from '../app/links';
import { placeAt } from '../app/place';
import type { WhereRendered } from '../app/where-rendered';
import type { Body } from '../facts/body';
import { NODE_LOOKUPS } from '../facts/functions/vocabulary';
import type { Look } from '../facts/looks';
import type { Site } from '../facts/sites';
import { pathsTo, type Wait } from '../flow/waits';
import { referentOf } from '../graph/exports';
import { isAnalysed, type Analysed, type Vertex } from '../graph/vertex';
import { looksForNothing } from '../packages/understood';
import { accessFrom, calleeName, dottedName, isCall } from '../syntax/ast';
import type { Mounting } from './mounting';

/** A package's component is taken to render none of these. */
const LANDMARK = /^(html|head|body|main|header|footer|nav|script|link|meta|style|base|title)$/;

/** What would be missing from the page for a while. */
export interface Absence {
  host: Analysed;
  sites: Site[];
  mounting: Mounting;
  /** The module that declares it, if that is another of the app's own. */
  root?: Analysed;
  /** If the host declares it: whether an offset there lies in its own code. */
  owns?: (at: number) => boolean;
}

const isOwnCode = (module: Analysed, at: number, { host, owns }: Absence): boolean => module === host && !!owns?.(at);

/** Shows that nothing which runs without a late component looks for it. */
export class Neighbours {
  constructor(
    private readonly app: App,
    private readonly links: Links,
    private readonly whereRendered: WhereRendered,
  ) {}

  /** A module's own looks, and those of the packages that it calls or renders. */
  private readonly looksOf = memoize((module: Analysed): Look[] => {
    const { ties, sites } = module.facts;
    const uses = [...ties.calls, ...sites.map(({ local, at }) => ({ local, at, members: [], isRendered: true }))];
    const inPackages = uses.flatMap((use): Look[] => {
      const referent = referentOf(module, use);
      if (referent.kind !== 'package' || looksForNothing(referent.request, referent.name)) return [];
      const what = [use.local, ...use.members].join('.');
      if (!referent.part) return 'isRendered' in use ? [] : [{ at: use.at, what }];
      const { finds, findsInNodes } = this.app.packageText.reachOf(referent.part);
      // A component searches its own nodes, and a function those that it is given, or else the document.
      const marks = [...finds, ...('isRendered' in use || isGivenNode(module, use.at) ? [] : findsInNodes)];
      return marks.length ? [{ at: use.at, what, marks: marks.includes('*') ? undefined : marks }] : [];
    });
    return [...ties.looks, ...inPackages];
  });

  private readonly unread = memoize<void, Vertex | undefined>(() =>
    this.app.modules.find((module) => !isAnalysed(module)),
  );

  private readonly lookers = memoize<void, Analysed[]>(() =>
    this.app.analysed.filter((module) => this.looksOf(module).length),
  );

  readonly packagesUseStorage = memoize<void, boolean>(() =>
    this.app.analysed.some(({ parts }) =>
      [...parts.values()].some((part) => this.app.packageText.reachOf(part).usesStorage),
    ),
  );

  private readonly importers = memoize<void, Map<Vertex, Analysed[]>>(() => {
    const importers = new Map<Vertex, Analysed[]>();
    for (const module of this.app.analysed) {
      for (const target of [...module.targets.values(), ...module.lazy])
        if (!importers.get(target)?.push(module)) importers.set(target, [module]);
    }
    return importers;
  });

  private readonly above = memoize(
    (module: Analysed) => new Set(reach([module], (at) => this.importers().get(at) ?? [])),
  );

  /** The pages of routes that lead to a module. The shell is on every page. */
  private readonly pagesOf = memoize((module: Analysed): Analysed[] | undefined =>
    this.whereRendered.shell().has(module)
      ? undefined
      : [...this.above(module)].filter((other) => this.whereRendered.routePages.has(other)),
  );

  /** Some URL may show both. */
  private areTogether(a: Analysed, b: Analysed): boolean {
    const [ofA, ofB] = [this.pagesOf(a), this.pagesOf(b)];
    return !ofA || !ofB || ofA.some((page) => ofB.includes(page));
  }

  /** The component's own code, unless the rest of the page uses it too. */
  private isInside(module: Analysed, { host, mounting, root }: Absence): boolean {
    if (!root || module === host) return false;
    if (module === root) return true;
    const outside = (other: Analysed): boolean =>
      !mounting.modules.has(other) && this.areTogether(other, host) && !!other.facts.values.size;
    const users = reach([module], (at) =>
      at === root ? [] : (this.importers().get(at) ?? []).filter((other) => !outside(other)),
    );
    return (
      this.above(module).has(root) && !users.some((user) => user !== root && this.importers().get(user)?.some(outside))
    );
  }

  private mayRender(mark: string, { host, mounting }: Absence, seeker?: Analysed): boolean {
    const word = mark.replace(/^[#.[]/, '');
    const ties = [...mounting.modules].map(({ facts }) => facts.ties);
    if (word === mark) return mounting.tags.has(mark) || (mounting.tags.has('*') && !LANDMARK.test(mark));
    if (mark === '#') return ties.some(({ ids, makesIds }) => ids.size || makesIds);
    if (mark.startsWith('[') && mounting.tags.has('*') && !word.startsWith('data-')) return true;
    const isStated = mark.startsWith('#') && this.app.analysed.some(({ facts }) => facts.ties.ids.has(word));
    if (mark.startsWith('#')) {
      if (ties.some(({ ids }) => ids.has(word))) return true;
      if (!ties.some(({ makesIds }) => makesIds) && !mounting.tags.has('*')) return false;
    }
    // A name may be put together from words of the component's, or of the file that gives it its props.
    const words = [...ties, ...(host === seeker && isStated ? [] : [host.facts.ties])];
    const starts = (known: string): boolean => /[-_]$/.test(known) && known.length > 2 && word.startsWith(known);
    return words.some((own) => own.words.has(word) || [...own.words].some(starts));
  }

  /** Some element with this mark may hold the component, or be a part of it. */
  private mayLieIn(scope: string, absence: Absence): boolean {
    const word = scope.replace(/^[#.]/, '');
    const bodiesOf = (module: Analysed): Body[] => [...module.facts.values.values()].flatMap(({ body }) => body ?? []);
    const renderers = this.app.analysed.filter((module) =>
      word === scope
        ? bodiesOf(module).some(({ tags }) => tags.includes(word))
        : module.facts.ties.words.has(word) && bodiesOf(module).length,
    );
    const wraps = (module: Analysed): boolean =>
      bodiesOf(module).some(({ layout, children }) => layout || children.parents.length);
    // A mark that no component renders is the page's own, and holds everything.
    return (
      !renderers.length ||
      this.mayRender(scope, absence) ||
      renderers.some((module) => wraps(module) || this.above(absence.host).has(module))
    );
  }

  private isAround({ inside }: Look, looker: Analysed, { host, sites, owns }: Absence): boolean {
    if (!inside || owns) return true;
    const holds = (modules: Analysed[]): boolean => this.whereRendered.spread(modules).has(host);
    const own = (module: Analysed, local: string): Analysed[] => {
      const component = componentOf(module, { local, members: [] });
      return component.kind === 'own' ? [component.module] : [];
    };
    if (inside.routes && !this.whereRendered.shell().has(host)) return true;
    if (looker === host && inside.refs.some(({ local }) => local === sites[0].local)) return true;
    if (holds(inside.refs.flatMap(({ local }) => own(looker, local)).filter((module) => module !== looker)))
      return true;
    const isWrapped = (module: Analysed, site: Site): boolean =>
      !!site.ancestors?.some((ancestor) => {
        const wrapper = componentOfElement(module, ancestor);
        return (
          wrapper.kind === 'own' &&
          (wrapper.module === looker || this.whereRendered.spread([wrapper.module]).has(looker))
        );
      });
    return (
      inside.children &&
      [...this.above(looker)].some((module) =>
        module.facts.sites.some(
          (site) => isWrapped(module, site) && (sites.includes(site) || holds(own(module, site.local))),
        ),
      )
    );
  }

  private readonly pathsToLook = memoize((look: Look & { module: Analysed }) =>
    pathsTo(this.links, [placeAt(look.module, look.at)], { host: look.module, eventsOnly: true }),
  );

  private readonly located = memoize((module: Analysed) => this.looksOf(module).map((look) => ({ ...look, module })));

  /** What ties the component to code outside: a node that it looks up, or a package whose messages it would miss. */
  tieTo(absence: Absence): string | undefined {
    const { mounting } = absence;
    const isOwn = (mark: string): boolean =>
      /^#./.test(mark) && [...mounting.modules].some(({ facts }) => facts.ties.ids.has(mark.slice(1)));
    for (const { place, marks } of mounting.lookups)
      if (!marks.every(isOwn)) mounting.fail(place, 'may find a node that is not its own');
    for (const { place, referent } of mounting.packages) {
      const isSame = (module: Analysed, local: string): boolean => {
        const other = referentOf(module, { local, members: [] });
        return other.kind === 'package' && other.part?.packageName === referent.part?.packageName;
      };
      const caller = this.app.analysed.find(
        (module) =>
          module.facts.ties.calls.some(({ local, at }) => isSame(module, local) && !isOwnCode(module, at, absence)) &&
          this.areTogether(module, absence.host) &&
          !this.isInside(module, absence),
      );
      if (caller) mounting.fail(place, `is of a package that ${this.app.pathOf(caller).slice(1)} calls too`);
    }
    return mounting.doubt;
  }

  /** What may look for the component, or else the events that must wait for the page's sections. */
  looksFor(absence: Absence, canHold: boolean): string | Wait[] {
    const { host } = absence;
    const unread = this.unread();
    if (unread) return `${this.app.pathOf(unread).slice(1)} cannot be read, and may look for it`;
    const waits: Wait[] = [];
    for (const looker of this.lookers().filter((module) => this.areTogether(module, host))) {
      const looks = this.located(looker).filter(
        (look) =>
          !isOwnCode(looker, look.at, absence) &&
          (!look.marks || look.marks.some((mark) => this.mayRender(mark, absence, looker))) &&
          (!look.scope || this.mayLieIn(look.scope, absence)) &&
          this.isAround(look, looker, absence),
      );
      if (!looks.length || this.isInside(looker, absence)) continue;
      for (const look of looks) {
        const paths = this.pathsToLook(look);
        if (paths.unheld || !canHold) return `\`${look.what}\` in ${this.app.pathOf(looker).slice(1)} may look for it`;
        waits.push(...paths.waits);
      }
    }
    return waits;
  }
}

/** The call that starts at this offset is first given a ref's node, or one that was looked up. */
function isGivenNode(module: Analysed, at: number): boolean {
  const { unit, node } = placeAt(module, at);
  const call = accessFrom(node).top.parent;
  const given = isCall(call) && call.arguments[0] && unit.valueOf(call.arguments[0]);
  return !!given && (/\.current$/.test(dottedName(given)) || NODE_LOOKUPS.has(calleeName(given)));
}
