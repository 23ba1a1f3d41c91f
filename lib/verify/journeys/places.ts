import type { Split } from '../../observed/trial';
import type { Built } from '../builds/builder';

/** Links that differ only in their last part lead to one kind of page, as a list's items do. */
const MAX_SIBLINGS = 3;
const FILE = /\.(?!html?$)[a-z]\w{1,4}$/i;

export const matches = ({ urlPattern }: Split, url: string): boolean =>
  !!urlPattern && RegExp(urlPattern, 'i').test(url);

/** A URL without a fragment that only scrolls. */
export const pageOf = (url: string): string => url.replace(/#(?![/!]).*/, '');

/** The URLs to visit, in the order in which they are found. */
export class Places {
  readonly urls: string[] = [];
  /** Links that were left out, as more of a kind. */
  readonly skipped = new Set<string>();
  private readonly siblings = new Map<string, number>();
  private readonly routes: Split[];
  private readonly base: string;
  /** The router keeps its path in the fragment. */
  private readonly isHash: boolean;

  constructor(
    given: string[],
    private readonly built: Built,
  ) {
    const { splits, paths = [], base } = built;
    this.base = base;
    this.routes = splits.filter(({ kind }) => kind === 'route');
    const isInFragment = (route: Split, rest: string): boolean =>
      matches(route, `${base}#/${rest}`) && !matches(route, base + rest) && !matches(route, `/${rest}`);
    this.isHash = this.routes.some((route) =>
      route.paths?.some((path) => isInFragment(route, path.replace(/^\//, ''))),
    );
    for (const url of [...given, base]) this.add(url);
    for (const path of paths.filter((one) => !/[:$([]/.test(one))) {
      const route = this.routes.find((one) => one.paths?.includes(path)) ?? this.routes[0];
      this.addPath(route, path.replace(/\/?\*.*/, ''));
    }
  }

  private add(url: string): void {
    if (!this.urls.includes(url)) this.urls.push(url);
  }

  /** A route's path may lie under the app's base, or hold it. Its pattern tells which. */
  private addPath(route: Split | undefined, path: string): void {
    const rest = path.replace(/^\//, '');
    if (this.isHash && rest) return this.add(`${this.base}#/${rest}`);
    const forms = [this.base + rest, `/${rest}`];
    this.add(forms.find((url) => route && matches(route, url)) ?? (path.startsWith(this.base) ? path : forms[0]));
  }

  private isUnvisited(route: Split): boolean {
    return !this.urls.some((url) => matches(route, url.replace(/\?[^#]*/, '')));
  }

  /** The bytes that a visit may verify. The splits inside pages could be anywhere, and most likely are on the first. */
  weigh(url: string, isOpen: (split: Split) => boolean): number {
    const { splits, weigh } = this.built;
    const inPage = url === this.urls[0] ? splits.filter((split) => split.kind !== 'route' && isOpen(split)) : [];
    const routes = this.routes.filter((route) => isOpen(route) && matches(route, url.replace(/\?[^#]*/, '')));
    return weigh(routes) + Math.max(0, ...inPage.map((split) => weigh([split])));
  }

  addLink(link: URL): void {
    const url = pageOf(link.pathname + link.hash);
    if (this.urls.includes(url) || FILE.test(link.pathname) || !link.pathname.startsWith(this.base)) return;
    const parent = url.replace(/[^/]+\/?$/, '').replace(/\d+/g, '0');
    const count = this.siblings.get(parent) ?? 0;
    const isNewRoute = this.routes.some((route) => matches(route, url) && this.isUnvisited(route));
    if (count >= MAX_SIBLINGS && parent !== this.base && !isNewRoute) return void this.skipped.add(url);
    this.siblings.set(parent, count + 1);
    this.add(url);
  }

  /** For routes with parameters that no link has named: a guess. */
  addGuesses(): void {
    for (const route of this.routes) {
      const [path] = route.paths ?? [];
      if (path && this.isUnvisited(route)) this.addPath(route, path.replace(/[:$]\w+(\(.*?\))?[?*+]?|\*/g, '1'));
    }
  }
}
