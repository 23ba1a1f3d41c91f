import type { Compilation } from 'webpack';
import type { Build } from '../pipeline/build';
import { readText } from '../hosts/files';
import type { Emitted } from '../output/emitted';
import { tagOf, type Preloader, type PreloaderOptions } from '../output/preloader';
import { pageHooks, type Page, type Tag } from './html';
import { NAME } from './registry';

/** A page that names a preloader. */
interface Named {
  scripts: string[];
  preloader: Preloader;
  tag: Tag;
}

const SETS_PUBLIC_PATH = /\b__webpack_public_path__\s*=[^=]/;

function optionsFor(compilation: Compilation): PreloaderOptions {
  const { module, crossOriginLoading } = compilation.outputOptions;
  const checksIntegrity = compilation.options.plugins.some((plugin) =>
    /Integrity/.test(plugin?.constructor.name ?? ''),
  );
  // webpack-subresource-integrity lists each digest there, so that webpack keeps it up to date wherever it is written.
  const integrityOf = (file: string): string | undefined =>
    [compilation.getAsset(file)?.info.contenthash ?? []].flat().find((hash) => /^sha\d+-/.test(hash));
  return {
    rel: module ? 'modulepreload' : 'preload',
    crossOrigin: crossOriginLoading || undefined,
    onlyAbroad: crossOriginLoading === 'anonymous' && !checksIntegrity,
    integrityOf: checksIntegrity ? integrityOf : undefined,
  };
}

function addTag({ headTags, publicPath }: Page, preloader: Preloader, firstScript: Tag | undefined): Tag {
  const { nonce, crossorigin } = firstScript?.attributes ?? {};
  const attributes = { ...tagOf(preloader, publicPath), ...(nonce && { nonce }), ...(crossorigin && { crossorigin }) };
  const tag = { tagName: 'script', voidTag: false, attributes, meta: { plugin: 'phantom-loader' } };
  headTags.splice(headTags.findIndex(({ tagName }) => tagName === 'base') + 1, 0, tag);
  return tag;
}

/** Puts the preloader into each page of one compiler. */
export class Preloading {
  /** By page. A rebuild may emit a page again as it was, without a call to its hooks. */
  private readonly pages = new Map<string, Named>();

  attach(compilation: Compilation, build: Build, emitted: Emitted): void {
    const { Compilation: stages, sources } = compilation.compiler.webpack;
    let movesChunks: boolean | undefined;

    async function preloaderFor(scripts: string[]): Promise<Preloader | undefined> {
      const preloader = await build.preloader(emitted, scripts, optionsFor(compilation));
      if (!preloader) return undefined;
      // Only such an app's own code knows where its chunks are.
      movesChunks ??= [...(await build.plan).modules.keys()].some((file) =>
        SETS_PUBLIC_PATH.test(readText(file) ?? ''),
      );
      return movesChunks ? undefined : preloader;
    }

    function emit({ fileName, code, hash }: Preloader, immutable: boolean): void {
      if (compilation.getAsset(fileName)) return;
      compilation.emitAsset(fileName, new sources.RawSource(code), { contenthash: hash, immutable, minimized: true });
    }

    for (const hook of pageHooks(compilation)) {
      hook.tapPromise(NAME, async (page) => {
        const tags = [...page.headTags, ...page.bodyTags].filter(({ tagName }) => tagName === 'script');
        const scripts = tags.map(({ attributes }) => String(attributes.src));
        const preloader = await preloaderFor(scripts);
        this.pages.delete(page.outputName);
        if (!preloader) return page;
        emit(preloader, true);
        this.pages.set(page.outputName, { scripts, preloader, tag: addTag(page, preloader, tags[0]) });
        return page;
      });
    }

    // After the pages, and before content hashes are made real.
    const stage = stages.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH - 1;
    compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, async () => {
      for (const { scripts, preloader, tag } of this.pages.values()) {
        const { fileName, hash } = preloader;
        if (!compilation.getAsset(fileName))
          emit({ fileName, hash, code: (await preloaderFor(scripts))?.code ?? '' }, false);
        const { integrity } = tag.attributes;
        if (typeof integrity === 'string')
          compilation.updateAsset(fileName, (source) => source, { contenthash: [hash, integrity] });
      }
    });
  }
}
