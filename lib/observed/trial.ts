// `phantom verify` runs the user's own build command, so it can speak to a build only through the environment. One
// variable names a folder: the trial goes in, and the splits that were planned come out.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

export const TRIAL_VARIABLE = 'PHANTOM_TRIAL';
const TRIAL_FILE = 'trial.json';

/** How a build is to differ from a normal one. */
export interface Trial {
  /** The keys of the only splits to make. */
  only?: string[];
}

export interface Split {
  /** Its name in phantom.observed.json. */
  key: string;
  /** What the runtime calls it. */
  mark: string;
  kind: 'route' | 'component' | 'handler';
  name: string;
  /** An absolute path. */
  file: string;
  line: number;
  isMade: boolean;
  paths?: string[];
  urlPattern?: string;
  /** Its emitted chunks, where the bundler tells them. */
  files?: string[];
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
export function tellSplits(stage: Stage, splits: () => Split[]): void {
  const folder = process.env[TRIAL_VARIABLE];
  if (folder) fs.writeFileSync(path.join(folder, `${stage}-${randomUUID()}.json`), JSON.stringify(splits()));
}

/** What a build told of its splits, or nothing if Phantom took no part in it. */
export function readSplits(folder: string): Split[] | undefined {
  const [emitted, planned] = ['emitted', 'planned'].map((stage) =>
    fs.readdirSync(folder).filter((name) => name.startsWith(`${stage}-`)),
  );
  const names = emitted.length ? emitted : planned;
  const told = names.flatMap((name) => JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8')) as Split[]);
  const splits = new Map<string, Split>();
  for (const split of told.sort((a, b) => (a.key < b.key ? -1 : 1))) {
    const other = splits.get(split.key);
    if (other?.files) other.files.push(...(split.files ?? []));
    else if (!other?.isMade) splits.set(split.key, split);
  }
  return names.length ? [...splits.values()] : undefined;
}
