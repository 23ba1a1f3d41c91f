import { ACCOUNTED } from '../advice/bundles';
import type { HeavyThing } from '../advice';
import { packageNameOf } from '../analysis/graph/packages';
import { toPosix } from '../common/paths';
import { missedSavings, reasonToStay } from './missed-savings';
import type { Script } from './splits';

/** Something heavy in a first view, as the command line and the report tell of it. */
export type Heavy = Omit<HeavyThing, 'decision' | 'files' | 'keepers'>;

const MAX_IMPORTERS = 3;

export function explain(thing: HeavyThing): Heavy {
  const { name, kind, size, inEntry, avoidable, chain, alsoImportedBy, decision } = thing;
  const reason = decision ? `it goes with \`${decision.name}\`, and ${reasonToStay(decision)}` : thing.reason;
  const remedy = (decision && (decision.remedy ?? missedSavings([decision])[0]?.remedy)) ?? thing.remedy;
  return { name, kind, size, inEntry, avoidable, chain, alsoImportedBy, reason, remedy };
}

export function otherImporters({ alsoImportedBy: files, avoidable }: Heavy): string | undefined {
  const more = files.length > MAX_IMPORTERS ? ` and ${files.length - MAX_IMPORTERS} more` : '';
  return avoidable && files.length ? `Also imported by ${files.slice(0, MAX_IMPORTERS).join(', ')}${more}` : undefined;
}

/** Packages that the bundler put in a first view, and that the plan does not account for. */
function unforeseen(known: Set<string>, scripts: Script[]): Heavy[] {
  const found = new Map<string, Heavy>();
  for (const { modules, initial } of scripts) {
    for (const { file, size } of modules) {
      const name = packageNameOf(file);
      if (!name || known.has(name)) continue;
      const heavy = found.get(name) ?? {
        name,
        kind: 'package',
        size: 0,
        inEntry: false,
        avoidable: true,
        chain: [],
        alsoImportedBy: [],
        reason: 'the bundler takes more of it than the imports that Phantom follows lead to',
        remedy: "look for what adds it in the bundler's configuration: an entry, an alias, a polyfill or a loader",
      };
      found.set(name, { ...heavy, size: heavy.size + size, inEntry: heavy.inEntry || initial });
    }
  }
  return [...found.values()].filter(({ size }) => size > ACCOUNTED);
}

/** The plan's estimate, corrected by the scripts that first views load. `emitted` is every script. */
export function heavyInOutput(things: HeavyThing[], firstViews: Script[], emitted: Script[]): Heavy[] {
  const bundled = new Set(emitted.flatMap(({ modules }) => modules.map(({ file }) => toPosix(file).split('?')[0])));
  const isBundled = ({ kind, files }: HeavyThing): boolean =>
    kind !== 'folder' || files.some((file) => bundled.has(toPosix(file)));
  const real = things.filter(isBundled);
  const known = new Set(real.map(({ files }) => packageNameOf(files[0]))).add('phantom-loader');
  return [...real.map(explain), ...unforeseen(known, firstViews)].sort((a, b) => b.size - a.size);
}
