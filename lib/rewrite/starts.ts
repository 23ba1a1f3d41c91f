import type * as ES from 'estree';
import type { Rewrite } from './context';
import * as glue from './glue';

export const REACT = '__phantom_React';

/** Makes the root's first render and the routers wait. Gives the declarations that this needs. */
export function writeStarts(rewrite: Rewrite): ES.Node[] {
  const { facts, edits, output } = rewrite;
  for (const start of edits.starts ? facts.starts.filter(({ canWait }) => canWait) : []) {
    const inner =
      start.name === 'hydrateRoot' && edits.hydrates
        ? glue.call(rewrite.runtime('__phantom_transition'), [glue.name(REACT), glue.SLOT])
        : glue.SLOT;
    const wrapper = rewrite.runtime(start.name === 'createRoot' ? '__phantom_root' : '__phantom_start');
    rewrite.replace(start, glue.print(glue.call(wrapper, [inner])), [start]);
  }
  if (!edits.navigates) return [];
  const names = new Map<string, string>();
  for (const mention of facts.routers) {
    const text = output.original.slice(mention.start, mention.end);
    const name = names.get(text) ?? `__phantom_Router${names.size}`;
    names.set(text, name);
    rewrite.replace(mention, mention.isShorthand ? `${text}: ${name}` : name);
    if (mention.closing) rewrite.replace(mention.closing, name);
  }
  const routers = [...names].map(([text, name]) =>
    glue.variable(name, glue.call(rewrite.runtime('__phantom_router'), [glue.name(text)])),
  );
  const readsLocation = facts.readsUrlFrom === 'location';
  return readsLocation ? [...routers, glue.statement(glue.call(rewrite.runtime('__phantom_history'), []))] : routers;
}
