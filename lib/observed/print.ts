import { visit } from 'jsonc-parser';
import type { Observations } from './file';

/** By key: the comments on an entry's lines, and above it. Those that belong to none are under ''. */
function commentsIn(text: string): Map<string, string[]> {
  const comments = new Map<string, string[]>();
  const add = (key: string, more: string[]): unknown => comments.set(key, [...(comments.get(key) ?? []), ...more]);
  const pending: string[] = [];
  let last = { key: '', line: -1 };
  let depth = 0;
  visit(text, {
    onObjectBegin: () => void depth++,
    onObjectEnd: (_offset, _length, line) => void (depth-- === 3 && (last.line = line)),
    onObjectProperty(key, _offset, _length, line) {
      if (depth > 2) return;
      last = { key: depth === 2 ? key : '', line };
      add(last.key, pending.splice(0));
    },
    onComment(offset, length, line) {
      const comment = text.slice(offset, offset + length);
      if (depth > 2 || line === last.line) add(last.key, [comment]);
      else pending.push(comment);
    },
  });
  add('', pending);
  return comments;
}

/**
 * Sorted, with one line for each split, so that a change shows in a review as the lines that it is about. It keeps the
 * comments of the text that it replaces.
 */
export function printObserved(observations: Observations, before = ''): string {
  const comments = commentsIn(before);
  const lines = Object.keys(observations)
    .sort()
    .map((key) => {
      const { verdict, heights, note, source } = observations[key];
      const entry = JSON.stringify({ verdict, heights, note, source }, null, 1).replace(/\n */g, ' ');
      return [...(comments.get(key) ?? []), `${JSON.stringify(key)}: ${entry}`].map((line) => `\n    ${line}`).join('');
    });
  const rest = [...comments].flatMap(([key, own]) => (Object.hasOwn(observations, key) ? [] : own));
  return `${rest.map((line) => `${line}\n`).join('')}{\n  "version": 1,\n  "splits": {${lines.join(',')}\n  }\n}\n`;
}
