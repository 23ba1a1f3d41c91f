import { MUTATING_METHODS } from '../packages/platform';
import { accessFrom, stringValue, type Node } from '../syntax/ast';
import type { Ref } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { browserUses, type BrowserUse } from './browser';
import { readLooks, type Look } from './looks';

/** Ties between files that run through the page or through a package, and not through their own imports. */
export interface PageTies {
  /** The words in its strings and the names of its attributes, of which its ids and classes are made. */
  readonly words: Set<string>;
  /** The ids that it states, and whether it makes others. */
  ids: Set<string>;
  makesIds: boolean;
  looks: Look[];
  browser: BrowserUse[];
  /** Its calls of what it imports. */
  calls: (Ref & { node: Node })[];
  /** The parts of its imports that it assigns, or calls a method such as `push` on. */
  changes: (Ref & { called: boolean; node: Node })[];
}

function wordsOf(unit: Unit): Set<string> {
  const texts = [
    ...unit.all('Literal').flatMap((node) => stringValue(node) ?? []),
    ...unit.all('TemplateElement').map(({ value }) => value.raw),
  ];
  return new Set([
    ...texts.flatMap((text) => text.match(/(?<![\w-])[\w-]{1,60}(?![\w-])/g) ?? []),
    ...unit.elements.list.flatMap(({ props }) => [...props.keys()]),
  ]);
}

export function readPageTies(unit: Unit): PageTies {
  const ids = unit.elements.list.flatMap(({ props }) => props.get('id') ?? []).map(stringValue);
  const imports = [...unit.topLevel.values()].filter(({ kind }) => kind === 'import');
  const accesses = imports.flatMap(({ name, references }) =>
    references.filter(({ type }) => type === 'Identifier').map((node) => ({ local: name, node, ...accessFrom(node) })),
  );
  let words: Set<string> | undefined;
  return {
    // Few files are asked for them.
    get words() {
      return (words ??= wordsOf(unit));
    },
    ids: new Set(ids.filter((id) => id !== undefined)),
    makesIds: ids.includes(undefined),
    looks: readLooks(unit),
    browser: browserUses(unit),
    calls: accesses.filter(({ called }) => called),
    changes: accesses.filter(
      ({ members, called, written }) => written || (called && MUTATING_METHODS.has(members.at(-1) ?? '')),
    ),
  };
}
