import { publicPathOfPage } from '../lib/hosts/script-tags';
import type { Destination, WriteRest } from '../lib/output/files';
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

export const destinationOf = (
  context: Rollup.PluginContext,
  { logger }: ResolvedConfig,
  folder: string,
  bundle: Rollup.OutputBundle,
): Destination => ({
  folder,
  assets: Object.keys(bundle),
  emit: (fileName, source) => void context.emitFile({ type: 'asset', fileName, source }),
  warn: (text) => logger.warn(text),
});

/** The output side of one `vite build`: from rendered chunks to the preloader and the manifest. */
export class Bundling {
  private readonly imports = new Map<string, RenderedImport>();
  private readonly preloaders = new Map<string, string>();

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

  async emit(context: Rollup.PluginContext, folder: string, bundle: Rollup.OutputBundle): Promise<WriteRest> {
    const { build, config, framework } = this.session;
    for (const [fileName, source] of this.preloaders) context.emitFile({ type: 'asset', fileName, source });
    const emitted = new EmittedChunks(bundle, this.imports, new Map(this.preloaders));
    this.preloaders.clear();
    const destination = destinationOf(context, config, folder, bundle);
    const { writeRest, summary } = await build.emit(emitted, framework?.pages(emitted.routeChunks()), destination);
    await this.session.warn();
    if (summary) config.logger.info(`[phantom] ${summary}`);
    return writeRest;
  }
}
