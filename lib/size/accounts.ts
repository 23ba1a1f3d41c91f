import path from 'node:path';
import { Adviser, type Heavy } from '../advice';
import { frameworkOf, WORTH_TELLING } from '../advice/subjects';
import { adviceFor, some, type Cause } from '../reasons/explain-cause';
import type { FirstView } from '../advice/first-view';
import type { OwnImport, Scope } from '../advice/scope';
import type { Weights } from '../advice/weights';
import { packageNameOf } from '../analysis/graph/packages';
import { isPackageFile, projectPath } from '../common/paths';
import { memoize } from '../common/traverse';
import type { Output } from './output';
import type { Content } from './record';

const GLUE = '(bundler and framework)';
const SMALL_FILES = '(small files of the app)';
const MIN_OWN_FILE = 250;
/** Of what could leave, and again of what a view needs. */
const MAX_HEAVY = 5;

const isOwn = (file: string): boolean => path.isAbsolute(file) && !isPackageFile(file);

function addUp(pairs: [string, number][]): Map<string, number> {
  const sums = new Map<string, number>();
  for (const [name, bytes] of pairs) sums.set(name, (sums.get(name) ?? 0) + bytes);
  return new Map([...sums].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)));
}

function heavyFor(name: string, js: number, cause: Cause, chain: string[] = []): Heavy {
  return {
    name,
    kind: 'package',
    js: Math.round(js),
    code: cause.code,
    chain,
    alsoImportedBy: [],
    ...adviceFor(cause),
  };
}

/** Says what a build's scripts hold, and what is heavy in its first views. */
export class Accounts {
  private readonly adviser?: Adviser;

  private readonly importers = new Map<string, string | undefined>();

  constructor(
    private readonly output: Output,
    private readonly root: string,
    scope: Scope | undefined,
  ) {
    this.adviser = scope && new Adviser(scope);
  }

  private readonly planned = memoize<void, Set<string>>(() => new Set(this.output.plannedFiles().map(packageNameOf)));

  private nameOf(file: string): string {
    if (/^phantom-loader:/.test(file) || isPackageFile(file)) return packageNameOf(file) || 'phantom-loader';
    return path.isAbsolute(file) ? projectPath(this.root, file).slice(1) : GLUE;
  }

  private weightsOf(scripts: string[]): Weights {
    return addUp(scripts.flatMap((name) => [...this.output.sharesOf(name)]));
  }

  /** The first view to load a thing names its importer. Gives the packages that this view has from another. */
  noteImporters(view: FirstView): Record<string, string> | undefined {
    const packages = new Set<string>();
    const others: [string, string][] = [];
    for (const vertex of view.importerOf.keys()) {
      const isPackage = vertex.kind === 'package';
      const name = isPackage ? vertex.packageName : view.scope.pathOf(vertex);
      if (isPackage ? packages.has(name) : this.importers.has(name)) continue;
      if (isPackage) packages.add(name);
      const chain = view.chainTo(vertex);
      const at = chain.slice(0, -1).findLastIndex(({ kind }) => kind === 'source');
      const line = at < 0 ? undefined : view.scope.importOf(chain[at], chain[at + 1])?.line;
      const via = at < 0 ? undefined : `${view.scope.pathOf(chain[at])}${line ? `:${line}` : ''}`;
      if (!this.importers.has(name)) this.importers.set(name, via);
      else if (via && via !== this.importers.get(name)) others.push([name, via]);
    }
    return others.length ? Object.fromEntries(others) : undefined;
  }

  contentsOf(script: string): Content[] {
    const own = new Set<string>();
    const named = [...this.output.sharesOf(script)].map(([file, js]): [string, number] => {
      const name = isOwn(file) && js < MIN_OWN_FILE ? SMALL_FILES : this.nameOf(file);
      if (isOwn(file)) own.add(name);
      return [name, js];
    });
    return [...addUp(named)].map(([name, js]) => ({
      name,
      js: Math.round(js),
      via: this.importers.get(name),
      isApp: own.has(name) || undefined,
    }));
  }

  /** The graph does not follow the app's own `import()` of a package, so each is weighed by its scripts. */
  private packageImports({ ownImports }: FirstView): [OwnImport, string[]][] {
    return [...ownImports]
      .filter(({ file }) => file && isPackageFile(file))
      .map((own) => [own, this.output.filesOf(own).filter((name) => this.output.scripts.get(name)?.initial === false)]);
  }

  private loadedAtStart(view: FirstView): Heavy[] {
    const { scope } = view;
    return this.packageImports(view).flatMap(([own, scripts]) => {
      const place = scope.placeOf(own);
      for (const file of this.weightsOf(scripts).keys())
        if (!this.importers.has(this.nameOf(file))) this.importers.set(this.nameOf(file), place);
      const name = packageNameOf(own.file as string);
      const js = scripts.reduce((sum, script) => sum + this.output.gzipOf(script), 0);
      return heavyFor(name, js, { code: 'start-up-import', place }, [place, name]);
    });
  }

  /** Packages in the entry's scripts that no import of this view leads to. */
  private unforeseen(view: FirstView, files: string[]): Heavy[] {
    const imported = new Set([...view.importerOf.keys()].map(({ file }) => packageNameOf(file)));
    const planned = this.planned();
    return files
      .filter((script) => this.output.scripts.get(script)?.initial)
      .flatMap((script) => {
        const shares = addUp([...this.output.sharesOf(script)].map(([file, js]) => [packageNameOf(file), js]));
        const strangers = [...shares].filter(([name]) => name && !imported.has(name) && !frameworkOf(name));
        const gathered = strangers.filter(([name]) => planned.has(name));
        const js = gathered.reduce((sum, [, bytes]) => sum + bytes, 0);
        const holdsApp = [...this.output.sharesOf(script).keys()].some(isOwn);
        return [
          ...(js && !holdsApp
            ? [heavyFor(some(gathered.map(([name]) => name)), js, { code: 'shares-a-script', script })]
            : []),
          ...strangers.flatMap(([name, bytes]) =>
            planned.has(name) ? [] : heavyFor(name, bytes, { code: 'added-by-bundler' }),
          ),
        ];
      });
  }

  /** What could leave comes first, and of each kind the largest. */
  async heavyIn(view: FirstView | undefined, files: string[]): Promise<Heavy[]> {
    if (!view || !this.adviser) return [];
    const apart = new Set(this.packageImports(view).flatMap(([, scripts]) => scripts));
    const found = (await this.adviser.heavyIn(view, this.weightsOf(files.filter((name) => !apart.has(name))))).map(
      ({ name, kind, js, code, chain, alsoImportedBy, reason, remedy, needed }): Heavy => ({
        name,
        kind,
        js,
        code,
        chain,
        alsoImportedBy,
        reason,
        remedy,
        needed,
      }),
    );
    const all = [...found, ...this.loadedAtStart(view), ...this.unforeseen(view, files)]
      .filter(({ js, code }) => js >= WORTH_TELLING && code !== 'framework')
      .sort((a, b) => b.js - a.js);
    return [false, true].flatMap((needed) => all.filter((one) => one.needed === needed).slice(0, MAX_HEAVY));
  }
}
