import { hashOf } from '../../common/ids';
import type { Strategy } from '../decisions';
import type { Anchor } from '../facts/anchors';
import type { TailKey } from '../facts/functions/tail-keys';

/**
 * What to do to one module, as plain data. Edits name imports and handlers, and hold no offsets, so they apply to the
 * module's source and to its compiled text alike.
 */
export interface ModuleEdits {
  /** The module's path from the project's root. */
  sourceFile: string;
  preload: 'idle' | 'intent';
  chunks: ChunkEdit[];
  handlers: HandlerEdit[];
  /** By request, for each import declaration that is written again. */
  imports: Record<string, ImportEdit>;
  /** The statements that leave for a virtual module, by its id: those that configure `requests`, and what they follow. */
  setups: Record<string, { requests: string[]; after: string[] }>;
  /** The setups that the module runs first. */
  runs: Target[];
  waits: WaitEdit[];
  /** The roots that it starts wait for the first URL's chunks. */
  starts?: boolean;
  /** Its routers wait for routes. */
  navigates?: boolean;
  /** Its `hydrateRoot` must run in a transition, the only way in which React 18 waits for a stand-in. */
  hydrates?: boolean;
  /** It loads later, and reads the clock as it does. */
  keepsTime?: boolean;
  /** The clients that leave with its imports, and load first on a URL that has a query or a fragment. */
  clients: (Target & { label: string })[];
}

/** A wait point, or a place at which intent begins a fetch. Chunks are named by their labels. */
export interface WaitEdit extends Anchor {
  waitsFor: string[];
  intent: string[];
  /** For a function: the statements of it that wait. */
  tail?: TailKey;
}

/** A module that generated code imports. */
export interface Target {
  /** A request as the app wrote it, or a relative path that Phantom made. */
  request: string;
  /** For a path that Phantom made: empty, or starts with `?`. */
  query?: string;
}

export interface ImportEdit {
  /** What must be evaluated in the declaration's place, in order. `keep`: a bundler would drop a bare import of it. */
  eager: (Target & { keep: boolean })[];
  /** The imported names that the module may stop importing. */
  drops: string[];
  /** Where to get a name without its barrel, by imported name. */
  bypasses: Record<string, Target & { exported: string }>;
}

export interface MemberEdit {
  /** Its name in the source. */
  local: string;
  request: string;
  imported: string;
  /** `call`: a route's loader or action. `value`: a variable that is assigned when the chunk arrives. */
  kind: 'component' | 'call' | 'value';
  /** For a namespace: the only members that are read, so that the rest is still shaken off. */
  picks?: string[];
  height?: number | string;
  openedBy?: string;
}

/** Components that load together. */
export interface ChunkEdit {
  /** The id of the virtual module that gathers the members, where one is needed. */
  id: string;
  /** What the runtime knows the chunk by: a word for each member, unique in the app and readable in an error. */
  label: string;
  strategy: Strategy;
  /** The URLs that need it first, and the same for a visitor who is signed out, where that differs. */
  urlPattern?: string;
  signedOutPattern?: string;
  /** Its calls keep their order with those of other chunks. */
  isTied?: boolean;
  /** Some markup waits for it. */
  hasRegions?: boolean;
  members: MemberEdit[];
  /** A component of the module's own that gets a stand-in, which waits for the members. */
  gate?: Pick<MemberEdit, 'local' | 'height' | 'openedBy'>;
  /** The one module that holds the members. Without it, the virtual module is loaded. */
  direct?: Target;
  runs: Target[];
}

export interface HandlerEdit {
  key: string;
  segmentId: string;
  /** The imported names that the plan found its tail to use. */
  allowed: string[];
  /** It has a chunk of its own. */
  heavy: boolean;
  tail: TailKey;
  isTied?: boolean;
  runs: Target[];
}

/** The virtual module that holds all of a file's small segments. */
export const SHARED_SEGMENTS = 'handlers';

/** What marks call the chunk of a file's small segments, whichever of them a hook leaves in it. */
export const smallTailsLabel = (sourceFile: string): string => `seg_${hashOf(sourceFile, 5)}`;

/** The id of the virtual module that a handler's stub loads. */
export function chunkOfHandler({ handlers }: ModuleEdits, handler: HandlerEdit): string {
  return !handler.heavy && handlers.some((other) => !other.heavy && other.key !== handler.key)
    ? SHARED_SEGMENTS
    : handler.segmentId;
}

/** The chunk that a component or an import of this name waits for. */
export function chunkNamed({ chunks }: ModuleEdits, name: string): ChunkEdit | undefined {
  return chunks.find(({ gate, members }) => (gate ? [gate] : members).some(({ local }) => local === name));
}
