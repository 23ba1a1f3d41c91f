import type { Analysis } from './analyze';
import { totalsOf } from './print-project';
import { displayPath, printable } from './terminal';

/** One shape, for a file and for a project. */
export function toJson(analysis: Analysis): string {
  const { threshold, modules, missed, entries, unreached, unresolved, problems } = analysis;
  const alone = new Set(unreached);
  const result = {
    version: 1,
    threshold,
    entries: entries.map(displayPath),
    totals: totalsOf(analysis),
    files: modules.map(({ file, sourceFile, skipped, decisions: own }) => ({
      file: displayPath(file),
      sourceFile,
      inApp: !alone.has(file),
      skipped,
      functions: own.filter(({ kind }) => kind === 'function'),
      components: own.filter(({ kind }) => kind === 'component'),
    })),
    missedSavings: missed.map(({ decision: { name, file, line, size }, reason, remedy }) => ({
      name,
      file,
      line,
      size,
      reason,
      remedy,
    })),
    heavy: [...analysis.heavy]
      .sort((a, b) => b.size - a.size)
      .map(({ name, kind, size, js, isEverywhere, code, needed, chain, alsoImportedBy, reason, remedy }) => ({
        ...{ name, kind, size, js, inEntry: isEverywhere, avoidable: code !== 'framework' },
        ...{ needed, code, chain, alsoImportedBy, reason, remedy },
      })),
    unresolved,
    errors: problems.map((problem) => ({ ...problem, file: displayPath(problem.file) })),
  };
  // JSON leaves some control characters as they are, and reads their escapes as the same text.
  return JSON.stringify(result, null, 2).split('\n').map(printable).join('\n');
}
