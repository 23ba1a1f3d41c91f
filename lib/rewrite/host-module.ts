import type * as ES from 'estree';
import { chunkOfHandler, smallTailsLabel, type ChunkEdit, type HandlerEdit, type MemberEdit } from '../analysis/edits';
import type { Cut } from '../analysis/facts/functions/cuts';
import { importKey, type ImportFact } from '../analysis/facts/imports';
import type { Range } from '../analysis/syntax/ast';
import { RangeIndex } from '../analysis/syntax/ranges';
import type { Binding } from '../analysis/syntax/source';
import { unitOf } from '../analysis/syntax/units';
import { IDLE, IMMEDIATE, INTERACTION, VIEWPORT } from '../runtime/strategies';
import { targetOfChunk, targetOfHandler, type Rewrite } from './context';
import { REACT, writeStarts } from './starts';
import { capturesOf, memberExport } from './virtual-modules';
import { writeWaits } from './waits';
import * as glue from './glue';

const STRATEGY_CODES = { viewport: VIEWPORT, interaction: INTERACTION, idle: IDLE, immediate: IMMEDIATE };

type Gate = NonNullable<ChunkEdit['gate']>;

const chunkName = (id: string): string => `__phantom_${id}`;

function declareChunk(rewrite: Rewrite, id: string, loader: ES.Expression, label: string): ES.Node {
  const onIntent = rewrite.edits.preload === 'intent' ? 1 : undefined;
  return glue.variable(chunkName(id), glue.pureCall(rewrite.runtime('__phantom_chunk'), [loader], [label, onIntent]));
}

function standIn(
  rewrite: Rewrite,
  { id, strategy, urlPattern }: ChunkEdit,
  member: Partial<MemberEdit>,
  exported: string,
): ES.Expression {
  const load = glue.name(chunkName(id));
  if (member.kind === 'call') return glue.pureCall(rewrite.runtime('__phantom_call'), [load], [exported]);
  const given = [glue.name(REACT), load];
  return strategy === 'route'
    ? glue.pureCall(rewrite.runtime('__phantom_route'), given, [exported, urlPattern])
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

/** Nothing else mentions such a chunk, so its call is not marked as pure. */
function laterImports(rewrite: Rewrite, chunk: ChunkEdit, locals: (string | undefined)[]): ES.Node[] {
  const [variables, loader] = laterValues(rewrite, chunk, locals);
  const onIntent = rewrite.edits.preload === 'intent' ? [glue.literal(1)] : [];
  const known = glue.call(rewrite.runtime('__phantom_chunk'), [loader, glue.literal(chunk.label), ...onIntent]);
  return [...variables, glue.statement(known)];
}

/** The component is declared under another name, so every mention of its own is the stand-in. */
function gated(rewrite: Rewrite, chunk: ChunkEdit, gate: Gate, locals: (string | undefined)[]): ES.Node[] {
  const real = `${gate.local}__phantom`;
  const { id } = unitOf(rewrite.file, rewrite.output.original).topLevel.get(gate.local) as Binding;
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
  return [declareChunk(rewrite, chunk.id, rewrite.loader(targetOfChunk(rewrite.file, chunk)), chunk.label), ...members];
}

/** Leaves the head as it is, and puts the call of the tail in the tail's place. */
function writeStub(rewrite: Rewrite, edit: HandlerEdit, cut: Cut): void {
  const load = glue.name(chunkName(chunkOfHandler(rewrite.edits, edit)));
  const lazy = glue.name(rewrite.runtime('__phantom_lazy'));
  const given = [load, glue.literal(edit.segmentId), ...capturesOf(rewrite, cut).map(glue.name)];
  let value = cut.usesThis
    ? glue.call(glue.member(lazy, 'call'), [{ type: 'ThisExpression' }, ...given])
    : glue.call(lazy, given);
  if (cut.event && edit.cut) {
    // React 16 reuses its event objects.
    const event = glue.name(cut.event);
    const persist = glue.member(event, 'persist');
    const and = (left: ES.Expression, right: ES.Expression): ES.Expression => ({
      type: 'LogicalExpression',
      operator: '&&',
      left,
      right,
    });
    value = { type: 'SequenceExpression', expressions: [and(and(event, persist), glue.call(persist, [])), value] };
  }
  const returns = cut.isAsync || cut.returns;
  rewrite.replace(
    cut,
    cut.isExpression ? `(${glue.print(value)})` : glue.print(returns ? glue.returns(value) : glue.statement(value)),
  );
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
  const declarations = rewrite.matched.chunks.flatMap((chunk) => standIns(rewrite, chunk, locals, replaced));
  const declared = new Set<string>();
  for (const [edit, cut] of rewrite.matched.cuts) {
    const id = chunkOfHandler(edits, edit);
    if (!declared.has(id)) {
      const label = edit.heavy ? edit.segmentId : `${edit.segmentId} ${smallTailsLabel(edits.sourceFile)}`;
      declarations.push(declareChunk(rewrite, id, rewrite.loader(targetOfHandler(file, edits, edit)), label));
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
  writeWaits(rewrite, ({ start }) => !moved.at(start));
  if (waits.unplaced.length)
    declarations.push(glue.statement(glue.call(rewrite.runtime('__phantom_now'), waits.unplaced.map(glue.literal))));
  const usesReact =
    rewrite.matched.chunks.some(({ gate, members }) => gate || members[0].kind === 'component') ||
    (edits.starts && edits.hydrates);
  const react = usesReact ? [glue.importDeclaration('react', REACT, 'default')] : [];
  const runs = rewrite.keptImports(edits.runs, 'setup');
  const prelude = [...react, ...rewrite.runtimeImports(), ...runs, ...declarations];
  if (prelude.length) output.prependLeft(facts.preludeAt, `;${glue.print(...prelude)} `);
}
