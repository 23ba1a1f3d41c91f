export type {
  ComponentDecision,
  Decision,
  FunctionClass,
  FunctionDecision,
  Profile,
  Strategy,
} from '../analysis/decisions';
export type { PhantomHooks } from '../pipeline/hooks';
export type { FileCondition, PhantomOptions } from '../options';
export type { ManifestPage } from '../output/pages';
export type { Manifest, ManifestEntry } from '../output/manifest';
