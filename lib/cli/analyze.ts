import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { ModulePlan } from '../analysis/plan';
import type { Decision } from '../analysis/plan/decisions';
import { heavyThings } from '../advice';
import type { Host } from '../hosts/host';
import { createFileHost } from '../hosts/file-host';
import type { Problem } from '../hosts/tsconfig';
import type { Options } from '../options';
import { isPackageFile } from '../common/paths';
import { Project } from '../pipeline/project';
import { explain, type Heavy } from '../report/heavy';
import { groupByApp } from './apps';
import type { Inputs } from './inputs';
import { displayPath } from './terminal';

export interface Analysis {
  threshold: number;
  /** The files that were asked for and could be analysed. */
  modules: ModulePlan[];
  /** Their decisions, each with its file's path from the working folder. */
  decisions: (Decision & { file: string })[];
  /** What is heavy in a first view, and kept there by one of them. Largest first. */
  heavy: Heavy[];
  /** The entries from which some of them were planned, and the files that no entry leads to. */
  entries: string[];
  unreached: string[];
  /** Their requests that lead to no file. */
  unresolved: string[];
  problems: Problem[];
  /** What a build would say of phantom.observed.json. */
  warnings: string[];
}

/** A host that tells of each source file that it reads, and notes by folder the requests that it cannot resolve. */
function observe(host: Host, onRead: (file: string) => void, misses: Map<string, Set<string>>): Host {
  return {
    ...host,
    read(file) {
      if (!isPackageFile(file) && !file.endsWith('.json')) onRead(file);
      return host.read(file);
    },
    async resolve(request, importer) {
      const resolved = await host.resolve(request, importer);
      const folder = path.dirname(importer);
      if (!resolved && !isBuiltin(request)) misses.set(folder, (misses.get(folder) ?? new Set<string>()).add(request));
      return resolved;
    },
  };
}

/** The graph resolves a request once for a folder, so the importer that it names may be a neighbour. */
function missesIn(file: string, host: Host, misses: Map<string, Set<string>>): string[] {
  const requests = [...(misses.get(path.dirname(file)) ?? [])];
  const text = (requests.length && host.read(file)) || '';
  return requests.filter((request) => text.includes(`'${request}'`) || text.includes(`"${request}"`));
}

/** Plans each file as part of its app, as a build would, and without one where no entry leads to it. */
export async function analyze(
  { files, problems: inputProblems, isOneFile }: Inputs,
  givenEntries: string[],
  options: Options,
  onRead: (file: string) => void,
): Promise<Analysis> {
  const problems = new Map(inputProblems.map((problem) => [problem.file, problem]));
  const report = (problem: Problem): unknown => problems.has(problem.file) || problems.set(problem.file, problem);
  const modules: ModulePlan[] = [];
  const heavy: Heavy[] = [];
  const entries: string[] = [];
  const unreached: string[] = [];
  const unresolved = new Set<string>();
  const warnings: string[] = [];

  for (const [app, own] of groupByApp(files, givenEntries)) {
    const host = createFileHost(app.root, report);
    const misses = new Map<string, Set<string>>();
    const project = new Project(observe(host, onRead, misses), options);
    const whole = await project.plan(app.entries);
    const rest = own.filter((file) => !whole.modules.has(file));
    if (rest.length < own.length) entries.push(...app.entries);
    const apart = isOneFile && rest.length ? (await project.planAlone(rest[0])).plan : await project.planFiles(rest);
    // Where an entry is known, what it does not lead to is in no first view.
    const asked = new Set(own);
    const { loading, verdicts, modules: planned } = rest.length < own.length ? whole : apart;
    const things = heavyThings(loading);
    const warning = verdicts?.warning([...planned.keys()]);
    if (warning) warnings.push(warning);
    heavy.push(...things.filter(({ keepers }) => keepers.some((file) => asked.has(file))).map(explain));
    for (const file of own) {
      const module = whole.modules.get(file) ?? apart.modules.get(file);
      if (!module || module.failure) {
        report({ file, ...(module?.failure ?? { message: 'it is not a script that Phantom analyses' }) });
        continue;
      }
      modules.push(module);
      if (!whole.modules.has(file)) unreached.push(file);
      for (const request of missesIn(file, host, misses)) unresolved.add(request);
    }
  }

  return {
    threshold: options.confidenceThreshold,
    modules,
    decisions: modules.flatMap(({ file, decisions }) => decisions.map((one) => ({ ...one, file: displayPath(file) }))),
    heavy: heavy.sort((a, b) => b.size - a.size),
    entries,
    unreached,
    unresolved: [...unresolved].sort(),
    problems: [...problems.values()],
    warnings,
  };
}
