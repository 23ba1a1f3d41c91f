import { memoize } from '../../common/traverse';
import { because } from '../../reasons';
import { HEAVY, type App } from '../app';
import {
  isComponent,
  type Candidate,
  type ComponentCandidate,
  type HandlerCandidate,
  type Refusal,
} from '../candidates';
import { isAnalysed, type Analysed, type Vertex } from '../graph/vertex';
import { handlerConfidence } from '../late/handlers';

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
    const { traits, size, isSmall } = candidate;
    const { confidenceThreshold: threshold } = this.app.options;
    if (size < HEAVY && !(isSmall && traits?.browser.length)) return because('nothing-to-move');
    const confidence = handlerConfidence(candidate);
    return confidence >= threshold ? undefined : because('low-confidence', { threshold, confidence });
  }

  /** Runs of small neighbours in one page, and all that lies behind its gates. Everything else is a run of one. */
  private runsOf(candidates: ComponentCandidate[]): ComponentCandidate[][] {
    const gated = candidates.filter(({ proposal, isRoute }) => proposal?.isGated && !isRoute);
    const runs: ComponentCandidate[][] = gated.length ? [gated] : [];
    const groups = (candidate: ComponentCandidate): boolean =>
      candidate.proposal?.strategy === 'viewport' && !candidate.proposal.condition && candidate.size < HEAVY;
    let run: ComponentCandidate[] | undefined;
    for (const candidate of candidates.filter((one) => !gated.includes(one))) {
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
    for (const candidate of candidates.filter(({ size }) => !size)) candidate.refusal = because('moves-nothing');
    for (const run of this.runsOf(left())) {
      const light = run.filter(({ proposal, size }) => proposal?.needsWeight && size < HEAVY);
      const joining = light.filter(({ proposal }) => proposal?.canJoin);
      for (const candidate of light) {
        if (sum(joining) < HEAVY || !joining.includes(candidate)) candidate.refusal = because('light');
      }
    }
    const minSize = Math.ceil(this.minSizeOf(host));
    let groups = 0;
    for (const run of this.runsOf(left())) {
      const isEnough = sum(run) >= minSize;
      const group = isEnough && run.length > 1 ? `group_${groups++}` : undefined;
      for (const candidate of run) {
        candidate.group = group;
        if (!isEnough) candidate.refusal = because('below-minimum', { size: sum(run), minimum: minSize });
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
      light.refusal = { ...because('light'), isSlight: true };
    for (const split of splits) if (!isComponent(split)) split.refusal = this.handlerRefusal(split);
  }
}
