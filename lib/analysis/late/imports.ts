// Which of a module's cold imports leave, and what they wait at.
import { addTo } from '../../common/traverse';
import { because } from '../../reasons';
import { mentionsOfImport } from '../app/place';
import { isOpen, type ComponentCandidate, type HandlerCandidate, type Proposal, type Refusal } from '../candidates';
import { movesOf } from '../facts/functions/moves';
import { targetOf, type Imported } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import { destinationOf, valueRefusal } from './import-targets';
import type { Knowledge } from './knowledge';
import { allOf, type Cover, type WaitPoints } from './wait-points';

/** The file's own styles stay where they are, so what it imports must not come after them. */
export function keepsStyleOrder(host: Analysed, { fact, name }: Imported, { app, ordersStyles }: Knowledge): boolean {
  if (!ordersStyles) return true;
  const target = targetOf(host, fact.request, name.imported);
  return target.kind === 'package' && !app.closureOf(target).parts.some((part) => part.definesStyles);
}

function cover(candidate: ComponentCandidate, points: WaitPoints, knowledge: Knowledge): ComponentCandidate {
  const { host, name, imported } = candidate;
  const covers: Cover[] = [];
  for (const place of mentionsOfImport(host, name)) if (!covers.at(-1)?.refusal) covers.push(points.of(place));
  const { waits, marks, refusal, isGated } = allOf(covers);
  const regions = waits.filter(({ kind }) => kind === 'region');
  // Only a file's own markup can name its chunks, and the loader alone can edit no other file.
  const stray = (knowledge.app.whole ? regions : waits).find(({ place }) => place.module !== host);
  const stays: Refusal | undefined =
    refusal ??
    (stray && { ...because('rendered', { where: knowledge.app.where(stray.place) }), isSlight: true }) ??
    (regions.length && !keepsStyleOrder(host, imported, knowledge) ? because('style-order') : undefined) ??
    valueRefusal(knowledge, host, imported);
  const gate = isGated && { reason: because('gated'), isGated, urlPattern: knowledge.routeGuesses.patternOfHost(host) };
  return { ...candidate, waits, marks, refusal: stays, proposal: { ...(candidate.proposal as Proposal), ...gate } };
}

/** Names that wait at the same markup share a chunk, and so do those of one package or file. */
function gather(candidates: ComponentCandidate[], knowledge: Knowledge): ComponentCandidate[] {
  const groups = new Map<string, ComponentCandidate[]>();
  for (const candidate of candidates) {
    const { host, imported, waits, refusal } = candidate;
    const { vertex } = destinationOf(knowledge, host, imported);
    const isMarkup = !refusal && waits.length > 0 && waits.every(({ kind }) => kind === 'region');
    const key = isMarkup
      ? waits
          .map(({ place }) => place.node.start)
          .sort()
          .join()
      : vertex.kind === 'package'
        ? imported.fact.request
        : vertex.file;
    addTo(groups, `${key} ${!!refusal}`, candidate);
  }
  return [...groups.values()].map(([first, ...others]) => ({
    ...first,
    companions: others.map(({ name }) => name),
    waits: [...new Set([first, ...others].flatMap(({ waits }) => waits))],
    marks: [first, ...others].flatMap(({ marks }) => marks),
    proposal: [first, ...others].find(({ proposal }) => proposal?.isGated)?.proposal ?? first.proposal,
  }));
}

/** A component for which no stand-in will do may still leave with the markup around it. */
const mayLeaveWithMarkup = ({ component, refusal, proposal }: ComponentCandidate): boolean =>
  !proposal?.mountsAtOnce &&
  proposal?.strategy === 'interaction' &&
  !(component.kind === 'own' && (component.body.optedOut || component.body.errorBoundary)) &&
  !refusal?.code.startsWith('observed');

/** Gives a module's components and imports as they then are. A handler's tail carries its one heavy import along instead. */
export function settleImports(
  components: ComponentCandidate[],
  handlers: HandlerCandidate[],
  points: WaitPoints,
  knowledge: Knowledge,
): ComponentCandidate[] {
  const [imports, others] = [
    components.filter(({ isImport }) => isImport),
    components.filter(({ isImport }) => !isImport),
  ];
  const rendered = new Map(
    others.flatMap((one) => (one.encloses ? [] : [one.name, ...one.companions].map((name) => [name, one] as const))),
  );
  const cuts = handlers.flatMap(({ cut, refusal }) => (cut && !refusal ? cut : []));
  const moves = movesOf(cuts, []);
  const requestsIn = (locals: string[]): number =>
    new Set(imports.filter(({ name }) => locals.includes(name)).map(({ imported }) => imported.fact.request)).size;
  const crowded = new Set(
    cuts
      .map(moves.importsOf)
      .filter((locals) => requestsIn(locals) > 1)
      .flat(),
  );
  const enclosed = new Set(
    others.flatMap(({ encloses, refusal }) => (refusal ? [] : (encloses ?? []))).map(({ name }) => name.local),
  );
  const covered = imports
    .filter(
      ({ name, imported }) => !enclosed.has(name) && (crowded.has(name) || !moves.takesAll(imported.name.mentions)),
    )
    .filter(({ name }) => !rendered.has(name) || mayLeaveWithMarkup(rendered.get(name) as ComponentCandidate))
    .map((candidate) => cover(candidate, points, knowledge));
  // A stand-in would move nothing while other names of its module wait for their markup.
  const withMarkup = new Set(
    covered
      .filter(
        ({ name, refusal, waits }) =>
          !refusal &&
          waits.some(({ kind }) => kind === 'region') &&
          (!rendered.has(name) || rendered.get(name)?.refusal),
      )
      .map(({ imported }) => imported.fact.request),
  );
  const kept = covered.filter(
    ({ name, refusal, imported }) => !rendered.has(name) || (!refusal && withMarkup.has(imported.fact.request)),
  );
  const waiting = new Set(kept.filter(isOpen).map(({ name }) => name));
  for (const handler of handlers) {
    const name = handler.cut && !handler.refusal && moves.importsOf(handler.cut).find((local) => waiting.has(local));
    if (name) handler.refusal = because('import-waits', { name });
  }
  return [...others.filter(({ name, encloses }) => encloses || !waiting.has(name)), ...gather(kept, knowledge)];
}
