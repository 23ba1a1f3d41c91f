/** What `phantom verify` was asked to do. Times are in milliseconds. */
export interface Settings {
  build: string;
  /** One of `dir` and `start` is given. */
  dir?: string;
  start?: string;
  urls: string[];
  script?: string;
  allowedHosts: string[];
  write: boolean;
  /** The share of the deferred bytes, from 0 to 1, that must be verified. */
  required?: number;
  /** For the whole run, apart from the builds that it cannot do without. */
  budget: number;
  /** For a server to answer, and a page to settle. */
  timeout: number;
  signal: AbortSignal;
  progress(text: string): void;
  warn(problem: unknown): void;
}

/** How an omission ends that a greater budget would prevent. */
export const OUT_OF_TIME = 'out of time';
