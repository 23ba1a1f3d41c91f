import { hashOf } from '../../common/ids';
import type { App } from '../app';
import type { Setup } from '../facts/top-level';
import { importOf, targetOf } from '../graph/exports';
import type { Analysed, Vertex } from '../graph/vertex';

/** The statements of one module that configure one package. They become a virtual module that its users import. */
export interface LiftedSetup {
  id: string;
  module: Analysed;
  packageName: string;
  statements: Setup[];
  needs: Vertex[];
}

function needsOf(module: Analysed, setup: Setup): Vertex[] {
  if (!setup.imports.length) return [targetOf(module, setup.request, '*')];
  return setup.imports.flatMap((local) => {
    const imported = importOf(module, local);
    return imported ? targetOf(module, imported.fact.request, imported.name.imported) : [];
  });
}

/** `chartjs-adapter-luxon` configures `chart.js`: the package that it imports and is named after. */
function configuredPackage(app: App, module: Analysed, setup: Setup): string | undefined {
  const target = module.targets.get(setup.request);
  if (target?.kind !== 'package') return undefined;
  const stem = setup.imports.length ? undefined : /^(.*?)-(adapter|plugin)-/.exec(target.packageName)?.[1];
  return stem
    ? [...app.closureOf(target).packages].find((name) => name.replace(/\W/g, '') === stem)
    : target.packageName;
}

/** Every user of the package must be able to import all of its setups first, and see no difference. */
function canLift(app: App, packageName: string, setups: LiftedSetup[]): boolean {
  const uses = (vertex: Vertex | undefined): boolean =>
    vertex?.kind === 'package' && app.closureOf(vertex).packages.has(packageName);
  const users = app.analysed.filter((module) => [...module.parts.values()].some(uses));
  const isOwn = (module: Analysed, request: string): boolean =>
    setups.some(
      (setup) =>
        setup.module === module &&
        setup.statements.some((statement) => statement.request === request && !statement.imports.length),
    );
  // A package that nothing but bare imports uses is there for its effects.
  const isUsed = users.some((module) =>
    module.facts.imports.some(({ request, names }) => names.length && uses(module.targets.get(request))),
  );
  const alwaysRun = setups.every(
    ({ module, needs }) =>
      needs.every(({ kind }) => kind === 'package' || kind === 'asset') &&
      app.order.runs.every(({ finished }) => finished.has(module)),
  );
  // A setup that only repeats an earlier one changes nothing.
  const texts = setups.map(({ module, statements }) =>
    statements.map(({ start, end }) => module.text.slice(start, end).replace(/[\s;]/g, '')).join(),
  );
  const last = setups.findLast((_, at) => texts.indexOf(texts[at]) === at) as LiftedSetup;
  const rank = (module: Analysed): number => app.order.runs[0].finished.get(module) ?? Infinity;
  const usesEarly = (module: Analysed): boolean =>
    rank(module) <= rank(last.module) &&
    module.facts.topLevel.uses.some(
      ({ local, at }) =>
        (module !== last.module || at < last.statements[last.statements.length - 1].start) &&
        uses(module.targets.get(importOf(module, local)?.fact.request ?? '')),
    );
  const isFixed = (module: Analysed): boolean =>
    !!app.frozenBecause(module) ||
    app.client.hasDoubtfulImports(module) ||
    module.facts.imports.some(
      ({ request, names, kind }) =>
        !names.length && kind === 'import' && uses(module.targets.get(request)) && !isOwn(module, request),
    );
  // What reaches the package through a global imports nothing, so it would run no setup first.
  const globals = app.partsOf(packageName).flatMap(app.globalsOf);
  const areas = new Set(globals.map((name) => `window.${name}`));
  const isReadAsGlobal = app.analysed.some(({ facts }) => facts.ties.browser.some(({ area }) => areas.has(area)));
  return isUsed && alwaysRun && !isReadAsGlobal && !users.some((module) => usesEarly(module) || isFixed(module));
}

/** The setups that can travel with their package, in the order in which the unsplit app runs them. */
export function liftSetups(app: App): LiftedSetup[] {
  const rank = (module: Analysed): number => app.order.runs[0]?.finished.get(module) ?? Infinity;
  const owners = app.analysed.filter(({ facts }) => facts.topLevel.setups.length).sort((a, b) => rank(a) - rank(b));
  if (!owners.length || !app.isComplete()) return [];
  const lifted: LiftedSetup[] = [];
  for (const module of owners) {
    if (app.client.hasDoubtfulImports(module) || module.facts.server.boundary) continue;
    for (const statement of module.facts.topLevel.setups) {
      const packageName = configuredPackage(app, module, statement);
      if (!packageName) continue;
      let setup = lifted.find((other) => other.module === module && other.packageName === packageName);
      if (!setup)
        lifted.push(
          (setup = { id: `setup_${hashOf(packageName, 6)}`, module, packageName, statements: [], needs: [] }),
        );
      setup.statements.push(statement);
      setup.needs.push(...needsOf(module, statement));
    }
  }
  const names = [...new Set(lifted.map(({ packageName }) => packageName))];
  const liftable = names.filter((name) =>
    canLift(
      app,
      name,
      lifted.filter(({ packageName }) => packageName === name),
    ),
  );
  return lifted.filter(({ packageName }) => liftable.includes(packageName));
}

/** The requests for its package that have run before a plugin does. The plugin may find that through a global. */
export function foundBy(app: App, { module, packageName, statements }: LiftedSetup): string[] {
  const plugin = module.facts.imports.find((fact) => statements.some(({ start }) => start === fact.start));
  if (!plugin) return [];
  const comesFirst = (part: Vertex): boolean =>
    part.kind === 'package' &&
    part.packageName === packageName &&
    !app.graph.packages.isSideEffectFree(part.file) &&
    app.order.startedBefore(part, plugin);
  const requests = app.analysed
    .filter((user) => app.sharePackage(user, module))
    .flatMap((user) =>
      user.facts.imports
        .filter(({ request, names }) => names.some(({ imported }) => comesFirst(targetOf(user, request, imported))))
        .map(({ request }) => request),
    );
  return [...new Set(requests)].filter((request) => !request.startsWith('.'));
}

/** The setups that code which imports these must run first. */
export function setupsFor(app: App, lifted: LiftedSetup[], imported: Vertex[]): LiftedSetup[] {
  return lifted.filter(({ packageName }) =>
    imported.some((vertex) => vertex.kind === 'package' && app.closureOf(vertex).packages.has(packageName)),
  );
}
