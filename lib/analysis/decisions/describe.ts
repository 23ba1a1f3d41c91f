import { hashOf } from '../../common/ids';
import { adviceOf, wordingOf } from '../../reasons';
import { HEAVY } from '../app';
import type { Own } from '../app/components';
import { mentionsOfImport, placeOf } from '../app/place';
import type { ComponentCandidate, HandlerCandidate, Proposal } from '../candidates';
import type { FunctionFact } from '../facts/functions/classify';
import { traitsIn } from '../facts/functions/what-a-call-does';
import type { Traits } from '../facts/functions/what-code-does';
import { DEFAULT_EXPORT } from '../facts/imports';
import { importOf } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import { isRendering } from '../late/endings';
import { handlerConfidence } from '../late/handlers';
import { destinationOf } from '../late/import-targets';
import type { Knowledge } from '../late/knowledge';
import { closest, isFunction } from '../syntax/ast';
import type { Weights } from '../weigh/what-loads-when';
import type { ComponentDecision, FunctionDecision, Profile } from '.';

const PROFILE_FILES = 10;

type Classified = Pick<FunctionDecision, 'class' | 'confidence' | 'reasons'>;

function classify(
  traits: Traits | undefined,
  fact: FunctionFact,
  candidate: HandlerCandidate | undefined,
  isHeavy: boolean,
): Classified {
  if (!traits) return { class: 'Shared', confidence: 0.95, reasons: ['Render function: it creates elements'] };
  const { browser, impure } = traits;
  const reasons = [
    ...fact.eventProps.map((prop) => `JSX event handler prop: ${prop}`),
    ...browser.map((name) => `Browser API: ${name} referenced`),
    ...(isHeavy ? ['Heavy import: only this handler needs it'] : []),
    ...(fact.eventProps.length && !candidate ? ['Boundary: it has other uses too'] : []),
  ];
  if (candidate && (browser.length || isHeavy))
    return { class: 'EventHandler', confidence: handlerConfidence(candidate), reasons };
  if (browser.length) return { class: 'ClientInteractive', confidence: 0.9, reasons };
  if (impure) return { class: 'Shared', confidence: 0.85, reasons: [...reasons, `Impure: ${impure}`] };
  return { class: 'PureComputation', confidence: 0.9, reasons: [...reasons, 'Pure: no effects and no browser API'] };
}

/** Writes the plan's findings down as decisions and profiles. */
export class Describer {
  constructor(
    private readonly knowledge: Knowledge,
    private readonly weights: Weights,
  ) {}

  segmentId({ host, handler, cut }: HandlerCandidate): string {
    return `seg_${hashOf([this.knowledge.app.pathOf(host), handler.key, host.text.slice(cut?.start, cut?.end)].join('\n'))}`;
  }

  /** What the imports that only this handler mentions keep loaded. */
  private keptBy({ host, fact }: HandlerCandidate): number {
    const imports = traitsIn(host.facts.unit)(fact.node).uses.flatMap(({ local }) => importOf(host, local) ?? []);
    const alone = imports.filter(({ name }) =>
      mentionsOfImport(host, name.local).every(({ unit, node }) => {
        const fn = closest(node, isFunction);
        return fn && !isRendering(placeOf(host, node), fn) && !unit.elements.typedBy(node);
      }),
    );
    return (
      alone.length &&
      this.weights.retainedBy(alone.map((imported) => destinationOf(this.knowledge, host, imported).vertex))
    );
  }

  functionDecision(host: Analysed, fact: FunctionFact, candidate: HandlerCandidate | undefined): FunctionDecision {
    const { app } = this.knowledge;
    const sourceFile = app.pathOf(host);
    const extracted = !!candidate && !candidate.refusal;
    const size = extracted ? candidate.size : candidate ? this.keptBy(candidate) : 0;
    const traits = fact.renders ? undefined : this.knowledge.traits.ofFunction(placeOf(host, fact.node));
    const classified = classify(traits, fact, candidate, size >= HEAVY);
    const refusal = classified.class === 'EventHandler' ? candidate?.refusal : undefined;
    if (refusal) classified.reasons.push(`Stays inline: ${wordingOf(refusal)}`);
    if (classified.confidence < app.options.confidenceThreshold) classified.class = 'Ambiguous';
    const { name, line } = fact;
    const segmentId = extracted ? this.segmentId(candidate) : undefined;
    return {
      kind: 'function',
      id: `${sourceFile}#${name}:${line}`,
      sourceFile,
      name,
      line,
      ...classified,
      code: candidate ? (candidate.refusal?.code ?? 'handler') : 'not-a-handler',
      extracted,
      segmentId,
      size,
      remedy: refusal && adviceOf(refusal),
      inDoubt: refusal?.inDoubt,
    };
  }

  private nameOf({ name }: Own): string {
    return name === DEFAULT_EXPORT ? 'default' : name;
  }

  profileId(own: Own): string {
    return `${this.knowledge.app.pathOf(own.module)}#${this.nameOf(own)}`;
  }

  componentDecision(candidate: ComponentCandidate): ComponentDecision {
    const { host, name, imported, encloses = [imported], component, proposal, refusal } = candidate;
    const sourceFile = this.knowledge.app.pathOf(host);
    const vertices = encloses.map((one) => destinationOf(this.knowledge, host, one).vertex);
    const reason = refusal ?? (proposal as Proposal).reason;
    const routes = candidate.sites.flatMap(({ route, wraps }) => (wraps && refusal ? [] : (route ?? [])));
    return {
      kind: 'component',
      id: `${sourceFile}#${name}`,
      sourceFile,
      name,
      line: candidate.sites[0]?.line ?? imported.fact.line,
      isImport: candidate.isImport,
      request: imported.fact.request,
      strategy: proposal && !refusal ? proposal.strategy : 'static',
      group: refusal ? undefined : candidate.group,
      position: candidate.position,
      condition: proposal?.condition,
      profile: component.kind === 'own' ? this.profileId(component) : undefined,
      paths: routes.length ? this.knowledge.routes.pathsAt(host, routes) : undefined,
      urlPattern: refusal ? undefined : proposal?.urlPattern,
      gated: (!refusal && proposal?.isGated) || undefined,
      signedOutPattern: refusal ? undefined : proposal?.signedOutPattern,
      reasons: [wordingOf(reason)],
      code: reason.code,
      // What no strategy would defer is no missed saving.
      size: !refusal ? candidate.size : proposal ? this.weights.retainedBy(vertices) : 0,
      remedy: refusal && adviceOf(refusal),
      inDoubt: refusal?.inDoubt,
    };
  }

  profile(own: Own, deferredSize: number | undefined): Profile {
    const { app, effects, profiles } = this.knowledge;
    const { state, effects: hasEffects, handlers } = profiles.behaviourOf(own);
    const eager = [
      ...(effects.pinOf(own.module) ? [own.module] : []),
      ...this.knowledge.eager.sample(own.module, PROFILE_FILES),
    ];
    return {
      id: this.profileId(own),
      sourceFile: app.pathOf(own.module),
      name: this.nameOf(own),
      state,
      effects: hasEffects,
      handlers,
      provider: profiles.isProvider(own),
      topLevelEffects: eager.filter(({ kind }) => kind !== 'stylesheet').map(app.pathOf),
      stylesheets: eager.filter(({ kind }) => kind === 'stylesheet').map(app.pathOf),
      weight: deferredSize ?? Math.max(own.module.size, this.weights.retainedBy([own.module])),
    };
  }
}
