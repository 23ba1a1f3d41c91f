// Browser code. An app that had no chunks never set webpack up to load one under its Content-Security-Policy.

type LoadScript = (url: string, ...rest: unknown[]) => void;
type Policy = { createScriptURL(url: string): string };

/** webpack's and Rspack's names for: load a script, its nonce, and the policy of `output.trustedTypes`. */
declare const __webpack_require__: { l?: LoadScript; nc?: string; tu?: unknown };
declare const trustedTypes: { defaultPolicy: unknown; createPolicy(name: string, rules: Policy): Policy };

// Turbopack runs webpack's loaders too.
const bundler = typeof __webpack_require__ === 'undefined' ? {} : __webpack_require__;
const loadScript = bundler.l;
let policy: Policy | undefined;

function createPolicy(): Policy {
  const rules = { createScriptURL: (url: string) => url };
  try {
    return bundler.tu || trustedTypes.defaultPolicy ? rules : trustedTypes.createPolicy('phantom-loader', rules);
  } catch {
    // The browser has no Trusted Types, or the page lists the policies that it allows.
    return rules;
  }
}

if (loadScript && globalThis.document) {
  // A module script is not the current one.
  const nonce = (document.currentScript || document.querySelector<HTMLElement>('script[nonce]'))?.nonce;
  bundler.l = (url, ...rest) => {
    const given = bundler.nc;
    policy ||= createPolicy();
    // For this script only: style-loader reads the same field.
    bundler.nc ||= nonce;
    try {
      loadScript(policy.createScriptURL(url), ...rest);
    } finally {
      bundler.nc = given;
    }
  };
}

export {};
