import fs from 'node:fs/promises';
import path from 'node:path';
import { OPT_OUT } from '../lib/analysis/syntax/source';
import { createHooks, type PhantomHooks } from '../lib/pipeline/hooks';
import { resolveOptions, type PhantomOptions } from '../lib/options';
import type { WriteRest } from '../lib/output/files';
import { summarizeWhole } from '../lib/output/summary';
import { emitEmptyManifest, IN_DEVELOPMENT } from '../lib/pipeline/development';
import { isDevelopmentWatch, isEsFormat, isForPages, wholeBecause } from './applies';
import { Bundling, destinationOf } from './bundling';
import { loadOwn, OWN_LOADS, OWN_REQUEST, resolveOwn } from './dialect';
import type { Input } from './entries';
import { buildResolver, devResolver } from './host';
import { HotUpdates } from './hot';
import { Packing } from './packing';
import { HAS_MARKS } from './render';
import { ViteSession } from './session';
import type { Plugin, ResolvedConfig } from './vite-types';

export interface PhantomApi {
  hooks: PhantomHooks;
}

export type PhantomVitePlugin = Plugin<PhantomApi> & { api: PhantomApi };

const OWN_SCRIPTS = { include: /\.[cm]?[jt]sx?(\?phantom=\w+|\?ts[rs]-.*)?$/i, exclude: [/\/node_modules\//, /^\0/] };

/** Vite 5 ignores hook filters and `applyToEnvironment`, so each hook also checks for itself. */
export function createPlugins(given?: PhantomOptions): [PhantomVitePlugin, PhantomVitePlugin] {
  const options = resolveOptions(given);
  const hooks = createHooks();
  const packing = new Packing();
  let config: ResolvedConfig;
  let session: ViteSession | undefined;
  let bundling: Bundling | undefined;
  let hot: HotUpdates | undefined;
  let writeRest: WriteRest | undefined;

  /** Listed twice, only the first does the work. */
  const isActive = (own: ResolvedConfig): boolean =>
    isForPages(own) && config.plugins.find(({ name }) => name === 'phantom')?.api.hooks === hooks;
  const rests = (own: ResolvedConfig): boolean => !options.dev && isDevelopmentWatch(own) && isActive(own);

  const common: Omit<PhantomVitePlugin, 'name'> = {
    api: { hooks },
    apply: (_config, { command, isPreview }) => !options.ssr && !isPreview && (command === 'build' || options.dev),
    applyToEnvironment: ({ name, config: own }) =>
      own.command === 'serve' ? name === 'client' : own.consumer === 'client',
  };

  const modules: PhantomVitePlugin = {
    ...common,
    name: 'phantom',
    enforce: 'pre',

    configResolved(resolved) {
      config = resolved;
    },

    // The bundler warns that it drops a directive which it does not know. Ours has done its work by then.
    onLog: (_level, { code, message }) =>
      code === 'MODULE_LEVEL_DIRECTIVE' && message.split('\n')[0].includes(OPT_OUT) ? false : undefined,

    configureServer(server) {
      if (!isActive(server.config)) return;
      const { input = server.config.build.rollupOptions.input } = (server.environments?.client.config ?? {}) as {
        input?: Input;
      };
      session = new ViteSession(server.config, options, hooks, devResolver(server), input);
      hot = new HotUpdates(session, server);
    },

    buildStart({ input, plugins }) {
      const own = this.environment?.config ?? config;
      if (own.command === 'serve') return;
      const reason = !own.build.ssr && !options.silent && (rests(own) ? IN_DEVELOPMENT : wholeBecause(own));
      if (reason) config.logger.info(`[phantom] ${summarizeWhole(reason)}`);
      const resolver = buildResolver(this, plugins as never);
      if (!isActive(own) || rests(own)) session = undefined;
      else if (session?.config === own && this.meta.watchMode) session.host.resolver = resolver;
      else session = new ViteSession(own, options, hooks, resolver, input);
      session?.invalidate();
      bundling = session && new Bundling(session);
    },

    resolveId: {
      filter: { id: OWN_REQUEST },
      handler(request) {
        return session && OWN_REQUEST.test(request) ? resolveOwn(this, session.host, request) : null;
      },
    },

    load: { filter: { id: OWN_LOADS }, handler: (id) => loadOwn(id, !!bundling) },

    transform: {
      // Ahead of every compiler, wherever it is listed.
      order: 'pre',
      filter: { id: OWN_SCRIPTS },
      async handler(text, id, { ssr } = {} as never) {
        const result = ssr ? undefined : await session?.transform(text, id);
        return result && { code: result.code, map: result.map ?? { mappings: '' } };
      },
    },

    // Rollup's watch mode would keep an unchanged file's result. It awaits this hook, whatever Vite 8's types say.
    shouldTransformCachedModule: (({ id }: { id: string }) => session?.isEdited(id)) as never,

    async buildEnd(error) {
      if (!error && session && bundling) {
        packing.learn(await session.build.plan);
        const { fatal } = session.build;
        if (fatal) this.addWatchFile(fatal.file);
        if (fatal) this.error(fatal.message);
      }
      if (error || !session || !bundling || !this.meta.watchMode) return;
      // A barrel that is bypassed is in no chunk, yet the plan depends on it.
      for (const file of (await session.build.draft).modules.keys()) this.addWatchFile(file);
    },

    async watchChange(id, { event }) {
      if (!hot) session?.invalidate(path.normalize(id));
      else if (event !== 'update') await hot.refresh(path.normalize(id));
    },

    async handleHotUpdate({ file, modules: found, timestamp, read }) {
      return hot?.edited(path.normalize(file), await read(), found, timestamp);
    },

    renderChunk: {
      filter: { code: HAS_MARKS },
      handler: (code, chunk, output, { chunks }) =>
        (HAS_MARKS.test(code) && bundling?.render(code, chunk, output, chunks)) || null,
    },

    transformIndexHtml: (html, { bundle, chunk }) => bundle && chunk && bundling?.preloaderTags(html, bundle, chunk),
  };

  /** What must come after the other plugins. */
  const pages: PhantomVitePlugin = {
    ...common,
    name: 'phantom:pages',
    enforce: 'post',

    transformIndexHtml: {
      order: 'pre',
      async handler(html, { filename }) {
        if (session?.entries.see(filename, html)) await hot?.refresh();
      },
    },

    options({ input }) {
      const own = this.environment?.config ?? config;
      packing.prepare(own.command === 'build' && isActive(own) && own, input as Input, this.meta.rolldownVersion);
    },

    outputOptions: (output) => packing.outputOptions(output),

    generateBundle: {
      order: 'post',
      async handler({ dir, format }, bundle) {
        writeRest = undefined;
        if (!isEsFormat(format)) return;
        const folder = path.resolve(dir ?? config.build.outDir);
        writeRest = rests(this.environment?.config ?? config)
          ? await emitEmptyManifest(options, hooks, destinationOf(this, config, folder, bundle))
          : await bundling?.emit(this, folder, bundle);
      },
    },

    writeBundle: () => writeRest?.(fs),
  };

  return [modules, pages];
}
