import path from 'node:path';
import type * as ES from 'estree';
import type MagicString from 'magic-string';
import { chunkOfHandler, type ChunkEdit, type HandlerEdit, type ModuleEdits, type Target } from '../analysis/edits';
import type { ModuleFacts } from '../analysis/facts';
import type { ImportedName, ImportFact } from '../analysis/facts/imports';
import type { Range } from '../analysis/syntax/ast';
import { VIRTUAL_QUERY } from '../common/ids';
import { match, type Matched } from './match';
import * as glue from './glue';

/** A loader's parameter: whether something waits for the chunk. */
export const IS_NEEDED = '__phantom_isNeeded';

/** How generated code speaks to one bundler. */
export interface Dialect {
  /** The request for a module, from the file that is being rewritten. */
  request(target: Target): string;
  /** The runtime's request, from the same file. */
  runtime: string;
  /** Wraps an `import()`, for a bundler that needs help to try one again. `runtime` imports a name. */
  load?(dynamicImport: ES.Expression, target: Target, runtime: (name: string) => string): ES.Expression;
}

const importedAs = (local: string): string => (glue.isMember(local) ? `__phantom_${local.replace('.', '$')}` : local);

export function virtualTarget(file: string, id: string): Target {
  return { request: `./${path.basename(file)}`, query: VIRTUAL_QUERY + id };
}

export function targetOfChunk(file: string, chunk: ChunkEdit): Target {
  return chunk.direct ?? virtualTarget(file, chunk.id);
}

export function targetOfHandler(file: string, edits: ModuleEdits, handler: HandlerEdit): Target {
  return virtualTarget(file, chunkOfHandler(edits, handler));
}

/** One output in the making: a module, or one of its virtual modules. */
export class Rewrite {
  readonly matched: Matched;
  private readonly copies: string[] = [];
  private readonly runtimeNames = new Set<string>();

  constructor(
    readonly file: string,
    readonly facts: ModuleFacts,
    readonly edits: ModuleEdits,
    readonly output: MagicString,
    private readonly dialect: Dialect,
  ) {
    this.matched = match(facts, edits);
  }

  request(target: Target): string {
    return this.dialect.request(target);
  }

  /** `function (isNeeded) { return import(…); }`, with `then` for what it gives. */
  loader(target: Target, then?: ES.Expression): ES.Expression {
    const dynamicImport: ES.Expression = { type: 'ImportExpression', source: glue.literal(this.request(target)) };
    const loading = this.dialect.load?.(dynamicImport, target, (name) => this.runtime(name)) ?? dynamicImport;
    return glue.callback([IS_NEEDED], [glue.returns(then ? glue.call(glue.member(loading, 'then'), [then]) : loading)]);
  }

  /** The name of one of the runtime's functions, which `runtimeImports` then imports. */
  runtime(exported: string): string {
    this.runtimeNames.add(exported);
    return exported;
  }

  runtimeImports(): ES.Node[] {
    return [...this.runtimeNames].map((exported) => glue.importDeclaration(this.dialect.runtime, exported, exported));
  }

  /** Imports that no `sideEffects` flag lets a bundler drop, since they are used. */
  keptImports(targets: Target[], label: string): ES.Node[] {
    return targets.flatMap((target, index) => {
      const local = `__phantom_${label}_${index}`;
      return [
        glue.importDeclaration(this.request(target), local, '*'),
        glue.statement(glue.call(this.runtime('__phantom_keep'), [glue.name(local)])),
      ];
    });
  }

  /** Where a name is best imported from: past its barrel, if the plan says so. */
  sourceOf(request: string, imported: string): { request: string; exported: string } {
    const bypasses = Object.hasOwn(this.edits.imports, request) ? this.edits.imports[request].bypasses : {};
    return Object.hasOwn(bypasses, imported)
      ? { request: this.request(bypasses[imported]), exported: bypasses[imported].exported }
      : { request, exported: imported };
  }

  printImport(fact: ImportFact, { local, imported }: ImportedName): string {
    const { request, exported } = this.sourceOf(fact.request, imported);
    const printed = glue.print(glue.importDeclaration(request, importedAs(local), exported));
    return fact.attributes ? `${printed.slice(0, -1)} ${fact.attributes};` : printed;
  }

  /** The objects that stand for opened namespaces. Of their members, `imported` are imported and the rest assigned. */
  namespaces(all: string[], imported: string[]): ES.Node[] {
    const names = new Set(all.filter(glue.isMember).map((local) => local.split('.')[0]));
    return [...names].map((name) => {
      const getters = imported
        .filter((local) => local.startsWith(`${name}.`))
        .map((local): [string, ES.Expression] => [
          local.split('.')[1],
          glue.callback([], [glue.returns(glue.name(importedAs(local)))]),
        ]);
      return glue.variable(name, glue.object(getters, 'get'));
    });
  }

  /** A copy of some of the user's code, for glue that `print` prints. */
  verbatim(range: Range): ES.Expression {
    return glue.name(`__phantom_text${this.copies.push(`(${this.facts.unit.textOf(range)})`) - 1}_`);
  }

  print(...nodes: ES.Node[]): string {
    return glue.print(...nodes).replace(/__phantom_text(\d+)_/g, (_, index: number) => this.copies[index]);
  }

  /** Replaces a range with glue, keeping the ranges inside it that the glue's slots stand for. */
  replace(range: Range, printed: string, kept: Range[] = []): void {
    const pieces = printed.split(glue.SLOT.name);
    // Minified code may have a keyword right before the range.
    if (/\w/.test(this.output.original.charAt(range.start - 1))) pieces[0] = ` ${pieces[0]}`;
    pieces.forEach((piece, index) => {
      const start = index ? kept[index - 1].end : range.start;
      const end = index < kept.length ? kept[index].start : range.end;
      if (start === end) this.output.appendLeft(start, piece);
      else this.output.update(start, end, piece || ' ');
    });
  }
}
