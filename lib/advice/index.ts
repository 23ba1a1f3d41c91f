import path from 'node:path';

import type { Vertex } from '../analysis/graph/vertex';
import { projectPath, toPosix } from '../common/paths';
import { bundleFinder, choicesIn, type Bundle } from './bundles';
import { adviceFor, type Advice, type Cause } from '../reasons/explain-cause';
import { causeOf, isForDevelopment, takenFrom } from './causes';
import type { FirstView } from './first-view';
import type { Scope } from './scope';
import { changesAt, cutAt, type Cut } from './stops';
import { frameworkOf, subjectsOf, WORTH_TELLING, type Subject } from './subjects';
import { estimator, freedIn, weightOf, type Freed, type Weights } from './weights';
import type { Stop } from './what-runs';
import { WholeImports } from './whole-imports';

/** Something heavy in a first view. */
export interface Heavy extends Advice {
  /** A package's name, a path from the project's root, or several of those that leave together. */
  name: string;
  kind: Subject['kind'] | Bundle['kind'];
  /** The gzipped bytes that the remedy would save. */
  js: number;
  code: Cause['code'];
  /** From an entry to the thing: `src/App.jsx:3` for an import in one of the app's files, then names of packages. */
  chain: string[];
  /** The app's other files that import it, and would keep it too. */
  alsoImportedBy: string[];
}

export interface Found extends Heavy {
  /** What would leave, and the app's files that keep it, as absolute paths. */
  files: Set<string>;
  keepers: string[];
}

interface Weighed {
  subject: Subject;
  /** What only it brings in. */
  files: Set<string>;
  js: number;
}

interface Judged {
  subjects: Subject[];
  cause: Cause;
  stops: Stop[];
}

const MAX_SUBJECTS = 24;
/** With more, the advice is too long to follow to its end, so it is given only the weight that it is sure of. */
const MAX_CHANGES = 4;
/** What each change after the first must save. */
const WORTH_A_CHANGE = 2000;
/** A narrower import is advised if it sheds this share. */
const WORTH_NARROWING = 0.25;

const cutsOff =
  (subjects: Subject[]): Cut =>
  (_, to) =>
    subjects.some(({ vertices }) => vertices.includes(to));

/** Accounts for what is heavy in the first views of one plan. */
export class Adviser {
  readonly bundlesOf: (view: FirstView) => Bundle[];
  readonly estimate: (file: string) => number;
  private readonly wholeImports: WholeImports;

  constructor(private readonly scope: Scope) {
    const { host } = scope.loading.app.graph;
    this.bundlesOf = bundleFinder(host);
    this.estimate = estimator(host);
    this.wholeImports = new WholeImports(scope);
  }

  chainTo(view: FirstView, vertex: Vertex): string[] {
    const chain = view.chainTo(vertex);
    const steps = chain.map((at, index) => {
      const line = chain[index + 1] && this.scope.importOf(at, chain[index + 1])?.line;
      return at.kind === 'package' ? at.packageName : `${this.scope.pathOf(at)}${line ? `:${line}` : ''}`;
    });
    return steps.filter((step, index) => step !== steps[index - 1]);
  }

  private found(view: FirstView, subjects: Subject[], cause: Cause, files: Set<string>, js: number): Found {
    const [{ kind, vertices, importers }] = subjects;
    const chain = view.chainTo(vertices[0]);
    const others = importers.filter((importer) => !chain.includes(importer));
    const more = subjects.length > 2 ? ` and ${subjects.length - 2} more` : '';
    return {
      name:
        subjects
          .slice(0, 2)
          .map(({ name }) => name)
          .join(', ') + more,
      kind,
      js,
      code: cause.code,
      chain: this.chainTo(view, vertices[0]),
      alsoImportedBy: others.map((importer) => this.scope.pathOf(importer)).sort(),
      ...adviceFor(cause),
      files,
      keepers: [...chain, ...others].filter((vertex) => vertex.kind === 'source').map(({ file }) => file),
    };
  }

  private ofBundle(view: FirstView, bundle: Bundle, weights: Weights): Found {
    const { kind, folder, importer } = bundle;
    const isPackage = importer.kind === 'package';
    const asker = isPackage ? importer.packageName : this.scope.pathOf(importer);
    const count = choicesIn(bundle);
    const cause: Cause =
      kind === 'files'
        ? { code: 'many-files', importer: asker, count }
        : { code: 'computed-request', asker, count, ignorable: isPackage ? path.basename(folder) : undefined };
    const own = projectPath(this.scope.loading.app.graph.host.root, folder).slice(1) || path.basename(folder);
    const name = `${/.*\/node_modules\/(.*)/.exec(toPosix(folder))?.[1] ?? own}/*`;
    const js = Math.round((weightOf(bundle.files, weights) * (count - 1)) / count);
    const found = this.found(
      view,
      [{ name, kind: 'module', vertices: [importer], importers: [] }],
      cause,
      new Set(bundle.files),
      js,
    );
    return { ...found, kind, chain: [...found.chain, name] };
  }

  /** With the components at its stops, and all that only those need. It is named for the heaviest of that. */
  private ofJudged(view: FirstView, judged: Judged, weights: Weights, freedBy: Freed, all: Weighed[]): Found | [] {
    const { subjects, cause, stops } = judged;
    const changes = changesAt(view, stops);
    const atStops = cutAt(view, changes > MAX_CHANGES ? [] : stops);
    const isCut: Cut = (from, to) => cutsOff(subjects)(from, to) || atStops(from, to);
    const isAlone = subjects[0].kind === 'module' && cause.code !== 'needed-later';
    const files = isAlone ? new Set([subjects[0].vertices[0].file]) : freedBy(isCut);
    const js = weightOf(files, weights);
    if (js < (changes - 1) * WORTH_A_CHANGE) return [];
    const leaves = (one: Weighed): boolean =>
      weightOf(
        [...one.files].filter((file) => files.has(file)),
        weights,
      ) >=
      0.8 * one.js;
    const packages = stops.length ? all.filter((one) => one.subject.kind === 'package' && leaves(one)) : [];
    const isHeavier = packages.reduce((sum, one) => sum + one.js, 0) > js / 3;
    return this.found(view, isHeavier ? packages.map(({ subject }) => subject) : subjects, cause, files, js);
  }

  /** Largest first. What two remedies would both free is told once, with the one that frees more. */
  async heavyIn(view: FirstView, weights: Weights): Promise<Found[]> {
    const freedBy = freedIn(view, weights);
    const weighed = subjectsOf(view, weights)
      .map((subject) => {
        const files = freedBy(cutsOff([subject]));
        return { subject, files, js: weightOf(files, weights) };
      })
      .filter(({ js }) => js >= WORTH_TELLING)
      .sort((a, b) => b.js - a.js)
      .slice(0, MAX_SUBJECTS);
    const found = this.bundlesOf(view).map((bundle) => this.ofBundle(view, bundle, weights));
    const narrowed: Found[] = [];
    const byStops = new Map<unknown, Judged>();
    for (const { subject, files, js } of weighed) {
      const what = frameworkOf(subject.name);
      if (what) {
        found.push(this.found(view, [subject], { code: 'framework', what }, files, js));
        continue;
      }
      const taken = takenFrom(view, subject);
      if (isForDevelopment(view, taken)) continue;
      const { cause, stops } = causeOf(view, subject, taken);
      const narrower =
        subject.kind === 'package' &&
        cause.code !== 'only-instanceof' &&
        js >= 4 * WORTH_TELLING &&
        (await this.wholeImports.narrower(taken));
      if (narrower) {
        const shed = new Set([...files].filter((file) => !narrower.needs.has(file)));
        const isMonolith = ![...narrower.needs].some((file) => weights.has(file));
        const added = isMonolith ? [...narrower.needs].reduce((sum, file) => sum + this.estimate(file), 0) : 0;
        const saved = weightOf(shed, weights) - added;
        if (saved >= js * WORTH_NARROWING) {
          narrowed.push(this.found(view, [subject], narrower.cause, shed, saved));
          if (cause.code === 'runs') continue;
        }
      }
      const places = stops.map(({ module, barrier }) => `${module.file}:${barrier.node.start}`);
      const key = [...new Set(places)].sort().join() || subject;
      if (!byStops.get(key)?.subjects.push(subject)) byStops.set(key, { subjects: [subject], cause, stops });
    }
    found.push(...[...byStops.values()].flatMap((judged) => this.ofJudged(view, judged, weights, freedBy, weighed)));
    const bySize = (a: Found, b: Found): number => b.js - a.js || (a.name < b.name ? -1 : 1);
    const sorted = found.filter(({ js }) => js >= WORTH_TELLING).sort(bySize);
    const isWithin = (one: Found, other: Found): boolean =>
      !other.needed && [...one.files].every((file) => other.files.has(file));
    const distinct = sorted.filter(
      (one, at) => !sorted.some((other, to) => (to < at || (one.needed && to > at)) && isWithin(one, other)),
    );
    // A narrower import is sure to work, so it takes the place of a guess that would free little more.
    const isOutdone = (one: Found): boolean =>
      narrowed.some((other) => isWithin(other, one) && other.js >= 0.8 * one.js);
    return [...narrowed, ...distinct.filter((one) => !isOutdone(one))].sort(bySize);
  }
}
