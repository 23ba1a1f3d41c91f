import fs from 'node:fs';
import path from 'node:path';
import { readObserved, type Observations, type ObservedFile } from '../../observed/file';
import { cssHeightOf } from '../../observed/placeholder';
import { currentTrial, type Trial } from '../../observed/trial';
import type { App } from '../app';
import type { Proposal } from '../cold/components';
import { isSplit, type Decision, type Refusal } from '../decisions';
import type { Subject } from '../late/component-rules';
import { isComponent, type Candidate } from '../weigh/what-leaves';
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
  readonly candidates = new Map<Decision, Candidate>();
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
  }

  private entryFor(key: string, subject: Subject | Candidate): Observations[string] | undefined {
    const entry = this.observations[key] as Observations[string] | undefined;
    if (!entry || entry.verdict === 'differed') return entry;
    const source = entry.verdict === 'cleared' ? this.sources.page(subject.host) : this.sources.near(subject);
    return source === entry.source ? entry : undefined;
  }

  /**
   * A section that was seen below the first view is deferred whatever its position. `asLater` proposes it as if others
   * came before it.
   */
  place(subject: Subject, proposal: Proposal | string, asLater: () => Proposal | string): Proposal | string {
    const key = componentKey(this.app, subject.host, subject.name);
    const { heights } = this.entryFor(key, subject) ?? {};
    const section = (heights || this.trial.triesAll) && asLater();
    if (!section || typeof section === 'string' || section.strategy !== 'viewport') return proposal;
    if (typeof proposal === 'string') this.leading.add(key);
    const height = heights ? cssHeightOf(heights) : section.height;
    return { ...section, height, canJoin: true, doubt: undefined, reason: 'no first view shows it' };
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
      const remedy = `remove the cause, delete its line, and run \`phantom verify\` again`;
      return { reason: `${this.name} says that the app behaved differently with it split`, remedy };
    }
    if (this.entryFor(key, candidate)?.verdict === 'first view')
      return { reason: `${this.name} says that a first view shows it` };
    return undefined;
  }

  /** Keeps what the file keeps, and lifts the doubts that it has cleared. */
  apply(candidate: Candidate): void {
    if (!Object.keys(this.observations).length && !Object.keys(this.trial).length) return;
    const key = keyOf(this.app, candidate);
    const entry = this.entryFor(key, candidate);
    if (entry) this.fresh.add(key);
    const refusal = this.refusalOf(key, candidate);
    if (candidate.refusal) return;
    if (refusal) this.notes.set(candidate, '');
    candidate.refusal =
      refusal ?? (this.trial.only?.includes(key) === false ? { reason: 'a trial leaves it out' } : undefined);
    if (candidate.refusal) return;

    const doubter = isComponent(candidate) ? candidate.timing : candidate;
    const said = entry?.heights
      ? [`it is ${entry.heights.desktop} px high, and ${entry.heights.phone} px on a phone`]
      : [];
    if (doubter?.doubt && (entry?.verdict === 'cleared' || this.trial.triesAll)) {
      doubter.doubt = undefined;
      this.cleared.add(candidate);
      said.unshift('it ran with no difference, though that is not proved');
    }
    if (said.length) this.notes.set(candidate, `${this.name} says that ${said.join('; ')}`);
  }

  /** Says in a decision what it owes to the file. */
  annotate(decision: Decision, candidate: Candidate): void {
    this.candidates.set(decision, candidate);
    const note = this.notes.get(candidate);
    if (note === undefined || (note && !isSplit(decision))) return;
    decision.observed = true;
    if (note) decision.reasons.push(note);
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
