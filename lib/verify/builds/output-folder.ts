import fs from 'node:fs';
import path from 'node:path';
import { CannotRun } from '../cannot-run';

const isIn = (folder: string, name: string): boolean => fs.existsSync(path.join(folder, name));

function filesIn(folder: string): string[] {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const names = fs.readdirSync(folder, { recursive: true }) as string[];
  return names.filter((name) => !fs.lstatSync(path.join(folder, name)).isDirectory());
}

/** The path that a built app expects to be served under, from the scripts that its page names. */
export function basePathOf(folder: string): string {
  const page = fs.readFileSync(path.join(folder, 'index.html'), 'utf8');
  for (const [, url] of page.matchAll(/<script\b[^>]*\ssrc=["']?(\/[^/][^"'\s>?]*)/g)) {
    const parts = url.split('/');
    const at = parts.findIndex((_, index) => index && isIn(folder, parts.slice(index).join('/')));
    if (at > 0) return `${parts.slice(0, at).join('/')}/`;
  }
  return '/';
}

/** The `--dir` that each build writes. */
export class OutputFolder {
  /** The files that the last normal build left. */
  private normal?: { copy: string; files: Set<string> };

  constructor(private readonly folder: string) {
    if (!path.relative(folder, '.').startsWith('..') && !path.isAbsolute(path.relative(folder, '.')))
      throw new CannotRun(`--dir ${folder} holds the project itself. Name the folder that the build writes.`);
  }

  /** Copies a build away, once it is clear that the folder holds it. `chunks` are some of its files. */
  keep(copy: string, chunks: string[]): void {
    const { folder } = this;
    const wrong = (fault: string): CannotRun =>
      new CannotRun(
        `After the build, ${folder} ${fault}. Give --dir the folder that the build writes, or use --start for an app with a server.`,
      );
    if (!fs.existsSync(folder)) throw wrong('does not exist');
    if (!isIn(folder, 'index.html')) throw wrong('has no index.html');
    const files = filesIn(folder);
    const names = new Set(files.map((file) => path.basename(file)));
    if (chunks.length && !chunks.some((chunk) => names.has(path.basename(chunk))))
      throw wrong("holds none of the build's chunks");
    fs.cpSync(folder, copy, { recursive: true, dereference: true });
    this.normal ??= { copy, files: new Set(files) };
  }

  /**
   * Puts the first build back. A bundler that does not clean its folder would otherwise leave the other builds' files
   * to be deployed, and so would a run that is cut short.
   */
  restore(): void {
    const { folder, normal } = this;
    if (!normal) return;
    for (const file of filesIn(folder)) if (!normal.files.has(file)) fs.rmSync(path.join(folder, file));
    for (const file of normal.files) {
      const [kept, place] = [normal.copy, folder].map((parent) => path.join(parent, file));
      if (fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) continue;
      if (!fs.existsSync(place) || !fs.readFileSync(place).equals(fs.readFileSync(kept))) fs.cpSync(kept, place);
    }
  }
}
