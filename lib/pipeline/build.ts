import path from 'node:path';
import { isSplit } from '../analysis/decisions';
import type { ModuleEdits } from '../analysis/edits';
import type { Plan } from '../analysis/plan';
import { projectPath, toPosix } from '../common/paths';
import { LostVerdict } from '../observed/file';
import { describeSplits } from '../observed/splits';
import { tell } from '../observed/trial';
import type { Options } from '../options';
import { unmatchedPaths } from '../options/unmatched-paths';
import { filesIn, type Emitted } from '../output/emitted';
import { emitFiles, type Destination, type OutputFile, type WriteRest } from '../output/files';
import { createManifest, emittedFiles, type Manifest } from '../output/manifest';
import type { ManifestPage } from '../output/pages';
import { createPreloader, type Preloader, type PreloaderOptions } from '../output/preloader';
import {
  NOTHING_PLANNED,
  summarize,
  summarizeRefinement,
  summarizeSize,
  summarizeUnpaid,
  warningFor,
} from '../output/summary';
import { applyRefinement, Refiner, type Refinement } from '../refine';
import { createReport } from '../report/model';
import { renderReport } from '../report/page';
import { SIZE_FILE } from '../size/record';
import { survey, type Survey } from '../size/survey';
import { createHooks, type PhantomHooks } from './hooks';

export interface BuildContext {
  /** The project's root, as the `Host` has it. */
  root: string;
  /** For a watch rebuild, or a development server's new plan: the build before it. */
  previous?: Build;
}

export interface Outputs {
  files: OutputFile[];
  /** A line on the splits, one on refinement if a key is set, and one on the first views. */
  summary: string;
}

const NO_PLAN: Plan = { modules: new Map(), decisions: [], profiles: () => [], revise: () => NO_PLAN };

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** One run of a bundler, as every host sees it: a plan goes in, and edits and output files come out. */
export class Build {
  /** The plan of the heuristics. */
  readonly draft: Promise<Plan>;
  /** The plan after the `decisions` hook. */
  readonly plan: Promise<Plan>;
  /** The one failure of planning that must fail the build. It is known once `draft` is. */
  fatal?: LostVerdict;
  private readonly problems: string[] = [];
  private readonly root: string;
  private readonly refiner?: Refiner;
  private refinement?: Refinement;
  private said?: string;

  constructor(
    planning: Promise<Plan>,
    private readonly options: Options,
    private readonly hooks: PhantomHooks,
    { root, previous }: BuildContext,
  ) {
    this.root = root;
    this.refiner = previous?.refiner ?? Refiner.for(options, root);
    const fallBack =
      (plan: Plan, what: string) =>
      (error: unknown): Plan => {
        if (error instanceof LostVerdict) this.fatal = error;
        else this.problems.push(`Phantom ${what}: ${messageOf(error)}`);
        return plan;
      };
    this.draft = planning.catch(fallBack(NO_PLAN, 'left the build unsplit, since planning failed'));
    this.plan = this.draft.then((draft) =>
      this.revise(draft).catch((error) => {
        if (this.refiner) this.refinement = { skipped: 'the `decisions` hook failed' };
        return fallBack(draft, 'ignored the `decisions` hook, which failed')(error);
      }),
    );
  }

  /** Refinement taps first, so that the user's own taps have the last word. */
  private async revise(draft: Plan): Promise<Plan> {
    const { refiner } = this;
    // A hook of this build's own, since a host may keep one set of hooks for all its builds.
    const { decisions: hook } = createHooks();
    if (refiner)
      hook.tapPromise('PhantomRefinement', async (decisions) =>
        applyRefinement(decisions, (this.refinement = await refiner.refine(draft))),
      );
    if (this.hooks.decisions.isUsed())
      hook.tapPromise('PhantomHooks', (decisions) => this.hooks.decisions.promise(decisions));
    return hook.isUsed() ? draft.revise(await hook.promise(structuredClone(draft.decisions))) : draft;
  }

  /** Only a module with splits waits for the `decisions` hook. The rest of the build goes on beside it. */
  async editsOf(file: string): Promise<ModuleEdits | undefined> {
    const drafted = (await this.draft).modules.get(file);
    return drafted?.decisions.some(isSplit) ? (await this.plan).modules.get(file)?.edits : drafted?.edits;
  }

  async warnings(): Promise<string[]> {
    const { modules, verdicts } = await this.plan;
    return [
      ...this.problems,
      ...(modules.size || this.problems.length || this.fatal ? [] : [NOTHING_PLANNED]),
      ...unmatchedPaths(this.options, this.root, [...modules.keys()]),
      ...[...modules.values()].flatMap((module) => warningFor(module) ?? []),
      ...[verdicts?.warning() ?? []].flat(),
    ];
  }

  /** For a page with these scripts. It follows the plan, and not the `manifest` hook. */
  async preloader(emitted: Emitted, pageScripts: string[], options: PreloaderOptions): Promise<Preloader | undefined> {
    const plan = await this.plan;
    return createPreloader(createManifest(plan, emittedFiles(plan, filesIn(emitted, pageScripts))).entries, options);
  }

  private async amend(manifest: Manifest): Promise<string> {
    try {
      return toJson(await this.hooks.manifest.promise(structuredClone(manifest)));
    } catch (error) {
      this.problems.push(`Phantom ignored the \`manifest\` hook, which failed: ${messageOf(error)}`);
      return toJson(manifest);
    }
  }

  /** The way from the manifest to the output folder, unless that would tell of the machine. */
  private wayTo(folder: string, manifestPath: string): string | undefined {
    const from = path.dirname(path.resolve(folder, manifestPath));
    const isInside = (place: string): boolean => !projectPath(this.root, place).startsWith('/..');
    const isPortable = !path.isAbsolute(manifestPath) || (isInside(from) && isInside(folder));
    return isPortable ? toPosix(path.relative(from, folder)) || '.' : undefined;
  }

  /** Sizes or a report that fail add to `warnings()`. */
  async outputs(
    output: Emitted,
    { folder, assets }: Pick<Destination, 'folder' | 'assets'>,
    pages?: ManifestPage[],
  ): Promise<Outputs> {
    const { manifestPath, reportPath } = this.options;
    const plan = await this.plan;
    const emitted = emittedFiles(plan, filesIn(output));
    tell('emitted', () => describeSplits(plan, emitted, pages));
    const manifest = { ...createManifest(plan, emitted), ...(pages && { pages }) };
    const imports = [...emitted.keys()].filter((decision) => decision.kind === 'component' && decision.isImport);
    let sizes: Survey | undefined;
    try {
      if (reportPath || !output.isForDevelopment)
        sizes = await survey({ plan, output, splits: emitted, pages, root: this.root, assets });
    } catch (error) {
      this.problems.push(`Phantom could not weigh the first views: ${messageOf(error)}`);
    }
    const summary = [
      summarizeUnpaid(plan.decisions) ??
        summarize(manifest, plan.decisions.filter(isSplit).length - manifest.entries.length, imports.length),
      ...(this.refinement ? [summarizeRefinement(this.refinement)] : []),
      ...(sizes?.views.length ? [summarizeSize(sizes.views)] : []),
    ];
    const amended = await this.amend(manifest);
    const files: OutputFile[] =
      manifestPath === false
        ? []
        : [
            { option: 'manifestPath', name: manifestPath, content: amended },
            {
              option: 'manifestPath',
              name: path.join(path.dirname(manifestPath), 'phantom.profiles.json'),
              content: toJson({ version: 1, profiles: plan.profiles() }),
            },
          ];
    if (sizes && manifestPath !== false)
      files.push({
        option: 'manifestPath',
        name: path.join(path.dirname(manifestPath), SIZE_FILE),
        content: `${JSON.stringify({ ...sizes.record, folder: this.wayTo(folder, manifestPath) })}\n`,
      });
    if (sizes && reportPath) {
      try {
        const notes = [...summary, ...(await this.warnings())];
        files.push({
          option: 'reportPath',
          name: reportPath,
          content: renderReport(createReport(plan, emitted, sizes), notes),
        });
      } catch (error) {
        this.problems.push(`Phantom wrote no report: ${messageOf(error)}`);
      }
    }
    return { files, summary: summary.join('\n') };
  }

  /** Emits the manifest and the report. A build may have several outputs, and gives the same `summary` only once. */
  async emit(
    emitted: Emitted,
    pages: ManifestPage[] | undefined,
    destination: Destination,
  ): Promise<{ writeRest: WriteRest; summary?: string }> {
    const { files, summary } = await this.outputs(emitted, destination, pages);
    const isNews = !this.options.silent && summary !== this.said;
    this.said = summary;
    return { writeRest: emitFiles(files, destination), summary: isNews ? summary : undefined };
  }
}
