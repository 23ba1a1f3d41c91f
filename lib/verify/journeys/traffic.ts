import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import type { Download, Page, Request } from 'playwright-core';
import { isRead } from '../browser/loopback';
import { isData } from '../browser/network';

const MAX_BODY = 2000;

const digestOf = (content: string | Buffer): string => createHash('sha256').update(content).digest('hex').slice(0, 12);

/** A framework writes its build's id into the URLs of its own data. */
const withoutBuildIds = (url: string): string =>
  url.replace(/(?<=\/_next\/data\/)[^/]+|(?<=[?&](_rsc|version|dpl)=)[^&]+/g, '…');

function bodyOf(request: Request): string {
  const [, boundary] = /boundary=(.+)/.exec(request.headers()['content-type'] ?? '') ?? [];
  const raw = request.postData() ?? '';
  const body = boundary ? raw.replaceAll(boundary, '') : raw;
  return body.length > MAX_BODY ? `${body.slice(0, MAX_BODY)}… ${digestOf(body)}` : body;
}

/** What a page has sent, or tried to, and what it has put before the user outside itself. */
export class Traffic {
  readonly reads = new Set<string>();
  readonly writes: string[] = [];
  /** Dialogs, new windows and downloads. */
  readonly prompts: string[] = [];
  /** The other site that the page last tried to go to. */
  leftFor?: string;
  private readonly downloads: Promise<unknown>[] = [];

  constructor(
    private readonly page: Page,
    private readonly origin: string,
  ) {
    page.context().on('request', (request) => this.note(request));
    page.on('dialog', (dialog) => {
      this.prompts.push(`${dialog.type()}: ${dialog.message()}`);
      dialog.accept(dialog.defaultValue()).catch(() => {});
    });
    page.on('popup', () => this.prompts.push('a new window'));
    page.on('filechooser', () => this.prompts.push('a file chooser'));
    page.on('download', (download) => this.downloads.push(this.save(download)));
  }

  /** One of the app's own URLs as a path. */
  shorten(url: string): string {
    return url.startsWith(`${this.origin}/`) ? withoutBuildIds(url.slice(this.origin.length)) : url;
  }

  private note(request: Request): void {
    const url = this.shorten(request.url());
    const isOwn = url.startsWith('/');
    if (!isOwn && request.isNavigationRequest() && this.page.frames().length === 1) this.leftFor = url;
    const line = `${request.method()} ${url}`;
    if (!isRead(request.method())) return void this.writes.push(`${line} ${bodyOf(request)}`.trim());
    // Scripts differ by design, and images and prefetches follow what was near the viewport at some moment.
    const isPrefetch = Object.entries(request.headers()).some(([name, value]) => /prefetch/.test(name + value));
    const isPixel = request.resourceType() === 'image' && !isOwn && url.includes('?');
    if (/^http/.test(request.url()) && !isPrefetch && (isData(request) || isPixel || request.isNavigationRequest()))
      this.reads.add(line);
  }

  private async save(download: Download): Promise<void> {
    const content = await download.path().then(fs.readFile, () => undefined);
    this.prompts.push(`download: ${download.suggestedFilename()} ${content ? digestOf(content) : 'failed'}`);
  }

  async downloaded(): Promise<void> {
    await Promise.all(this.downloads);
  }

  forget(): void {
    this.reads.clear();
    this.leftFor = undefined;
    this.writes.length = this.prompts.length = 0;
  }
}
