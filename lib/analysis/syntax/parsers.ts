import { Parser, tokTypes, type Options, type TokenType } from 'acorn';
import jsx from 'acorn-jsx';
import { LimitError, MAX_NESTING, tooDeep } from './limits';
import { tsPlugin } from './typescript-plugin';

/** The parts of acorn and its TypeScript plugin that the subclasses below reach into. */
interface Internals {
  input: string;
  pos: number;
  start: number;
  exprAllowed: boolean;
  acornTypeScript: { tokTypes: { at: TokenType } };
  tsParseConstModifier: unknown;
  parse(): unknown;
  nextToken(): void;
  next(): void;
  isContextual(name: string): boolean;
  parseImport(node: object): object;
  parseImportSpecifiers(): unknown;
  parseImportMeta(node: object): unknown;
  parseDynamicImport(node: object): unknown;
  eat(type: TokenType): boolean;
  parseAwait(forInit: unknown): unknown;
  parseExprAtom(...args: unknown[]): unknown;
  toAssignable(node: unknown, isBinding: boolean, ...rest: unknown[]): unknown;
  tsParseImportType(): unknown;
  tsParseType(): unknown;
  readToken(code: number): void;
  finishOp(type: TokenType, size: number): void;
  finishToken(type: TokenType): void;
  getTokenFromCodeInType(code: number): void;
  parseStatement(...args: unknown[]): unknown;
  parseMaybeAssign(...args: unknown[]): unknown;
  jsx_parseElementAt(...args: unknown[]): unknown;
  tsInType<T>(parse: () => T): T;
  tsParseInterfaceBody(): unknown;
  tsTryParseTypeParameters(modifiers?: unknown): unknown;
}
export type ParserClass = new (options: Options, input: string) => Internals;

const LESS_THAN = 60;
const AT = 64;
/** How many tokens the parser may read again without getting further. */
const MAX_REREAD = 50_000;

/** Valid TypeScript that the plugin rejects. */
function completeTypeScript(Base: ParserClass): ParserClass {
  return class extends Base {
    private openingInterface = false;
    private openingImportType = false;

    readToken(code: number): void {
      if (code === LESS_THAN && this.openingInterface) return this.finishOp(tokTypes.relational, 1);
      super.readToken(code);
    }

    /** The plugin holds TSX to the rule for `.mts` files, and so refuses `<T extends X>() =>` and `<T = X>() =>`. */
    reportReservedArrowTypeParam(): void {}

    /** The token after an interface's brace is read before the plugin knows that it is in a type. */
    tsParseInterfaceBody(): unknown {
      this.openingInterface = true;
      return super.tsParseInterfaceBody();
    }

    nextToken(): void {
      super.nextToken();
      this.openingInterface = false;
    }

    /** A decorator after a typed field with no semicolon is read while still in the type. */
    getTokenFromCodeInType(code: number): void {
      if (code !== AT) return super.getTokenFromCodeInType(code);
      this.pos++;
      this.finishToken(this.acornTypeScript.tokTypes.at);
    }

    tsParseImportType(): unknown {
      this.openingImportType = true;
      return super.tsParseImportType();
    }

    /** Attributes may follow the request in the type `import('a', { with: … })`. */
    parseExprAtom(a: unknown, b: unknown, c: unknown): unknown {
      const isRequest = this.openingImportType;
      this.openingImportType = false;
      const atom = super.parseExprAtom(a, b, c);
      if (isRequest && this.eat(tokTypes.comma)) this.tsParseType();
      return atom;
    }

    /** `[a!] = b` and `for (a as B of c)`. The plugin allows an assertion only where it is told of a binding. */
    toAssignable(node: { type: string }, isBinding: boolean, a: unknown, b: unknown): unknown {
      return super.toAssignable(node, isBinding || node.type.startsWith('TS'), a, b);
    }

    tsTryParseTypeParameters(modifiers: unknown = this.tsParseConstModifier): unknown {
      return super.tsTryParseTypeParameters(modifiers);
    }
  };
}

/** What may follow a phase: `defer * as` and `source name from`. An import may also be named like one. */
const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*\n)`;
const AFTER_PHASE = RegExp(String.raw`${GAP}*\*|${GAP}+[\p{ID_Continue}$]+${GAP}+from\b`, 'uy');

/** `import defer` and `import source`, as declarations and as calls. Such a declaration gets a `phase`. */
function importPhases(Base: ParserClass): ParserClass {
  return class extends Base {
    private phase?: string;

    private phaseHere(): string | undefined {
      AFTER_PHASE.lastIndex = this.pos;
      return ['defer', 'source'].find((name) => this.isContextual(name) && AFTER_PHASE.test(this.input));
    }

    parseImport(node: object): object {
      this.phase = undefined;
      const parsed = super.parseImport(node);
      return this.phase ? Object.assign(parsed, { phase: this.phase }) : parsed;
    }

    parseImportSpecifiers(): unknown {
      this.phase = this.phaseHere();
      if (this.phase) this.next();
      return super.parseImportSpecifiers();
    }

    /** The token here is the dot. */
    parseImportMeta(node: object): unknown {
      if (!/^\s*(defer|source)\b/.test(this.input.slice(this.pos, this.pos + 80))) return super.parseImportMeta(node);
      this.next();
      this.next();
      return this.parseDynamicImport(node);
    }
  };
}

/** Bounds the work on any input, and leaves the checking of names to the user's compiler. */
function bounded(Base: ParserClass): ParserClass {
  return class extends Base {
    private depth = 0;
    private furthest = 0;
    private credit = MAX_REREAD;

    declareName(): void {}
    checkLocalExport(): void {}
    checkExport(): void {}

    /** TypeScript is parsed by trial and error, which nesting makes exponential. */
    nextToken(): void {
      const progress = Math.max(0, this.pos - this.furthest);
      this.furthest += progress;
      this.credit = Math.min(MAX_REREAD, this.credit + 4 * progress) - 1;
      if (this.credit < 0) throw new LimitError('is too deeply nested to parse');
      super.nextToken();
    }

    /** acorn takes `await` for a name, after which `<` would be an operator. */
    parseAwait(forInit: unknown): unknown {
      this.exprAllowed = true;
      return super.parseAwait(forInit);
    }

    /** Operators, patterns and types nest too. acorn would make a syntax error of a full stack, and try again. */
    catchStackOverflow<T>(parse: () => T): T {
      try {
        return parse();
      } catch (error) {
        throw (error as Error).name === 'RangeError' ? tooDeep() : error;
      }
    }

    private nested<T>(parse: () => T): T {
      if (this.depth >= MAX_NESTING) throw tooDeep();
      this.depth++;
      try {
        return parse();
      } finally {
        this.depth--;
      }
    }

    parseStatement(a: unknown, b: unknown, c: unknown): unknown {
      return this.nested(() => super.parseStatement(a, b, c));
    }

    parseMaybeAssign(a: unknown, b: unknown, c: unknown): unknown {
      return this.nested(() => super.parseMaybeAssign(a, b, c));
    }

    jsx_parseElementAt(a: unknown, b: unknown): unknown {
      return this.nested(() => super.jsx_parseElementAt(a, b));
    }
  };
}

/** The TypeScript plugin insists on lines and columns, which nothing here reads. */
const NOWHERE = { line: 1, column: 0 };
const ANY_LOCATION = { start: NOWHERE, end: NOWHERE };

/** Trees are kept, and acorn's `loc` and `range` would be more than half of them. */
class LeanNode {
  type = '';
  end = 0;
  parent = undefined;

  constructor(public start: number) {}

  get loc(): object {
    return ANY_LOCATION;
  }

  /** For the scope manager. */
  get range(): number[] {
    return [this.start, this.end];
  }
}

function lean(Base: ParserClass): ParserClass {
  return class extends Base {
    startNode(): object {
      return new LeanNode(this.start);
    }

    startNodeAt(start: number): object {
      return new LeanNode(start);
    }

    startNodeAtNode({ start }: LeanNode): object {
      return new LeanNode(start);
    }

    copyNode(node: LeanNode): object {
      return Object.assign(new LeanNode(node.start), node);
    }
  };
}

function typescript(withJsx: boolean): ParserClass {
  return completeTypeScript(Parser.extend(tsPlugin({ jsx: withJsx })) as unknown as ParserClass);
}

export const parsers = {
  jsx: lean(bounded(importPhases(Parser.extend(jsx()) as unknown as ParserClass))),
  ts: lean(bounded(importPhases(typescript(false)))),
  tsx: lean(bounded(importPhases(typescript(true)))),
};
