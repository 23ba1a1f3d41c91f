// What the passes hand each other: the guess makes candidates, the proof and the weighing refuse some, and the rest are edits.
import type { Reason } from '../reasons';
import type { PlacedUse } from './app/browser-state';
import type { Component } from './app/components';
import type { Place } from './app/place';
import type { ConditionKind } from './facts/conditions';
import type { Cut } from './facts/functions/captures';
import type { FunctionFact, HandlerFact } from './facts/functions/classify';
import type { Tail } from './facts/functions/tails';
import type { Traits } from './facts/functions/what-code-does';
import type { Site } from './facts/sites';
import type { Imported } from './graph/exports';
import type { Analysed } from './graph/vertex';
import type { FunctionNode } from './syntax/ast';

/** Why some code stays. */
export interface Refusal extends Reason {
  /** It stays only because its split is not proved, or its guess is not sure. */
  inDoubt?: boolean;
  /** There is nothing to gain, so an import that stays for this is not worth a decision. */
  isSlight?: boolean;
}

export type Strategy = 'viewport' | 'interaction' | 'idle' | 'immediate' | 'route';

/** A component, and every mention of it in one file. */
export interface Subject {
  host: Analysed;
  name: string;
  /** Its import, or else the first that it encloses. */
  imported: Imported;
  /** For one that the file declares: the imports that its code needs. */
  encloses?: Imported[];
  component: Component;
  sites: Site[];
  isRoute: boolean;
  /** It is a route's component by way of an object or a package's props, so its path is not known. */
  view?: { hasBoundary: boolean };
  /** For one that is handed on in a map or a list: where that is rendered. */
  renderings?: { module: Analysed; site: Site }[];
}

/** In place of the prop that opens a component: nothing does, so it comes only when it is fetched ahead. */
export const NO_PROP = '#';

/** A guess at how something can load. */
export interface Proposal {
  strategy: Strategy;
  reason: Reason;
  /** The unsplit app mounts it at once, as a section or a closed dialog, so it needs the longer proof. */
  mountsAtOnce?: boolean;
  /** Only a heavy split is worth it. */
  needsWeight?: boolean;
  /** It only displays, but lies far enough down to join its neighbours' chunk. */
  canJoin?: boolean;
  /** Why the first view may show it. An observation can lift that. */
  doubt?: Reason;
  /** The height of its placeholder. */
  height?: number | string;
  /** The prop that opens it. */
  openedBy?: string;
  condition?: ConditionKind | 'closed';
  /** The URLs whose first view shows it, and the same for a visitor who is signed out, where that differs. */
  urlPattern?: string;
  signedOutPattern?: string;
  /** A visitor who is signed out does not see it. */
  isGated?: boolean;
  /** The handlers and triggers that open it. */
  openers?: Mark[];
  /** What opens it lies in another file. */
  isOpenedFromOutside?: boolean;
}

/** A prop's value, or an element, on which hover, focus or press begins a fetch. `kind` is its anchor's. */
export interface Mark {
  place: Place;
  kind: string;
}

/** A point at which code waits for a chunk. */
export type Wait =
  | { kind: 'await' | 'callback' | 'region'; place: Place }
  | { kind: 'tail'; place: Place<FunctionNode>; tail: Tail; touches: PlacedUse[] };

interface Judged {
  host: Analysed;
  refusal?: Refusal;
  /** What is not proved of it. It stays, unless a run of the app has cleared it. */
  doubt?: Reason;
  /** Its calls keep their order with those of other chunks. */
  isTied?: boolean;
  marks: Mark[];
  size: number;
}

export interface ComponentCandidate extends Subject, Judged {
  position?: number;
  /** Best first. The proof chooses one. */
  proposals: Proposal[];
  proposal?: Proposal;
  /** It is no component, but an import whose users wait for it. */
  isImport?: boolean;
  waits: Wait[];
  /** The names from the same file that move with it, such as a route's loader and action. */
  companions: string[];
  group?: string;
}

export interface HandlerCandidate extends Judged {
  fact: FunctionFact;
  handler: HandlerFact;
  /** Its tail, what that does, and what it uses of the browser's state. */
  cut?: Cut;
  traits?: Traits;
  touches: PlacedUse[];
  /** Its tail would do as a small one too. */
  isSmall?: boolean;
}

export type Candidate = ComponentCandidate | HandlerCandidate;
export type Candidates = Map<Analysed, Candidate[]>;

export const isComponent = (candidate: Candidate): candidate is ComponentCandidate => 'imported' in candidate;
export const isHandler = (candidate: Candidate): candidate is HandlerCandidate => !isComponent(candidate);
export const isOpen = ({ refusal }: Candidate): boolean => !refusal;
