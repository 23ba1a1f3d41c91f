import type { Configuration } from 'webpack';
import { resolveOptions, type PhantomOptions } from '../options';
import { PhantomPlugin } from '../plugin';
import type { RouteSettings } from './routes';
import { addToTurbopack, type TurbopackSettings } from './turbopack/config';
import { NextSettings } from './webpack';

/** The fields of Next's configuration that Phantom reads or sets. */
export interface NextConfig extends RouteSettings, TurbopackSettings {
  webpack?: ((config: Configuration, context: { isServer: boolean }) => Configuration) | null;
  experimental?: {
    webpackBuildWorker?: boolean;
    parallelServerCompiles?: boolean;
    parallelServerBuildTraces?: boolean;
  };
}

function addToWebpack(
  { webpack, experimental, pageExtensions, basePath }: NextConfig,
  options: PhantomOptions,
): NextConfig {
  // Next turns its build worker off for a configuration with a `webpack` key, and these two cannot do without it.
  const needsWorker = !webpack && (experimental?.parallelServerCompiles || experimental?.parallelServerBuildTraces);
  return {
    ...(needsWorker && { experimental: { webpackBuildWorker: true, ...experimental } }),
    webpack(given, context) {
      const config = webpack ? webpack.call(this, given, context) : given;
      // Next has a message of its own for a function that returns no configuration.
      if (!context.isServer)
        config?.plugins?.push(new PhantomPlugin(options), new NextSettings({ pageExtensions, basePath }));
      return config;
    },
  };
}

export function addPhantom(config: NextConfig, options: PhantomOptions): NextConfig {
  // Next refuses to drop a `webpack` key unasked, and a `turbopack` key of ours would hide that from the user.
  if (process.env.TURBOPACK === 'auto' && config.webpack && !config.turbopack) return config;
  return { ...config, ...addToWebpack(config, options), ...addToTurbopack(config, resolveOptions(options)) };
}
