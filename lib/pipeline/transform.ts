import type { default as Remapping, SourceMapInput } from '@jridgewell/remapping' with { 'resolution-mode': 'import' };
import MagicString from 'magic-string';
import type { ModuleEdits } from '../analysis/edits';
import { analyzeOnce } from '../analysis/facts/cache';
import { Rewrite, type Dialect } from '../rewrite/context';
import { rewriteHostModule } from '../rewrite/host-module';
import { writeVirtualModule } from '../rewrite/virtual-modules';

export interface TransformInput {
  file: string;
  /** The file's source, or what earlier loaders made of it. */
  text: string;
  edits: ModuleEdits | undefined;
  /** Asks for one of the file's virtual modules, and not for the file itself. */
  virtualId?: string;
  dialect?: Dialect;
  /** Asks for a source map, which continues the given one. */
  sourceMap?: boolean | object | string;
}

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface TransformResult {
  code: string;
  map?: SourceMap;
}

// The package's CommonJS declarations do not compile, so its types come from the ESM side.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const remapping = require('@jridgewell/remapping') as typeof Remapping;

const PLAIN: Dialect = { request: ({ request, query = '' }) => request + query, runtime: 'phantom-loader/runtime' };

function mapOf(output: MagicString, file: string, earlier: boolean | object | string): SourceMap {
  const own = output.generateMap({ source: file, includeContent: true, hires: 'boundary' });
  const map = earlier === true ? own : remapping([own, earlier] as SourceMapInput[], () => null);
  return JSON.parse(JSON.stringify(map)) as SourceMap;
}

/** Applies a module's edits. Gives nothing where the text passes through as it is. */
export function transform({
  file,
  text,
  edits,
  virtualId,
  dialect = PLAIN,
  sourceMap,
}: TransformInput): TransformResult | undefined {
  const facts = edits && analyzeOnce(file, text).facts;
  if (!edits || !facts || facts.untouchable) return virtualId ? { code: 'export {};\n' } : undefined;
  const output = new MagicString(text);
  const rewrite = new Rewrite(file, facts, edits, output, dialect);
  if (virtualId) writeVirtualModule(rewrite, virtualId);
  else rewriteHostModule(rewrite);
  return { code: output.toString(), map: sourceMap ? mapOf(output, file, sourceMap) : undefined };
}
