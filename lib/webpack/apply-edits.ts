import type { LoaderContext } from 'webpack';
import type { ModuleEdits } from '../analysis/edits';
import { analyzeOnce } from '../analysis/facts/cache';
import { virtualIdOf } from '../common/ids';
import { LostVerdict } from '../observed/file';
import { projectPath } from '../common/paths';
import { messageOf } from '../pipeline/build';
import { transform, type TransformResult } from '../pipeline/transform';
import { wordingOf } from '../reasons';
import type { Dialect } from '../rewrite/context';
import { dialectFor } from './dialect';
import { codeForNextLoader } from './loader-order';

type Callback = ReturnType<LoaderContext<unknown>['async']>;
/** What a loader is given, and hands on if it changes nothing. */
export type Input = [text: string, map?: Parameters<Callback>[2], meta?: Parameters<Callback>[3]];

export function logPassThrough(context: LoaderContext<unknown>, reason: string): void {
  context
    .getLogger('phantom')
    .log(`${projectPath(context.rootContext, context.resourcePath)} passes through: ${reason}`);
}

function edit(
  context: LoaderContext<unknown>,
  [text, map]: Input,
  dialect: Dialect,
  edits?: ModuleEdits,
): TransformResult | undefined {
  const file = context.resourcePath;
  const result = transform({
    file,
    text,
    edits,
    virtualId: virtualIdOf(context.resourceQuery),
    dialect,
    sourceMap: context.sourceMap && (map ?? true),
  });
  if (result || !edits) return result;
  // The source had splits, so the reason lies in what earlier loaders made of it.
  const { facts, failure } = analyzeOnce(file, text);
  if (failure) throw new Error(`${failure.message}, in the output of an earlier loader`);
  if (facts.untouchable) logPassThrough(context, wordingOf(facts.untouchable));
  return undefined;
}

/** Finishes a loader's run with a module's edits, once they are known. Only a lost verdict fails the build. */
export function applyEdits(
  context: LoaderContext<unknown>,
  input: Input,
  planning: Promise<ModuleEdits | undefined>,
  dialect: Dialect = dialectFor(context.resourcePath),
): void {
  const done = context.async();
  const name = projectPath(context.rootContext, context.resourcePath).slice(1);
  planning
    .then((edits) => edit(context, input, dialect, edits))
    .catch((error) => {
      if (!(error instanceof LostVerdict))
        return void context.emitWarning(new Error(`Phantom left ${name} unsplit: ${messageOf(error)}`));
      context.addDependency(error.file);
      throw error;
    })
    .then(
      (result) =>
        result ? done(null, codeForNextLoader(context, result), result.map as Input[1]) : done(null, ...input),
      (error: Error) => done(Object.assign(error, { stack: error.message, hideStack: true })),
    );
}
