import type * as ES from 'estree';
import type { Helper, Needs } from '../analysis/functions/captures';
import type { Cut } from '../analysis/functions/cuts';
import { chunkOfHandler, SHARED_SEGMENTS, type ChunkEdit, type HandlerEdit } from '../analysis/plan/edits';
import { contains, type Range } from '../analysis/syntax/ast';
import { virtualTarget, type Rewrite } from './context';
import * as glue from './glue';
import { writeWaits } from './waits';

export const memberExport = (index: number): string => `Member${index}`;

/** A helper's module exports a function that is given these and returns the helper. */
function parametersOf({ matched }: Rewrite, { captures, helpers }: Needs): string[] {
  return [...captures, ...helpers.map(matched.helperName)];
}

/** What a stub hands over: the variables of the tail and of its helpers, and the helpers that stay behind. */
export function capturesOf(rewrite: Rewrite, cut: Cut): string[] {
  const moved = rewrite.matched.moves.helpersOf(cut);
  const names = new Set([cut, ...moved].flatMap((needs) => parametersOf(rewrite, needs)));
  return [...names].filter((name) => !moved.some((helper) => helper.name === name));
}

function importsFor(rewrite: Rewrite, locals: string[]): string {
  return (locals.length ? rewrite.facts.imports : [])
    .filter(({ kind }) => kind === 'import')
    .flatMap((fact) =>
      fact.names.filter(({ local }) => locals.includes(local)).map((name) => rewrite.printImport(fact, name)),
    )
    .join(' ');
}

/** Keeps only these ranges of the file, in the slots of the glue. */
function keepOnly(rewrite: Rewrite, needs: Pick<Needs, 'imports' | 'hasJsx'>, nodes: ES.Node[], kept: Range[]): void {
  const { comments, names } = rewrite.facts.pragmas;
  const pragmas = needs.hasJsx ? comments.map((pragma) => `/* ${pragma} */ `).join('') : '';
  const imports = importsFor(rewrite, [...needs.imports, ...(needs.hasJsx ? names : [])]);
  const printed = `${pragmas}${imports} ${glue.print(...rewrite.runtimeImports(), ...nodes)}\n`;
  rewrite.replace({ start: 0, end: rewrite.output.original.length }, printed, kept);
}

function writeSegment(rewrite: Rewrite, edit: HandlerEdit, cut: Cut): void {
  const helpers = rewrite.matched.moves.helpersOf(cut);
  writeWaits(rewrite, (range) => contains(cut, range));
  const body = [
    ...helpers.map((helper) =>
      glue.variable(helper.name, glue.call(helper.id, parametersOf(rewrite, helper).map(glue.name))),
    ),
    cut.isExpression ? glue.returns(glue.SLOT) : glue.statement(glue.SLOT),
  ];
  keepOnly(
    rewrite,
    cut,
    [
      ...rewrite.keptImports(edit.runs, 'setup'),
      ...helpers.map(({ id }) => glue.importDeclaration(rewrite.request(virtualTarget(rewrite.file, id)), id, id)),
      glue.exportedFunction(edit.segmentId, capturesOf(rewrite, cut), body, cut.isAsync),
    ],
    [cut],
  );
}

function writeHelper(rewrite: Rewrite, helper: Helper): void {
  writeWaits(rewrite, (range) => contains(helper, range));
  const body = [glue.statement(glue.SLOT), glue.returns(glue.name(helper.name))];
  keepOnly(rewrite, helper, [glue.exportedFunction(helper.id, parametersOf(rewrite, helper), body)], [helper]);
}

function writeSetup(rewrite: Rewrite, id: string): void {
  const setups = rewrite.matched.setups.filter(({ request }) => rewrite.edits.setups[id].includes(request));
  const needs = { imports: setups.flatMap(({ imports }) => imports), hasJsx: false };
  keepOnly(rewrite, needs, [...setups.map(() => glue.statement(glue.SLOT)), glue.exportedFunction(id, [], [])], setups);
}

/** A module that gathers others, so that they arrive in one request and the rest of a package is shaken off. */
function writeGathering(
  rewrite: Rewrite,
  sources: { request: string; exported: string; as: string; picks?: string[] }[],
  before: ES.Node[] = [],
): void {
  const imports = sources.flatMap(({ request, exported, as, picks }): ES.Node[] => {
    if (!picks) return [glue.importDeclaration(request, as, exported)];
    const members = picks.map((key): [string, ES.Expression] => [key, glue.member(glue.name(`${as}s`), key)]);
    return [glue.importDeclaration(request, `${as}s`, exported), glue.variable(as, glue.object(members))];
  });
  keepOnly(
    rewrite,
    { imports: [], hasJsx: false },
    [...before, ...imports, glue.exportNames(sources.map(({ as }) => as))],
    [],
  );
}

function writeGroup(rewrite: Rewrite, { members, runs }: ChunkEdit): void {
  const sources = members.map(({ request, imported, picks }, index) => ({
    picks,
    ...rewrite.sourceOf(request, imported),
    as: memberExport(index),
  }));
  writeGathering(rewrite, sources, rewrite.keptImports(runs, 'setup'));
}

/** Cuts one virtual module out of its file. An id that an edit has outdated gives an empty module. */
export function writeVirtualModule(rewrite: Rewrite, id: string): void {
  const { edits, file } = rewrite;
  const segment = rewrite.matched.segments.get(id);
  const helper = rewrite.matched.moves.helpers.get(id);
  const chunk = edits.chunks.find((candidate) => candidate.id === id);
  if (segment) return writeSegment(rewrite, ...segment);
  if (helper) return writeHelper(rewrite, helper);
  if (chunk) return writeGroup(rewrite, chunk);
  if (Object.hasOwn(edits.setups, id)) return writeSetup(rewrite, id);
  const shared =
    id === SHARED_SEGMENTS ? [...rewrite.matched.cuts].filter(([edit]) => chunkOfHandler(edits, edit) === id) : [];
  writeGathering(
    rewrite,
    shared.map(([{ segmentId }]) => ({
      request: rewrite.request(virtualTarget(file, segmentId)),
      exported: segmentId,
      as: segmentId,
    })),
  );
}
