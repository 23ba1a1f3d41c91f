import type { Decision } from '../analysis/decisions';
import type { EmittedScript } from '../output/scripts';

export interface Script extends Omit<EmittedScript, 'content'> {
  bytes: number;
  gzip: number;
}

export interface Split {
  decision: Decision;
  /** The absolute path of the file that it was split from. */
  host: string;
  scripts: Script[];
}

export const gzipOf = (scripts: Script[]): number => scripts.reduce((sum, { gzip }) => sum + gzip, 0);
