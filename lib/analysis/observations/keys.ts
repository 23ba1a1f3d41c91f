import type { App } from '../app';
import { isComponent, type Candidate } from '../candidates';
import type { Analysed } from '../graph/vertex';

export const componentKey = (app: App, host: Analysed, local: string): string => `${app.pathOf(host)}#${local}`;

/** `/src/App.jsx#Faq`, or `/src/App.jsx#onClick(2)` for the second of that name. It outlives an edit above it. */
export function keyOf(app: App, candidate: Candidate): string {
  if (isComponent(candidate)) return componentKey(app, candidate.host, candidate.name);
  const { host, fact } = candidate;
  const place = host.facts.functions.filter(({ name }) => name === fact.name).indexOf(fact);
  return `${app.pathOf(host)}#${fact.name}(${place ? place + 1 : ''})`;
}

/** What a handler's key has in common with its namesakes'. */
export const stemOf = (key: string): string => key.replace(/\(\d*\)$/, '()');
