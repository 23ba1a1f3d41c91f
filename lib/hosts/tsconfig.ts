import fs from 'node:fs';
import path from 'node:path';
import { getLineInfo } from 'acorn';
import { createFilesMatcher, createPathsMatcher, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import type { Failure } from '../analysis/facts';
import { memoize, reach } from '../common/traverse';
import { readText } from './files';

/** A file that cannot be used, and why. */
export interface Problem extends Failure {
  file: string;
}

type Report = (problem: Problem) => void;

function checkSyntax(file: string, text: string, report: Report): void {
  const errors: ParseError[] = [];
  parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (!errors.length) return;
  const { line, column } = getLineInfo(text, errors[0].offset);
  const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
  report({ file, line, column: column + 1, message: `invalid JSON: ${cause.toLowerCase()}` });
}

/** get-tsconfig reads only UTF-8 and overlooks syntax errors. It asks its cache first, for `extends` too. */
class CheckedReads extends Map<string, string> {
  constructor(private readonly report: Report) {
    super();
  }

  override get(key: string): string | undefined {
    const file = this.has(key) ? undefined : /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    const text = file && readText(file);
    if (file && text) {
      checkSyntax(file, text, this.report);
      this.set(key, text);
    }
    return super.get(key);
  }
}

/** Where a pattern of `paths` leads to no file, a bundler still looks under `baseUrl`. */
function mapperOf(found: TsConfigResult): ((request: string) => string[]) | null {
  const match = createPathsMatcher(found);
  const { baseUrl } = found.config.compilerOptions ?? {};
  if (!match || !baseUrl) return match;
  return (request) => [...new Set([...match(request), path.resolve(path.dirname(found.path), baseUrl, request)])];
}

/** Gives the paths that the nearest tsconfig or jsconfig, or one that it references, maps a request to. */
export function createAliases(report: Report): (request: string, importer: string) => string[] {
  const reads = new CheckedReads(report);

  const load = memoize((file: string) => {
    try {
      const found: TsConfigResult = { path: file, config: parseTsconfig(file, reads) };
      const references = (found.config.references ?? [])
        .map((reference) => path.resolve(path.dirname(file), reference.path))
        .map((place) => (place.endsWith('.json') ? place : path.join(place, 'tsconfig.json')));
      return { map: mapperOf(found), covers: createFilesMatcher(found), references };
    } catch (error) {
      report({ file, message: (error as Error).message });
      return undefined;
    }
  });

  const configsFor: (folder: string) => NonNullable<ReturnType<typeof load>>[] = memoize((folder) => {
    const nearest = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name)).find(fs.existsSync);
    if (!nearest) return path.dirname(folder) === folder ? [] : configsFor(path.dirname(folder));
    return reach([nearest], (file) => load(file)?.references.filter(fs.existsSync) ?? []).flatMap(
      (file) => load(file) ?? [],
    );
  });

  const mapFor = memoize((importer: string) => {
    const configs = configsFor(path.dirname(importer)).filter(({ map }) => map);
    // A bundler also takes files that no config covers, such as `.jsx` without `allowJs`.
    return (configs.find(({ covers }) => covers(importer)) ?? configs[0])?.map;
  });

  return (request, importer) => mapFor(importer)?.(request) ?? [];
}
