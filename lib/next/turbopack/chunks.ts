import path from 'node:path';
import type { Target } from '../../analysis/edits';
import { toPosix } from '../../common/paths';
import { listFiles, readText } from '../../hosts/files';
import type { Emitted, EmittedImport } from '../../output/emitted';
import type { EmittedScript, ScriptGroup } from '../../output/scripts';
import { importKey } from './dialect';
import { startsOfPage } from './pages';

/** `context.A(id).then(void 0, void 0, "phantom:key")`, where `id` is that of a module which loads the chunks. */
const MARKED_IMPORT = /(?:\((\d+|"[^"]*")\)\s*\.then\([^()"]*)?"phantom:(\w{8})"/g;
/** `id, (context) => { context.v((run) => Promise.all([…files]` */
const LOADING_MODULE = /[,[]\s*(\d+|"[^"]*"),[\s\w$(),]*?(?:=>)?\s*\{\s*[\w$]+\.v\([^"[;]*?Promise\.all\(\[([^\]]*)\]/g;

/** Finds what became of generated imports, in the scripts that Turbopack has written. */
export class EmittedChunks implements Emitted {
  private readonly texts = new Map<string, string>();
  /** The scripts that each loading module fetches. */
  private readonly loaded = new Map<string, string[]>();
  /** By `importKey`: the scripts that hold the import, and those that it loads. */
  private readonly imports = new Map<string, { holders: Set<string>; files: Set<string>; host?: string }>();

  constructor(
    private readonly root: string,
    private readonly distDir: string,
  ) {
    for (const file of listFiles(path.join(distDir, 'static')).filter((name) => name.endsWith('.js')))
      this.texts.set(toPosix(path.relative(distDir, file)), readText(file) ?? '');
    const { loaded } = this;
    for (const text of this.texts.values())
      for (const [, id, list] of text.matchAll(LOADING_MODULE))
        loaded.set(id, [...(loaded.get(id) ?? []), ...(list.match(/(?<=")static\/[^"]+/g) ?? [])]);
    for (const [name, text] of this.texts) {
      for (const [, id, key] of text.includes('"phantom:') ? text.matchAll(MARKED_IMPORT) : []) {
        const found = this.imports.get(key) ?? { holders: new Set(), files: new Set() };
        this.imports.set(key, found);
        found.holders.add(name);
        for (const file of loaded.get(id) ?? []) found.files.add(file);
      }
    }
  }

  importsOf(host: string, target: Target): EmittedImport[] {
    const found = this.imports.get(importKey(this.root, host, target));
    if (found) found.host = host;
    return found ? [{ files: [...found.files], entries: [] }] : [];
  }

  /** A script does not name its modules. */
  hasSegment(): boolean {
    return true;
  }

  /** Of the modules in a script, only those that `importsOf` was asked about are known, and not their sizes. */
  scripts(): EmittedScript[] {
    return [...this.texts].map(([name, content]) => ({
      name,
      content,
      initial: false,
      isOpaque: true,
      modules: [...this.imports.values()].flatMap(({ host, holders }) =>
        host && holders.has(name) ? { file: host, size: 0 } : [],
      ),
    }));
  }

  scriptGroups(): ScriptGroup[] {
    return [...this.loaded.values()].map((files) => ({ files: [...new Set(files)] }));
  }

  startsOfPage(pagePath: string): (file: string) => boolean {
    return startsOfPage(this.distDir, pagePath);
  }

  textOf(file: string): string | undefined {
    return this.texts.get(file);
  }
}
