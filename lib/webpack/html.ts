import type { AsyncSeriesWaterfallHook } from 'tapable';
import type { Compilation, Compiler } from 'webpack';

export interface Tag {
  tagName: string;
  voidTag: boolean;
  attributes: Record<string, string | boolean | null | undefined>;
  meta?: object;
}

export interface Page {
  outputName: string;
  publicPath: string;
  headTags: Tag[];
  bodyTags: Tag[];
}

interface HtmlHooks {
  alterAssetTagGroups?: AsyncSeriesWaterfallHook<[Page]>;
}

interface HtmlPlugin {
  options?: { cache?: boolean };
  constructor: {
    name: string;
    getCompilationHooks?(compilation: Compilation): HtmlHooks;
    getHooks?(compilation: Compilation): HtmlHooks;
  };
}

/** html-webpack-plugin, and its counterparts in Rspack and Rsbuild. */
export function htmlPlugins({ options }: Compiler): HtmlPlugin[] {
  return (options.plugins as unknown as (HtmlPlugin | undefined)[]).filter(
    (plugin): plugin is HtmlPlugin => !!plugin && /^Html\w*Plugin$/.test(plugin.constructor?.name),
  );
}

/** The hooks that see each page's tags. The user's own copy of the plugin has them. */
export function pageHooks(compilation: Compilation): AsyncSeriesWaterfallHook<[Page]>[] {
  const classes = new Set(htmlPlugins(compilation.compiler).map(({ constructor }) => constructor));
  return [...classes].flatMap(
    (Html) => (Html.getCompilationHooks ?? Html.getHooks)?.call(Html, compilation)?.alterAssetTagGroups ?? [],
  );
}
