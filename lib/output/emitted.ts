import type { Target } from '../analysis/edits';
import type { FilesOf } from './manifest';
import type { EmittedScript, ScriptGroup } from './scripts';

/** What became of a generated `import()`. */
export interface EmittedImport {
  /** The files that it needs, in the order in which they run. */
  files: string[];
  /** For each entry that can come to it: the files that this entry starts with. */
  entries: string[][];
}

/** What a bundler tells of its output. Files are relative to the output folder. */
export interface Emitted {
  /** None for an import that is not in the build, and several if the bundler has made it more than once. */
  importsOf(host: string, target: Target): EmittedImport[];
  hasSegment(segmentId: string): boolean;
  /** Its sizes say nothing of what is shipped. */
  isForDevelopment?: boolean;
  scripts(): EmittedScript[];
  scriptGroups(): ScriptGroup[];
  /** Where scripts do not name their modules: whether a framework's page starts with a file such as `/app/Shop.jsx`. */
  startsOfPage?(path: string): (file: string) => boolean;
  /** Any other file of the output, such as a page or the preloader. */
  textOf(file: string): string | undefined;
}

export const isScriptFile = (file: string): boolean => /\.[cm]?js(\?|$)/.test(file);

/** What each import fetches. With `pageScripts`: only the imports that a page with these URLs can come to. */
export function filesIn(emitted: Emitted, pageScripts?: string[]): FilesOf {
  const isOnPage = (file: string): boolean =>
    !pageScripts || pageScripts.some((src) => src.includes(file) || src.includes(encodeURI(file)));
  return (host, target, segmentId) => {
    const fetches = emitted.importsOf(host, target).flatMap(({ files, entries }) => {
      const users = entries.filter((initial) => initial.filter(isScriptFile).every(isOnPage));
      if (!users.length) return pageScripts ? [] : [files];
      return [files.filter((file) => !users.every((initial) => initial.includes(file)))];
    });
    return fetches.length && (!segmentId || emitted.hasSegment(segmentId)) ? [...new Set(fetches.flat())] : undefined;
  };
}
