import { originOf, targetOf } from '../analysis/graph/exports';
import type { Vertex } from '../analysis/graph/vertex';

import type { Cause } from '../reasons/explain-cause';
import type { FirstView } from './first-view';
import type { Spot } from './scope';
import { laterAt, outermost } from './stops';
import type { Subject } from './subjects';
import { liveMentions, whatRuns, type Stop } from './what-runs';
import type { Taken } from './whole-imports';

/** A package's entry that gives an empty stand-in outside development. */
const EMPTY_IN_PRODUCTION = /NODE_ENV\s*!==?\s*["']development["']\s*\?/;

export function takenFrom(view: FirstView, { vertices, importers }: Subject): Taken[] {
  const isOurs = new Set(vertices);
  return importers.flatMap((module) =>
    module.facts.imports.flatMap((fact) =>
      (fact.kind === 'import' ? fact.names : []).flatMap((name) => {
        const target = targetOf(module, fact.request, name.imported);
        if (!isOurs.has(target) && !isOurs.has(originOf(target, name.imported)?.module as Vertex)) return [];
        return { module, fact, name, mentions: liveMentions(view, module, name.local) };
      }),
    ),
  );
}

/** Every mention of these names lies in a branch for development, or their package is empty in production. */
export function isForDevelopment({ scope }: FirstView, taken: Taken[]): boolean {
  const isDropped = (spot: Spot): boolean => scope.climb(spot, false).barriers.some(({ kind }) => kind === 'dropped');
  const isEmpty = ({ module, fact, name }: Taken): boolean => {
    const { kind, file } = targetOf(module, fact.request, name.imported);
    return kind === 'package' && EMPTY_IN_PRODUCTION.test(scope.loading.app.graph.host.read(file) ?? '');
  };
  return (
    taken.length > 0 && taken.every((one) => (one.mentions.length && one.mentions.every(isDropped)) || isEmpty(one))
  );
}

/** An import that names nothing, and so cannot be followed. */
function causeInImport({ scope }: FirstView, { vertices, importers }: Subject): Cause | undefined {
  for (const module of importers) {
    for (const { kind, names, request, line } of module.facts.imports) {
      if ((kind === 'import' && names.length) || !vertices.includes(module.targets.get(request) as Vertex)) continue;
      if (kind === 'reexport' && vertices[0].kind !== 'package') continue;
      const code = kind === 'import' ? 'imported-for-effects' : kind === 'require' ? 'required' : 'exported-again';
      return { code, place: `${scope.pathOf(module)}:${line}` };
    }
  }
  return undefined;
}

/** Where an `await import()` would go, and of what. A value that is made as its module loads must go with it. */
function placesToWait(
  view: FirstView,
  first: Taken,
  mentions: Spot[],
): { request: string; inside: string[]; made?: string } {
  const { scope } = view;
  const atLoad = mentions.find((spot) => scope.climb(spot, false).isAtLoad);
  const { by } = atLoad ? scope.climb(atLoad, false) : { by: undefined };
  const name = by?.kind === 'name' ? by.name : undefined;
  const exported = [...(atLoad?.module.facts.exports ?? [])].flatMap(([as, local]) => (local === name ? as : []));
  const elsewhere = atLoad
    ? scope.importersOf(atLoad.module, exported).flatMap(({ module, local }) => liveMentions(view, module, local))
    : [];
  const atHand = atLoad && name ? scope.mentionsOf(atLoad.module, name) : [];
  const sites = [elsewhere, atHand, mentions].find(({ length }) => length) as Spot[];
  const inside = sites.map((spot) => {
    const holder = scope.climb(spot, false).inside;
    return holder ? `\`${holder}\` (${scope.pathOf(spot.module)})` : scope.placeOf(spot);
  });
  if (!atLoad || sites !== elsewhere) return { request: first.fact.request, inside, made: name };
  return { request: scope.importOf(sites[0].module, atLoad.module)?.request ?? scope.pathOf(atLoad.module), inside };
}

export function causeOf(view: FirstView, subject: Subject, taken: Taken[]): { cause: Cause; stops: Stop[] } {
  const { scope } = view;
  const because = (cause: Cause, stops: Stop[] = []): ReturnType<typeof causeOf> => ({ cause, stops });
  if (view.visit.entries.includes(subject.vertices[0])) return because({ code: 'entry' });
  const inImport = causeInImport(view, subject);
  if (inImport) return because(inImport);
  const lazy = [...view.ownImports].find(({ targets }) => targets.includes(subject.vertices[0]));
  const isOwn = subject.kind === 'module';
  if (lazy) return because({ code: 'runs', local: subject.name, place: scope.placeOf(lazy), isRendered: false, isOwn });

  const mentions = taken.flatMap((one) => one.mentions);
  const textOf = ({ module, node }: Spot): string => scope.unitOf(module).textOf(node);
  const isTested = ({ node, node: { parent } }: Spot): boolean =>
    parent.type === 'BinaryExpression' && parent.operator === 'instanceof' && parent.right === node;
  if (mentions.length && mentions.every(isTested))
    return because({
      code: 'only-instanceof',
      local: textOf(mentions[0]),
      places: mentions.map((one) => scope.placeOf(one)),
    });

  const { runs, stops: all } = whatRuns(view, mentions);
  if (runs) {
    const isRendered = runs.node.type === 'JSXIdentifier';
    return because({ code: 'runs', local: textOf(runs), place: scope.placeOf(runs), isRendered, isOwn });
  }
  const [first] = taken;
  if (!first) return because({ code: 'added-by-bundler' });
  const stops = outermost(view, all);
  if (!stops.length) {
    const file = scope.pathOf(first.module);
    const users = scope.importersOf(first.module).map(({ module }) => scope.pathOf(module));
    return because(
      users.length
        ? { code: 'kept-for-effects', file, users }
        : { code: 'unused', place: `${file}:${first.fact.line}` },
    );
  }

  const { request, inside, made } = placesToWait(view, first, mentions);
  const distinct = stops.filter(
    (stop, at) => stops.findIndex(({ barrier }) => barrier.node === stop.barrier.node) === at,
  );
  return because(
    { code: 'needed-later', uses: distinct.map((stop) => laterAt(view, stop)), request, inside, made },
    stops,
  );
}
