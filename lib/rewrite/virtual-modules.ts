import type * as ES from 'estree';
import { chunkOfHandler, type ChunkEdit, type HandlerEdit } from '../analysis/edits';
import type { Cut, Helper, Needs } from '../analysis/facts/functions/captures';
import { awaits, isExpressionTail } from '../analysis/facts/functions/tails';
import { contains, type Range } from '../analysis/syntax/ast';
import { RangeIndex } from '../analysis/syntax/ranges';
import { virtualTarget, type Rewrite } from './context';
import { readName, replaceRead } from './reads';
import { writeWaits } from './waits';
import * as glue from './glue';

export const memberExport = (index: number): string => `Member${index}`;

/** A helper's module exports a function that is given these and returns the helper. */
const parametersOf = ({ captures, helpers }: Needs): string[] => [...captures, ...helpers.map(({ name }) => name)];

/** What a stub hands over: the variables of the tail and of its helpers, and the helpers that stay behind. */
export function capturesOf(rewrite: Rewrite, cut: Cut): string[] {
  const moved = rewrite.matched.moves.helpersOf(cut);
  const names = new Set([cut, ...moved].flatMap((needs) => parametersOf(needs)));
  return [...names].filter((name) => !moved.some((helper) => helper.name === name));
}

function importsFor(rewrite: Rewrite, locals: string[]): string {
  const wanted = new Set(locals);
  const imports = rewrite.facts.imports
    .filter(({ kind }) => kind === 'import')
    .flatMap((fact) =>
      fact.names.filter(({ local }) => wanted.has(local)).map((name) => rewrite.printImport(fact, name)),
    );
  return [...imports, glue.print(...rewrite.namespaces([...wanted], [...wanted]))].join(' ');
}

/** Keeps only these ranges of the file, in the slots of the glue. */
function keepOnly(rewrite: Rewrite, needs: Pick<Needs, 'imports' | 'hasJsx'>, nodes: ES.Node[], kept: Range[]): void {
  const { comments, names } = rewrite.facts.pragmas;
  const pragmas = needs.hasJsx ? comments.map((pragma) => `/* ${pragma} */ `).join('') : '';
  const imports = importsFor(rewrite, [...needs.imports, ...(needs.hasJsx ? names : [])]);
  const printed = `${pragmas}${imports} ${glue.print(...rewrite.runtimeImports(), ...nodes)}\n`;
  rewrite.replace({ start: 0, end: rewrite.output.original.length }, printed, kept);
}

/** Some of the file's text, and the exported function that it becomes the body of. */
interface Piece extends Range, Pick<Needs, 'imports' | 'hasJsx'> {
  declaration: ES.Node;
}

function segmentPiece(rewrite: Rewrite, { segmentId }: HandlerEdit, cut: Cut): Piece {
  const helpers = rewrite.matched.moves
    .helpersOf(cut)
    .map((helper) => glue.variable(helper.name, glue.call(helper.id, parametersOf(helper).map(glue.name))));
  const reads = cut.taken.map((_, index) => readName(index));
  cut.taken.forEach((node, index) => replaceRead(rewrite, node, reads[index]));
  const body = [...helpers, isExpressionTail(cut) ? glue.returns(glue.SLOT) : glue.statement(glue.SLOT)];
  return {
    ...cut,
    declaration: glue.exportedFunction(segmentId, [...capturesOf(rewrite, cut), ...reads], body, awaits(cut)),
  };
}

function helperPiece(helper: Helper): Piece {
  const body = [glue.statement(glue.SLOT), glue.returns(glue.name(helper.name))];
  return { ...helper, declaration: glue.exportedFunction(helper.id, parametersOf(helper), body) };
}

function writePieces(rewrite: Rewrite, pieces: Piece[], before: ES.Node[] = []): void {
  const sorted = [...pieces].sort((a, b) => a.start - b.start);
  const index = new RangeIndex(sorted);
  writeWaits(rewrite, (range) => !!index.at(range.start) && contains(index.at(range.start) as Range, range));
  const needs = { imports: sorted.flatMap(({ imports }) => imports), hasJsx: sorted.some(({ hasJsx }) => hasJsx) };
  keepOnly(rewrite, needs, [...before, ...sorted.map(({ declaration }) => declaration)], sorted);
}

/** One module holds all of a chunk's tails, so the work grows with the file and not with its square. */
function writeSegments(rewrite: Rewrite, id: string): void {
  const { edits, file, matched } = rewrite;
  const isHere = ([edit]: [HandlerEdit, Cut]): boolean => chunkOfHandler(edits, edit) === id;
  const helpersOf = (segments: [HandlerEdit, Cut][]): Set<Helper> =>
    new Set(segments.flatMap(([, cut]) => matched.moves.helpersOf(cut)));
  const segments = [...matched.cuts].filter(isHere);
  const elsewhere = helpersOf([...matched.cuts].filter((segment) => !isHere(segment)));
  const helpers = [...helpersOf(segments)];
  const runs = new Map(segments.flatMap(([edit]) => edit.runs).map((target) => [rewrite.request(target), target]));
  writePieces(
    rewrite,
    [
      ...segments.map((segment) => segmentPiece(rewrite, ...segment)),
      ...helpers.filter((helper) => !elsewhere.has(helper)).map((helper) => helperPiece(helper)),
    ],
    [
      ...rewrite.keptImports([...runs.values()], 'setup'),
      ...helpers
        .filter((helper) => elsewhere.has(helper))
        .map((helper) => glue.importDeclaration(rewrite.request(virtualTarget(file, helper.id)), helper.id, helper.id)),
      glue.exportNames([]),
    ],
  );
}

function writeSetup(rewrite: Rewrite, id: string): void {
  const { requests, after } = rewrite.edits.setups[id];
  const setups = rewrite.matched.setups.filter(({ request }) => requests.includes(request));
  const before = after.map((request) => glue.importDeclaration(request));
  const needs = { imports: setups.flatMap(({ imports }) => imports), hasJsx: false };
  keepOnly(
    rewrite,
    needs,
    [...before, ...setups.map(() => glue.statement(glue.SLOT)), glue.exportedFunction(id, [], [])],
    setups,
  );
}

/** A module that gathers others, so that they arrive in one request and the rest of a package is shaken off. */
function writeGroup(rewrite: Rewrite, { members, runs }: ChunkEdit): void {
  const names = members.map((_, index) => memberExport(index));
  const imports = members.flatMap(({ picks, ...member }, index): ES.Node[] => {
    const { request, exported } = rewrite.sourceOf(member.request, member.imported);
    if (!picks) return [glue.importDeclaration(request, names[index], exported)];
    const whole = `${names[index]}Whole`;
    const picked = picks.map((key): [string, ES.Expression] => [key, glue.member(glue.name(whole), key)]);
    return [glue.importDeclaration(request, whole, exported), glue.variable(names[index], glue.object(picked))];
  });
  const setups = rewrite.keptImports(runs, 'setup');
  keepOnly(rewrite, { imports: [], hasJsx: false }, [...setups, ...imports, glue.exportNames(names)], []);
}

/** Cuts one virtual module out of its file. An id that an edit has outdated gives an empty module. */
export function writeVirtualModule(rewrite: Rewrite, id: string): void {
  const { edits } = rewrite;
  const helper = rewrite.matched.moves.helpers.get(id);
  const chunk = edits.chunks.find((candidate) => candidate.id === id);
  if (helper) writePieces(rewrite, [helperPiece(helper)]);
  else if (chunk) writeGroup(rewrite, chunk);
  else if (Object.hasOwn(edits.setups, id)) writeSetup(rewrite, id);
  else writeSegments(rewrite, id);
}
