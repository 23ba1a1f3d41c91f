import { accessFrom, stringValue } from '../syntax/ast';
import type { Ref } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { MUTATING_METHODS } from './functions/vocabulary';
import { clicksByLookup, readLooks, submitsAnyForm, type Look } from './looks';
import { globalAccess, storageUse, type StorageUse } from './storage';

/** Ties between files that run through the page or through a package, and not through their own imports. */
export interface PageTies {
  /** The words in its strings and the names of its attributes, of which its ids and classes are made. */
  words: Set<string>;
  /** The ids that it states, and whether it makes others. */
  ids: Set<string>;
  makesIds: boolean;
  looks: Look[];
  clicksByLookup: boolean;
  submitsAnyForm: boolean;
  storage: StorageUse[];
  /** Its calls of what it imports. */
  calls: (Ref & { at: number })[];
  /** The parts of its imports that it assigns, or calls a method such as `push` on. */
  changes: (Ref & { called: boolean })[];
  /** The global names that it reads, and those that it changes or calls into. */
  globals: Set<string>;
  changedGlobals: Set<string>;
}

export function readPageTies(unit: Unit): PageTies {
  const texts = [
    ...unit.all('Literal').flatMap((node) => stringValue(node) ?? []),
    ...unit.all('TemplateElement').map(({ value }) => value.raw),
  ];
  const ids = unit.elements.list.flatMap(({ props }) => props.get('id') ?? []).map(stringValue);
  const globals = [...unit.globals];
  const imports = [...unit.topLevel.values()].filter(({ kind }) => kind === 'import');
  const accesses = imports.flatMap(({ name, references }) =>
    references.map((node) => ({ local: name, ...accessFrom(node) })),
  );
  return {
    words: new Set([
      ...texts.flatMap((text) => text.match(/(?<![\w-])[\w-]{1,60}(?![\w-])/g) ?? []),
      ...unit.elements.list.flatMap(({ props }) => [...props.keys()]),
    ]),
    ids: new Set(ids.filter((id) => id !== undefined)),
    makesIds: ids.includes(undefined),
    looks: readLooks(unit),
    clicksByLookup: clicksByLookup(unit),
    submitsAnyForm: submitsAnyForm(unit),
    storage: globals.flatMap((node) => storageUse(unit, node) ?? []),
    calls: accesses
      .filter(({ called }) => called)
      .map(({ local, members, top }) => ({ local, members, at: top.start })),
    changes: accesses
      .filter(({ members, called, written }) => written || (called && MUTATING_METHODS.has(members.at(-1) ?? '')))
      .map(({ local, members, called }) => ({ local, members, called })),
    changedGlobals: new Set(
      globals.map(globalAccess).flatMap(({ path, written, called }) => (written || called ? path[0] : [])),
    ),
    globals: new Set(globals.map((node) => globalAccess(node).path[0])),
  };
}
