import path from 'node:path';
import { distinctEntries, entryFiles } from '../lib/hosts/entries';
import { requestsOfPage } from '../lib/hosts/script-tags';
import { parseId, type ViteHost } from './host';
import type { ResolvedConfig } from './vite-types';

/** A page whose build fails is never shown to us, and the other pages' modules must not wait for it for ever. */
const PAGE_TIMEOUT = 10_000;

export type Input = string | string[] | Record<string, string> | undefined;

/** Finds the app's entries: the scripts among Vite's inputs, and those of its pages. */
export class Entries {
  /** Each page as other plugins have left it, since one may add the script. */
  private readonly pages = new Map<string, string>();
  private readonly waiting = new Map<string, () => void>();

  constructor(
    private readonly config: ResolvedConfig,
    private readonly host: ViteHost,
    private readonly input: Input,
  ) {}

  /** Returns whether the page is new, or has changed. */
  see(filename: string, html: string): boolean {
    const file = path.normalize(filename);
    const isNews = this.pages.get(file) !== html;
    this.pages.set(file, html);
    this.waiting.get(file)?.();
    return isNews;
  }

  private async htmlOf(file: string): Promise<string> {
    if (this.config.command === 'build' && !this.pages.has(file)) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.waiting.set(file, resolve);
        timer = setTimeout(resolve, PAGE_TIMEOUT);
      });
      clearTimeout(timer);
      if (!this.pages.has(file)) this.config.logger.warn(`Phantom waited in vain for Vite to read ${file}.`);
    }
    return this.pages.get(file) ?? this.host.read(file) ?? '';
  }

  private async filesOf(file: string): Promise<string[]> {
    if (!file.endsWith('.html') && !this.pages.has(file)) return [file];
    return entryFiles(this.host, await requestsOfPage(await this.htmlOf(file)), file);
  }

  private async inputFiles(): Promise<string[]> {
    const { input = path.join(this.config.root, 'index.html') } = this;
    const requests = typeof input === 'string' ? [input] : Object.values(input);
    const found = await Promise.all(requests.map((request) => this.host.resolver(request).catch(() => null)));
    return found
      .map((resolved, index) => parseId(resolved?.id ?? path.resolve(requests[index])).file)
      .filter((file) => this.pages.has(file) || (path.isAbsolute(file) && this.host.read(file) !== undefined));
  }

  /** The files of each entry. The dev server also serves pages that are no input. */
  async list(): Promise<string[][]> {
    const visited = this.config.command === 'serve' ? this.pages.keys() : [];
    const inputs = [...new Set([...(await this.inputFiles()), ...visited])];
    return distinctEntries(inputs.map((file) => this.filesOf(file)));
  }
}
