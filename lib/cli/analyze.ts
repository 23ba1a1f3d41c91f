import { isBuiltin } from 'node:module';
import path from 'node:path';
import { estimate, type Estimate } from '../advice/estimate';
import type { Decision } from '../analysis/decisions';
import type { Vertex } from '../analysis/graph/vertex';
import type { ModulePlan } from '../analysis/plan';
import { isPackageFile } from '../common/paths';
import { createFileHost } from '../hosts/file-host';
import type { Host } from '../hosts/host';
import type { Problem } from '../hosts/tsconfig';
import { nextEntries } from '../next/entries';
import { pathOfPage, routeFilesIn } from '../next/routes';
import type { Options } from '../options';
import { Project } from '../pipeline/project';
import { missedSavings, type MissedSaving } from '../report/missed-savings';
import { groupByApp } from './apps';
import type { Inputs } from './inputs';
import { displayPath } from './terminal';

export interface Analysis {
  threshold: number;
  /** The files that were asked for and could be analysed. */
  modules: ModulePlan[];
  /** Their decisions, each with its file's path from the working folder. */
  decisions: (Decision & { file: string })[];
  /** What is heavy in a first view, and kept there by one of them. */
  heavy: Estimate['heavy'];
  /** Of their decisions, those that keep code in a first view of a production build. */
  missed: MissedSaving<Decision & { file: string }>[];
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

/** A page of Next's by its path, and a client component by its file. */
function pageNames(root: string): (entry: Vertex[]) => string {
  const paths = new Map(routeFilesIn(root, {}).map(({ file, name }) => [file, pathOfPage(name)]));
  return (entry) => {
    const { file } = entry[entry.length - 1];
    return paths.get(file) ?? `the pages with ${displayPath(file)}`;
  };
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
  const heavy: Estimate['heavy'] = [];
  const unshipped = new Set<Decision>();
  const entries: string[] = [];
  const unreached: string[] = [];
  const unresolved = new Set<string>();
  const warnings: string[] = [];

  for (const [app, own] of groupByApp(files, givenEntries)) {
    const host = createFileHost(app.root, report);
    const misses = new Map<string, Set<string>>();
    const project = new Project(observe(host, onRead, misses), options);
    const lists = app.isNext ? await nextEntries(host, {}) : [app.entries];
    const whole = await (app.isNext ? project.plan(lists, { hydrates: true }) : project.plan(app.entries));
    const rest = own.filter((file) => !whole.modules.has(file));
    if (rest.length < own.length) entries.push(...new Set(lists.flat().filter((file) => !isPackageFile(file))));
    const apart = isOneFile && rest.length ? (await project.planAlone(rest[0])).plan : await project.planFiles(rest);
    // Where an entry is known, what it does not lead to is in no first view.
    const asked = new Set(own);
    const { loading, verdicts, modules: planned } = rest.length < own.length ? whole : apart;
    const found = loading && (await estimate(loading, app.isNext ? pageNames(app.root) : undefined));
    for (const { decisions } of planned.values())
      for (const one of decisions) if (!found?.isShipped(one)) unshipped.add(one);
    if (planned !== apart.modules) for (const one of apart.decisions) unshipped.add(one);
    const warning = verdicts?.warning([...planned.keys()]);
    if (warning) warnings.push(warning);
    heavy.push(...(found?.heavy ?? []).filter(({ keepers }) => keepers.some((file) => asked.has(file))));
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

  const placed = (keep: (decision: Decision) => boolean): Analysis['decisions'] =>
    modules.flatMap(({ file, decisions }) =>
      decisions.filter(keep).map((one) => ({ ...one, file: displayPath(file) })),
    );
  return {
    threshold: options.confidenceThreshold,
    modules,
    decisions: placed(() => true),
    heavy,
    missed: missedSavings(placed((one) => !unshipped.has(one))),
    entries,
    unreached,
    unresolved: [...unresolved].sort(),
    problems: [...problems.values()],
    warnings,
  };
}
