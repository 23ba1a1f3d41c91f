import { relativeRequest } from '../../common/paths';
import type { Refusal } from '../decisions';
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
import type { Knowledge } from '../known-facts';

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
  { app }: Knowledge,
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

export function destinationOf(knowledge: Knowledge, host: Analysed, { fact, name }: Imported): Destination {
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
export function importRefusal(knowledge: Knowledge, host: Analysed, imported: Imported): Refusal | undefined {
  const { app, effects } = knowledge;
  const { fact, name } = imported;
  const { vertex } = destinationOf(knowledge, host, imported);
  if (app.client.mayLose(host, fact)) return { reason: 'code that only the server runs uses its import' };
  const pin = effects.pinOf(vertex);
  if (pin) {
    const file = vertex.kind === 'source' ? app.pathOf(vertex) : `'${fact.request}'`;
    const remedy = pin.includes('top-level effect')
      ? `move the effect into a file of its own, or add ${file} to \`assumePure\``
      : undefined;
    return { reason: `${file} must load on time: ${pin}`, remedy };
  }
  if (effects.ties.isTied(host, vertex)) return { reason: 'a package and what completes it must load together' };
  if (fact.frozen) return { reason: 'its import declaration has attributes, or types that are exported again' };
  if (host.facts.pragmas.names.includes(name.local)) return { reason: 'compiled JSX calls it' };
  if (isImportedTwice(host, imported)) return { reason: 'it is imported twice' };
  const cycle = app.order.cycles.get(host);
  if (cycle?.has(vertex) && (!app.whole || effects.isInFragileCycle(host))) {
    return { reason: 'it is in an import cycle with this file', remedy: 'move what both need into a third file' };
  }
  const unreachable = effects
    .eagerImports(host, fact)
    .find((eager) => !eager.request && relativeRequest(host.file, eager.vertex.file).includes('!'));
  return unreachable && { reason: `no request can name ${app.pathOf(unreachable.vertex)}, which must stay imported` };
}

/** Why an imported name cannot become a variable that is assigned once, when its chunk arrives. */
export function valueRefusal(knowledge: Knowledge, host: Analysed, imported: Imported): Refusal | undefined {
  const referent = referentOf(host, { local: imported.name.local, members: [] });
  return referent.kind === 'value' && referent.value.reassigned
    ? { reason: 'it is a variable that its module assigns' }
    : importRefusal(knowledge, host, imported);
}
