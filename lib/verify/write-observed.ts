import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../pipeline/build';
import { displayPath } from '../common/paths';
import { readText } from '../hosts/files';
import { readObserved, type Observed } from '../observed/file';
import { printObserved } from '../observed/print';
import { count } from '../output/summary';
import { CannotRun } from './cannot-run';
import type { Check } from './check';
import type { Run } from './compare/comparison';
import { learn, type Lesson } from './learn';
import { describeSplit } from './report/wording';
import { nameOf, reported, type Result } from './result';

const MEANINGS: Record<Observed['verdict'], string> = {
  differed: 'kept static, for a difference',
  'first view': 'loaded with the route, as part of a first view',
  below: 'measured below the first view',
  cleared: 'cleared of doubt',
};

function notesOn({ observations, trial }: Lesson): string[] {
  const totals = Object.entries(MEANINGS).flatMap(([verdict, meaning]) => {
    const { length } = Object.values(observations).filter((entry) => entry.verdict === verdict);
    return length ? `${count(length, 'split')} ${meaning}` : [];
  });
  const tried = (trial?.splits ?? []).flatMap((split) => {
    const entry = observations[split.key] as Observed | undefined;
    const name = describeSplit(nameOf(split));
    if (entry?.verdict === 'differed') return `tried, and it differed in ${entry.note}: ${name}`;
    return split.isInDoubt && !entry ? `still in doubt, since no run verified it: ${name}` : [];
  });
  return totals.length + tried.length ? [...totals, ...tried] : ['nothing to note'];
}

/** Learns from a comparison, and writes phantom.observed.json. */
export async function writeObserved(
  run: Run,
  first: Check,
  file: string,
): Promise<{ observed: Result['observed']; hasChanged: boolean }> {
  const lesson = await learn(run, first, readObserved(file)?.observations ?? {});
  const text = printObserved(lesson.observations, readText(file));
  const hasChanged = text !== readText(file);
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (hasChanged) fs.writeFileSync(file, text);
  } catch (error) {
    throw new CannotRun(`${displayPath(file)} cannot be written: ${messageOf(error)}`);
  }
  const differences = lesson.trial?.differences.map(reported) ?? [];
  return { observed: { file: displayPath(file), notes: notesOn(lesson), differences }, hasChanged };
}
