import type { ReasonCode } from '../../reasons';
import type { Strategy } from '../candidates';
import type { ConditionKind } from '../facts/conditions';

export type { Strategy };
export type FunctionClass = 'EventHandler' | 'PureComputation' | 'ClientInteractive' | 'Shared' | 'Ambiguous';

interface DecisionBase {
  /** `/src/pages/ProductPage.tsx#Reviews`. A function's ends in its line. */
  id: string;
  sourceFile: string;
  name: string;
  line: number;
  reasons: string[];
  /** The code of the reason for which it moves, or stays. docs/reasons.md lists them. */
  code: ReasonCode;
  /** The source bytes that it moves, packages included. For code that stays: what it alone keeps loaded. */
  size: number;
  /** For code that stays: the option or the edit that would free it. */
  remedy?: string;
  /** It stays only because its split is not proved. */
  inDoubt?: boolean;
  /** It came from phantom.observed.json. */
  observed?: boolean;
}

export interface FunctionDecision extends DecisionBase {
  kind: 'function';
  class: FunctionClass;
  confidence: number;
  extracted: boolean;
  segmentId?: string;
}

export interface ComponentDecision extends DecisionBase {
  kind: 'component';
  /** It is no component, but an import that is used as it is written, once the wait points before it have waited. */
  isImport?: boolean;
  /** The request by which its host imports it. */
  request: string;
  strategy: Strategy | 'static';
  /** Members of a group in one file load together. */
  group?: string;
  position?: number;
  condition?: ConditionKind | 'closed';
  /** The `id` of its profile. A package's component has none. */
  profile?: string;
  /** For a route: its whole paths, such as `/tea/:id`. */
  paths?: string[];
  /** As in the manifest. */
  urlPattern?: string;
  gated?: boolean;
  signedOutPattern?: string;
}

export type Decision = FunctionDecision | ComponentDecision;

export interface Profile {
  id: string;
  sourceFile: string;
  name: string;
  state: boolean;
  effects: boolean;
  handlers: boolean;
  provider: boolean;
  /** The first few files with top-level effects that it brings in, its own included. */
  topLevelEffects: string[];
  /** The first few stylesheets that it brings in. */
  stylesheets: string[];
  /** The source bytes that only it needs, packages included. */
  weight: number;
}

export function isSplit(decision: Decision): boolean {
  return decision.kind === 'function' ? decision.extracted : decision.strategy !== 'static';
}
