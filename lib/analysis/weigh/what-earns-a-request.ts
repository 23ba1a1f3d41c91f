import { memoize } from '../../common/traverse';
import { HEAVY, type App } from '../app';
import type { ComponentCandidate } from '../cold/components';
import type { Refusal } from '../decisions';
import { isAnalysed, type Analysed, type Vertex } from '../graph/vertex';
import { handlerConfidence, type HandlerCandidate } from '../late/handlers';
import { isComponent, type Candidate } from './what-leaves';

const AUTO_MIN_SIZE = 2048;
const AUTO_SHARE = 0.05;

const sum = (candidates: Candidate[]): number => candidates.reduce((total, { size }) => total + size, 0);

/** The app's own source that a module brings in, counted no further than `limit`. */
function ownSource(module: Analysed, limit: number): number {
  const seen = new Set<Vertex>([module]);
  let total = 0;
  for (const vertex of seen) {
    if ((total += vertex.size) >= limit) break;
    if (isAnalysed(vertex))
      for (const target of vertex.targets.values()) if (target.kind === 'source') seen.add(target);
  }
  return Math.min(total, limit);
}

/** Decides which safe splits move enough to be made, and which share a chunk. */
export class Worth {
  constructor(private readonly app: App) {}

  private readonly minSizeOf = memoize((host: Analysed): number => {
    const { minSize } = this.app.options;
    return minSize === 'auto' ? AUTO_SHARE * ownSource(host, AUTO_MIN_SIZE / AUTO_SHARE) : minSize;
  });

  private handlerRefusal(candidate: HandlerCandidate): Refusal | undefined {
    const { traits, size } = candidate;
    const { confidenceThreshold } = this.app.options;
    if (size < HEAVY && !traits?.browser.length)
      return { reason: 'what can wait reaches no browser API and no heavy import' };
    const confidence = handlerConfidence(candidate);
    if (confidence >= confidenceThreshold) return undefined;
    return {
      reason: `its confidence is below the threshold of ${confidenceThreshold}`,
      remedy: `lower \`confidenceThreshold\` to ${confidence}`,
    };
  }

  /** Runs of small neighbours in one page. Everything else is a run of one. */
  private runsOf(candidates: ComponentCandidate[]): ComponentCandidate[][] {
    const runs: ComponentCandidate[][] = [];
    const groups = (candidate: ComponentCandidate): boolean =>
      candidate.proposal?.strategy === 'viewport' && candidate.size < HEAVY;
    let run: ComponentCandidate[] | undefined;
    for (const candidate of candidates) {
      const last = run?.at(-1);
      const follows =
        last?.sites[0].owner === candidate.sites[0].owner && last.position === (candidate.position ?? 0) - 1;
      if (run && follows && groups(candidate)) run.push(candidate);
      else runs.push(groups(candidate) ? (run = [candidate]) : [candidate]);
    }
    return runs;
  }

  private judgeComponents(host: Analysed, candidates: ComponentCandidate[]): void {
    const left = (): ComponentCandidate[] => candidates.filter(({ refusal }) => !refusal);
    for (const candidate of candidates.filter(({ size }) => !size)) {
      candidate.refusal = {
        reason: 'deferring it moves nothing, since a static import keeps its module',
        remedy: candidate.component.kind === 'own' ? 'give it a file of its own, or defer its other uses' : undefined,
      };
    }
    for (const run of this.runsOf(left())) {
      const light = run.filter(({ proposal, size }) => proposal?.needsWeight && size < HEAVY);
      const joining = light.filter(({ proposal }) => proposal?.canJoin);
      for (const candidate of light) {
        if (sum(joining) < HEAVY || !joining.includes(candidate))
          candidate.refusal = { reason: `it is light, and ${candidate.proposal?.needsWeight}` };
      }
    }
    const minSize = Math.ceil(this.minSizeOf(host));
    let groups = 0;
    for (const run of this.runsOf(left())) {
      const isEnough = sum(run) >= minSize;
      const group = isEnough && run.length > 1 ? `group_${groups++}` : undefined;
      for (const candidate of run) {
        candidate.group = group;
        if (!isEnough)
          candidate.refusal = {
            reason: `it moves ${sum(run)} bytes, less than the minimum of ${minSize}`,
            remedy: 'lower `minSize`',
          };
      }
    }
  }

  /** Refuses the splits of one module that are not worth making at their present sizes. */
  judge(host: Analysed, splits: Candidate[]): void {
    const isForImports = ({ isImport, encloses }: ComponentCandidate): boolean => !!(isImport || encloses);
    const components = splits.filter(isComponent);
    this.judgeComponents(
      host,
      components.filter((candidate) => !isForImports(candidate)),
    );
    for (const light of components.filter((candidate) => isForImports(candidate) && candidate.size < HEAVY))
      light.refusal = { reason: 'it is light', isSlight: true };
    for (const split of splits) if (!isComponent(split)) split.refusal = this.handlerRefusal(split);
  }
}
