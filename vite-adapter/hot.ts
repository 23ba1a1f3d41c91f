import path from 'node:path';
import { analyzeOnce } from '../lib/analysis/facts/cache';
import { virtualIdOf } from '../lib/common/ids';
import { SCRIPT_FILE, toPosix } from '../lib/common/paths';
import { reach } from '../lib/common/traverse';
import type { ViteSession } from './session';
import type { EnvironmentModuleGraph, EnvironmentModuleNode, ModuleNode, ViteDevServer } from './vite-types';

const isVirtual = ({ id }: { id: string | null }): boolean => !!virtualIdOf(id ?? '');

/** Keeps the dev server's modules in step with the plan. */
export class HotUpdates {
  constructor(
    private readonly session: ViteSession,
    private readonly server: ViteDevServer,
  ) {}

  /** Since Vite 6, `server.moduleGraph` is a view that mixes the client's modules with the server's. */
  private get graph(): EnvironmentModuleGraph {
    return this.server.environments?.client.moduleGraph ?? this.server.moduleGraph;
  }

  private modulesOf(file: string): EnvironmentModuleNode[] {
    return [...(this.graph.getModulesByFile(toPosix(file)) ?? [])];
  }

  /** An edit gives a segment a new id. Vite would take the old module, which nothing imports, for a dead end. */
  private async dropOrphans(): Promise<void> {
    const virtual = [...this.graph.idToModuleMap.values()].filter(isVirtual);
    const imported = virtual.filter(({ importers }) => [...importers].some((importer) => !isVirtual(importer)));
    const live = new Set(reach(imported, ({ importedModules }) => [...importedModules].filter(isVirtual)));
    for (const orphan of virtual.filter((module) => !live.has(module) && module.importedModules.size)) {
      await this.graph.updateModuleInfo(orphan, new Set(), null, new Set(), null, false);
      this.graph.invalidateModule(orphan);
    }
  }

  /** Plans again. Gives the files that a running page must load again, since their edits have changed. */
  private async replan(...changed: string[]): Promise<string[]> {
    const { session } = this;
    session.invalidate(...changed);
    const { draft } = session.build;
    const outdated = await session.outdated();
    for (const module of outdated.flatMap(({ file }) => this.modulesOf(file))) this.graph.invalidateModule(module);
    // Outside its root, Vite watches only the files that it has served.
    const planned = [...(await draft).modules.keys()];
    this.server.watcher.add(planned.filter((file) => !file.startsWith(session.host.root + path.sep)));
    await session.warn();
    await this.dropOrphans();
    return outdated.flatMap(({ file, isEssential }) => (isEssential ? file : []));
  }

  /**
   * Gives the ids to update for these files. A virtual module is fetched again with its host, so it counts only where
   * another file imports it.
   */
  private updatedIds(files: string[], timestamp: number): string[] {
    return files
      .flatMap((file) => this.modulesOf(file))
      .flatMap((module) => {
        if (!isVirtual(module) || [...module.importers].some(({ file }) => file !== module.file))
          return module.id ?? [];
        this.graph.invalidateModule(module, new Set(), timestamp, true);
        return [];
      });
  }

  private nodesOf(ids: string[]): ModuleNode[] {
    return ids.flatMap((id) => this.server.moduleGraph.getModuleById(id) ?? []);
  }

  /** A file was saved with this text. Gives the modules to update, in place of `modules`. */
  async edited(file: string, text: string, modules: ModuleNode[], timestamp: number): Promise<ModuleNode[]> {
    if (SCRIPT_FILE.test(file)) this.session.changed.add(file);
    const isPlanned = (await this.session.build.draft).modules.has(file);
    // A plan made around a typing error would remount the file's components, and its correction would again.
    const outdated = isPlanned && !analyzeOnce(file, text).failure ? await this.replan(file) : [];
    const ids = this.updatedIds([file, ...outdated], timestamp);
    return [...new Set([...modules.filter((module) => !isVirtual(module)), ...this.nodesOf(ids)])];
  }

  /** A page was opened, or a file has come or gone. */
  async refresh(file?: string): Promise<void> {
    if (file && !SCRIPT_FILE.test(file)) return;
    const outdated = await this.replan(...(file ? [file] : []));
    for (const module of this.nodesOf(this.updatedIds(outdated, Date.now()))) await this.server.reloadModule(module);
  }
}
