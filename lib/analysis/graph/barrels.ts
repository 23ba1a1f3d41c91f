import type { Lexed } from './lexed';
import type { Part, Vertex } from './vertex';

/**
 * A package's barrel that its `sideEffects` lists. A bundler must run it, and so loads every member that any chunk uses
 * along with it. Phantom imports each member past it, and the barrel for its effects alone.
 */
export interface Barrel {
  /** The file's own code, and what it imports for an effect. */
  body: Part;
  /** Leads to the stylesheets of all that the app uses of it, in the barrel's order. */
  styles: Part;
  /** What each of its requests brings in, as far as the app uses that. */
  used: Map<string, Vertex[]>;
}

export function isBarrel({ reexports, stars }: Lexed): boolean {
  return reexports.size + stars.length > 1;
}

function stylesheetsOf(vertex: Vertex, seen: Set<Vertex>): Vertex[] {
  if (seen.has(vertex)) return [];
  seen.add(vertex);
  if (vertex.kind !== 'package') return [vertex];
  return vertex.dependencies.flatMap((dependency) => stylesheetsOf(dependency, seen));
}

export function orderStyles({ styles, used }: Barrel, { requests }: Lexed): void {
  const seen = new Set<Vertex>([styles]);
  const members = requests.flatMap((request) => used.get(request) ?? []);
  styles.dependencies = members.flatMap((member) => stylesheetsOf(member, seen));
}
