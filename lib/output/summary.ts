import type { Decision } from '../analysis/decisions';
import type { ModulePlan } from '../analysis/plan';
import type { Refinement } from '../refine';
import type { Manifest } from './manifest';

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

/** `lost`: the splits that were planned but are not in the output. `imports`: the entries that are heavy imports. */
export function summarize({ entries, stats }: Manifest, lost: number, imports: number): string {
  const routes = entries.filter(({ strategy }) => strategy === 'route').length;
  const handlers = entries.filter(({ kind }) => kind === 'handler').length;
  const chunks = new Set(entries.flatMap(({ files }) => files)).size;
  const components = count(entries.length - routes - handlers - imports, 'component');
  const split = `${count(routes, 'route')}, ${components}${imports ? `, ${count(imports, 'import')}` : ''} and ${count(handlers, 'handler')}`;
  const left = lost ? ` Left ${lost} in place, in code that is unused or already compiled to CommonJS.` : '';
  return `Moved ${split} into ${count(chunks, 'chunk')}, from ${count(stats.totalModulesProcessed, 'module')}.${left}`;
}

/** Says so where every split was dropped because together they save less than the runtime weighs. */
export function summarizeUnpaid(decisions: Decision[]): string | undefined {
  return decisions.some(({ code }) => code === 'cannot-pay')
    ? "Left the build whole: its splits would save less than Phantom's runtime adds. Set `minSize` to a number to make them anyway."
    : undefined;
}

export function summarizeRefinement(refinement: Refinement): string {
  if (refinement.skipped !== undefined) return `Refinement was skipped: ${refinement.skipped}.`;
  const { model, from, asked, changes, dropped, isUncached } = refinement;
  const notes = [
    from !== 'service' && `from the ${from}`,
    dropped && `${count(dropped, 'invalid decision')} dropped`,
    isUncached && 'the cache file cannot be written',
  ].filter(Boolean);
  const note = notes.length ? ` (${notes.join('; ')})` : '';
  return `Refinement by ${model} changed ${changes.length} of ${count(asked, 'component')}${note}.`;
}

/** The one warning for a file that could not be analysed. */
export function warningFor({ sourceFile, failure }: Pick<ModulePlan, 'sourceFile' | 'failure'>): string | undefined {
  const place = failure?.line ? `:${failure.line}:${failure.column}` : '';
  return failure && `Phantom left ${sourceFile.slice(1)}${place} unsplit: ${failure.message}`;
}

/** Kilobytes of 1,024 bytes, with enough decimals that a small handler is not zero. */
export function kilobytes(bytes: number): string {
  const digits = bytes && bytes < 100 ? 2 : 1;
  return `${(bytes / 1024).toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits })} KB`;
}

/** Gzipped sizes, in kilobytes of 1,000 bytes, as browsers and Vite give them. */
export const kB = (bytes: number): string =>
  `${(bytes / 1000).toLocaleString('en-US', { minimumFractionDigits: 1, maximumFractionDigits: 1 })} kB`;

export function summarizeSize(views: { url: string; js: number; state?: string }[]): string {
  const sizes = views.map(({ js }) => js);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)].map(kB);
  const [{ url, js, state }] = views;
  const range = least === most ? '' : `, and from ${least} to ${most} over all URLs`;
  const where = `${url}${state ? ' when signed out' : ''}`;
  return `First view of ${where}: ${kB(js)} of gzipped JavaScript${range}. \`phantom size\` says what is in it.`;
}

export const summarizeWhole = (reason: string): string => `Left the build whole: ${reason}.`;

export const NOTHING_PLANNED =
  "Phantom split nothing, since no entry led it to the app's own source. Under Next, wrap the configuration in " +
  "`withPhantom` from 'phantom-loader/next'. Elsewhere, give the bundler an entry that is a file outside " +
  "node_modules, or list 'phantom-loader' as a loader in place of the plugin. See phantom-loader/docs/frameworks.md.";
