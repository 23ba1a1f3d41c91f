// Why a module, or a file, stays as it is, and why a safe split is not worth making.
import type { Wording } from './entry';

export const MODULES = {
  excluded: { says: 'the `exclude` option covers the file' },
  'opted-out': { says: "'use no phantom' covers it", advice: 'remove the directive' },
  'switched-off': { says: '`{option}` is off', advice: 'turn `{option}` on' },
  commonjs: { says: 'the file is CommonJS, whose imports cannot be split' },
  unreadable: { says: '{why}' },
  unnameable: { says: 'no request can name {file}, whose name holds `!`' },
  'server-only': { says: 'only the server runs it' },
  'server-import': { says: 'code that only the server runs may use its imports' },
  'must-load-on-time': { says: '{file} must load on time: {why}' },
  'top-level-effect': {
    says: 'it has a top-level effect on line {line}: `{code}`',
    advice: 'move the effect into a file of its own, or add {file} to `assumePure`',
  },
  stylesheet: { says: 'it is a stylesheet' },
  opaque: { says: 'Phantom cannot see into {what}' },
  'custom-elements': { says: 'it defines custom elements' },
  'sets-global': {
    says: 'it sets the global `{name}`, which the app reads',
    advice: 'import the package in each file that reads `{name}`',
  },
  'completed-at-start': { says: '{file} completes it at start-up' },
  'package-tied': { says: 'a package and what completes it must load together' },
  'import-frozen': {
    says: 'its import cannot be written again: it has attributes, is repeated, or compiled JSX calls it',
  },
  'import-reassigned': { says: 'it is a variable that its module assigns' },
  'import-cycle': { says: 'it is in an import cycle with this file', advice: 'move what both need into a third file' },
  'fragile-cycle': { says: 'it is in an import cycle whose order of evaluation matters' },
} as const satisfies Record<string, Wording>;

export const WEIGHTS = {
  light: { says: 'it is light, and not worth a request' },
  'moves-nothing': {
    says: 'deferring it moves nothing, since a static import keeps its module',
    advice: 'give it a file of its own, or defer its other uses',
  },
  'below-minimum': { says: 'it moves {size} bytes, less than the minimum of {minimum}', advice: 'lower `minSize`' },
  'low-confidence': {
    says: 'its confidence is below the threshold of {threshold}',
    advice: 'lower `confidenceThreshold` to {confidence}',
  },
  'loads-with-parent': { says: 'what shows it may already be set when its parent loads, so it loads with that' },
  'loads-with-handler': { says: 'it loads with the handler that uses it' },
  'cannot-pay': {
    says: "the app's splits would save about {size} gzipped bytes, which would not pay for Phantom's runtime",
    advice: 'set `minSize` to a number',
  },
  'changed-by-hook': { says: 'the `decisions` hook changed it' },
} as const satisfies Record<string, Wording>;
