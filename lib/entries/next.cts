import { addPhantom, type NextConfig } from '../next/config';
import { resolveOptions, type PhantomOptions } from '../options';

/** Adds Phantom to Next's configuration. An object gives an object, and a function a function. */
function withPhantom<Config extends object = object>(nextConfig?: Config, options: PhantomOptions = {}): Config {
  const given: unknown = nextConfig ?? {};
  if (typeof given !== 'object' && typeof given !== 'function')
    throw new TypeError("withPhantom takes Next's configuration, and then Phantom's options.");
  if (resolveOptions(options).ssr) return given as Config;
  const add = (config: unknown): unknown =>
    config instanceof Promise ? config.then(add) : addPhantom((config ?? {}) as NextConfig, options);
  return (typeof given === 'function' ? (...args: unknown[]) => add(given(...args)) : add(given)) as Config;
}

// Both `require('phantom-loader/next')` and its `.default` are the function.
withPhantom.default = withPhantom;

export = withPhantom;
