import { BROWSER_GLOBALS } from '../packages/platform';
import { calleeName, contains, isCall, pathOf, rangeOf, stringValue, type Node, type Range } from '../syntax/ast';
import type { Source } from '../syntax/source';
import { some, walk } from '../syntax/walk';
import { browserUse, globalAccess } from './browser';
import { evaluate, type Evaluation } from './evaluation';
import { initialiserOf } from './functions/bindings';

/** A top-level statement that may do no more than configure a package, such as `Chart.register(…)`. */
export interface Setup extends Range {
  /** The import that it configures. */
  request: string;
  /** The imported names that it mentions. */
  imports: string[];
  what: string;
  line: number;
}

export type Patch = Omit<Setup, 'imports'>;

export interface TopLevel extends Evaluation {
  setups: Setup[];
  /** The statements that only configure or patch what one request gives, the setups among them. A global's is `window.Name`. */
  patches: Patch[];
}

const SETUP_CALL =
  /^(register\w*|extend|use|add(Plugin|Locale\w*)|setDefault\w*|locale|updateLocale|(set|merge)Options)$/;
/** Bare imports that add a locale or a plugin to a package. */
const SETUP_IMPORT = /^[^./].*(\/(locales?|plugins?|auto|languages|components)(\/|$)|-(adapter|plugin)-)/;
const IN_BROWSER = /^typeof window\s*!==?\s*['"]undefined['"]$/;

/** The import that a statement configures. */
function configured(statement: Node): Node | undefined {
  if (statement.type !== 'ExpressionStatement') return undefined;
  const { expression } = statement;
  const isDeletion = expression.type === 'UnaryExpression' && expression.operator === 'delete';
  const changed = isDeletion ? expression.argument : expression.type === 'AssignmentExpression' && expression.left;
  if (changed) return changed.type === 'MemberExpression' ? pathOf(changed).root : undefined;
  if (expression.type !== 'CallExpression') return undefined;
  const { root, members } = pathOf(expression.callee);
  const name = root.type === 'Identifier' ? root.name : '';
  const method = members.at(-1) ?? name;
  // A bare `register()` is as likely to start a service worker.
  const isSetup = SETUP_CALL.test(method) && (members.length > 0 || expression.arguments.length > 0);
  return isSetup || (name === 'library' && method === 'add') ? root : undefined;
}

function readSetup(source: Source, statement: Node): Setup | undefined {
  if (statement.type !== 'ImportDeclaration' && statement.type !== 'ExpressionStatement') return undefined;
  const base = {
    ...rangeOf(statement),
    what: source.textOf(statement).replace(/\s+/g, ' ').slice(0, 60),
    line: source.lineOf(statement),
  };
  if (statement.type === 'ImportDeclaration') {
    const request = String(statement.source.value);
    const isBare = /^import\s*['"]/.test(base.what) && !/\.(css|s[ac]ss|less)/.test(request);
    return isBare && SETUP_IMPORT.test(request) ? { ...base, request, imports: [] } : undefined;
  }
  const target = configured(statement);
  const request = target && source.importOf(target)?.request;
  const isBound = (node: Node): boolean =>
    node.type === 'JSXElement' ||
    node.type === 'MetaProperty' ||
    node.type === 'AwaitExpression' ||
    (node.type === 'Identifier' &&
      source.globals.has(node) &&
      (BROWSER_GLOBALS.has(node.name) || node.name === 'require'));
  if (!request || some(statement, isBound)) return undefined;
  const mentioned = new Set<string>();
  let isClosed = true;
  walk(statement, (node) => {
    const binding = source.bindingOf(node);
    if (binding?.kind === 'import') mentioned.add(binding.name);
    else if (binding && !contains(statement, binding.id)) isClosed = false;
  });
  return isClosed ? { ...base, request, imports: [...mentioned] } : undefined;
}

/** The request behind a name: an import's, or that of the `require` which a constant holds. */
function requestBehind(source: Source, name: Node): string | undefined {
  const binding = source.bindingOf(name);
  const origin = binding && !binding.reassigned ? initialiserOf(binding) : undefined;
  const call = origin && pathOf(origin).root;
  return (
    source.importOf(name)?.request ??
    (isCall(call) && calleeName(call) === 'require' ? stringValue(call.arguments[0]) : undefined)
  );
}

/** `Lib.Part.prototype.draw = …` or `Lib.register(…)`, where working out the new value has no effect of its own. */
function readPatch(source: Source, statement: Node): (Patch & Pick<Evaluation, 'uses'>) | undefined {
  const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  const isAssignment = expression?.type === 'AssignmentExpression' && expression.left.type === 'MemberExpression';
  const target = isAssignment ? pathOf(expression.left).root : configured(statement);
  const changed = isAssignment ? expression.left : isCall(expression) ? expression.callee : undefined;
  const { root, members } = changed ? pathOf(changed) : { root: statement, members: [] };
  const use = source.globals.has(root) && globalAccess(root).path.length > 1 ? browserUse(source, root) : undefined;
  const isGlobalPatch = use?.area.startsWith('window.') && (isAssignment || SETUP_CALL.test(members.at(-1) ?? ''));
  const request = isGlobalPatch ? use?.area : target && requestBehind(source, target);
  const given = isAssignment ? [expression.right] : isCall(expression) ? expression.arguments : [];
  const parts = given.map((node) => evaluate(source, node));
  if (!request || parts.some(({ effect, clocks }) => effect || clocks.length)) return undefined;
  const what = source.textOf(statement).replace(/\s+/g, ' ').slice(0, 60);
  return {
    ...rangeOf(statement),
    request,
    what,
    line: source.lineOf(statement),
    uses: parts.flatMap(({ uses }) => uses),
  };
}

/** What a browser runs of a statement: `if (typeof window !== 'undefined')` only keeps its body from a server. */
function inBrowser(source: Source, statement: Node): Node[] {
  if (statement.type !== 'IfStatement' || statement.alternate || !IN_BROWSER.test(source.textOf(statement.test)))
    return [statement];
  const { consequent } = statement;
  return consequent.type === 'BlockStatement' ? consequent.body : [consequent];
}

/** What evaluating the module does. Setups are listed apart, since the plan may let them move. */
export function readTopLevel(source: Source): TopLevel {
  const topLevel: TopLevel = { uses: [], clocks: [], globals: [], setups: [], patches: [] };
  for (const statement of source.program.body) {
    const setup = readSetup(source, statement);
    const patches = setup?.imports.length
      ? [{ ...setup, uses: [] }]
      : inBrowser(source, statement).map((inner) => readPatch(source, inner));
    if (setup) topLevel.setups.push(setup);
    if (patches.every((patch) => !!patch)) {
      topLevel.patches.push(...patches);
      topLevel.uses.push(...patches.flatMap(({ uses }) => uses));
    } else if (!setup) {
      const { effect, uses, clocks, globals } = evaluate(source, statement);
      topLevel.clocks.push(...clocks);
      topLevel.globals.push(...globals);
      topLevel.effect ??= effect;
      topLevel.uses.push(...uses);
    }
  }
  return topLevel;
}
