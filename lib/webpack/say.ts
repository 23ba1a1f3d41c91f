import type { Compiler } from 'webpack';
import { isNextClient } from './host';

/** A plugin that Create React App always adds, and one that Rsbuild does. */
const TOOL_PLUGIN = /^(InterpolateHtmlPlugin|Rsbuild\w+Plugin)$/;

const lastSaid = new WeakMap<Compiler, string>();

/** These tools silence the bundler's log. A user who has done so means it. */
function isMutedByTool(compiler: Compiler): boolean {
  const { infrastructureLogging, plugins } = compiler.options;
  const isTool = isNextClient(compiler) || plugins.some((plugin) => TOOL_PLUGIN.test(plugin?.constructor.name ?? ''));
  return isTool && /^(none|error|warn)$/.test(infrastructureLogging.level ?? '');
}

/** Prints a build's summary. */
export function say(compiler: Compiler, text: string): void {
  if (!isMutedByTool(compiler)) compiler.getInfrastructureLogger('phantom').info(text);
  else if (lastSaid.get(compiler) !== text) console.log(`[phantom] ${text}`);
  lastSaid.set(compiler, text);
}
