import fs from 'node:fs';
import { getLineInfo } from 'acorn';
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { decode } from '../hosts/files';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Lines before the JSON, such as those that `npm run` and a shell's redirection leave there. */
const BANNER = /^(?:(?:>.*|yarn run .*|\$ .*|[ \t]*)\r?\n)+/;

/** Reads JSON as a shell or an editor saved it. Throws an error that names the file and the cause. */
export function readJson(file: string): unknown {
  let text: string;
  try {
    text = decode(fs.readFileSync(file));
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const problem =
      code === 'ENOENT' ? 'file not found' : code === 'EISDIR' ? 'it is a folder' : `it cannot be read (${code})`;
    throw new Error(`${file}: ${problem}`, { cause });
  }
  if (!text.trim()) throw new Error(`${file}: the file is empty`);
  const errors: ParseError[] = [];
  text = text.replace(BANNER, (banner) => banner.replace(/[^\n]/g, ' ')).replace(/\nDone in [\d.]+s\.\s*$/, '');
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  if (!errors.length) return value;
  const { line, column } = getLineInfo(text, errors[0].offset);
  const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
  throw new Error(`${file}:${line}:${column + 1}: invalid JSON: ${cause.toLowerCase()}`);
}
