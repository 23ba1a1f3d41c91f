import type { Heavy } from '../advice';

/** What a build leaves beside its manifest, for `phantom size`. */
export const SIZE_FILE = 'phantom.size.json';

/** A package's part of a script, or a file's. */
export interface Content {
  name: string;
  /** Gzipped bytes. */
  js: number;
  /** The import in the app's own source that brings it in: `src/App.jsx:3`. */
  via?: string;
  /** It is the app's own code. */
  isApp?: boolean;
}

export type State = 'signedOut' | 'signedIn';

export interface RecordedView {
  /** A route's path, such as `/tea/:id`. */
  url: string;
  /** As in the manifest. The first view that matches a URL shows it. A route whose path is unknown has none. */
  urlPattern?: string;
  /** It stands for the URLs that no route names. */
  isFallback?: boolean;
  /** Where a sign-in makes a difference. */
  state?: State;
  /** The HTML file that starts it. */
  document?: string;
  files: string[];
  /** What it loads too on a URL with a query or a fragment. */
  withQuery?: string[];
  /** For each package that it brings in by another import than the script's `contents` name. */
  via?: Record<string, string>;
  /** Indexes into `heavy`. */
  heavy: number[];
}

export interface SizeRecord {
  version: 1;
  /** From this file to the output folder. */
  folder?: string;
  views: RecordedView[];
  scripts: Record<string, { js: number; contents: Content[] }>;
  heavy: Heavy[];
}
