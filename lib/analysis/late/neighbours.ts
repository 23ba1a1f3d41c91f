import { addTo, memoize, reach } from '../../common/traverse';
import { because, type Reason } from '../../reasons';
import type { App } from '../app';
import { componentOf, componentOfElement } from '../app/components';
import { placeOf, type Place } from '../app/place';
import type { WhereRendered } from '../app/where-rendered';
import type { Body } from '../facts/body';
import type { Look } from '../facts/looks';
import { ancestorsOf, type Site } from '../facts/sites';
import type { Flow } from '../flow';
import { referentOf } from '../graph/exports';
import { isAnalysed, type Analysed, type Vertex } from '../graph/vertex';
import { hasFocusMark, isCompilersHelper, isInTable } from '../packages';
import { contains } from '../syntax/ast';
import { isChannel } from './channels';
import type { PackageReferent } from './late-code';
import { Looks } from './looks';
import type { Mounting } from './mounting';
import { showsByOwnState } from './own-state';
import { isKitsPart } from './parents';
import { Queries } from './queries';
import { scrollAsItShows } from './scrolling';

/** A package's component is taken to render none of these. */
const LANDMARK = /^(html|head|body|main|header|footer|nav|script|link|meta|style|base|title)$/;

/** The modules whose markup something may hold, and its tags. `*` is a package's component. */
interface Contents {
  modules: Set<Analysed>;
  tags: Set<string>;
}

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
  private readonly app: App;
  private readonly whereRendered: WhereRendered;
  private readonly looks: Looks;
  private readonly queries: Queries;

  constructor(flow: Flow) {
    ({ app: this.app, whereRendered: this.whereRendered } = flow);
    this.looks = new Looks(flow);
    this.queries = new Queries(flow.app);
  }

  private readonly unread = memoize<void, Vertex | undefined>(() =>
    this.app.modules.find((module) => !isAnalysed(module)),
  );

  /** The modules that look for something, by the page that they are on. Those of the shell are on none. */
  private readonly lookers = memoize<void, Map<Analysed | undefined, Analysed[]>>(() => {
    const byPage = new Map<Analysed | undefined, Analysed[]>();
    for (const module of this.app.analysed.filter((one) => this.looks.of(one).length))
      for (const page of this.pagesOf(module) ?? [undefined]) addTo(byPage, page, module);
    return byPage;
  });

  private lookersWith(host: Analysed): Analysed[] {
    const pages = this.pagesOf(host);
    return [
      ...new Set(
        (pages ? [undefined, ...pages] : [...this.lookers().keys()]).flatMap((page) => this.lookers().get(page) ?? []),
      ),
    ];
  }

  private readonly importersOf = (module: Analysed): Analysed[] => this.app.importersOf(module).filter(isAnalysed);

  /** A package, and what it may pass messages through. One that the table knows keeps to itself. */
  private packagesBehind({ part, request }: PackageReferent): string[] {
    if (!part) return [];
    const behind = isInTable(request) ? [] : [...this.app.closureOf(part).packages];
    return [part.packageName, ...behind.filter((name) => !isInTable(name) && !isCompilersHelper(name))];
  }

  /** The modules that call each package, through another package too. */
  private readonly callers = memoize<void, Map<string, Place[]>>(() => {
    const callers = new Map<string, Place[]>();
    for (const module of this.app.analysed) {
      for (const call of module.facts.ties.calls) {
        const referent = referentOf(module, { ...call, members: [] });
        if (referent.kind !== 'package' || !referent.part) continue;
        for (const name of this.packagesBehind(referent)) addTo(callers, name, placeOf(module, call.node));
      }
    }
    return callers;
  });

  private readonly restoresScroll = memoize<void, boolean>(() =>
    this.app.analysed.some(({ facts }) => facts.restoresScroll),
  );

  private readonly above = memoize((module: Analysed) => new Set(reach([module], this.importersOf)));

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
    const users = reach([module], (at) => (at === root ? [] : this.importersOf(at).filter((other) => !outside(other))));
    return this.above(module).has(root) && !users.some((user) => user !== root && this.importersOf(user).some(outside));
  }

  private readonly statedIds = memoize<void, Set<string>>(
    () => new Set(this.app.analysed.flatMap(({ facts }) => [...facts.ties.ids])),
  );

  private mayRender(
    mark: string,
    { host, mounting }: Pick<Absence, 'host'> & { mounting: Contents },
    seeker?: Analysed,
  ): boolean {
    if (isChannel(mark)) return [...mounting.modules].some((module) => this.looks.heardBy(module).has(mark));
    const word = mark.replace(/^[#.[]/, '');
    const ties = [...mounting.modules].map(({ facts }) => facts.ties);
    if (word === mark) return mounting.tags.has(mark) || (mounting.tags.has('*') && !LANDMARK.test(mark));
    if (mark === '#') return ties.some(({ ids, makesIds }) => ids.size || makesIds);
    if (mark.startsWith('[') && mounting.tags.has('*') && !word.startsWith('data-')) return true;
    const isStated = mark.startsWith('#') && this.statedIds().has(word);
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
      ancestorsOf(site).some((ancestor) => {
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

  /** What ties the component to code outside: a node that it looks up, a query, or a package whose messages it would miss. */
  tieTo(absence: Absence): Reason | undefined {
    const { mounting, host } = absence;
    const isOwn = (mark: string): boolean =>
      /^#./.test(mark) && [...mounting.modules].some(({ facts }) => facts.ties.ids.has(mark.slice(1)));
    const isOutside = ({ module, node }: Place): boolean =>
      !isOwnCode(module, node.start, absence) && this.areTogether(module, host) && !this.isInside(module, absence);
    for (const { place, marks } of mounting.lookups) if (!marks.every(isOwn)) mounting.fail(place, 'acts-on-page');
    for (const { place, referent } of mounting.packages)
      if (this.packagesBehind(referent).some((name) => this.callers().get(name)?.some(isOutside)))
        mounting.fail(place, 'misses-events');
    for (const query of mounting.queries)
      if (this.queries.like(query).some(isOutside)) mounting.fail(query, 'refetches');
    return mounting.doubt;
  }

  private seen(looker: Analysed, { what, node, marks }: Look): Reason {
    return because(marks?.some(isChannel) ? 'counted-on' : 'looked-for', {
      code: what,
      where: this.app.where({ module: looker, node }),
    });
  }

  /** What may look for a component that the unsplit app mounts at once. */
  lookFor(absence: Absence): Reason | undefined {
    const unread = this.unread();
    if (unread) return because('unread-looker', { file: this.app.pathOf(unread).slice(1) });
    if (this.restoresScroll()) return because('scroll-restored');
    for (const looker of this.lookersWith(absence.host)) {
      const look = this.looks
        .of(looker)
        .find(
          (one) =>
            !isOwnCode(looker, one.node.start, absence) &&
            (!one.marks || one.marks.some((mark) => this.mayRender(mark, absence, looker))) &&
            (!one.scope || this.mayLieIn(one.scope, absence)) &&
            this.isAround(one, looker, absence),
        );
      if (look && !this.isInside(looker, absence)) return this.seen(looker, look);
    }
    return undefined;
  }

  /** What may look for an element in the commit that shows it. `modules` are those of the components in it. */
  lookAsItShows(host: Analysed, site: Site, modules: Analysed[]): Reason | undefined {
    const holder = ancestorsOf(site).find((ancestor) => isKitsPart(host, ancestor));
    if (holder && [host, ...this.whereRendered.spread(modules)].some(({ text }) => hasFocusMark(text)))
      return because('ancestor-unknown', { name: holder.name });
    const scroll = scrollAsItShows(host.facts.unit, site);
    if (scroll) return this.seen(host, { node: scroll, what: 'scrollIntoView()' });
    const near = this.looks.near(host);
    const isOwnCommit = near.some(({ isAbove }) => isAbove) && showsByOwnState(host.facts.unit, site);
    const looks = [...near, ...this.looks.atAnyTime(host)].filter(
      ({ module, look, isAbove }) =>
        !(isAbove && isOwnCommit) &&
        !modules.includes(module) &&
        !(module === host && contains(site.element?.node ?? site.node, look.node)),
    );
    if (!looks.length) return undefined;
    const inside = this.whereRendered.spread(modules);
    const tags = [...inside].flatMap(({ facts }) => facts.unit.elements.list.map(({ tag }) => tag ?? '*'));
    const elements = host.facts.unit.elements.within(site.element?.node ?? site.node);
    const isMarkup = elements.some(({ props }) => props.has('id') || props.has('className'));
    const mounting = {
      modules: new Set([...inside, ...(isMarkup ? [host] : [])]),
      tags: new Set([...tags, ...elements.map(({ tag }) => tag ?? '*')]),
    };
    const found = looks.find(
      ({ module, look }) =>
        !inside.has(module) &&
        (!look.inside || (module === host && ancestorsOf(site).some(({ props }) => props.has('ref')))) &&
        (!look.marks || look.marks.some((mark) => this.mayRender(mark, { host, mounting }, module))),
    );
    return found && this.seen(found.module, found.look);
  }
}
