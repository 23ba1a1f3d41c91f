import { relativeRequest } from '../../common/paths';
import { weakly } from '../../common/traverse';
import { because, type Reason } from '../../reasons';
import type { ImportedName } from '../facts/imports';
import {
  forwarding,
  isImportedTwice,
  originOf,
  referentOf,
  targetOf,
  type Imported,
  type Origin,
} from '../graph/exports';
import type { Analysed, Vertex } from '../graph/vertex';
import type { Knowledge } from './knowledge';
import type { Effects } from './top-level-effects';

type WithEffects = Pick<Knowledge, 'app' | 'effects' | 'eager'>;

/** Where an imported name can be had without the barrels on the way. */
export interface Destination {
  vertex: Vertex;
  exported: string;
  /** For a package: the request that the barrel makes. */
  request?: string;
  through: Vertex[];
}

/** A barrel's name may come from a package, which the host can then ask for itself. */
function packageBehind(
  { app }: WithEffects,
  host: Analysed,
  { module, exported, through }: Origin,
): Destination | undefined {
  const forwarded = forwarding(module, exported);
  if (!forwarded || forwarded.fact.frozen || forwarded.fact.request.startsWith('.') || !app.sharePackage(host, module))
    return undefined;
  const {
    fact: { request },
    name: { imported },
  } = forwarded;
  const vertex = targetOf(module, request, imported);
  return vertex.kind === 'package' ? { vertex, exported: imported, request, through: [...through, module] } : undefined;
}

const destinations = weakly<Effects, Map<ImportedName, Destination>>(() => new Map());

export function destinationOf(knowledge: WithEffects, host: Analysed, imported: Imported): Destination {
  const known = destinations(knowledge.effects);
  if (!known.has(imported.name)) known.set(imported.name, findDestination(knowledge, host, imported));
  return known.get(imported.name) as Destination;
}

function findDestination(knowledge: WithEffects, host: Analysed, { fact, name }: Imported): Destination {
  const { effects } = knowledge;
  const vertex = targetOf(host, fact.request, name.imported);
  const shortcut = vertex.kind === 'package' && !fact.frozen && !effects.pinOf(vertex) && vertex.shortcut;
  if (shortcut && !relativeRequest(host.file, shortcut.vertex.file).includes('!'))
    return { ...shortcut, through: [vertex] };
  const origin = originOf(vertex, name.imported);
  const far: Destination | undefined =
    origin && (packageBehind(knowledge, host, origin) ?? { ...origin, vertex: origin.module });
  const canBypass =
    far?.through.length &&
    far.vertex !== host &&
    !fact.frozen &&
    !far.through.some((barrel) => effects.pinOf(barrel) ?? effects.isInFragileCycle(barrel)) &&
    !relativeRequest(host.file, far.vertex.file).includes('!');
  return canBypass ? far : { vertex, exported: name.imported, through: [] };
}

/** Why an imported name must stay a static import, whoever uses it. */
export function importRefusal(knowledge: WithEffects, host: Analysed, imported: Imported): Reason | undefined {
  const { app, effects } = knowledge;
  const { fact, name } = imported;
  const { vertex } = destinationOf(knowledge, host, imported);
  if (app.client.mayLose(host, fact)) return because('server-import');
  const pin = effects.pinOf(vertex);
  if (pin)
    return because('must-load-on-time', {
      file: vertex.kind === 'source' ? app.pathOf(vertex) : `'${fact.request}'`,
      why: pin,
    });
  if (effects.ties.isTied(host, vertex)) return because('package-tied');
  if (fact.frozen || host.facts.pragmas.names.includes(name.local) || isImportedTwice(host, imported))
    return because('import-frozen');
  const cycle = app.order.cycles.get(host);
  if (cycle?.has(vertex) && (!app.whole || effects.isInFragileCycle(host))) {
    return because('import-cycle');
  }
  const unreachable = knowledge.eager
    .of(host, fact)
    .find((eager) => !eager.request && relativeRequest(host.file, eager.vertex.file).includes('!'));
  return unreachable && because('unnameable', { file: app.pathOf(unreachable.vertex) });
}

/** Why an imported name cannot become a variable that is assigned once, when its chunk arrives. */
export function valueRefusal(knowledge: WithEffects, host: Analysed, imported: Imported): Reason | undefined {
  const referent = referentOf(host, { local: imported.name.local, members: [] });
  return referent.kind === 'value' && referent.value.reassigned
    ? because('import-reassigned')
    : importRefusal(knowledge, host, imported);
}
