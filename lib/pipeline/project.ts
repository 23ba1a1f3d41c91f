import fs from 'node:fs';
import { App } from '../analysis/app';
import type { Circumstances } from '../analysis/app/indices';
import { analyzeOnce } from '../analysis/facts/cache';
import { ModuleGraph } from '../analysis/graph/graph';
import type { Vertex } from '../analysis/graph/vertex';
import { planApp, type Plan } from '../analysis/plan';
import { reach } from '../common/traverse';
import type { Host } from '../hosts/host';
import { describeSplits } from '../observed/splits';
import { currentTrial, tell } from '../observed/trial';
import type { Options } from '../options';

function planAndTell(...args: Parameters<typeof planApp>): Plan {
  const plan = planApp(...args);
  tell('planned', () => describeSplits(plan));
  return plan;
}

/** The pipeline up to the plan, for any host. It keeps what it has read from one plan to the next. */
export class Project {
  private readonly graph: ModuleGraph;

  constructor(
    host: Host,
    private readonly options: Options,
  ) {
    this.graph = new ModuleGraph(host, analyzeOnce);
  }

  /** These files have changed, appeared or gone. */
  invalidate(files: Iterable<string>): void {
    this.graph.invalidate(files);
  }

  /** Plans a whole app. Each entry is a file, or several that run in order. */
  async plan(entries: (string | string[])[], circumstances: Circumstances = {}): Promise<Plan> {
    const lists = entries.map((entry) => [entry].flat());
    const { roots, modules } = await this.graph.load(lists.flat(), true);
    const grouped = lists.map(({ length }) => roots.splice(0, length));
    return planAndTell(new App(this.graph, this.options, grouped, modules, true), modules, circumstances);
  }

  /** Plans files whose entries are not known: those that no other imports are taken for the entries. */
  async planFiles(files: string[]): Promise<Plan> {
    const { roots, modules } = await this.graph.load(files, true);
    const next = (vertex: Vertex): Vertex[] =>
      vertex.kind === 'source' ? [...vertex.targets.values(), ...vertex.lazy] : [];
    const imported = new Set(modules.flatMap(next));
    const covered = new Set<Vertex>();
    // A cycle that nothing imports needs an entry too.
    const entries = [...roots.filter((root) => !imported.has(root)), ...roots].filter(
      (root) => reach([root], next, covered).length,
    );
    return this.plan(entries.map(({ file }) => file));
  }

  /** Plans one module from what it and its imports show. `read` lists the files that the plan depends on. */
  async planAlone(
    file: string,
    circumstances: Circumstances = {},
  ): Promise<{ plan: Plan; read: string[]; missesFile: boolean }> {
    const { roots, modules } = await this.graph.load([file], false);
    const app = new App(this.graph, this.options, [roots], modules, false);
    const isMissing = (target: Vertex): boolean => target.kind === 'external' && target.file.startsWith('.');
    const plan = planAndTell(app, modules.slice(0, 1), circumstances);
    const observed = plan.verdicts?.file;
    return {
      plan,
      read: [...modules.map((module) => module.file), ...(observed && fs.existsSync(observed) ? [observed] : [])],
      // No cache may keep what a trial made.
      missesFile: !!currentTrial() || modules.some(({ targets }) => [...targets.values()].some(isMissing)),
    };
  }

  /** The files among these, and among those that they import, that hydrate. `isLegacy`: by `ReactDOM.hydrate`. */
  async hydrators(entries: string[]): Promise<{ file: string; isLegacy: boolean }[]> {
    const { modules } = await this.graph.load(entries, true);
    return modules
      .filter(({ facts }) => facts?.legacyHydrate || facts?.starts.some(({ name }) => name === 'hydrateRoot'))
      .map(({ file, facts }) => ({ file, isLegacy: !!facts?.legacyHydrate }));
  }
}
