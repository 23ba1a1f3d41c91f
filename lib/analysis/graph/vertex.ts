import type { Failure, ModuleFacts } from '../facts';

interface Located {
  file: string;
  query: string;
  /** Bytes of JavaScript. */
  size: number;
}

/** One of the app's own scripts. */
export interface Module extends Located {
  kind: 'source';
  text: string;
  facts?: ModuleFacts;
  failure?: Failure;
  /** Its package.json lets the bundler drop it when nothing of it is used. */
  sideEffectFree: boolean;
  /** What each of its static requests leads to. */
  targets: Map<string, Vertex>;
  /** For a request of a package: the part that each imported name needs, by `importKey`. */
  parts: Map<string, Part>;
  /** What it loads by itself. */
  lazy: Vertex[];
  /** Those of them that an `import()` names, by its request. */
  lazyTargets: Map<string, Vertex>;
}

/** A package's file, or as much of it as one export needs. */
export interface Part extends Located {
  kind: 'package';
  packageName: string;
  dependencies: Vertex[];
  /** For a name of a barrel that has effects: where to get it without that. */
  shortcut?: { vertex: Part; exported: string };
  /** It is the code of such a barrel, which must run on time. */
  isBarrel?: boolean;
  /** The global names that it sets. */
  globals: string[];
  definesElements: boolean;
  /** It makes a JSS stylesheet, whose rules are ordered by when its module runs. */
  definesStyles: boolean;
}

/** `opaque`: a file of a kind that may import anything. `external`: a request that leads to no file. */
export interface Leaf extends Located {
  kind: 'stylesheet' | 'asset' | 'opaque' | 'external';
}

export type Vertex = Module | Part | Leaf;
export type Analysed = Module & { facts: ModuleFacts };

export function isAnalysed(vertex: Vertex | undefined): vertex is Analysed {
  return vertex?.kind === 'source' && !!vertex.facts;
}

export const STYLESHEET = /\.(css|s[ac]ss|less|styl|stylus|p(ost)?css|sss)$|\.css\.[jt]s$/i;
