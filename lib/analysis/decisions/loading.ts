import type { App } from '../app';
import type { Vertex } from '../graph/vertex';
import type { Decision } from '.';

/** What the plan knows of how code loads. */
export interface Loading {
  app: App;
  /** What a module still imports once the splits are made. */
  dependenciesOf(vertex: Vertex): Vertex[];
  /** The clients that left with a module's imports, and load first on a URL that has a query or a fragment. */
  clientsOf(vertex: Vertex): Vertex[];
  decisionsOf(vertex: Vertex): Decision[];
  /** What the chunk of a split that was weighed holds. Nothing for one that a rule refused. */
  chunkOf(decision: Decision): Vertex[];
}
