import type { Comment, Options } from 'acorn';
import type { Node, NodeOf } from './ast';
import { LimitError, MAX_FILE_SIZE } from './limits';
import { openNamespaces } from './namespaces';
import { normalize } from './normalize';
import { parsers, type ParserClass } from './parsers';

export interface Parsed {
  program: NodeOf<'Program'>;
  /** Every node, parents first. */
  nodes: Node[];
  comments: Comment[];
}

type Attempt = [ParserClass, Options['sourceType']];

/** A `.js` file may hold JSX, decorators, annotations or sloppy-mode code; a `.ts` file may be compiled already. */
function attemptsFor(file: string): Attempt[] {
  if (/\.tsx$/i.test(file)) return [[parsers.tsx, 'module']];
  if (/\.[cm]?ts$/i.test(file)) return [[parsers.ts, 'module']];
  return [
    [parsers.jsx, 'module'],
    [parsers.tsx, 'module'],
    [parsers.jsx, 'script'],
  ];
}

/** Throws acorn's `SyntaxError`, or a `LimitError`. */
export function parse(file: string, text: string): Parsed {
  if (text.length > MAX_FILE_SIZE) throw new LimitError(`is larger than ${MAX_FILE_SIZE / 1e6} MB`);
  let furthest: (SyntaxError & { pos?: number }) | undefined;
  for (const [Parser, sourceType] of attemptsFor(file)) {
    const comments: Comment[] = [];
    const options: Options = {
      ecmaVersion: 'latest',
      sourceType,
      locations: Parser !== parsers.jsx,
      allowHashBang: true,
      allowReturnOutsideFunction: true,
      onComment: comments,
    };
    try {
      const { program, nodes } = normalize(new Parser(options, text).parse());
      return { program, nodes: openNamespaces(nodes), comments };
    } catch (error) {
      if (!isSyntaxError(error)) throw error;
      if (!furthest || error.pos > (furthest.pos ?? 0)) furthest = error;
    }
  }
  throw furthest;
}

export function isSyntaxError(error: unknown): error is SyntaxError & { pos: number } {
  return error instanceof SyntaxError && 'pos' in error;
}
