import fs from 'node:fs/promises';
import { publicPathOfPage } from '../lib/hosts/script-tags';
import type { WriteRest } from '../lib/output/files';
import { tagOf, type PreloaderOptions } from '../lib/output/preloader';
import { isEsFormat } from './applies';
import { EmittedChunks } from './chunks';
import { renderImports, type RenderedImport } from './render';
import type { ViteSession } from './session';
import type { HtmlTagDescriptor, ResolvedConfig, Rollup } from './vite-types';

const AS_MODULE: PreloaderOptions = { rel: 'modulepreload', crossOrigin: '' };
const AS_SYSTEM_JS: PreloaderOptions = { rel: 'preload', crossOrigin: '', onlyAbroad: true };

/** `@vitejs/plugin-legacy` turns ES output into SystemJS's, and knows its own chunks by their names. */
const isLegacy = ({ plugins }: ResolvedConfig, fileName: string): boolean =>
  fileName.includes('-legacy') && plugins.some(({ name }) => name.startsWith('vite:legacy'));

/** The output side of one `vite build`: from rendered chunks to the preloader and the manifest. */
export class Bundling {
  private readonly imports = new Map<string, RenderedImport>();
  private readonly preloaders = new Map<string, string>();
  private writeRest?: WriteRest;

  constructor(private readonly session: ViteSession) {}

  render(
    code: string,
    { fileName }: Rollup.RenderedChunk,
    { format, sourcemap }: Rollup.NormalizedOutputOptions,
    chunks: Record<string, Rollup.RenderedChunk>,
  ): { code: string; map: string | null } {
    const { config } = this.session;
    const mayPreload = config.build.modulePreload !== false && !isLegacy(config, fileName);
    const { output, imports } = renderImports(code, fileName, chunks, { isNative: isEsFormat(format), mayPreload });
    if (isEsFormat(format)) for (const [key, rendered] of imports) this.imports.set(key, rendered);
    return { code: output.toString(), map: sourcemap ? output.generateMap({ hires: 'boundary' }).toString() : null };
  }

  async preloaderTags(
    html: string,
    bundle: Rollup.OutputBundle,
    page: Rollup.OutputChunk,
  ): Promise<HtmlTagDescriptor[]> {
    const { build, config } = this.session;
    const emitted = new EmittedChunks(bundle, this.imports);
    const options = isLegacy(config, page.fileName) ? AS_SYSTEM_JS : AS_MODULE;
    const preloader = await build.preloader(emitted, emitted.closureOf(page.fileName), options);
    if (!preloader) return [];
    this.preloaders.set(preloader.fileName, preloader.code);
    // `renderBuiltUrl` may have put something else in the place of `base`.
    const publicPath = publicPathOfPage(html, Object.keys(bundle)) ?? config.base;
    return [{ tag: 'script', attrs: { ...tagOf(preloader, publicPath), crossorigin: true }, injectTo: 'head' }];
  }

  async emit(context: Rollup.PluginContext, folder: string, bundle: Rollup.OutputBundle): Promise<void> {
    const { build, config, framework } = this.session;
    const emit = (fileName: string, source: string): void => void context.emitFile({ type: 'asset', fileName, source });
    for (const [fileName, source] of this.preloaders) emit(fileName, source);
    const emitted = new EmittedChunks(bundle, this.imports, new Map(this.preloaders));
    this.preloaders.clear();
    const destination = { folder, assets: Object.keys(bundle), emit, warn: (text: string) => config.logger.warn(text) };
    const { writeRest, summary } = await build.emit(emitted, framework?.pages(emitted.routeChunks()), destination);
    this.writeRest = writeRest;
    await this.session.warn();
    if (summary) config.logger.info(`[phantom] ${summary}`);
  }

  async write(): Promise<void> {
    await this.writeRest?.(fs);
  }
}
