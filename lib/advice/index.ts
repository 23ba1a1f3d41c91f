import path from 'node:path';
import { isSplit } from '../analysis/decisions';
import { packageNameOf } from '../analysis/graph/packages';
import { isAnalysed, type Vertex } from '../analysis/graph/vertex';
import { projectPath, toPosix } from '../common/paths';
import { bundleFinder, choicesIn, type Bundle } from './bundles';
import { adviceFor, type Advice, type Cause } from './catalogue';
import { causeOf, isForDevelopment, takenFrom, type Subject } from './causes';
import { localOf, type FirstView } from './first-view';
import type { Scope } from './scope';
import { cutAt, type Cut } from './stops';
import { estimator, freedBy, weightOf, type Weights } from './weights';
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

interface Judged {
  subjects: Subject[];
  cause: Cause;
  stops: Stop[];
}

/** Gzipped bytes below which nothing is worth a line. */
export const WORTH_TELLING = 1000;
const MAX_SUBJECTS = 24;
/** With more, the advice is too long to follow to its end, so it is given only the weight that it is sure of. */
const MAX_STOPS = 4;
/** A narrower import is advised if it sheds this share. */
const WORTH_NARROWING = 0.25;

const FRAMEWORKS: [RegExp, Extract<Cause, { code: 'framework' }>['what']][] = [
  [/^(react|react-dom|scheduler)$/, 'React'],
  [/^(react-router(-dom)?|@remix-run\/router|@tanstack\/(react-router|router-core)|wouter)$/, 'the router'],
  [/^(next|@tanstack\/(react-)?start.*|@react-router\/.*|phantom-loader)$/, 'the framework'],
];
export const frameworkOf = (name: string): (typeof FRAMEWORKS)[0][1] | undefined =>
  FRAMEWORKS.find(([pattern]) => pattern.test(name))?.[1];

/** The packages that the app's files import, its heavy files, and the components that a rule kept. */
function subjectsOf(view: FirstView, weights: Weights): Subject[] {
  const { scope } = view;
  const subjects = new Map<string, Subject>();
  const note = (vertex: Vertex, importer?: Vertex): void => {
    const kind = vertex.kind === 'package' ? 'package' : 'module';
    const name = vertex.kind === 'package' ? vertex.packageName : scope.pathOf(vertex);
    const subject = subjects.get(name) ?? { name, kind, vertices: [], importers: [] };
    subjects.set(name, subject);
    if (!subject.vertices.includes(vertex)) subject.vertices.push(vertex);
    if (isAnalysed(importer) && !subject.importers.includes(importer)) subject.importers.push(importer);
  };
  const isHeavy = (vertex: Vertex): boolean => (weights.get(vertex.file) ?? 0) >= 2 * WORTH_TELLING;
  const hosts = [...view.importerOf.keys()].filter(isAnalysed);
  const kept = new Set(
    hosts.flatMap((host) => {
      const missed = scope.loading.decisionsOf(host).filter((one) => !isSplit(one) && one.size > 0);
      const locals = missed.map(localOf);
      const isMissed = (to: Vertex): boolean =>
        scope.importersOf(to).some(({ module, local }) => module === host && locals.includes(local));
      return missed.length ? view.importsOf(host).filter(isMissed) : [];
    }),
  );
  for (const entry of view.visit.entries) if (entry.kind === 'source' && isHeavy(entry)) note(entry);
  for (const host of hosts)
    for (const to of view.importsOf(host)) if (to.kind === 'package' || isHeavy(to) || kept.has(to)) note(to, host);
  return [...subjects.values()];
}

const cutsOff =
  (subjects: Subject[]): Cut =>
  (from, to) =>
    from.kind === 'source' && subjects.some(({ vertices }) => vertices.includes(to));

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
  private ofJudged(view: FirstView, { subjects, cause, stops }: Judged, weights: Weights, all: Subject[]): Found {
    const atStops = cutAt(view, stops.length > MAX_STOPS ? [] : stops);
    const isCut: Cut = (from, to) => cutsOff(subjects)(from, to) || atStops(from, to);
    const isAlone = subjects[0].kind === 'module' && cause.code !== 'needed-later';
    const files = isAlone ? new Set([subjects[0].vertices[0].file]) : freedBy(view, weights, isCut);
    const leaving = new Set([...files].map(packageNameOf));
    const packages = stops.length
      ? all.filter(({ kind, name }) => kind === 'package' && leaving.has(name) && !frameworkOf(name))
      : [];
    const isHeavier =
      packages.length && weightOf([...files].filter(packageNameOf), weights) > weightOf(files, weights) / 2;
    return this.found(view, isHeavier ? packages : subjects, cause, files, weightOf(files, weights));
  }

  /** Largest first. What two remedies would both free is told once, with the one that frees more. */
  async heavyIn(view: FirstView, weights: Weights): Promise<Found[]> {
    const weighed = subjectsOf(view, weights)
      .map((subject) => {
        const files = freedBy(view, weights, cutsOff([subject]));
        return { subject, files, js: weightOf(files, weights) };
      })
      .filter(({ js }) => js >= WORTH_TELLING)
      .sort((a, b) => b.js - a.js)
      .slice(0, MAX_SUBJECTS);
    const found = this.bundlesOf(view).map((bundle) => this.ofBundle(view, bundle, weights));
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
      const narrower = subject.kind === 'package' && cause.code === 'runs' && (await this.wholeImports.narrower(taken));
      if (narrower) {
        const shed = new Set([...files].filter((file) => !narrower.needs.has(file)));
        const isMonolith = ![...narrower.needs].some((file) => weights.has(file));
        const added = isMonolith ? [...narrower.needs].reduce((sum, file) => sum + this.estimate(file), 0) : 0;
        const saved = weightOf(shed, weights) - added;
        if (saved >= js * WORTH_NARROWING) {
          found.push(this.found(view, [subject], narrower.cause, shed, saved));
          continue;
        }
      }
      const places = stops.map(({ module, barrier }) => `${module.file}:${barrier.node.start}`);
      const key = [...new Set(places)].sort().join() || subject;
      if (!byStops.get(key)?.subjects.push(subject)) byStops.set(key, { subjects: [subject], cause, stops });
    }
    found.push(
      ...[...byStops.values()].map((judged) =>
        this.ofJudged(
          view,
          judged,
          weights,
          weighed.map(({ subject }) => subject),
        ),
      ),
    );
    const sorted = found
      .filter(({ js }) => js >= WORTH_TELLING)
      .sort((a, b) => b.js - a.js || (a.name < b.name ? -1 : 1));
    const isWithin = (one: Found, other: Found): boolean =>
      !other.needed && [...one.files].every((file) => other.files.has(file));
    return sorted.filter(
      (one, at) => !sorted.some((other, to) => (to < at || (one.needed && to > at)) && isWithin(one, other)),
    );
  }
}
