import type * as ES from 'estree';
import { chunkOfHandler, smallTailsLabel, type ChunkEdit, type HandlerEdit, type MemberEdit } from '../analysis/edits';
import type { Cut } from '../analysis/facts/functions/captures';
import { isExpressionTail, returnsResult } from '../analysis/facts/functions/tails';
import { importKey, type ImportFact } from '../analysis/facts/imports';
import { contains, type Range } from '../analysis/syntax/ast';
import { RangeIndex } from '../analysis/syntax/ranges';
import type { Binding } from '../analysis/syntax/source';
import { IDLE, IMMEDIATE, INDEPENDENT, INTERACTION, ON_INTENT, VIEWPORT } from '../runtime/strategies';
import { targetOfChunk, targetOfHandler, type Rewrite } from './context';
import { callWithThis, readNow } from './reads';
import { REACT, writeStarts } from './starts';
import { capturesOf, memberExport } from './virtual-modules';
import { regionName, writeClocks, writeWaits } from './waits';
import * as glue from './glue';

const STRATEGY_CODES = { viewport: VIEWPORT, interaction: INTERACTION, idle: IDLE, immediate: IMMEDIATE };

type Gate = NonNullable<ChunkEdit['gate']>;

const chunkName = (id: string): string => `__phantom_${id}`;

/** `isPure`: only its stand-ins and stubs need it, so a bundler may drop it with them. */
function declareChunk(
  rewrite: Rewrite,
  id: string,
  loader: ES.Expression,
  label: string,
  isTied?: boolean,
  isPure = true,
): ES.Node {
  const manner = (rewrite.edits.preload === 'intent' ? ON_INTENT : 0) | (isTied === false ? INDEPENDENT : 0);
  const callee = rewrite.runtime('__phantom_chunk');
  const given = manner ? [label, manner] : [label];
  return glue.variable(
    chunkName(id),
    isPure ? glue.pureCall(callee, [loader], given) : glue.call(callee, [loader, ...given.map(glue.literal)]),
  );
}

/** Makes chunks a part of the first view of the URLs that match, or else of all. */
const neededFirst = (rewrite: Rewrite, labels: string, ...patterns: string[]): ES.Node =>
  glue.statement(glue.call(rewrite.runtime('__phantom_now'), [labels, ...patterns].map(glue.literal)));

function standIn(
  rewrite: Rewrite,
  { id, strategy, urlPattern, signedOutPattern }: ChunkEdit,
  member: Partial<MemberEdit>,
  exported: string,
): ES.Expression {
  const load = glue.name(chunkName(id));
  if (member.kind === 'call') return glue.pureCall(rewrite.runtime('__phantom_call'), [load], [exported]);
  const given = [glue.name(REACT), load];
  return strategy === 'route'
    ? glue.pureCall(rewrite.runtime('__phantom_route'), given, [exported, urlPattern, signedOutPattern])
    : glue.pureCall(rewrite.runtime('__phantom_component'), given, [
        exported,
        STRATEGY_CODES[strategy],
        member.height,
        member.openedBy,
      ]);
}

/**
 * Variables that take over imported names, and the loader that assigns them when their chunk arrives. It gives `result`,
 * or else the chunk's exports.
 */
function laterValues(
  rewrite: Rewrite,
  chunk: ChunkEdit,
  locals: (string | undefined)[],
  result?: ES.Expression,
): [ES.Node[], ES.Expression] {
  const exports = glue.name('__phantom_exports');
  const assignments = locals.flatMap((local, index) =>
    local ? glue.assignment(local, glue.member(exports, memberExport(index))) : [],
  );
  const assign = glue.callback([exports.name], [...assignments, glue.returns(result ?? exports)]);
  return [
    locals.flatMap((local) => (local && !glue.isMember(local) ? glue.variable(local) : [])),
    rewrite.loader(targetOfChunk(rewrite.file, chunk), assign),
  ];
}

/** Markup that waits for the imports is rendered by a component which their chunk gives. */
function laterImports(rewrite: Rewrite, chunk: ChunkEdit, locals: (string | undefined)[]): ES.Node[] {
  const render = glue.callback(['props'], [glue.returns(glue.call(glue.member(glue.name('props'), 'render'), []))]);
  const [variables, loader] = laterValues(
    rewrite,
    chunk,
    locals,
    chunk.hasRegions ? glue.object([['', render]]) : undefined,
  );
  const region = chunk.hasRegions ? [glue.variable(regionName(chunk.id), standIn(rewrite, chunk, {}, ''))] : [];
  return [...variables, declareChunk(rewrite, chunk.id, loader, chunk.label, !!chunk.isTied, false), ...region];
}

/** The component is declared under another name, so every mention of its own is the stand-in. */
function gated(rewrite: Rewrite, chunk: ChunkEdit, gate: Gate, locals: (string | undefined)[]): ES.Node[] {
  const real = `${gate.local}__phantom`;
  const { id } = rewrite.facts.unit.topLevel.get(gate.local) as Binding;
  rewrite.output.update(id.start, id.start + gate.local.length, real);
  const [variables, loader] = laterValues(rewrite, chunk, locals, glue.object([[memberExport(0), glue.name(real)]]));
  return [
    ...variables,
    declareChunk(rewrite, chunk.id, loader, chunk.label),
    glue.variable(gate.local, standIn(rewrite, chunk, gate, memberExport(0))),
  ];
}

/** The stand-ins of one chunk. `replaced` gains the local names that they take over. */
function standIns(rewrite: Rewrite, chunk: ChunkEdit, locals: Map<string, string>, replaced: Set<string>): ES.Node[] {
  const names = chunk.members.map(({ request, imported }) => locals.get(importKey(request, imported)));
  for (const name of names) if (name) replaced.add(name);
  if (chunk.gate) return gated(rewrite, chunk, chunk.gate, names);
  if (chunk.members[0].kind === 'value') return laterImports(rewrite, chunk, names);
  const members = chunk.members.flatMap((member, index) => {
    const local = names[index];
    if (!local) return [];
    const exported = chunk.direct ? rewrite.sourceOf(member.request, member.imported).exported : memberExport(index);
    return glue.binding(local, standIn(rewrite, chunk, member, exported));
  });
  if (!members.length) return [];
  const loader = rewrite.loader(targetOfChunk(rewrite.file, chunk));
  return [declareChunk(rewrite, chunk.id, loader, chunk.label), ...members];
}

/** Leaves the head as it is, and puts the call of the tail in the tail's place. */
function writeStub(rewrite: Rewrite, edit: HandlerEdit, cut: Cut): void {
  const load = glue.name(chunkName(chunkOfHandler(rewrite.edits, edit)));
  const reads = cut.taken.map((node) => readNow(rewrite, node));
  const value = callWithThis(
    rewrite,
    '__phantom_lazy',
    [load, glue.literal(edit.segmentId), ...capturesOf(rewrite, cut).map(glue.name), ...reads],
    cut,
  );
  const statement = returnsResult(cut) ? glue.returns(value) : glue.statement(value);
  rewrite.replace(cut, isExpressionTail(cut) ? `(${rewrite.print(value)})` : rewrite.print(statement));
}

/** Gives the declarations that the names need which it still imports. */
function writeImport(rewrite: Rewrite, fact: ImportFact, replaced: Set<string>): ES.Node[] {
  const edit = rewrite.edits.imports[fact.request];
  const kept = fact.names.filter(
    ({ local, imported, mentions }) =>
      !replaced.has(local) &&
      !(edit.drops.includes(imported) && (!mentions.length || rewrite.matched.moves.takesAll(mentions))),
  );
  const eager = edit.eager.flatMap((target, index) =>
    target.keep
      ? rewrite.keptImports([target], `${fact.start}_${index}`)
      : glue.importDeclaration(rewrite.request(target)),
  );
  rewrite.replace(
    fact,
    [glue.print(...eager), ...kept.map((name) => rewrite.printImport(fact, name))].join(' ').trim() || ';',
  );
  return rewrite.namespaces(
    fact.names.map(({ local }) => local),
    kept.map(({ local }) => local),
  );
}

/** Edits a module's own text: stand-ins for its deferred imports, and stubs for its handlers. */
export function rewriteHostModule(rewrite: Rewrite): void {
  const { facts, edits, file, output } = rewrite;
  const replaced = new Set<string>();
  const locals = new Map(
    facts.imports.flatMap(({ kind, request, names }) =>
      kind === 'import' ? names.map(({ imported, local }) => [importKey(request, imported), local] as const) : [],
    ),
  );
  const declarations = rewrite.matched.chunks.flatMap((chunk) => {
    const { strategy, label, urlPattern } = chunk;
    const gate = strategy !== 'route' && urlPattern ? [neededFirst(rewrite, label.split(' ')[0], urlPattern, '')] : [];
    return [...standIns(rewrite, chunk, locals, replaced), ...gate];
  });
  for (const { label, ...target } of edits.clients)
    declarations.push(
      declareChunk(rewrite, label, rewrite.loader(target), label, undefined, false),
      neededFirst(rewrite, label, '[?#].'),
    );
  const declared = new Set<string>();
  for (const [edit, cut] of rewrite.matched.cuts) {
    const id = chunkOfHandler(edits, edit);
    if (!declared.has(id)) {
      const label = edit.heavy ? edit.segmentId : `${edit.segmentId} ${smallTailsLabel(edits.sourceFile)}`;
      const isTied = edits.handlers.some((other) => other.isTied && (edit.heavy ? other === edit : !other.heavy));
      declarations.push(declareChunk(rewrite, id, rewrite.loader(targetOfHandler(file, edits, edit)), label, isTied));
    }
    declared.add(id);
    writeStub(rewrite, edit, cut);
  }
  for (const range of [...rewrite.matched.moves.helpers.values(), ...rewrite.matched.setups])
    rewrite.replace(range, ';');
  for (const fact of facts.imports) {
    if (fact.kind === 'import' && fact.names.length && Object.hasOwn(edits.imports, fact.request))
      declarations.unshift(...writeImport(rewrite, fact, replaced));
  }
  declarations.push(...writeStarts(rewrite));
  const { cuts, moves, waits } = rewrite.matched;
  const moved = new RangeIndex<Range>([...cuts.values(), ...moves.helpers.values()]);
  writeWaits(rewrite, (range) => !moved.at(range.start) || !contains(moved.at(range.start) as Range, range));
  writeClocks(rewrite);
  // The imports of this module stay in that case. Those of others load with the first view.
  const others = waits.unplaced.filter((label) => !edits.chunks.some((chunk) => chunk.label === label));
  if (others.length) declarations.push(neededFirst(rewrite, others.join(' ')));
  const usesReact =
    rewrite.matched.chunks.some(
      ({ gate, members, hasRegions }) => gate || hasRegions || members[0].kind === 'component',
    ) ||
    (edits.starts && edits.hydrates);
  const react = usesReact ? [glue.importDeclaration('react', REACT, 'default')] : [];
  const runs = rewrite.keptImports(edits.runs, 'setup');
  const prelude = [...react, ...rewrite.runtimeImports(), ...runs, ...declarations];
  if (prelude.length) output.prependLeft(facts.preludeAt, `;${glue.print(...prelude)} `);
}
