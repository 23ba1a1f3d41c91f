import path from 'node:path';
import { init as lexerReady } from 'es-module-lexer';
import type { Host, Resolved } from '../../hosts/host';
import { isPackageFile, SCRIPT_FILE } from '../../common/paths';
import { reach } from '../../common/traverse';
import type { Analysis } from '../facts';
import { importKey } from '../facts/imports';
import { forgetLinks } from './exports';
import { lex } from './lexed';
import { Packages } from './packages';
import { STYLESHEET, type Leaf, type Module, type Vertex } from './vertex';

const ASSET =
  /\.(json5?|ya?ml|toml|csv|xml|txt|md|html?|svg|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|mov|pdf|gl(b|tf|sl)|g(raph)?ql|wasm)$/i;
const AS_ASSET = /[?&](raw|url|inline|(shared)?worker)\b/;

function leafKind({ file, query }: Resolved): Leaf['kind'] | undefined {
  if (AS_ASSET.test(query) || ASSET.test(file)) return 'asset';
  if (STYLESHEET.test(file)) return 'stylesheet';
  return SCRIPT_FILE.test(file) && (!query || isPackageFile(file)) ? undefined : 'opaque';
}

/** Reads the files that entries lead to, each once, and keeps them until they change. */
export class ModuleGraph {
  readonly packages: Packages;
  private readonly vertices = new Map<string, Vertex>();
  private readonly resolutions = new Map<string, Promise<Resolved | undefined>>();
  private readonly linked = new Set<Module>();
  private readonly stale = new Set<Module>();
  private pending: Promise<unknown>[] = [];
  private settling: Promise<unknown> = lexerReady;

  constructor(
    readonly host: Host,
    private readonly analyze: (file: string, text: string) => Analysis,
  ) {
    this.packages = new Packages(host, (work) => this.pending.push(work));
  }

  /** A file that is not a known script may be new, or gone, and so change what any request leads to. */
  invalidate(files: Iterable<string>): void {
    for (const file of files) {
      const vertex = this.vertices.get(file);
      const exists = !!vertex && this.host.read(file) !== undefined;
      if (vertex?.kind === 'source') this.stale.add(vertex);
      if (exists) continue;
      this.resolutions.clear();
      this.linked.clear();
    }
  }

  private resolve(request: string, importer: string): Promise<Resolved | undefined> {
    const folder = path.dirname(importer);
    const ask = (key: string): Promise<Resolved | undefined> => {
      let resolution = this.resolutions.get(key);
      if (!resolution) this.resolutions.set(key, (resolution = this.host.resolve(request, importer)));
      return resolution;
    };
    const own = `${folder}\n${request}`;
    // Many folders name one file, each by its own way up. A host hears of a miss from every folder.
    return /^\.\.\/[^!?]*[^!?.]$/.test(request)
      ? ask(path.join(folder, request)).then((found) => found ?? ask(own))
      : ask(own);
  }

  private vertexAt(resolved: Resolved): Vertex {
    const { file, query } = resolved;
    const kind = leafKind(resolved);
    if (!kind && isPackageFile(file)) return this.packages.part(file, '*');
    let vertex = this.vertices.get(file + query);
    if (vertex) return vertex;
    if (kind) vertex = { kind, file, query, size: /\.json$/.test(file) ? (this.host.read(file)?.length ?? 0) : 0 };
    else {
      const sideEffectFree = this.packages.isSideEffectFree(file);
      vertex = {
        kind: 'source',
        file,
        query,
        size: 0,
        text: '',
        sideEffectFree,
        targets: new Map(),
        parts: new Map(),
        lazy: [],
        lazyTargets: new Map(),
      };
      this.stale.add(vertex);
    }
    this.vertices.set(file + query, vertex);
    return vertex;
  }

  private external(request: string): Vertex {
    const vertex = this.vertices.get(`\n${request}`) ?? { kind: 'external', file: request, query: '', size: 0 };
    this.vertices.set(`\n${request}`, vertex);
    return vertex;
  }

  private read(module: Module): void {
    const text = this.host.read(module.file);
    const { facts, failure }: Analysis =
      text === undefined ? { failure: { message: 'the file cannot be read' } } : this.analyze(module.file, text);
    const size = text ? text.length - (text.match(/\r\n/g)?.length ?? 0) : 0;
    Object.assign(module, { text: text ?? '', size, facts, failure });
    this.linked.delete(module);
  }

  private async linkRequest(module: Module, request: string, names: string[]): Promise<Vertex> {
    const resolved = await this.resolve(request, module.file);
    if (!resolved) return this.external(request);
    if (leafKind(resolved) || !isPackageFile(resolved.file)) return this.vertexAt(resolved);
    const parts = (names.length ? names : ['*']).map((name) => {
      const part = this.packages.part(resolved.file, name);
      module.parts.set(importKey(request, name), part);
      return part;
    });
    return parts[0];
  }

  /** Any script below a folder may be loaded. One that is neither relative nor an alias is beyond us. */
  private filesOf(module: Module, folder: string): Vertex[] {
    const aliased = this.host.aliasedFolder?.(folder);
    if (!aliased && !/^[./]/.test(folder)) return [{ kind: 'opaque', file: folder, query: '', size: 0 }];
    const from = folder.startsWith('/') ? this.host.root : path.dirname(module.file);
    return this.host
      .list(aliased ?? path.join(from, folder))
      .filter((file) => /\.([cm]?[jt]sx?|mdx)$/.test(file) && !/\.(d|test|spec|stories)\.\w+$/.test(file))
      .map((file) => this.vertexAt({ file, query: '' }));
  }

  private async link(module: Module): Promise<void> {
    const { facts } = module;
    const lexed = facts ? undefined : lex(module.text);
    const imports =
      facts?.imports ??
      [
        ...(lexed?.imports ?? []),
        ...(lexed?.reexports.values() ?? []),
        ...(lexed?.stars ?? []).map((star) => [star]),
      ].map(([request]) => ({ request, names: [] }));
    module.parts = new Map();
    const { dynamicImports = [] } = facts ?? lexed ?? {};
    const [targets, lazy] = await Promise.all([
      Promise.all(
        imports.map(({ request, names }) =>
          this.linkRequest(
            module,
            request,
            names.map(({ imported }) => imported),
          ),
        ),
      ),
      Promise.all(dynamicImports.map((request) => this.resolve(request, module.file))),
    ]);
    module.targets = new Map(imports.map(({ request }, index) => [request, targets[index]]));
    forgetLinks();
    module.lazyTargets = new Map(
      lazy.flatMap((resolved, index) =>
        resolved && !isPackageFile(resolved.file) ? [[dynamicImports[index], this.vertexAt(resolved)]] : [],
      ),
    );
    module.lazy = [
      ...module.lazyTargets.values(),
      ...(facts?.folders ?? []).flatMap((folder) => this.filesOf(module, folder)),
    ];
  }

  private async walk(roots: Vertex[], followLazy: boolean): Promise<Module[]> {
    const next = (vertex: Vertex): Vertex[] =>
      vertex.kind === 'source' ? [...vertex.targets.values(), ...(followLazy ? vertex.lazy : [])] : [];
    const seen = new Set<Vertex>();
    const visit = (vertex: Vertex): void => {
      if (vertex.kind !== 'source' || seen.has(vertex)) return;
      seen.add(vertex);
      if (this.stale.delete(vertex)) this.read(vertex);
      const linking = this.linked.has(vertex) ? Promise.resolve() : this.link(vertex);
      this.linked.add(vertex);
      this.pending.push(linking.then(() => next(vertex).forEach(visit)));
    };
    roots.forEach(visit);
    while (this.pending.length) await Promise.all(this.pending.splice(0));
    this.packages.settle();
    return reach(roots, next).filter((vertex) => vertex.kind === 'source');
  }

  /** The vertices of these files, and every module of the app's own that they lead to, in a fixed order. */
  load(files: string[], followLazy: boolean): Promise<{ roots: Vertex[]; modules: Module[] }> {
    // One walk at a time, since a walk takes a module that another is still linking for complete.
    const loading = this.settling.then(async () => {
      const roots = files.map((file) => this.vertexAt({ file, query: '' }));
      return { roots, modules: await this.walk(roots, followLazy) };
    });
    this.settling = loading.catch(() => undefined);
    return loading;
  }
}
