// Is it cold? That is a guess: a wrong one costs a round trip, and never correctness.
import type { Candidate, Candidates, HandlerCandidate } from '../candidates';
import type { Flow } from '../flow';
import { isAnalysed, type Analysed, type Module } from '../graph/vertex';
import type { Verdicts } from '../observations/verdicts';
import { importedComponents, type Guessing } from './components';
import { HeavyImports } from './heavy-imports';
import { Hidings } from './hiding';
import { RouteGuesses } from './routes';
import { declaredComponents } from './same-file';

export interface Guesses {
  candidates: Candidates;
  hidings: Hidings;
  routeGuesses: RouteGuesses;
}

const handlersOf = (host: Analysed): HandlerCandidate[] =>
  host.facts.functions.flatMap((fact) =>
    fact.handler ? { host, fact, handler: fact.handler, touches: [], marks: [], size: 0 } : [],
  );

/** All that the first view may do without, each with how it could load. */
export function guessWhatIsCold(flow: Flow, verdicts: Verdicts, subjects: Module[]): Guesses {
  const hidings = new Hidings(flow);
  const routeGuesses = new RouteGuesses(flow, hidings);
  const guessing: Guessing = { ...flow, hidings, routeGuesses, verdicts };
  const imports = new HeavyImports(guessing);
  const candidatesOf = (host: Analysed): Candidate[] => [
    ...importedComponents(host, guessing),
    ...imports.candidates(host),
    ...declaredComponents(host, imports.namesIn(host), guessing),
    ...handlersOf(host),
  ];
  return {
    hidings,
    routeGuesses,
    candidates: new Map(subjects.filter(isAnalysed).map((host) => [host, candidatesOf(host)])),
  };
}
