import path from 'node:path';
import type { Host } from '../../hosts/host';
import { SCRIPT_FILE, toPosix } from '../../common/paths';
import { memoize } from '../../common/traverse';
import { isBarrel, orderStyles, type Barrel } from './barrels';
import { lex, type Lexed } from './lexed';
import { STYLESHEET, type Leaf, type Part, type Vertex } from './vertex';

interface PackageJson {
  folder: string;
  version?: string;
  sideEffects?: boolean | string[];
  peerDependencies?: Record<string, string>;
  /** As an object, it replaces some of the package's files in a browser. */
  browser?: unknown;
}

interface PackageFile extends Lexed, Pick<Part, 'size' | 'globals' | 'definesElements' | 'definesStyles'> {}

/** A file with this many exports is a set, such as icons, of which each export is an even share. */
const SET_SIZE = 200;
/** The part that holds a file's own code. */
const BODY = '*body*';
const STYLES = '*styles*';

const nameIn = memoize((file: string) => /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(toPosix(file))?.[1] ?? '');

export const packageNameOf = (file: string): string => (file.includes('node_modules') ? nameIn(file) : '');

/** Estimates what each import of a package brings in, shaking barrels as a bundler does. */
export class Packages {
  private readonly parts = new Map<string, Part>();
  private readonly resolutions = new Map<string, Promise<string | undefined>>();
  private readonly barrels = new Map<string, Barrel>();
  private readonly texts = new Map<string, PackageFile | undefined>();

  /** `wait` is given the work that completes a part. */
  constructor(
    private readonly host: Host,
    private readonly wait: (work: Promise<unknown>) => void,
  ) {}

  readonly packageJson: (folder: string) => PackageJson | undefined = memoize((folder) => {
    const text = this.host.read(path.join(folder, 'package.json'));
    if (text === undefined) return path.dirname(folder) === folder ? undefined : this.packageJson(path.dirname(folder));
    try {
      const { version, sideEffects, peerDependencies, browser } = JSON.parse(text) as PackageJson;
      return { folder, version, sideEffects, peerDependencies, browser };
    } catch {
      return { folder };
    }
  });

  isSideEffectFree(file: string): boolean {
    const flag = this.packageJson(path.dirname(file))?.sideEffects;
    if (!Array.isArray(flag)) return flag === false;
    return !flag.some((glob) =>
      String(glob)
        .replace(/^\.\//, '')
        .split(/\*+\/?/)
        .every((piece) => toPosix(file).includes(piece)),
    );
  }

  private load(file: string): PackageFile | undefined {
    if (this.texts.has(file)) return this.texts.get(file);
    const text = this.host.read(file);
    const loaded =
      text === undefined
        ? undefined
        : {
            ...lex(SCRIPT_FILE.test(file) ? text : ''),
            size: text.length,
            globals: Array.from(
              text.matchAll(/\b(?:window|globalThis|self|global)\.([\w$]+)\s*=[^=]/g),
              ([, name]) => name,
            ),
            definesElements: text.includes('customElements.define('),
            definesStyles: /\b_?(withStyles|makeStyles|createUseStyles)(\.default\))?\(/.test(text),
          };
    this.texts.set(file, loaded);
    return loaded;
  }

  private resolve(request: string, importer: string): Promise<string | undefined> {
    const isRelative = request.startsWith('.');
    const key = isRelative
      ? path.join(path.dirname(importer), request)
      : `${toPosix(importer).replace(/(.*\/node_modules\/[^/]+).*/, '$1')}\n${request}`;
    let resolution = this.resolutions.get(key);
    if (!resolution) {
      // Most requests in packages are relative, and a guess is far cheaper than the bundler's resolver.
      const guess =
        isRelative &&
        typeof this.packageJson(path.dirname(importer))?.browser !== 'object' &&
        (STYLESHEET.test(key) ? key : (SCRIPT_FILE.test(key) ? [key] : [`${key}.js`]).find((file) => this.load(file)));
      resolution = guess ? Promise.resolve(guess) : this.host.resolve(request, importer).then((found) => found?.file);
      this.resolutions.set(key, resolution);
    }
    return resolution;
  }

  /** The file behind `export *` that has this name. */
  private async providerOf(file: string, name: string, seen = new Set<string>()): Promise<string | undefined> {
    const loaded = seen.has(file) ? undefined : this.load(file);
    seen.add(file);
    if (loaded?.ownExports.has(name) || loaded?.reexports.has(name)) return file;
    for (const request of loaded?.stars ?? []) {
      const next = await this.resolve(request, file);
      const provider = next && (await this.providerOf(next, name, seen));
      if (provider) return provider;
    }
    return undefined;
  }

  private readonly stylesheet = memoize((file: string): Leaf => ({ kind: 'stylesheet', file, query: '', size: 0 }));

  private async follow(file: string, links: [string, string][]): Promise<Vertex[]> {
    // CommonJS entries choose between two builds at run time.
    const wanted = links.filter(([request]) => !/\.(development|dev)(\.js)?$/.test(request));
    const files = await Promise.all(wanted.map(([request]) => this.resolve(request, file)));
    return files.flatMap((found, index) => {
      if (!found || !(STYLESHEET.test(found) || /\.([cm]?[jt]sx?|json)$/.test(found))) return [];
      return STYLESHEET.test(found) ? this.stylesheet(found) : this.part(found, wanted[index][1]);
    });
  }

  private isListedBarrel(file: string): boolean {
    const isListed = Array.isArray(this.packageJson(path.dirname(file))?.sideEffects) && !this.isSideEffectFree(file);
    const loaded = isListed && !this.host.prebundles && this.load(file);
    return !!loaded && isBarrel(loaded);
  }

  private barrelAt(file: string): Barrel {
    const barrel = this.barrels.get(file) ?? {
      body: this.part(file, BODY),
      styles: this.part(file, STYLES),
      used: new Map(),
    };
    this.barrels.set(file, barrel);
    return barrel;
  }

  /** The barrel runs what it imports for itself, and the members that have effects of their own. */
  private async completeBarrel(body: Part, loaded: PackageFile): Promise<void> {
    const { file } = body;
    const passedOn = new Set([...loaded.stars, ...[...loaded.reexports.values()].map(([request]) => request)]);
    const found = await Promise.all(
      loaded.requests.map(async (request) => {
        const target = await this.resolve(request, file);
        return target && passedOn.has(request) && this.isSideEffectFree(target)
          ? []
          : this.follow(file, [[request, '*']]);
      }),
    );
    loaded.requests.forEach((request, index) => this.noteUse(file, request, found[index]));
    Object.assign(body, { isBarrel: true, size: loaded.ownExports.size ? loaded.size : 0, dependencies: found.flat() });
  }

  private noteUse(file: string, request: string, vertices: Vertex[]): void {
    const { used } = this.barrelAt(file);
    used.set(request, [...(used.get(request) ?? []), ...vertices]);
  }

  private async completeMember(part: Part, name: string, loaded: PackageFile): Promise<void> {
    const { file } = part;
    const { body, styles } = this.barrelAt(file);
    let link = loaded.reexports.get(name);
    for (const request of link || loaded.ownExports.has(name) ? [] : loaded.stars) {
      const target = await this.resolve(request, file);
      if (target && (await this.providerOf(target, name))) link ??= [request, name];
    }
    const members = link ? await this.follow(file, [link]) : [];
    if (link) this.noteUse(file, link[0], members);
    if (link && members[0]?.kind === 'package') part.shortcut = { vertex: members[0], exported: link[1] };
    part.dependencies = [styles, body, ...(link || loaded.ownExports.has(name) ? members : [this.part(file, '*')])];
  }

  /** Once all parts are complete. */
  settle(): void {
    for (const [file, barrel] of this.barrels) orderStyles(barrel, this.load(file) as PackageFile);
  }

  private async complete(part: Part, name: string): Promise<void> {
    const { file } = part;
    const loaded = this.load(file);
    if (!loaded || name === STYLES) return;
    if (name !== '*' && this.isListedBarrel(file))
      return name === BODY ? this.completeBarrel(part, loaded) : this.completeMember(part, name, loaded);
    const reexport = loaded.reexports.get(name);
    if (name === BODY || (loaded.ownExports.has(name) && loaded.ownExports.size >= SET_SIZE)) {
      part.size = Math.ceil(loaded.size / (name === BODY ? 1 : loaded.ownExports.size));
      part.globals = loaded.globals;
      part.definesElements = loaded.definesElements;
      part.definesStyles = loaded.definesStyles;
      part.dependencies = await this.follow(file, loaded.imports);
    } else if (reexport) part.dependencies = await this.follow(file, [reexport]);
    else if (loaded.ownExports.has(name)) part.dependencies = [this.part(file, BODY)];
    else {
      const provider = name === '*' ? undefined : await this.providerOf(file, name);
      const all = [...loaded.reexports.values(), ...loaded.stars.map((request): [string, string] => [request, '*'])];
      part.dependencies = provider
        ? [this.part(provider, name)]
        : [this.part(file, BODY), ...(await this.follow(file, all))];
    }
  }

  /** What importing one name, or `*`, from a package's file needs. It is complete once the work is done. */
  part(file: string, imported: string): Part {
    const name = imported === BODY || this.isSideEffectFree(file) || this.isListedBarrel(file) ? imported : '*';
    const key = `${file}\n${name}`;
    let part = this.parts.get(key);
    if (!part) {
      part = {
        kind: 'package',
        file,
        query: '',
        size: 0,
        packageName: packageNameOf(file),
        dependencies: [],
        globals: [],
        definesElements: false,
        definesStyles: false,
      };
      this.parts.set(key, part);
      const created = part;
      this.wait(Promise.resolve().then(() => this.complete(created, name)));
    }
    return part;
  }
}
