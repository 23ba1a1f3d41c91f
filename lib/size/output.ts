import path from 'node:path';
import { gzipSync } from 'node:zlib';
import type { OwnImport } from '../advice/scope';
import { packageNameOf } from '../analysis/graph/packages';
import type { App } from '../analysis/app';
import { memoize, reach } from '../common/traverse';
import { TANSTACK_PART } from '../frameworks/tanstack-start';
import type { Emitted } from '../output/emitted';
import type { EmittedScript, ScriptGroup } from '../output/scripts';
import { attribute, wordsOf, type Candidate } from './attribute';

/** A module's file, without its query. */
export const fileOf = (id: string): string => path.normalize(id.split('?')[0] || '.');

const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** A build's scripts: what each weighs, what it holds, and which load together. */
export class Output {
  readonly scripts: Map<string, EmittedScript>;
  readonly groups: ScriptGroup[];

  constructor(
    emitted: Emitted,
    private readonly app: App | undefined,
  ) {
    this.scripts = new Map(emitted.scripts().map((script) => [script.name, script]));
    this.groups = emitted.scriptGroups();
  }

  readonly gzipOf = memoize((name: string) => gzipSync(this.scripts.get(name)?.content ?? '').length);

  /** Every file that the plan has come across, the packages' included. */
  readonly plannedFiles = memoize<void, string[]>(() => {
    const { app } = this;
    const direct = app?.modules.flatMap((module) => [module, ...module.targets.values(), ...module.parts.values()]);
    const all = reach(direct ?? [], (one) => (one.kind === 'package' ? one.dependencies : []));
    return [...new Set(all.filter(({ size }) => size).map(({ file }) => file))].sort();
  });

  private readonly planned = memoize<void, Candidate[]>(() =>
    this.plannedFiles().map((file) => ({ file, words: wordsOf(this.app?.graph.host.read(file) ?? '') })),
  );

  /** Gzipped bytes, by file. What is the bundler's own is under the empty name. */
  readonly sharesOf = memoize((name: string): Map<string, number> => {
    const { content, modules, isOpaque } = this.scripts.get(name) as EmittedScript;
    const listed = (): Candidate[] =>
      modules
        .filter(({ size }) => size)
        .map(({ file, text }) => ({ file: fileOf(file), words: wordsOf(text?.() ?? '') }))
        .sort((a, b) => a.words.size - b.words.size || (a.file < b.file ? -1 : 1));
    return attribute(Buffer.from(content), this.gzipOf(name), isOpaque ? this.planned() : listed(), !isOpaque);
  });

  /** With their queries. */
  readonly modulesOf = memoize((name: string): Set<string> => {
    const script = this.scripts.get(name);
    const found = script?.isOpaque ? [...this.sharesOf(name).keys()] : [];
    return new Set([...found, ...(script?.modules ?? []).map(({ file }) => path.normalize(file))]);
  });

  private readonly allModules = memoize<void, string[]>(() =>
    [...new Set([...this.scripts.keys()].flatMap((name) => [...this.modulesOf(name)]))].sort(),
  );

  /** The smallest group on demand that holds such a module. */
  groupWith(holds: (id: string) => boolean): string[] {
    const weight = ({ files }: ScriptGroup): number =>
      files.reduce((sum, name) => sum + (this.scripts.get(name)?.content.length ?? 0), 0);
    const lazy = this.groups.filter(({ entry }) => entry === undefined).sort((a, b) => weight(a) - weight(b));
    const group =
      lazy.find(({ target }) => target && holds(path.normalize(target))) ??
      lazy.find(({ files }) =>
        files.some((name) => !this.scripts.get(name)?.initial && [...this.modulesOf(name)].some(holds)),
      );
    return group?.files ?? [];
  }

  /** A request such as `./locales/${language}.json` is taken to ask for English, or else for the first file. */
  private guessFor({ node }: OwnImport): string[] {
    const source = 'source' in node ? node.source : undefined;
    if (source?.type !== 'TemplateLiteral') return [];
    const pieces = source.quasis.map(({ value }) => value.raw);
    const ending = pieces
      .map(escape)
      .join('([^/]+)')
      .replace(/^((\\\.)+|[@~])(\/\\\.\\\.)*\//, '/');
    const pattern = new RegExp(`${ending}(\\.\\w+)?$`);
    const matches = this.allModules().flatMap((id) => {
      const match = pieces[0].includes('/') && pattern.exec(id.replaceAll('\\', '/'));
      return match ? { id, isEnglish: match.slice(1).some((part) => /^en([-_]US)?(\.|$)/i.test(part ?? '')) } : [];
    });
    const english = matches.filter(({ isEnglish }) => isEnglish);
    return (english.length ? english : matches.slice(0, 1)).flatMap(({ id }) => this.groupWith((one) => one === id));
  }

  /** What one of the app's own `import()` calls fetches. Nothing if production has dropped it. */
  readonly filesOf = memoize((own: OwnImport): string[] => {
    const { module, request, file } = own;
    if (request === undefined) return this.guessFor(own);
    const named = this.groups.filter(({ origins }) => origins?.includes(`${module.file}\n${request}`));
    if (named.length || !file || this.groups.some(({ origins }) => origins)) return named[0]?.files ?? [];
    const exact = this.groupWith((id) => id === path.normalize(file));
    // A barrel leaves no code of its own.
    const inner = own.targets.flatMap((target) => (target.kind === 'source' ? [...target.targets.values()] : []));
    const [name, passedOn] = [packageNameOf(file), inner.length === 1 ? inner[0].file : undefined];
    return exact.length ? exact : this.groupWith((id) => (name ? packageNameOf(id) === name : id === passedOn));
  });

  /** The parts that TanStack Router's plugin has split from a route's file, and that show the route. */
  readonly partsOf = memoize((file: string): string[] =>
    this.allModules()
      .filter((id) => id.startsWith(`${file}?`) && TANSTACK_PART.test(id.slice(file.length)))
      .flatMap((id) => this.groupWith((one) => one === id)),
  );
}
