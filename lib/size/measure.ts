import { gzipSync } from 'node:zlib';
import type { Heavy } from '../advice';
import { memoize } from '../common/traverse';
import { scriptsIn } from './documents';
import type { Content, RecordedView, SizeRecord, State } from './record';

/** The first view of one URL. Sizes are gzipped bytes. */
export interface UrlSize {
  url: string;
  state?: State;
  js: number;
  files: { file: string; js: number }[];
  /** Largest first. */
  contents: Content[];
  heavy: Heavy[];
}

/** A file of the output, by its path from the output folder. */
export type Read = (file: string) => string | Uint8Array | undefined;

export const INLINE = '(inline)';
const bySize = <Item extends { js: number }>(items: Item[]): Item[] => items.sort((a, b) => b.js - a.js);

/** Weighs recorded views by the files as they now are. The build's summary, the report and the command all use it. */
export class Scales {
  constructor(
    private readonly record: SizeRecord,
    private readonly read: Read,
  ) {}

  private readonly gzipOf = memoize((file: string): number | undefined => {
    const content = this.read(file);
    return content === undefined ? this.record.scripts[file]?.js : gzipSync(content).length;
  });

  private readonly inDocument = memoize((name: string): UrlSize['files'] => {
    const { files, inline } = scriptsIn(name, String(this.read(name) ?? ''), (file) => this.gzipOf(file) !== undefined);
    const js = inline.reduce((sum, code) => sum + gzipSync(code).length, 0);
    return [...files.map((file) => ({ file, js: this.gzipOf(file) ?? 0 })), ...(js ? [{ file: INLINE, js }] : [])];
  });

  weigh(view: RecordedView, url = view.url, hasQuery = false): UrlSize {
    const names = [...view.files, ...((hasQuery && view.withQuery) || [])];
    const all = [
      ...names.map((file) => ({ file, js: this.gzipOf(file) ?? 0 })),
      ...(view.document ? this.inDocument(view.document) : []),
    ];
    const files = bySize([...new Map(all.map((one) => [one.file, one])).values()]);
    const contents = new Map<string, Content>();
    const vias = new Map(Object.entries(view.via ?? {}));
    for (const { file, js } of files) {
      const name = file.includes('phantom-preload.') ? 'phantom-loader' : file;
      for (const part of this.record.scripts[file]?.contents ?? [{ name, js }]) {
        const known = contents.get(part.name);
        contents.set(part.name, {
          ...part,
          via: vias.get(part.name) ?? known?.via ?? part.via,
          js: (known?.js ?? 0) + part.js,
        });
      }
    }
    return {
      url,
      state: view.state,
      js: files.reduce((sum, { js }) => sum + js, 0),
      files,
      contents: bySize([...contents.values()]),
      heavy: view.heavy.map((index) => this.record.heavy[index]),
    };
  }
}

/** `/` comes first, and of one URL the visitor who is signed out. */
export function inOrder<View extends Pick<UrlSize, 'url' | 'state'>>(views: View[]): View[] {
  const key = ({ url, state }: View): string => `${url.startsWith('/') ? '' : '~'}${url}\0${state === 'signedIn'}`;
  return [...views].sort((a, b) => (key(a) < key(b) ? -1 : 1));
}
