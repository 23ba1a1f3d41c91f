import { getLineInfo } from 'acorn';
import { because, type Reason } from '../../reasons';
import { calleeName } from '../syntax/ast';
import { LimitError } from '../syntax/limits';
import { isSyntaxError } from '../syntax/parse';
import { optsOut } from '../syntax/source';
import { Unit } from '../syntax/unit';
import { readFunctions, type FunctionFact } from './functions/classify';
import { isPragma, readLinks, type ModuleLinks } from './imports';
import { readPageTies, type PageTies } from './page-ties';
import { readRoutes, type RouteSlots, type Routing } from './routes';
import { readSealed, type Sealed } from './sealed';
import { readServerCode, type ServerFacts } from './server-code';
import { readLocalSites, readSites, type Site } from './sites';
import { readStarts, type Starts } from './starts';
import { readTopLevel, type TopLevel } from './top-level';
import { readValues, type ValueFact } from './values';

/** All that the later passes know of a file. */
export interface ModuleFacts extends ModuleLinks, Routing, RouteSlots, Starts {
  unit: Unit;
  /** Why the file is never rewritten. */
  untouchable?: Reason;
  optedOut: boolean;
  /** Where generated code goes: after the directives, the pragmas and the leading imports, polyfills among them. */
  preludeAt: number;
  /** The comments that tell a compiler how to treat JSX, and the imported names that compiled JSX calls. */
  pragmas: { comments: string[]; names: string[] };
  server: ServerFacts;
  topLevel: TopLevel;
  values: Map<string, ValueFact>;
  functions: FunctionFact[];
  sites: Site[];
  /** The same, for the components that it declares. */
  localSites: Site[];
  sealed: Sealed[];
  ties: PageTies;
  /** It calls `ReactDOM.hydrate`, which cannot wait for a chunk. */
  legacyHydrate: boolean;
}

/** Why a file has no facts. */
export interface Failure {
  message: string;
  line?: number;
  column?: number;
}

export type Analysis = { facts: ModuleFacts; failure?: undefined } | { facts?: undefined; failure: Failure };

/** The start of the first statement, or the end of the last directive or import before it. */
function preludeOffset({ program: { body } }: Unit): number {
  const code = body.findIndex((statement) => !('directive' in statement) && statement.type !== 'ImportDeclaration');
  return code === 0 ? body[0].start : (body.at(Math.max(code, 0) - 1)?.end ?? 0);
}

function readFacts(unit: Unit): ModuleFacts {
  const { body } = unit.program;
  const { slotOf, ...routing } = readRoutes(unit);
  const links = readLinks(unit);
  const optedOut = optsOut(unit.program);
  const isCommonJs =
    !body.some(({ type }) => /^(Import|Export)/.test(type)) &&
    [...unit.globals].some((node) => /^(require|module|exports)$/.test(unit.textOf(node)));
  return {
    ...links,
    ...routing,
    ...readStarts(unit),
    unit,
    slotOf,
    functions: readFunctions(unit),
    untouchable: optedOut ? because('opted-out') : isCommonJs ? because('commonjs') : undefined,
    optedOut,
    preludeAt: preludeOffset(unit),
    pragmas: {
      comments: unit.comments.flatMap(({ value }) => value.match(/@jsx\w*\s+[\w$@./-]+/g) ?? []),
      names: links.imports
        .flatMap(({ names }) => names.map(({ local }) => local))
        .filter((local) => isPragma(unit, local)),
    },
    server: readServerCode(unit, links),
    topLevel: readTopLevel(unit),
    values: readValues(unit, { slotOf }),
    sites: readSites(unit, { slotOf }),
    localSites: readLocalSites(unit, { slotOf }),
    sealed: readSealed(unit, links.exports),
    ties: readPageTies(unit),
    legacyHydrate:
      links.imports.some(({ request }) => request === 'react-dom') &&
      (unit.all('CallExpression').some((call) => calleeName(call) === 'hydrate') ||
        /\bhydrate\b\s*[:,}]/.test(unit.text)),
  };
}

function toFailure(error: unknown, text: string): Failure {
  if (error instanceof LimitError) return { message: `the file ${error.message}` };
  if (!isSyntaxError(error))
    return { message: `the analysis failed: ${error instanceof Error ? error.message : String(error)}` };
  const { line, column } = getLineInfo(text, error.pos);
  return { message: error.message.replace(/ \(\d+:\d+\)$/, ''), line, column: column + 1 };
}

/** Parses a file once and writes down what it shows. Never throws. */
export function analyzeModule(file: string, text: string): Analysis {
  try {
    return { facts: readFacts(new Unit(file, text)) };
  } catch (error) {
    return { failure: toFailure(error, text) };
  }
}
