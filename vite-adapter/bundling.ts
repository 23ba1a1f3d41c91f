import fs from 'node:fs/promises';
import type { Build } from '../lib/pipeline/build';
import { emitFiles, type Writer } from '../lib/output/files';
import { createPreloader, type PreloaderOptions } from '../lib/output/preloader';
import { isEsFormat } from './applies';
import { filesIn, scriptsIn } from './chunks';
import { scriptsOf } from './entries';
import { pagesIn } from './frameworks/framework';
import { renderImports, type RenderedImport } from './render';
import type { Session } from './session';
import type { HtmlTagDescriptor, ResolvedConfig, Rollup } from './vite-types';

const AS_MODULE: PreloaderOptions = { rel: 'modulepreload', crossOrigin: '' };
const AS_SYSTEM_JS: PreloaderOptions = { rel: 'preload', crossOrigin: '', onlyAbroad: true };

/** `@vitejs/plugin-legacy` turns ES output into SystemJS's, and knows its own chunks by their names. */
const isLegacy = ({ plugins }: ResolvedConfig, fileName: string): boolean =>
  fileName.includes('-legacy') && plugins.some(({ name }) => name.startsWith('vite:legacy'));

/** What stands before a file's name in the page's own script tags: `base`, or what `renderBuiltUrl` made of it. */
function prefixIn(html: string, bundle: Rollup.OutputBundle): string | undefined {
  const names = Object.keys(bundle).map(encodeURI);
  for (const { attributes } of scriptsOf(html)) {
    const src = attributes.src?.split('?')[0];
    const name = names.find((candidate) => src?.endsWith(`/${candidate}`));
    if (name) return src?.slice(0, -name.length);
  }
  return undefined;
}

/** The output side of one `vite build`: from rendered chunks to the preloader and the manifest. */
export class Bundling {
  private readonly imports = new Map<string, RenderedImport>();
  private readonly preloaders = new Map<string, string>();
  private summary?: string;
  private writeRest?: (writer: Writer) => Promise<void>;

  constructor(private readonly session: Session) {}

  private get build(): Build {
    return this.session.build;
  }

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
    const { entries } = await this.build.manifest(filesIn(bundle, this.imports, page));
    const preloader = createPreloader(entries, isLegacy(this.session.config, page.fileName) ? AS_SYSTEM_JS : AS_MODULE);
    if (!preloader) return [];
    this.preloaders.set(preloader.fileName, preloader.code);
    const src = (prefixIn(html, bundle) ?? this.session.config.base) + encodeURI(preloader.fileName);
    return [{ tag: 'script', attrs: { async: true, fetchpriority: 'high', crossorigin: true, src }, injectTo: 'head' }];
  }

  async emit(context: Rollup.PluginContext, folder: string, bundle: Rollup.OutputBundle): Promise<void> {
    const { config, options, framework } = this.session;
    for (const [fileName, source] of this.preloaders) context.emitFile({ type: 'asset', fileName, source });
    this.preloaders.clear();
    const pages = framework && pagesIn(framework, bundle);
    const { files, summary } = await this.build.outputs(filesIn(bundle, this.imports), () => scriptsIn(bundle), pages);
    this.writeRest = emitFiles(files, {
      folder,
      assets: Object.keys(bundle),
      emit: (fileName, source) => void context.emitFile({ type: 'asset', fileName, source }),
      warn: (message) => config.logger.warn(message),
    });
    await this.session.warn();
    // A build may have several outputs.
    if (!options.silent && summary !== this.summary) config.logger.info(`[phantom] ${summary}`);
    this.summary = summary;
  }

  async write(): Promise<void> {
    await this.writeRest?.(fs);
  }
}
