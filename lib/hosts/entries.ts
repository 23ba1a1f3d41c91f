import path from 'node:path';
import type { Host } from './host';

/** The files that an entry's requests lead to, in order. One with a query is no script of the app's. */
export async function entryFiles(
  host: Host,
  requests: string[],
  importer = path.join(host.root, 'entry'),
): Promise<string[]> {
  const found = await Promise.all(requests.map((request) => host.resolve(request, importer)));
  return found.flatMap((resolved) => (resolved && !resolved.query ? resolved.file : []));
}

/** Two pages that run the same files are one entry, and a page that runs none is no entry. */
export async function distinctEntries(entries: Promise<string[]>[]): Promise<string[][]> {
  const lists = (await Promise.all(entries)).filter(({ length }) => length);
  return [...new Map(lists.map((list) => [list.join('\n'), list])).values()];
}
