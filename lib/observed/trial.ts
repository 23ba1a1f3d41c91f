// `phantom verify` runs the user's own build command, so it can speak to a build only through the environment. One
// variable names a folder: the trial goes in, and the splits that were planned come out.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Observations } from './file';

export const TRIAL_VARIABLE = 'PHANTOM_TRIAL';
const TRIAL_FILE = 'trial.json';

/** How a build is to differ from a normal one. */
export interface Trial {
  /** The keys of the only splits to make. */
  only?: string[];
  /** What to go by in place of phantom.observed.json. */
  observations?: Observations;
  /** Also make the splits that are in doubt, and those of a page's first sections. */
  triesAll?: boolean;
}

export interface Split {
  /** Its name in phantom.observed.json. */
  key: string;
  /** What the runtime calls its chunk, and the split itself. */
  label: string;
  mark: string;
  kind: 'route' | 'component' | 'handler' | 'import';
  name: string;
  /** An absolute path. */
  file: string;
  line: number;
  paths?: string[];
  urlPattern?: string;
  hasPlaceholder: boolean;
  /** The analysis keeps it, as one of a page's first sections. */
  isLeading: boolean;
  /** The analysis cannot tell whether a first view runs it. */
  isUnsure: boolean;
  /** It lies behind a sign-in, so it loads first for whoever can see it. */
  isGated: boolean;
  /** It is made though it is not proved. Only then does it have a digest of its page. */
  isInDoubt: boolean;
  sources: { near: string; page: string };
  /** Its emitted chunks, where the bundler tells them. */
  files?: string[];
}

/** What a build tells of itself. */
export interface Told {
  splits: Split[];
  /** The paths of its pages and routes, split or not. */
  paths?: string[];
  /** Where it looks for phantom.observed.json, unless it ignores that. */
  observedFile?: string;
}

/** `planned`: by a plan of the app or of one module. `emitted`: all that reached one bundler's output. */
type Stage = 'planned' | 'emitted';

export function writeTrial(folder: string, trial: Trial): void {
  fs.writeFileSync(path.join(folder, TRIAL_FILE), JSON.stringify(trial));
}

/** Nothing, unless `phantom verify` runs this build. */
export function currentTrial(): Trial | undefined {
  const folder = process.env[TRIAL_VARIABLE];
  return folder ? (JSON.parse(fs.readFileSync(path.join(folder, TRIAL_FILE), 'utf8')) as Trial) : undefined;
}

/** Each call writes a file of its own, since a build may plan in several processes. */
export function tell(stage: Stage, told: () => Told): void {
  const folder = process.env[TRIAL_VARIABLE];
  if (folder) fs.writeFileSync(path.join(folder, `${stage}-${randomUUID()}.json`), JSON.stringify(told()));
}

/** What a build told, or nothing if Phantom took no part in it. */
export function readTold(folder: string): Told | undefined {
  const [emitted, planned] = ['emitted', 'planned'].map((stage) =>
    fs.readdirSync(folder).filter((name) => name.startsWith(`${stage}-`)),
  );
  const names = emitted.length ? emitted : planned;
  if (!names.length) return undefined;
  const all = names.map((name) => JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8')) as Told);
  const splits = new Map<string, Split>();
  for (const split of all.flatMap((told) => told.splits).sort((a, b) => (a.key < b.key ? -1 : 1))) {
    const other = splits.get(split.key);
    if (other) other.files?.push(...(split.files ?? []));
    else splits.set(split.key, split);
  }
  return {
    splits: [...splits.values()],
    paths: [...new Set(all.flatMap(({ paths = [] }) => paths))].sort(),
    observedFile: all.find(({ observedFile }) => observedFile)?.observedFile,
  };
}
