import fs from 'node:fs';
import path from 'node:path';
import { readObserved, type Observations, type ObservedFile } from '../../observed/file';
import { cssHeightOf } from '../../observed/placeholder';
import { currentTrial, type Trial } from '../../observed/trial';
import { because, type Reason } from '../../reasons';
import type { App } from '../app';
import type { Candidate, Proposal, Refusal, Subject } from '../candidates';
import { componentKey, keyOf, stemOf } from './keys';
import { Sources } from './sources';

const MAX_NAMED = 3;

/** What phantom.observed.json says of each split. In a build that `phantom verify` runs, its trial has the last word. */
export class Verdicts {
  /** Where the file is, or would be. */
  readonly file?: string;
  readonly sources: Sources;
  /** The splits that are made though they are not proved. */
  readonly cleared = new Set<Candidate>();
  /** The keys of the sections that the analysis takes for a part of the first view, by their position. */
  readonly leading = new Set<string>();
  /** The keys of the splits that only a run has shown to be cold. */
  readonly unsure = new Set<string>();
  private readonly hasAny: boolean;
  private readonly trial: Trial = currentTrial() ?? {};
  private readonly stored?: ObservedFile;
  private readonly observations: Observations;
  private readonly name: string;
  private readonly fresh = new Set<string>();
  /** What each decision owes to the file. */
  private readonly notes = new Map<Candidate, string>();

  constructor(readonly app: App) {
    const { observedPath } = app.options;
    this.file = observedPath ? path.resolve(app.graph.host.root, observedPath) : undefined;
    this.name = path.basename(this.file ?? '');
    this.stored = this.file && !this.trial.observations ? readObserved(this.file) : undefined;
    this.observations = this.trial.observations ?? this.stored?.observations ?? {};
    this.sources = new Sources(app);
    this.hasAny = Object.keys(this.observations).length + Object.keys(this.trial).length > 0;
  }

  private entryFor(key: string, subject: Subject | Candidate): Observations[string] | undefined {
    const entry = this.observations[key] as Observations[string] | undefined;
    if (!entry || entry.verdict === 'differed') return entry;
    const source = entry.verdict === 'cleared' ? this.sources.page(subject.host) : this.sources.near(subject);
    return source === entry.source ? entry : undefined;
  }

  /** A run has seen that no first view shows it. An import is known by any name of its declaration. */
  private isSeenCold(subject: Subject): boolean {
    const names = subject.sites.length ? [subject.name] : subject.imported.fact.names.map(({ local }) => local);
    const verdicts = names.map((name) => this.entryFor(componentKey(this.app, subject.host, name), subject)?.verdict);
    return !!this.trial.triesAll || verdicts.some((verdict) => verdict === 'below' || verdict === 'cleared');
  }

  /**
   * What a run has seen comes before any guess. A section that lies below the first view is deferred whatever its
   * position: `asLater` proposes it as if others came before it.
   */
  place(
    subject: Subject,
    guessed: Proposal[] | Reason,
    asLater?: () => Proposal | Reason | undefined,
  ): Proposal[] | Reason {
    if (!this.hasAny || subject.isRoute) return guessed;
    const key = componentKey(this.app, subject.host, subject.name);
    const { heights } = this.entryFor(key, subject) ?? {};
    const isLeading = !Array.isArray(guessed) && guessed.code === 'leading';
    const isSection = ({ reason }: Proposal): boolean => reason.code === 'section';
    const section =
      (heights || this.trial.triesAll) &&
      (isLeading || (Array.isArray(guessed) && guessed.some(isSection))) &&
      asLater?.();
    const seen = { doubt: undefined, reason: because('seen-cold') };
    const placed = section &&
      'strategy' in section &&
      section.strategy === 'viewport' && {
        ...section,
        ...seen,
        height: heights ? cssHeightOf(heights) : section.height,
        canJoin: true,
      };
    if (placed && isLeading) this.leading.add(key);
    if (!Array.isArray(guessed)) return placed ? [placed] : guessed;
    return guessed.map((proposal) => {
      if (placed && isSection(proposal)) return placed;
      if (!proposal.doubt || !this.isSeenCold(subject)) return proposal;
      this.unsure.add(key);
      return { ...proposal, ...seen };
    });
  }

  /** Handlers of one name are told apart by their order, so after an edit any of them may be the one that differed. */
  private hasDiffered(key: string, candidate: Candidate): string | undefined {
    return Object.keys(this.observations).find((other) => {
      const { verdict, source } = this.observations[other];
      if (verdict !== 'differed' || stemOf(other) !== stemOf(key)) return false;
      return other === key || source !== this.sources.near(candidate);
    });
  }

  private refusalOf(key: string, candidate: Candidate): Refusal | undefined {
    const differed = this.hasDiffered(key, candidate);
    if (differed) {
      this.fresh.add(differed);
      return because('observed-differed', { file: this.name });
    }
    if (this.entryFor(key, candidate)?.verdict === 'first view')
      return because('observed-first-view', { file: this.name });
    return undefined;
  }

  /** A run has shown no difference with it split, or is about to try that. */
  clears(candidate: Candidate): boolean {
    const isCleared =
      this.hasAny &&
      (this.trial.triesAll || this.entryFor(keyOf(this.app, candidate), candidate)?.verdict === 'cleared');
    if (isCleared) this.cleared.add(candidate);
    return !!isCleared;
  }

  /** Keeps what the file keeps, and lifts the doubts that it has cleared. */
  apply(candidate: Candidate): void {
    if (!this.hasAny) return;
    const key = keyOf(this.app, candidate);
    const entry = this.entryFor(key, candidate);
    if (entry) this.fresh.add(key);
    const refusal = this.refusalOf(key, candidate);
    if (candidate.refusal) return;
    if (refusal) this.notes.set(candidate, '');
    candidate.refusal = refusal ?? (this.trial.only?.includes(key) === false ? because('observed-trial') : undefined);
    if (candidate.refusal) return;

    const said = entry?.heights
      ? [`it is ${entry.heights.desktop} px high, and ${entry.heights.phone} px on a phone`]
      : [];
    if (this.unsure.has(key) && !entry?.heights && !this.trial.triesAll) said.push('no first view ran it');
    if (candidate.doubt && this.clears(candidate)) {
      candidate.doubt = undefined;
      said.unshift('it ran with no difference, though that is not proved');
    }
    if (said.length) this.notes.set(candidate, `${this.name} says that ${said.join('; ')}`);
  }

  /** What a candidate's decision owes to the file. An empty text: that it stays. */
  noteOn(candidate: Candidate): string | undefined {
    return this.notes.get(candidate);
  }

  /**
   * The one warning for all that was ignored in `files`. Another build of the project may plan the files that this one
   * lacks. Plans of one module each share `said`, so that nothing is said twice.
   */
  warning(files?: string[], said = new Set<string>()): string | undefined {
    const { stored, app, name } = this;
    const advice = 'Run `phantom verify --write` again.';
    const isNews = (what: string): boolean => !said.has(what) && !!said.add(what);
    if (stored?.fault && isNews(stored.fault)) return `Phantom ignored ${name}, since ${stored.fault}. ${advice}`;
    if (!stored) return undefined;
    const planned = new Set(app.modules.filter(({ file }) => files?.includes(file) ?? true).map(app.pathOf));
    const isOurs = (file: string): boolean => planned.has(file) || !fs.existsSync(path.join(app.graph.host.root, file));
    const stale = Object.keys(stored.observations).filter(
      (key) => !this.fresh.has(key) && isOurs(key.replace(/#[^#]*$/, '')) && isNews(key),
    );
    const damaged = stored.damaged.filter(isNews);
    const ignored = [...stale, ...damaged].sort();
    if (!ignored.length) return undefined;
    const named = ignored
      .slice(0, MAX_NAMED)
      .map((key) => JSON.stringify(key))
      .join(', ');
    const more = ignored.length > MAX_NAMED ? ` and ${ignored.length - MAX_NAMED} more` : '';
    const fault = [stale.length && 'stale', damaged.length && 'damaged'].filter(Boolean).join(' or ');
    return `Phantom ignored what is ${fault} in ${name}, and went by its analysis: ${named}${more}. ${advice}`;
  }
}
