import { getHashDigest } from 'loader-utils';

/** Line endings do not count, so that a checkout on Windows gives the same ids. */
export function hashOf(text: string, length = 12): string {
  return getHashDigest(Buffer.from(text.replaceAll('\r\n', '\n')), 'sha256', 'hex', length);
}

/** The query that turns a file's path into the path of one of its virtual modules. */
export const VIRTUAL_QUERY = '?phantom=';

export function virtualIdOf(query: string): string | undefined {
  return /[?&]phantom=(\w+)/.exec(query)?.[1];
}
