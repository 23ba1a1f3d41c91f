import { hashOf, VIRTUAL_QUERY } from '../../common/ids';
import { relativeRequest } from '../../common/paths';
import { memoize, reach } from '../../common/traverse';
import { HEAVY } from '../app';
import { mentionsOfImport } from '../app/place';
import { isComponent, type Candidate, type ComponentCandidate } from '../candidates';
import type { ComponentDecision, Decision, FunctionDecision, Strategy } from '../decisions';
import type { Cut } from '../facts/functions/captures';
import { keyOfTail } from '../facts/functions/tail-keys';
import type { ImportFact } from '../facts/imports';
import type { Imported } from '../graph/exports';
import { isAnalysed, type Analysed, type Vertex } from '../graph/vertex';
import { destinationOf } from '../late/import-targets';
import type { Knowledge } from '../late/knowledge';
import { foundBy, type LiftedSetup } from '../late/package-setups';
import { accessFrom, COMPUTED } from '../syntax/ast';
import { Departures } from '../weigh/what-leaves';
import type { Weights } from '../weigh/what-loads-when';
import { smallTailsLabel, type ChunkEdit, type ImportEdit, type MemberEdit, type ModuleEdits, type Target } from '.';
import { WaitEdits } from './wait-edits';

const targetAt = (host: Analysed, { file, query }: Vertex, request?: string): Target =>
  request ? { request } : { request: relativeRequest(host.file, file), query };

/** Turns decisions into edits. */
export class Editor {
  /** Setups stay where they are unless some code that needs their package loads later. */
  private readonly lifted: LiftedSetup[];
  private readonly hasSetups: boolean;
  private readonly waits = new WaitEdits();
  private readonly hasRoutes: boolean;
  /** Something beside routes is needed by the first render of some URL. */
  private readonly hasFirstViewChunks: boolean;

  constructor(
    private readonly knowledge: Knowledge,
    private readonly weights: Weights,
    splits: Map<Candidate, Decision>,
  ) {
    const { app, navigation } = knowledge;
    const proposals = [...splits.keys()].filter(isComponent).flatMap(({ proposal }) => proposal ?? []);
    // The loader alone cannot know what other modules split.
    const mayBeSplit = !app.whole && app.options.enableLazy;
    this.hasRoutes = (mayBeSplit && app.options.enableRoutes) || proposals.some(({ strategy }) => strategy === 'route');
    const waitsElsewhere = (split: Candidate): boolean =>
      isComponent(split) && split.waits.some(({ place }) => place.module !== split.host);
    this.hasFirstViewChunks =
      mayBeSplit ||
      proposals.some(({ strategy, isGated }) => isGated || (strategy !== 'route' && strategy !== 'interaction')) ||
      [...splits.keys()].some(waitsElsewhere) ||
      [...weights.deferred].some((vertex) => knowledge.effects.readsUrl(vertex) && !weights.initial.has(vertex));
    for (const [split, decision] of splits) {
      const label = isComponent(split)
        ? this.labelOf(split, decision)
        : split.size < HEAVY
          ? smallTailsLabel(app.pathOf(split.host))
          : ((decision as FunctionDecision).segmentId as string);
      if (isComponent(split)) this.waits.add(split.waits, label);
      this.waits.mark(
        split.marks.filter(({ place }) => app.whole || place.module === split.host),
        label,
      );
    }
    for (const module of this.hasRoutes ? app.analysed : []) this.waits.hurry(module, navigation.hurriedIn(module));
    const { lifted } = knowledge.effects;
    this.hasSetups = knowledge.app.analysed.some(({ facts }) => facts.topLevel.setups.length);
    const travels = lifted.filter(
      ({ module, needs }) => ![module, ...needs].every((vertex) => weights.initial.has(vertex)),
    );
    this.lifted = lifted.filter(({ packageName }) => travels.some((setup) => setup.packageName === packageName));
  }

  private readonly openedPackages = memoize<void, Set<string>>(() => {
    const parts = this.knowledge.app.analysed.flatMap((module) => [...module.parts.values()]);
    const leave = parts.filter(({ shortcut }) => shortcut && this.weights.deferred.has(shortcut.vertex));
    return new Set(leave.map(({ file }) => file));
  });

  /** The barrel would keep something in the entry that a split moves out. */
  private readonly isOpened = memoize((barrel: Vertex): boolean => {
    if (barrel.kind === 'package') return this.openedPackages().has(barrel.file);
    const members = reach<Vertex>([barrel], (vertex) =>
      isAnalysed(vertex) && (vertex === barrel || !vertex.facts.values.size) ? vertex.targets.values() : [],
    );
    return members.some((member) => member !== barrel && member.kind === 'source' && this.weights.deferred.has(member));
  });

  private setupTargets(host: Analysed, setups: LiftedSetup[]): Target[] {
    return setups
      .filter((setup) => this.lifted.includes(setup))
      .map(({ module, id }) => ({ request: relativeRequest(host.file, module.file), query: VIRTUAL_QUERY + id }));
  }

  /** A route's label is its component's, so that it has one stand-in wherever it is imported. */
  private labelOf(
    { host, imported, isRoute, component, encloses }: ComponentCandidate,
    { id, name }: Decision,
  ): string {
    if (!isRoute || encloses || component.kind !== 'own') return `${name}_${hashOf(id, 5)}`;
    const { vertex, exported } = destinationOf(this.knowledge, host, imported);
    return `${component.name.replace('*default*', 'Route')}_${hashOf(`${this.knowledge.app.pathOf(vertex)}#${exported}`, 5)}`;
  }

  private picksOf(host: Analysed, { fact, name }: Imported): MemberEdit['picks'] {
    if (name.imported !== '*') return undefined;
    const { file } = host.targets.get(fact.request) as Vertex;
    const picks = mentionsOfImport(host, name.local).map(({ node }) => accessFrom(node).members[0] ?? COMPUTED);
    const canPick =
      this.knowledge.app.graph.packages.isSideEffectFree(file) && picks.every((key) => /^[\w$]+$/.test(key));
    return canPick ? [...new Set(picks)] : undefined;
  }

  private importEdit({ host, gone }: Departures, fact: ImportFact): ImportEdit | undefined {
    if (this.knowledge.app.client.mayLose(host, fact)) return undefined;
    const names = fact.names.map((name) => ({ name, ...destinationOf(this.knowledge, host, { fact, name }) }));
    const drops = fact.names.filter(({ local }) => gone.has(local)).map(({ imported }) => imported);
    if (!drops.length && !names.some(({ through }) => through.some(this.isOpened))) return undefined;
    return {
      eager: this.knowledge.eager
        .of(host, fact)
        .filter(({ withQuery }) => !withQuery)
        .map(({ vertex, request }) => ({
          ...targetAt(host, vertex, request),
          keep: vertex.kind === 'stylesheet' && /\.module\.\w+$|\.css\.[jt]s$/.test(vertex.file),
        })),
      drops,
      bypasses: Object.fromEntries(
        names
          .filter(({ through }) => through.length)
          .map(({ name, vertex, exported, request }) => [
            name.imported,
            { ...targetAt(host, vertex, request), exported },
          ]),
      ),
    };
  }

  clientsOf({ host, gone }: Departures): Vertex[] {
    const left = host.facts.imports.filter(({ names }) => names.some(({ local }) => gone.has(local)));
    const clients = left.flatMap((fact) =>
      this.knowledge.eager
        .of(host, fact)
        .filter(({ withQuery, vertex }) => withQuery && !this.weights.initial.has(vertex)),
    );
    return [...new Set(clients.map(({ vertex }) => vertex))];
  }

  private chunkEdit(departures: Departures, members: [ComponentCandidate, ComponentDecision][]): ChunkEdit {
    const { host } = departures;
    const [[first, decision]] = members;
    const { vertex, through } = destinationOf(this.knowledge, host, first.imported);
    const isDirect = members.length === 1 && vertex.kind === 'source' && !first.isImport && !first.encloses;
    const strategy = decision.strategy as Strategy;
    const standInOf = ({ name: local, proposal }: ComponentCandidate): ChunkEdit['gate'] => ({
      local,
      openedBy: proposal?.openedBy,
      height: strategy === 'viewport' ? proposal?.height : undefined,
    });
    return {
      id: `c${hashOf(decision.id, 6)}`,
      label: members.map((member) => this.labelOf(...member)).join(' '),
      strategy,
      urlPattern: decision.urlPattern,
      signedOutPattern: decision.gated ? '' : decision.signedOutPattern,
      isTied: first.isTied,
      hasRegions: first.waits.some(({ kind }) => kind === 'region') || undefined,
      members: members.flatMap(([candidate]) =>
        departures.namesOf(candidate).map((local, index): MemberEdit => {
          const { fact, name } = departures.imported(local);
          const common = { local, request: fact.request, imported: name.imported };
          if (candidate.isImport || candidate.encloses)
            return { ...common, kind: 'value', picks: this.picksOf(host, { fact, name }) };
          return index ? { ...common, kind: 'call' } : { ...common, ...standInOf(candidate), kind: 'component' };
        }),
      ),
      gate: first.encloses && standInOf(first),
      direct: !isDirect
        ? undefined
        : through.length
          ? targetAt(host, vertex)
          : { request: first.imported.fact.request },
      runs: this.setupTargets(host, [...new Set(members.flatMap(([candidate]) => departures.setupsOf(candidate)))]),
    };
  }

  /** It has something to split, or imports through a barrel, or imports a package that some module configures. */
  couldEdit(host: Analysed, candidates: Candidate[]): boolean {
    const isBarrel = (target: Vertex): boolean =>
      isAnalysed(target) && target.facts.imports.some(({ kind }) => kind === 'reexport');
    const mayRunSetups = this.hasSetups && host.parts.size > 0;
    return (
      candidates.length > 0 ||
      host.facts.starts.length +
        host.facts.routers.length +
        host.facts.navigations.length +
        host.facts.topLevel.clocks.length >
        0 ||
      host.facts.functions.some(({ eventProps }) => eventProps.length) ||
      mayRunSetups ||
      [...host.parts.values()].some(({ shortcut }) => shortcut) ||
      [...host.targets.values()].some(isBarrel)
    );
  }

  /** Nothing, for a module that passes through as it is. */
  editsOf(host: Analysed, splits: Map<Candidate, Decision>): ModuleEdits | undefined {
    const { app } = this.knowledge;
    if (app.frozenBecause(host)) return undefined;
    const departures = new Departures(this.knowledge, host, [...splits.keys()], this.lifted);
    const edits: ModuleEdits = {
      sourceFile: app.pathOf(host),
      preload: app.options.preload,
      chunks: [],
      handlers: [],
      imports: Object.create(null) as ModuleEdits['imports'],
      setups: Object.fromEntries(
        this.lifted
          .filter(({ module }) => module === host)
          .map((setup) => [
            setup.id,
            {
              requests: [...new Set(setup.statements.map(({ request }) => request))],
              after: foundBy(app, setup),
            },
          ]),
      ),
      runs: this.setupTargets(host, departures.ownSetups()),
      waits: this.waits.of(host),
      clients: this.clientsOf(departures).map((vertex) => ({
        ...targetAt(host, vertex),
        label: `client_${hashOf(this.knowledge.app.pathOf(vertex), 5)}`,
      })),
      keepsTime:
        (host.facts.topLevel.clocks.length > 0 &&
          !this.weights.initial.has(host) &&
          this.knowledge.effects.readsStartTime(host)) ||
        undefined,
      starts:
        ((this.hasRoutes || this.hasFirstViewChunks) && host.facts.starts.some(({ canWait }) => canWait)) || undefined,
      navigates:
        (this.hasRoutes && (host.facts.routers.length > 0 || host.facts.readsUrlFrom === 'location')) || undefined,
      // Only the loader alone defers what a server may have rendered, since it cannot see that the app hydrates.
      hydrates: (!app.whole && this.knowledge.reactVersion === 18) || undefined,
    };
    const groups = new Map<string, [ComponentCandidate, ComponentDecision][]>();
    for (const [split, decision] of splits) {
      if (isComponent(split) && decision.kind === 'component') {
        const key = decision.group ? `${decision.strategy} ${decision.group}` : decision.id;
        groups.set(key, [...(groups.get(key) ?? []), [split, decision]]);
      } else if (!isComponent(split) && decision.kind === 'function') {
        const cut = split.cut as Cut;
        const runs = this.setupTargets(host, departures.setupsOf(split));
        edits.handlers.push({
          key: split.handler.key,
          segmentId: decision.segmentId ?? '',
          allowed: cut.imports,
          heavy: split.size >= HEAVY,
          tail: keyOfTail(host.facts.unit, cut),
          isTied: split.isTied,
          runs,
        });
      }
    }
    edits.chunks = [...groups.values()].map((members) => this.chunkEdit(departures, members));
    for (const fact of host.facts.imports.filter(({ kind, names }) => kind === 'import' && names.length)) {
      const edit = this.importEdit(departures, fact);
      const earlier = edits.imports[fact.request] as ImportEdit | undefined;
      if (edit) edits.imports[fact.request] = earlier ? mergeImportEdits(earlier, edit) : edit;
    }
    const changes = [
      edits.chunks,
      edits.handlers,
      edits.runs,
      edits.waits,
      Object.keys(edits.imports),
      Object.keys(edits.setups),
    ];
    return edits.starts || edits.navigates || edits.keepsTime || changes.some(({ length }) => length)
      ? edits
      : undefined;
  }
}

function mergeImportEdits(a: ImportEdit, b: ImportEdit): ImportEdit {
  return {
    eager: [...a.eager, ...b.eager],
    drops: [...a.drops, ...b.drops],
    bypasses: { ...a.bypasses, ...b.bypasses },
  };
}
